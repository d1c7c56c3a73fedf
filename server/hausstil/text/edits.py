"""The smallest whole-word edits that turn one wording into another."""

from collections.abc import Iterator, Sequence

from hausstil.text.alignment import kept
from hausstil.text.model import Edit
from hausstil.text.tokens import units


def small_edits(text: str, start: int, end: int, replacement: str) -> tuple[Edit, ...]:
    """Returns edits that put `replacement` in the span's place. No two of them touch."""
    original = text[start:end]
    if original.isalpha() and replacement.isalpha() and original != replacement:
        return (Edit(start, end, replacement),)
    old, new = units(original), units(replacement)
    edits: list[Edit] = []
    position = start
    for before, after in _aligned(old, new):
        if before != after:
            edit = Edit(position, position + len(before), after)
            if edits and edits[-1].end == position:
                last = edits.pop()
                edit = Edit(last.start, edit.end, last.text + after)
            edits.append(edit)
        position += len(before)
    return tuple(edits)


def _aligned(old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Aligns on words and marks first, or the many spaces would outvote them."""
    old_at = [i for i, unit in enumerate(old) if not unit.isspace()]
    new_at = [j for j, unit in enumerate(new) if not unit.isspace()]
    old_done = new_done = 0
    for block in kept([old[i] for i in old_at], [new[j] for j in new_at]):
        for a, b in block.pairs():
            i, j = old_at[a], new_at[b]
            yield from _between(old[old_done:i], new[new_done:j])
            yield old[i], new[j]
            old_done, new_done = i + 1, j + 1
    yield from _between(old[old_done:], new[new_done:])


def _between(old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Pairs stretches that share no word, keeping the spaces that both have in the same place."""
    if len(old) == len(new):
        yield from zip(old, new, strict=True)
        return
    shorter = min(len(old), len(new))
    head = next((i for i in range(shorter) if old[i] != new[i]), shorter)
    tail = next((i for i in range(shorter - head) if old[~i] != new[~i]), shorter - head)
    yield from zip(old[:head], new[:head], strict=True)
    yield "".join(old[head : len(old) - tail]), "".join(new[head : len(new) - tail])
    yield from zip(old[len(old) - tail :], new[len(new) - tail :], strict=True)
