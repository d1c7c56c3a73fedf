"""Takes the best rule, applies it to the training text, scores the rest again, and repeats."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from operator import or_

import numpy as np
from numpy.typing import NDArray

from hausstil.learning.patterns.actions import Action
from hausstil.learning.patterns.search import (
    FEWEST_CORRECTED,
    LEAST_PRECISION,
    Candidate,
    candidates,
    penalty,
)
from hausstil.learning.patterns.table import Rows, Table, Test
from hausstil.learning.progress import Progress

_TIERS = (0.8, 0.65, 0.5, 0.4, LEAST_PRECISION)
"""Precise rules are taken first, so that a broad and doubtful one does not swallow them."""
_ROUNDS = 2
_ROWS_PER_CORRECTION = 80_000
"""An action that is rarer than this costs a search, and hardly ever gives a rule that holds."""


def select(table: Table, progress: Progress) -> list[Candidate]:
    """Returns the rules, the strongest first, each with the hits that no earlier one has."""
    fewest = max(FEWEST_CORRECTED, table.size // _ROWS_PER_CORRECTION)
    actions = [action for action, rows in table.done.items() if len(rows) >= fewest]
    pool: list[Candidate] = []
    chosen: list[Candidate] = []
    text = _Text(table)
    for round in range(_ROUNDS):
        work = np.cumsum([len(table.done[action]) for action in actions])
        for action, done in zip(actions, work, strict=True):
            pool += _found(table, action, text)
            progress((round + done / work[-1]) / _ROUNDS)
        pool.sort(key=_preference)
        text = _Text(table)
        chosen = [rule for tier in _TIERS for rule in _greedy(pool, tier, text)]
        actions = sorted({rule.action for rule in chosen})
    return chosen


def _preference(rule: Candidate) -> int:
    """Sorts first, of rules that are right at the same places, the one that changes most."""
    return -max(rule.action.length, len(rule.action.replace.split()))


class _Text:
    """Knows the tokens that the chosen rules have changed."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._taken = np.zeros(table.size, np.bool_)

    def is_taken(self, action: Action, rows: Rows) -> NDArray[np.bool_]:
        return reduce(or_, (self._taken.take(rows + offset) for offset in _claimed(action)))

    def free(self, action: Action, rows: Rows) -> Rows:
        return rows.compress(~self.is_taken(action, rows))

    def remainder(self, rule: Candidate) -> Candidate:
        right, wrong = self.free(rule.action, rule.right), self.free(rule.action, rule.wrong)
        return replace(rule, right=right, wrong=wrong)

    def counted(self, action: Action, tests: tuple[Test, ...]) -> Candidate:
        rows = self.free(action, self._table.places_for(action, tests))
        is_right = np.isin(rows, self._table.done[action], kind="table")
        return Candidate(action, tests, rows[is_right], rows[~is_right])

    def apply(self, rule: Candidate) -> None:
        for offset in _claimed(rule.action):
            self._taken[rule.right + offset] = self._taken[rule.wrong + offset] = True


def _claimed(action: Action) -> Sequence[int]:
    """As in checking, an insertion claims the token that it follows."""
    return range(action.length) or (-1,)


def _found(table: Table, action: Action, text: _Text) -> Iterator[Candidate]:
    """Yields rules for what is still uncorrected, each with all its hits in the original text."""
    places = table.places_for(action)
    is_right = np.zeros(table.size, np.bool_)
    is_right[table.done[action]] = True
    is_taken, made = text.is_taken(action, places), is_right.take(places)
    right, wrong, taken = places[made & ~is_taken], places[~(made | is_taken)], places[is_taken]
    if len(right) < FEWEST_CORRECTED:
        return
    for rule in candidates(table, action, right, wrong):
        more = taken
        for test in rule.tests:
            more = table.passing(more, test)
        yield replace(
            rule,
            right=np.concatenate([rule.right, more[is_right[more]]]),
            wrong=np.concatenate([rule.wrong, more[~is_right[more]]]),
        )


def _greedy(pool: Sequence[Candidate], tier: float, text: _Text) -> Iterator[Candidate]:
    """A rule is scored again only when its turn comes, since its gain seldom grows."""
    losses = (_loss(rule, tier) for rule in pool)
    queue = [(loss, number) for number, loss in enumerate(losses) if loss <= 0]
    heapq.heapify(queue)
    while queue:
        _, number = heapq.heappop(queue)
        rule = text.remainder(pool[number])
        loss = _loss(rule, tier)
        if loss > 0 or len(rule.right) < FEWEST_CORRECTED:
            continue
        if queue and (loss, number) > queue[0]:
            heapq.heappush(queue, (loss, number))
        else:
            rule = _pruned(rule, tier, text)
            text.apply(rule)
            yield rule


def _pruned(rule: Candidate, tier: float, text: _Text) -> Candidate:
    """Drops the conditions that later ones, or earlier rules, have made needless."""
    for test in rule.tests:
        rest = tuple(other for other in rule.tests if other != test)
        if rule.action.required or not all(other.negated for other in rest):
            shorter = text.counted(rule.action, rest)
            rule = shorter if _loss(shorter, tier) <= _loss(rule, tier) else rule
    return rule


def _loss(rule: Candidate, tier: float) -> float:
    """Returns how far the right hits fall short of the tier's precision."""
    return tier * (len(rule.right) + len(rule.wrong) + penalty(len(rule.tests))) - len(rule.right)
