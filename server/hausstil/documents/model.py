"""What every kind of document offers: paragraphs to read, and a corrected copy."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from hausstil.text.model import Edit, Paragraph


@dataclass(frozen=True, slots=True)
class Change:
    """One suggestion, applied whole or not at all. Without edits it is a comment alone."""

    paragraph: str
    start: int
    end: int
    edits: tuple[Edit, ...] = ()
    comment: str = ""
    topic: str = ""
    """Of the changes that share one, `corrected_by_topic` comments only the first."""


@dataclass(frozen=True)
class Corrected:
    """The new file, and what is not in it, each with its reason."""

    data: bytes
    skipped: list[tuple[Change, str]]
    """Neither the edits nor the comment were written."""
    uncommented: list[tuple[Change, str]]
    """The edits, if any, were written, but not the comment."""


class Document(Protocol):
    """A file that has been read."""

    @property
    def paragraphs(self) -> Sequence[Paragraph]:
        """The body in reading order, then text boxes, notes, headers and footers."""

    @property
    def gaps(self) -> Sequence[str]:
        """A sentence on each kind of text that could not be read."""

    def corrected(
        self, changes: Sequence[Change], author: str, *, trial: bool = False
    ) -> Corrected:
        """Returns a copy with the changes. The document itself stays as it was.

        A `trial` finds out the same omissions, but may leave `data` empty.
        """
