import pytest

from hausstil.rules.formats.money import MoneyFormat
from tests.checking import fixed, suggest


def rule(format, keys=""):
    return f'[[rule]]\nid = "money"\nkind = "money"\nformat = "{format}"\n{keys}'


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("Der Eintritt kostet CHF 35.", "Der Eintritt kostet CHF 35.00."),
        ("Fr. 8.–, Fr. 8.- und Fr. 8.--", "Fr. 8.00, Fr. 8.00 und Fr. 8.00"),
        ("Es bleiben Fr. 8.–.", "Es bleiben Fr. 8.00."),
        ("Fr. –.50 oder Fr. -.80", "Fr. 0.50 oder Fr. 0.80"),
        ("SFr. 4.5 und 9,- € und 3 Euro", "SFr. 4.50 und 9.00 € und 3.00 Euro"),
        ("CHF20, 30€ und Fr.40", "CHF20.00, 30.00€ und Fr.40.00"),
        ("CHF\u00a07,5 und 7\u202fEUR", "CHF\u00a07.50 und 7.00\u202fEUR"),
        ("CHF -20 und −3,5 Franken", "CHF -20.00 und −3.50 Franken"),
        ("CHF 4'300.5 und CHF 4’300", "CHF 4'300.50 und CHF 4’300.00"),
        ("EUR 4.300,5 und EUR 4.300.000", "EUR 4300.50 und EUR 4300000.00"),
        ("CHF 15–25 je Person", "CHF 15.00–25.00 je Person"),
        ("von 15 bis 25 Franken", "von 15.00 bis 25.00 Franken"),
        ("zwischen 15 und 25 Franken", "zwischen 15.00 und 25.00 Franken"),
        ("Sie gab 2023 CHF 80 aus.", "Sie gab 2023 CHF 80.00 aus."),
        ("Das kostet 2000 Franken.", "Das kostet 2000.00 Franken."),
        ("nach Art. 5 CHF 200", "nach Art. 5 CHF 200.00"),
        ("CHF 20/Monat", "CHF 20.00/Monat"),
        ("USD 604.000.-", "USD 604000.00"),
        ("CHF 20.5000", "CHF 20.50"),
    ],
)
def test_only_the_number_of_an_amount_changes(typed, written):
    assert fixed("[NUM.2f]", typed, "de-CH") == written


@pytest.mark.parametrize(
    "text",
    [
        "CHF 4,5 Mio. und 7 Milliarden Franken",
        "CHF 2–3 Mio., CHF 2 oder 3 Mio., CHF 3,2 (2,9) Mio.",
        "TCHF 500, CHF 5k, EUR 3 Mrd",
        "Fr. Keller zählt 20 Kinder.",
        "Fr. 14. März, Fr. 14.3.2025, Mo–Fr 8–12 Uhr",
        "die 20-Franken-Note",
        "die Euro 2008, die Euro 08, die Norm Euro 6",
        "Man rechnet seit 2002 Euro ab.",
        "der Kurs EUR/CHF 1.0",
        "5 Franken 50, 20 fr. 50, 12€50",
        "CHF 1½, CHF 1 ½, CHF 1 1/2 und CHF 12'50",
        "https://example.org/CHF20",
    ],
)
def test_other_figures_beside_a_currency_are_left_alone(text):
    assert suggest("[NUM.2f]", text, "de-CH") == []


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        ("CHF 4,250", ["4,250.00", "4.25"]),
        ("CHF 4.250", ["4250.00", "4.25"]),
        ("CHF 0.375", []),
        ("Sie gab 2024 Franken aus.", ["2024.00"]),
        ("für CHF 20. – im Monat", ["20.00"]),
        ("CHF 100 200 Personen", ["100 200.00"]),
    ],
)
def test_an_amount_that_is_ambiguous_or_would_be_rounded_is_an_ask(text, offered):
    (ask,) = suggest("[NUM.2f]", text, "de-CH")
    assert not ask.sure
    assert [replacement.text for replacement in ask.replacements] == offered


@pytest.mark.parametrize(
    ("language", "format", "typed", "written"),
    [
        ("de-CH", "’.2f", "CHF 3400000 und CHF 34 000", "CHF 3’400’000.00 und CHF 34’000.00"),
        ("de-CH", " .2f", "CHF 34'000", "CHF 34\u00a0000.00"),
        ("de-CH", "_.0f", "CHF 34'000.00", "CHF 34_000"),
        ("de-DE", ".,2f", "3.400 € und 3400.5 €", "3.400,00 € und 3.400,50 €"),
        ("en-US", ",.2f", "$3400, $3,400 and $.5m", "$3,400.00, $3,400.00 and $.5m"),
        ("en-GB", ",.2f", "£5 to £10, -£4, £.50", "£5.00 to £10.00, -£4.00, £0.50"),
        ("fr-CH", " ,2f", "3 400,5 € et 20 fr.", "3\u00a0400,50 € et 20,00 fr."),
        ("it-CH", "’.2f", "fr. 3400.-", "fr. 3’400.00"),
    ],
)
def test_a_format_can_name_the_marks(language, format, typed, written):
    assert fixed(rule(format), typed, language, "toml") == written


@pytest.mark.parametrize(
    ("keys", "typed", "written"),
    [
        ('whole = "keep"', "CHF 20, CHF 20.- und CHF 2.5", "CHF 20, CHF 20.– und CHF 2.50"),
        ('whole = "dash"', "CHF 20 und 20 Franken", "CHF 20.– und 20 Franken"),
        ("group_from = 5", "CHF 1'250.00 und CHF 12500.00", "CHF 1250.00 und CHF 12’500.00"),
        ("group_from = 5\nungroup = false", "CHF 1'250.00", "CHF 1’250.00"),
        ('currencies = ["JPY", "Kronen"]', "JPY 5 und 7 Kronen", "JPY 5.00 und 7.00 Kronen"),
    ],
)
def test_the_settings_of_the_full_notation_apply(keys, typed, written):
    assert fixed(rule("’.2f", keys), typed, "de-CH", "toml") == written


@pytest.mark.parametrize("format", ["", ".2e", "10.2f", "+.2f", ".1%", "..2f", "{}"])
def test_a_format_that_is_none_or_would_change_the_value_is_refused(format):
    with pytest.raises(ValueError, match="“"):
        MoneyFormat(format)
