"""One language's dictionary, word frequencies, compounds and slips together."""

import threading
from collections.abc import Callable, Mapping
from functools import cached_property, lru_cache
from typing import Any

from hausstil.language.conventions import conventions
from hausstil.language.de.compounds import CompoundParts, Compounds
from hausstil.language.facts import facts
from hausstil.language.spelling.dictionary import LONGEST_WORD, Dictionary, dictionary
from hausstil.language.spelling.frequencies import common_words, frequencies
from hausstil.language.spelling.typo_costs import TypoCosts
from hausstil.text.languages import is_swiss_german, primary

_SAFE_PART = 4
"""Shorter parts of a compound are often the debris of a typo."""
_ESTABLISHED = 2.0
"""From this frequency on, a well-formed compound is no accident."""

Spellers = Callable[[str], "Speller | None"]
"""`speller`, remembered for the length of one job."""

_loading = threading.Lock()
_spellers: dict[tuple[str, Dictionary], "Speller"] = {}


def speller(language: str) -> "Speller | None":
    """Returns the speller for a language tag, if there is a dictionary."""
    words = dictionary(language) if language else None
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
        self.typo_costs = TypoCosts(self.code)
        self.capitalises_nouns = conventions(language).capitalises_nouns
        self.writes_sharp_s = "ß" in self.facts["letters"] and not is_swiss_german(language)
        self.accepts = lru_cache(maxsize=1 << 17)(self._accepts)
        """Whether the word is in the dictionary, or a compound that leaves no doubt."""
        self.reading = lru_cache(maxsize=1 << 16)(self._reading)
        """The word as a compound, or as a prefix and a word, if it can be one."""
        self.word_list = lru_cache(maxsize=None)(self._word_list)
        """The words of one entry of `spelling.toml`."""

    @cached_property
    def frequencies(self) -> Mapping[str, float]:
        return frequencies(self.code)

    @cached_property
    def compounds(self) -> Compounds | None:
        if not self.dictionary.has_compound_parts:
            return None
        return Compounds(self.dictionary, self.frequencies, self.facts)

    def near(self, key: str, reach: int, *, rare: bool) -> list[tuple[str, int]]:
        """Returns the common or the rare words within so many edits, each with its distance."""
        from hausstil.language.spelling.near_words import near_words

        return near_words(self.code, rare=rare).near(key, reach)

    def frequency(self, word: str) -> float:
        """Returns the frequency on the Zipf scale, and 0 for a word that is not on the list."""
        key = word.casefold()
        return common_words(self.code).get(key) or self.frequencies.get(key, 0.0)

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
        for code in facts("spelling"):
            common_words(code)

    def _accepts(self, word: str) -> bool:
        if "ß" in word and is_swiss_german(self.language):
            return False
        if self.dictionary.lists(word):
            return True
        if not (self.dictionary.has_compound_parts and self.dictionary.knows(word)):
            return False
        return (
            word.isupper()
            or word.casefold() in common_words(self.code)
            or self.dictionary.joins(word, shortest=_SAFE_PART)
            or self.frequency(word) >= _ESTABLISHED
        )

    def _word_list(self, name: str) -> frozenset[str]:
        return frozenset(self.facts.get(name, "").split())

    def _reading(self, word: str) -> CompoundParts | None:
        if not (word.isalpha() and word[1:].islower() and len(word) <= LONGEST_WORD):
            return None
        if not self.compounds:
            return self._prefixed(word.lower())
        is_wrong = self.dictionary.forbids(word) or ("ß" in word and not self.writes_sharp_s)
        return None if is_wrong else self.compounds.read(word)

    def _prefixed(self, word: str) -> CompoundParts | None:
        for cut in range(2, min(len(word) - 3, 9)):
            if word[:cut] in self.word_list("prefixes") and self.dictionary.lists(word[cut:]):
                return CompoundParts(min(self.frequency(word[cut:]), 4.5) - 4, cut < 4, False, 2)
        return None
