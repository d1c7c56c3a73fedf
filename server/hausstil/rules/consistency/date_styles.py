"""The traits of a date's style, and the date in another style."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from hausstil.language.conventions import conventions
from hausstil.language.figures.calendar_names import has_names, names
from hausstil.language.figures.dates import FoundDate, find_dates
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.neighbours import before
from hausstil.rules.consistency.parts import Found, Part, is_prose, remembered
from hausstil.rules.consistency.voting import Figure
from hausstil.rules.formats.date import DateFormat, weekday_finding
from hausstil.rules.protocol import Finding
from hausstil.text.model import Paragraph

_NAME = re.compile(r"%[Bb]\.?")
_ORDINAL = re.compile(r"[0-9](?:st|nd|rd|th)")
_GAZETTE = re.compile(r"\b(?:ABl\.|OJ|JO|GU)\s[LC]\s")
"""The EU prescribes how its Official Journal is cited."""
_DAY = re.compile(r"(?<![0-9])[0-9]{1,2}(?![0-9])")

_dates_in = remembered(find_dates)


@remembered
def read(paragraph: Paragraph) -> tuple[Figure[FoundDate], ...]:
    return tuple(
        Figure(found.start, found.end, found, _traits(paragraph, found))
        for found in _dates_in(paragraph)
        if found.value
        and not found.has_wrong_weekday
        and (found.doubt is None or found.other_value)
        and not _GAZETTE.search(before(paragraph.text, found.start, 24))
    )


def wrong_weekdays(part: Part) -> Iterator[Found]:
    for paragraph in part.wanted:
        for found in _weekday_findings(paragraph):
            if is_prose(paragraph, found.start, found.end):
                yield paragraph, replace(found, message=found.note, note="")


@remembered
def _weekday_findings(paragraph: Paragraph) -> tuple[Finding, ...]:
    wrong = (found for found in _dates_in(paragraph) if found.has_wrong_weekday)
    return tuple(weekday_finding(paragraph, found) for found in wrong)


def _traits(paragraph: Paragraph, found: FoundDate) -> dict[str, str]:
    assert found.value
    usual, day, month = conventions(paragraph.language), found.value.day, found.value.month
    shape = _NAME.sub("%B", found.format.replace("%-", "%"))
    if day == 1:
        shape = shape.replace(*usual.first_of_month)
    traits = {"shape": shape}
    if name := _NAME.search(found.format):
        language = paragraph.language if has_names(paragraph.language) else found.name_languages[0]
        if len(names("months", language)[month - 1]) > 4 or name[0] != "%B":
            traits["name"] = name[0]
        if usual.ordinal_suffixes:
            typed = paragraph.text[found.start : found.end]
            traits["ordinal"] = "th" if _ORDINAL.search(typed) else ""
    if day < 10:
        traits[f"day in {shape}"] = "%-d" if "%-d" in found.format else "%d"
    if month < 10 and not name:
        traits[f"month in {shape}"] = "%-m" if "%-m" in found.format else "%m"
    return traits


def write(
    paragraph: Paragraph, figure: Figure[FoundDate], wanted: Mapping[str, str]
) -> list[Finding]:
    shape, found = wanted["shape"], figure.found
    is_worded = "%B" in shape
    if found.opener and not is_worded and not conventions(paragraph.language).ordinal_dots:
        return []
    day, month = wanted.get(f"day in {shape}"), wanted.get(f"month in {shape}")
    day = day or ("%-d" if is_worded or month == "%-m" else "%d")
    format = shape.replace("%d", day).replace("%m", month or day.replace("d", "m"))
    format = format.replace("%B", wanted.get("name", "%B"))
    by_end = _rewritten(paragraph.text, paragraph.language, paragraph.marked, format)
    ends = (found.opener.end, found.end) if found.opener else (found.end,)
    findings = [by_end[end] for end in ends if end in by_end]
    if is_worded and wanted.get("ordinal"):
        findings = [replace(f, replacements=tuple(map(_ordinal, f.replacements))) for f in findings]
    loss = Doubt.LOSS.explain(paragraph.language)
    return [finding for finding in findings if finding.note != loss]


@lru_cache(maxsize=8)
def _rewritten(text: str, language: str, marked: str, format: str) -> dict[int, Finding]:
    """Returns what a `date` rule with this format would find, by the end of each finding."""
    paragraph = replace(Paragraph.of(text, language), marked=marked)
    return {finding.end: finding for finding in DateFormat(format).check(paragraph)}


def _ordinal(date: str) -> str:
    def with_ending(day: re.Match[str]) -> str:
        number = int(day[0])
        last = 0 if 10 < number < 14 else number % 10
        return f"{number}{ ({1: 'st', 2: 'nd', 3: 'rd'}.get(last, 'th')) }"

    return date if _ORDINAL.search(date) else _DAY.sub(with_ending, date, count=1)
