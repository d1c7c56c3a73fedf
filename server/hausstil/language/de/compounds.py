"""Reads a German word as a compound, and says how likely that reading is."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from math import log10
from typing import Any

from hausstil.language.spelling.dictionary import Dictionary
from hausstil.language.spelling.frequencies import COMMON, EVERY_WORD

_ADJECTIVE_ENDING = re.compile("e[mnrs]?$")
_CASE_ENDING = re.compile("(?<=....)(?:e?[ns]|e)$")
_PARTICIPLE = re.compile("...nde[mnrs]?$")
_LINKS = (
    *(("", link) for link in ("s", "n", "en", "es")),
    *((link, "") for link in ("s", "n", "e", "en", "es")),
    ("um", "en"),
)
"""What a first part may end in by mistake, and what stands there instead."""
_USUAL_LINK = 15
"""A link is wrong if the known compounds have another one this many times as often."""
_PRODUCTIVE = 4
"""A part that begins so many known compounds needs no entry in the dictionary."""
_ONE_USE = 3.3
"""The frequency of a first part that begins one known compound."""
_COMMONEST_PART = 6.5
_USUAL_LENGTH = 12
_EACH_FURTHER_LETTER = 0.2
"""Each long compound is rare, and no stranger for that."""
_RARE = 1.8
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
    """Whether each part is known in its place."""
    parts: int = 1

    def join(self, other: "CompoundParts") -> "CompoundParts":
        return CompoundParts(
            self.frequency + other.frequency - EVERY_WORD,
            self.doubts + other.doubts,
            self.attested and other.attested,
            self.parts + other.parts,
        )


class Compounds:
    """A compound is a beginning, of one or more parts with their linking letters, and a head."""

    def __init__(
        self,
        dictionary: Dictionary,
        frequencies: Mapping[str, float],
        uses: Callable[[str], int],
        is_loan: Callable[[str], bool],
        known: Mapping[str, Any],
        regional_words: frozenset[str],
    ) -> None:
        """`uses` counts the known compounds that begin with a part. `known` is `spelling.toml`."""
        self._dictionary = dictionary
        self._frequencies = frequencies
        self._uses = uses
        self._is_loan = lru_cache(maxsize=1 << 14)(is_loan)
        self._regional_words = regional_words
        self._prefixes = frozenset(known["prefixes"].split())
        self._particles = frozenset(known["particles"].split())
        self._determiners = frozenset(known["determiners"].split())
        self._regional_parts = frozenset(known["regional_parts"].split())
        self._needs_s = tuple(known["always_linked_by_s"].split())
        self._number = re.compile(known["number"])
        self.head = lru_cache(maxsize=1 << 16)(self._head)
        """The reading of letters in lower case as the head of a noun, or else of an adjective."""
        self._part = lru_cache(maxsize=1 << 16)(self._read_part)
        self._usual_link = lru_cache(maxsize=1 << 16)(self._with_usual_link)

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
        best = max(readings, key=_merit, default=None)
        allowance = _EACH_FURTHER_LETTER * max(len(word) - _USUAL_LENGTH, 0)
        return best and replace(best, frequency=best.frequency + allowance)

    def beginnings(self, letters: str) -> dict[int, CompoundParts]:
        """Returns, by length, the best reading of each start as what precedes a head."""
        found: dict[int, CompoundParts] = {}
        for end in range(2, len(letters) + 1):
            best = self._part(letters[:end])
            if best and best.doubts and not best.attested and self._is_loan(letters[:end]):
                best = replace(best, doubts=0)
            for cut, first in () if best and best.attested else found.items():
                if end - cut > 2 and first.parts < _MOST_PARTS:
                    last = self._inner_part(letters[cut:end])
                    if last and not (best and _merit(best) >= _merit(first.join(last))):
                        best = first.join(last)
            if best and best.doubts <= _MOST_DOUBTS:
                found[end] = best
        return found

    def relinked(self, word: str) -> Iterator[str]:
        """Yields the letters with the usual link: `tabellenzeile` for `tabellezeile`."""
        sound = [cut for cut, reading in self.beginnings(word[:-7]).items() if not reading.doubts]
        for end in range(4, len(word) - 3):
            for start in (cut for cut in (0, *sound) if end - cut > 3):
                usual = self._usual_link(word[start:end])
                if usual and not (start and self._inner_part(word[start:end])):
                    yield word[:start] + usual + word[end:]

    def _inner_part(self, part: str) -> CompoundParts | None:
        """A first part that is a compound itself may take an s that its head would not."""
        found = self._part(part)
        if not found and part.endswith("s") and self._part(part[:-1]):
            return self._part(part[:-1]) if self._usual_link(part) == part[:-1] else None
        return found

    def _with_usual_link(self, part: str) -> str | None:
        """Returns the form in which a noun begins compounds, if it is clearly not this one."""
        words = self._dictionary
        if len(part) < 4 or part in self._regional_parts or words.begins_compounds(part):
            return None
        noun = part if part.casefold() in self._frequencies else part.removesuffix("s")
        if noun.casefold() not in self._frequencies or not words.is_noun(noun):
            return None
        if part.endswith(self._needs_s) and len(part) > 5:
            return part + "s"
        forms = (part.removesuffix(old) + new for old, new in _LINKS if part.endswith(old))
        usual = max(filter(self._may_be_usual, forms), key=self._uses, default=part)
        return usual if self._uses(usual) >= _USUAL_LINK * (self._uses(part) + 1) else None

    def _may_be_usual(self, form: str) -> bool:
        is_part = self._dictionary.begins_compounds(form) or form + "e" in self._frequencies
        return is_part and len(form) > 3

    def _head(self, word: str, noun: bool) -> CompoundParts | None:
        frequency, short = self._frequency(word), len(word) <= 3
        if len(word) < 3 or (short and frequency < 4):
            return None
        if (word.capitalize() if noun else word) in self._regional_words and len(word) > 4:
            return CompoundParts(COMMON)
        is_head = noun and self._dictionary.ends_compounds(word)
        if is_head or (noun and self._dictionary.is_noun(word)):
            frequency = max(frequency, self._frequency(_CASE_ENDING.sub("", word)) - 1)
            is_doubtful = short or (frequency < 2.5 and len(word) < 7)
            return CompoundParts(frequency - short - (not is_head), is_doubtful)
        if not self._dictionary.lists(word) or word in self._determiners:
            return None
        if noun and _PARTICIPLE.search(word):  # Arbeitgebende
            return CompoundParts(min(frequency, 4.5), attested=False)
        if self._is_adjective(word):
            return CompoundParts(min(frequency, 4.5) - noun - short, noun or short, False)
        if noun and len(word) > 5 and word.endswith(("en", "ern", "eln", "ens")):
            return CompoundParts(min(frequency, 4.5) - 1.5, 1, False)
        return None

    def _read_part(self, part: str) -> CompoundParts | None:
        words, short = self._dictionary, len(part) <= 3
        if part in self._prefixes or part in self._particles:
            return CompoundParts(5, len(part) <= 2, words.begins_compounds(part))
        if part in self._regional_parts:
            return CompoundParts(_COMMONEST_PART)
        is_regional = len(part) > 4 and part.capitalize() in self._regional_words
        if is_regional or words.begins_compounds(part):
            return CompoundParts(_ONE_USE + log10(self._uses(part) + 3) - short, short)
        key, get = part.casefold(), self._frequencies.get
        inflected = max(get(key + "e", 0), get(key + "en", 0), get(key + "n", 0))
        frequency = max(get(key, 0), get(key.removesuffix("s"), 0), inflected)
        if len(part) < 3 or frequency < (3.5 if short else _RARE) or self._usual_link(part):
            return None
        is_native = self._is_native_part(part)
        if not is_native and (short or get(key, 0) < _RARE or words.lists(part)):
            return None
        # What is no native word may be a name or a loan: Corona, Lockdown.
        uses = self._uses(part)
        is_productive = uses >= _PRODUCTIVE and (is_native or get(key, 0) >= COMMON) and not short
        is_doubtful = not is_productive and (len(part) <= 4 or not is_native)
        return CompoundParts(_ONE_USE + log10(uses + 0.5) - short, is_doubtful, is_productive)

    def _is_native_part(self, part: str) -> bool:
        """Whether it is a noun, with or without a linking s, an adjective or a verb's stem."""
        words = self._dictionary
        return (
            words.is_noun(part)
            or words.lists(part + "em")
            or (part.endswith("s") and len(part) > 4 and words.is_noun(part[:-1]))
            or words.lists(part + ("n" if part.endswith(("e", "el", "er")) else "en"))
        )

    def _is_adjective(self, word: str) -> bool:
        stems = (word, _ADJECTIVE_ENDING.sub("", word), re.sub("el$", "l", word))
        lists = self._dictionary.lists
        return any(len(stem) > 2 and lists(stem + "em") and lists(stem + "es") for stem in stems)

    def _is_verb(self, word: str) -> bool:
        """A form may exist only with `zu`, or after another particle: `ausbedungen`."""
        if len(word) < 5 or not word.endswith(("n", "t", "te")):
            return False
        lists = self._dictionary.lists
        if lists(word) or (word.startswith("zu") and len(word) > 6 and lists(word[2:])):
            return True
        return len(word) > 6 and any(lists(other + word) for other in ("ab", "an", "aus", "ein"))

    def _frequency(self, word: str) -> float:
        return self._frequencies.get(word.casefold(), 1.0)


def _merit(reading: CompoundParts) -> float:
    return reading.frequency - reading.doubts
