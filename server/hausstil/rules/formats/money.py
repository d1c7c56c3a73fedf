"""The `money` kind."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hausstil.language.figures.amounts import Amount, find_amounts
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.neighbours import DASHES
from hausstil.language.figures.numerals import NumberStyle, Numeral, Whole
from hausstil.messages import message, translated
from hausstil.rules.formats.rewriting import rewrite
from hausstil.rules.protocol import Finding, ParagraphCheck
from hausstil.text.model import Paragraph


@dataclass(frozen=True)
class MoneyFormat(ParagraphCheck):
    """Writes the number of every amount in one format."""

    format: str
    currencies: tuple[str, ...] = ()
    """Further signs, codes and names."""
    whole: Whole = "pad"
    """Whether `Fr. 20` becomes `Fr. 20.00`, stays, or becomes `Fr. 20.–`."""
    group_from: int = 4
    """The least number of digits that are grouped."""
    ungroup: bool = True
    """Whether a shorter number loses the grouping that its author gave it."""

    def __post_init__(self) -> None:
        NumberStyle.parse(self.format, self.group_from)
        for currency in self.currencies:
            if not currency or currency != currency.strip() or any(map(str.isdigit, currency)):
                raise ValueError(message("bad_format.currency", currency=currency))

    @cached_property
    def _style(self) -> NumberStyle:
        return NumberStyle.parse(self.format, self.group_from, self.ungroup)

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        sample = self._style.write(Numeral(0, 0, "12500"))
        for amount in find_amounts(paragraph, self.currencies):
            choices = self._choices(amount, paragraph.text)
            doubt = amount.doubt or (None if choices else Doubt.LOSS)
            told = translated("format.money", paragraph.language_at(amount.start), sample=sample)
            yield rewrite(paragraph, (amount.start, amount.end), choices, doubt, told)

    def _choices(self, amount: Amount, text: str) -> list[str]:
        takes_dash = amount.currency_first and not text.startswith(tuple(DASHES), amount.end)
        whole = "keep" if self.whole == "dash" and not takes_dash else self.whole
        readings = (amount.numeral, amount.numeral.as_fraction)
        choices = [self._style.write(reading, whole) if reading else None for reading in readings]
        if amount.doubt is not Doubt.SEPARATOR and choices[1] != text[amount.start : amount.end]:
            choices.pop()
        return [choice for choice in choices if choice]
