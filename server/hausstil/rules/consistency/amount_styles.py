"""The traits of an amount's style, and the amount in another style."""

import re
from collections.abc import Mapping
from functools import cache

from hausstil.language.facts import facts
from hausstil.language.figures.amounts import Amount, find_amounts
from hausstil.language.figures.neighbours import DASHES, evened, is_range_joint
from hausstil.language.figures.numerals import NO_BREAK_SPACE, Numeral
from hausstil.rules.consistency.parts import remembered
from hausstil.rules.consistency.voting import Figure
from hausstil.rules.protocol import Finding
from hausstil.text.model import Paragraph
from hausstil.text.tokens import SPACES, Span

_NUMBER = "#"
_MAY_END_SENTENCE = re.compile(r"\W*\Z|\W*\s[A-ZÄÖÜÉ]")


@remembered
def read(paragraph: Paragraph) -> tuple[Figure[Amount], ...]:
    amounts = find_amounts(paragraph)
    text = evened(paragraph.text) if amounts else ""
    spans = [_with_currency(text, amount) for amount in amounts]
    figures = []
    for index, amount in enumerate(amounts):
        neighbours = range(max(index - 1, 0), min(index + 2, len(amounts)))
        shares_currency = any(
            spans[i] is None and _meet(text, amount, amounts[i]) for i in neighbours
        )
        span = None if shares_currency else spans[index]
        traits = _traits(amount.numeral, stands_alone=span is not None)
        if span:
            frame = text[span[0] : amount.start] + _NUMBER + text[amount.end : span[1]]
            lacks_stop = amount.currency.endswith(".") and amount.currency not in frame
            traits = {_currency_trait(amount): frame + "." * lacks_stop} | traits
        if not amount.doubt:
            figures.append(Figure(*(span or (amount.start, amount.end)), amount, traits))
    return tuple(figures)


def _meet(text: str, one: Amount, other: Amount) -> bool:
    joint = text[min(one.end, other.end) : max(one.start, other.start)][:32]
    return is_range_joint(joint) or len(joint) < 8


def _with_currency(text: str, amount: Amount) -> Span | None:
    """Returns None where the currency is shared, or its full stop may end a sentence."""
    sign, start, end = amount.currency, amount.start, amount.end
    for gap in ("", " "):
        if amount.currency_first and text.endswith(sign + gap, 0, start):
            start -= len(sign + gap)
            break
        if not amount.currency_first and text.startswith(gap + sign, end):
            end += len(gap + sign)
            if sign.endswith(".") and _MAY_END_SENTENCE.match(text[end : end + 6]):
                ends_paragraph = end == len(text) and " " in text[:start].strip()
                return (start, end - 1) if ends_paragraph else None
            break
    else:
        return None
    lead = text[max(start - 1, 0) : start]
    is_bound = lead.isalpha() or lead in (*DASHES, "+")
    return None if is_bound else (start, end)


@cache
def _currencies() -> dict[str, str]:
    return {sign: same[0] for same in facts("consistency")["currencies"] for sign in same}


def _currency_trait(amount: Amount) -> str:
    return f"sign of {_currencies().get(amount.currency, amount.currency)}"


def _traits(numeral: Numeral, stands_alone: bool) -> dict[str, str]:
    """Returns the traits. Many leave four digits ungrouped, and large sums without `.–`."""
    traits = {}
    if len(numeral.digits) == 4:
        traits["four digits"] = "grouped" if numeral.group else ""
    if numeral.group or len(numeral.digits) > 4:
        traits["group"] = " " if numeral.group and numeral.group in SPACES else numeral.group
    if numeral.mark:
        traits["mark"] = numeral.mark
    is_small = stands_alone and len(numeral.digits) < 4
    if not numeral.decimals.strip("0") and (numeral.fraction or is_small):
        traits["whole"] = numeral.fraction
    return traits


def write(paragraph: Paragraph, figure: Figure[Amount], wanted: Mapping[str, str]) -> list[Finding]:
    amount, text = figure.found, paragraph.text
    number = _number(amount.numeral, figure.traits, wanted)
    if number is None:
        return [Finding(figure.start, figure.end)]
    frame = text[figure.start : amount.start] + _NUMBER + text[amount.end : figure.end]
    sign = _currency_trait(amount)
    if sign in figure.traits and wanted[sign] != figure.traits[sign]:
        frame = wanted[sign].replace(" ", NO_BREAK_SPACE if NO_BREAK_SPACE in frame else " ")
    written = frame.replace(_NUMBER, number)
    if written.endswith(".") and text.startswith(".", figure.end):
        written = written[:-1]
    return [Finding(figure.start, figure.end, (written,))]


def _number(numeral: Numeral, own: Mapping[str, str], wanted: Mapping[str, str]) -> str | None:
    """Returns None if one mark would have to serve for both thousands and decimals."""
    group = wanted.get("group", "") if len(numeral.digits) > 3 else ""
    if "four digits" in own and not wanted["four digits"]:
        group = ""
    integer = numeral.integer
    if group != own.get("group", ""):
        integer = f"{int(numeral.digits):,}".replace(",", group.replace(" ", NO_BREAK_SPACE))
    fraction = wanted["whole"] if "whole" in own else numeral.fraction
    if not fraction:
        return integer
    return None if wanted["mark"] == group else integer + wanted["mark"] + fraction
