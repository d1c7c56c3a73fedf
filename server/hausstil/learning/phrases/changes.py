"""Which words of a passage the proofreader changed, and into what."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from hausstil.text.alignment import Block, changed, similarity
from hausstil.text.tokens import is_word

MOST_WORDS = 4
_LONGEST_BLOCK = 8
_ALIKE = 0.6


def changes(old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[Block, Block | None]]:
    """Yields each change that could be a rule, with the larger one that it is a part of."""
    blocks = changed(old, new)
    moves: set[Block] = set()
    for block, later in pairwise(blocks):
        both = block.through(later)
        if _is_short(both) and _sorted(old[both.start : both.end]) == _sorted(
            new[both.first : both.last]
        ):
            moves |= {block, later}
            yield both, None
    for block in blocks:
        if block not in moves and _is_short(block):
            yield block, None
        if block not in moves and len(parts := list(_parts(old, new, block))) > 1:
            yield from ((p, block if _is_short(block) else None) for p in parts if _is_short(p))


def _is_short(change: Block) -> bool:
    return change.end - change.start <= MOST_WORDS and change.last - change.first <= MOST_WORDS + 2


def _sorted(words: Sequence[str]) -> list[str]:
    return sorted(map(str.lower, words))


def _parts(old: Sequence[str], new: Sequence[str], block: Block) -> Iterator[Block]:
    """Yields the corrections in a block that may each stand alone."""
    start, end, first, last = block
    was, now = old[start:end], new[first:last]
    if not was and not now:
        return
    if not 1 < max(len(was), len(now)) <= _LONGEST_BLOCK or _letters(was) == _letters(now) != "":
        yield from _without_edge_marks(old, new, block)
        return
    alike, i, j = max(
        (
            (similarity(old[i].lower(), new[j].lower()), i, j)
            for i in range(start, end)
            for j in range(first, last)
        ),
        default=(0, 0, 0),
    )
    if alike >= _ALIKE:
        yield from _parts(old, new, Block(start, i, first, j))
        yield Block(i, i + 1, j, j + 1)
        yield from _parts(old, new, Block(i + 1, end, j + 1, last))
    elif len(was) == len(now) and list(map(is_word, was)) == list(map(is_word, now)):
        yield from (
            Block(start + n, start + n + 1, first + n, first + n + 1) for n in range(len(was))
        )
    else:
        yield from _without_edge_marks(old, new, block)


def _without_edge_marks(old: Sequence[str], new: Sequence[str], block: Block) -> list[Block]:
    """Splits off a mark that is added or removed before the changed words."""
    start, end, first, last = block
    gone = int(start < end and not is_word(old[start]))
    come = int(first < last and not is_word(new[first]))
    rest = Block(start + gone, end, first + come, last)
    if not (gone or come) or not any(map(is_word, (*old[start:end], *new[first:last]))):
        return [block]
    if rest.start < end and rest.first < last:
        return [Block(start, rest.start, first, rest.first), rest]
    return [block]


def _letters(words: Sequence[str]) -> str:
    return "".join(filter(str.isalnum, "".join(words))).lower()
