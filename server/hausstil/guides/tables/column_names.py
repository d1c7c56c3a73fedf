"""Tells from its words what a header cell says about its column."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from hausstil.language.facts import facts
from hausstil.text.tokens import key_of

SIDES = ("find", "replace")
_LONGEST = 60
_AFTERTHOUGHT = re.compile(r"(?<=\S)\s*\(.*", re.DOTALL)
_WORD = re.compile(r"[^\W\d_]+(?:'t\b|'ts\b)?|[✓✔✅✗✘❌]")


class ColumnName(NamedTuple):
    role: str = ""
    """`find`, `replace`, `explain`, `styles`, `except`, `other`, `term`, or empty if unknown.

    A `term` column holds entries, and its name does not say of which side.
    """
    is_distinct: bool = False
    """The cell has words that are common in headers and rare as entries."""


@lru_cache(maxsize=4096)
def column_name(cell: str) -> ColumnName:
    """Returns the role that a cell would give its column if it stood in a header."""
    words = _WORD.findall(key_of(_AFTERTHOUGHT.sub("", cell[: _LONGEST + 1])))
    if not words or len(" ".join(words)) >= _LONGEST:
        return ColumnName("other" if cell == "#" else "")
    kinds = [_kind(word) for word in words]
    is_distinct = not {"wrong", "right", "noun"}.isdisjoint(kinds)
    for role, pattern in _patterns("names").items():
        if pattern.fullmatch(" ".join(words)):
            return ColumnName(role, is_distinct or len(words) > 1)
    if "" in kinds:
        return ColumnName("", is_distinct)
    is_wrong, is_negated = not {"wrong", "wrong_or_entry"}.isdisjoint(kinds), "negation" in kinds
    if is_wrong and is_negated:
        return ColumnName()  # “not bad” is an entry.
    if is_wrong or is_negated:
        return ColumnName("find", is_distinct or len(words) > 1)
    if {"right", "right_or_entry"}.intersection(kinds):
        return ColumnName("replace", is_distinct or len(words) > 1)
    return ColumnName("term" if "noun" in kinds else "", is_distinct)


def is_one_phrase(first: str, second: str) -> bool:
    """Returns whether two cells together name both sides, as “Replace | With” does."""
    words = (key_of(cell[:_LONGEST]).strip(" :….") for cell in (first, second))
    return bool(_patterns("phrases")["over_both"].fullmatch("/".join(words)))


def names_spelling(cell: str) -> bool:
    """Returns whether a cell is a word such as “Spelling”, which heads the form to write."""
    return bool(_patterns("phrases")["spelling"].fullmatch(key_of(cell[:_LONGEST]).rstrip(": ")))


def name_two_regions(first: str, second: str) -> bool:
    """Returns whether two cells name different regions, as “US | UK” does and “US | USA” not."""
    keys = [key_of(cell[:_LONGEST]).replace("_", "-") for cell in (first, second)]
    regions = {name for name, own in _patterns("regions").items() if any(map(own.fullmatch, keys))}
    return len(regions) == len(keys)


def is_label(cell: str) -> bool:
    """Returns whether a cell names a fact about the list, such as its author or version."""
    return bool(_patterns("cover")["label"].fullmatch(key_of(cell[:_LONGEST]).rstrip(": ")))


def _kind(word: str) -> str:
    """A German compound, such as `Originalfassung`, counts as its first part."""
    patterns = _patterns("words")
    for form in (word, _patterns("compounds")["ending"].sub("", word)):
        for kind, pattern in patterns.items():
            if pattern.fullmatch(form):
                return kind if form == word else kind.removesuffix("_or_entry")
    return ""


@cache
def _patterns(table: str) -> dict[str, re.Pattern[str]]:
    listed = facts("term_lists")[table]
    return {
        name: re.compile("|".join(items.split()).replace("_", " "))
        for name, items in listed.items()
    }
