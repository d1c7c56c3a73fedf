"""Finds the beginning of a range that shares its month or year with the date after it."""

import re
from dataclasses import dataclass

from hausstil.language.conventions import conventions
from hausstil.language.figures import neighbours as near
from hausstil.language.figures.calendar_names import is_month, month_of
from hausstil.language.figures.neighbours import DASHES, WORD, words
from hausstil.text.tokens import key_of

_DAY = r"(?P<day>[0-9]{1,2})(?P<ordinal>st|nd|rd|th|er|[°º])?"
_JOINT = rf"(?P<joint> ?[/&{DASHES}] ?| {WORD}\.? (?:(?:zum|am|dem|und mit|the|le|il|ils) )?)\Z"
_DAY_FIRST = re.compile(
    rf"(?<![\w.,:/])(?P<opener>{_DAY}(?P<dot>\.)?"
    rf"(?:(?P<number>[0-9]{{1,2}})\.| ?(?:da |d' ?)?(?P<month>{WORD})\.?)??){_JOINT}"
)
_MONTH_FIRST = re.compile(rf"(?<!\w)(?<![0-9] )(?P<opener>(?P<month>{WORD})\.? {_DAY}){_JOINT}")


@dataclass(frozen=True, slots=True)
class Opener:
    """The `3.` of `3.–5. März 2025`, or the `3. März` of `3. März bis 5. April 2025`."""

    start: int
    end: int
    day: int
    month: int | None
    certain: bool
    """False for a figure that may count or number something else."""


def find_opener(text: str, start: int, end: int, language: str) -> Opener | None:
    """Returns the opener between these offsets. Its date begins at `end`."""
    if conventions(language).month_first_in:
        match = _MONTH_FIRST.search(text, start, end)
        if match and match["month"][0].isupper() and (opener := _opener(match, language)):
            return opener
    match = _DAY_FIRST.search(text, start, end)
    return _opener(match, language) if match else None


def _opener(match: re.Match[str], language: str) -> Opener | None:
    parts, joint = match.groupdict(), match["joint"].split()[0]
    name, day = parts["month"], int(parts["day"])
    if not (near.is_range_joint(joint) or near.is_list_joint(joint)):
        return None
    named = month_of(name) if name and is_month(name) else None
    month = named[0] if named else int(parts.get("number") or 0)
    if (name and not named) or not 0 < day < 32 or month > 12:
        return None
    if conventions(language).ordinal_dots and not parts.get("dot") and " " in match["joint"]:
        return None
    previous = near.word_before(match.string, match.start())
    announced = key_of(previous) in words("date.cues")
    marked = bool(named or parts.get("dot") or parts["ordinal"]) and not near.is_label(previous)
    return Opener(*match.span("opener"), day, month or None, announced or marked)
