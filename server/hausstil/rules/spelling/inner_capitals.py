"""Unknown words with capitals inside: two words that ran together, a held shift key, or a brand."""

import re
from itertools import product

from hausstil.language.detection import function_words
from hausstil.language.spelling.frequencies import COMMON
from hausstil.language.spelling.speller import Speller
from hausstil.rules.spelling.usage import Usage
from hausstil.rules.spelling.words import Shape, Word, shape_of

_PART = re.compile(r"[A-ZÀ-Þ]?[^A-ZÀ-Þ]+|[A-ZÀ-Þ]+(?![^A-ZÀ-Þ])")
_MOST_PARTS = 5
_KNOWN_BRAND = 1.8


def regrouped(word: Word, usage: Usage) -> list[str]:
    """Returns the parts and their joins, the likeliest first, or none for a brand or term."""
    known, text = word.speller, word.text
    parts = _PART.findall(text)
    whole = text[0] + text[1:].lower()
    if usage.spread(text) > 1 and not known.accepts(whole) and not _has_filler(parts, known):
        return []
    runs_on = _has_filler(parts, known) and not usage.is_among_identifiers(word)
    if usage.has_identifiers and not runs_on and not known.dictionary.lists(whole):
        return []
    if len(parts) == 2 and len(parts[0]) == 1 and parts[0].isupper():
        is_common = len(text) > 2 and known.frequency(text) >= COMMON
        return [whole] if is_common and known.accepts(whole) else []
    if len(parts) > 2 and parts[0].islower() and not _has_filler(parts, known):
        return []  # A name from a program: missingGenderCount.
    if len(parts) > _MOST_PARTS or any(len(part) > 1 and part.isupper() for part in parts):
        return []
    if not all(_is_word(part, known) for part in parts):
        slipped = shape_of(text) is Shape.ONE_UPPER and len(parts[0]) > 1 and len(parts[1]) > 1
        return [whole] if slipped and known.accepts(whole) else []
    if known.frequency(text) >= _KNOWN_BRAND and not known.accepts(whole):
        return []
    if known.accepts(whole) and not known.frequency(whole) and usage.count(text) > 1:
        return []
    if shape_of(text) is Shape.MULTI_CAPS and word.in_hyphenated() and not known.accepts(whole):
        return []
    groupings = [words for words in _groupings(parts) if all(map(known.accepts, words))]
    if shape_of(text) is Shape.MULTI_CAPS or known.frequency(whole) >= COMMON:
        groupings.sort(key=len)
    return [" ".join(words) for words in groupings]


def _has_filler(parts: list[str], known: Speller) -> bool:
    return parts[0].islower() and parts[0] in function_words().get(known.code, ())


def _is_word(part: str, known: Speller) -> bool:
    if len(part) <= 2:
        return part.casefold() in function_words().get(known.code, ())
    if known.compounds and known.dictionary.begins_compounds(part):
        return True
    return known.accepts(part)


def _groupings(parts: list[str]) -> list[list[str]]:
    """Returns every way to join neighbouring parts, starting with none."""
    found = []
    for joins in product((False, True), repeat=len(parts) - 1):
        words = parts[:1]
        for part, join in zip(parts[1:], joins, strict=True):
            words = [*words[:-1], words[-1] + part.lower()] if join else [*words, part]
        found.append(words)
    return found
