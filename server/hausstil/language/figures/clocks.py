"""Reads a figure as a time of day. Whether it is one, `times` decides."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from hausstil.language.conventions import PRESUMED, conventions
from hausstil.language.figures import neighbours as near
from hausstil.language.figures.calendar_names import is_month, weekday_of
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.neighbours import words
from hausstil.text.tokens import key_of

FIGURE = re.compile(
    r"""(?=[0-9])(?<![\w+$£€§#])(?<![0-9][.:'])(?<![0-9],)(?<![0-9][ ]:)(?<![A-Z]{2}[-−])
    (?P<hour>[01]?[0-9]|2[0-4])
    (?:(?P<mark>[.:hH]|[ ]h[ ]|[ ]Uhr[ ]|(?:,|(?<=[0-9]{2}))(?=[0-9]{2}[ ]Uhr))
      (?P<minute>[0-5][0-9])
      (?:(?P=mark)(?<=[.:])(?P<second>[0-5][0-9]))?(?![0-9]|[.,:'][0-9]))?+
    (?![0-9]|[.,:'][0-9])""",
    re.VERBOSE,
)
_UNIT = re.compile(r" {0,2}(?:(?P<clock>Uhr|UHR)|h|hrs|hours|heures)(?!\w)")
_HALF = re.compile(r" ?(?P<half>[ap])(?:m|(?P<dots>\. ?m)(?P<stop>\.)?)(?!\w)", re.IGNORECASE)
_GOES_ON = re.compile(r"\w|-[^\W\d]|/[^\W\d]| ?[%‰°]| 000| :[0-9]")


class Clock(NamedTuple):
    """A time of day, whose hour runs to 24."""

    hour: int
    minute: int = 0
    second: int = 0


@dataclass(frozen=True, slots=True)
class FoundTime:
    start: int
    end: int
    """After `Uhr`, `h` or `pm`, but before a full stop that also ends the sentence."""
    value: Clock
    format: str
    """The format that it is written in, with its `Uhr` or `h`."""
    doubt: Doubt | None = None
    unit: str = ""
    """`Uhr` or `h` as typed, with the space before it."""
    opens_range: bool = False
    """It shares the `Uhr` or `pm` of a later time."""


def read_clock(figure: re.Match[str], typed: str, language: str) -> tuple[FoundTime, str] | None:
    """Returns the time that a `FIGURE` would be, and its `a` or `p`. `typed` keeps its spaces."""
    text, (start, end) = figure.string, figure.span()
    value = Clock(int(figure["hour"]), int(figure["minute"] or 0), int(figure["second"] or 0))
    if value > (24, 0, 0):
        return None
    time, half = FoundTime(start, end, value, _format(figure, "H")), ""
    if figure["mark"] == " Uhr ":
        time = replace(time, unit=typed[figure.start("mark") : figure.end("mark") - 1])
    elif (mark := _HALF.match(text, end)) and _is_half(mark, language):
        time, half = _with_half(time, figure, mark), mark["half"].lower()
    elif (unit := _UNIT.match(text, end)) and (figure["minute"] or len(unit[0].strip()) < 4):
        time = replace(
            time, end=unit.end(), unit=typed[end : unit.end()], format=time.format + unit[0]
        )
    return None if _GOES_ON.match(text, time.end) else (time, half)


def _format(figure: re.Match[str], hour: str) -> str:
    padded = figure["hour"][0] == "0" or (hour == "H" and figure["mark"] in (":", ""))
    format = f"%{hour}" if padded and len(figure["hour"]) == 2 else f"%-{hour}"
    if figure["minute"]:
        format += figure["mark"] + "%M"
    return format + (figure["mark"] + "%S" if figure["second"] else "")


def _is_half(mark: re.Match[str], language: str) -> bool:
    """Returns whether `am` names half of the day, unlike in `um 9 am Bahnhof`."""
    if conventions(language).twelve_hour_clock or mark[0] not in (" am", " AM", " Am"):
        return True
    text = mark.string
    if mark[0] == " AM":
        return not near.word_after(text, mark.end()).isupper()
    if not re.match(r" [\w«„\"]", text[mark.end() : mark.end() + 2]):
        return True
    lead = near.keys_before(text, mark.start(), 1)
    return not language and lead in (["at"], ["from"], ["to"], ["until"], ["by"], ["between"])


def _with_half(time: FoundTime, figure: re.Match[str], mark: re.Match[str]) -> FoundTime:
    hour, end, doubt = time.value.hour, mark.end(), None
    afternoon = mark["half"] in "pP"
    if 1 <= hour <= 12:
        hour = hour % 12 + 12 * afternoon
    elif afternoon != (12 < hour < 24):
        doubt = Doubt.HALF_OF_DAY
    if mark["stop"]:
        ends_sentence = _ends_sentence(mark.string, time.start, end)
        end -= ends_sentence is not False
        doubt = doubt or (Doubt.FULL_STOP if ends_sentence is None else None)
    format = _format(figure, "I") + " " * mark[0].startswith(" ")
    format += "%p" if mark["half"].isupper() else "%P"
    return replace(time, end=end, value=time.value._replace(hour=hour), format=format, doubt=doubt)


def _ends_sentence(text: str, start: int, end: int) -> bool | None:
    """Returns whether the full stop of `p.m.` ends the sentence, or None if that is unclear."""
    rest = text[end : end + 24].lstrip("\"”'»\ufffc")
    if not rest.strip():
        lead = re.sub(r"(?i)[ap]\. ?m\.", "", near.before(text, start))
        return any(key not in words("range_words") for key in re.findall(r"\b[a-z]+\b", lead))
    following = near.word_after(rest.lstrip(" \n\"“'«"), 0)
    if not rest[0].isspace() or not following[:1].isupper():
        return False
    if key_of(following) in words("sentence_openers"):
        return True
    is_zone = (following.isupper() and len(following) > 1) or key_of(following) in words(
        "time.zones"
    )
    if is_zone or is_month(following) or weekday_of(following, PRESUMED) is not None:
        return False
    return None
