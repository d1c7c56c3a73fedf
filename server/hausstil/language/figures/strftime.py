"""Writes dates and times in strftime notation, without the system's locale or C library."""

import re
from collections.abc import Mapping
from datetime import date
from functools import lru_cache

from hausstil.language.conventions import conventions
from hausstil.language.figures.calendar_names import names
from hausstil.messages import message

DATE_CODES = ("d", "-d", "m", "-m", "B", "b", "Y", "y", "A", "a")
TIME_CODES = ("H", "-H", "I", "-I", "M", "S", "p", "P")

_CODE = re.compile(r"%(-?.?)", re.DOTALL)
_NAMES = {"B": "months", "b": "short_months", "A": "weekdays", "a": "short_weekdays"}
_SHORTHANDS = {"F": "%Y-%m-%d", "D": "%m/%d/%y", "R": "%H:%M", "T": "%H:%M:%S", "e": "%-d"}


@lru_cache(maxsize=256)
def spelt_out(format: str) -> str:
    """Returns the format without shorthands such as `%F`, and with `%-d` for Windows' `%#d`."""
    return _CODE.sub(lambda code: _SHORTHANDS.get(code[1], code[0]), format.replace("%#", "%-"))


@lru_cache(maxsize=256)
def codes_of(format: str) -> frozenset[str]:
    """Returns the letters of the format's codes: `d` for both `%d` and `%-d`."""
    return frozenset(code.lstrip("-") for code in _CODE.findall(spelt_out(format)))


def has_words(format: str) -> bool:
    return any(map(str.isalpha, _CODE.sub("", format)))


def check_format(format: str, known: tuple[str, ...], kind: str, example: str) -> None:
    """Raises ValueError unless the format is made of the known codes, each at most once."""

    def mistake(key: str, **fields: str) -> ValueError:
        named = message(f"bad_format.{kind}")
        return ValueError(message(f"bad_format.{key}", format=format, kind=named, **fields))

    codes = _CODE.findall(spelt_out(format))
    if not codes:
        raise mistake("no_code", example=example)
    for code in codes:
        if code not in known:
            raise mistake("unknown_code", code=code, known=" ".join(f"%{one}" for one in known))
    fields = [code.lstrip("-").translate(str.maketrans("BbyaIP", "mmYAHp")) for code in codes]
    if len(set(fields)) < len(fields):
        raise mistake("twice")
    if re.search(r"[0-9\x00-\x1f]", format):
        raise mistake("digits")
    if format != format.strip():
        raise mistake("space")


def _fill(format: str, numbers: Mapping[str, int], texts: Mapping[str, str]) -> str:
    def field(code: re.Match[str]) -> str:
        if code[1] in texts:
            return texts[code[1]]
        return str(numbers[code[1][-1]]).zfill(1 if code[1][0] == "-" else 2)

    return _CODE.sub(field, format)


def write_date(value: date, format: str, language: str) -> str:
    """Returns the date in the format. The language must have names if the format has any."""
    format = spelt_out(format)
    texts = {
        code: names(kind, language)[value.month - 1 if code in "Bb" else value.weekday()]
        for code, kind in _NAMES.items()
        if code in codes_of(format)
    }
    if "b" in texts and "%b." in format:
        whole = texts["b"] == names("months", language)[value.month - 1]
        format = format.replace("%b.", "%b") if whole or texts["b"].endswith(".") else format
    usual = conventions(language)
    if usual.dates_on_first[0] and value.day == 1:
        format = re.sub(*usual.dates_on_first, format)
    if usual.dates_before_vowel[0] and names("months", language)[value.month - 1][0] in "aeiou":
        format = re.sub(*usual.dates_before_vowel, format)
    numbers = {"d": value.day, "m": value.month, "Y": value.year, "y": value.year % 100}
    return _fill(format, numbers, texts)


def write_time(hour: int, minute: int, second: int, format: str) -> str:
    """Returns the time in the format. The hour may be 24."""
    half = "PM" if 12 <= hour < 24 else "AM"
    numbers = {"H": hour, "I": hour % 12 or 12, "M": minute, "S": second}
    return _fill(spelt_out(format), numbers, {"p": half, "P": half.lower()})
