import re
from pathlib import Path

import pytest

from hausstil.guides.loading import parse_guide
from hausstil.guides.reversal import reversal_warnings
from tests.checking import guide_of
from tests.spreadsheets import xlsx

TERMS = [("Handy", "Mobiltelefon"), ("Meeting", "Sitzung")]
TYPOS = [("nähmlich", "nämlich"), ("Addresse", "Adresse"), ("wiederrum", "wiederum")]


def pairs(guide):
    return [(*rule.check.find, *rule.check.replace) for rule in guide.rules]


def csv(*rows):
    return guide_of("\n".join(";".join(row) for row in rows), "csv")


def assert_only_asks(guide):
    assert pairs(guide) == TERMS
    assert all(rule.ask for rule in guide.rules)
    assert re.search(
        r"line 1: this row looks like a header.*only ask.*falsch and", guide.notices[0]
    )


def swapped(rows):
    return [row[::-1] for row in rows]


@pytest.mark.parametrize(
    "header",
    [
        "Vermeiden;Empfohlen",
        "Nein;Ja",
        "Don’t;Do",
        "Don'ts;Dos",
        "Wir schreiben nicht;Wir schreiben",
        "Forme fautive;Forme correcte",
        "Nicht verwenden;Unsere Schreibweise",
        "À éviter;À utiliser",
        "Ne pas écrire;Écrire",
        "Da evitare;Da preferire",
        "Forma errata;Forma corretta",
        "No;Sì",
        "Instead of;Use instead",
        "Deprecated term;Preferred term",
        "So nicht;Sondern so",
        "Zu ersetzen;Ersetzen durch",
        "Falschschreibung;Hausschreibweise",
        "IST;SOLL",
        "❌;✅",
        "Begriff;Richtig",
        "Begriff;Schreibweise",
        "Terme;Graphie",
        "Vermeiden;Begriff",
        "Anglizismus;Empfehlung",
    ],
)
def test_a_header_gives_the_direction_in_either_order(header):
    rows = [header.split(";"), *TERMS]
    assert pairs(csv(*rows)) == pairs(csv(*swapped(rows))) == TERMS


@pytest.mark.parametrize("header", ["US;UK", "de_DE;de_CH", "Deutschland;Schweiz"])
def test_a_list_under_two_regions_leads_from_the_first_to_the_second(header):
    guide = csv(header.split(";"), *TERMS)
    assert (pairs(guide), guide.notices, guide.rules[0].ask) == (TERMS, (), False)


def test_replace_with_is_one_phrase_over_two_columns():
    assert pairs(csv(("Replace", "With"), *TERMS)) == TERMS


@pytest.mark.parametrize(
    "first",
    [
        *("don't;do not", "utilise;use", "utilize;use", "eschew;avoid", "korrekt;richtig"),
        *("Stand;Lage", "Haus;Gebäude", "Nr.;Nummer", "nicht schlecht;gut", "von;durch"),
        "US;USA",
    ],
)
def test_an_entry_with_a_word_of_headers_stays_an_entry(first):
    rows = [tuple(first.split(";")), *TERMS]
    assert pairs(csv(*rows)) == rows


def test_one_word_of_headers_turns_no_list_around_and_drops_no_row_in_silence():
    assert_only_asks(csv(("Vorschlag", "Antrag"), *TERMS))
    guide = csv(("Antrag", "Vorschlag"), *TERMS)
    assert pairs(guide) == TERMS
    assert "line 1: this row is taken for a header" in guide.notices[0]


def test_an_entry_within_a_list_does_not_turn_the_rest_around():
    rows = [("neu", "alt"), *TERMS]
    assert pairs(csv(("falsch", "richtig"), *rows)) == rows


def test_a_second_list_below_follows_its_own_header():
    guide = csv(("falsch", "richtig"), TERMS[0], (), ("Ja", "Nein"), TERMS[1][::-1])
    assert pairs(guide) == TERMS


def test_numbered_columns_hold_variants():
    guide = csv(("Richtig", "Falsch 1", "Falsch 2"), ("E-Mail", "Email", "eMail"))
    assert pairs(guide) == [("Email", "eMail", "E-Mail")]


def frozen(rows):
    return xlsx([["Hüben", "Jenseits"], *rows], change=lambda s: setattr(s, "freeze_panes", "A2"))


@pytest.mark.parametrize(
    "read",
    [
        lambda rows: parse_guide(xlsx([["!Hier", "!Dort"], *rows]), Path("a.xlsx")),
        lambda rows: parse_guide(frozen(rows), Path("a.xlsx")),
        lambda rows: csv(("Variante A", "Variante B"), *rows),
    ],
    ids=["bold", "frozen", "neutral words"],
)
def test_under_an_unknown_header_the_dictionaries_decide_or_the_rules_only_ask(read):
    assert pairs(read(TYPOS)) == pairs(read(swapped(TYPOS))) == TYPOS
    assert_only_asks(read(TERMS))


def test_a_list_that_is_bold_throughout_has_no_header():
    rows = [[f"!{cell}" for cell in row] for row in TERMS]
    assert pairs(parse_guide(xlsx(rows), Path("a.xlsx"))) == TERMS


def test_a_list_without_a_header_is_read_as_it_stands_and_named_if_it_looks_reversed():
    assert csv(*TYPOS).notices == csv(*swapped(TERMS)).notices == ()
    guide = csv(*swapped(TYPOS))
    assert pairs(guide) == swapped(TYPOS)
    assert "test.csv: the list looks reversed" in guide.notices[0]


def test_a_guide_in_any_notation_is_tested_for_reversal():
    def compact(rows):
        return guide_of("\n".join(f"({old}):({new}):()" for old, new in rows))

    assert reversal_warnings(compact(TYPOS + TERMS)) == []
    assert "looks reversed" in reversal_warnings(compact(swapped(TYPOS) + TERMS))[0]
