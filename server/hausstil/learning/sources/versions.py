"""Pairs the paragraphs of a document with those of its corrected version."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from hausstil.learning.sources.passages import Pair
from hausstil.text.alignment import aligned, similarity
from hausstil.text.model import Paragraph, Run
from hausstil.text.tokens import Tokens

_BAND = 40
"""How far a paragraph may have drifted from where the lengths of both versions put it."""
_ALIKE = 0.3
_STEPS = ((1, 1), (1, 0), (0, 1), (2, 1), (1, 2))
_BREAK = Run("\n", locked=True)
_COMPARED = 3000


def paired_paragraphs(before: Sequence[Paragraph], after: Sequence[Paragraph]) -> list[Pair]:
    """A paragraph without a partner has an empty one. A split or join shows as a line break."""
    old, new = ([p for p in side if p.text.strip()] for side in (before, after))
    pairs: list[Pair] = []
    for (start, end, first, last), is_same in aligned([p.text for p in old], [p.text for p in new]):
        if is_same:
            pairs += ((paragraph, paragraph.text) for paragraph in old[start:end])
        else:
            pairs += _changed(old[start:end], new[first:last])
    return pairs


def _changed(old: Sequence[Paragraph], new: Sequence[Paragraph]) -> Iterator[Pair]:
    i = j = 0
    for down, right in _best_steps(*([Tokens(p.text).keys for p in side] for side in (old, new))):
        runs = [run for paragraph in old[i : i + down] for run in (_BREAK, *paragraph.runs)]
        yield (
            replace(old[i] if down else new[j], runs=tuple(runs[1:])),
            "\n".join(paragraph.text for paragraph in new[j : j + right]),
        )
        i, j = i + down, j + right


def _best_steps(old: list[list[str]], new: list[list[str]]) -> list[tuple[int, int]]:
    """Returns how many paragraphs each pair takes from either side, to keep the most words."""
    band = _BAND + len(new) // max(len(old), 1)
    best: dict[tuple[int, int], tuple[float, tuple[int, int]]] = {(0, 0): (0, (0, 0))}
    for i in range(len(old) + 1):
        middle = i * len(new) // max(len(old), 1)
        for j in range(max(middle - band, 0), min(middle + band, len(new)) + 1):
            if choices := [
                (best[i - a, j - b][0] + _gain(old[i - a : i], new[j - b : j]), (a, b))
                for a, b in _STEPS
                if (i - a, j - b) in best
            ]:
                best[i, j] = max(choices)
    steps = []
    i, j = len(old), len(new)
    while i or j:
        steps.append(best[i, j][1])
        i, j = i - steps[-1][0], j - steps[-1][1]
    return steps[::-1]


def _gain(old: list[list[str]], new: list[list[str]]) -> float:
    if not old or not new:
        return 0
    before, after = (side[0] + side[1] if len(side) > 1 else side[0] for side in (old, new))
    size = len(before) + len(after)
    alike = similarity(before[:_COMPARED], after[:_COMPARED])
    if len(old) == len(new):
        return max((alike - _ALIKE) * size, 0.1)
    return (alike - _ALIKE) * size - 1
