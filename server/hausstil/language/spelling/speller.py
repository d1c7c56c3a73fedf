"""One language's dictionary, word frequencies, compounds and slips together."""

import re
import threading
from collections.abc import Callable, Mapping
from functools import cached_property, lru_cache
from string import ascii_lowercase
from typing import TYPE_CHECKING, Any

from hausstil.language.conventions import conventions
from hausstil.language.de.compounds import CompoundParts, Compounds
from hausstil.language.facts import facts
from hausstil.language.spelling.derivation import Derivations
from hausstil.language.spelling.dictionary import LONGEST_WORD, Dictionary, dictionary
from hausstil.language.spelling.frequencies import common_words, frequencies
from hausstil.language.spelling.typo_costs import TypoCosts
from hausstil.text.languages import is_swiss_german, primary

if TYPE_CHECKING:
    from hausstil.language.spelling.word_index import WordIndex

SAFE_PART = 4
"""Shorter parts of a compound are often the debris of a typo."""
_ESTABLISHED = 2.0
"""From this frequency on, a well-formed compound is no accident."""

_SHORTEST_DERIVED_HEAD = 5
_AS_HEAD = 5.5
"""A first part of this frequency makes a derived head no rarer."""

Spellers = Callable[[str], "Speller | None"]
"""`speller`, remembered for the length of one job."""

_loading = threading.Lock()
_spellers: dict[tuple[str, Dictionary], "Speller"] = {}


def speller(language: str, words: Dictionary | None = None) -> "Speller | None":
    """Returns the speller for a language tag, if there is a dictionary or one is given."""
    words = words or (dictionary(language) if language else None)
    if not words:
        return None
    with _loading:
        if (language, words) not in _spellers:
            _spellers[language, words] = Speller(language, words)
        return _spellers[language, words]


class Speller:
    """Says what can be said of a word without its context. Its lists load on first use."""

    def __init__(self, language: str, words: Dictionary) -> None:
        self.language = language
        self.code = primary(language)
        self.dictionary = words
        self.facts: dict[str, Any] = facts("spelling")["all"] | facts("spelling").get(self.code, {})
        if is_swiss_german(language) or language == self.code:
            self.facts |= self.facts.get("swiss", {})
        self.typo_costs = TypoCosts(self.code)
        self.capitalises_nouns = conventions(language).capitalises_nouns
        self.writes_sharp_s = "ß" in self.facts["letters"] and not is_swiss_german(language)
        self.accepts = lru_cache(maxsize=1 << 17)(self._accepts)
        """Whether the word is in the dictionary, or a compound that leaves no doubt."""
        self.reading = lru_cache(maxsize=1 << 16)(self._reading)
        """The word as a compound, if it can be one."""
        self.derived = lru_cache(maxsize=1 << 16)(self._derived)
        """The frequency to expect of the word as a derivative or loan, if it can be one."""
        self.frequency = lru_cache(maxsize=1 << 16)(self._frequency)
        """The word's frequency on the Zipf scale, and 0 for one that is not on the list."""
        self.word_list = lru_cache(maxsize=None)(self._word_list)
        """The words of one entry of `spelling.toml`."""

    @cached_property
    def frequencies(self) -> Mapping[str, float]:
        return frequencies(self.code)

    @cached_property
    def compounds(self) -> Compounds | None:
        if not self.dictionary.has_compound_parts:
            return None
        uses = lru_cache(maxsize=1 << 14)(self._compounds_with)
        return Compounds(
            self.dictionary,
            self.frequencies,
            uses,
            self._derivations.is_loan,
            self.facts,
            self.regional_words,
        )

    @cached_property
    def regional_words(self) -> frozenset[str]:
        """The region's words that the dictionary lacks, with their regular endings."""
        words, prefix = self.facts["regional_words"].split(), self.facts["participle_prefix"]
        endings = [("", ""), *(ending.split(">") for ending in self.facts["endings"].split())]
        forms = {
            w.removesuffix(old) + new for w in words for old, new in endings if w.endswith(old)
        }
        forms |= {prefix + form for form in forms if form.islower()}
        return frozenset(forms | set(map(str.capitalize, forms)))

    @cached_property
    def letters(self) -> str:
        """The small letters of the language."""
        own = self.facts["letters"]
        return ascii_lowercase + own if common_words(self.code) else self.dictionary.letters

    @cached_property
    def _index(self) -> "WordIndex":
        from hausstil.language.spelling.word_index import word_index

        return word_index(self.code)

    @cached_property
    def _derivations(self) -> Derivations:
        return Derivations(self.code, self.dictionary, self.frequency, self.facts["prefixes"])

    @cached_property
    def _vulgar(self) -> re.Pattern[str]:
        stems = f"{facts('spelling')['all']['vulgar']} {self.facts['vulgar']}"
        return re.compile("|".join(stems.split()))

    def is_vulgar(self, text: str) -> bool:
        """Whether any of its words is one never to offer."""
        words = re.findall(r"[^\W\d_]+", text.casefold())
        return any(map(self._vulgar.search, words)) or any(map(self.dictionary.is_rude, words))

    def near(self, key: str, reach: int, *, rare: bool) -> list[tuple[str, int]]:
        """Returns the common or the rare words within so many edits, each with its distance."""
        from hausstil.language.spelling.near_words import near_words

        return near_words(self.code, rare=rare).near(key, reach)

    def is_word_elsewhere(self, word: str) -> bool:
        """Whether the dictionary has a doubtful compound, or that of another region the word."""
        if self.dictionary.has_compound_parts:
            return self.dictionary.knows(word)
        wider = dictionary(self.code)
        return wider is not None and wider.lists(word)

    def warm_up(self) -> None:
        self.dictionary.knows("Warmup")
        self.near("a", 1, rare=False)
        self.near("a", 1, rare=True)
        self.derived("Warmup")
        self.frequency("warmupping")
        for code in facts("spelling"):
            common_words(code)

    def _frequency(self, word: str) -> float:
        key = word.casefold()
        common = common_words(self.code).get(key)
        return common or self.frequencies.get(key) or self._index.frequency(key)

    def _compounds_with(self, part: str) -> int:
        common, rests = common_words(self.code), self._index.continuations(part.casefold())
        return sum(len(rest) > SAFE_PART for rest in common.keys() & rests)

    def _accepts(self, word: str) -> bool:
        if "ß" in word and is_swiss_german(self.language):
            return False
        if self.dictionary.lists(word) or word in self.regional_words:
            return True
        if not (self.dictionary.has_compound_parts and self.dictionary.knows(word)):
            return False
        return (
            word.isupper()
            or word.casefold() in common_words(self.code)
            or self.dictionary.joins(word, shortest=SAFE_PART)
            or self.frequencies.get(word.casefold(), 0) >= _ESTABLISHED
        )

    def _word_list(self, name: str) -> frozenset[str]:
        return frozenset(self.facts.get(name, "").split())

    def _can_be_formed(self, word: str) -> bool:
        is_plain = word.isalpha() and word[1:].islower() and len(word) <= LONGEST_WORD
        is_regional = "ß" in word and not self.writes_sharp_s
        return is_plain and not is_regional and not self.dictionary.forbids(word)

    def _reading(self, word: str) -> CompoundParts | None:
        return self.compounds.read(word) if self.compounds and self._can_be_formed(word) else None

    def _derived(self, word: str) -> float | None:
        """The head of a compound may be derived too."""
        if not self._can_be_formed(word):
            return None
        found = [self._derivations.frequency(word)]
        letters = word[:-_SHORTEST_DERIVED_HEAD].lower()
        for cut, first in self.compounds.beginnings(letters).items() if self.compounds else ():
            head = word[cut:].capitalize() if word[0].isupper() else word[cut:]
            if not first.doubts and (frequency := self._derivations.frequency(head)) is not None:
                found.append(frequency + min(first.frequency - _AS_HEAD, 0) - 1.5)
        return max((frequency for frequency in found if frequency is not None), default=None)
