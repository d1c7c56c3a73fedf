"""Prepares German words for the tagger."""

from functools import lru_cache
from operator import itemgetter
from typing import Any

MODEL = "morphmodel_ger.pgz"
_SHORTEST_HEAD = 6


def prepared(words: list[str], model: Any) -> tuple[list[str], list[int]]:
    """Returns the words to tag, and for each token the index of its word."""
    return [_known_head(word, model) for word in words], list(range(len(words)))


@lru_cache(maxsize=1 << 16)
def _known_head(word: str, model: Any) -> str:
    """Returns a compound noun's last part if the model knows it, as long words are slow."""
    lower = word.lower()
    if word[0].isupper() and lower not in model.cache:
        for start in range(3, len(word) - _SHORTEST_HEAD + 1):
            readings = model.cache.get(lower[start:])
            if readings and model.int2tag[max(readings, key=itemgetter(1))[0]] == "NN":
                return lower[start:].capitalize()
    return word
