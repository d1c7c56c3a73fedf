"""Seeded fuzzing of the kinds that rewrite figures."""

import random
from datetime import date, timedelta
from decimal import Decimal

import pytest

from hausstil.language.figures.amounts import find_amounts
from hausstil.language.figures.dates import find_dates
from hausstil.language.figures.strftime import write_date, write_time
from hausstil.language.figures.times import find_times
from hausstil.rules.formats.date import DateFormat
from hausstil.rules.formats.money import MoneyFormat
from hausstil.rules.formats.number import NumberFormat
from hausstil.rules.formats.time import TimeFormat
from hausstil.text.model import Edit, Paragraph, apply_edits

LANGUAGES = ("de-CH", "de-DE", "en-GB", "en-US", "fr-CH", "it-CH", "rm-CH", "", "ja")
KINDS = (
    *map(MoneyFormat, (".2f", "’.2f", " .2f", ",.2f", ".,2f", ".0f")),
    MoneyFormat("'.2f", whole="dash", group_from=5),
    *map(NumberFormat, "’ ,"),
    *map(DateFormat, ("%d.%m.%y", "%-d. %B %Y", "%Y-%m-%d", "%m/%d/%Y", "%A, %-d %b %Y")),
    *map(TimeFormat, ("%H:%M", "%-H.%M Uhr", "%H%M", "%-I:%M %p", "%-H h %M")),
)
FIGURES = (
    "0 1 3 08 12 15 24 31 99 250 2000 2024 12500 12'500 1.250 2,750 7.5 20.– 9.30 9:30 14:30 16h30"
    " 12:30:45 3. 3.4. 3.4.24 03.04.2024 2024-04-03 4/5/2024 31.02.2024 1er 3rd –.50 ٣ ² ½"
)
WORDS = (
    "CHF Fr. Franken € $ Euro Mio. Uhr h am pm p.m. um at von bis und to März May mars Montag Mo"
    " Version Personen abends km % 😀 \ufffc"
)
JOINTS = (*" " * 12, "\u00a0", ", ", ". ", "; ", "–", "-", " – ", "/", " (", ") ", "\t")
TIGHT_JOINTS = ("", ".", ",", ":", "'", "\n", "\u00ad")


def scramble(chance, joints):
    pieces = (
        chance.choice(chance.choice((FIGURES, WORDS)).split()) for _ in range(chance.randint(1, 7))
    )
    return "".join(piece + chance.choice(joints) for piece in pieces)


def rewritten(kind, text, language):
    findings = kind.check(Paragraph.of(text, language))
    sure = [one for one in findings if one.sure and len(one.replacements) == 1]
    return apply_edits(text, (Edit(one.start, one.end, one.replacements[0]) for one in sure))


@pytest.mark.parametrize("kind", KINDS, ids=repr)
def test_any_jumble_of_figures_gives_findings_in_order_and_inside_the_text(kind):
    chance = random.Random(1)
    for _ in range(600):
        text, done = scramble(chance, JOINTS + TIGHT_JOINTS), 0
        for finding in kind.check(Paragraph.of(text, chance.choice(LANGUAGES))):
            assert done <= finding.start < finding.end <= len(text), text
            done = finding.end


@pytest.mark.parametrize("kind", KINDS, ids=repr)
def test_a_second_pass_over_a_jumble_of_figures_changes_nothing(kind):
    chance = random.Random(2)
    for _ in range(600):
        text, language = scramble(chance, JOINTS), chance.choice(LANGUAGES)
        once = rewritten(kind, text, language)
        assert rewritten(kind, once, language) == once, (text, language)


def test_an_amount_keeps_its_value():
    chance = random.Random(3)
    for _ in range(2000):
        value = Decimal(chance.randrange(10 ** chance.randint(1, 11))) / 100
        group, mark = chance.choice(["'.", "’.", " ,", ".,", ",.", ("", "."), ("", ",")])
        typed = f"{value:,.2f}".translate({ord(","): group, ord("."): mark})
        kind, language = chance.choice(KINDS[:7]), chance.choice(LANGUAGES)
        text = rewritten(kind, chance.choice(("CHF {}", "{} €")).format(typed), language)
        assert [one.value for one in find_amounts(Paragraph.of(text, language))] == [value], text


def test_a_date_keeps_its_value_from_any_format_to_any_other():
    chance = random.Random(4)
    formats = ("%d.%m.%Y", "%-d.%-m.%Y", "%Y-%m-%d", "%-d. %B %Y", "%-d %b %Y", "%d %B %Y")
    for _ in range(2000):
        value = date(1901, 1, 1) + timedelta(chance.randrange(60_000))
        language = chance.choice(("de-CH", "de-AT", "en-GB", "fr-CH", "it-CH", "rm-CH"))
        typed, format = chance.choices(formats, k=2)
        text = rewritten(DateFormat(format), write_date(value, typed, language), language)
        assert text == write_date(value, format, language)
        assert [one.value for one in find_dates(Paragraph.of(text, language))] == [value]


def test_a_time_keeps_its_value_from_any_format_to_any_other():
    chance = random.Random(5)
    formats = ("%H:%M", "%-H.%M Uhr", "%-I:%M %p", "%-I.%M%P", "%-Hh%M", "%H:%M:%S")
    for _ in range(2000):
        value = (chance.randrange(24), chance.randrange(60), 0)
        typed, format = chance.choices(formats, k=2)
        text = rewritten(TimeFormat(format), f"at {write_time(*value, typed)}", "en-GB")
        assert [one.value for one in find_times(Paragraph.of(text, "en-GB"))] == [value], text
