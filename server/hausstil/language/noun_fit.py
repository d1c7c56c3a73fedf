"""Tells whether the words around a noun still agree when another takes its place."""

from importlib import import_module
from typing import NamedTuple

from hausstil.language.conventions import conventions
from hausstil.text.alignment import distance
from hausstil.text.model import Paragraph

_LETTERS_PER_CHANGE = 4


class Misfit(NamedTuple):
    """Why a replacement is not sure, and what could stand from `start` to the end of the match."""

    start: int
    wordings: tuple[str, ...]
    note: str
    """The key of a message."""


def noun_misfit(paragraph: Paragraph, start: int, end: int, new: str) -> Misfit | None:
    """Returns None if the new text fits, is no noun, or is in a language without genders."""
    module = conventions(paragraph.language).noun_fitter
    return import_module(module).fit_noun(paragraph, start, end, new) if module else None


def is_respelling(old: str, new: str) -> bool:
    """Returns whether two words are one noun: they differ a little, and not by an added ending."""
    if old != new and (old.startswith(new) or new.startswith(old)) and abs(len(old) - len(new)) > 1:
        return False
    return distance(old, new) <= min(len(old), len(new)) // _LETTERS_PER_CHANGE
