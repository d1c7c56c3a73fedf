"""Finds the words of a frequency list that look or sound much like a given one."""

import threading
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import islice, takewhile

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import process
from rapidfuzz.distance import OSA

from hausstil.language.facts import facts
from hausstil.language.spelling.cached_tables import Tables, cached_tables
from hausstil.language.spelling.frequencies import common_words, frequencies

_FORMAT = 1
_RAREST = 1.7
_LONGEST = 32
_BREAK = ord("\n")
_UNACCENTED = bytes(ord(unicodedata.normalize("NFD", chr(byte))[0]) for byte in range(256))
_building = threading.Lock()

_Sounds = tuple[tuple[bytes, bytes], ...]


def near_words(code: str, *, rare: bool) -> "NearWords":
    """Returns the index of a language's common words, or of its rare ones."""
    with _building:
        return _index(code, rare)


@cache
def _index(code: str, rare: bool) -> "NearWords":
    sounds = facts("typo_costs").get(code, {}).get("sounds", [])
    if not rare:
        return NearWords(list(common_words(code)), sounds)
    listed = frequencies(code)
    rest = islice(listed, len(common_words(code)), None)
    words = list(takewhile(lambda word: listed[word] >= _RAREST, rest))
    if not words:
        return NearWords(words, sounds)
    name, source = f"near-words-v{_FORMAT}-{code}", (len(words), words[::1000], sounds)
    tables = cached_tables(name, source, lambda: NearWords(words, sounds).tables)
    return NearWords(words, sounds, tables)


class NearWords:
    """Compares skeletons: words without accents and doubled letters, with one spelling a sound.

    Two bit sets for each skeleton, of its letters and of its pairs of letters, rule out nearly all
    of the list before any distance is worked out.
    """

    def __init__(
        self, words: Sequence[str], sounds: Sequence[Sequence[str]], tables: Tables | None = None
    ) -> None:
        self._words = words or [""]
        self._sounds = tuple((spelling.encode(), sound.encode()) for spelling, sound in sounds)
        self.tables = tables or self._build()
        self._first_of_length: list[int] = self.tables["first_of_length"].tolist()

    def near(self, word: str, reach: int) -> list[tuple[str, int]]:
        """Returns the words whose skeleton is at most `reach` edits away, with that number."""
        (key, own_pairs, own_letters), tables = _signature(word[:200], self._sounds), self.tables
        low = self._first_of_length[max(len(key) - reach, 1)]
        high = self._first_of_length[len(key) + reach + 1]
        pairs = tables["pairs"][low:high] ^ own_pairs
        rows = np.flatnonzero(np.bitwise_count(pairs) <= min(4 * reach, 3 * reach + 1)) + low
        letters = tables["letters"][rows] ^ own_letters
        rows = rows[np.bitwise_count(letters) <= reach + 1]
        found = process.extract(
            key, tables["keys"][rows].tolist(), scorer=OSA.distance, score_cutoff=reach, limit=None
        )
        ranks = tables["ranks"][rows].tolist()
        return [(self._words[ranks[row]], distance) for _, distance, row in found]

    def _build(self) -> Tables:
        text = _skeletons("\n".join(self._words), self._sounds)
        starts = np.flatnonzero(text == _BREAK)
        lengths = np.diff(starts) - 1
        order = np.argsort(lengths, kind="stable")
        order = order[lengths[order] <= _LONGEST]
        return {
            "ranks": order.astype(np.uint32),
            "keys": np.array(text.tobytes().split(b"\n")[1:-1], dtype=f"S{_LONGEST}")[order],
            "letters": np.bitwise_or.reduceat(_letter_bits(text), starts[:-1])[order],
            "pairs": np.bitwise_or.reduceat(_pair_bits(text), starts[:-1])[order],
            "first_of_length": np.searchsorted(lengths[order], np.arange(256)),
        }


@lru_cache(maxsize=64)
def _signature(word: str, sounds: _Sounds) -> tuple[bytes, np.uint64, np.uint32]:
    """Returns the word's skeleton and its two bit sets."""
    text = _skeletons(word, sounds)
    pairs, letters = _pair_bits(text), _letter_bits(text)
    return text.tobytes()[1:-1], np.bitwise_or.reduce(pairs), np.bitwise_or.reduce(letters)


def _skeletons(lines: str, sounds: _Sounds) -> NDArray[np.uint8]:
    """Returns the skeleton of each line, with a line break before, between and after them."""
    data = f"\n{lines}\n".encode("latin-1", "replace").translate(_UNACCENTED)
    for spelling, sound in sounds:
        data = data.replace(spelling, sound)
    text = np.frombuffer(data, np.uint8)
    keep = text == _BREAK
    keep[1:] |= text[1:] != text[:-1]
    kept: NDArray[np.uint8] = text[keep]
    return kept


def _letter_bits(text: NDArray[np.uint8]) -> NDArray[np.uint32]:
    bits: NDArray[np.uint32] = np.left_shift(text != _BREAK, text & 31, dtype=np.uint32)
    return bits


def _pair_bits(text: NDArray[np.uint8]) -> NDArray[np.uint64]:
    """Returns one bit for each two neighbours, the same in either order."""
    mixed = text * text * np.uint8(5) + text * np.uint8(12) + (text >> 1)
    places = (mixed[:-1] + mixed[1:]) & 63
    bits: NDArray[np.uint64] = np.left_shift(1, places, dtype=np.uint64, casting="unsafe")
    return bits
