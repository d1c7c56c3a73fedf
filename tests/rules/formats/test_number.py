import pytest

from hausstil.rules.formats.number import NumberFormat
from hausstil.text.model import Paragraph, Run
from tests.checking import fixed, suggest

RULES = 'rule = [{ id = "thousands", kind = "number", format = "’", group_from = 5 }]'


@pytest.mark.parametrize(
    ("language", "typed", "written"),
    [
        ("de-CH", "Es kamen 34500 Gäste.", "Es kamen 34’500 Gäste."),
        ("de-CH", "34'512 und 34 512 und 34‘512", "34’512 und 34’512 und 34’512"),
        ("de-CH", "Es kamen 3'450 Gäste.", "Es kamen 3450 Gäste."),
        ("de-CH", "Es kamen 34.512 Gäste.", "Es kamen 34’512 Gäste."),
        ("de-CH", "Es gab 17936 neue Ausweise.", "Es gab 17’936 neue Ausweise."),
        ("de-CH", "mehr (2021: 16369)", "mehr (2021: 16’369)"),
        ("de-CH", "um 75 Personen auf 25.150.", "um 75 Personen auf 25’150."),
        ("de-CH", "Sie stieg um 310 auf 14.205.", "Sie stieg um 310 auf 14’205."),
        ("de-CH", "Sie sank um 1,205 auf 61’300.", "Sie sank um 1205 auf 61’300."),
        ("de-CH", "Es gab 930 Anrufe (Vorjahr 1,215).", "Es gab 930 Anrufe (Vorjahr 1215)."),
        ("de-CH", "Er wiegt 700 bis 1,200 kg.", "Er wiegt 700 bis 1200 kg."),
        ("de-CH", "Gültig sind 4,118 von 5320.", "Gültig sind 4118 von 5320."),
        ("de-CH", "Es sind 80 Kinder, 1,115 weniger.", "Es sind 80 Kinder, 1115 weniger."),
        ("de-CH", "Dort stehen rund 3,400 Bäume.", "Dort stehen rund 3400 Bäume."),
        ("de-CH", "rund 1.250.000 Bäume", "rund 1’250’000 Bäume"),
        ("de-CH", "etwa 34500,75 km", "etwa 34’500,75 km"),
        ("de-CH", "20000-30000 Personen", "20’000-30’000 Personen"),
        ("de-DE", "Wir liefern 34.512 Schrauben.", "Wir liefern 34’512 Schrauben."),
        ("en-GB", "about 34,512 visitors", "about 34’512 visitors"),
        ("fr-CH", "environ 34\u202f512 personnes", "environ 34’512 personnes"),
    ],
)
def test_long_numbers_are_grouped(language, typed, written):
    assert fixed(RULES, typed, language, "toml") == written


@pytest.mark.parametrize(
    "text",
    [
        "Hauptstrasse 4, 79539 Lörrach",
        "Sie wohnt in 10115 Berlin.",
        "Sie wohnt in 34212 Melsungen.",
        "Das sind 1,389 Kinder pro Frau und 2,125 Prozentpunkte.",
        "Die Rendite liegt bei 1.101%.",
        "Bei 75 Personen lag der Index bei 105,325.",
        "Tel. 031 322 11 00 oder +41 31 322 11 00",
        "ISO 14001, Nr. 123456, SR 172.010, Motion 21.3456",
        "IBAN CH93 0076 2011 6238 5295 7",
        "CHE-123.456.789",
        "der Server 192.168.100.200",
        "Es wiegt 1,375 kg.",
        "CHF 34500",
        "der Prüfbericht 22130 des Amts",
    ],
)
def test_codes_fractions_and_amounts_are_left_alone(text):
    assert suggest(RULES, text, "de-CH", "toml") == []


@pytest.mark.parametrize("text", ["Es wiegt 12.500 kg.", "Wir liefern 34512 Schrauben."])
def test_a_figure_that_reads_two_ways_is_an_ask(text):
    assert [one.sure for one in suggest(RULES, text, "de-CH", "toml")] == [False]


@pytest.mark.parametrize(
    "text",
    [
        "Es wuchs von 800 g auf 1,250 kg.",
        "Es wuchs von 800 Gramm auf 1,250.",
        "Sie stieg von 950 Millionen auf 1,125 Milliarden.",
        "Sie stieg um 300 000 auf 1,125 Millionen.",
        "Er stieg um 125 Basispunkte auf 3,125.",
        "Der Kurs fiel um 120 auf 1,085.",
        "Betroffen sind 2,125 von 1000 Kindern.",
        "Er stieg 2019 auf 1,125.",
        "Sie sank bei 400 Proben um 0,2 auf 1,125.",
        "Das Kind wiegt rund 2,500 kg.",
    ],
)
def test_a_fraction_beside_a_whole_number_is_never_surely_taken_for_thousands(text):
    changed = [one.original for one in suggest(RULES, text, "de-CH", "toml") if one.sure]
    assert not any("," in original for original in changed)


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("de-DE", "Wir sitzen in 10115 Berlin und 80331 München."),
        ("de-DE", "Das Werk zieht nach 72764 Reutlingen."),
        ("de-DE", "Das Büro liegt in 21000 Dijon."),
        ("de-DE", "Sie erreichen uns unter 1234567."),
        ("de-DE", "Wählen Sie nur 5551200, wenn es eilt."),
        ("de-DE", "Rufen Sie unter 800 123 456 an."),
        ("de-DE", "Wir buchen es auf 102000."),
        ("de-DE", "Troja fiel etwa 1200 v. Chr. nach langer Belagerung."),
        ("de-DE", "Das Rad kam etwa 3500 vor Christus auf."),
        ("de-DE", "Die Burg wurde etwa 1200 erbaut."),
        ("de-DE", "Um 1500 waren die Dichter arm."),
        ("de-DE", "Sie stammt von etwa 1300."),
        ("de-CH", "Bitte auf das Sperrkonto 102'000 buchen."),
        ("en-GB", "The town was founded around 1200 and grew."),
        ("en-US", "Write to Springfield, IL 62704 or call 5551234 today."),
        ("fr-CH", "Le siège est à 75000 Paris."),
    ],
)
def test_a_figure_without_a_sign_of_counting_is_never_surely_grouped(language, text):
    rules = RULES.replace("’", "_").replace("= 5", "= 4")
    assert fixed(rules, text, language, "toml") == text


@pytest.mark.parametrize(
    ("heading", "typed", "expected"),
    [
        ("Konto", "102000", []),
        ("Konto-Nr.", "102 000", []),
        ("PLZ", "79539", []),
        ("Gruppe", "102000", [("102’000", False)]),
        ("Einwohner", "79539", [("79’539", True)]),
        ("Gesamtmenge", "12500", [("12’500", True)]),
        ("Betrag", "12500", [("12’500", False)]),
        ("Artikel", "12500 Stück", [("12’500", True)]),
    ],
)
def test_in_a_table_the_heading_says_whether_a_figure_counts(heading, typed, expected):
    cell = Paragraph("1", (Run(typed),), place="table", column_heading=heading)
    found = suggest(RULES, [cell], "de-CH", "toml")
    assert [(one.replacements[0].text, one.sure) for one in found] == expected


def test_four_digits_are_grouped_where_they_count_but_not_where_they_may_be_a_year():
    typed = "vor etwa 2500 Jahren, seit etwa 1500, rund 3000 weiße Schafe (Meier 2020: 1234)"
    written = typed.replace("2500", "2’500").replace("3000", "3’000")
    assert fixed(RULES.replace("= 5", "= 4"), typed, "de-DE", "toml") == written


def test_a_format_with_decimals_is_refused():
    with pytest.raises(ValueError, match="keeps its own"):
        NumberFormat(",.2f")
