"""Makes the errors of a native writer of German in a clean sentence."""

from collections.abc import Iterable, Sequence

from hausstil.language.model.labels import Labels
from training.chance import Chance
from training.de.capitals import change_capitals
from training.de.commas import add_commas, drop_commas
from training.de.compounds import drop_hyphens, split_words
from training.de.endings import change_endings
from training.de.lexicon import GermanLexicon, listed
from training.de.rare_words import RareWords
from training.de.short_words import add_words, confuse_words, drop_words
from training.de.variation import Variation
from training.sentence import Sentence
from training.typos import make_typos

_ERRORS = (
    add_commas,
    drop_commas,
    confuse_words,
    change_endings,
    drop_hyphens,
    split_words,
    change_capitals,
    drop_words,
    add_words,
)


class Writer:
    """`english` are English words, of which terms and names are made."""

    def __init__(self, labels: Labels, lines: Iterable[str], english: Sequence[str]) -> None:
        self.lexicon = GermanLexicon(labels, lines)
        self._variation = Variation(self.lexicon, english)
        self._rare_words = RareWords(self.lexicon, english)
        self._spellings = [pair.split() for pair in listed("spellings")]

    def vary(self, sentence: Sentence, chance: Chance) -> None:
        self._variation.vary(sentence, chance)
        self._rare_words.add_to(sentence, chance)

    def spoil(self, sentence: Sentence, chance: Chance) -> None:
        for make_errors in _ERRORS:
            make_errors(sentence, chance, self.lexicon)
        make_typos(sentence, chance, self.lexicon, self._spellings)
