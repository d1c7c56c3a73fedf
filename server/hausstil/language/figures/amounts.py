"""Finds amounts of money."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise

from hausstil.language.conventions import PRESUMED, conventions
from hausstil.language.de.friday import DAY_AND_MONTH, HOURS_FOLLOW, is_friday, may_be_friday
from hausstil.language.facts import facts
from hausstil.language.figures import neighbours as near
from hausstil.language.figures.calendar_names import is_month
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.neighbours import DASHES, words
from hausstil.language.figures.numerals import Numeral, find_numerals, groups_thousands
from hausstil.text.model import Paragraph
from hausstil.text.tokens import SPACES, key_of

_GAP = re.compile(rf"[ \t]{{0,3}}(?:[+{DASHES}] ?)?")
_NO_AMOUNT_AFTER = re.compile(r"\w|-[^\W\d]| ?[%‰°]|/[0-9]{1,2}(?![0-9.,])| [¼-¾⅐-⅞]| [0-9]/[0-9]")
_ASIDE = re.compile(r" ?\([^()]{0,24}[0-9]\)")
_LOOSE_DASH = re.compile(rf"(?:\. | \.)[{DASHES}]")
_NO_AMOUNT_BEFORE = re.compile(r"(?:\w|[^\W\d]-|(?<![0-9.,])[0-9]/)\Z")


@dataclass(frozen=True, slots=True)
class Amount:
    """The number of an amount. Its currency and sign lie outside the span."""

    numeral: Numeral
    currency: str
    currency_first: bool
    doubt: Doubt | None = None

    @property
    def start(self) -> int:
        return self.numeral.start

    @property
    def end(self) -> int:
        return self.numeral.end

    @property
    def value(self) -> Decimal:
        return self.numeral.value

    @property
    def format(self) -> str:
        """The format that it is written in. `20` and `20.–` both give `.0f`."""
        numeral = self.numeral
        group = " " if numeral.group and numeral.group in SPACES else numeral.group
        if not numeral.decimals:
            return ".,0f" if group == "." else f"{group}.0f"
        return f"{group}{numeral.mark}{len(numeral.decimals)}f"


def find_amounts(paragraph: Paragraph, currencies: tuple[str, ...] = ()) -> list[Amount]:
    """Returns the amounts in the usual currencies and in these, except those scaled by a word."""
    text = paragraph.text
    if not near.has_digit(text):
        return []
    even = near.evened(text)
    signs = [sign for sign in _currency_pattern(currencies).finditer(even) if _is_currency(sign)]
    if not signs:
        return []
    numerals = list(find_numerals(text, even))
    amounts = {amount.start: amount for amount in _beside_currency(even, signs, numerals)}
    for first, second in pairwise(numerals):
        _complete_range(even, first, second, amounts)
    return [
        _with_marks_checked(even, amount, paragraph.language_at(start))
        for start, amount in sorted(amounts.items())
        if not _is_scaled(even, amount.numeral) and not amount.numeral.is_padded
    ]


@lru_cache(maxsize=64)
def _currency_pattern(others: tuple[str, ...]) -> re.Pattern[str]:
    names = sorted(
        {*facts("data/figures")["money"]["currencies"], *map(near.evened, others)}, key=len
    )
    return re.compile("|".join(map(re.escape, reversed(names))))


def _is_name(currency: str) -> bool:
    """Returns whether it is a word such as `Franken`, which usually follows its number."""
    return len(currency) > 3 and currency[-1].isalpha()


def _is_currency(sign: re.Match[str]) -> bool:
    """Returns False inside a word, a compound, a cell reference, `T€` or `EUR/CHF`."""
    lead, rest = near.before(sign.string, sign.start(), 4), sign.string[sign.end() : sign.end() + 2]
    if re.search(r"(?:[A-Z]{3}/|\$[A-Z]{1,2})\Z", lead) or re.match(r"-[^\W\d]", rest):
        return False
    if lead[-1:].isalpha() and not (sign[0] == "$" and lead[-1].isupper()):
        return False
    return not (sign[0][-1].isalpha() and rest[:1].isalpha())


def _beside_currency(
    text: str, signs: Sequence[re.Match[str]], numerals: Sequence[Numeral]
) -> Iterator[Amount]:
    by_start = {numeral.start: numeral for numeral in numerals}
    by_end = {numeral.end: numeral for numeral in numerals}
    starts = {sign.start() for sign in signs}
    taken = None
    for sign in signs:
        lead = near.before(text, sign.start(), 3)
        left = by_end.get(sign.start() - len(lead) + len(lead.rstrip(" \t")))
        if left and (left is taken or _NO_AMOUNT_BEFORE.search(near.before(text, left.start, 3))):
            left = None
        gap = _GAP.match(text, sign.end())
        ends = range(sign.end(), (gap.end() if gap else sign.end()) + 1)
        right = next((by_start[end] for end in ends if end in by_start), None)
        if right and (
            _NO_AMOUNT_AFTER.match(text, right.end)
            or near.is_scale(near.word_before(text, sign.start()))
            or (left and _has_own_currency(text, left, right, sign, starts))
        ):
            right = None
        if amount := _amount_of(text, sign, left, right):
            taken = amount.numeral
            yield amount


def _has_own_currency(
    text: str, left: Numeral, right: Numeral, sign: re.Match[str], starts: set[int]
) -> bool:
    """Returns whether the number after the sign starts a new amount, as in `10 € 20 €`."""
    if text[sign.end() : right.start].endswith(tuple(f"{dash} " for dash in DASHES)):
        return True
    return (
        not left.could_be_year
        and bool({right.end, right.end + 1} & starts)
        and (
            sign[0] not in ("CHF", "$", "£")
            or not re.match(r" \S{1,3} ?[0-9]", text[right.end :][:7])
        )
    )


def _amount_of(
    text: str, sign: re.Match[str], left: Numeral | None, right: Numeral | None
) -> Amount | None:
    """Returns the amount that the currency belongs to, of the numbers on its two sides."""
    if not left or not right:
        if left:
            return _before_currency(text, sign, left)
        return _after_currency(text, sign, right) if right else None
    if _cents_follow(text, sign, left, right):
        return None
    if left.end == sign.start() or (right.could_be_year and not left.could_be_year):
        return _before_currency(text, sign, left)
    if _is_name(sign[0]):
        return _before_currency(text, sign, left)
    if right.start == sign.end() or left.could_be_year or not right.is_bare:
        return _after_currency(text, sign, right)
    if not left.is_bare and not DAY_AND_MONTH.fullmatch(text, left.start, left.end):
        return _before_currency(text, sign, left)
    if near.is_label(near.word_before(text, left.start)) or not near.word_after(text, right.end):
        return _after_currency(text, sign, right)
    return Amount(right, sign[0], True, Doubt.MEANING)


def _cents_follow(text: str, sign: re.Match[str], left: Numeral, right: Numeral) -> bool:
    """Returns whether the currency parts francs from cents, as in `5 Franken 50` and `12€50`."""
    if not (left.is_bare and right.is_bare and len(right.integer) == 2) or left.could_be_year:
        return False
    between = _is_name(sign[0]) or sign[0] in ("fr.", "€")
    return between and not _follows_label(text, left)


def _before_currency(text: str, sign: re.Match[str], numeral: Numeral) -> Amount | None:
    previous = near.word_before(text, numeral.start)
    counted = key_of(previous) in words("money.cues")
    doubtful = False
    if numeral.could_be_year:
        is_round = numeral.value % 100 == 0
        if key_of(previous) in words("money.year_cues") or is_month(previous):
            return None
        doubtful = not (counted or is_round)
    elif numeral.is_bare or numeral.group == " ":
        following = near.word_after(text, sign.end())
        name_follows = following.istitle() and key_of(following) not in words("sentence_openers")
        may_be_frau = sign[0] in ("Fr.", "Fr") and name_follows and numeral.is_bare and not counted
        doubtful = may_be_frau or _follows_label(text, numeral)
    return Amount(numeral, sign[0], False, Doubt.MEANING if doubtful else None)


def _follows_label(text: str, numeral: Numeral) -> bool:
    labelled = near.is_label(near.word_before(text, numeral.start))
    return labelled and ":" not in near.before(text, numeral.start, 2)


def _after_currency(text: str, sign: re.Match[str], numeral: Numeral) -> Amount | None:
    previous = key_of(near.word_before(text, sign.start()))
    is_name = _is_name(sign[0])
    if numeral.could_be_year and (is_name or previous in ("in", "en")):
        return None
    if is_name and numeral.is_bare and numeral.value < 8:
        return None  # Euro 6 is a standard for exhaust gases.
    if sign[0] in ("Fr.", "Fr") and numeral.value < 32 and not numeral.fraction.strip("0123456789"):
        if is_friday(text, sign, numeral):
            return None
        if may_be_friday(text, numeral):
            return Amount(numeral, sign[0], True, Doubt.MEANING)
    return Amount(numeral, sign[0], True)


def _is_scaled(text: str, numeral: Numeral) -> bool:
    """Returns whether a word such as `Mio.` follows, even as in `CHF 3,2 (2,9) Mio.`."""
    aside = _ASIDE.match(text, numeral.end)
    return near.is_scale(near.word_after(text, aside.end() if aside else numeral.end))


def _complete_range(text: str, first: Numeral, second: Numeral, amounts: dict[int, Amount]) -> None:
    """Gives the end of a range the currency of its other end, or takes it from a scaled range."""
    if second.start - first.end > 24:
        return
    joint = text[first.end : second.start]
    opening, closing = amounts.get(first.start), amounts.get(second.start)
    if not (opening or closing):
        return
    lead = key_of(near.word_before(text, first.start))
    if opening and opening.currency_first:
        joint = joint.replace(opening.currency, "")
        start = text.rfind(opening.currency, max(first.start - 32, 0), first.start)
        lead = key_of(near.word_before(text, max(start, 0)))
    framed = lead in words("from_words") and key_of(joint.strip()) in (
        words("change_words") | words("list_words")
    )
    is_range = framed or near.is_range_joint(joint)
    if _is_scaled(text, second):
        shares_scale = is_range or (not closing and near.is_list_joint(joint))
        if shares_scale and first.value < 1000 and (not closing or first.value < second.value):
            amounts.pop(first.start, None)
    elif is_range and (first.value < second.value or framed):
        doubt = Doubt.MEANING if joint.strip() in tuple(DASHES) and " " in joint else None
        if opening and not closing and opening.currency_first and _may_close(text, second, joint):
            doubt = opening.doubt or (doubt if near.word_after(text, second.end) else None)
            amounts[second.start] = replace(opening, numeral=second, doubt=doubt)
        elif closing and not opening and not closing.currency_first and _may_open(text, first):
            doubt = closing.doubt or (None if lead in words("from_words") else doubt)
            amounts[first.start] = replace(closing, numeral=first, doubt=doubt)


def _may_close(text: str, numeral: Numeral, joint: str) -> bool:
    if _NO_AMOUNT_AFTER.match(text, numeral.end) or HOURS_FOLLOW.match(text, numeral.end):
        return False
    if len(joint) == 1:
        return True
    following = near.word_after(text, numeral.end)
    is_day = is_month(near.word_after(text, numeral.end + 1))
    counts_things = following.istitle() or following.endswith("s") or near.is_counted(following)
    return not (is_day or (numeral.is_bare and counts_things) or _looks_like_year(numeral))


def _may_open(text: str, numeral: Numeral) -> bool:
    return not (
        _looks_like_year(numeral)
        or _NO_AMOUNT_BEFORE.search(near.before(text, numeral.start, 3))
        or _follows_label(text, numeral)
        or is_month(near.word_before(text, numeral.start))
    )


def _looks_like_year(numeral: Numeral) -> bool:
    return numeral.could_be_year and numeral.value % 100 != 0


def _with_marks_checked(text: str, amount: Amount, language: str) -> Amount:
    numeral = amount.numeral
    if not numeral.mark and _LOOSE_DASH.match(text, numeral.end):
        return replace(amount, doubt=Doubt.FULL_STOP)
    if numeral.group == " " and amount.currency_first and not numeral.digits.endswith("000"):
        counts = near.is_counted(near.word_after(text, numeral.end))
        if counts or conventions(language).comma_groups:
            return replace(amount, doubt=Doubt.MEANING)  # He paid $100 250 times.
    if not numeral.as_fraction:
        return amount
    if not language and amount.currency in ("$", "US$", "£"):
        language = PRESUMED
    certain = groups_thousands(numeral.group, language)
    return amount if certain else replace(amount, doubt=Doubt.SEPARATOR)
