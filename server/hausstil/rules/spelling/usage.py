"""How a document uses its words. Each table is made when a doubtful word first asks for it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import chain, pairwise
from math import log10

from hausstil.rules.spelling.words import Word
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import key_of, plain

_SHORTEST_DOCUMENT = 20_000
"""In words. In a shorter text a single use would say too much."""
_MOST_RAISED = 1.5
_ENDINGS = ("", "e", "em", "en", "er", "es", "n", "s", "t", "te", "ten", "ed", "ing")
_ENDING = re.compile(f"(?:{'|'.join(_ENDINGS)})$")
_SHORTEST_STEM = 5
_IDENTIFIER = re.compile(r"[A-Z]?[a-z]{2,}(?!In(?:nen)?$)(?:[A-Z][a-z]+)+$")
_FEW_IDENTIFIERS = 4
_WORDS_AN_IDENTIFIER = 2500
_LIST_MARKS = (",", "(", ")")
_NEAR = 14
_SAMPLE = 400
_FEW_SEARCHES = 100
"""So many searches in the text cost about as much as a table of all its pairs of words."""


class Usage:
    def __init__(self, paragraphs: Sequence[Paragraph]) -> None:
        self._paragraphs = paragraphs
        self._searches = 0

    def count(self, word: str) -> int:
        """Counts the word in any letter case."""
        return self._keys[key_of(word)]

    def spread(self, word: str) -> int:
        """Counts the word without the paragraphs that only repeat another."""
        return self._spread[key_of(word)] if self.count(word) > 1 else 1

    def spread_of_forms(self, word: Word) -> int:
        """Like `spread`, but a long word also counts in its other unknown forms."""
        key, knows = key_of(word.text), word.speller.dictionary.knows
        stem = _ENDING.sub("", key)
        if len(stem) < _SHORTEST_STEM:
            return self.spread(key)
        forms = [form for end in _ENDINGS if (form := stem + end) != key and self._keys[form]]
        if any(knows(form.capitalize()) for form in forms):
            return self.spread(key)
        return sum(map(self.spread, (key, *forms)))

    def is_among_identifiers(self, word: Word) -> bool:
        """Whether names from programs stand beside it, or it stands alone in a text with many."""
        tokens = word.paragraph.tokens
        if len(tokens) == 1:
            return self.has_identifiers
        near = tokens.texts[max(word.index - _NEAR, 0) : word.index + _NEAR]
        is_listed = word.token(-1) in _LIST_MARKS or word.token(1) in _LIST_MARKS
        return is_listed and self.has_identifiers and any(map(_IDENTIFIER.match, near))

    @cached_property
    def has_identifiers(self) -> bool:
        """Whether several different words are marked as code, or written so: `memberCount`."""
        code = (
            p.text[z.start : z.end] for p in self._paragraphs for z in p.zones if z.zone == "code"
        )
        count = len({*code, *filter(_IDENTIFIER.match, self._texts)})
        return count >= max(_FEW_IDENTIFIERS, self._length / _WORDS_AN_IDENTIFIER)

    def commonest(self, code: str) -> list[str]:
        """Returns the commonest words of the paragraphs in one language."""
        own = (p.tokens.texts for p in self._paragraphs if primary(p.language) == code)
        counts = Counter(filter(str.isalpha, chain.from_iterable(own)))
        return [word for word, _ in counts.most_common(_SAMPLE)]

    def follows(self, first: str, second: str) -> bool:
        self._searches += 1
        if self._searches <= _FEW_SEARCHES:
            return f" {key_of(first)} {key_of(second)} " in self._line
        return (key_of(first), key_of(second)) in self._pairs

    def raises(self, word: str, frequency: float) -> float:
        """Returns how much commoner a word is here than elsewhere, on the Zipf scale."""
        own = self.count(word) / max(self._length, _SHORTEST_DOCUMENT) * 1e9
        return min(log10(1 + own / 10**frequency), _MOST_RAISED)

    def is_variant(self, word: str) -> bool:
        """Whether the word also stands here with a hyphen or other inner capitals: `Wi-Fi`."""
        key = key_of(word)
        return (self._keys[key] > 1 or key in self._hyphenated_keys) and self._spellings[key] > 1

    @cached_property
    def recurring(self) -> list[str]:
        """The longer words that stand three times or more, as first written."""
        texts = list(reversed(self._texts))
        firsts = dict(zip(map(key_of, texts), texts, strict=True))
        return [
            plain(text)
            for key, text in firsts.items()
            if self._spread[key] > 2 and len(key) > 4 and key.isalpha()
        ]

    @cached_property
    def languages(self) -> set[str]:
        return {primary(paragraph.language) for paragraph in self._paragraphs}

    @cached_property
    def has_sharp_s(self) -> bool:
        return any("ß" in text for text in self._texts)

    @cached_property
    def _texts(self) -> Counter[str]:
        return Counter(chain.from_iterable(p.tokens.texts for p in self._paragraphs))

    @cached_property
    def _keys(self) -> Counter[str]:
        return Counter(chain.from_iterable(p.tokens.keys for p in self._paragraphs))

    @cached_property
    def _length(self) -> int:
        return self._texts.total()

    @cached_property
    def _spread(self) -> Counter[str]:
        different = {paragraph.text: paragraph for paragraph in self._paragraphs}.values()
        return Counter(chain.from_iterable(p.tokens.keys for p in different))

    @cached_property
    def _line(self) -> str:
        keys = chain.from_iterable(p.tokens.keys for p in self._paragraphs)
        return f" {' '.join(keys)} "

    @cached_property
    def _pairs(self) -> set[tuple[str, str]]:
        return set(pairwise(chain.from_iterable(p.tokens.keys for p in self._paragraphs)))

    @cached_property
    def _hyphenated(self) -> set[str]:
        return {pair for p in self._paragraphs for pair in _hyphenated_in(p.tokens.texts)}

    @cached_property
    def _hyphenated_keys(self) -> set[str]:
        return {key for key, _ in map(_spelling, self._hyphenated)}

    @cached_property
    def _spellings(self) -> Counter[str]:
        return Counter(key for key, _ in set(map(_spelling, chain(self._texts, self._hyphenated))))


@lru_cache(maxsize=1 << 16)
def _spelling(text: str) -> tuple[str, str]:
    """Returns what all spellings of the word share, and this one."""
    return key_of(text).replace("-", ""), plain(text[0].lower() + text[1:]).replace("ß", "ss")


def _hyphenated_in(texts: list[str]) -> Iterator[str]:
    index = 0
    for _ in range(texts[1:-1].count("-")):
        index = texts.index("-", index + 1)
        if texts[index + 1][0].isupper():
            yield "".join(texts[index - 1 : index + 2])
