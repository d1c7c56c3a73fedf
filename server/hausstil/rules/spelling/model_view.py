"""A grammar model's view of unknown words: which are typos, and which correction fits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import log10

from hausstil.language.model.proposals import CASE_ACTIONS, Answers, Sentence
from hausstil.language.spelling.corrections import Correction
from hausstil.rules.grammar.knowledge import knowledge_of
from hausstil.rules.grammar.passages import Passage
from hausstil.rules.grammar.polish import adjusted, odds_factor
from hausstil.rules.grammar.reading import passages_by_language, tagger_of
from hausstil.rules.protocol import Survey
from hausstil.rules.spelling.words import Word

_MOST_READ = 4
_WORDS_AROUND = 16
_WEIGHT_OF_FIT = 1.5
_WEIGHT_OF_NEIGHBOURS = 0.5
_NEIGHBOURS = 2
_OTHER_FORM = 0.6
"""The cost of an ending or letter case that the model proposes for a correction."""
_WORST_FIT = 0.01


class ModelView:
    """Answers for the words of the sentences that the grammar rules read anyway."""

    def __init__(self, survey: Survey) -> None:
        self._places: dict[tuple[int, int], tuple[Passage, Answers]] = {}
        self._factors: dict[str, float] = {}
        for code, passages in passages_by_language(survey).items():
            if not knowledge_of(code).judges_spelling:
                continue
            self._factors[code] = odds_factor(code, survey, tagger_of(code))
            sentences = [passage.sentence for passage in passages]
            read = tagger_of(code).answers(sentences, survey.progress)
            for passage, answers in zip(passages, read, strict=True):
                for place in range(len(passage.sentence.words)):
                    self._places[id(passage.paragraph), passage.first + place] = passage, answers

    def doubt(self, word: Word) -> float | None:
        """Returns the probability that the word is wrong, or None if the model has not read it."""
        found = self._places.get((id(word.paragraph), word.index))
        if found is None:
            return None
        passage, answers = found
        doubt = answers.doubts[word.index - passage.first]
        return adjusted(doubt, self._factors[passage.speller.code])

    def ranked(self, word: Word, corrections: Sequence[Correction]) -> list[Correction]:
        """Has the model read the sentence with each correction, and puts the best fit first.

        Where the model would give a correction another ending or letter case, that form competes.
        """
        found = self._places.get((id(word.paragraph), word.index))
        if found is None or word.text != word.typed or word.in_hyphenated():
            return list(corrections)
        passage, read = found[0], corrections[:_MOST_READ]
        place = word.index - passage.first
        start = max(place - _WORDS_AROUND, 0)
        sentences = [_with_word(passage.sentence, start, place, each.text) for each in read]
        answers = tagger_of(passage.speller.code).answers(sentences)
        fitted = [
            form
            for correction, answer in zip(read, answers, strict=True)
            for form in _fitted(correction, answer, place - start, word)
        ]
        fitted.sort(key=lambda correction: -correction.score)
        return [*fitted, *corrections[_MOST_READ:]]


def _with_word(sentence: Sentence, start: int, place: int, text: str) -> Sentence:
    words, spaced, end = sentence.words, sentence.spaced, place + _WORDS_AROUND
    new = text.split()
    return Sentence(
        (*words[start:place], *new, *words[place + 1 : end]),
        (*spaced[start : place + 1], *[True] * (len(new) - 1), *spaced[place + 1 : end]),
    )


def _fitted(found: Correction, answers: Answers, place: int, word: Word) -> Iterator[Correction]:
    doubts, end = answers.doubts, place + len(found.text.split())
    around = (*doubts[max(place - _NEIGHBOURS, 0) : place], *doubts[end : end + _NEIGHBOURS])
    frequency = found.frequency + _WEIGHT_OF_NEIGHBOURS * sum(_fit(1 - doubt) for doubt in around)
    yield replace(found, frequency=frequency + _fit(1 - max(doubts[place:end])))
    for proposal in answers.proposals if end == place + 1 else ():
        text = proposal.choices[0]
        is_form = proposal.place == place and proposal.action in ("ending", *CASE_ACTIONS)
        if is_form and word.speller.accepts(text):
            yield Correction(text, frequency + _fit(proposal.probability), found.cost + _OTHER_FORM)


def _fit(probability: float) -> float:
    return _WEIGHT_OF_FIT * log10(max(probability, _WORST_FIT))
