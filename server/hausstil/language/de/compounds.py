"""Reads a German word as a compound, and says how likely that reading is."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from hausstil.language.spelling.dictionary import Dictionary

_ADJECTIVE_ENDING = re.compile("e[mnrs]?$")
_CASE_ENDING = re.compile("(?<=....)(?:e?[ns]|e)$")
_PARTICIPLE = re.compile("...nde[mnrs]?$")
_CHANCE = 9.0
"""Two words of frequencies a and b meet by chance with the frequency a + b - 9."""
_RARE = 2.2
_MOST_PARTS = 5
_MOST_DOUBTS = 1


@dataclass(frozen=True, slots=True)
class CompoundParts:
    """A word taken apart."""

    frequency: float
    """What to expect of a word with such parts, on the Zipf scale."""
    doubts: int = 0
    """How many parts are short or unusual enough to be the debris of a typo."""
    attested: bool = True
    """Whether the dictionary knows each part in its place."""
    parts: int = 1

    def join(self, other: "CompoundParts") -> "CompoundParts":
        return CompoundParts(
            self.frequency + other.frequency - _CHANCE,
            self.doubts + other.doubts,
            self.attested and other.attested,
            self.parts + other.parts,
        )


class Compounds:
    """A compound is a beginning, of one or more parts with their linking letters, and a head."""

    def __init__(
        self, dictionary: Dictionary, frequencies: Mapping[str, float], known: Mapping[str, Any]
    ) -> None:
        self._dictionary = dictionary
        self._frequencies = frequencies
        self._prefixes = frozenset(known["prefixes"].split())
        self._particles = frozenset(known["particles"].split())
        self._needs_s = tuple(known["always_linked_by_s"].split())
        self._number = re.compile(known["number"])
        self.head = lru_cache(maxsize=1 << 16)(self._head)
        """The reading of letters in lower case as the head of a noun, or else of an adjective."""
        self._part = lru_cache(maxsize=1 << 16)(self._read_part)

    def read(self, word: str) -> CompoundParts | None:
        """Returns the likeliest reading of a word in lower case or with a capital."""
        small, noun = word.lower(), word[0].isupper()
        if self._number.fullmatch(small):
            return CompoundParts(2)
        readings = []
        for cut, beginning in self.beginnings(small[:-2]).items():
            last = small[cut:]
            if len(last) < 6 and last.casefold() not in self._frequencies:
                continue
            head = self.head(last, noun)
            if not head and small[:cut] in self._particles and self._is_verb(last):
                head = CompoundParts(self._frequency(last) - noun, attested=False)
            if head:
                readings.append(beginning.join(head))
        return max(readings, key=_merit, default=None)

    def beginnings(self, letters: str) -> dict[int, CompoundParts]:
        """Returns, by length, the best reading of each start as what precedes a head."""
        found: dict[int, CompoundParts] = {}
        for end in range(2, len(letters) + 1):
            best = self._part(letters[:end])
            for cut, first in () if best and best.attested else found.items():
                if end - cut > 2 and first.parts < _MOST_PARTS:
                    last = self._part(letters[cut:end])
                    if last and not (best and _merit(best) >= _merit(first.join(last))):
                        best = first.join(last)
            if best and best.doubts <= _MOST_DOUBTS:
                found[end] = best
        return found

    def _head(self, word: str, noun: bool) -> CompoundParts | None:
        frequency, short = self._frequency(word), len(word) <= 3
        if len(word) < 3 or (short and frequency < 4):
            return None
        if noun and (self._dictionary.ends_compounds(word) or self._dictionary.is_noun(word)):
            frequency = max(frequency, self._frequency(_CASE_ENDING.sub("", word)) - 1)
            return CompoundParts(frequency - short, short or (frequency < 2.5 and len(word) < 7))
        if not self._dictionary.lists(word):
            return None
        if noun and _PARTICIPLE.search(word):  # Arbeitgebende
            return CompoundParts(min(frequency, 4.5), attested=False)
        if self._is_adjective(word):
            return CompoundParts(min(frequency, 4.5) - noun - short, noun or short, False)
        if noun and len(word) > 5 and word.endswith(("en", "ern", "eln", "ens")):
            return CompoundParts(min(frequency, 4.5) - 1.5, 1, False)
        return None

    def _read_part(self, part: str) -> CompoundParts | None:
        if part in self._prefixes or part in self._particles:
            return CompoundParts(5, len(part) <= 2, self._dictionary.begins_compounds(part))
        key, get, short = part.casefold(), self._frequencies.get, len(part) <= 3
        plain = max(get(key, 0), get(key.removesuffix("s"), 0))
        frequency = min(max(plain, get(key + "e", 0), get(key + "en", 0), get(key + "n", 0)), 5)
        if self._dictionary.begins_compounds(part):
            return CompoundParts(max(frequency, _RARE) + 1 - short, short)
        if len(part) < 3 or frequency < (4 if short else _RARE):
            return None
        if part.endswith(self._needs_s) and len(part) > 5:
            return None
        if part.endswith("s") and part[:-1].endswith(self._needs_s):
            return CompoundParts(frequency + 1) if self._dictionary.is_noun(part[:-1]) else None
        return self._unattested_part(part, frequency - short)

    def _unattested_part(self, part: str, frequency: float) -> CompoundParts | None:
        words, short = self._dictionary, len(part) <= 4
        if words.is_noun(part) or words.lists(part + "em"):
            # Where the dictionary knows another linking form, this one is likely a slip.
            other = part[:-1] if part.endswith(("s", "n", "e")) else part + "s"
            return CompoundParts(frequency - words.begins_compounds(other), short, False)
        if part.endswith("s") and len(part) > 4 and words.is_noun(part[:-1]):
            return CompoundParts(frequency - 1, short, False)
        if words.lists(part + ("n" if part.endswith(("e", "el", "er")) else "en")):
            return CompoundParts(frequency - 0.5, short, False)
        if not short and self._frequency(part) >= 3 and not words.lists(part):
            return CompoundParts(frequency - 1, 1, False)  # A name or loan word: Corona, Lockdown.
        return None

    def _is_adjective(self, word: str) -> bool:
        stems = (word, _ADJECTIVE_ENDING.sub("", word))
        lists = self._dictionary.lists
        return any(len(stem) > 2 and lists(stem + "em") and lists(stem + "es") for stem in stems)

    def _is_verb(self, word: str) -> bool:
        return len(word) > 4 and word.endswith(("n", "t", "te")) and self._dictionary.lists(word)

    def _frequency(self, word: str) -> float:
        return self._frequencies.get(word.casefold(), 1.0)


def _merit(reading: CompoundParts) -> float:
    return reading.frequency - reading.doubts
