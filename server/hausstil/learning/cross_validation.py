"""Counts how often a rule is right in the text that it was learned from, and in other text."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from hausstil.learning.conditions import Conditions, Site, find_conditions

FOLDS = 5
Count = tuple[int, int]
"""The times that a rule was right, and the times that it fired."""


class CrossValidation(NamedTuple):
    learned: Sequence[Count]
    """In the corpus without each fold, and last in the whole corpus."""
    unseen: Sequence[Count]
    """In each fold, under the conditions that were learned without it."""

    @classmethod
    @lru_cache(maxsize=1 << 14)
    def of(cls, right: tuple[int, ...], fired: tuple[int, ...]) -> "CrossValidation":
        """Returns the result for a rule without conditions, given its counts in each fold."""
        unseen = [(r, max(r, f)) for r, f in zip(right, fired, strict=True)]
        all_right, all_fired = map(sum, zip(*unseen, strict=True))
        return cls([(all_right - r, all_fired - f) for r, f in (*unseen, (0, 0))], unseen)


def cross_validated(sites: Sequence[Site]) -> tuple[Conditions, CrossValidation]:
    """Returns the conditions found in all sites, and the counts for those found without a fold."""
    learned, unseen = [], []
    for fold in range(FOLDS + 1):
        rest = [site for site in sites if site.fold != fold]
        conditions = find_conditions(rest)
        learned.append(_counted(rest, conditions))
        unseen.append(_counted([site for site in sites if site.fold == fold], conditions))
    return conditions, CrossValidation(learned, unseen[:FOLDS])


def _counted(sites: Sequence[Site], conditions: Conditions) -> Count:
    allowed = sites if conditions == Conditions() else list(filter(conditions.allow, sites))
    return sum(site.right for site in allowed), len(allowed)
