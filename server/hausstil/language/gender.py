"""What a language supplies so that rules can name all genders in one way."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from typing import Literal, NamedTuple

from hausstil.language.conventions import conventions
from hausstil.text.model import Paragraph


@dataclass(frozen=True)
class GenderStyle:
    form: Literal["*", ":", "_", "·", "/", "/-", "I", "pair"]
    allow: tuple[str, ...] = ()
    """Other forms that may stay."""
    masculine: bool = True
    neutral: Mapping[str, str] = field(default_factory=dict, hash=False)
    """By masculine noun, neutral wordings in the plural, separated by commas."""


class Rewording(NamedTuple):
    start: int
    end: int
    wordings: Sequence[str]
    doubt: str
    """A key of the messages under `gender`, or empty if the rewording is sure."""


class GenderRewriter(NamedTuple):
    language: str
    rewordings: Callable[[Paragraph, GenderStyle], Iterable[Rewording]]
    sample: Callable[[str], str]
    """Returns a noun that shows a form."""
    is_masculine: Callable[[str], bool]
    """Returns whether a word is a masculine noun for a person."""


def gender_rewriter(language: str) -> GenderRewriter | None:
    module = conventions(language).gender_rewriter
    return import_module(module).REWRITER if module else None
