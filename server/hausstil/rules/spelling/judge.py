"""Decides whether an unknown word is a misspelling, and of what.

Two explanations compete, both as frequencies on the Zipf scale: someone meant another word and
slipped, or meant this one, as a name, term or compound.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from math import log, log10

from rapidfuzz import process
from rapidfuzz.distance import OSA, Prefix

from hausstil.language.spelling.corrections import Correction, corrections
from hausstil.language.spelling.house_words import HouseWords
from hausstil.language.spelling.speller import Speller
from hausstil.rules.spelling.context import MOST_GAINED, in_context, name_evidence
from hausstil.rules.spelling.foreign import frequency_abroad
from hausstil.rules.spelling.usage import Usage
from hausstil.rules.spelling.words import Word

_HOPELESS = -5.0
_FAR_FETCHED = -4.0
"""A correction below this score is not offered."""
_TERM = 4.0
"""The frequency that a house word or a recurring word is taken to have."""
_HABIT = 2.6
"""What a word scores that recurs, and more often than any of its corrections."""
ONLY_ITS_FORM = 1.6
"""Up to this cost, a correction changes no more than capitals, accents or regional spelling."""
_ONE_SLIP = 3.8
"""A dearer misspelling is too rare to be on a frequency list."""
_SHORT_WORDS = {2: 3.0, 3: 0.5}
"""By length, what an unknown word in lower case scores as a unit or abbreviation."""
_HIGHEST_FLOOR = 2.0
"""Corrections are searched for down to at least this score, however likely the word itself is."""
_LISTED_TYPO = 0.5
"""What is taken off the frequency of a listed word that no likely slip explains."""
_HABIT_PARAGRAPHS = 3
"""A word in so many paragraphs is no single slip."""
_MOST_FOR_RECURRING = 1.5

# What is taken off a word's frequency before it counts as evidence that the word was meant.
_DISCOUNT_LOWER_CASE = 3.2
_DISCOUNT_CAPITALISED = 1.6
_DISCOUNT_FOREIGN_LOWER_CASE = 3.5
_DISCOUNT_FOREIGN_CAPITALISED = 3.0
_DISCOUNT_COMPOUND = 0.8
_DISCOUNT_EACH_DOUBT = 2.0
_LEAST_TRUSTED_FREQUENCY = 2.5

# A name's frequency falls with its length, and rises where it recurs.
_SHORTEST_NAME = 4.0
_EACH_LETTER_OF_NAME = 0.7
_RECURRING_NAME = 1.4
_RECURRING_FOREIGN_WORD = 2.0
_RECURRING_WORD = -1.0
_WORD_ELSEWHERE = 0.5
_UNLISTED_COMPOUND = -3.0
_COMMONEST_COMPOUND = 1.0

# What a correction needs to be sure.
_SURE_LEAD = 3.0
_SURE_LEAD_OVER_OTHERS = 2.0
_SURE_LENGTH = 7
_SURE_COST = 2.9
_SURE_FREQUENCY = 3.5

_LEAST_DOUBT = 0.02
"""A word that the model doubts less than this stands."""
_EVEN_DOUBT = 0.2
"""At this doubt the model speaks neither for the word nor against it."""
_WEIGHT_OF_MODEL = 1.5


@dataclass(frozen=True)
class Verdict:
    """A word is misspelt, though we may not know what was meant."""

    corrections: list[Correction]
    sure: bool = False


class Judge:
    """Weighs the words of one document in one language."""

    def __init__(self, usage: Usage, house: HouseWords) -> None:
        self._usage = usage
        self._house = house
        self._recurring: list[str] | None = None
        self._terms: dict[str, list[Correction]] = {}

    def verdict(self, word: Word, doubt: float | None = None) -> Verdict | None:
        """Judges a word in lower case or with an initial capital. Returns None if it may stand.

        `doubt` is the probability that the word is wrong, if a grammar model has read it.
        """
        if doubt is not None and doubt < _LEAST_DOUBT:
            return None
        meant = self._as_meant(word) - _evidence(doubt)
        ranked = self._ranked(
            word, max(round(2 * min(meant, _HIGHEST_FLOOR)) / 2 - MOST_GAINED, _HOPELESS)
        )
        listed = word.speller.frequency(word.text)
        if listed and ranked and ranked[0].cost > _ONE_SLIP and not word.text.islower():
            meant = max(meant, listed - _LISTED_TYPO)
        habit = bool(ranked) and self._is_habit(word, ranked[0])
        if habit:
            meant = max(meant, _HABIT + word.in_hyphenated() * _HABIT)
        if ranked and ranked[0].score > max(meant, _FAR_FETCHED):
            return Verdict(ranked, self._is_beyond_doubt(word, ranked, meant))
        if not (habit and word.in_hyphenated()):
            for correction in ranked:
                if _is_proper_form(correction, word):
                    return Verdict([correction, *(c for c in ranked if c is not correction)])
        known = word.speller
        strange = meant < _FAR_FETCHED and not (known.frequency(word.text) and known.compounds)
        return Verdict([]) if strange and word.text.islower() else None

    def _ranked(self, word: Word, lowest: float) -> list[Correction]:
        known, text = word.speller, word.text
        found = [*self._near_terms(text, known), *corrections(known, text, lowest)]
        if text.lower().startswith("un"):  # Never offer the opposite.
            found = [c for c in found if c.text.lower() != text.lower()[2:]]
        if reading := known.reading(text):
            found = [c for c in found if not _differ_in_ending(text, c.text)]
        if reading and not reading.doubts:
            found = [c for c in found if c.text.lower() != text.lower()]
        fitted = (in_context(correction, word, self._usage) for correction in found)
        return sorted(fitted, key=lambda correction: -correction.score)

    def _is_habit(self, word: Word, best: Correction) -> bool:
        """One typo does not recur all over a text, and neither does it outnumber the right word."""
        usage = self._usage
        if usage.spread(word.text) < _HABIT_PARAGRAPHS:
            return False
        if best.text.lower() == word.text.lower():
            return word.in_hyphenated()
        return usage.count(word.text) >= usage.count(best.text)

    def _as_meant(self, word: Word) -> float:
        known, text = word.speller, word.text
        listed, abroad = known.frequency(text), frequency_abroad(text, known)
        recurs = min(log(self._usage.spread(text), _HABIT_PARAGRAPHS), _MOST_FOR_RECURRING)
        if text.islower():
            # The frequency lists have common typos too, so they vouch for little here.
            loan = abroad - _DISCOUNT_FOREIGN_LOWER_CASE + _RECURRING_FOREIGN_WORD * (recurs >= 1)
            meant = max(
                _SHORT_WORDS.get(len(text), _HOPELESS),
                listed - _DISCOUNT_LOWER_CASE if listed >= _LEAST_TRUSTED_FREQUENCY else _HOPELESS,
                loan if abroad and known.facts["takes_loans"] else _HOPELESS,
                _RECURRING_WORD if recurs >= 1 else _HOPELESS,
            )
            meant += word.in_hyphenated()
        else:
            # The longer a name, the less likely that it falls near a word by chance.
            meant = max(
                _SHORTEST_NAME - _EACH_LETTER_OF_NAME * len(text),
                listed - _DISCOUNT_CAPITALISED if listed else _HOPELESS,
                abroad - _DISCOUNT_FOREIGN_CAPITALISED if abroad else _HOPELESS,
            )
            meant += name_evidence(word) + _RECURRING_NAME * recurs
        if known.is_word_elsewhere(text):
            meant = max(meant, _WORD_ELSEWHERE, listed - _LISTED_TYPO)
        if not text.isalpha():
            meant = max(meant, _WORD_ELSEWHERE)
        return max(meant, _as_compound(text, known) + min(recurs, 1))

    def _is_beyond_doubt(self, word: Word, ranked: list[Correction], meant: float) -> bool:
        """Whether it is one small slip inside a long, common word that no other comes near."""
        (best, *others), known, text = ranked, word.speller, word.text
        return (
            best.score - meant >= _SURE_LEAD
            and len(text) >= _SURE_LENGTH
            and best.cost <= _SURE_COST
            and known.frequency(best.text) >= _SURE_FREQUENCY
            and all(best.score - other.score >= _SURE_LEAD_OVER_OTHERS for other in others)
            and (text[0], text[-2:]) == (best.text[0], best.text[-2:])
            and known.dictionary.lists(best.text)
            and all(text.count(c) == best.text.count(c) for c in known.facts["disputed"])
            and self._usage.spread(text) < _HABIT_PARAGRAPHS
            and not (known.reading(text) or known.is_word_elsewhere(text))
            and not (frequency_abroad(text, known) or word.in_hyphenated() or word.is_quoted())
            and (text.islower() or name_evidence(word) < 0)
        )

    def _near_terms(self, text: str, known: Speller) -> list[Correction]:
        if len(text) < 4:
            return []
        if text not in self._terms:
            self._terms[text] = list(self._find_terms(text, known))
        return self._terms[text]

    def _find_terms(self, text: str, known: Speller) -> Iterator[Correction]:
        """Yields house words, and names that the document uses far more than this spelling."""
        reach, count = 1 if len(text) < 8 else 2, self._usage.count
        if self._recurring is None:
            self._recurring = [term for term in self._usage.recurring if not known.accepts(term)]
        for terms in (self._house.words, self._recurring):
            near = process.extract(text, terms, scorer=OSA.distance, score_cutoff=reach, limit=5)
            for term, _, _ in near:
                outnumbers = count(term) >= 3 * count(text) and not _differ_in_ending(text, term)
                trusted = terms is self._house.words or (
                    outnumbers and not corrections(known, term, _HABIT - 1)
                )
                if trusted and not known.dictionary.lists(term):
                    yield Correction(
                        term, _TERM, known.typo_costs.cost(text.lower(), term.lower(), 10)
                    )


def _evidence(doubt: float | None) -> float:
    """Returns how much less likely the model finds it that the word was meant, in Zipf steps."""
    if doubt is None:
        return 0.0
    odds = doubt / max(1 - doubt, 0.001)
    return _WEIGHT_OF_MODEL * log10(odds * (1 - _EVEN_DOUBT) / _EVEN_DOUBT)


def _as_compound(text: str, known: Speller) -> float:
    reading = known.reading(text)
    if not reading:
        return _HOPELESS - 1
    expected = min(reading.frequency, _COMMONEST_COMPOUND) - _DISCOUNT_COMPOUND * (
        not reading.attested
    )
    if reading.doubts:
        return expected - _DISCOUNT_EACH_DOUBT * reading.doubts
    listed = known.frequency(text)
    return max(expected, listed - _DISCOUNT_COMPOUND if listed else _UNLISTED_COMPOUND)


def _is_proper_form(correction: Correction, word: Word) -> bool:
    """`Haus` for `haus`, `colour` for `color`: however common, the word is not ours as typed."""
    if correction.cost > ONLY_ITS_FORM or correction.score <= 1:
        return False
    if word.text.islower():
        return True
    commoner = correction.frequency >= word.speller.frequency(word.text) - _LISTED_TYPO
    return commoner and name_evidence(word) <= 0


def _differ_in_ending(one: str, other: str) -> bool:
    same = Prefix.similarity(one, other)
    return all(set(word[same:]) <= set("emnrs") and len(word) - same <= 2 for word in (one, other))
