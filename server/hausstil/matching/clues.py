"""Words that a paragraph must hold for a pattern to match, so that most are never searched."""

from typing import NamedTuple

from hausstil.matching.notation import Condition, Detector
from hausstil.text.tokens import Tokens
from hausstil.text.wildcards import WILD


class Clue(NamedTuple):
    """Some token has one of the keys or endings, and begins in lower case if that is wanted."""

    keys: frozenset[str]
    endings: tuple[str, ...]
    lower: bool

    def is_in(self, tokens: Tokens) -> bool:
        if not self.keys.isdisjoint(tokens.keys):
            return True
        return bool(self.endings) and any(
            key.endswith(self.endings) and (text[0].islower() or not self.lower)
            for key, text in zip(tokens.keys, tokens.texts, strict=True)
        )


def clues(detector: Detector) -> list[Clue]:
    """Returns the clues that a paragraph must all hold for the pattern to match."""
    found = []
    for condition in detector.conditions:
        if not condition.negated and all(name == "word" for name, _ in condition.atoms):
            words = [word for _, word in condition.atoms]
            endings = tuple(word.rpartition(WILD)[2] for word in words if WILD in word)
            lower = Condition(condition.place, (("shape", "lower"),)) in detector.conditions
            found.append(Clue(frozenset(words), endings, lower))
    return sorted(found, key=lambda clue: bool(clue.endings))
