"""Aligns two sequences of characters, words or paragraphs. Every part of Hausstil uses this one.

By default the alignment keeps as many items as it can. With `replacing` it takes the fewest steps,
where putting one item for another is a single step, so that it pairs items that stand in the same
place rather than equal ones far apart.
"""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Indel, LCSseq, Levenshtein

Items = Sequence[Hashable]


class Block(NamedTuple):
    """Old items `start` to `end` became new items `first` to `last`. The ends are exclusive."""

    start: int
    end: int
    first: int
    last: int

    def through(self, later: "Block") -> "Block":
        return Block(self.start, later.end, self.first, later.last)

    def pairs(self) -> Iterator[tuple[int, int]]:
        """Yields the old and the new index of each item, as far as both sides reach."""
        return zip(range(self.start, self.end), range(self.first, self.last), strict=False)


def aligned(old: Items, new: Items, *, replacing: bool = False) -> Iterator[tuple[Block, bool]]:
    """Yields blocks that cover both sequences in order, each with whether it stayed the same."""
    # The hint makes long sequences that differ little take linear time.
    steps = Levenshtein.editops(old, new, score_hint=1) if replacing else LCSseq.editops(old, new)
    start = first = 0
    for same in steps.as_matching_blocks():
        if (start, first) != (same.a, same.b):
            yield Block(start, same.a, first, same.b), False
        start, first = same.a + same.size, same.b + same.size
        if same.size:
            yield Block(same.a, start, same.b, first), True


def kept(old: Items, new: Items, *, replacing: bool = False) -> list[Block]:
    """Returns the blocks that stayed the same."""
    return [block for block, is_same in aligned(old, new, replacing=replacing) if is_same]


def changed(old: Items, new: Items, *, replacing: bool = False) -> list[Block]:
    """Returns the blocks that differ."""
    return [block for block, is_same in aligned(old, new, replacing=replacing) if not is_same]


def single_steps(old: Items, new: Items) -> Iterator[Block]:
    """Yields the fewest steps from `old` to `new`. Each adds, removes or replaces one item."""
    for step in Levenshtein.editops(old, new):
        i, j = step.src_pos, step.dest_pos
        yield Block(i, i + (step.tag != "insert"), j, j + (step.tag != "delete"))


def distance(old: Items, new: Items) -> int:
    """Returns the number of `single_steps`."""
    return Levenshtein.distance(old, new)


def similarity(old: Items, new: Items) -> float:
    """Returns the share of the items on both sides that can be kept, from 0 to 1."""
    return Indel.normalized_similarity(old, new)
