"""What an unknown word could have been meant to be, without regard to its context.

Hunspell only ever looks words up: its own search holds the interpreter for up to a second.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, product

from hausstil.language.spelling.candidates import (
    LEAST_PER_EDIT,
    likely_slips,
    mended_compounds,
    single_edits,
)
from hausstil.language.spelling.frequencies import COMMON, common_words
from hausstil.language.spelling.run_together import run_together
from hausstil.language.spelling.speller import SAFE_PART, Speller

LONGEST_CORRECTED = 48

_UNLISTED = 1.0
"""The frequency of a word that the dictionary has and the frequency list has not."""
_WITHOUT_LIST = 4.0
_ORDINARY = 4.0
_COMMONEST = 5.5
"""Above this, a word is hardly likelier to be misspelt for being more common."""
_BEAM = 2.5
"""How far behind the best a correction may be and still be kept for the context to judge."""
_DEAREST = 10.0
_RECASING = 0.8
_LOST_SPACE = 3.8
_OTHER_REGION = 1.5
_SET_PHRASE = 1.5
_PHRASE_FREQUENCY = 5.0
_ESTABLISHED = 2.5
_LONGEST_EDITED = 10
"""The index of near words can miss a single edit in a short word, such as one within `sch`."""
_WRONG_LINK = 1.5
_ORDINARY_COMPOUND = -1.8
_UNATTESTED_PART = 1.2
_MADE_UP_COMPOUND = 0.4
"""What is taken off a compound that we put together and that no list has."""
_MOST_TRIED = 30


@dataclass(frozen=True, slots=True)
class Correction:
    """A word that may have been meant."""

    text: str
    frequency: float
    cost: float
    """How unlikely the slips are that lead from it to what was typed."""

    @property
    def score(self) -> float:
        """How often one would expect to see this very misspelling, on the Zipf scale."""
        return self.frequency - self.cost


@lru_cache(maxsize=1 << 14)
def corrections(speller: Speller, word: str, floor: float) -> tuple[Correction, ...]:
    """Returns the corrections that score above the floor, the best first."""
    if len(word) > LONGEST_CORRECTED:
        return ()
    search, key = _Search(speller, word, floor), word.casefold()
    search.try_words([key])
    for found in _set_phrases(speller, word):
        search.keep(found)
    reading = speller.reading(word)
    sound = bool(reading and not reading.doubts and reading.frequency > _ORDINARY_COMPOUND)
    search.try_near(1 if len(key) < 4 or sound else 2)
    edits = single_edits(key, speller.letters)
    if not common_words(speller.code):
        search.try_words(filter(search.exists, chain(edits, likely_slips(speller, key, _DEAREST))))
    else:
        if len(key) <= _LONGEST_EDITED and not sound:
            search.try_words(sorted(common_words(speller.code).keys() & edits))
        if (affordable := _UNLISTED - 1 - search.best) > 1 and not sound:
            search.try_words(filter(search.exists, likely_slips(speller, word.lower(), affordable)))
    if sound:
        return search.results()
    for relinked in speller.compounds.relinked(word.lower()) if speller.compounds else ():
        if (parts := speller.reading(relinked.capitalize())) and not parts.doubts:
            search.try_form(relinked, _WRONG_LINK)
    if search.best < -1 and len(key) > 7:
        search.try_words(mended_compounds(speller, word.lower()))
    if search.best < -2.5 and len(key) > 6:
        search.try_near(3)
    may_be_phrase = search.best < _COMMONEST - _LOST_SPACE and not reading
    if may_be_phrase and (phrase := run_together(speller, word)):
        search.keep(Correction(*phrase, _LOST_SPACE))
    return search.results()


class _Search:
    """Keeps the best corrections so far, so that hopeless ones need not be weighed."""

    def __init__(self, speller: Speller, word: str, floor: float) -> None:
        self._speller, self._word, self._floor = speller, word, floor
        self._kept: dict[str, Correction] = {}
        self._tried: set[str] = set()
        self.best = floor

    @property
    def bar(self) -> float:
        return max(self._floor, self.best - _BEAM)

    def keep(self, correction: Correction) -> None:
        known = self._kept.get(correction.text)
        is_new = correction.text != self._word and not (known and known.score >= correction.score)
        if is_new and not self._speller.is_vulgar(correction.text):
            self._kept[correction.text] = correction
            self.best = max(self.best, correction.score)

    def results(self) -> tuple[Correction, ...]:
        good = (found for found in self._kept.values() if found.score > self.bar)
        speller = self._speller
        ranked = sorted(good, key=lambda found: -found.score)
        # A word from another region's dictionary may fill a gap, but is no second choice.
        ours = speller.dictionary.lists
        return tuple(
            found
            for found in ranked
            if found is ranked[0] or speller.compounds or all(map(ours, found.text.split()))
        )

    def exists(self, word: str) -> bool:
        return self._speller.dictionary.knows(word.capitalize())

    def try_near(self, reach: int) -> None:
        """Among rare words it looks only as far as one of them could still be kept."""
        self._try_listed(reach, rare=False)
        hope = COMMON - max(self.bar, self.best - _BEAM / 2)
        if hope >= LEAST_PER_EDIT / 2:
            self._try_listed(min(reach, 2, int(hope / LEAST_PER_EDIT)), rare=True)

    def _try_listed(self, reach: int, *, rare: bool) -> None:
        speller = self._speller
        hopes = sorted(
            (LEAST_PER_EDIT * edits - _damped(speller, speller.frequency(key)), key)
            for key, edits in speller.near(self._word.casefold(), reach, rare=rare)
            if key not in self._tried
        )
        for least, key in hopes[:_MOST_TRIED]:
            if -least <= self.bar:
                break
            self.try_words([key])

    def try_words(self, words: Iterable[str]) -> None:
        for key in map(str.casefold, words):
            if key and key not in self._tried:
                self._tried.add(key)
                for form in _sharp_s_forms(self._speller, key):
                    self.try_form(form)

    def try_form(self, form: str, cost: float | None = None) -> None:
        speller, capital = self._speller, self._word[0].isupper()
        listed = speller.frequency(form) if common_words(speller.code) else _WITHOUT_LIST
        limit = min(_damped(speller, listed) - self.bar, _DEAREST)
        cost = cost or speller.typo_costs.cost(self._word.lower(), form, limit)
        if cost >= limit:
            return
        texts = (form.capitalize(),) if capital else (form, form.capitalize())
        for text in list(filter(speller.accepts, texts)) or texts:
            if (frequency := self._frequency(text, listed)) is not None:
                self.keep(Correction(text, frequency, cost + self._surcharge(text, listed)))
                return

    def _surcharge(self, text: str, listed: float) -> float:
        """Returns the cost of a capital or a possessive that the author did not type."""
        speller, typed = self._speller, self._word
        if text.endswith("'s") and listed < _COMMONEST - 1:
            return 2 * _RECASING
        if text[0].isupper() == typed[0].isupper():
            return 0.0
        if speller.capitalises_nouns:
            # A rare noun is seldom what a word in lower case was meant to be.
            return _RECASING * (1 if listed >= _ORDINARY - 0.5 or len(text) > 9 else 2)
        # The list ignores case, so a rare name may owe its frequency to the very word typed.
        is_known_name = listed >= 3.5 and len(text) > 3 and not speller.is_word_elsewhere(typed)
        return _RECASING * (2 if is_known_name else 5)

    def _frequency(self, text: str, listed: float) -> float | None:
        """Returns None for a word that is not safe to offer."""
        speller = self._speller
        accepted, is_recased = speller.accepts(text), text[0].isupper() > self._word[0].isupper()
        # As a noun, a word in lower case may only seem to be a compound: `Schonmal`.
        is_sound = accepted and (not is_recased or speller.dictionary.joins(text, SAFE_PART))
        if speller.dictionary.lists(text) or (listed and is_sound):
            return _damped(speller, listed)
        if not speller.compounds:
            elsewhere = listed and speller.is_word_elsewhere(text)
            return _damped(speller, listed) - _OTHER_REGION if elsewhere else None
        if not listed and len(text) <= 7:
            return None
        if "ß" in text and "ß" not in self._word and not accepted:
            return None
        reading = speller.reading(text)
        if not reading or reading.doubts:
            is_formed = bool(reading) or speller.derived(text) is not None
            return listed - 1 if is_formed and listed >= _ESTABLISHED and not is_recased else None
        if is_recased and not reading.attested:
            return None
        if listed:
            return listed - (0 if reading.attested else 1)
        made_up = min(reading.frequency, _UNLISTED) - _MADE_UP_COMPOUND
        return made_up - (0 if reading.attested else _UNATTESTED_PART)


def _set_phrases(speller: Speller, word: str) -> Iterator[Correction]:
    key = word.casefold()
    for phrase in speller.facts["phrases"]:
        joined = "".join(filter(str.isalpha, phrase.lower()))
        if joined[:2] == key[:2] and abs(len(joined) - len(key)) < 2:
            cost = speller.typo_costs.cost(key, joined, _DEAREST) + _SET_PHRASE
            yield Correction(_opening_like(word, phrase), _PHRASE_FREQUENCY, cost)


def _damped(speller: Speller, frequency: float) -> float:
    """Each use of a rare word is likelier to be misspelt than one of a common word."""
    frequency = min(frequency or _UNLISTED, (frequency + _COMMONEST) / 2)
    return _ORDINARY + (frequency - _ORDINARY) * float(speller.facts["frequency_weight"])


def _opening_like(word: str, text: str) -> str:
    return text[0].upper() + text[1:] if word[0].isupper() else text


def _sharp_s_forms(speller: Speller, key: str) -> Iterable[str]:
    """Returns the spellings that a case-folded word stands for: `Masse` and `Maße`."""
    if not speller.writes_sharp_s or not 0 < key.count("ss") <= 3:
        return (key,)
    first, *rest = key.split("ss")
    forms = [
        first + "".join(s + piece for s, piece in zip(choice, rest, strict=True))
        for choice in product(("ss", "ß"), repeat=len(rest))
    ]
    nouns = {form: form.capitalize() for form in forms}
    listed = [form for form in forms if speller.dictionary.lists(nouns[form])]
    # A compound with `maß` can also be read with `Mass`, which is far rarer.
    joined = [form for form in forms if speller.dictionary.joins(nouns[form], 3)]
    return listed or joined[-1:] or forms
