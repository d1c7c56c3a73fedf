"""Every word of a corpus by its position, so that counting a phrase is a look-up."""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import repeat
from math import prod
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hausstil.learning.cross_validation import FOLDS
from hausstil.learning.phrases.words import Words
from hausstil.text.tokens import plain

TIGHT, SPACE, OTHER_SPACE, BREAK = range(4)
EDGE = 0
"""The id of what stands between two passages."""
_MARGIN = 8
_ANY_SPACE = bytes.maketrans(bytes([OTHER_SPACE]), bytes([SPACE]))
_GAPS = {"": TIGHT, " ": SPACE}


class Window(NamedTuple):
    """Words in a row, and what must stand around them."""

    ids: tuple[int, ...]
    gaps: bytes
    """Between the words."""
    left: str = ""
    """`<start>`, `<number>` or nothing."""
    right: str = ""
    exact_gaps: bool = False


class Vocabulary(dict[str, int]):
    """Gives each form an id."""

    def __init__(self) -> None:
        super().__init__({"": EDGE})
        self.forms = [""]

    def __missing__(self, form: str) -> int:
        self[form] = len(self.forms)
        self.forms.append(form)
        return self[form]


def gap_kind(gap: str) -> int:
    if gap in _GAPS:
        return _GAPS[gap]
    spaces = plain(gap)
    return BREAK if spaces.strip(" ") else OTHER_SPACE if spaces else TIGHT


class WordIndex:
    """Add all passages before the first look-up."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.ids = array("i", [EDGE] * _MARGIN)
        self.gaps = bytearray(_MARGIN)
        self.opens = bytearray(_MARGIN)
        self.folds = bytearray(_MARGIN)
        self.starts = array("q")
        """The position of each passage's first word."""

    def add(self, words: Words, fold: int) -> int:
        """Returns the position of the first word."""
        start, size = len(self.ids), len(words.forms) + 1
        self.starts.append(start)
        self.ids.extend(map(self.vocabulary.__getitem__, words.forms))
        self.ids.append(EDGE)
        self.gaps.extend(map(gap_kind, words.gaps))
        self.opens.extend(bytes(size))
        self.folds.extend(repeat(fold, size))
        for opener in words.openers:
            self.opens[start + opener] = True
        return start

    def form(self, position: int) -> str:
        return self.vocabulary.forms[self.ids[position]]

    def text(self, start: int, end: int) -> str:
        """Returns these words, with one plain space wherever there is any."""
        return "".join(
            " " * (p > start and self.gaps[p] > TIGHT) + self.form(p) for p in range(start, end)
        )

    def count(self, id: int) -> int:
        bounds = self._sorted[1]
        return bounds[id + 1] - bounds[id]

    def by_chance(self, ids: Sequence[int]) -> float:
        """Returns how often these words would stand in a row if the corpus were shuffled."""
        return len(self.ids) * prod(self.count(id) / len(self.ids) for id in ids)

    def find(self, window: Window) -> list[int]:
        """Returns the position of each occurrence's first word, in order."""
        found, size = self.rows(window.ids), len(window.ids)
        if window.gaps:
            table = None if window.exact_gaps else _ANY_SPACE
            wanted = window.gaps.translate(table)
            found = [p for p in found if self.gaps[p + 1 : p + size].translate(table) == wanted]
        if window.left == "<start>":
            found = [p for p in found if self.opens[p]]
        elif window.left:
            found = [p for p in found if self.form(p - 1)[:1].isdigit()]
        if window.right:
            found = [p for p in found if self.form(p + size)[:1].isdigit()]
        return found

    def by_fold(self, positions: Iterable[int]) -> tuple[int, ...]:
        folds = bytes(map(self.folds.__getitem__, positions))
        return tuple(map(folds.count, range(FOLDS)))

    def rows(self, ids: tuple[int, ...]) -> list[int]:
        """Returns where these words stand in a row, however they are spaced."""
        order, bounds = self._sorted
        rarest = min(ids, key=self.count)
        anchor = ids.index(rarest)
        found = order[bounds[rarest] : bounds[rarest + 1]] - anchor
        for offset, id in enumerate(ids):
            if offset != anchor:
                found = found[self._ids.take(found + offset, mode="clip") == id]
        rows: list[int] = found.tolist()
        return rows

    def passage(self, position: int) -> int:
        """Returns the number of the passage that holds the position."""
        return bisect_right(self.starts, position) - 1

    @cached_property
    def _ids(self) -> NDArray[np.intc]:
        return np.frombuffer(self.ids, np.intc)

    @cached_property
    def _sorted(self) -> tuple[NDArray[np.intp], list[int]]:
        counts = np.bincount(self._ids, minlength=len(self.vocabulary))
        return np.argsort(self._ids, kind="stable"), [0, *np.cumsum(counts).tolist()]
