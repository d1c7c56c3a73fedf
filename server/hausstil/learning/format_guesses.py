"""Rules of the general kinds that the corrected text suggests: formats, quotes and characters."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product

from hausstil.language.conventions import conventions
from hausstil.language.de.gender.marks import marked_nouns
from hausstil.language.figures.amounts import find_amounts
from hausstil.language.figures.dates import find_dates
from hausstil.language.figures.quantities import find_quantities
from hausstil.language.figures.times import find_times
from hausstil.language.quotations import find_quotations
from hausstil.learning.corpus import Passage
from hausstil.learning.drafts import Table
from hausstil.learning.language_corpus import sample
from hausstil.text.edits import small_edits
from hausstil.text.model import Paragraph
from hausstil.text.tokens import SPACES

_MOST_FORMATS = 4
_MOST_PASSAGES = 2000
_GENDER_MARK = re.compile(r"[a-z](?:[*:_·/]-?in|In)")
_UNIT_AFTER = re.compile(rf"\d([{SPACES}]?)([%‰€$£°]|[^\W\d_]{{1,9}}(?!\w))")
_UNIT_BEFORE = re.compile(rf"(?<!\w)([§€$£]|[^\W\d_]{{1,9}}\.?)([{SPACES}]?)(?=\d)")
_MOST_SIGNS = 12
_SPECIAL = re.compile(r"""[^\sA-Za-z0-9.,;:!?()*"«»„“”‹›\ufffc]""")
"""A character that is no matter of grammar or of quoting."""
_DIGIT = re.compile(r"\d")


def guesses(
    passages: Iterable[Passage],
) -> Iterator[tuple[list[Table], Callable[[Paragraph], object]]]:
    """Yields groups of rival rules, each with a quick test of whether a paragraph concerns them."""
    corrected = [passage for passage in passages if passage.changed]
    changed = sample(corrected, _MOST_PASSAGES)
    figures = sample([each for each in corrected if _DIGIT.search(each.after)], _MOST_PASSAGES)
    dates = _introduced(figures, lambda p: (found.format for found in find_dates(p)))
    yield [{"kind": "date", "format": format} for format in dates], find_dates
    times = _introduced(figures, _time_formats)
    yield [{"kind": "time", "format": format} for format in times], find_times
    yield list(_money_rules(figures)), find_amounts
    groups = _introduced(figures, lambda p: (q.numeral.group for q in find_quantities(p)))
    numbers = [{"kind": "number", "format": group} for group in groups if group]
    yield _with_grouping(numbers), lambda paragraph: any(find_quantities(paragraph))
    yield list(_quote_rules(changed)), lambda paragraph: find_quotations(paragraph.text)
    gendered = [p for p in changed if _has_gender_mark(p.after, p.before.language)]
    marks = _introduced(gendered, lambda p: (noun.style for noun in marked_nouns(p)))
    genders = [
        {"kind": "gender", "form": mark, "masculine": False} for mark in marks if mark != "()"
    ]
    yield genders, lambda paragraph: "in" in paragraph.text.lower()
    for sign, tables in (*_character_rules(changed).items(), *_spacing_rules(figures).items()):
        yield tables, lambda paragraph, sign=sign: sign in paragraph.text  # type: ignore[misc]


def _introduced(
    passages: Sequence[Passage], formats: Callable[[Paragraph], Iterable[str]]
) -> list[str]:
    """Returns the formats that corrections brought in, the commonest first."""
    gained: Counter[str] = Counter()
    for passage in passages:
        language = passage.before.language
        if after := Counter(formats(Paragraph.of(passage.after, language))):
            gained += after - Counter(formats(Paragraph.of(passage.before.text, language)))
    return [format for format, _ in gained.most_common(_MOST_FORMATS)] if gained.total() > 1 else []


def _has_gender_mark(text: str, language: str) -> bool:
    return bool(language and conventions(language).gender_rewriter and _GENDER_MARK.search(text))


def _time_formats(paragraph: Paragraph) -> Iterator[str]:
    for found in find_times(paragraph):
        yield from dict.fromkeys((found.format.removesuffix(found.unit), found.format))


def _money_rules(passages: Sequence[Passage]) -> Iterator[Table]:
    def formats(paragraph: Paragraph) -> Iterator[str]:
        for numeral in (amount.numeral for amount in find_amounts(paragraph)):
            yield f"{numeral.group}|{numeral.mark}{len(numeral.decimals) or 2 * bool(numeral.mark)}"

    seen = [format.split("|") for format in _introduced(passages, formats)]
    groups = dict.fromkeys(["", *(group for group, _ in seen)])
    decimals = dict.fromkeys(f"{places}f" if places != "0" else "" for _, places in seen)
    for group, places in product(groups, decimals):
        table: Table = {"kind": "money", "format": group + places}
        wholes = [table | {"whole": whole} for whole in ("keep", "dash") if places]
        if group or places:
            yield from _with_grouping([table, *wholes]) if group else [table, *wholes]


def _with_grouping(tables: list[Table]) -> list[Table]:
    return tables + [table | {"group_from": 5} for table in tables]


def _quote_rules(passages: Sequence[Passage]) -> Iterator[Table]:
    def pairs(double: bool) -> list[str]:
        return _introduced(
            passages,
            lambda paragraph: (
                paragraph.text[found.opening] + paragraph.text[found.closing]
                for found in find_quotations(paragraph.text)
                if found.opening is not None
                and found.closing is not None
                and found.double == double
            ),
        )[:2]

    inner = pairs(double=False)[:1]
    for outer, space in product(pairs(double=True), ("none", "keep", "no-break", "narrow")):
        table = {"kind": "quotes", "outer": outer} | ({} if space == "none" else {"space": space})
        yield table
        yield from (table | {"inner": marks} for marks in inner)


def _character_rules(passages: Sequence[Passage]) -> dict[str, list[Table]]:
    """Returns rules for letters replaced in several words, and for signs in several passages."""
    places: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for passage in passages:
        text = passage.before.text
        if all(text.count(each) <= passage.after.count(each) for each in _SPECIAL.findall(text)):
            continue
        for edit in small_edits(text, 0, len(text), passage.after):
            old, new = text[edit.start : edit.end].strip(), edit.text.strip()
            if pair := _replaced_letter(old, new):
                places[pair].add(old)
            elif _SPECIAL.fullmatch(old) and not old.isalpha() and (len(new) == 1 or new.isalpha()):
                is_dash = text[edit.start - 1 : edit.end + 1] == " - "
                if is_dash or old != "-":
                    places[(" - ", f" {new} ") if is_dash else (old, new)].add(text)
    rules = defaultdict(list)
    for (old, new), where in sorted(places.items(), key=lambda item: -len(item[1]))[:_MOST_SIGNS]:
        if len(where) > 1 and new != "*":
            rules[old].append({"find": old, "replace": new})
    return {old: tables[:2] for old, tables in rules.items()}


def _replaced_letter(old: str, new: str) -> tuple[str, str] | None:
    for at, letter in enumerate(old if old.isalpha() and len(old) < 100 else ""):
        for size in (1, 2) if not letter.isascii() and letter.islower() else ():
            if old.replace(letter, new[at : at + size]) == new and len(new) >= at + size:
                return letter, new[at : at + size]
    return None


def _spacing_rules(passages: Sequence[Passage]) -> dict[str, list[Table]]:
    """Returns rules for the space between any number and one unit, currency or abbreviation."""
    gained: Counter[tuple[str, str, str]] = Counter()
    for passage in passages:
        old, new = (Counter(_spacings(text)) for text in (passage.before.text, passage.after))
        respaced = {key[:2] for key in old - new}
        gained.update({key: n for key, n in (new - old).items() if key[:2] in respaced})
    rules = defaultdict(list)
    for (unit, side, gap), count in gained.most_common():
        sign, edge = re.escape(unit), r"\b" if unit.isalpha() else ""
        if count > 1 and side == "after":
            find, replace = rf"(\d)[{SPACES[:2]}]?{sign}{edge}", rf"\1{gap}{unit}"
            rules[unit].append({"kind": "regex", "find": find, "replace": replace})
        elif count > 1:
            find, replace = rf"(?<!\w){sign}[{SPACES[:2]}]?(\d)", rf"{unit}{gap}\1"
            rules[unit].append({"kind": "regex", "find": find, "replace": replace})
    return rules


def _spacings(text: str) -> Iterator[tuple[str, str, str]]:
    yield from ((match[2], "after", match[1]) for match in _UNIT_AFTER.finditer(text))
    yield from ((match[1], "before", match[2]) for match in _UNIT_BEFORE.finditer(text))
