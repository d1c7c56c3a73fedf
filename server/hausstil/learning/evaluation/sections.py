"""Cuts a very long passage into sections, since judging a suggestion reads its whole passage."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from hausstil.learning.corpus import Passage
from hausstil.text.alignment import kept
from hausstil.text.model import Edit, Paragraph, Suggestion
from hausstil.text.tokens import units

Placed = tuple[Suggestion, Sequence[Edit]]
"""A suggestion, and the edits of its first choice with offsets in the section."""

LONGEST_WHOLE = 5000
"""Characters. An ordinary paragraph is shorter, and is judged whole."""
_SHORTEST_SECTION = 500
_LONGEST_SECTION = 2000
"""From here on, any unchanged place will do for a cut."""
_MARGIN = 6
"""Unchanged words, marks and spaces on each side of a cut, so that no correction lies across it."""


def sections(
    passage: Passage, suggestions: Sequence[Suggestion]
) -> Iterator[tuple[Passage, list[Placed]]]:
    """Yields the sections in order. Each suggestion must have a replacement, and is in one."""
    before, after = passage.before.text, passage.after
    if max(len(before), len(after)) <= LONGEST_WHOLE:
        yield passage, [(s, s.replacements[0].edits) for s in suggestions]
        return
    cuts = [(0, 0), *_cuts(before, after, suggestions)]
    starts = [start for start, _ in cuts]
    placed: list[list[Placed]] = [[] for _ in cuts]
    for suggestion in suggestions:
        number = bisect_right(starts, suggestion.start) - 1
        edits, shift = suggestion.replacements[0].edits, starts[number]
        shifted = [Edit(edit.start - shift, edit.end - shift, edit.text) for edit in edits]
        placed[number].append((suggestion, shifted))
    spans = pairwise([*cuts, (len(before), len(after))])
    for ((old_start, new_start), (old_end, new_end)), own in zip(spans, placed, strict=True):
        yield Passage(Paragraph.of(before[old_start:old_end]), after[new_start:new_end]), own


def _cuts(before: str, after: str, suggestions: Sequence[Suggestion]) -> Iterator[tuple[int, int]]:
    """Yields offsets in both texts that lie on a shortest way between them, in no suggestion."""
    taken = {offset for s in suggestions for offset in range(s.start, s.end + 1)}
    old, new = units(before), units(after)
    old_at, new_at = ([0, *accumulate(map(len, side))] for side in (old, new))
    last = 0
    for same in kept(old, new, replacing=True):
        for index, new_index in same.pairs():
            is_quiet = same.start + _MARGIN <= index < same.end - _MARGIN and old[index].isspace()
            shortest = _SHORTEST_SECTION if is_quiet else _LONGEST_SECTION
            if old_at[index] - last >= shortest and old_at[index] not in taken:
                last = old_at[index]
                yield last, new_at[new_index]
