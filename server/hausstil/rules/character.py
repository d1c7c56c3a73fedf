"""Entries that match inside words too: one character, or a text with a space at its edge."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator

from hausstil.rules.fitting import doubted, is_among_capitals
from hausstil.rules.protocol import Finding
from hausstil.text.casing import capitalise, is_upper, upper
from hausstil.text.model import Paragraph
from hausstil.text.tokens import APOSTROPHES, HYPHENS, SPACES, plain


def is_character(entry: str) -> bool:
    composed = entry if entry.isascii() else unicodedata.normalize("NFC", entry)
    if len(composed) == 1:
        return not (composed.isascii() and composed.isalnum())
    return entry != entry.strip()


class Characters:
    """All such entries of a guide, found with one pattern. Fill it before the first `find`."""

    def __init__(self) -> None:
        self._rules: defaultdict[str, list[tuple[int, str, tuple[str, ...]]]] = defaultdict(list)
        self._pattern: re.Pattern[str] | None = None

    def add(self, entry: str, position: int, replacements: tuple[str, ...]) -> None:
        for spelling in _spellings(entry, replacements):
            self._rules[spelling].append((position, entry, replacements))

    def find(self, paragraph: Paragraph) -> Iterator[tuple[int, Finding]]:
        if not self._rules:
            return
        if self._pattern is None:
            choices = "|".join(map(re.escape, sorted(self._rules, key=len, reverse=True)))
            self._pattern = re.compile(rf"(?:{choices})(?![\u0300-\u036f])")
        for match in self._pattern.finditer(paragraph.text):
            for position, entry, replacements in self._rules[match[0]]:
                if not any(_is_inside(match, replacement) for replacement in replacements):
                    yield position, _finding(paragraph, match, entry, replacements)


def _spellings(entry: str, replacements: tuple[str, ...]) -> set[str]:
    if any(plain(entry) == plain(replacement) for replacement in replacements):
        return {entry}
    spellings = {entry, "ẞ" if entry == "ß" else entry.upper()}
    for kinds in (APOSTROPHES, SPACES):
        if len(entry) == 1 and entry in kinds:
            spellings |= set(kinds)
    return spellings | {
        unicodedata.normalize(form, s) for s in spellings for form in ("NFC", "NFD")
    }


def _is_inside(match: re.Match[str], replacement: str) -> bool:
    """Returns whether the text around the match already is the replacement."""
    offsets = (i for i in range(len(replacement)) if replacement.startswith(match[0], i))
    return any(
        offset <= match.start() and match.string.startswith(replacement, match.start() - offset)
        for offset in offsets
    )


def _finding(
    paragraph: Paragraph, match: re.Match[str], entry: str, replacements: tuple[str, ...]
) -> Finding:
    text, (start, end), found = paragraph.text, match.span(), match[0]
    before, after = text[max(start - 1, 0) : start], text[end : end + 1]
    if found[0].isalpha():
        rest = text[max(start - 2, 0) : start].rpartition(" ")[2] + after
        if entry.islower() and is_upper(rest) and (len(rest.strip(" .")) > 1 or found.isupper()):
            replacements = tuple(map(str.upper, replacements))
        elif found.isupper() and entry.islower():
            replacements = tuple(map(capitalise, replacements))
        return Finding(start, end, replacements)
    if replacements == ("",) and before == after == " ":
        return Finding(start - 1, end, replacements)
    if not any(character.isalpha() for replacement in replacements for character in replacement):
        return Finding(start, end, replacements)
    if is_among_capitals(paragraph, start, end):
        replacements = tuple(map(upper, replacements))
    left, right = (" " if touching.isalnum() else "" for touching in (before, after))
    finding = Finding(start, end, tuple(_spaced(left, word, right) for word in replacements))
    if (
        found in (before, after)
        or (after and after in HYPHENS)
        or (found == "%" and after.isalpha())
    ):
        return doubted(finding, paragraph, "note.in_expression")
    return finding


def _spaced(left: str, word: str, right: str) -> str:
    return f"{left * (not word[:1].isspace())}{word}{right * (not word[-1:].isspace())}"
