"""Puts rare but correct words into clean sentences.

The corpus was cleaned of rare words. Without these, the model would take every one for a typo.
"""

from collections import defaultdict
from collections.abc import Sequence

from training.chance import Chance
from training.de.lexicon import GermanLexicon, listed
from training.sentence import Sentence

_RARE = 2.2
"""On the Zipf scale."""
_SHARED_ENDING = 5
"""Words that share so many last letters nearly always share their gender and form."""
_RATE = 0.025
_TRIES = 6


class RareWords:
    def __init__(self, lexicon: GermanLexicon, english: Sequence[str]) -> None:
        self._lexicon = lexicon
        self._english = [word for word in english if len(word) < 8 and word[-1] not in "aeiouysdt"]
        self._by_ending: dict[str, list[str]] = defaultdict(list)
        for word, frequency in lexicon.frequencies.items():
            if frequency < _RARE and len(word) > _SHARED_ENDING and word.isalpha():
                self._by_ending[word[-_SHARED_ENDING:]].append(word)
        self._first_parts = sorted(
            {parts[0] for word in list(lexicon.counts)[:20_000] if (parts := self._parts(word))}
        )

    def add_to(self, sentence: Sentence, chance: Chance) -> None:
        for word in sentence[1:]:
            is_long = len(word.text) > _SHARED_ENDING and word.text.isalpha()
            if is_long and not word.settled and chance.happens(_RATE):
                make = chance.choice((self._listed, self._listed, self._derived))
                word.text = make(word.text, chance) or word.text

    def _parts(self, word: str) -> tuple[str, str] | None:
        return self._lexicon.parts(word) if len(word) > 9 and word.istitle() else None

    def _listed(self, word: str, chance: Chance) -> str:
        """A rare word of the same class that ends alike."""
        others = self._by_ending.get(word[-_SHARED_ENDING:], ())
        for other in chance.choices(others, k=_TRIES) if others else ():
            other = other.capitalize() if word.istitle() else other
            if self._lexicon.dictionary.knows(other) and self._class(other) == self._class(word):
                return other
        return ""

    def _class(self, word: str) -> tuple[bool, ...]:
        lexicon = self._lexicon
        is_verb = bool(lexicon.verb_stem(word))
        return lexicon.is_noun(word), bool(lexicon.adjective_stem(word)), is_verb, "ge" in word[:6]

    def _derived(self, word: str, chance: Chance) -> str:
        """A word that no list has: a new compound, or an English verb with a German ending."""
        lexicon = self._lexicon
        if lexicon.is_noun(word):
            return chance.choice(self._first_parts) + word.lower() if len(word) < 12 else ""
        english = chance.choice(self._english)
        if stem := lexicon.adjective_stem(word):
            head = chance.choice(listed("adjective_heads"))
            stems = (chance.choice(self._first_parts).lower() + head, f"ge{english}t", f"un{stem}")
            return chance.choice(stems) + word[len(stem) :]
        if stem := lexicon.verb_stem(word):
            if word.startswith("ge") and word.endswith("t"):
                return f"ge{english}t"
            if stem.endswith("ier") and word[len(stem) :] == "en":
                return f"{english}en"
        return ""
