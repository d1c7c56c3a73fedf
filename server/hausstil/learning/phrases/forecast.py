"""How often a candidate will be right in new text.

Most candidates are too rare to be judged one by one. So each is learned from four folds and tried
on the fifth, and a logistic model is fitted to these trials. It says how far counts like a
candidate's own hold up in this corpus.
"""

from collections.abc import Sequence
from math import log

import numpy as np
from numpy.typing import NDArray

from hausstil.learning.cross_validation import FOLDS
from hausstil.learning.phrases.candidates import Candidate
from hausstil.learning.phrases.corrections import Corrections
from hausstil.text.alignment import similarity
from hausstil.text.tokens import is_word

Counts = NDArray[np.integer]
Numbers = NDArray[np.float64]

_TRUST_IN_COUNTS = (-0.3, 1.0, -1.5)
"""The first weights before any trial: the constant, the odds, and neighbours seen only once."""
_PENALTY = 2.0
_MOST_WEIGHT = 8
"""The weight of one trial is limited, so that a few frequent rules do not speak for all."""
_MODEL_WORTH = 25
"""The model counts as much as this many of a candidate's own trials."""
_STEPS = 12


class Forecast:
    """Its arrays have a row for each candidate. `support` counts its rewording in each fold."""

    def __init__(
        self, candidates: Sequence[Candidate], support: Counts, corrections: Corrections
    ) -> None:
        self._learned = np.array([each.validation.learned for each in candidates], np.int32)
        self._unseen = np.array([each.validation.unseen for each in candidates], np.int32)
        self._correct = _without_each(np.array([each.in_correct_text for each in candidates]))
        self._support = _without_each(support)
        self._neighbours = np.array([each.neighbours for each in candidates])
        self._inserts = np.array([not each.rewording.size for each in candidates])
        self._features = np.array([_features(each, corrections) for each in candidates], np.float32)
        self._tried = [self._is_learned(f) & (self._unseen[:, f, 1] > 0) for f in range(FOLDS)]
        self.unseen: Counts = (self._unseen * np.array(self._tried).T[:, :, None]).sum(axis=1)
        """The times that each was right, and fired, in folds that it was not learned from."""

    def precision(self) -> Numbers:
        rows = np.concatenate([self._rows(fold, tried) for fold, tried in enumerate(self._tried)])
        trials = np.concatenate([self._unseen[tried, f] for f, tried in enumerate(self._tried)])
        weights = _fitted(rows, trials[:, 0] / trials[:, 1], np.minimum(trials[:, 1], _MOST_WEIGHT))
        everyone = np.ones(len(self._learned), bool)
        model = _logistic(self._rows(FOLDS, everyone) @ weights)
        blended = (self.unseen[:, 0] + _MODEL_WORTH * model) / (self.unseen[:, 1] + _MODEL_WORTH)
        return np.round(blended * self._is_learned(FOLDS), 3)

    def _is_learned(self, fold: int) -> NDArray[np.bool_]:
        """Whether the corpus without this fold would have given the candidate."""
        right = self._learned[:, fold, 0]
        is_short = self._neighbours <= 1 + self._inserts
        recurs = (self._support[:, fold] > 1) | (self._neighbours == 0)
        learned: NDArray[np.bool_] = (right > 1) | ((right == 1) & is_short & recurs)
        return learned

    def _rows(self, fold: int, wanted: NDArray[np.bool_]) -> Numbers:
        right, fired = self._learned[wanted, fold].T
        rarity = 1 / np.maximum(right, 1)
        odds = np.log((right + 0.5) / (fired - right + 0.5))
        guessed = (right == 1) & (self._neighbours[wanted] > 0)
        support = np.log(np.maximum(self._support[wanted, fold], 1))
        counts = (np.log(rarity), np.log1p(self._correct[wanted, fold]), right == fired)
        features = np.column_stack((self._features[wanted], support / 2))
        firsts = (np.ones(len(right)), odds, guessed)
        return np.column_stack((*firsts, rarity, *counts, features, features * rarity[:, None]))


def _without_each(by_fold: Counts) -> Counts:
    total = by_fold.sum(axis=1, keepdims=True)
    return np.concatenate((total - by_fold, total), axis=1)


def _features(candidate: Candidate, corrections: Corrections) -> tuple[float, ...]:
    old, new, size = candidate.rewording
    index, reader = corrections.written, corrections.reader
    known = reader.speller
    is_unknown = known is not None and any(
        word.isalpha() and not known.accepts(word) for word in old.split()
    )
    has_neighbours = candidate.neighbours > 0
    return (
        is_unknown,
        is_unknown * has_neighbours,
        has_neighbours,
        candidate.left.size > 0,
        max(log(index.by_chance(candidate.window.ids)), -4) / 3 * (len(candidate.window.ids) > 1),
        similarity(old.lower(), new.lower()),
        old.lower() == new.lower(),
        not old,
        not new,
        size > 1,
        not any(map(is_word, old + new)),
        candidate.conditions.is_bound,
    )


def _logistic(values: Numbers) -> Numbers:
    shares: Numbers = 1 / (1 + np.exp(-np.clip(values, -30, 30)))
    return shares


def _fitted(rows: Numbers, shares: Numbers, weights: Counts) -> Numbers:
    """Returns the model's weights, by Newton's method with a penalty for leaving the start."""
    start = np.zeros(rows.shape[1])
    start[: len(_TRUST_IN_COUNTS)] = _TRUST_IN_COUNTS
    fitted = start.copy()
    for _ in range(_STEPS):
        expected = _logistic(rows @ fitted)
        slope = rows.T @ (weights * (shares - expected)) - _PENALTY * (fitted - start)
        spread = weights * np.maximum(expected * (1 - expected), 0.01)
        step = np.linalg.solve((rows.T * spread) @ rows + _PENALTY * np.eye(len(start)), slope)
        fitted += step / max(1, np.abs(step).max())
    return fitted
