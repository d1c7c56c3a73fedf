"""What a rule kind implements.

A kind is a frozen dataclass. Its fields are its keys in a TOML guide (`str`, `bool`, `int`,
`tuple[str, ...]`, `Mapping[str, str]` or a `Literal`; no default means required), and
`__post_init__` raises `ValueError` with a message for the guide's author. It is registered in
`kinds`.

A kind only finds. The engine applies what all rules share (language, styles, places, contexts,
exceptions, `ask`), leaves protected text alone, settles overlaps and makes the edits small.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Self

from hausstil.text.model import Paragraph, Variants
from hausstil.text.tokens import Span


@dataclass(frozen=True, slots=True)
class Finding:
    """A span and what could stand there.

    A finding whose only replacement is the text itself says "this is right". It makes no
    suggestion, and keeps weaker rules of the same kind off the span.
    """

    start: int
    end: int
    replacements: tuple[str, ...] = ()
    sure: bool = True
    """Counts only with exactly one replacement."""
    message: str = ""
    """The reason, for a rule that has no `explain` of its own."""
    note: str = ""
    """Always follows the reason: what is special here, such as why this is an ask."""
    match: Span | None = None
    """What the rule found, if the span has grown over a neighbour. Contexts count from here."""
    removal: bool = False
    """The match is simply deleted, so the engine may fit it together with its neighbours."""
    parts: tuple["Finding", ...] = ()
    """The same change in smaller findings, which stand in where something else is in the span."""
    variants: Variants = ()


Entry = tuple[str, tuple[str, ...]]
"""Something that a rule finds, with its replacements."""


class Check:
    """What every kind can do. A kind extends one of the three classes below."""

    __slots__ = ()

    uses_model: ClassVar[bool] = False
    """True for a kind that needs a grammar model."""

    def entries(self) -> Iterable[Entry]:
        """Returns what the rule finds, if its kind lists that."""
        return ()

    def names(self) -> Sequence[str]:
        """Returns the texts by which `allow` may name a rule that has no id."""
        return ()

    def wordings(self) -> Iterable[str]:
        """Returns the words and phrases that the rule writes. The other kinds accept them."""
        return ()

    def needs_tags(self) -> bool:
        """Returns whether the rule can fire only in a language that has a tagger."""
        return False


class ParagraphCheck(Check, ABC):
    """A kind that reads one paragraph at a time."""

    @abstractmethod
    def check(self, paragraph: Paragraph) -> Iterable[Finding]: ...


@dataclass(frozen=True)
class Survey:
    """A whole document, and what the other rules think of it."""

    paragraphs: Sequence[Paragraph]
    """Those in the rule's language, in reading order."""
    wanted: Callable[[Paragraph], bool]
    """False where findings will be dropped, so that costly work can be left out."""
    prescribed: frozenset[str]
    """The `key_of` every word that a rule writes or excepts, or that a guide lists in `words`."""
    vocabulary: Sequence[str]
    """The guides' `words` as typed: words and phrases that the house accepts."""
    taken: Callable[[Paragraph, int, int], bool]
    """Whether a paragraph rule already has a suggestion on this span."""
    would_change: Callable[[str, str], bool]
    """Whether a paragraph rule would surely change this text in this language."""
    kinds: Mapping[str, frozenset[str]]
    """By primary language ("" for all), the kinds of the rules in force, such as `date`."""
    wordings: tuple[str, ...] = ()
    """The vocabulary, and the phrases that the house's rules write wherever they stand."""
    quick: bool = False
    """True if the caller does not want to wait for a model."""
    uses_model: bool = False
    """True if a rule in force has a model read the text anyway."""
    progress: Callable[[float], None] | None = None
    """Hears from a slow kind of the share that is done."""
    shared: dict[Hashable, Any] = field(default_factory=dict)
    """For what several rules would each work out from these paragraphs."""


class DocumentCheck(Check, ABC):
    """A kind that needs the whole document. It yields to paragraph rules on the same text."""

    @abstractmethod
    def check_document(self, survey: Survey) -> Iterable[tuple[Paragraph, Finding]]: ...

    def notices(self, languages: Collection[str]) -> list[str]:
        """Returns what the user should be told once about a text in these languages."""
        return []

    def warm_up(self, language: str) -> None:
        """Loads what the first check would otherwise wait for."""


Index = Callable[[Paragraph], Iterable[tuple[int, Finding]]]
"""Checks with many rules in one pass; each finding comes with its rule's position."""


Admits = Callable[[int, Paragraph, int, int], bool]
"""Whether the contexts of the rule at this position allow it to fire on this span."""


class IndexedCheck(Check, ABC):
    """A kind of which a guide may hold thousands. All those of one language share an index."""

    __slots__ = ()

    @classmethod
    @abstractmethod
    def index(cls, checks: Sequence[Self], admits: Admits) -> Index:
        """Builds the index. It may skip costly findings that `admits` refuses, but need not."""
