"""Grows the conditions under which one action is right: first triples, then up to five tokens.

Conditions are added one at a time, and a rule's counts come from its parent's hits alone. At each
step every correction votes for the best rules that cover it, which keeps rare cases in the race.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from hausstil.learning.patterns.actions import Action
from hausstil.learning.patterns.analyses import REACH
from hausstil.learning.patterns.table import Rows, Table, Test
from hausstil.matching.notation import MOST_TOKENS

FEWEST_CORRECTED = 3
LEAST_PRECISION = 0.3

_TRIPLE = 3
_MOST_CONDITIONS = 7
_MOST_KEPT = 200
_LEAST_EVIDENCE = 7.5
"""The log-likelihood that a condition must gain. Among hundreds, some gain less by chance."""
_PENALTY = 2.0
_PENALTY_PER_CONDITION = 3.0
_MOST_COUNTED = 2500
"""Of more false hits than this, an even sample is counted."""
_NEGATIONS = 2

Numbers = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class Candidate:
    action: Action
    tests: tuple[Test, ...]
    right: Rows
    """Its hits at which the proofreader did the same."""
    wrong: Rows

    @property
    def precision(self) -> float:
        return len(self.right) / (len(self.right) + len(self.wrong) + penalty(len(self.tests)))


def penalty(conditions: int) -> float:
    """Returns the false hits added to a rule's count, as more conditions fit more by chance."""
    return _PENALTY + _PENALTY_PER_CONDITION * conditions


def candidates(table: Table, action: Action, right: Rows, wrong: Rows) -> Iterator[Candidate]:
    """Yields the promising rules for an action, given the rows where it is right and wrong."""
    search = _Search(table, Candidate(action, (), right, wrong))
    level = [search.root]
    for conditions in range(_MOST_CONDITIONS + 1):
        if conditions or action.required:
            yield from (each for each in level if each.precision >= LEAST_PRECISION)
        if conditions >= _TRIPLE:
            level = [each for each in level if each.precision >= LEAST_PRECISION / 3]
        if level and conditions < _MOST_CONDITIONS:
            level = search.refined(level)


class _Search:
    def __init__(self, table: Table, root: Candidate) -> None:
        self.table, self.root = table, root
        width = 2 * REACH + root.action.length
        features, atoms = table.cells.shape[1], len(table.atoms)
        self._windows = sliding_window_view(table.cells.ravel(), width * features)[::features]
        self._shifts = np.repeat(np.arange(width, dtype=np.int32) * atoms, features)
        seen, counts = np.unique(self._around(root.right), return_counts=True)
        keys = seen[(counts >= FEWEST_CORRECTED) & (seen % atoms > 0)]
        offsets = keys // atoms - REACH
        distances = np.abs(2 * offsets - root.action.length + 1)
        keys = np.concatenate([[0], keys[np.lexsort((keys % atoms, distances))]])
        self._offsets, self._atoms = keys // atoms - REACH, keys % atoms
        self._slots = np.zeros(width * atoms, np.int32)
        self._slots[keys] = np.arange(len(keys))
        self._corrections = self._slots[self._around(root.right)]
        """For each right hit, the tests that it passes. Nearer and cheaper ones come first."""
        self._is_wrong = np.zeros(table.size, np.bool_)
        self._is_wrong[root.wrong] = True
        self._base = len(root.right) / (len(root.right) + len(root.wrong))

    def refined(self, level: list[Candidate]) -> list[Candidate]:
        """Returns the rules with one more condition that get the most votes."""
        best = np.zeros((2, len(self.root.right)))
        choice = np.full(best.shape, -1, np.int64)
        for number, parent in enumerate(level):
            covered = np.searchsorted(self.root.right, parent.right)
            for measure, scores, slots in self._offers(parent, self._corrections[covered]):
                better = scores > best[measure, covered]
                best[measure, covered[better]] = scores[better]
                choice[measure, covered[better]] = number * 2 * len(self._atoms) + slots[better]
        children: dict[frozenset[Test], Candidate] = {}
        for code, _ in Counter(choice[choice >= 0].tolist()).most_common(_MOST_KEPT):
            number, slot = divmod(code, 2 * len(self._atoms))
            negated, slot = divmod(slot, len(self._atoms))
            test = Test(int(self._offsets[slot]), int(self._atoms[slot]), bool(negated))
            if (key := frozenset((*level[number].tests, test))) not in children:
                children[key] = self._child(level[number], test)
        return list(children.values())

    def _offers(
        self, parent: Candidate, passed: NDArray[np.int32]
    ) -> Iterator[tuple[int, Numbers, NDArray[np.int64]]]:
        """Yields, by each measure, the score and the slot of the best test for each right hit."""
        if not len(parent.wrong):
            return
        size = len(self._atoms)
        sample = parent.wrong[:: 1 + len(parent.wrong) // _MOST_COUNTED]
        right = np.bincount(passed.ravel(), minlength=size).astype(np.float64)
        counted = np.bincount(self._slots.take(self._around(sample)).ravel(), minlength=size)
        scale = len(parent.wrong) / len(sample)
        wrong = np.minimum(counted * scale + (scale - 1) / 2, len(parent.wrong))
        allowed = self._in_reach(parent) & (_evidence(right, wrong, parent) >= _LEAST_EVIDENCE)
        raises = right * len(parent.wrong) > wrong * len(parent.right)
        for measure, scores in enumerate(self._measures(right, wrong, allowed & raises, parent)):
            order = np.argsort(-scores, kind="stable")
            ranks = np.empty(size, np.int32)
            ranks[order] = np.arange(size)
            slots = order[ranks.take(passed).min(axis=1)]
            yield measure, scores[slots], slots
        if not parent.tests and not parent.action.required:
            return
        rest = len(parent.right) - right, len(parent.wrong) - wrong
        for measure, scores in enumerate(self._measures(*rest, allowed & ~raises, parent)):
            for slot in np.argsort(-scores, kind="stable")[:_NEGATIONS]:
                if scores[slot] > 0:
                    lacks = ~(passed == slot).any(axis=1)
                    yield measure, scores[slot] * lacks, np.full(len(passed), size + slot)

    def _measures(
        self, right: Numbers, wrong: Numbers, allowed: NDArray[np.bool_], parent: Candidate
    ) -> tuple[Numbers, Numbers]:
        """Returns precision, which favours narrow rules, and information gain, for broad ones."""
        allowed = allowed & (right >= FEWEST_CORRECTED)
        precision = right / (right + wrong + penalty(len(parent.tests) + 1))
        gain = right * np.log(np.maximum(precision / self._base, 1))
        return precision * allowed, gain * np.sqrt(precision) * allowed

    def _in_reach(self, parent: Candidate) -> NDArray[np.bool_]:
        offsets = [test.offset for test in parent.tests]
        first, last = min([0, *offsets]), max([parent.action.length - 1, *offsets])
        near = (self._offsets > last - MOST_TOKENS) & (self._offsets < first + MOST_TOKENS)
        reachable: NDArray[np.bool_] = near & (self._atoms > 0)
        return reachable

    def _around(self, rows: Rows) -> NDArray[np.int32]:
        """Returns for each row a key for each atom in reach that also tells its offset."""
        keys: NDArray[np.int32] = self._windows[rows - REACH] + self._shifts
        return keys

    def _child(self, parent: Candidate, test: Test) -> Candidate:
        if parent.tests or test.negated:
            wrong = self.table.passing(parent.wrong, test)
        else:
            rows = self.table.rows_with(test.atom) - test.offset
            wrong = rows[self._is_wrong[rows]]
        right = self.table.passing(parent.right, test)
        return Candidate(parent.action, (*parent.tests, test), right, wrong)


def _evidence(right: Numbers, wrong: Numbers, parent: Candidate) -> Numbers:
    """Returns how much likelier the parent's hits are if each test splits them in two."""
    all_right, all_wrong = np.float64(len(parent.right)), np.float64(len(parent.wrong))
    apart = _likelihood(right, wrong) + _likelihood(all_right - right, all_wrong - wrong)
    return apart - _likelihood(np.array(all_right), np.array(all_wrong))


def _likelihood(right: Numbers, wrong: Numbers) -> Numbers:
    def weighted(count: Numbers) -> Numbers:
        return count * np.log(np.maximum(count, 1e-9))

    return weighted(right) + weighted(wrong) - weighted(right + wrong)
