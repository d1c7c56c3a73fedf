"""The `number` kind."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.numerals import NumberStyle, Numeral
from hausstil.language.figures.quantities import find_quantities
from hausstil.messages import translated
from hausstil.rules.formats.rewriting import rewrite
from hausstil.rules.protocol import Finding, ParagraphCheck
from hausstil.text.model import Paragraph


@dataclass(frozen=True)
class NumberFormat(ParagraphCheck):
    """Groups the digits of long numbers. Amounts are left to the `money` kind."""

    format: str
    """The mark between the thousands."""
    group_from: int = 4
    """The least number of digits that are grouped."""
    ungroup: bool = True
    """Whether a shorter number loses the grouping that its author gave it."""

    def __post_init__(self) -> None:
        if self._style.places is not None:
            raise ValueError(
                f"“{self.format}” sets decimals, but a number keeps its own."
                " Give only the mark for the thousands: , . _ ' ’ or a space."
            )

    @cached_property
    def _style(self) -> NumberStyle:
        return NumberStyle.parse(self.format, self.group_from, self.ungroup)

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        for quantity in find_quantities(paragraph):
            numeral = quantity.numeral
            written = self._style.write(numeral)
            choices, doubt = ([written], quantity.doubt) if written else ([], Doubt.SEPARATOR)
            message = self._message(paragraph.language_at(numeral.start))
            yield rewrite(paragraph, (numeral.start, numeral.end), choices, doubt, message)

    def _message(self, language: str) -> str:
        sample = self._style.write(Numeral(0, 0, "1250000"))
        return translated("format.number", language, sample=sample)
