import io
from datetime import date
from pathlib import Path

import openpyxl
import pytest

from hausstil.guides.loading import GuideError, parse_guide
from tests.checking import fixed, guide_of, suggest

PAIRS = [(("Velo",), ("Fahrrad",)), (("ohne, dass",), ("ohne dass",))]


def pairs(guide):
    return [(rule.check.find, rule.check.replace) for rule in guide.rules]


def workbook(*sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(data)
    return parse_guide(data.getvalue(), Path("terms.xlsx"))


@pytest.mark.parametrize(
    "text",
    [
        'find,replace\nVelo,Fahrrad\n"ohne, dass",ohne dass\n',
        "Velo;Fahrrad\nohne, dass;ohne dass",
        "Velo\tFahrrad\n\n ohne, dass \t ohne dass\t\n",
        "Liste, Mai;;\n;;\nFalsch;Richtig;Hinweis\nVelo;Fahrrad;\n;;\nohne, dass;ohne dass;",
        "Wortliste\n\nVelo;Fahrrad\n-----\nohne, dass;ohne dass\n```",
        "sep=;\nNr.;Richtige Schreibweise;Falsch (bisher):\n1;Fahrrad;Velo\n2;ohne dass;ohne, dass",
        ";falsch;richtig\n;V;\n;Velo;Fahrrad\n;falsch;richtig\n;ohne, dass;ohne dass",
    ],
)
def test_lists_as_editors_keep_them_give_the_same_rules(text):
    assert pairs(guide_of(text, "csv")) == PAIRS


def test_a_workbook_gives_the_rules_of_every_sheet_with_a_header():
    notes = [["Bitte lesen"], ["Diese Liste gilt ab Mai.", "Danke"]]
    first = [["Wortliste"], [], [False, "richtig"], ["Velo", "Fahrrad"]]
    assert (
        pairs(workbook(notes, first, [["find", "replace"], ["ohne, dass", "ohne dass"]])) == PAIRS
    )


def test_the_further_columns_and_several_entries_in_a_cell():
    text = (
        "falsch\trichtig\tHinweis\tFormatvorlage\tAusnahmen\nVelo; Rad\tBike\tKurz!\tTitel\tRad ab"
    )
    assert fixed(text, "Velo, Rad, Rad ab", suffix="tsv", style="Title") == "Bike, Bike, Rad ab"
    assert suggest(text, "Velo", suffix="tsv", style="Title")[0].message == "Kurz!"


def test_an_empty_replacement_flags_and_never_deletes():
    (found,) = suggest("find,replace\nsynergy,", "more synergy", suffix="csv")
    assert (found.sure, found.replacements) == (False, ())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Velo\nAuto", "line 1: there is only one column"),
        ("a;b\nc;d;e", "line 2: there are more than two columns"),
        ("find;replace\n\n;Fahrrad", "line 3: “Fahrrad” has nothing to replace"),
        ('find;replace\na;"b\nc;d\n', "line 2 is never closed"),
    ],
)
def test_a_list_that_cannot_be_read_says_why(text, cause):
    with pytest.raises(GuideError, match=cause):
        guide_of(text, "csv")


def test_excel_accidents_are_named():
    with pytest.raises(GuideError, match="line 1: Excel made a date"):
        workbook([[date(2025, 1, 2), "½"]])
    with pytest.raises(GuideError, match="no Excel workbook"):
        parse_guide(b"a;b", Path("terms.xlsx"))


@pytest.mark.parametrize(
    ("row", "find", "replace", "sure"),
    [
        ("Email, eMail, e-mail;E-Mail", ["Email", "eMail", "e-mail"], ["E-Mail"], True),
        ("Handy / Natel;Telefon", ["Handy", "Natel", "Handy / Natel"], ["Telefon"], False),
        ("Meeting;Sitzung, Besprechung", ["Meeting"], ["Sitzung", "Besprechung"], False),
        ("Kunde;Kundschaft, Kunde", ["Kunde"], ["Kundschaft"], False),
        ("Mail;Brief oder Fax", ["Mail"], ["Brief", "Fax", "Brief oder Fax"], False),
        ("Büro;Stelle (nicht in Adressen)", ["Büro"], ["Stelle"], False),
        ("zeitnah;(Datum nennen)", ["zeitnah"], [], False),
        ("quasi;streichen", ["quasi"], ["streichen"], False),
        ("ohne dass;ohne, dass", ["ohne dass"], ["ohne, dass"], True),
        ("egal, ob;gleich, ob", ["egal, ob"], ["gleich, ob"], True),
        ("und / oder;und/oder", ["und / oder"], ["und/oder"], True),
        ("Müller, Hans;Hans Müller", ["Müller, Hans"], ["Hans Müller"], True),
        ("Lehrer;Lehrerin oder Lehrer", ["Lehrer"], ["Lehrerin oder Lehrer"], True),
        ("Acme;Acme, Inc.", ["Acme"], ["Acme, Inc."], True),
        ("1.5 l;1,5 l", ["1.5 l"], ["1,5 l"], True),
        ("Amt;Bundesamt (BAG)", ["Amt"], ["Bundesamt (BAG)"], True),
        (r"Sitz;Gasse 3\, Bern", ["Sitz"], ["Gasse 3, Bern"], True),
    ],
)
def test_a_list_or_remark_in_a_cell_is_never_inserted_surely(row, find, replace, sure):
    [rule] = guide_of(f"falsch;richtig\n{row}", "csv").rules
    assert (list(rule.check.find), list(rule.check.replace)) == (find, replace)
    assert (not rule.ask and len(replace) == 1) == sure


def test_several_rows_for_one_word_are_choices():
    text = "Handy|Natel;Mobiltelefon\nVelo;Fahrrad\nHandy|Phone;Smartphone"
    found = suggest(text, "Handy, Natel, Phone", suffix="csv")
    assert [([r.text for r in s.replacements], s.sure) for s in found] == [
        (["Mobiltelefon", "Smartphone"], False),
        (["Mobiltelefon"], True),
        (["Smartphone"], True),
    ]
    assert [suggestion.rule for suggestion in found] == ["test:3.2", "test:1", "test:3"]


def test_a_cell_may_have_a_line_break_and_the_separator():
    guide = guide_of('falsch,richtig,Hinweis\nVelo,Rad,"Kurz.\nAuch, wenn"\nAuto,Wagen,', "csv")
    assert [(r.id, r.explain) for r in guide.rules] == [
        ("test:2", "Kurz. Auch, wenn"),
        ("test:4", ""),
    ]


def test_a_stray_quote_that_a_later_one_closes_is_named():
    with pytest.raises(GuideError, match="line 1 is never closed"):
        guide_of('a;"b\nc;d\ne;"f\n', "csv")


@pytest.mark.parametrize("row", [";Wagen", "Auto;#NV", "Auto;Wagen;alt", f"{'x' * 501};y"])
def test_one_bad_row_gives_a_notice_and_the_others_work(row):
    guide = guide_of(f"Velo;Rad\nTram;Bahn\n{row}\nLift;Aufzug", "csv")
    assert [rule.id for rule in guide.rules] == ["test:1", "test:2", "test:4"]
    [notice] = guide.notices
    assert notice.startswith("test.csv, line 3: ")
    assert notice.endswith("it is left out.")


def test_a_guide_that_disables_a_row_without_a_rule_still_opens(tmp_path):
    (tmp_path / "list.csv").write_text("Empfohlen;Vermeiden\nRad;Velo")
    guide = parse_guide(b'extends = ["list.csv"]\ndisable = ["list:1"]', tmp_path / "a.toml")
    assert pairs(guide) == [(("Velo",), ("Rad",))]
    assert "names no rule" in guide.notices[0]
