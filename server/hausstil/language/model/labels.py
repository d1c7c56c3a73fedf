"""The edits that a model can name, and the words to which each of them can apply.

A model gives four answers for each word: an edit of the word, what should stand between it and the
next word, whether its first letter has the wrong case, and whether it is misspelt.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import process
from rapidfuzz.distance import OSA

from hausstil.language.model.words import is_letters

KEEP = "keep"
DELETE = "delete"
REPLACE = "="
"""Begins an edit that names the whole new word: `=dass`."""
ENDING = ">"
"""Stands between the old ending and the new one: `e>en`."""

UNCHANGED = " "
COMMA = ", "
HYPHEN = "-"
OPEN_HYPHEN = "- "
"""The hyphen that stands for a shared part: `Vor- und Nachteile`."""

SHORTEST_STEM = 3
_LONGEST_ENDING = 5


class Labels:
    """The answers of one model, in the order of its outputs."""

    def __init__(self, table: Mapping[str, Any]) -> None:
        self.table = dict(table)
        self.forms: list[list[str]] = [group.split() for group in table["forms"]]
        """Groups of the forms of one word."""
        self.confused: list[list[str]] = [group.split() for group in table["confused"]]
        """Groups of different words that writers take for each other."""
        groups = (*self.forms, *self.confused, table["short_words"].split())
        self.words = sorted({word for group in groups for word in group})
        self.edits = [KEEP, DELETE, *_endings(table["endings"]), *(REPLACE + w for w in self.words)]
        self.elides: bool = table.get("elides", False)
        """True if a word that ends in an apostrophe leans on the next."""
        self.joints = ["", *table["linking_letters"].split()]
        """What stands between the two parts of a closed compound."""
        inserts = (f" {word} " for word in table["inserted"].split())
        self.gaps = [UNCHANGED, COMMA, HYPHEN, OPEN_HYPHEN, *self.joints, *inserts]
        self.edit_index = {edit: index for index, edit in enumerate(self.edits)}
        self.gap_index = {gap: index for index, gap in enumerate(self.gaps)}
        self.allowed = lru_cache(maxsize=1 << 16)(self._allowed)
        """For a word in lower case, which of `edits` can apply to it."""
        self._word_set = frozenset(self.words)
        self._related: dict[str, list[str]] = defaultdict(list)
        for group in (*self.forms, *self.confused):
            for word in group:
                self._related[word] += group
        self._new_endings: dict[str, list[tuple[int, str]]] = defaultdict(list)
        for index, edit in enumerate(self.edits):
            old, is_ending, new = edit.partition(ENDING)
            if is_ending:
                self._new_endings[old].append((index, new))

    @property
    def output_count(self) -> int:
        """Counts the network's outputs: the edits, the gaps, the letter case and the typo."""
        return len(self.edits) + len(self.gaps) + 2

    def edit_between(self, old: str, new: str) -> str | None:
        """Returns the edit that turns one word in lower case into another, if there is one."""
        for index in map(int, np.flatnonzero(self.allowed(old))[::-1]):
            if edited(old, self.edits[index]) == new:
                return self.edits[index]
        return None

    def are_forms_of_one_word(self, old: str, new: str) -> bool:
        return any(old in group and new in group for group in self.forms)

    def _allowed(self, word: str) -> NDArray[np.bool_]:
        allowed = np.zeros(len(self.edits), dtype=np.bool_)
        allowed[0] = True
        allowed[1] = word == "," or is_letters(word)
        if not is_letters(word):
            return allowed
        near = process.extract(word, self.words, scorer=OSA.distance, score_cutoff=1, limit=None)
        for new in (*self._related.get(word, ()), *(found[0] for found in near)):
            allowed[self.edit_index[REPLACE + new]] = new != word
        for cut in range(max(len(word) - _LONGEST_ENDING, SHORTEST_STEM), len(word) + 1):
            for index, new in self._new_endings.get(word[cut:], ()):
                allowed[index] = word[:cut] + new not in self._word_set
        return allowed


def edited(word: str, edit: str) -> str:
    """Returns the word after an edit. A capital at its start stays."""
    if edit in (KEEP, DELETE):
        return word if edit == KEEP else ""
    if edit[0] == REPLACE:
        return edit[1:].capitalize() if word[:1].isupper() else edit[1:]
    old, _, new = edit.partition(ENDING)
    return word[: len(word) - len(old)] + new


def with_other_case(word: str) -> str:
    """Returns the word with its first letter in the other case."""
    return word[:1].swapcase() + word[1:]


def _endings(paradigms: Sequence[str]) -> list[str]:
    """Returns every change between two endings of a paradigm, without their shared letters."""
    changes = set()
    for paradigm in paradigms:
        endings = [ending.removeprefix("-") for ending in paradigm.split()]
        for old in endings:
            for new in endings:
                shared = next(
                    (n for n, pair in enumerate(zip(old, new, strict=False)) if len(set(pair)) > 1),
                    min(len(old), len(new)),
                )
                if old != new:
                    changes.add(f"{old[shared:]}{ENDING}{new[shared:]}")
    return sorted(changes)
