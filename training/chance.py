"""Decides where an error is made."""

from collections.abc import Mapping
from random import Random

_HIGHEST_RATE = 0.85


class Chance(Random):
    """Random numbers, and a writer whose care changes from sentence to sentence."""

    def __init__(self, seed: str, rates: Mapping[str, float]) -> None:
        super().__init__(seed)
        self.rates = rates
        self.carelessness = 1.0

    def errs(self, kind: str, factor: float = 1.0) -> bool:
        """Whether the writer makes this kind of error here."""
        return self.random() < min(self.rates[kind] * factor * self.carelessness, _HIGHEST_RATE)

    def happens(self, probability: float) -> bool:
        return self.random() < probability
