"""Reads an unknown word as made from a known one by prefixes and endings, or as a loan.

The rules stand in each language's `derivation.toml`.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from math import inf
from typing import Any

from hausstil.language.facts import facts
from hausstil.language.spelling.dictionary import Dictionary, dictionary
from hausstil.language.spelling.frequencies import common_words
from hausstil.text.languages import primary

_MOST_STEPS = 4
_LONGEST_AFFIX = 9
_SHORTEST_BASE = 4
_RAREST_BASE = 2.0
"""A base that the dictionary has counts as at least this frequent."""
_COMMONEST_BASE = 4.0
"""The derivatives of commoner words are in the dictionary already."""
_DOUBLED = "="


@dataclass(frozen=True, slots=True)
class _Rule:
    base_class: str
    prefix: str
    ending: str
    base_ending: str
    cost: float
    base_pattern: re.Pattern[str]

    def base_of(self, stem: str) -> str | None:
        root = stem[len(self.prefix) : len(stem) - len(self.ending)]
        if self.base_ending != _DOUBLED:
            base, shortest = root + self.base_ending, _SHORTEST_BASE
        elif root[-1:] == root[-2:-1]:
            base, shortest = root[:-1], _SHORTEST_BASE - 1
        else:
            return None
        fits = len(base) >= shortest and stem.startswith(self.prefix)
        return base if fits and self.base_pattern.search(base) else None


class Derivations:
    """The word formation of one language."""

    def __init__(
        self, code: str, words: Dictionary, frequency: Callable[[str], float], prefixes: str
    ) -> None:
        self._words, self._frequency, self._dictionary = words, frequency, cache(dictionary)
        own = facts("derivation").get(code) or facts("derivation")["other"]
        self._classes: Mapping[str, Mapping[str, Any]] = own["classes"]
        self._by_ending: dict[str, dict[str, list[_Rule]]] = defaultdict(dict)
        self._by_prefix: dict[str, dict[str, list[_Rule]]] = defaultdict(dict)
        for table in own["rules"]:
            for rule in _rules_of(table, prefixes.split()):
                rules = self._by_ending if rule.ending or not rule.prefix else self._by_prefix
                rules[table["makes"]].setdefault(rule.ending or rule.prefix, []).append(rule)
        self._read = lru_cache(maxsize=1 << 15)(self._read_as)

    def frequency(self, word: str) -> float | None:
        """Returns the frequency to expect of the word, or None if no rule makes it."""
        name = "capitalised" if word[0].isupper() else "word"
        found = self._read(word.lower(), name, _MOST_STEPS)
        return found if found > -inf else None

    def is_loan(self, part: str) -> bool:
        """Whether it is a common word of a language whose words may begin a compound."""
        tests = (test for test in self._classes.values() if test.get("begins_compounds"))
        return any(
            part in common_words(primary(test["language"])) and self._borrowed(part, test)
            for test in tests
        )

    def _read_as(self, stem: str, name: str, steps: int) -> float:
        if name in self._classes:
            known = self._known(stem, self._classes[name])
            return min(max(known, _RAREST_BASE), _COMMONEST_BASE) if known else -inf
        best = -inf
        for rule in self._rules_for(stem, name) if steps else ():
            if base := rule.base_of(stem):
                left = steps - bool(rule.prefix or rule.ending)
                best = max(best, self._read(base, rule.base_class, left) - rule.cost)
        return best

    def _rules_for(self, stem: str, name: str) -> Iterator[_Rule]:
        by_ending, by_prefix = self._by_ending[name], self._by_prefix[name]
        yield from by_ending.get("", ())
        for size in range(1, min(len(stem) - 1, _LONGEST_AFFIX + 1)):
            yield from (*by_ending.get(stem[-size:], ()), *by_prefix.get(stem[:size], ()))

    def _known(self, stem: str, test: Mapping[str, Any]) -> float:
        """Returns the frequency of a stem that belongs to the class, and otherwise 0."""
        if "language" in test:
            return self._borrowed(stem, test)
        words = self._words
        if test.get("capital"):
            forms = [stem] if words.is_noun(stem) else []
        else:
            groups = ([stem + ending[1:] for ending in group.split()] for group in test["forms"])
            forms = next((group for group in groups if all(map(words.lists, group))), [])
        if not forms or any(words.is_noun(stem + end[1:]) for end in test.get("lacks", "").split()):
            return 0.0
        frequency = max(1.0, *map(self._frequency, (stem, *forms)))
        return frequency if frequency < test.get("rarer_than", inf) else 0.0

    def _borrowed(self, stem: str, test: Mapping[str, Any]) -> float:
        spellings, common = {stem}, common_words(primary(test["language"]))
        for ours, theirs in test.get("respelt", ()):
            spellings |= {re.sub(ours, theirs, each) for each in spellings}
        words = None if test.get("only_common") else self._dictionary(test["language"])
        known = filter(words.lists if words else common.__contains__, spellings)
        return max((common.get(each, 1.0) for each in known), default=0.0)


def _rules_of(table: Mapping[str, Any], prefixes: list[str]) -> Iterator[_Rule]:
    pattern = re.compile(table.get("base", ""))
    affixes = table["by"].replace("PREFIXES", " ".join(f"{prefix}-" for prefix in prefixes))
    for affix in affixes.split():
        prefix, _, rest = affix.partition("-")
        ending, _, base_ending = rest.partition(">")
        yield _Rule(table["from"], prefix, ending, base_ending, table["cost"], pattern)
