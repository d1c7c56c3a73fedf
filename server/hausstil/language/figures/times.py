"""Finds times of day."""

import re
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
_DATE_BEFORE = re.compile(r"(?:[0-9]\.[0-9]{4}|[a-z] 20[0-9]{2}|-[0-9]{2}-[0-9]{2}),? \Z")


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

    @property
    def is_marked(self) -> bool:
        return bool(self.half or self.time.unit or "h" in (self.figure["mark"] or "").lower())


def find_times(paragraph: Paragraph) -> list[FoundTime]:
    if not near.has_digit(paragraph.text):
        return []
    text = near.evened(paragraph.text)
    if not _SIGN.search(text):
        return []
    candidates = []
    for figure in FIGURE.finditer(text):
        language = paragraph.language_at(figure.start())
        if read := read_clock(figure, paragraph.text, language):
            candidate = _Candidate(figure, *read, language)
            if candidate.is_marked or figure["mark"] == ":":
                candidate.evidence = _evidence(text, candidate, language)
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


def _cue(text: str, start: int, language: str) -> _Evidence:
    """Returns how strongly the word before a figure announces a time."""
    word = near.word_before(text, start)
    if key_of(word) in words("about_words") - words("time.cues"):
        word = near.word_before(text, text.rfind(word, 0, start)) or word
    if key_of(word) in words("time.cues"):
        return _Evidence.ENOUGH
    day = word or near.word_before(text, max(start - 2, 0))
    is_weak = key_of(word) in words("time.weak_cues") or weekday_of(day, language) is not None
    after_date = is_month(day) or _DATE_BEFORE.search(near.before(text, start, 10))
    return _Evidence.SOME if is_weak or after_date else _Evidence.NONE


def _evidence(text: str, candidate: _Candidate, language: str) -> _Evidence:
    """Returns what speaks for a time in the figure itself and in the words around it."""
    figure, time = candidate.figure, candidate.time
    if key_of(near.word_before(text, time.start)) in words("time.fractions"):
        return _Evidence.NONE
    if figure["mark"] == " Uhr " and near.word_after(text, time.end).istitle():
        return _Evidence.SOME
    if (figure["mark"] == "." and figure["second"]) or _may_be_minutes(text, figure, language):
        return _Evidence.SOME
    if candidate.half or key_of(time.unit.strip()) == "uhr":
        return _Evidence.ENOUGH
    cue = _cue(text, time.start, language)
    if figure["minute"] and key_of(near.word_after(text, time.end)) in words("time.zone_names"):
        return _Evidence.ENOUGH
    if _is_something_else(text, candidate, cue):
        return _Evidence.NONE
    if not figure["minute"]:
        return _evidence_of_hours(time.value.hour, cue, language)
    if cue is _Evidence.ENOUGH:
        return cue
    return _evidence_of_shape(candidate, cue)


def _may_be_minutes(text: str, figure: re.Match[str], language: str) -> bool:
    """Returns True for the 15 of `um 12. 15 Uhr`."""
    hour = _HOUR_BEFORE.search(text, max(figure.start() - 4, 0), figure.start())
    return bool(hour and not figure["minute"] and _cue(text, hour.start(), language))


def _evidence_of_hours(hour: int, cue: _Evidence, language: str) -> _Evidence:
    """Returns the evidence for a figure like `8 h`, which is as often a length of time."""
    if cue is _Evidence.ENOUGH and 5 < hour < 24 and not conventions(language).twelve_hour_clock:
        return cue
    return _Evidence.SOME if cue or 12 < hour < 24 else _Evidence.NONE


def _evidence_of_shape(candidate: _Candidate, cue: _Evidence) -> _Evidence:
    figure, value = candidate.figure, candidate.time.value
    two_digits = len(figure["hour"]) == 2
    if not candidate.is_marked:
        if two_digits or (cue and value.hour > 5):
            return _Evidence.ENOUGH
        return cue
    if figure["mark"] == "." and value.minute % 15 and not cue:
        return _Evidence.SOME
    return _Evidence.ENOUGH if two_digits or value.hour > 5 else _Evidence.NONE


def _is_something_else(text: str, candidate: _Candidate, cue: _Evidence) -> bool:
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
    if cue is _Evidence.ENOUGH:
        return False
    if candidate.is_marked:
        is_end = candidate.figure["minute"] and previous[-1:] in (["bis"], ["until"])
        around = () if is_end and time.value.hour > 5 else (*previous[-3:], direct)
        return time.value.hour < 13 and any(map(_names_duration, around))
    first = near.word_before_list(text, time.start)
    return (
        key_of(first) in words("time.not_after")
        or near.is_label(near.word_before(text, time.start))
        or (
            any(map(_names_duration, previous[-1:])) and previous[-1] not in words("time.weak_cues")
        )
        or not words("time.scores").isdisjoint(previous + following)
    )


def _names_duration(key: str) -> bool:
    return key in words("time.durations") or key.endswith(near.endings("time.duration_endings"))


def _open_range(text: str, previous: _Candidate, first: _Candidate, second: _Candidate) -> None:
    """Makes a time of the `9` in `9 bis 11 Uhr`."""
    if not second.evidence:
        return
    joint = text[first.time.end : second.time.start]
    is_range = near.is_range_joint(joint)
    if joint.startswith(".") or not (is_range or near.is_list_joint(joint)):
        return
    differ = second.figure["mark"] == ":" != first.figure["mark"]
    shares_mark = second.is_marked or second.time.opens_range or differ
    if first.is_marked or not shares_mark:
        if is_range and (first.is_marked or first.figure["mark"] == ":"):
            first.evidence = max(first.evidence, second.evidence)
            first.time = replace(first.time, opens_range=not first.is_marked)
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
    if (second.is_marked or alike) and near.is_range_joint(joint):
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
