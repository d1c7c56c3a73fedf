"""Tells whether words belong to a phrase in another language, by how common they are there."""

from collections.abc import Iterator, Sequence

from hausstil.language.detection import function_words
from hausstil.language.spelling.frequencies import (
    CLEARLY_COMMONER,
    COMPARED_LANGUAGES,
    common_words,
)
from hausstil.language.spelling.speller import speller
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import APOSTROPHES, HYPHENS, plain

_FAR_COMMONER = 2.3
_OFF_THE_LIST = 1.75
"""The frequency assumed of a word that is not among a language's common ones."""
_REACH = 6


def is_in_foreign_phrase(paragraph: Paragraph, indexes: range) -> bool:
    """Returns whether these tokens could be foreign, and the words beside them clearly are."""
    texts, language = paragraph.tokens.texts, paragraph.language
    words = [word for index in indexes if (word := texts[index]).isalpha()]
    left = list(_words_from(texts, indexes.start - 1, -1))
    right = list(_words_from(texts, indexes.stop, 1))
    for code in _others(language) if words and (left or right) else ():
        if any(_lead(word, code, language) <= -CLEARLY_COMMONER for word in words):
            continue
        sides = [_evidence(side, code, language) for side in (left, right)]
        if all(plain(word).lower() in common_words(code) for word in words):
            if sum(map(sum, sides)) >= (1 if any(side and side[0] for side in sides) else 2):
                return True
        elif all(map(any, sides)) and sum(map(sum, sides)) >= 2:
            return True
    return False


def is_foreign_text(words: Sequence[str], language: str) -> bool:
    """Returns whether two words or more speak for one other language, and few for this one."""
    for code in _others(language) if len(words) > 1 else ():
        leads = [_lead(word, code, language) for word in words if word.isalpha()]
        theirs = sum(lead >= CLEARLY_COMMONER for lead in leads)
        if theirs >= max(2, 3 * sum(lead <= -CLEARLY_COMMONER for lead in leads)):
            return True
    return False


def _others(language: str) -> list[str]:
    """Returns the languages to compare with, or none if there is no word list of this one."""
    own = primary(language)
    return [code for code in COMPARED_LANGUAGES if code != own] if common_words(own) else []


def _words_from(texts: Sequence[str], index: int, step: int) -> Iterator[str]:
    """Yields the words on one side up to the next mark, the nearest first."""
    for at in range(index, index + step * _REACH, step):
        token = texts[at] if 0 <= at < len(texts) else "."
        if token.isalpha():
            yield token
        elif token not in APOSTROPHES + HYPHENS:
            return


def _evidence(words: Sequence[str], code: str, language: str) -> list[float]:
    """Weighs the words, up to the first that is clearly of our own language.

    A word that is much commoner in the other language counts 1 if our dictionary lacks it. Else it
    may be a loan, and counts half for being a function word there and half for being far commoner.
    """
    weights: list[float] = []
    for word in words:
        if (lead := _lead(word, code, language)) <= -CLEARLY_COMMONER:
            break
        known = speller(language) if lead >= CLEARLY_COMMONER and not word.isupper() else None
        if known is None:
            weights.append(0)
        elif known.accepts(word) or known.is_word_elsewhere(word):
            is_function_word = word in function_words().get(code, ())
            weights.append((is_function_word + (lead >= _FAR_COMMONER)) / 2)
        else:
            weights.append(1)
    return weights


def _lead(word: str, code: str, language: str) -> float:
    """Returns how much commoner the word is in the other language than in ours."""
    key = plain(word).casefold()
    ours, theirs = (common_words(c).get(key, _OFF_THE_LIST) for c in (primary(language), code))
    return theirs - ours
