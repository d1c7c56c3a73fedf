"""The house vocabulary of a set of documents.

One typo does not recur evenly over many texts, so an unknown word that does is a term. So is a
word in capitals only, and one that is written in several ways.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from hausstil.language.detection import settle_languages
from hausstil.language.spelling.house_words import house_words
from hausstil.language.spelling.speller import Speller, speller
from hausstil.rules.spelling.foreign import is_in_foreign_text
from hausstil.rules.spelling.judge import ONLY_ITS_FORM, Judge
from hausstil.rules.spelling.usage import Usage
from hausstil.rules.spelling.words import Shape, Word, shape_of, unknown_words
from hausstil.text.casing import is_brand
from hausstil.text.languages import primary
from hausstil.text.model import OBJECT, Paragraph
from hausstil.text.tokens import HYPHENATED, key_of, plain

Kind = Literal["word", "capitals", "variants"]

_ENOUGH_DOCUMENTS = 3
"""With fewer, a word's spread is counted in paragraphs."""
_GREATEST_SHARE = 0.8
"""Of a doubtful word's uses, the most that one document may hold."""
_PLAIN_TYPO = 2.5
"""A word with a correction that scores this high is a typo, however often it occurs."""
_MOST_EXAMPLES = 2
_AROUND = 50


@dataclass(frozen=True)
class Term:
    """A candidate for the house's dictionary."""

    text: str
    """Its commonest spelling."""
    kind: Kind
    language: str
    """The primary language of the text around it."""
    spellings: Mapping[str, int]
    """How often each spelling occurs, the commonest first."""
    documents: int
    examples: tuple[str, ...]

    @property
    def count(self) -> int:
        return sum(self.spellings.values())


def find_terms(
    documents: Iterable[Sequence[Paragraph]], language: str = "", accepted: Sequence[str] = ()
) -> list[Term]:
    """Returns the terms, the commonest first. One document is enough.

    `language` overrides the documents' marks. Words in `accepted` and their forms are left out.
    """
    corpus = _Corpus(tuple(accepted))
    for paragraphs in documents:
        corpus.read(settle_languages(paragraphs, language))
    variants = list(corpus.variant_groups())
    grouped = {_folded(term.text) for term in variants}
    words = {term.text: term for term in corpus.words() if _folded(term.text) not in grouped}
    return sorted([*variants, *words.values()], key=lambda term: (-term.count, term.text))


@dataclass
class _Uses:
    """Where one spelling occurs."""

    by_document: Counter[int] = field(default_factory=Counter)
    paragraphs: set[int] = field(default_factory=set)
    examples: list[str] = field(default_factory=list)
    within_sentence: bool = False

    @property
    def count(self) -> int:
        return self.by_document.total()

    def add(self, document: int, text: str, start: int, end: int) -> None:
        self.by_document[document] += 1
        self.within_sentence |= start > 1 and text[start - 2].islower()
        if len(self.paragraphs) < _ENOUGH_DOCUMENTS and hash(text) not in self.paragraphs:
            self.paragraphs.add(hash(text))
            if len(self.examples) < _MOST_EXAMPLES:
                self.examples.append(_excerpt(text, start, end))

    def absorb(self, other: "_Uses") -> None:
        self.by_document += other.by_document
        self.paragraphs |= other.paragraphs


class _Corpus:
    def __init__(self, accepted: tuple[str, ...]) -> None:
        self._accepted = accepted
        self._documents = 0
        self._spellers: dict[str, Speller | None] = {}
        self._speller = cache(speller)
        self._written: defaultdict[tuple[str, str], _Uses] = defaultdict(_Uses)
        self._unknown: defaultdict[tuple[str, str], _Uses] = defaultdict(_Uses)
        self._samples: dict[tuple[str, str], Word] = {}

    def read(self, paragraphs: Sequence[Paragraph]) -> None:
        self._documents += 1
        for paragraph in paragraphs:
            text, code = paragraph.text, primary(paragraph.language)
            if code not in self._spellers:
                self._spellers[code] = speller(paragraph.language)
            for word in unknown_words(paragraph, self._speller):
                key = word.speller.code, word.stem
                self._unknown[key].add(self._documents, text, *word.span)
                self._samples.setdefault(key, word)
            for match in () if text.isupper() else HYPHENATED.finditer(text):
                if 2 < len(match[0]) < 60 and not paragraph.is_protected(*match.span()):
                    self._written[code, plain(match[0])].add(self._documents, text, *match.span())

    def words(self) -> Iterator[Term]:
        for (code, text), uses in _without_sentence_capitals(self._unknown).items():
            word = self._samples[code, text]
            if uses.count < 2 or text in house_words(self._accepted, word.speller):
                continue
            if shape_of(text) is Shape.UPPER:
                yield _term("capitals", code, {text: uses})
            elif self._spread(uses) >= 2 and self._is_term(word, uses):
                yield _term("word", code, {text: uses})

    def variant_groups(self) -> Iterator[Term]:
        groups: defaultdict[tuple[str, str], dict[str, _Uses]] = defaultdict(dict)
        for (code, text), uses in _without_sentence_capitals(self._written).items():
            if text[0].isalpha() and not _is_broken(text, self._spellers[code]):
                groups[code, _folded(text)][text] = uses
        accepted = set(map(_folded, self._accepted))
        for (code, folded), spellings in groups.items():
            known = self._spellers[code]
            if len(spellings) > 1 and folded not in accepted and _are_variants(spellings):
                ranked = sorted(spellings, key=lambda text: not (known and known.accepts(text)))
                yield _term("variants", code, {text: spellings[text] for text in ranked})

    def _spread(self, uses: _Uses) -> int:
        return len(uses.by_document if self._documents >= _ENOUGH_DOCUMENTS else uses.paragraphs)

    def _is_term(self, word: Word, uses: _Uses) -> bool:
        """A word that looks like a typo needs a wider and more even spread than a name."""
        known = word.speller
        if shape_of(word.text) in (Shape.ONE_UPPER, Shape.MULTI_CAPS):
            return True
        verdict = Judge(Usage(()), house_words((), known)).verdict(word)
        if not verdict or not verdict.corrections:
            reading = known.reading(word.text)
            compound = reading and (not reading.doubts or known.dictionary.knows(word.text))
            return len(word.text) > 2 and not compound and not is_in_foreign_text(word)
        best = verdict.corrections[0]
        if (best.cost <= ONLY_ITS_FORM or best.score >= _PLAIN_TYPO) and not word.in_hyphenated():
            return False
        rival = self._written.get((known.code, best.text), _Uses()).count
        even = self._documents < _ENOUGH_DOCUMENTS or (
            max(uses.by_document.values()) <= _GREATEST_SHARE * uses.count
        )
        return even and self._spread(uses) >= 3 and rival <= uses.count


def _without_sentence_capitals(
    found: Mapping[tuple[str, str], _Uses],
) -> dict[tuple[str, str], _Uses]:
    """Merges a spelling whose capital only ever opens a sentence into the lower-case one."""
    merged = dict(found)
    for (code, text), uses in found.items():
        small = text[:1].lower() + text[1:]
        if small != text and not uses.within_sentence and (code, small) in found:
            merged[code, small].absorb(merged.pop((code, text)))
    return merged


def _is_broken(text: str, known: Speller | None) -> bool:
    """Whether the word's hyphen was only left over from a line end."""
    first, _, rest = text.rpartition("-")
    if not (known and first and rest.islower()):
        return False
    return known.accepts(first + rest) and not known.dictionary.lists(text)


def _are_variants(spellings: Mapping[str, _Uses]) -> bool:
    """Whether these spell one word. `US` and `us`, or `Essen` and `essen`, are two."""
    if len({key_of(text) for text in spellings}) > 1:
        return True
    return any(is_brand(part) for text in spellings for part in text.split("-"))


def _term(kind: Kind, code: str, spellings: Mapping[str, _Uses]) -> Term:
    ranked = sorted(spellings.items(), key=lambda entry: -entry[1].count)
    each = _MOST_EXAMPLES if len(ranked) == 1 else 1
    return Term(
        ranked[0][0],
        kind,
        code,
        {text: uses.count for text, uses in ranked},
        len({document for _, uses in ranked for document in uses.by_document}),
        tuple(dict.fromkeys(example for _, uses in ranked for example in uses.examples[:each])),
    )


def _folded(text: str) -> str:
    return key_of(text).replace("-", "")


def _excerpt(text: str, start: int, end: int) -> str:
    """Returns whole words around the span, on one line."""
    words = text[max(start - _AROUND, 0) : end + _AROUND].replace(OBJECT, " ").split()
    if start > _AROUND and len(words) > 2:
        words[0] = "…"
    if end + _AROUND < len(text) and len(words) > 2:
        words[-1] = "…"
    return " ".join(words)
