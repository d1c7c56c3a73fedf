"""Tells whether an unknown word belongs to a quotation or phrase in another language."""

from collections.abc import Iterable, Sequence

from hausstil.language.detection import function_words
from hausstil.language.spelling.corrections import corrections
from hausstil.language.spelling.dictionary import dictionary
from hausstil.language.spelling.frequencies import (
    CLEARLY_COMMONER,
    COMPARED_LANGUAGES,
    common_words,
)
from hausstil.language.spelling.speller import Speller
from hausstil.rules.spelling.words import Word

_QUOTES = frozenset('"«»„“”‹›‚‘()')
_STOPS = _QUOTES | frozenset(".!?:;")
_FARTHEST = 40
_LONG_WORD = 8
"""A typo of this length is hardly ever a word of another language by chance."""
_OFF_THE_LIST = 2.5


def frequency_abroad(word: str, speller: Speller) -> float:
    """Returns the word's greatest frequency in the other languages, if it is common in one."""
    key = word.casefold()
    return max(
        common_words(code).get(key, 0.0) for code in COMPARED_LANGUAGES if code != speller.code
    )


def is_in_foreign_text(word: Word) -> bool:
    """Whether the words around it, up to the next quotation mark or stop, are foreign."""
    left, right = _stretch(word, -1), _stretch(word, 1)
    around, near = [*left, *right], [*left[:1], *right[:1]]
    for code in COMPARED_LANGUAGES:
        if code != word.speller.code:
            votes = {text: _vote(text, code, word.speller) for text in (*around, word.text)}
            if votes[word.text] > 0 and any(votes[text] > 0 for text in near):
                return True
            if (
                sum(votes[text] for text in around) >= 2
                and min((votes[text] for text in near), default=0) >= 0
            ):
                return True
            if len(around) < 2 and votes[word.text] > 0 and word.token(-1) in _QUOTES:
                return True
    return _mostly_strange([*left[:6], word.text, *right[:6]], word.speller)


def is_under_wrong_mark(word: Word, languages: Iterable[str]) -> bool:
    """Whether it is a word of the document's other language, where little shows the language."""
    known = word.speller
    others = (code for code in languages if code and code != known.code)
    if not any(_vote(word.text, code, known) > 0 or _is_long_word(word, code) for code in others):
        return False
    around = map(str.casefold, (*_stretch(word, -1), *_stretch(word, 1)))
    return len(function_words().get(known.code, frozenset()).intersection(around)) < 2


def _is_long_word(word: Word, code: str) -> bool:
    words = dictionary(code) if len(word.text) >= _LONG_WORD else None
    return words is not None and words.knows(word.text)


def _stretch(word: Word, side: int) -> list[str]:
    """Returns the words on one side, the nearest first."""
    found, language = [], word.speller.language
    for step in range(side, side * _FARTHEST, side):
        token = word.token(step)
        if not token or token in _STOPS:
            break
        paragraph = word.paragraph
        if paragraph.language_at(paragraph.tokens.starts[word.index + step]) != language:
            break
        if token.isalpha():
            found.append(token)
    return found


def _vote(text: str, code: str, speller: Speller) -> int:
    """Returns 1 for a word of the other language, -1 for one of ours, and otherwise 0."""
    key = text.casefold()
    ours, theirs = speller.frequency(key), common_words(code).get(key, 0.0)
    if key in function_words().get(code, ()):
        theirs = theirs or 6.0
    if not speller.frequencies and speller.accepts(text):
        ours = max(theirs, 5.0)
    if theirs - max(ours, _OFF_THE_LIST - 1) >= CLEARLY_COMMONER:
        return 1
    return -1 if ours - max(theirs, _OFF_THE_LIST) >= CLEARLY_COMMONER else 0


def _mostly_strange(words: Sequence[str], speller: Speller) -> bool:
    """Whether half the words are neither ours nor slips of ours, as in an unknown language."""
    if len(function_words().get(speller.code, frozenset()).intersection(words)) > 1:
        return False
    small = [text for text in words if text.islower() and len(text) > 2]
    unknown = [text for text in small if not speller.accepts(text.capitalize())]
    if len(unknown) < 2 or 2 * len(unknown) <= len(small):
        return False
    strange = [text for text in unknown if not corrections(speller, text, 1.0)]
    return len(strange) >= 2 and 2 * len(strange) >= len(unknown)
