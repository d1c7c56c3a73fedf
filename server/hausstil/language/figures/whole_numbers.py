"""Tells from the figures beside it whether `12.500` or `12,500` is a whole number."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from hausstil.language.figures import neighbours as near
from hausstil.language.figures.neighbours import DASHES, WORD, endings, words
from hausstil.language.figures.numerals import Numeral
from hausstil.text.tokens import key_of

_SAME_SIZE = 30
"""Within this factor of a figure, the thousands are nearer to it than the fraction would be."""
_WHOLE = (
    r"(?<![\w.,'/])(?P<whole>[1-9][0-9]{0,2}(?:[' ][0-9]{3})+|[1-9][0-9]{2,8})"
    r"(?![\w']|[.,/][0-9]| [0-9]{3}| ?%)"
)
_SHARE = rf"(?: \([+{DASHES}]?[0-9.,]{{1,6}} ?%\))?"
_PARTNER_BEFORE = re.compile(
    rf"(?:(?P<opening>{WORD}) )?{_WHOLE}(?: (?P<unit>{WORD})\.?)?{_SHARE}"
    rf"(?: (?P<link>{WORD}) |[{DASHES}]|(?: \(|, | / )(?:(?P<period>{WORD})|20[0-9]{{2}}):? ?)\Z"
)
_PARTNER_AFTER = re.compile(rf"{_SHARE}(?: (?P<link>{WORD}) |[{DASHES}]){_WHOLE}")
_COUNT = re.compile(
    rf"(?P<long>[0-9]'[0-9]{{3}}|\b[1-9][0-9]{{1,2}} [0-9]{{3}}\b)|[0-9] (?P<noun>{WORD})"
)
_SENTENCE_END = re.compile(r"(?<=[a-zäöü)]{2})[.!?] (?=[A-ZÄÖÜ])")


class _Partner(NamedTuple):
    value: int
    unit: str = ""
    is_change: bool = False
    """One of the two is the amount by which something changes to the other."""


def has_whole_partner(text: str, numeral: Numeral, unit: str) -> bool:
    """Returns whether it is compared with a whole number, as in `800 bis 1,000`."""
    if _is_rate(text, numeral):
        return False
    for partner in _partners(text, numeral):
        if partner.unit and partner.unit != unit and any(map(is_divisible, (unit, partner.unit))):
            continue  # von 800 g auf 1,250 kg
        if 1 / _SAME_SIZE < numeral.value / partner.value < _SAME_SIZE:
            return True
        is_counted = not partner.unit or near.is_counted(partner.unit)
        if partner.is_change and is_counted and not near.is_scale(unit):
            return True
    return False


def _partners(text: str, numeral: Numeral) -> Iterator[_Partner]:
    if left := _PARTNER_BEFORE.search(near.before(text, numeral.start, 80)):
        value = _value(left)
        if value and (not left["period"] or key_of(left["period"]) in words("number.periods")):
            yield _Partner(value, key_of(left["unit"] or ""), _changes(left["opening"], left))
    right = _PARTNER_AFTER.match(text, numeral.end)
    # 2,125 von 1000 Kindern is a rate.
    if right and (value := _value(right)) and str(value).rstrip("0") != "1":
        yield _Partner(value, "", _changes(near.word_before(text, numeral.start), right))


def _value(match: re.Match[str]) -> int:
    """Returns 0 for what may be a year, or is not linked to the figure."""
    partner = Numeral(*match.span("whole"), match["whole"])
    is_linked = not match["link"] or key_of(match["link"]) in words("number.partners")
    return int(partner.digits) if is_linked and not partner.could_be_year else 0


def _changes(opening: str | None, match: re.Match[str]) -> bool:
    return key_of(opening or "") == "um" and match["link"] == "auf"


def stands_among_counts(text: str, numeral: Numeral) -> bool:
    """Returns whether its sentence counts something, as `75 Personen` and `4'516` do."""
    lead = _SENTENCE_END.split(near.before(text, numeral.start, 160))[-1]
    rest = _SENTENCE_END.split(text[numeral.end : numeral.end + 80])[0]
    return not _is_rate(text, numeral) and any(
        count["long"] or key_of(count["noun"]) in words("number.counted")
        for count in _COUNT.finditer(f"{lead} | {rest}")
    )


def _is_rate(text: str, numeral: Numeral) -> bool:
    keys = near.keys_before(text, numeral.start, 6)
    return any(key.endswith(endings("number.rate_endings")) for key in keys)


def is_measure(key: str) -> bool:
    return key in words("number.measures") or key.endswith(endings("number.measure_endings"))


def is_divisible(key: str) -> bool:
    """Returns whether a figure before this word may well have three decimals."""
    return is_measure(key) or near.is_scale(key)
