"""Finds times of day. `13:12` may be a vote, a ratio or a duration, so a time needs evidence."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

from hausstil.language.conventions import conventions
from hausstil.language.facts import facts
from hausstil.language.figures import neighbours as near
from hausstil.language.figures.calendar_names import is_month, weekday_of
from hausstil.language.figures.clocks import FIGURE, FoundTime, read_clock
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.neighbours import words
from hausstil.text.model import Paragraph
from hausstil.text.tokens import key_of

_SIGN = re.compile(r"[0-9](?::[0-9]| {0,2}(?:[UhH]|[apAP]\.? ?[mM])|\.[0-5][0-9](?![0-9.]{2}))")
_HOUR_BEFORE = re.compile(r"(?<![0-9.])[0-9]{1,2}[.:] \Z")
_ENDS_DATE = re.compile(r"[0-9]([-/])(?:[0-9]{1,2}|[A-Z][a-z]{2})\1\Z|[0-9]{4}-\Z")
_DATE_BEFORE = re.compile(r"(?:[0-9][./][0-9]{4}|([-./])[0-9]{2}\1[0-9]{2}),? \Z")
_YEAR_BEFORE = re.compile(r"(?:19|20)[0-9]{2},? \Z")

_ENOUGH = 3
"""The points from words and digits that make `14:30` a time. One less makes it an ask."""
_CUES = {"time.cues": _ENOUGH, "time.weak_cues": 2, "time.vague_cues": 1}
_MORNING = 6
"""Before this hour, a figure is more often a duration or a score than a time."""


class _Evidence(IntEnum):
    NONE = 0
    SOME = 1
    ENOUGH = 2


@dataclass(slots=True)
class _Candidate:
    figure: re.Match[str]
    time: FoundTime
    half: str
    """`a` or `p`, if the text says which half of the day."""
    language: str
    evidence: _Evidence = _Evidence.NONE
    is_other: bool = False
    """The words around it or above it show that it is no time."""

    @property
    def is_marked(self) -> bool:
        return bool(self.half or self.time.unit or "h" in (self.figure["mark"] or "").lower())


def find_times(paragraph: Paragraph) -> list[FoundTime]:
    if not near.has_digit(paragraph.text):
        return []
    text = near.evened(paragraph.text)
    if not _SIGN.search(text):
        return []
    candidates, heading = [], near.heading_keys(paragraph.column_heading)
    for figure in FIGURE.finditer(text):
        language = paragraph.language_at(figure.start())
        if read := read_clock(figure, paragraph.text, language):
            candidate = _Candidate(figure, *read, language)
            if candidate.is_marked or figure["mark"] == ":":
                candidate.evidence = _evidence(text, candidate, heading)
            elif figure["minute"] and not figure["second"] and _has_prefix(text, candidate.time):
                candidate.evidence = _Evidence.ENOUGH
            candidates.append(candidate)
    for index in reversed(range(len(candidates) - 1)):
        _open_range(text, candidates[max(index - 1, 0)], candidates[index], candidates[index + 1])
    for index in range(1, len(candidates)):
        _close_range(text, candidates[index - 1], candidates[index])
    return [_with_doubts(text, candidate) for candidate in candidates if candidate.evidence]


def _has_prefix(text: str, time: FoundTime) -> bool:
    """Returns whether the word for `Uhr` comes first, as in `alle ore 9.30`."""
    is_prefix = key_of(near.word_before(text, time.start)) in words("time.prefixes")
    return (
        is_prefix and time.value.hour > 5 and not near.is_counted(near.word_after(text, time.end))
    )


def _cue(text: str, start: int, language: str) -> int:
    """Returns the points that the words before a figure give it."""
    word = near.word_before(text, start)
    if key_of(word) in words("about_words") - words("time.cues"):
        earlier = near.word_before(text, text.rfind(word, 0, start))
        word = max(word, earlier, key=lambda one: _points_of(key_of(one)))
    if _DATE_BEFORE.search(near.before(text, start, 10)):
        return _ENOUGH
    if "_".join(near.keys_before(text, start, 2)) in words("time.outcomes"):
        return 0
    day = word or near.word_before(text, max(start - 2, 0))
    if year := _YEAR_BEFORE.search(text, max(start - 6, 0), start):
        day = near.word_before(text, year.start())
    after_day = is_month(day) or weekday_of(day, language) is not None
    return max(_points_of(key_of(word)), _CUES["time.weak_cues"] if after_day else 0)


def _points_of(key: str) -> int:
    return next((points for name, points in _CUES.items() if key in words(name)), 0)


def _evidence(text: str, candidate: _Candidate, heading: Sequence[str]) -> _Evidence:
    """Returns what speaks for a time in the figure, the words around it and its column."""
    figure, time, language = candidate.figure, candidate.time, candidate.language
    if key_of(near.word_before(text, time.start)) in words("time.fractions"):
        return _Evidence.NONE
    if figure["mark"] == " Uhr " and near.word_after(text, time.end).istitle():
        return _Evidence.SOME
    if (figure["mark"] == "." and figure["second"]) or _may_be_minutes(text, figure, language):
        return _Evidence.SOME
    if candidate.half or key_of(time.unit.strip()) == "uhr":
        return _Evidence.ENOUGH
    if figure["minute"] and key_of(near.word_after(text, time.end)) in words("time.zone_names"):
        return _Evidence.ENOUGH
    cue = max((_cue(text, time.start, language), *map(_points_of, heading)))
    is_other_column = any(_names_duration(key) or key in words("time.scores") for key in heading)
    if (is_other_column and cue < _ENOUGH) or _is_something_else(text, candidate, cue):
        candidate.is_other = True
        return _Evidence.NONE
    if not figure["minute"]:
        return _evidence_of_hours(time.value.hour, cue, language)
    if not words("time.scores").isdisjoint(near.keys_before(text, time.start, 2)):
        return _Evidence.SOME  # They were tied at 15:15.
    if cue == _CUES["time.vague_cues"] and not candidate.is_marked and time.value.minute:
        return _Evidence.SOME if _points_of_shape(candidate) else _Evidence.NONE
    opens_line = not heading and time.start < 4 and not text[: time.start].strip()
    points = (cue or opens_line) + _points_of_shape(candidate)
    if cue < _ENOUGH and len(figure["hour"]) == 1 and time.value.hour < _MORNING:
        points = min(points, _ENOUGH - 1) if cue else 0
    return _Evidence(min(max(points - _ENOUGH + _Evidence.ENOUGH, 0), _Evidence.ENOUGH))


def _may_be_minutes(text: str, figure: re.Match[str], language: str) -> bool:
    """Returns True for the 15 of `um 12. 15 Uhr`."""
    hour = _HOUR_BEFORE.search(text, max(figure.start() - 4, 0), figure.start())
    return bool(hour and not figure["minute"] and _cue(text, hour.start(), language))


def _evidence_of_hours(hour: int, cue: int, language: str) -> _Evidence:
    """Returns the evidence for a figure like `8 h`, which is as often a length of time."""
    if cue == _ENOUGH and _MORNING <= hour < 24 and not conventions(language).twelve_hour_clock:
        return _Evidence.ENOUGH
    return _Evidence.SOME if cue or 12 < hour < 24 else _Evidence.NONE


def _points_of_shape(candidate: _Candidate) -> int:
    """Returns the points for the digits: appointments are at round times, results are not."""
    hour, (value, minute, second) = candidate.figure["hour"], candidate.time.value
    points = 0 if second else sum(minute % step == 0 for step in (5, 15))
    points += len(hour) == 2 and not minute and not second
    points += hour[0] == "0" and value >= _MORNING
    if candidate.is_marked:
        points += 2 if value > 12 else candidate.figure["mark"] not in (".", ":")
    return points


def _is_something_else(text: str, candidate: _Candidate, cue: int) -> bool:
    """Returns whether the words around it show a duration, a score, a scale or a verse."""
    time = candidate.time
    previous, following = near.keys_before(text, time.start, 4), near.keys_after(text, time.end, 2)
    direct = key_of(near.word_after(text, time.end))
    if direct in words("time.after_durations") and (
        candidate.is_marked or direct not in ("per", "par", "pro", "je")
    ):
        return True
    if not candidate.is_marked and direct in words("time.scores"):
        return True
    if cue == _ENOUGH:
        return False
    if candidate.is_marked:
        is_end = candidate.figure["minute"] and previous[-1:] in (["bis"], ["until"])
        around = () if is_end and time.value.hour > 5 else (*previous[-3:], direct)
        return time.value.hour < 13 and any(map(_names_duration, around))
    first = near.word_before_list(text, time.start)
    return (
        key_of(first) in words("time.not_after")
        or near.is_label(near.word_before(text, time.start))
        or (not cue and any(map(_names_duration, previous[-2:])))
        or not words("time.scores").isdisjoint(previous + following)
    )


def _names_duration(key: str) -> bool:
    return key in words("time.durations") or key.endswith(near.endings("time.duration_endings"))


def _open_range(text: str, previous: _Candidate, first: _Candidate, second: _Candidate) -> None:
    """Makes a time of the `9` in `9 bis 11 Uhr`."""
    joint = text[first.time.end : second.time.start]
    is_range = near.is_range_joint(joint)
    if is_range and first.time.value < second.time.value and all(map(_is_timely, (first, second))):
        second.evidence = _Evidence.ENOUGH
    if not second.evidence:
        return
    if joint.startswith(".") or not (is_range or near.is_list_joint(joint)):
        return
    differ = second.figure["mark"] == ":" != first.figure["mark"]
    shares_mark = second.is_marked or second.time.opens_range or differ
    if first.is_marked or not shares_mark:
        if (is_range or not first.is_other) and (first.is_marked or first.figure["mark"] == ":"):
            first.evidence = max(first.evidence, second.evidence)
            first.time = replace(first.time, opens_range=is_range and not first.is_marked)
        return
    after_range = near.is_range_joint(text[previous.time.end : first.time.start])
    evidence = _opener_evidence(text, first, joint, is_range, after_range)
    first.evidence = max(first.evidence, min(evidence, second.evidence))
    if not first.evidence:
        return
    first.time = replace(first.time, opens_range=True)
    hour = first.time.value.hour
    if second.half and 1 <= hour <= 12 and first.figure["hour"][0] != "0":
        value = first.time.value._replace(hour=hour % 12 + 12 * (second.time.value.hour >= 12))
        if value > second.time.value:
            value = value._replace(hour=(value.hour + 12) % 24)
            # A range runs forwards, but a list may have any order.
            first.time = first.time if is_range else replace(first.time, doubt=Doubt.HALF_OF_DAY)
        first.time, first.half = replace(first.time, value=value), second.half


def _is_timely(candidate: _Candidate) -> bool:
    """Returns whether the figure could be one end of `10:15–11:50`."""
    is_clock = candidate.figure["mark"] == ":" and candidate.time.value.hour >= _MORNING
    return is_clock and not candidate.is_other and _points_of_shape(candidate) > 0


def _opener_evidence(
    text: str, first: _Candidate, joint: str, is_range: bool, after_range: bool
) -> _Evidence:
    start, has_minutes = first.time.start, bool(first.figure["minute"])
    word = near.word_before(text, start) if is_range else near.word_before_list(text, start)
    is_money = word in facts("data/figures")["money"]["currencies"] and not (
        word == "Fr" and is_range
    )
    if near.is_label(word) or is_money or (is_month(word) and not has_minutes):
        return _Evidence.NONE
    is_date = first.figure["second"] and first.figure["mark"] == "."
    if is_date or (not has_minutes and _ENDS_DATE.search(near.before(text, start, 10))):
        return _Evidence.NONE
    cue = _cue(text, start, first.language)
    framed = key_of(word) in words("from_words")
    if not is_range:
        is_word = joint.strip().isalpha()
        listed = (
            after_range
            or key_of(word) in words("time.cues")
            or (is_word and framed)
            or (has_minutes and (joint.strip() != "," or first.figure["mark"] == ":"))
        )
        return _Evidence.ENOUGH if listed else _Evidence.NONE
    if cue == _ENOUGH and not has_minutes and conventions(first.language).twelve_hour_clock:
        return _Evidence.SOME  # At 10 to 5pm is one time.
    if (
        cue
        or framed
        or has_minutes
        or len(joint) == 1
        or not word
        or key_of(word) in words("list_words")
    ):
        return _Evidence.ENOUGH
    return _Evidence.ENOUGH if ":" in near.before(text, start, 2) else _Evidence.SOME


def _close_range(text: str, first: _Candidate, second: _Candidate) -> None:
    """Makes a time of the `9:45` in `from 9:30 to 9:45`."""
    if first.evidence <= second.evidence:
        return
    joint = text[first.time.end : second.time.start]
    alike = second.figure["mark"] == ":" or (
        second.figure["mark"] == first.figure["mark"] == "."
        and not (first.is_marked or second.figure["second"])
    )
    is_listed = second.figure["minute"] and near.is_list_joint(joint) and not second.is_other
    if (second.is_marked or alike) and (is_listed or near.is_range_joint(joint)):
        second.evidence = first.evidence


def _with_doubts(text: str, candidate: _Candidate) -> FoundTime:
    time, language = candidate.time, candidate.language
    if candidate.evidence is _Evidence.SOME:
        return replace(time, doubt=Doubt.MEANING)
    hour = time.value.hour
    if candidate.half or candidate.figure["hour"][0] == "0" or hour > 12:
        return time
    around = near.keys_before(text, time.start, 2) + near.keys_after(text, time.end, 3)
    spoken = conventions(language).twelve_hour_clock and hour < 7 and not candidate.is_marked
    evening = hour < 12 and not words("time.evening").isdisjoint(around)
    night = hour > 5 and not words("time.night").isdisjoint(around)
    noon = key_of(near.word_after(text, time.end)) in words("time.noon")
    return replace(time, doubt=Doubt.HALF_OF_DAY) if spoken or evening or night or noon else time
