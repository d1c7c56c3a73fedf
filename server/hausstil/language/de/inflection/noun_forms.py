"""Tells the genders, numbers and cases that a German noun can have in the form that it has."""

from dataclasses import dataclass
from functools import lru_cache

from hausstil.language.de.declension import PLURAL, READINGS, Declension
from hausstil.language.de.nouns import Knows, Noun, german_noun, listed_noun
from hausstil.language.spelling.dictionary import dictionary

_ENDINGS = ("", "s", "n", "e", "es", "en", "er", "ern", "nen", "se", "ses", "sen", "ns")
_WITHOUT_UMLAUT = str.maketrans("äöüÄÖÜ", "aouAOU")
_PLURAL_ENDINGS = ("s", "n", "e", "er", "el", "a", "i")
_ALWAYS_FEMININE = ("tion", "sion", "ung", "heit", "keit", "schaft", "tät")
_NOT_AN_ADDED_S = ("ss", "us", "is")


@dataclass(frozen=True)
class NounForm:
    word: str
    readings: frozenset[Declension]
    """Every reading that the word can have. If its noun is unknown, those that it might have."""
    noun: Noun | None

    @property
    def genders(self) -> str:
        return "".join(g for g in "mfn" if any(reading.gender == g for reading in self.readings))

    def in_reading(self, reading: Declension) -> str:
        """Returns the form for a reading, or the word as it is if that form is unknown."""
        if reading in self.readings or not self.noun:
            return self.word
        return next(iter(self.noun.forms(reading)), self.word)


@lru_cache(maxsize=1 << 12)
def noun_form(word: str, language: str) -> NounForm:
    words = dictionary(language)
    knows = words.knows if words else None
    stems = [word.removesuffix(ending) for ending in _ENDINGS if word.endswith(ending)]
    stems += [_without_last_umlaut(stem) for stem in stems]
    stems += [word[:-2] + ending for ending in ("um", "us", "a", "o", "e") if word.endswith("en")]
    lemmas = [stem for stem in dict.fromkeys(stems) if len(stem) > 1]
    listed = [noun for lemma in lemmas if (noun := listed_noun(lemma, knows))]
    by_ending = (noun for lemma in lemmas if (noun := _by_ending(lemma, knows)))
    for nouns in (listed, by_ending):
        if found := [(noun, own) for noun in nouns if (own := _readings(noun, word))]:
            return NounForm(word, frozenset().union(*(own for _, own in found)), found[0][0])
    return NounForm(word, _possible_readings(word, knows), None)


def _without_last_umlaut(word: str) -> str:
    at = max(map(word.rfind, "äöüÄÖÜ"))
    return word if at < 0 else word[:at] + word[at:].translate(_WITHOUT_UMLAUT)


def _by_ending(lemma: str, knows: Knows | None) -> Noun | None:
    """The dictionary must have the word, since a loan such as `Feature` defies German endings."""
    if knows and not lemma.endswith(_ALWAYS_FEMININE) and not knows(lemma.rpartition("-")[2]):
        return None
    noun = german_noun(lemma, knows)
    return None if noun.guessed else noun


def _readings(noun: Noun, word: str) -> set[Declension]:
    genders = ("mf" if noun.adjectival else noun.genders) + PLURAL
    key = word.casefold()
    return {r for r in READINGS if r.gender in genders and key in map(str.casefold, noun.forms(r))}


def _possible_readings(word: str, knows: Knows | None) -> frozenset[Declension]:
    """Only masculine and neuter nouns have a genitive in -es."""
    genders = "mn" if knows and knows(word) and knows(word + "es") else "mfn"
    has_s = word.endswith("s") and not word.endswith(_NOT_AN_ADDED_S)

    def is_possible(reading: Declension) -> bool:
        if reading.gender == PLURAL:
            lacks_n = reading.case == "dative" and word.endswith(("e", "er", "el"))
            return word.endswith(_PLURAL_ENDINGS) and not lacks_n
        if reading.case == "genitive" and reading.gender != "f":
            return word.endswith(("s", "n")) or word.isupper()
        return reading.gender in genders and not has_s

    return frozenset(filter(is_possible, READINGS))
