"""A paragraph's words, with hyphenated compounds in one piece, and what stands around each."""

import re
from array import array
from collections.abc import Iterator, Set
from dataclasses import dataclass
from itertools import accumulate
from operator import add

from hausstil.language.conventions import conventions
from hausstil.rules.consistency.parts import Part, is_own_wording, listed, once, remembered
from hausstil.text.model import Paragraph
from hausstil.text.tokens import APOSTROPHES, HYPHENATED, SPACES, Span, plain

_WITHIN_SENTENCE = re.compile(rf",?[{SPACES}]+|[{APOSTROPHES}] ?")
_UNEVEN = re.compile("[\u00ad\u02bc\u0300-\U0010ffff]")
_ONE_SPACE = frozenset(SPACES)


@dataclass(frozen=True, slots=True, eq=False)
class Words:
    """An index may lie outside the paragraph; there is no word then."""

    text: str
    typed: tuple[str, ...]
    """With composed accents, one kind of hyphen and no soft ones."""
    keys: tuple[str, ...]
    """The same in lower case and without hyphens."""
    pairs: tuple[str, ...]
    """Each key joined to the next."""
    edges: "array[int]"
    """The start and the end of each."""

    def span(self, first: int, count: int = 1) -> Span:
        return self.edges[2 * first], self.edges[2 * (first + count) - 1]

    def gap(self, index: int) -> str:
        """Returns what stands between a word and the one before it."""
        if not 0 < index < len(self.typed):
            return "\n"
        return self.text[self.edges[2 * index - 1] : self.edges[2 * index]]

    def before(self, index: int) -> str:
        """Returns the word before, if only a space or an apostrophe lies between."""
        gap = self.gap(index)
        return self.typed[index - 1] if gap in _ONE_SPACE or gap in ("'", "’", "' ") else ""

    def after(self, index: int) -> str:
        """Returns the word after, if only a space lies between."""
        return self.typed[index + 1] if self.gap(index + 1) in _ONE_SPACE else ""

    def is_within_sentence(self, index: int) -> bool:
        """Returns whether nothing before the word could call for a capital."""
        after_number = index < 4 and self.typed[index - 1][-1].isdigit()
        return not after_number and _WITHIN_SENTENCE.fullmatch(self.gap(index)) is not None

    def is_name(self, index: int, code: str, count: int = 1) -> bool:
        """Returns whether a capital, or in German a title, shows these words to be a name."""
        if not self.typed[index][0].isupper():
            return False
        if index and self.keys[index - 1] in listed("titles", code) and len(self.gap(index)) < 3:
            return True
        if not conventions(code).capital_marks_name:
            return False
        return self.is_within_sentence(index) or self.after(index + count - 1).istitle()


@remembered
def words_of(paragraph: Paragraph) -> Words:
    pieces = HYPHENATED.split(paragraph.text)
    typed = tuple(pieces[1::2])
    joined = " ".join(typed)
    if _UNEVEN.search(joined):
        typed = tuple(map(plain, typed))
        joined = " ".join(typed)
    keys = tuple(joined.lower().replace("-", "").split(" ")) if typed else ()
    edges = array("I", accumulate(map(len, pieces[:-1])))
    return Words(paragraph.text, typed, keys, tuple(map(add, keys, keys[1:])), edges)


@once
def worded(part: Part) -> list[tuple[Paragraph, Words]]:
    """Returns each paragraph with its words."""
    return [(paragraph, words_of(paragraph)) for paragraph in part.paragraphs]


@once
def vocabulary(part: Part) -> frozenset[str]:
    """Returns every word as it is typed."""
    return frozenset[str]().union(*(words.typed for _, words in worded(part)))


def wanted_vocabulary(part: Part) -> frozenset[str]:
    """Returns the words of the paragraphs to report on."""
    if part.is_all_wanted:
        return vocabulary(part)
    return frozenset[str]().union(*(words_of(paragraph).typed for paragraph in part.wanted))


def occurrences(part: Part, wanted: Set[str]) -> Iterator[tuple[Paragraph, Words, int]]:
    """Returns where these typed words stand in the author's own prose."""
    for paragraph, words in worded(part) if wanted else ():
        if not wanted.isdisjoint(words.typed):
            for index in [i for i, word in enumerate(words.typed) if word in wanted]:
                if is_own_wording(paragraph, *words.span(index)):
                    yield paragraph, words, index
