"""A grammar model's view of unknown words: which are typos, and which correction fits."""

from collections.abc import Sequence
from dataclasses import replace
from math import log10
from typing import TYPE_CHECKING

from hausstil.language.model.catalogue import catalogue
from hausstil.language.model.proposals import Answers, Sentence
from hausstil.rules.grammar.passages import Passage
from hausstil.rules.grammar.polish import adjusted, odds_factor
from hausstil.rules.grammar.reading import passages_by_language
from hausstil.rules.protocol import Finding, Survey
from hausstil.rules.spelling.words import Word
from hausstil.text.model import Paragraph
from hausstil.text.tokens import Tokens

if TYPE_CHECKING:
    from hausstil.language.model.tagging import Tagger

_LEAST = 0.01
_NEIGHBOURS = 2
"""A correction that does not fit makes the model doubt the words around it too."""
_RANK_COST = 0.6
"""What each step down the speller's own ranking costs, as the logarithm of a probability."""


class ModelView:
    """Answers for the words of the sentences that the grammar rules read anyway."""

    def __init__(self, survey: Survey) -> None:
        self._places: dict[tuple[int, int], tuple[Passage, Answers]] = {}
        self._factors: dict[str, float] = {}
        for code, passages in passages_by_language(survey).items():
            self._factors[code] = odds_factor(code, survey, _tagger(code))
            sentences = [passage.sentence for passage in passages]
            read = _tagger(code).answers(sentences, survey.progress)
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

    def reranked(
        self, findings: Sequence[tuple[Paragraph, Finding]]
    ) -> list[tuple[Paragraph, Finding]]:
        """Returns the findings with the correction first that leaves the least doubt."""
        trials = [self._trials(paragraph, finding) for paragraph, finding in findings]
        read: dict[Sentence, Answers] = {}
        for code in {trial[0] for each in trials for trial in each}:
            sentences = [trial[1] for each in trials for trial in each if trial[0] == code]
            read.update(zip(sentences, _tagger(code).answers(sentences), strict=True))
        result = []
        for (paragraph, finding), each in zip(findings, trials, strict=True):
            fits = [
                sum(log10(max(1 - doubt, _LEAST)) for doubt in read[sentence].doubts[around])
                - _RANK_COST * rank
                for rank, (_, sentence, around) in enumerate(each)
            ]
            order = sorted(range(len(fits)), key=lambda rank: -fits[rank])
            choices = tuple(finding.replacements[rank] for rank in order) or finding.replacements
            result.append((paragraph, replace(finding, replacements=choices)))
        return result

    def _trials(self, paragraph: Paragraph, finding: Finding) -> list[tuple[str, Sentence, slice]]:
        """For each choice, the language, the corrected sentence and the places around the word."""
        indexes = paragraph.tokens.within(finding.start, finding.end)
        found = self._places.get((id(paragraph), indexes.start))
        if found is None or len(indexes) != 1 or len(finding.replacements) < 2:
            return []
        passage, trials = found[0], []
        place = indexes.start - passage.first
        words, spaced = passage.sentence.words, passage.sentence.spaced
        for choice in finding.replacements:
            new = Tokens(choice)
            spaces = (spaced[place], *(bool(new.gap(n)) for n in range(1, len(new))))
            sentence = Sentence(
                (*words[:place], *new.texts, *words[place + 1 :]),
                (*spaced[:place], *spaces, *spaced[place + 1 :]),
            )
            around = slice(max(place - _NEIGHBOURS, 0), place + len(new) + _NEIGHBOURS)
            trials.append((passage.speller.code, sentence, around))
        return trials


def _tagger(code: str) -> "Tagger":
    from hausstil.language.model.tagging import tagger_for

    return tagger_for(catalogue()[code])
