"""The `date` kind."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import permutations

from hausstil.language.conventions import CODES, PRESUMED, conventions
from hausstil.language.figures.calendar_names import has_names, is_full_name, names
from hausstil.language.figures.date_ranges import Opener
from hausstil.language.figures.dates import LAST_SHORT_YEAR, FoundDate, calendar_date, find_dates
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.strftime import DATE_CODES, check_format, spelt_out, write_date
from hausstil.messages import translated
from hausstil.rules.formats.rewriting import CodedFormat, closest, rewrite
from hausstil.rules.protocol import Finding
from hausstil.text.casing import follow_case
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import plain

_SAMPLE = date(2025, 9, 3)
_DAY_FIRST = re.compile(r"(?P<both>(?P<day>%-?d\.?)[^%]*%-?[mBb]\.?)[^%]*%[Yy]")
_MONTH_FIRST = re.compile(r"(?P<both>%[Bb]\.?\s%-?d)[^%]*%[Yy]")


@dataclass(frozen=True)
class DateFormat(CodedFormat):
    """Writes every date in one format."""

    def __post_init__(self) -> None:
        for format in (self.format, *self.also):
            check_format(format, DATE_CODES, "date", "%d.%m.%Y")

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        for found in find_dates(paragraph):
            if found.has_wrong_weekday:
                yield self._wrong_weekday(paragraph, found)
                continue
            options = [one._findings(paragraph, found) for one in self._accepted]
            by_date = {findings[-1]: findings for findings in reversed(options)}
            yield from by_date[closest(paragraph, [findings[-1] for findings in options])]

    def _wrong_weekday(self, paragraph: Paragraph, found: FoundDate) -> Finding:
        if self._has("Aa") and found.weekday and found.weekday.start < found.start:
            return self._findings(paragraph, found)[-1]
        return weekday_finding(paragraph, found)

    def _findings(self, paragraph: Paragraph, found: FoundDate) -> list[Finding]:
        """Returns the date's finding, after that of its range's opener if that changes too."""
        spoken = paragraph.language_at(found.start)
        language = spoken or _only_language(found)
        start = (
            min(found.weekday.start, found.start)
            if found.weekday and self._has("Aa")
            else found.start
        )
        typed, span = paragraph.text[start : found.end], (start, found.end)
        doubt = self._doubt(found)
        if self._has("BbAa") and not has_names(language):
            if language:
                return [Finding(*span, (typed,))]
            dotted = [c for c in CODES if conventions(c).ordinal_dots and "d." in self.format]
            language = next(iter((*found.name_languages, *dotted)), PRESUMED)
            doubt = doubt or Doubt.LANGUAGE
        if self._is_own_writing(typed, found, language):
            return [Finding(*span, (typed,))]
        values = [value for value in (found.value, found.other_value) if value]
        choices = [write_date(value, self.format, language) for value in values]
        message = self._message(spoken, language)
        finding = rewrite(paragraph, span, choices, doubt, message)
        if not found.opener or finding.replacements in ((typed,), ()):
            return [finding]
        opener, text = found.opener, paragraph.text
        opening = self._write_opener(opener, language)
        if plain(opening) == plain(text[opener.start : opener.end]):
            return [finding]
        if opening and opener.certain and not doubt and (self._has("Bb") or opening[-1] == "."):
            first = rewrite(paragraph, (opener.start, opener.end), [opening], None, message)
            return [first, finding]
        ranges = [opening + text[opener.end : start] + choice for choice in choices if opening]
        whole = (opener.start, found.end)
        return [rewrite(paragraph, whole, ranges, doubt or Doubt.RANGE, message)]

    def _doubt(self, found: FoundDate) -> Doubt | None:
        """Returns what is uncertain in the date, or what writing it would lose or invent."""
        if not found.value:
            return found.doubt
        implied = 2000 <= found.value.year <= 2000 + LAST_SHORT_YEAR
        is_short = "%y" in found.format
        is_complete = self._has("d") and self._has("mBb") and self._has("Yy")
        if not is_complete or (self._has("y") and not implied and not is_short):
            return Doubt.LOSS
        if found.doubt:
            return found.doubt
        if is_short and not implied and self._has("YAa"):
            return Doubt.CENTURY
        return Doubt.WEEKDAY if found.has_wrong_weekday else None

    def _is_own_writing(self, typed: str, found: FoundDate, language: str) -> bool:
        """Returns whether the format gives this text, in whichever order of day and month."""
        if found.name_languages:
            grammar = conventions(language).date_additions
            if not (grammar and found.value and re.search(grammar, plain(typed))):
                return False
            written = plain(write_date(found.value, self.format, language))
            return re.sub(grammar, "", plain(typed)) == re.sub(grammar, "", written)
        figures = re.findall("[0-9]+", typed)[-3:]
        readings = (calendar_date(y, int(m), int(d)) for y, m, d in permutations(figures))
        return not self._has("Bb") and any(
            value and write_date(value, self.format, language) == typed for value in readings
        )

    def _write_opener(self, opener: Opener, language: str) -> str:
        """Returns the `3.` of `3.–5. März 2025` in this format, or "" if it has no such part."""
        format = spelt_out(self.format)
        parts = _DAY_FIRST.fullmatch(format) or (opener.month and _MONTH_FIRST.fullmatch(format))
        value = calendar_date("2000", opener.month or 1, opener.day)
        if not (parts and value):
            return ""
        if opener.month:
            return write_date(value, parts["both"], language)
        if self._has("Bb") and parts["day"] == "%-d":
            return write_date(value, "%-d %B", language).split()[0]
        return write_date(value, parts["day"], language)

    def _message(self, spoken: str, language: str) -> str:
        sample = write_date(_SAMPLE, self.format, language)
        return translated("format.date", spoken, sample=sample)


def weekday_finding(paragraph: Paragraph, found: FoundDate) -> Finding:
    """Returns the ask about a wrong weekday. It covers the date, so that no format changes that."""
    assert found.weekday and found.value
    text, (first, last, _) = paragraph.text, found.weekday
    language = paragraph.language_at(found.start)
    start, end = min(first, found.start), max(last, found.end)
    choices: tuple[str, ...] = ()
    if has_names(language) and not found.doubt:
        typed = text[first:last]
        kind = "weekdays" if is_full_name(typed) else "short_weekdays"
        name = names(kind, language)[found.value.weekday()].rstrip(".")
        choices = (text[start:first] + follow_case(typed.lower(), typed, name) + text[last:end],)
    return Finding(start, end, choices, sure=False, note=Doubt.WEEKDAY.explain(language))


def _only_language(found: FoundDate) -> str:
    """Returns the language that the month's name gives away, or ""."""
    only = len(set(map(primary, found.name_languages))) == 1
    return found.name_languages[0] if only else ""
