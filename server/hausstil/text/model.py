"""What a document looks like to the rules, and what they answer.

Offsets count code points in `Paragraph.text`. Only JSON counts UTF-16 units: see `wire`.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, Literal, NamedTuple

from hausstil.text.lazy import lazy
from hausstil.text.protected import protected_spans
from hausstil.text.sentences import sentence_spans
from hausstil.text.tokens import Span, Tokens
from hausstil.text.zones import Stretch, Zone

Place = Literal["body", "table", "footnote", "endnote", "header", "footer", "textbox"]

Variants = tuple[tuple[str, int], ...]
"""The ways in which a document writes one term, each with its count, the suggested one first."""

OBJECT = "\ufffc"
"""Stands in the text for a note mark, picture, symbol or formula."""

_FEW_STRETCHES = 16
_BLOCK = 256
"""A paragraph with more than a few zones finds them by blocks of so many characters."""


@dataclass(frozen=True, slots=True)
class Run:
    """A stretch of text with the same style, language and look."""

    text: str
    style: str | None = None
    language: str | None = None
    locked: bool = False
    """Read but never edited: a field result, note mark, picture, tab or line break."""
    unchecked: bool = False
    """Marked "do not check spelling or grammar"."""
    font: str | None = None
    """None for the document's default font."""
    italic: bool = False
    """By its own formatting or its character style."""
    raised: bool = False
    """Superscript or subscript."""
    hidden: bool = False
    struck: bool = False
    citation: bool = False
    """Written by a reference manager."""


class Origin(NamedTuple):
    """Ties the text that a reader sees to the paragraph that stores it."""

    stored: "Paragraph"
    starts: Sequence[int]
    """For each character that is seen, where its stored text starts."""
    ends: Sequence[int]
    unseen: "Paragraph | None" = None
    """The hidden and struck text, as a paragraph of its own."""


@dataclass(frozen=True)
class Paragraph:
    """The unit that rules read."""

    id: str
    runs: tuple[Run, ...]
    style: str | None = None
    aliases: tuple[str, ...] = ()
    """Other names of the style, such as the one that a German Word displays."""
    place: Place = "body"
    list: str | None = None
    """The same for all items of one list at one level."""
    language: str = ""
    """The language of most of the text. The engine settles it; empty where unknown."""
    marked: str = ""
    """The language that the document itself gave, before the engine settled it."""
    column_heading: str = ""
    """In a table, the text of the first row's cell above this one."""
    drop_cap: bool = False
    """True if it is the first letter of the next paragraph."""
    origin: Origin | None = field(default=None, compare=False, repr=False)
    """Set by the engine where a reader sees another text than is stored."""
    zones: tuple[Stretch, ...] = ()
    """Marked by the engine, if a rule spares any. They may overlap."""
    paired_marks: frozenset[int] = frozenset()
    """The offsets of quotation marks whose partner stands in another paragraph."""
    protects_code: bool = False

    @classmethod
    def of(cls, text: str, language: str = "", id: str = "1") -> "Paragraph":
        """Returns a paragraph of plain text."""
        return cls(id, (Run(text),), language=language)

    def with_language(
        self, language: str, marked: str, runs: tuple[Run, ...], tokens: Tokens | None = None
    ) -> "Paragraph":
        return self.changed(tokens, language=language, marked=marked, runs=runs)

    def changed(self, tokens: Tokens | None = None, **fields: Any) -> "Paragraph":
        """Returns a copy with other fields but the same text, so that it can share the tokens."""
        copy, own = object.__new__(Paragraph), vars(self)
        vars(copy).update({name: own[name] for name in self.__dataclass_fields__}, **fields)
        vars(copy).update(text=self.text, tokens=self.tokens if tokens is None else tokens)
        return copy

    @lazy
    def text(self) -> str:
        return "".join(run.text for run in self.runs)

    @lazy
    def tokens(self) -> Tokens:
        return Tokens(self.text)

    @lazy
    def sentences(self) -> tuple[Span, ...]:
        return sentence_spans(self.text, self.language)

    @lazy
    def run_starts(self) -> tuple[int, ...]:
        """Lists the offset of each run, and last the length of the text."""
        return tuple(accumulate((len(run.text) for run in self.runs), initial=0))

    @lazy
    def _protected(self) -> bytearray:
        mask = bytearray(len(self.text))
        unchecked = (self.run_starts[i : i + 2] for i, run in enumerate(self.runs) if run.unchecked)
        for start, end in (*protected_spans(self.text), *unchecked):
            mask[start:end] = b"\1" * (end - start)
        return mask

    def zones_at(self, start: int, end: int) -> set[Zone]:
        """Returns the marked zones that the span touches."""
        return {each.zone for each in self.stretches_near(start, end) if each.touches(start, end)}

    def is_all(self, zone: Zone) -> bool:
        """Returns whether the whole paragraph is marked as this zone."""
        return bool(self.zones) and Stretch(0, len(self.text), zone) in self.stretches_near(0, 0)

    def is_mention(self, start: int, end: int) -> bool:
        near = self.stretches_near(start, end)
        return any(each.is_mention and each.touches(start, end) for each in near)

    def stretches_near(self, start: int, end: int) -> Sequence[Stretch]:
        """Returns the stretches that the span touches, and perhaps others."""
        if len(self.zones) <= _FEW_STRETCHES:
            return self.zones
        blocks = range(start // _BLOCK, end // _BLOCK + 1)
        return [each for block in blocks for each in self._stretches_by_block.get(block, ())]

    @lazy
    def _stretches_by_block(self) -> Mapping[int, Sequence[Stretch]]:
        by_block = defaultdict(list)
        for each in self.zones:
            for block in range(each.start // _BLOCK, each.end // _BLOCK + 1):
                by_block[block].append(each)
        return by_block

    def is_protected(self, start: int, end: int) -> bool:
        """Returns whether a rule kind should pass over the span, as an address or as code."""
        is_code = self.protects_code and "code" in self.zones_at(start, end)
        return is_code or self.is_untouchable(start, end)

    def is_untouchable(self, start: int, end: int) -> bool:
        """Returns whether the span touches an address, a file name or unchecked text."""
        if start == end:
            return self._protected[max(start - 1, 0) : end + 1] == b"\1\1"
        return self._protected.find(1, start, end) >= 0

    def run_indexes(self, start: int, end: int) -> tuple[int, ...]:
        """Returns the runs that hold the span; for an empty span, the run that it would extend."""
        if start == end:
            start, end = max(start - 1, 0), max(end, 1)
        if len(self.runs) == 1 and 0 <= start < len(self.text):
            return (0,)
        first = bisect_right(self.run_starts, start) - 1
        last = min(bisect_left(self.run_starts, end), len(self.runs))
        return tuple(i for i in range(first, last) if self.runs[i].text)

    def language_at(self, offset: int) -> str:
        index = bisect_right(self.run_starts, offset, hi=len(self.runs)) - 1
        return (index >= 0 and self.runs[index].language) or self.language

    def sentence_at(self, offset: int) -> Span:
        """Returns the sentence that holds the offset, or the one before it."""
        index = bisect_right(self.sentences, offset, key=lambda span: span[0]) - 1
        return self.sentences[max(index, 0)] if self.sentences else (0, len(self.text))


@dataclass(frozen=True, slots=True)
class Edit:
    """Puts `text` in place of a span: an insertion if the span is empty."""

    start: int
    end: int
    text: str


@dataclass(frozen=True, slots=True)
class Replacement:
    """A new wording for a suggestion's span, and the smallest whole-word edits that give it."""

    text: str
    edits: tuple[Edit, ...]


@dataclass(frozen=True, slots=True)
class Suggestion:
    """What one rule says about one span. A paragraph's suggestions never overlap."""

    paragraph: str
    start: int
    end: int
    original: str
    replacements: tuple[Replacement, ...]
    sure: bool
    rule: str
    message: str
    locked: bool = False
    """The text cannot be edited, so this is an ask without replacements; the message says why."""
    variants: Variants = ()


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    """Returns the text after the edits, which must not overlap."""
    pieces, done = [], 0
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end)):
        pieces += [text[done : edit.start], edit.text]
        done = edit.end
    return "".join(pieces) + text[done:]


def edited_span(text: str, start: int, end: int, edits: Iterable[Edit]) -> str:
    """Returns `text[start:end]` after the edits, whose offsets count in the whole text."""
    moved = (Edit(edit.start - start, edit.end - start, edit.text) for edit in edits)
    return apply_edits(text[start:end], moved)
