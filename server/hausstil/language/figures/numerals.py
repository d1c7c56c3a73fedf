"""Numbers in digits: how they are read, and how they are written in a format."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from hausstil.language.conventions import conventions
from hausstil.language.figures.neighbours import DASHES
from hausstil.messages import message
from hausstil.text.tokens import SPACES

NO_BREAK_SPACE = "\u00a0"
Whole = Literal["pad", "keep", "dash"]

_NUMERAL = re.compile(
    rf"""(?=[0-9.{DASHES}])(?:
      (?<![0-9])(?:(?<![0-9][.,:'_])|(?<=\b20[0-9]{{2}}:))
      (?P<integer>[1-9][0-9]{{0,2}}(?:(?:'[ ]?|[ _])[0-9]{{3}}(?![0-9])){{1,8}}+
        |[1-9][0-9]{{0,2}}(?P<point>[.,])[0-9]{{3}}(?![0-9])(?:(?P=point)[0-9]{{3}}(?![0-9])){{0,8}}+
        |[0-9]{{1,30}}+)
      (?:(?P<mark>[.,])(?P<fraction>[0-9]{{1,30}}+|[{DASHES}]{{1,2}}(?![0-9])))?+
      |(?<![0-9.,{DASHES}])(?P<nought>[{DASHES}]{{1,2}}|(?<=[$£€]))\.(?P<cents>[0-9]{{2}})
    )(?![0-9]|[.,:'_][0-9]|\.[{DASHES}])""",
    re.VERBOSE,
)
_FORMAT = re.compile(
    rf"(?P<group>[,._'’{SPACES}])??(?:(?P<mark>[.,])(?P<places>[0-9]{{1,2}})[fF]|(?P<type>[dfF]))?"
)
_NOT_DIGIT = re.compile("[^0-9]+")


@dataclass(frozen=True, slots=True)
class Numeral:
    """A number without its sign, in the parts that it was typed in."""

    start: int
    end: int
    integer: str
    """With its grouping; a dash or nothing in `–.50` and `$.50`."""
    mark: str = ""
    fraction: str = ""
    """Digits, or the dash of `20.–`."""

    @property
    def digits(self) -> str:
        return _NOT_DIGIT.sub("", self.integer) or "0"

    @property
    def decimals(self) -> str:
        return self.fraction if self.fraction.isdigit() else ""

    @property
    def group(self) -> str:
        """The mark between the thousands, or ""."""
        found = _NOT_DIGIT.search(self.integer)
        return found[0][0] if found and found.start() else ""

    @property
    def value(self) -> Decimal:
        return Decimal(f"{self.digits}.{self.decimals}")

    @property
    def is_bare(self) -> bool:
        return self.integer.isdigit() and not self.mark

    @property
    def is_padded(self) -> bool:
        """Whether it is written like a code, as `08` is."""
        return self.is_bare and len(self.integer) > 1 and self.integer[0] == "0"

    @property
    def could_be_year(self) -> bool:
        return self.is_bare and len(self.integer) == 4 and "1800" <= self.integer < "2100"

    @property
    def as_fraction(self) -> "Numeral | None":
        """The other reading of `2,750` and `2.750`, which are first taken as thousands."""
        if self.mark or self.group not in (".", ",") or self.integer.count(self.group) > 1:
            return None
        return Numeral(self.start, self.end, *self.integer.partition(self.group))


def find_numerals(text: str, even: str) -> Iterator[Numeral]:
    """Yields the numbers that are no part of a longer figure. `even` is `evened(text)`."""
    for match in _NUMERAL.finditer(even):
        if match["cents"]:
            yield Numeral(*match.span(), match["nought"], ".", match["cents"])
        elif match["mark"] != match["point"] or not (match["fraction"] or "").isdigit():
            integer = text[match.start() : match.end("integer")]
            yield Numeral(*match.span(), integer, match["mark"] or "", match["fraction"] or "")


def groups_thousands(mark: str, language: str) -> bool:
    """Returns whether this point or comma sets off thousands in the language."""
    usual = conventions(language)
    return usual.comma_groups if mark == "," else language in usual.point_groups_in


@dataclass(frozen=True, slots=True)
class NumberStyle:
    """A format such as `’.2f`, with the settings that go with it."""

    group: str
    """Empty to keep the author's grouping."""
    mark: str
    places: int | None
    """None keeps the author's decimals and decimal mark."""
    group_from: int = 4
    ungroup: bool = True

    @classmethod
    def parse(cls, format: str, group_from: int = 4, ungroup: bool = True) -> "NumberStyle":
        match = _FORMAT.fullmatch(format)
        if not match or not format:
            raise ValueError(message("bad_format.number", format=format))
        places = (
            int(match["places"]) if match["places"] else {"d": 0, None: None}.get(match["type"], 6)
        )
        group, mark = match["group"] or "", match["mark"] or "."
        if group == mark and places:
            raise ValueError(message("bad_format.same_mark", format=format))
        if group_from < 4:
            raise ValueError(message("bad_format.group_from"))
        return cls(NO_BREAK_SPACE if group == " " else group, mark, places, group_from, ungroup)

    def write(self, numeral: Numeral, whole: Whole = "pad") -> str | None:
        """Returns the number in this style, or None if that would round it or blur its marks."""
        if self.places is None:
            if numeral.mark and numeral.mark == self.group:
                return None
            return self._integer(numeral) + numeral.mark + numeral.fraction
        decimals = numeral.decimals.rstrip("0")
        if len(decimals) > self.places:
            return None
        integer = self._integer(numeral) if numeral.integer[:1].isdigit() else "0"
        if not self.places or (whole == "keep" and not numeral.mark):
            return integer
        if whole != "pad" and not numeral.decimals:
            return f"{integer}{self.mark}–"
        if whole != "pad" and numeral.integer.startswith(tuple(DASHES)):
            integer = "–"
        return integer + self.mark + decimals.ljust(self.places, "0")

    def _integer(self, numeral: Numeral) -> str:
        digits = numeral.digits
        if not self.group:
            return digits if numeral.group == self.mark else numeral.integer
        if len(digits) < 4 or digits[0] == "0":
            return numeral.integer
        if len(digits) < self.group_from and (self.ungroup or not numeral.group):
            return digits
        narrow = self.group == NO_BREAK_SPACE and numeral.group == "\u202f"
        return f"{int(digits):,}".replace(",", numeral.group if narrow else self.group)
