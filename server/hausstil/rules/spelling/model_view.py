"""A grammar model's view of unknown words: which are typos, and which only rare."""

from hausstil.language.model.proposals import Answers
from hausstil.rules.grammar.passages import Passage
from hausstil.rules.grammar.polish import adjusted, odds_factor
from hausstil.rules.grammar.reading import passages_by_language, tagger_of
from hausstil.rules.protocol import Survey
from hausstil.rules.spelling.words import Word


class ModelView:
    """Answers for the words of the sentences that the grammar rules read anyway."""

    def __init__(self, survey: Survey) -> None:
        self._places: dict[tuple[int, int], tuple[Passage, Answers]] = {}
        self._factors: dict[str, float] = {}
        for code, passages in passages_by_language(survey).items():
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
