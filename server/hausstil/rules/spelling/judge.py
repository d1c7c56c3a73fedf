"""Decides whether an unknown word is a misspelling, and of what.

Two explanations compete, both as frequencies on the Zipf scale: someone meant another word and
slipped, or meant this one, as a name, term or compound.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from math import log10

from rapidfuzz import process
from rapidfuzz.distance import OSA, Prefix

from hausstil.language.spelling.corrections import Correction, corrections
from hausstil.language.spelling.frequencies import COMMON
from hausstil.language.spelling.house_words import HouseWords
from hausstil.language.spelling.speller import Speller
from hausstil.rules.spelling.context import MOST_GAINED, in_context, name_evidence
from hausstil.rules.spelling.foreign import frequency_abroad
from hausstil.rules.spelling.plausibility import HABIT_USES, plausibility
from hausstil.rules.spelling.usage import Usage
from hausstil.rules.spelling.words import Word
from hausstil.text.tokens import key_of

_HOPELESS = -5.0
_FAR_FETCHED = -4.0
"""A correction below this score is no reason to flag a word."""
_STRANGE = -4.5
"""A word that is less plausible than this is flagged even without a correction."""
_TERM = 4.0
"""The frequency that a house word or a recurring word is taken to have."""
_HABIT = 2.2
"""What a word scores that recurs, and more often than any of its corrections."""
_SHORT_HABIT = 1.0
"""What a recurring word of up to `_SHORT` letters gains. It is near some word by chance."""
_SHORT = 5
ONLY_ITS_FORM = 1.6
"""Up to this cost, a correction changes no more than capitals, accents or regional spelling."""
_MISCONCEPTION = 2.4
"""Up to this cost a slip may be one of knowledge, which its writer repeats."""
_SMALLEST_SLIP = 2.0
"""Accents, doubled letters and the commonest confusions cost less than this."""
_ONE_SLIP = 3.8
"""A dearer misspelling is too rare to be on a frequency list."""
_HIGHEST_FLOOR = 2.0
"""Corrections are searched for down to at least this score, however likely the word itself is."""
_RARER_THAN_WORD = 0.8
"""A misspelling on a frequency list is at least this much rarer than its word."""
_EACH_STEP_RARER = 0.3
_LEAD_OF_GUESS = 0.5
"""How much likelier a distant correction must be for the word to be flagged without one."""
_LISTED_TYPO = 1.0
"""What is taken off the frequency of a listed word that no likely slip explains."""

# How far a correction may be from the word, and still be offered in its place.
_PLAUSIBLE = -2.5
_FARTHEST_FROM_PLAUSIBLE = 4.5
_FARTHEST = 3.0
_FARTHER_A_LETTER = 0.45

# What a correction needs to be sure.
_SURE_LEAD = 3.0
_SURE_LEAD_OVER_OTHERS = 2.0
_SURE_LENGTH = 7
_SURE_COST = 2.9
_SURE_FREQUENCY = 3.5

_EVEN_DOUBT = 0.2
"""At this doubt the model speaks neither for the word nor against it."""
_WEIGHT_OF_TRUST = 1.5
_WEIGHT_OF_DOUBT = 1.0
_MODEL_OBJECTS = -1.0
_CERTAIN = 0.001


@dataclass(frozen=True)
class Verdict:
    """A word is misspelt, though we may not know what was meant."""

    corrections: list[Correction]
    sure: bool = False
    only_its_form: bool = False
    """The first correction is the same word, with other capitals or accents."""
    guess: str = ""
    """A word that is too distant to be offered, but may be named."""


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
        spread = self._usage.spread_of_forms(word)
        if spread > 1 and _is_misconception(word):
            spread = 1
        plausible = plausibility(word, self._usage, spread)
        floor = round(2 * min(plausible - _evidence(doubt), _HIGHEST_FLOOR)) / 2 - MOST_GAINED
        ranked = self._ranked(word, max(floor, _HOPELESS))
        is_habit = spread >= HABIT_USES and bool(ranked) and self._is_habit(word, ranked[0])
        if is_habit:
            short = _SHORT_HABIT * (len(word.text) <= _SHORT)
            plausible = max(plausible, _HABIT + short + word.in_hyphenated() * _HABIT)
        listed = word.speller.frequency(word.text)
        if listed and ranked and ranked[0].cost > _ONE_SLIP:
            plausible = max(plausible, listed - _LISTED_TYPO)
        meant = plausible - _evidence(doubt)
        near = [found for found in ranked if _is_near(found, word, plausible)]
        if near and near[0] is ranked[0] and _outweighs(near[0], meant):
            return Verdict(near, self._is_beyond_doubt(word, ranked, max(meant, plausible)))
        if not (is_habit and word.in_hyphenated()) and _evidence(doubt) > _MODEL_OBJECTS:
            for correction in near:
                if _is_proper_form(correction, word):
                    others = (other for other in near if other is not correction)
                    return Verdict([correction, *others], only_its_form=True)
        reading = word.speller.reading(word.text)
        is_compound = reading and reading.frequency > _PLAUSIBLE
        if ranked and not is_compound and _outweighs(ranked[0], meant + _LEAD_OF_GUESS):
            return Verdict([], guess=ranked[0].text)
        return Verdict([]) if max(meant, plausible) < _STRANGE and word.text.islower() else None

    def _ranked(self, word: Word, lowest: float) -> list[Correction]:
        known, text = word.speller, word.text
        found = [*self._near_terms(text, known), *corrections(known, text, lowest)]
        if text.lower().startswith("un"):  # Never offer the opposite.
            found = [c for c in found if c.text.lower() != text.lower()[2:]]
        if (listed := known.frequency(text)) or known.accepts(text):
            found = [c for c in found if _is_far_commoner(c, word, listed)]
        reading = known.reading(text)
        if reading and (reading.attested or not reading.doubts):
            found = [c for c in found if not _is_as_well_formed(text, c, reading.attested)]
        if text.istitle() and not known.capitalises_nouns and not word.opens_sentence():
            found = [c for c in found if c.frequency >= _TERM or not _changes_initial(text, c)]
        if text.islower() and self._usage.is_among_identifiers(word):
            found = [c for c in found if c.text.islower() or c.cost > _MISCONCEPTION]
        fitted = (in_context(correction, word, self._usage) for correction in found)
        return sorted(fitted, key=lambda correction: -correction.score)

    def _is_habit(self, word: Word, best: Correction) -> bool:
        """One typo does not recur all over a text, and neither does it outnumber the right word."""
        usage = self._usage
        if usage.spread(word.text) < HABIT_USES and best.frequency >= COMMON:
            return False  # A slip in a common word recurs in its other forms too.
        if best.text.lower() == word.text.lower():
            return word.in_hyphenated()
        if len(word.text) <= _SHORT and (best.cost > _MISCONCEPTION or word.in_hyphenated()):
            return True
        return usage.count(word.text) >= usage.count(best.text)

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
            and self._usage.spread(text) < HABIT_USES
            and not (known.reading(text) or known.is_word_elsewhere(text))
            and (known.derived(text) is None or best.cost <= _MISCONCEPTION)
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
    odds = max(doubt, _CERTAIN) / max(1 - doubt, _CERTAIN) * (1 - _EVEN_DOUBT) / _EVEN_DOUBT
    return log10(odds) * (_WEIGHT_OF_DOUBT if odds > 1 else _WEIGHT_OF_TRUST)


def _is_far_commoner(correction: Correction, word: Word, listed: float) -> bool:
    """A misspelling is much rarer than its word. Another region's spelling need not be."""
    known, text = word.speller, word.text
    frequency = known.frequency(correction.text)
    if known.accepts(text):
        return frequency >= listed + 2 * _RARER_THAN_WORD
    is_same_word = text.islower() or key_of(text) == key_of(correction.text)
    if correction.cost < _MISCONCEPTION and is_same_word:
        return True
    if correction.cost <= _SMALLEST_SLIP and known.is_word_elsewhere(text):
        return True
    return (
        max(frequency, correction.frequency) >= listed + _RARER_THAN_WORD or " " in correction.text
    )


def _outweighs(correction: Correction, meant: float) -> bool:
    """A rare correction is weak evidence against the word, unless the slip is of the smallest."""
    rarity = max(COMMON - correction.frequency, 0) * (correction.cost >= _SMALLEST_SLIP)
    return correction.score > max(meant + _EACH_STEP_RARER * rarity, _FAR_FETCHED)


def _is_as_well_formed(text: str, correction: Correction, is_attested: bool) -> bool:
    """Whether a correction is just another form of a compound, or another compound."""
    one, other = text.lower(), correction.text.lower()
    if one == other:
        return True
    is_rare = correction.frequency < COMMON
    if _differ_in_ending(one, other):
        return is_rare or is_attested
    return is_rare and _changes_initial(text, correction)


def _changes_initial(text: str, correction: Correction) -> bool:
    return text[0].lower() != correction.text[0].lower() and correction.cost > ONLY_ITS_FORM


def _is_misconception(word: Word) -> bool:
    """Whether a writer may well believe that a long word is spelt so, and repeat the mistake."""
    if not word.text.islower() or len(word.text) < _SURE_LENGTH:
        return False
    found = corrections(word.speller, word.text, 0.0)
    return bool(found) and found[0].cost < _MISCONCEPTION


def _is_near(correction: Correction, word: Word, plausible: float) -> bool:
    """Whether a correction may take the word's place. A plausible word allows little."""
    known, text = word.speller, word.text
    if OSA.distance(text.lower(), correction.text.lower()) <= 1:
        return True
    reading = known.reading(text)
    is_known = known.frequency(text) or known.derived(text) is not None or reading
    is_name = text.istitle() and name_evidence(word) > 0
    is_plausible = plausible >= _PLAUSIBLE and len(text) > _SHORT and (is_known or is_name)
    if is_plausible or (reading and not reading.doubts):
        return correction.cost <= _FARTHEST_FROM_PLAUSIBLE
    return correction.cost <= _FARTHEST + _FARTHER_A_LETTER * len(text)


def _is_proper_form(correction: Correction, word: Word) -> bool:
    """`Haus` for `haus`, `colour` for `color`: however common, the word is not ours as typed."""
    if correction.cost > ONLY_ITS_FORM or correction.score <= 1:
        return False
    if word.text.islower():
        return True
    commoner = correction.frequency >= word.speller.frequency(word.text)
    return commoner and name_evidence(word) <= 0


def _differ_in_ending(one: str, other: str) -> bool:
    same = Prefix.similarity(one, other)
    return all(set(word[same:]) <= set("emnrs") and len(word) - same <= 2 for word in (one, other))
