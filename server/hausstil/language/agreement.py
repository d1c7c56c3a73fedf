"""Tells whether the words of each simple noun phrase agree with its noun."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module

from hausstil.language.tagging.chunks import chunk_ranges
from hausstil.language.tagging.tagger import Tagged
from hausstil.text.languages import primary

HEADS = ("masculine", "feminine", "neuter", "plural", "singular")

_LONGEST_PHRASE = 6


@dataclass(frozen=True)
class Agreement:
    """Parallel to a sentence's tokens, with "" where nothing is known."""

    heads: list[str]
    """The number, and in German the gender, of the noun that ends the token's chunk."""
    verdicts: list[str]
    """`right`; `wrong` where one repair is nearest; `unclear` where several are."""
    forms: list[str]
    """What a word that is not right becomes in the nearest repair."""


def agreement(tagged: Sequence[Tagged]) -> Agreement:
    """Each language that has a tagger fills in what it knows, in `agreement.py` of its folder."""
    found = Agreement(*([""] * len(tagged) for _ in range(3)))
    for chunk in chunk_ranges(tagged):
        noun = tagged[chunk[-1]]
        if noun.pos == "noun" and len(chunk) <= _LONGEST_PHRASE:
            own = import_module(f"hausstil.language.{primary(noun.language)}.agreement")
            own.judge_phrase(tagged, chunk, found)
    return found
