"""Dates, times and amounts in mixed styles.

A style is a set of traits, and a figure shows only some: `12.11.2025` does not say whether days
are padded. Each trait is voted on by the figures that show it.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from hausstil.rules.consistency.parts import Found, Part, is_prose, role_of
from hausstil.rules.consistency.voting import Figure, Use, Vote
from hausstil.rules.protocol import Finding
from hausstil.text.model import Paragraph

_Value = TypeVar("_Value")
_Reader = Callable[[Paragraph], Sequence[Figure[_Value]]]
_Writer = Callable[[Paragraph, Figure[_Value], Mapping[str, str]], Sequence[Finding]]


def mixed_figures(
    topic: str, read: _Reader[_Value], write: _Writer[_Value], part: Part
) -> Iterator[Found]:
    """Compares the figures within running text, headings, tables and notes, each by itself."""
    if not any(map(read, part.wanted)):
        return
    by_role = defaultdict(list)
    for paragraph in part.paragraphs:
        for figure in read(paragraph):
            if is_prose(paragraph, figure.start, figure.end):
                by_role[role_of(paragraph)].append((paragraph, figure))
    for figures in by_role.values():
        votes = _votes(figures, part.survey.vocabulary)
        wanted = {trait: str(vote.model.way) for trait, vote in votes.items()}
        for paragraph, figure in figures:
            odd = next((t for t, way in figure.traits.items() if way != wanted[t]), None)
            if odd and part.survey.wanted(paragraph):
                use = Use(paragraph, figure.start, figure.end, figure.traits[odd])
                told = votes[odd].tell(topic, use)
                for found in write(paragraph, figure, wanted):
                    if found.replacements != (paragraph.text[found.start : found.end],):
                        ways = votes[odd].variants
                        yield paragraph, replace(found, sure=False, message=told, variants=ways)


def _votes(
    figures: Sequence[tuple[Paragraph, Figure[_Value]]], accepted: Sequence[str]
) -> dict[str, Vote]:
    uses = defaultdict(list)
    for paragraph, figure in figures:
        for trait, way in figure.traits.items():
            uses[trait].append(Use(paragraph, figure.start, figure.end, way))
    return {trait: Vote.among(shown, accepted) for trait, shown in uses.items()}
