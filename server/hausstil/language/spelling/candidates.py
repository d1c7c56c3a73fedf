"""Strings that a misspelt word may stand for, beside those that the index of near words finds."""

from collections.abc import Iterator
from functools import lru_cache

from hausstil.language.spelling.frequencies import common_words
from hausstil.language.spelling.speller import SAFE_PART, Speller

LEAST_PER_EDIT = 2.2
"""Hardly any slip costs less, but for those of accents and doubled letters."""
_RARE_HEAD = 2.0
_DOUBLED = frozenset("bcdfglmnprstz")


def single_edits(word: str, letters: str) -> Iterator[str]:
    """Yields the word with one letter dropped, swapped, added or replaced."""
    for at in range(len(word) + 1):
        left, right, rest = word[:at], word[at:], word[at + 1 :]
        yield from (left + rest, left + right[1::-1] + right[2:])
        yield from [left + letter + end for letter in letters for end in (right, rest)]


def smallest_slips(speller: Speller, word: str) -> Iterator[str]:
    """Yields the word with another accent, or with a letter doubled or no longer doubled."""
    accents = speller.typo_costs.accented
    for at, letter in enumerate(word):
        if letter in _DOUBLED:
            yield word[:at] + ("" if word[at - 1 : at] == letter else 2 * letter) + word[at + 1 :]
        for accented in accents.get(letter, ""):
            yield word[:at] + accented + word[at + 1 :]


def likely_slips(speller: Speller, word: str, affordable: float) -> Iterator[str]:
    """Undoes each likely slip, to reach the rare forms that the frequency list lacks."""
    yield from smallest_slips(speller, word)
    for at in range(len(word) if affordable > LEAST_PER_EDIT else 0):
        yield word[:at] + word[at : at + 2][::-1] + word[at + 2 :]
        if affordable > LEAST_PER_EDIT + 1:
            yield word[:at] + word[at + 1 :]
    for typed, meant, cost in speller.typo_costs.confusions:
        if cost <= min(affordable, LEAST_PER_EDIT) and typed and typed in word + "$":
            left, _, right = (word + "$").rpartition(typed)
            yield (left + meant + right).rstrip("$")


@lru_cache(maxsize=1 << 17)
def is_certain(speller: Speller, word: str) -> bool:
    """Whether an accepted word needs no closer look. A rare compound may hide a typo.

    It may if it has a short part or a rare head, or is the smallest slip from a common word.
    """
    words, key, common = speller.dictionary, word.casefold(), common_words(speller.code)
    if words.lists(word) or not word.istitle() or key in common or not words.has_compound_parts:
        return speller.accepts(word)
    head = words.head_of(word, SAFE_PART)
    if not head or ("ß" in word and not speller.writes_sharp_s):
        return word in speller.regional_words
    is_usual = speller.frequencies.get(head.casefold(), 0) >= _RARE_HEAD
    return is_usual and common.keys().isdisjoint(smallest_slips(speller, key))


def mended_compounds(speller: Speller, word: str) -> Iterator[str]:
    """Yields compounds that keep the word's beginning or head, with a near word for the rest."""
    if not (parts := speller.compounds):
        return
    cuts = range(3, len(word) - 3)
    beginnings = [cut for cut, r in parts.beginnings(word[:-4]).items() if cut > 2 and not r.doubts]
    heads = [
        cut
        for cut in cuts
        if speller.frequency(word[cut:]) > 2.5
        and (parts.head(word[cut:], True) or parts.head(word[cut:], False))
    ]
    for cut in beginnings[-3:]:
        yield from (word[:cut] + rest for rest in _likeliest(speller, word[cut:]))
    for cut in heads[:2]:
        yield from (word[:cut] + link + word[cut:] for link in ("s", "n", "en"))
        for start in (0, *[start for start in beginnings if start < cut - 3][-1:]):
            for part in _likeliest(speller, word[start:cut]):
                yield from (word[:start] + part + link + word[cut:] for link in ("", "s"))


def _likeliest(speller: Speller, part: str) -> list[str]:
    near = speller.near(part.casefold(), 1 if len(part) < 8 else 2, rare=False)
    near.sort(key=lambda found: LEAST_PER_EDIT * found[1] - speller.frequency(found[0]))
    return [word for word, _ in near[:4]]
