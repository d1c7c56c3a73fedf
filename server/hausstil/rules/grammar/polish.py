"""Tells a polished text from a draft. The same doubt is less often an error in a polished text.

The model's probabilities fit drafts. A sample of the whole document decides, so that a part that
is checked alone gets the same suggestions as in a check of all.
"""

import heapq
import zlib
from typing import TYPE_CHECKING

from hausstil.language.spelling.speller import speller
from hausstil.rules.grammar.passages import Passage, passages_of
from hausstil.rules.protocol import Survey
from hausstil.text.languages import primary

if TYPE_CHECKING:
    from hausstil.language.model.tagging import Tagger

_SAMPLE_PARAGRAPHS = 100
_SAMPLE_WORDS = 1500
_FEWEST_WORDS = 500
"""A shorter text counts as a draft, since it may be free of errors by chance."""
_CLEAR_ERROR = 0.85
_MOST_ERRORS_A_WORD = 0.004
"""Published text has about a quarter of this, and a draft several times as much."""
_ODDS_WHEN_POLISHED = 0.1


def odds_factor(code: str, survey: Survey, tagger: "Tagger") -> float:
    """Returns by how much the odds of an error are to be multiplied in this document."""
    key = odds_factor, code
    if key not in survey.shared:
        sentences = [passage.sentence for passage in _sample(code, survey)]
        words = sum(len(sentence.words) for sentence in sentences)
        read = tagger.answers(sentences) if words >= _FEWEST_WORDS else []
        errors = sum(p.probability >= _CLEAR_ERROR for answers in read for p in answers.proposals)
        is_polished = bool(read) and errors <= _MOST_ERRORS_A_WORD * words
        survey.shared[key] = _ODDS_WHEN_POLISHED if is_polished else 1.0
    factor: float = survey.shared[key]
    return factor


def adjusted(probability: float, factor: float) -> float:
    """Returns the probability with its odds multiplied."""
    return factor * probability / (factor * probability + 1 - probability)


def _sample(code: str, survey: Survey) -> list[Passage]:
    """Paragraphs are chosen by their checksum, so that an edit changes at most one of them."""
    own = (p for p in survey.paragraphs if primary(p.language) == code and " " in p.text)
    chosen = heapq.nsmallest(
        _SAMPLE_PARAGRAPHS, own, key=lambda p: zlib.crc32(p.text.encode(errors="replace"))
    )
    sample, words = [], 0
    for passage in (each for p in chosen for each in passages_of(p, None, speller)):
        if words >= _SAMPLE_WORDS:
            break
        if passage.speller.code == code:
            sample.append(passage)
            words += len(passage.sentence.words)
    return sample
