"""Writes a number as Excel shows it under a format code such as `0.00%` or `000\\ 00\\ 00`."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

_SEPARATORS = (("’", "."), (",", "."), (".", ","), ("\u00a0", ","))
"""For thousands and decimals, in Switzerland, Britain, Germany and France."""
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|.', re.IGNORECASE | re.DOTALL)
_UNSUPPORTED = re.compile(r"[eE/]|\[[<>=].*")
_DIGITS = ("0", "#", "?")
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)


def shown_numbers(value: float, code: str) -> tuple[str, ...]:
    """Returns each way in which a region shows the number, since a workbook names no region.

    Returns nothing for fractions, exponents, conditions and formats that hide the number.
    """
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    wanted = 1 if value < 0 else 2 if value == 0 else 0
    own = wanted if wanted < len(sections) and "@" not in sections[wanted] else 0
    if any(_UNSUPPORTED.fullmatch(token) for token in sections[own]):
        return ()
    sign = "-" if value < 0 and not own else ""
    number = abs(Decimal(f"{value:.15g}"))
    texts = (sign + _written(number, sections[own], *marks).strip() for marks in _SEPARATORS)
    return tuple(dict.fromkeys(filter(None, texts)))


def _written(number: Decimal, tokens: list[str], thousands: str, point: str) -> str:
    if not any(token in _DIGITS for token in tokens):
        general = f"{number:f}".replace(".", point)
        return "".join(general if t.lower() in ("general", "@") else _literal(t) for t in tokens)
    cut = tokens.index(".") if "." in tokens else len(tokens)
    before, after = tokens[:cut], tokens[cut + 1 :]
    number *= 100 ** tokens.count("%")
    last = max(index for index, token in enumerate(tokens) if token in _DIGITS)
    number /= 1000 ** tokens[last:].count(",")
    places = sum(token in _DIGITS for token in after)
    rounded = _ROUNDING.quantize(number, Decimal(10) ** -places)
    whole, _, fraction = f"{rounded:f}".partition(".")
    whole = whole.lstrip("0").zfill(before.count("0"))
    if "," in tokens[:last]:
        whole = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", thousands, whole)
        first = next((index for index, token in enumerate(before) if token in _DIGITS), 0)
        before = [t for index, t in enumerate(before) if index == first or t not in _DIGITS]
    fraction = fraction.rstrip("0").ljust(after.count("0"), "0")
    left = _filled(before[::-1], whole[::-1])[::-1]
    return "".join([*left, point if "." in tokens else "", *_filled(after, fraction)])


def _filled(tokens: list[str], digits: str) -> list[str]:
    """Puts one digit in each placeholder. The digits that are left over follow the last."""
    parts: list[str] = []
    last = max((index for index, token in enumerate(tokens) if token in _DIGITS), default=-1)
    for index, token in enumerate(tokens):
        if token in _DIGITS:
            taken = len(digits) if index == last else 1
            parts += digits[:taken]
            digits = digits[taken:]
        else:
            parts.append(_literal(token))
    return [*digits, *parts]


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in "[_*,":
        return ""
    return token[1:] if token[0] == "\\" else token.strip('"')
