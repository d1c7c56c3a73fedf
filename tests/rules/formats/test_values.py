"""No format rule changes a value. The figures are typed and read without the product's code."""

import random
import re
from datetime import date, timedelta
from decimal import Decimal

import pytest

from hausstil.rules.formats.date import DateFormat
from hausstil.rules.formats.money import MoneyFormat
from hausstil.rules.formats.number import NumberFormat
from hausstil.rules.formats.time import TimeFormat
from tests.rules.formats.test_rewriting import (
    JOINTS,
    KINDS,
    LANGUAGES,
    TIGHT_JOINTS,
    rewritten,
    scramble,
)

TRIALS = 1500
MARKS = {
    "de-CH": ["'.", "’.", " .", " ,", ("", "."), ("", ",")],
    "de-DE": [".,", " ,", ("", ",")],
    "en-GB": [",.", ("", ".")],
    "fr-CH": [" ,", "’.", ("", ",")],
}
"""The marks for thousands and for decimals that authors type."""
MONTHS = {
    "de-CH": "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
    "en-GB": "January February March April May June July August September October November"
    " December",
}
MONTHS["en-US"] = MONTHS["en-GB"]


def typed_number(chance, language):
    places = chance.choice((0, 0, 1, 2, 3, 4))
    value = Decimal(chance.randrange(1, 10 ** chance.randint(1, 10))).scaleb(-places)
    group, mark = chance.choice(MARKS[language])
    return value, f"{value:,f}".translate({ord(","): group, ord("."): mark}), mark


def read_number(text, mark):
    figure = re.search(r"\d(?:.*\d)?", text)[0]
    return Decimal(re.sub(rf"[^\d{mark}]", "", figure).replace(mark, "."))


def check_all(trial):
    """Runs the trial, which returns whether the rule changed its text, and demands that many do."""
    chance = random.Random(trial.__name__)
    assert sum(trial(chance) for _ in range(TRIALS)) > TRIALS / 5


def test_an_amount_keeps_its_value():
    def amount(chance):
        language = chance.choice(list(MARKS))
        value, figure, _ = typed_number(chance, language)
        group, mark = chance.choice(
            ["'.", "’,", " .", " ,", ".,", ",.", "_.", ("", "."), ("", ",")]
        )
        format, whole = (
            f"{group}{mark}{chance.randrange(4)}f",
            chance.choice(("pad", "keep", "dash")),
        )
        kind = MoneyFormat(format, whole=whole, group_from=chance.choice((4, 5)))
        text = chance.choice(("CHF {}", "Es kostet {} €.", "(£{})", "Fr. {} pro Tag")).format(
            figure
        )
        result = rewritten(kind, text, language)
        assert result == text or read_number(result, mark) == value, (text, result, language)
        return result != text

    check_all(amount)


def test_a_quantity_keeps_its_value():
    def quantity(chance):
        language = chance.choice(list(MARKS))
        value, figure, mark = typed_number(chance, language)
        kind = NumberFormat(chance.choice("’ _"), chance.choice((4, 5)))
        text = chance.choice(("rund {} km", "Es wiegt {} kg.", "about {} t", "{}")).format(figure)
        result = rewritten(kind, text, language)
        assert read_number(result, mark) == value, (text, result, language)
        return result != text

    check_all(quantity)


def read_date(text, format, language):
    months = [name[:3] for name in MONTHS[language].split()]
    parts = re.findall(rf"\d+|{'|'.join(months)}", text)
    fields = dict(zip(re.findall("%-?(.)", format), parts, strict=True))
    month = int(fields["m"]) if "m" in fields else months.index(fields.get("B") or fields["b"]) + 1
    year = int(fields["Y"]) if "Y" in fields else 2000 + int(fields["y"])
    return date(year, month, int(fields["d"]))


def test_a_date_keeps_its_value():
    formats = ("%d.%m.%Y", "%-d.%-m.%y", "%Y-%m-%d", "%-d. %B %Y", "%-d %b %y", "%B %-d, %Y")

    def one_date(chance):
        day = date(1930, 1, 1) + timedelta(chance.randrange(45_000))
        language, format = chance.choice(list(MONTHS)), chance.choice(formats)
        name = MONTHS[language].split()[day.month - 1]
        first, second = (day.month, day.day) if language == "en-US" else (day.day, day.month)
        spellings = (
            day.isoformat(),
            f"{day.day} {name} {day.year}",
            f"{first}/{second}/{day.year}",
        )
        text = f"on {chance.choice(spellings)}."
        result = rewritten(DateFormat(format), text, language)
        assert result == text or read_date(result, format, language) == day, (text, result)
        return result != text

    check_all(one_date)


def read_time(text):
    hour, minute, second = [*map(int, re.findall(r"\d+", text)), 0, 0][:3]
    if half := re.search(r"(?i)([ap])\.?m", text):
        hour = hour % 12 + (12 if half[1] in "pP" else 0)
    return hour, minute, second


def test_a_time_keeps_its_value():
    formats = ("%H:%M", "%-H.%M Uhr", "%-H Uhr", "%-I:%M %p", "%-I%P", "%-I:%M", "%H.%M.%S")

    def one_time(chance):
        hour = chance.randrange(24)
        minute, second = (chance.choice((0, 0, chance.randrange(60))) for _ in range(2))
        rest = f":{minute:02}:{second:02}" if second else chance.choice(":.") + f"{minute:02}"
        half = chance.choice(("am", " a.m.", " AM") if hour < 12 else ("pm", " p.m.", " PM"))
        spellings = (f"{hour}{rest} Uhr", f"{hour:02}{rest} h", f"{hour % 12 or 12}{rest}{half}")
        text = f"(um {chance.choice(spellings)})"
        result = rewritten(TimeFormat(chance.choice(formats)), text, chance.choice(list(MONTHS)))
        assert read_time(result) == (hour, minute, second), (text, result)
        return result != text

    check_all(one_time)


@pytest.mark.parametrize("kind", [k for k in KINDS if isinstance(k, MoneyFormat | NumberFormat)])
def test_in_any_jumble_the_digits_other_than_noughts_stay_in_their_order(kind):
    chance = random.Random(6)
    for _ in range(400):
        text = scramble(chance, JOINTS + TIGHT_JOINTS)
        result = rewritten(kind, text, chance.choice(LANGUAGES))
        assert re.findall("[1-9]", result) == re.findall("[1-9]", text), (text, result)
