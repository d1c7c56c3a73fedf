"""What a document looks like to the rules, and what they answer.

Offsets count code points in `Paragraph.text`. Only JSON counts UTF-16 units: see `wire`.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Literal

from hausstil.text.lazy import lazy
from hausstil.text.protected import protected_spans
from hausstil.text.sentences import sentence_spans
from hausstil.text.tokens import Span, Tokens

Place = Literal["body", "table", "footnote", "endnote", "header", "footer", "textbox"]

Variants = tuple[tuple[str, int], ...]
"""The ways in which a document writes one term, each with its count, the suggested one first."""

OBJECT = "\ufffc"
"""Stands in the text for a note mark, picture, symbol or formula."""


@dataclass(frozen=True, slots=True)
class Run:
    """A stretch of text with one character style and language."""

    text: str
    style: str | None = None
    language: str | None = None
    locked: bool = False
    """Read but never edited: a field result, note mark, picture, tab or line break."""
    unchecked: bool = False
    """Marked "do not check spelling or grammar"."""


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

    @classmethod
    def of(cls, text: str, language: str = "", id: str = "1") -> "Paragraph":
        """Returns a paragraph of plain text."""
        return cls(id, (Run(text),), language=language)

    def with_language(
        self, language: str, marked: str, runs: tuple[Run, ...], tokens: Tokens | None = None
    ) -> "Paragraph":
        """Returns a copy whose runs hold the same text, so that it can share the tokens."""
        copy = replace(self, runs=runs, language=language, marked=marked)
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

    def is_protected(self, start: int, end: int) -> bool:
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
