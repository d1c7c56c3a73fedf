"""The `quotes` kind."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from hausstil.language.quotations import Quotation, find_quotations
from hausstil.messages import message, translated
from hausstil.rules.protocol import Finding, ParagraphCheck
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import SPACES

_SPACE = {"none": "", "no-break": "\u00a0", "narrow": "\u202f"}


@dataclass(frozen=True)
class Quotes(ParagraphCheck):
    """Writes every quotation with the house's marks."""

    outer: str
    inner: str = ""
    """For a quotation within one, and for single marks. Without it, these stay as they are."""
    accept: tuple[str, ...] = ()
    """Other pairs of marks that stay."""
    space: Literal["none", "keep", "no-break", "narrow"] = "none"
    """Between the marks and the quoted text."""

    def __post_init__(self) -> None:
        for pair in (self.outer, self.inner or self.outer, *self.accept):
            if len(pair) != 2:
                raise ValueError(message("quotes.no_pair", pair=pair))

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        text = paragraph.text
        for quotation in find_quotations(text):
            offsets = (quotation.opening, quotation.closing)
            present = [at for at in offsets if at is not None]
            wanted = self.outer if quotation.double and not quotation.depth else self.inner
            if not wanted or not _are_alike(paragraph, present):
                continue
            for side, at in enumerate(offsets):
                if at is not None and not self._is_accepted(text, quotation):
                    start, end = _with_inner_space(text, at, side)
                    written = self._written(text[start:end], wanted[side], side)
                    is_paired = len(present) == 2 or at in paragraph.paired_marks
                    sure = is_paired or _is_at_edge(text, at, side)
                    sample = f"{wanted[0]}…{wanted[1]}"
                    reason = translated("format.quotes", paragraph.language, sample=sample)
                    yield Finding(start, end, (written,), sure, reason)

    def _is_accepted(self, text: str, quotation: Quotation) -> bool:
        marks = list(enumerate((quotation.opening, quotation.closing)))
        return any(
            all(at is None or text[at] == pair[i] for i, at in marks) for pair in self.accept
        )

    def _written(self, typed: str, mark: str, side: int) -> str:
        space = _SPACE.get(self.space, typed[:-1] if side else typed[1:])
        return space + mark if side else mark + space


def _are_alike(paragraph: Paragraph, offsets: list[int]) -> bool:
    """Returns whether both marks would change or neither, as half a pair would be worse."""
    states = {
        (
            primary(paragraph.language_at(at)),
            paragraph.is_untouchable(at, at + 1),
            "code" in paragraph.zones_at(at, at + 1),
            paragraph.runs[paragraph.run_indexes(at, at + 1)[0]].locked,
        )
        for at in offsets
    }
    return len(states) == 1


def _with_inner_space(text: str, at: int, side: int) -> tuple[int, int]:
    start, end = at, at + 1
    while side and start > 1 and text[start - 1] in SPACES:
        start -= 1
    while not side and end < len(text) and text[end] in SPACES:
        end += 1
    return start, end


def _is_at_edge(text: str, at: int, side: int) -> bool:
    """Returns whether the mark opens or ends its paragraph, as in a quotation of several."""
    if side:
        return len(text) - at < 4 and text[at - 1] in ".!?…"
    return at == 0 and text[1:2].isalpha()
