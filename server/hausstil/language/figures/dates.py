"""Finds dates that have a day, a month and a year."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from hausstil.language.conventions import conventions
from hausstil.language.figures import neighbours as near
from hausstil.language.figures.calendar_names import (
    capitalises_names,
    is_full_name,
    month_of,
    weekday_of,
)
from hausstil.language.figures.date_ranges import Opener, find_opener
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.neighbours import WORD, words
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import key_of

LAST_SHORT_YEAR = 39
"""Two-digit years up to this one are 20xx."""

_DAY_OR_YEAR = re.compile("[0-9]+")
_DAY_AND_YEAR = re.compile(r"[0-9](?:st|nd|rd|th)?(?:, ?| )[12][0-9]{3}")
_START = r"(?<![\w+])(?<![0-9][.,:'])(?<![^\W\d][-/_])"
_END = r"(?![\w%°]|[.,:'][0-9]|(?<= [0-9]{4})-[0-9]{2}-[0-9])"
_YEAR = r"(?P<year>[12][0-9]{3}|'?[0-9]{2})"
_NUMERIC = re.compile(
    rf"{_START}(?P<a>[0-9]{{4}}|[0-9]{{1,2}})(?P<mark>[./-])(?P<gap> ?)(?P<b>[0-9]{{1,2}})"
    rf"(?P=mark) ?(?P<c>[0-9]{{4}}|[0-9]{{1,2}}){_END}"
)
_DAY_FIRST = re.compile(
    rf"{_START}(?P<day>[0-9]{{1,2}})(?P<ordinal>st|nd|rd|th|er|ᵉʳ|[°º])?"
    rf"(?:\.? {{0,2}}|-)(?P<of>of |da |d' ?)?(?P<month>{WORD})\.?(?:,? {{1,2}}|-){_YEAR}{_END}"
)
_MONTH_FIRST = re.compile(
    rf"(?<!\w)(?P<month>[JFMASOND][A-Za-z\u00ad]{{2,11}}+)\.? (?:the )?(?P<day>[0-9]{{1,2}})"
    rf"(?P<ordinal>st|nd|rd|th)?(?P<of>)(?:, ?| )(?P<year>[12][0-9]{{3}}){_END}"
)
_TIME_FOLLOWS = re.compile(r",? (?:(?:um|ab|at|à) )?[0-9]{1,2}(?::[0-9]{2}|(?:\.[0-9]{2})? Uhr)")
_EARLIER_DATE = re.compile(r"[ .](?:19|20)[0-9]{2} ?(?:[-–]|bis|und|to|and|au|et) ?\Z")
_LONGER_FIGURE = re.compile(r"[-/][0-9]{1,4}(?![0-9]|[./:-][0-9])|[-/][A-Z]{1,4}\b")
_LONGER_FIGURE_BEFORE = re.compile(r"(?<![0-9./-])[0-9]{1,9}[-/]\Z")
_WEEKDAY = re.compile(rf"(?<!\w)({WORD})\.?,? (?:(?:de[nmr]|the|le|il|ils) )?\Z")
_WEEKDAY_AFTER = re.compile(rf" \(({WORD})\.?\)")
_PLACE = re.compile(rf"\A\s*(?:(?=[A-ZÄÖÜÉ]){WORD}[ ./-]{{0,2}}){{1,3}}, \Z")


class Weekday(NamedTuple):
    start: int
    end: int
    number: int
    """Monday is 0."""


@dataclass(frozen=True, slots=True)
class FoundDate:
    start: int
    end: int
    value: date | None
    """None for an impossible date."""
    format: str
    """The format that it is written in, apart from an ordinal ending and the weekday."""
    doubt: Doubt | None = None
    other_value: date | None = None
    """With day and month exchanged, where that is as likely."""
    name_languages: tuple[str, ...] = ()
    """Those in which the month has this name; none for a date in figures."""
    weekday: Weekday | None = None
    """One before the date, or in brackets after it."""
    opener: Opener | None = None

    @property
    def has_wrong_weekday(self) -> bool:
        """Whether the weekday fits no reading of the date, in any century that it may be in."""
        if not (self.weekday and self.value) or self.doubt is Doubt.MEANING:
            return False
        values = [value for value in (self.value, self.other_value) if value]
        if "%y" in self.format and self.value.year < 2000:
            values += [value.replace(year=value.year + 100) for value in values]
        return all(value.weekday() != self.weekday.number for value in values)


def find_dates(paragraph: Paragraph) -> list[FoundDate]:
    if not near.has_digit(paragraph.text):
        return []
    text = near.evened(paragraph.text)
    dates: list[FoundDate] = []
    for found in sorted(_candidates(paragraph, text), key=lambda found: found.start):
        done = dates[-1].end if dates else 0
        if found.start >= done:
            dates.append(_with_lead(text, found, done, paragraph.language_at(found.start)))
    return dates


def _candidates(paragraph: Paragraph, text: str) -> Iterator[FoundDate]:
    for figure in _DAY_OR_YEAR.finditer(text):
        start, found = figure.start(), None
        if match := _NUMERIC.match(text, start):
            found = _numeric(match, paragraph)
        elif match := _DAY_FIRST.match(text, start):
            found = _worded(match, paragraph.language_at(start))
        if found:
            yield found
    for match in _MONTH_FIRST.finditer(text) if _DAY_AND_YEAR.search(text) else ():
        if found := _worded(match, paragraph.language_at(match.start())):
            yield found


def calendar_date(year: str, month: int, day: int) -> date | None:
    number = int(year)
    if len(year) == 2:
        number += 2000 if number <= LAST_SHORT_YEAR else 1900
    try:
        return date(number, month, day)
    except ValueError:
        return None


def _numeric(match: re.Match[str], paragraph: Paragraph) -> FoundDate | None:
    text, (start, end) = match.string, match.span()
    if _LONGER_FIGURE.match(text, end):
        return None
    if match["mark"] != "." and (
        match["gap"] or _LONGER_FIGURE_BEFORE.search(near.before(text, start, 12))
    ):
        return None
    found = _year_first(match) if len(match["a"]) == 4 else _year_last(match, paragraph)
    previous = near.word_before_list(text, start)
    is_named = not previous and near.is_under_label(paragraph) and not _is_date_column(paragraph)
    if found and (is_named or near.is_label(previous)):
        like_date = found.value and "%Y" in found.format and found.value.year > 1900
        return replace(found, doubt=Doubt.MEANING) if like_date else None
    return found


def _year_first(match: re.Match[str]) -> FoundDate | None:
    year, month, day = match["a"], int(match["b"]), int(match["c"])
    if len(match["b"]) != 2 or len(match["c"]) != 2 or match["gap"] or not "1500" < year < "2200":
        return None
    value = calendar_date(year, month, day)
    years_in_a_row = (month, day) == (int(year) % 100 + 1, int(year) % 100 + 2)
    if match["mark"] != "-" and (not value or years_in_a_row):
        return None
    format = match["mark"].join(("%Y", "%m", "%d"))
    return FoundDate(*match.span(), value, format, None if value else Doubt.IMPOSSIBLE)


def _year_last(match: re.Match[str], paragraph: Paragraph) -> FoundDate | None:
    language, marked = paragraph.language_at(match.start()), paragraph.marked
    a, b, year, mark = match["a"], match["b"], match["c"], match["mark"]
    is_short = len(year) == 2
    if not (is_short or (len(year) == 4 and "1000" < year < "2200")) or not int(a) * int(b):
        return None
    day_first, month_first = (
        calendar_date(year, int(b), int(a)),
        calendar_date(year, int(a), int(b)),
    )
    american, marked_american = _has_month_first(language), _has_month_first(marked)
    undecided = american is None and mark != "."
    if marked_american is not None and marked_american != bool(american):
        undecided = mark != "." or bool(american)
    if undecided and bool(day_first) != bool(month_first):
        american = not day_first
    value, other = (month_first, day_first) if american else (day_first, month_first)
    flag = "" if len(a) == len(b) == 2 else "-"
    first, second = "md" if american else "dm"
    fields = (f"%{_flag(a, flag)}{first}", f"%{_flag(b, flag)}{second}")
    format = (mark + match["gap"]).join((*fields, "%y" if is_short else "%Y"))
    found = FoundDate(*match.span(), value, format)
    if not value:
        found = replace(found, value=other, doubt=Doubt.ORDER if other else Doubt.IMPOSSIBLE)
    elif undecided and other and other != value:
        found = replace(found, other_value=other, doubt=Doubt.ORDER)
    if is_short and not (found.value and _is_date_column(paragraph)):
        return _judged_by_context(match, found, language)
    return found


def _is_date_column(paragraph: Paragraph) -> bool:
    keys = near.heading_keys(paragraph.column_heading)
    return any(key.endswith(near.endings("date.headings")) for key in keys)


def _has_month_first(language: str) -> bool | None:
    """Returns None where the order depends on a region that the tag does not name."""
    regions = conventions(language).month_first_in
    return None if regions and "-" not in language else language in regions


def _flag(figure: str, otherwise: str) -> str:
    return "" if figure[0] == "0" else otherwise


def _judged_by_context(match: re.Match[str], found: FoundDate, language: str) -> FoundDate | None:
    """Returns a figure like `3.1.12` only with a sign that it is no section or version."""
    text, a, b = match.string, match["a"], match["b"]
    previous = near.word_before_list(text, found.start)
    announced = (
        (key_of(previous) in words("date.cues") and not _may_be_version(match, previous))
        or _TIME_FOLLOWS.match(text, found.end) is not None
        or key_of(previous).endswith("datum")
        or _is_day(near.word_before(text, max(found.start - 2, 0)), language)
        or _is_day(previous, language)
        or _EARLIER_DATE.search(near.before(text, found.start, 24)) is not None
        or (found.start < 40 and _PLACE.match(text[: found.start]) is not None)
    )
    padded = len(a) == len(b) == 2 and ("0" in (a[0], b[0]) or max(a, b) > "12")
    if match["gap"] or match["mark"] == "-":
        return replace(found, doubt=found.doubt or Doubt.MEANING) if announced else None
    if found.doubt in (Doubt.IMPOSSIBLE, Doubt.ORDER) and not found.other_value:
        return found if announced or (padded and b[0] == "0") else None
    if announced or padded:
        return found
    is_heading = not near.before(text, found.start, 8).strip() and near.word_after(text, found.end)
    return None if is_heading else replace(found, doubt=Doubt.MEANING)


def _is_day(word: str, language: str) -> bool:
    is_part_of_day = key_of(word).endswith(near.endings("date.parts_of_day"))
    return is_part_of_day or weekday_of(word, language) is not None


def _may_be_version(match: re.Match[str], cue: str) -> bool:
    """Returns whether the cue may lead to a version, as in `upgrade from 1.2.10`."""
    earlier = near.keys_before(match.string, match.start(), 4)
    return key_of(cue) in words("date.weak_cues") and not words("date.versions").isdisjoint(earlier)


def _worded(match: re.Match[str], language: str) -> FoundDate | None:
    text, (start, end), year = match.string, match.span(), match["year"].lstrip("'")
    if len(match["year"]) == 2 and not _is_short_year(match):
        return None
    named = month_of(match["month"])
    if not named or not 0 < int(match["day"]) < 40:
        return None
    is_own = any(primary(tag) == primary(language) or capitalises_names(tag) for tag in named[1])
    if language and not (is_own or is_full_name(match["month"])):
        return None  # Italian “set” and “ago” are English words.
    value = calendar_date(year, named[0], int(match["day"]))
    doubt = None if value else Doubt.IMPOSSIBLE
    if value and _may_be_other_figures(match):
        doubt = Doubt.MEANING
    has_article = match["ordinal"] and re.search(r"\b[Tt]he \Z", near.before(text, start, 5))
    if has_article and (match["of"] or not near.word_after(text, end).islower()):
        start -= len("the ")
    return FoundDate(start, end, value, _worded_format(match), doubt, name_languages=named[1])


def _is_short_year(match: re.Match[str]) -> bool:
    """Returns False for the count in `am 3. März 25 Gäste`, and for an hour."""
    text, end = match.string, match.end()
    if text[match.start("year") - 1] == "-":
        return True
    closed = re.match(r"\s*\Z|[.,;)!?](?! ?[0-9–-])", text[end : end + 4])
    return closed is not None and "," not in match[0]


def _may_be_other_figures(match: re.Match[str]) -> bool:
    """Returns True for `Tabelle 3 März 2025` and `am 1. Mai 2000 Franken`."""
    text, year = match.string, match["year"]
    following = near.word_after(text, match.end())
    is_round = len(year) == 4 and (year >= "2200" or (following and year.endswith("00")))
    if is_round and (year != "2000" or near.is_counted(following)):
        return True
    is_bare = match.re is _DAY_FIRST and text[match.end("day")] == " "
    return is_bare and near.is_label(near.word_before(text, match.start()))


def _worded_format(match: re.Match[str]) -> str:
    fields = {
        "day": "%d" if match["day"][0] == "0" else "%-d",
        "ordinal": "",
        "month": "%B" if is_full_name(match["month"]) else "%b",
        "year": "%Y" if len(match["year"]) == 4 else "%y",
    }
    format, done = "", match.start()
    for name in sorted((name for name in fields if match[name]), key=match.start):
        format += match.string[done : match.start(name)] + fields[name]
        done = match.end(name)
    return re.sub("d' ?", "da ", format)


def _with_lead(text: str, found: FoundDate, done: int, language: str) -> FoundDate:
    """Adds the weekday or the beginning of a range. Text before `done` is another date's."""
    start = max(found.start - 40, done)
    for match in (_WEEKDAY.search(text, start, found.start), _WEEKDAY_AFTER.match(text, found.end)):
        if match and (number := weekday_of(match[1], language)) is not None:
            found = replace(found, weekday=Weekday(*match.span(1), number))
            if match.start() < found.start:
                return found
    return replace(found, opener=find_opener(text, start, found.start, language))
