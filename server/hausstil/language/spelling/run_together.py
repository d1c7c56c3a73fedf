"""Reads an unknown word as several words between which the spaces were lost."""

from hausstil.language.detection import function_words
from hausstil.language.spelling.frequencies import COMMON, EVERY_WORD, common_words
from hausstil.language.spelling.speller import Speller

_RAREST_PHRASE = -2.0
_EVERYDAY = 4.7
_WITHOUT_LIST = 5.0
_RECASING = 0.8
_RAREST_BY_LENGTH = {1: 7.0, 2: 5.9, 3: 4.5}


def run_together(speller: Speller, word: str) -> tuple[str, float] | None:
    """Returns the words with their frequency as a phrase. A second lost space counts less."""
    best: dict[int, tuple[float, list[str]]] = {0: (EVERY_WORD, [])}
    for end in range(1, len(word) + 1):
        options = [
            (
                frequency + piece[1] - EVERY_WORD + (len(words) > 1 and piece[1] > 5),
                [*words, piece[0]],
            )
            for start, (frequency, words) in best.items()
            if (piece := _as_piece(speller, word[start:end]))
        ]
        if options:
            best[end] = max(options)
    frequency, words = best.get(len(word), (0, []))
    if len(words) < 2 or frequency < _RAREST_PHRASE:
        return None
    if len(words) > 2 and min(map(speller.frequency, words)) < _EVERYDAY:
        return None
    small = function_words().get(speller.code, frozenset())
    if word[0].isupper() and words[0].lower() not in small:
        return None
    if not common_words(speller.code) and small.isdisjoint(words):
        return None  # Without frequencies, any two rare words would do.
    return " ".join(words), frequency


def _as_piece(speller: Speller, piece: str) -> tuple[str, float] | None:
    """Returns the piece as a word, with its frequency. A short one must be common."""
    listed = common_words(speller.code)
    frequency = listed.get(piece.casefold(), 0) if listed else _WITHOUT_LIST
    if frequency < _RAREST_BY_LENGTH.get(len(piece), COMMON):
        return None
    if speller.accepts(piece):
        return piece, frequency
    if speller.capitalises_nouns and speller.accepts(piece.capitalize()):
        return piece.capitalize(), frequency - _RECASING
    return None
