"""A language's whole frequency list in alphabetical order, down to its rarest words."""

import threading
from functools import cache

import numpy as np

from hausstil.language.spelling.cached_tables import Tables, cached_tables
from hausstil.language.spelling.frequencies import band_frequency, bands, list_file

_FORMAT = 1
_LONGEST = 24
"""Longer words are cut off here, so that they count as one."""
_building = threading.Lock()


def word_index(code: str) -> "WordIndex":
    with _building:
        return _index(code)


@cache
def _index(code: str) -> "WordIndex":
    file = list_file("large", code)
    if not file:
        return WordIndex(_sorted_tables(code))
    name = f"word-index-v{_FORMAT}-{code}"
    return WordIndex(cached_tables(name, file.stat().st_size, lambda: _sorted_tables(code)))


class WordIndex:
    """It takes a fifth of the memory of a dictionary, and finds words by their beginning."""

    def __init__(self, tables: Tables) -> None:
        self._words, self._bands = tables["words"], tables["bands"]

    def frequency(self, key: str) -> float:
        """Returns the frequency of a case-folded word, and 0 for one that is not listed."""
        packed = _packed(key)
        row = self._words.searchsorted(packed[:_LONGEST])
        is_listed = row < len(self._words) and self._words[row] == packed
        return band_frequency(int(self._bands[row])) if is_listed else 0.0

    def continuations(self, start: str) -> list[str]:
        """Returns what follows `start` in each word that begins with it."""
        packed = _packed(start)[: _LONGEST - 1]
        low, high = self._words.searchsorted(packed), self._words.searchsorted(packed + b"\xff")
        lines = b"\n" + b"\n".join(self._words[low:high].tolist())
        return lines.decode("latin-1").split("\n" + packed.decode("latin-1"))[1:]


def _packed(text: str) -> bytes:
    return text.encode("latin-1", "replace")


def _sorted_tables(code: str) -> Tables:
    by_band = [
        np.array(_packed("\n".join(words)).splitlines(), dtype=f"S{_LONGEST}")
        for words in bands("large", code)
    ] or [np.array([], dtype=f"S{_LONGEST}")]
    words = np.concatenate(by_band)
    numbers = np.repeat(np.arange(len(by_band), dtype=np.uint16), list(map(len, by_band)))
    order = np.argsort(words, kind="stable")
    return {"words": words[order], "bands": numbers[order]}
