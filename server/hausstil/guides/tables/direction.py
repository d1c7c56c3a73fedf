"""Asks the dictionaries which side of a list of pairs has the misspellings."""

import re
from collections.abc import Sequence
from typing import Literal

from hausstil.messages import message
from hausstil.text.tokens import key_of

Direction = Literal["forward", "reversed", "unclear"]

REVERSED = message("table.reversed")

_LANGUAGES = ("de", "en", "fr", "it")
_SAMPLE = 300
_ALIKE = 70
"""Two texts of which this percentage is equal are taken for spellings of the same."""
_LEAST_VOTES = 2
_LEAD = 4
_LEAST_SHARE = 0.05
_WORD = re.compile(r"[^\W\d_]{3,}")


def direction_of(pairs: Sequence[tuple[str, str]]) -> Direction:
    """Returns `forward` if the first texts are clearly those that have the unknown words."""
    sample = _sample(pairs)
    votes = [_vote(*pair) for pair in sample if likeness(*pair) >= _ALIKE]
    forward, backward = votes.count(1), votes.count(-1)
    needed = max(_LEAST_VOTES, _LEAD * min(forward, backward), _LEAST_SHARE * len(sample))
    return "forward" if forward >= needed else "reversed" if backward >= needed else "unclear"


def is_plainly_reversed(pairs: Sequence[tuple[str, str]]) -> bool:
    """Returns whether common words are clearly corrected to unknown ones.

    The dictionaries take a second to load, so they are asked only if the common words suggest it.
    """
    from hausstil.language.spelling.frequencies import common_words

    def are_common(words: set[str]) -> bool:
        return all(any(key_of(word) in common_words(code) for code in _LANGUAGES) for word in words)

    alike = (_own_words(*pair) for pair in _sample(pairs) if likeness(*pair) >= _ALIKE)
    suspects = sum(1 for ones, others in alike if not are_common(others) and are_common(ones))
    return suspects >= _LEAST_VOTES and direction_of(pairs) == "reversed"


def letters_of(text: str) -> str:
    """Returns the letters and digits of a text, in lower case."""
    return "".join(filter(str.isalnum, key_of(text)))


def likeness(one: str, other: str) -> float:
    """Returns the percentage of letters and digits that two texts have in common."""
    from rapidfuzz.fuzz import ratio

    return ratio(letters_of(one), letters_of(other))


def _vote(first: str, second: str) -> int:
    """Returns 1 if only the first text has an unknown word of its own, and -1 for the second."""
    ones, others = _own_words(first, second)
    return _has_unknown(ones) - _has_unknown(others)


def _sample(pairs: Sequence[tuple[str, str]]) -> Sequence[tuple[str, str]]:
    return pairs[:: len(pairs) // _SAMPLE + 1]


def _own_words(first: str, second: str) -> tuple[set[str], set[str]]:
    ones, others = set(_WORD.findall(first)), set(_WORD.findall(second))
    return ones - others, others - ones


def _has_unknown(words: set[str]) -> bool:
    """A word with a capital inside it is a name, of which dictionaries say nothing."""
    from hausstil.language.spelling.dictionary import dictionary

    known = list(filter(None, map(dictionary, _LANGUAGES)))
    ordinary = (word for word in words if word[1:].islower())
    return any(not any(each.knows(word) for each in known) for word in ordinary)
