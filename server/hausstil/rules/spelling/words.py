"""Finds the words that a dictionary lacks, and sorts them by shape."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from hausstil.language.conventions import conventions
from hausstil.language.spelling.candidates import is_certain
from hausstil.language.spelling.dictionary import LONGEST_WORD
from hausstil.language.spelling.speller import Speller, Spellers
from hausstil.text.model import Paragraph
from hausstil.text.tokens import APOSTROPHES, HYPHENS, plain

_GENDER_SIGN = re.compile(
    r"(?:[*:·_]|/-?|\(-?)(?=(?:in|e[nmrs]?|[nrm])\)?$|innen)|(?<=[a-zß]{3})(?=In$|Innen)"
)
_LATIN = re.compile(r"[A-Za-zÀ-ÖØ-öø-ɏ']+")
_STRAY_DIGIT = re.compile(r"(?=.{7})[^\W\d_][a-zß-ÿ]+\d[a-zß-ÿ]{2,}")
_ROMAN_NUMERAL = re.compile(r"x{0,3}(?:ix|iv|v?i{0,3})|[IVX]+(?:e|er|re|ème)s?")
_INSERTED_LETTER = re.compile(r"[a-z](?:bis|ter|quater|quinquies|sexies|septies|octies)")
"""Laws number a later addition so."""
_OPENERS = frozenset('.!?:…•–—"«»„“”‹›‘‚([\ufffc')
_QUOTATION_MARK = re.compile('["«»„“”‹›]|‘(?=[^‘’]*$)')
_LONGEST_QUOTATION = 2000
_LONGEST_UNIT = 4
_TECHNICAL_BEFORE = re.compile(r"(?:(?<![^\s(])(?:\.|--|/)|::|[`\\%_])$")
_TECHNICAL_AFTER = re.compile(r"/(?![\w-])|!?\((?:\)|[^)]{3}(?<![ie]n.))|::|[`\\_]|<\w")
_MARKS = 5


class Shape(Enum):
    LOWER = auto()
    UPPER = auto()
    ONE_UPPER = auto()
    """One capital, in the middle: `theReport`."""
    INITIAL = auto()
    MULTI_CAPS = auto()


def shape_of(word: str) -> Shape:
    capitals = sum(map(str.isupper, word))
    if not capitals:
        return Shape.LOWER
    if capitals == 1:
        return Shape.INITIAL if word[0].isupper() else Shape.ONE_UPPER
    stem = word.replace("ß", "").removesuffix("s")
    return Shape.UPPER if stem.isupper() else Shape.MULTI_CAPS


@dataclass(frozen=True)
class Word:
    """One token of a paragraph, with what stands around it."""

    paragraph: Paragraph
    index: int
    speller: Speller

    @property
    def span(self) -> tuple[int, int]:
        return self.paragraph.tokens.starts[self.index], self.paragraph.tokens.end(self.index)

    @cached_property
    def typed(self) -> str:
        return plain(self.paragraph.tokens.texts[self.index])

    @cached_property
    def text(self) -> str:
        """Without a gender sign: `Kundinnen` for `Kund:innen`."""
        stem, _, ending = self._gendered
        return stem + ending.rstrip(")").lower()

    @cached_property
    def _gendered(self) -> tuple[str, str, str]:
        sign = conventions(self.speller.code).gender_signs and _GENDER_SIGN.search(self.typed)
        if not sign:
            return self.typed, "", ""
        return self.typed[: sign.start()], sign[0], self.typed[sign.end() :]

    @property
    def stem(self) -> str:
        """All before a gender sign."""
        return self._gendered[0]

    def with_sign(self, text: str) -> str | None:
        """Returns another word with this one's gender sign, if it has the same ending."""
        stem, sign, ending = self._gendered
        bare = self.text[len(stem) :]
        return text[: len(text) - len(bare)] + sign + ending if text.endswith(bare) else None

    def token(self, step: int) -> str:
        """Returns a neighbour, or "" beyond the paragraph."""
        texts, index = self.paragraph.tokens.texts, self.index + step
        return plain(texts[index]) if 0 <= index < len(texts) else ""

    def touches(self, step: int) -> bool:
        """Whether a neighbour is there, with no space on its side towards this word."""
        inner = self.index + (step if step > 0 else step + 1)
        return bool(self.token(step)) and not self.paragraph.tokens.gap(inner)

    def joined(self, side: int, marks: str) -> str:
        """Returns the word on one side, if only one of the marks stands between."""
        mark, other = self.token(side), self.token(2 * side)
        linked = mark and mark in marks and self.touches(side) and self.touches(2 * side)
        return other if linked and other[0].isalnum() else ""

    def hyphen_on(self, side: int) -> bool:
        return self.token(side) == "-" and self.touches(side)

    def in_hyphenated(self) -> bool:
        return self.hyphen_on(-1) or self.hyphen_on(1)

    def is_quoted(self) -> bool:
        """Whether it stands in a quotation, which may keep its mistakes."""
        text, (start, end) = self.paragraph.text, self.span
        before, after = text[max(start - _LONGEST_QUOTATION, 0) : start], text[end : end + 12]
        return len(_QUOTATION_MARK.findall(before)) % 2 == 1 or "sic" in after

    def opens_sentence(self, step: int = 0) -> bool:
        """Whether this word, or a neighbour, may owe its capital to its place."""
        before = self.token(step - 1)
        if before == "-":
            return bool(self.paragraph.tokens.gap(self.index + step))
        if before in (")", "»", "”") and self.token(step - 2)[-1:].isalpha():
            return len(self.token(step - 2)) == 1
        return not before or before in _OPENERS or before in (")", "*") or self._after_break(step)

    def _after_break(self, step: int) -> bool:
        gap = self.paragraph.tokens.gap(self.index + step)
        return "\n" in gap or "\t" in gap


def unknown_words(paragraph: Paragraph, speller: Spellers) -> Iterator[Word]:
    """Yields the words that may be misspelt, without codes, units, abbreviations or fragments."""
    languages = {run.language or paragraph.language for run in paragraph.runs}
    texts = paragraph.tokens.texts
    for language in sorted(languages):
        if not (known := speller(language)):
            continue
        for index, text in enumerate(texts):
            if len(text) > 1 and not is_certain(known, text) and text[0].isalpha():
                word = Word(paragraph, index, known)
                ours = len(languages) == 1 or paragraph.language_at(word.span[0]) == language
                if ours and not _is_excused(word) and not paragraph.is_protected(*word.span):
                    yield word


def _is_excused(word: Word) -> bool:
    text, known = word.text, word.speller
    if len(text) < 2 or len(text) > LONGEST_WORD:
        return True
    if not (_LATIN.fullmatch(text) or _STRAY_DIGIT.fullmatch(text)):
        return True
    if text != word.paragraph.tokens.texts[word.index] and (
        known.accepts(text) or known.accepts(word.stem)
    ):
        return True
    return (
        bool(_ROMAN_NUMERAL.fullmatch(text))
        or bool(_INSERTED_LETTER.fullmatch(text) and word.token(1) in (".", ")") and not word.index)
        or _is_placeholder(word)
        or _is_abbreviation(word)
        or _belongs_to_apostrophe(word)
        or _belongs_to_hyphen(word)
        or _is_fragment(word)
        or _is_technical(word)
    )


def _is_placeholder(word: Word) -> bool:
    """Whether it is one letter repeated, as `nnn`, or two letters that stand alone."""
    text = word.text
    return len(word.paragraph.tokens) == 1 if len(text) == 2 else len(set(text.lower())) == 1


def _is_abbreviation(word: Word) -> bool:
    text, before = word.text, word.token(-1)
    if len(text) <= _LONGEST_UNIT and (before[-1:].isdigit() or word.joined(-1, "/.")):
        return len(text) <= 3 or word.speller.frequency(text) > 2.5
    if word.token(1) != "." or not word.touches(1):
        return False
    if word.speller.dictionary.lists(text + ".") and len(text) <= 8:
        return True
    after = word.token(2)[:1]
    return len(text) <= 5 and (after.isdigit() or after in (",", ")", ":") or len(text) <= 3)


def _belongs_to_apostrophe(word: Word) -> bool:
    known = word.speller
    before, after = word.joined(-1, APOSTROPHES), word.joined(1, APOSTROPHES)
    if before and (
        word.text.lower() in known.word_list("clitics") or known.accepts(f"{before}'{word.text}")
    ):
        return True
    if word.token(1) != "'" or not word.touches(1):
        return False
    endings = ("'", *known.word_list("elided_vowels"))
    if word.text.lower() in known.word_list("elided") or any(
        known.accepts(word.text + end) for end in endings
    ):
        return True
    return known.accepts(f"{word.text}'{after or word.token(2)}")


def _belongs_to_hyphen(word: Word) -> bool:
    known, text = word.speller, word.text
    if not word.in_hyphenated():
        return False
    before, after = word.joined(-1, HYPHENS), word.joined(1, HYPHENS)
    wholes = (f"{before}-{text}", f"{text}-{after}", f"{before}-{text}-{after}")
    if any(map(known.dictionary.lists, (w for w in wholes if "-" not in (w[0], w[-1])))):
        return True
    if word.hyphen_on(1) and _begins_compounds(known, text.lower()):
        return True
    if word.hyphen_on(-1) and not before and known.compounds:
        return known.accepts(text.capitalize()) or bool(known.reading(text.capitalize()))
    return False


def _begins_compounds(known: Speller, part: str) -> bool:
    if part in known.word_list("prefixes"):
        return True
    if not known.compounds:
        return part.endswith("o") and any(
            known.accepts(part[:-1] + ending) for ending in ("", "e", "al", "ue")
        )
    reading = known.compounds.beginnings(part).get(len(part))
    return reading is not None and (reading.attested or not reading.doubts)


def _is_fragment(word: Word) -> bool:
    """Whether it is cut short, or a piece at a bracket within a word: `(inter)national`."""
    if word.joined(-1, "[]()") or word.joined(1, "[])*"):
        return True
    if word.token(-1) in ("#", "@", "$", "&", "<", "{") and word.touches(-1):
        return True
    return word.token(1) in ("*", "=") and word.touches(1)


def _is_technical(word: Word) -> bool:
    """Whether a mark makes it a name in a computer: `.swiss`, `header/`, `len()`, `dcat:title`."""
    text, (start, end) = word.paragraph.text, word.span
    before, after = text[max(start - _MARKS, 0) : start], text[end : end + _MARKS]
    if word.text[0].islower() and any(word.joined(side, ".:").islower() for side in (-1, 1)):
        return True
    return bool(_TECHNICAL_BEFORE.search(before) or _TECHNICAL_AFTER.match(after)) and (
        not word.text.istitle() or after[:1] in ("/", "`")
    )
