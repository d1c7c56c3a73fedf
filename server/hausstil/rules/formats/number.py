"""The `number` kind."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.numerals import NumberStyle, Numeral
from hausstil.language.figures.quantities import find_quantities
from hausstil.messages import message, translated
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
            raise ValueError(message("bad_format.decimals", format=self.format))

    @cached_property
    def _style(self) -> NumberStyle:
        return NumberStyle.parse(self.format, self.group_from, self.ungroup)

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        sample = self._style.write(Numeral(0, 0, "1250000"))
        for quantity in find_quantities(paragraph):
            numeral = quantity.numeral
            written = self._style.write(numeral)
            choices, doubt = ([written], quantity.doubt) if written else ([], Doubt.SEPARATOR)
            told = translated("format.number", paragraph.language_at(numeral.start), sample=sample)
            yield rewrite(paragraph, (numeral.start, numeral.end), choices, doubt, told)
