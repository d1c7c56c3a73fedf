"""The sentences of a paragraph that a model should read."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from hausstil.language.model.proposals import Sentence
from hausstil.language.model.words import word_starts
from hausstil.language.spelling.speller import Speller, Spellers
from hausstil.text.model import Paragraph
from hausstil.text.tokens import Span, plain

_LINE_BREAKS = frozenset("\t\n\r\v\f\u2028\u2029")
_LEAST_SHARE_KNOWN = 0.5
"""A sentence with fewer known words among those in lower case is foreign, or is no prose."""


@dataclass(frozen=True)
class Passage:
    """A sentence, or its part between tabs and line breaks. Places count its words and marks."""

    paragraph: Paragraph
    starts: tuple[int, ...]
    """The index in the paragraph of each word's first token, and last of the token after them."""
    sentence: Sentence
    speller: Speller
    may_begin_in_lower_case: bool

    @property
    def first(self) -> int:
        return self.starts[0]

    def word(self, place: int) -> str:
        """Returns "" beyond the passage."""
        return self.sentence.words[place] if 0 <= place < len(self.sentence.words) else ""

    def span(self, first: int, last: int) -> Span:
        tokens = self.paragraph.tokens
        return tokens.starts[self.starts[first]], tokens.end(self.starts[last + 1] - 1)

    def gap_after(self, place: int) -> Span:
        return self.span(place, place)[1], self.span(place + 1, place + 1)[0]

    def text(self, first: int, last: int) -> str:
        """Returns the words from one place to another, as far as the passage has them."""
        first, last = max(first, 0), min(last, len(self.sentence.words) - 1)
        return self.paragraph.text[slice(*self.span(first, last))] if first <= last else ""


def passages_of(
    paragraph: Paragraph, previous: Paragraph | None, speller: Spellers
) -> Iterator[Passage]:
    """Yields the passages. The first needs a capital only if `previous` ends a sentence."""
    tokens = paragraph.tokens
    follows_sentence = previous is not None and previous.text.rstrip().endswith((".", "!", "?"))
    is_prose = paragraph.place == "body" and not paragraph.list
    for indexes in _stretches(paragraph):
        known = speller(paragraph.language_at(tokens.starts[indexes.start]))
        if known is None:
            continue
        starts = (*word_starts(tokens, indexes, known.language), indexes.stop)
        words = tuple(plain("".join(tokens.texts[at:to])) for at, to in pairwise(starts))
        if _is_prose(words, known):
            spaced = tuple(n == indexes.start or bool(tokens.gap(n)) for n in starts[:-1])
            needs_capital = indexes.start == 0 and follows_sentence and is_prose
            yield Passage(paragraph, starts, Sentence(words, spaced), known, not needs_capital)


def _stretches(paragraph: Paragraph) -> Iterator[range]:
    tokens, has_breaks = paragraph.tokens, not _LINE_BREAKS.isdisjoint(paragraph.text)
    for span in paragraph.sentences:
        indexes = tokens.within(*span)
        start = indexes.start
        for index in indexes[1:] if has_breaks else ():
            if _ends_line(paragraph, index):
                yield range(start, index)
                start = index
        if start < indexes.stop:
            yield range(start, indexes.stop)


def _ends_line(paragraph: Paragraph, index: int) -> bool:
    """Returns whether a tab or break precedes the token, unless a break only wraps the line."""
    gap = paragraph.tokens.gap(index)
    wraps = "\t" not in gap and paragraph.tokens.texts[index].islower()
    return not (_LINE_BREAKS.isdisjoint(gap) or wraps)


def _is_prose(words: tuple[str, ...], speller: Speller) -> bool:
    if sum(word.isalpha() and not word.isupper() for word in words) < 2:
        return False
    small = [word for word in words if word.islower() and word.isalpha() and len(word) > 1]
    known = sum(speller.dictionary.lists(word.replace("ß", "ss")) for word in small)
    known = max(known, sum(map(speller.dictionary.lists, small)))
    return len(small) < 3 or known >= _LEAST_SHARE_KNOWN * len(small)
