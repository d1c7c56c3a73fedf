"""Reads the rows of an `errors.toml`: where an error can be made, how often, and with what."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from hausstil.language.facts import pattern_with_classes
from hausstil.language.model.labels import SHORTEST_STEM
from training.sentence import Sentence

_REACH = 25
"""The words before a place that a row's `lead` can see."""


@dataclass(frozen=True)
class Place:
    """A word in its sentence. Its neighbours are in lower case, and "" beyond the sentence."""

    sentence: Sentence
    index: int

    @property
    def word(self) -> str:
        return self.sentence[self.index].text

    def neighbour(self, step: int) -> str:
        at = self.index + step
        return self.sentence[at].text.lower() if 0 <= at < len(self.sentence) else ""

    @property
    def lead(self) -> str:
        before = self.sentence[max(self.index - _REACH, 0) : self.index]
        return " ".join(word.text.lower() for word in before)


@dataclass(frozen=True)
class Row:
    rate: float
    """Multiplies the recipe's rate for this kind of error."""
    patterns: Mapping[str, re.Pattern[str]]
    """What the `word`, the word `before`, the word `after` and the whole `lead` must match."""
    words: Mapping[str, Sequence[str]]
    """By right word, the wrong ones."""
    endings: Sequence[tuple[str, str]]
    """Each right ending with a wrong one."""
    inserted: Sequence[str]

    def fits(self, place: Place) -> bool:
        return all(pattern.fullmatch(_text(name, place)) for name, pattern in self.patterns.items())

    def others(self, right: str) -> Sequence[str]:
        """Returns what a writer may put for a word in lower case."""
        if not self.endings:
            return self.words.get(right, ())
        return [
            right[: len(right) - len(old)] + new
            for old, new in self.endings
            if right.endswith(old) and len(right) - len(old) >= SHORTEST_STEM
        ]


def read_rows(table: Mapping[str, Any], kind: str) -> list[Row]:
    return [_row(entry, table["classes"]) for entry in table[kind]]


def rate_at(rows: Sequence[Row], place: Place) -> float:
    """Returns the rate of the first row that fits, or 0."""
    return next((row.rate for row in rows if row.fits(place)), 0.0)


def _text(name: str, place: Place) -> str:
    if name in ("word", "lead"):
        return place.word if name == "word" else place.lead
    return place.neighbour(-1 if name == "before" else 1)


def _row(entry: Mapping[str, Any], classes: Mapping[str, str]) -> Row:
    """`a>b` says that b is written for a. In `groups`, each word is written for every other."""

    patterns = {
        name: pattern_with_classes(entry[name], classes)
        for name in ("word", "before", "after", "lead")
        if name in entry
    }
    words = defaultdict(list)
    for right, _, wrong in (pair.partition(">") for pair in entry.get("words", "").split()):
        words[right].append(wrong)
    for group in map(str.split, entry.get("groups", "").split(",")):
        for right in group:
            words[right] += (wrong for wrong in group if wrong != right)
    endings = [pair.partition(">")[::2] for pair in entry.get("endings", "").split()]
    return Row(entry["rate"], patterns, dict(words), endings, entry.get("inserted", "").split())
