"""Whether the words that a context requires or forbids stand near a match."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from hausstil.language.tagging import tagger
from hausstil.matching.features import Sentence
from hausstil.matching.notation import Condition, read_item
from hausstil.rules.model import Context
from hausstil.text.model import Paragraph
from hausstil.text.tokens import is_word
from hausstil.text.wildcards import WILD

_FARTHEST = 200
"""The most tokens on each side that a context reads, even if its sentence is longer."""

_Item = tuple[tuple[Condition, ...], int]
"""An item's conditions, and the place in it of the token that is nearest to the match."""


def conditions_of(context: Context) -> Iterator[Condition]:
    return (each for item in context.any + context.none for each in read_item(item)[0])


@lru_cache(maxsize=4096)
def needs_tags(context: Context) -> bool:
    return any(condition.needs_tags for condition in conditions_of(context))


def context_holds(context: Context, step: int, paragraph: Paragraph, start: int, end: int) -> bool:
    """Returns whether the context holds on the span's left (`step` -1) or right (`step` 1)."""
    required, forbidden, is_tagged = _compiled(context, step)
    if is_tagged and not tagger.can_tag(paragraph.language):
        return False
    tokens = paragraph.tokens
    touched = tokens.within(start, end)
    nearest = touched.start - 1 if step < 0 else touched.stop
    positions = list(_reach(tokens.texts, nearest, step, context.within))

    def found(items: _Items) -> bool:
        """Splits sentences, and then tags one, only where the words alone leave it open."""
        if not (candidates := items.candidates(tokens.keys, positions)):
            return False
        offset = start if step < 0 else max(end - 1, start)
        indexes = _sentence_around(paragraph, offset, nearest)
        sentence = Sentence(
            tokens.texts[indexes.start : indexes.stop], paragraph.language_at(offset)
        )
        if is_tagged:
            candidates.sort(key=lambda pair: any(each.needs_tags for each in pair[0][0]))
        return any(
            all(each.holds(sentence, at - indexes.start - place) for each in conditions)
            for (conditions, place), at in candidates
            if at in indexes or at - step in indexes
        )

    return (not context.any or found(required)) and not (context.none and found(forbidden))


class _Items:
    """A context's items on one side, by the word of each that would stand nearest to the match."""

    def __init__(self, items: tuple[str, ...], step: int) -> None:
        self._by_word: dict[str, list[_Item]] = {}
        self._others: list[_Item] = []
        for conditions, length in map(read_item, items):
            place = 0 if step > 0 else length - 1
            words = next(filter(None, (_words(c) for c in conditions if c.place == place)), ())
            for word in words:
                self._by_word.setdefault(word, []).append((conditions, place))
            if length and not words:
                self._others.append((conditions, place))

    def candidates(self, keys: Sequence[str], positions: Sequence[int]) -> list[tuple[_Item, int]]:
        """Returns each item that is worth a try, with the position of its nearest token."""
        inside = (position for position in positions if 0 <= position < len(keys))
        found = [(item, at) for at in inside for item in self._by_word.get(keys[at], ())]
        return found + [(item, at) for item in self._others for at in positions]


def _words(condition: Condition) -> Sequence[str]:
    """Returns the words that the condition allows, if it allows nothing else."""
    words = [value for name, value in condition.atoms if name == "word" and WILD not in value]
    return words if len(words) == len(condition.atoms) and not condition.negated else ()


@lru_cache(maxsize=1 << 14)
def _compiled(context: Context, step: int) -> tuple[_Items, _Items, bool]:
    return _Items(context.any, step), _Items(context.none, step), needs_tags(context)


def _sentence_around(paragraph: Paragraph, offset: int, nearest: int) -> range:
    indexes = paragraph.tokens.within(*paragraph.sentence_at(offset))
    if len(indexes) <= _FARTHEST:
        return indexes
    # Whole pieces, so that the tagger's results for them can be used again.
    piece = (nearest - indexes.start) // _FARTHEST
    return indexes[max(piece - 2, 0) * _FARTHEST : (piece + 3) * _FARTHEST]


def _reach(texts: Sequence[str], position: int, step: int, within: int | None) -> Iterator[int]:
    """Yields the token positions in reach, which may include one past the paragraph's edge."""
    words = 0
    for _ in range(_FARTHEST):
        yield position
        if not 0 <= position < len(texts):
            return
        words += is_word(texts[position])
        if within is not None and words >= within:
            return
        position += step
