from pathlib import Path

import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from hausstil.guides.loading import GuideError, parse_guide
from hausstil.guides.tables.number_formats import shown_numbers
from tests.spreadsheets import ods, word_tables, xlsx

HEADER = ["falsch", "richtig"]
MAIL, PHONE, MEETING = ["Email", "E-Mail"], ["Handy", "Mobiltelefon"], ["Meeting", "Sitzung"]
ALL = [MAIL, PHONE, MEETING]


def read(data, suffix="xlsx"):
    guide = parse_guide(data, Path(f"a.{suffix}"))
    return [[*rule.check.find, *rule.check.replace] for rule in guide.rules], guide.notices


@pytest.mark.parametrize(
    "sheets",
    [
        [[MAIL], [PHONE, MEETING]],
        [[HEADER, MAIL], [PHONE, MEETING]],
        [[["Version", "1.2"], ["Autorin", "Anna Muster"], ["Stand", "März"]], ALL],
        [[["Bitte lesen"], ["Diese Liste gilt für alle Texte."]], ALL],
        [[[*HEADER, None, *HEADER[::-1]], [*MAIL, None, *MEETING[::-1]], PHONE]],
        [[HEADER, ["!Technik"], MAIL, PHONE, ["!Personal"], MEETING]],
        [[[number, *row] for number, row in enumerate(ALL, 1)]],
    ],
    ids=["two", "one headed", "cover", "notes", "side by side", "bold headings", "numbered"],
)
@pytest.mark.parametrize("suffix", ["xlsx", "XLSM"])
def test_every_list_of_a_workbook_is_read(sheets, suffix):
    assert read(xlsx(*sheets), suffix) == (ALL, ())


def test_sheets_with_a_header_keep_their_ids_beside_those_without():
    guide = parse_guide(xlsx([MAIL], [HEADER, PHONE], [HEADER, MEETING]), Path("a.xlsx"))
    assert [rule.id for rule in guide.rules] == ["a:1.3", "a:2", "a:2.2"]


def test_a_sheet_without_a_header_is_not_guessed_at_beside_a_list_that_runs_backwards():
    rules, [notice] = read(xlsx([HEADER[::-1], MAIL[::-1]], [PHONE[::-1]]))
    assert rules == [MAIL]
    assert notice.startswith("a.xlsx (sheet “S2”): it has no header")


def test_a_merged_cell_counts_for_all_its_rows_and_a_merged_heading_is_no_term():
    def merge(sheet):
        sheet.merge_cells("A2:B2")
        sheet.merge_cells("B3:B4")

    data = xlsx([HEADER, ["Technik"], PHONE, ["Natel"], ["zeitnah"]], change=merge)
    assert read(data) == ([PHONE, ["Natel", "Mobiltelefon"], ["zeitnah"]], ())


def test_a_cell_that_excel_has_spoilt_costs_only_its_row():
    rows = [HEADER, ["a", "#NAME?"], [(45000, "d-mmm"), "b"], [(0.5, "# ?/?"), "½"], MAIL]
    rules, notices = read(xlsx(rows))
    assert rules == [MAIL]
    causes = ["line 2: a cell shows the error #NAME?", "line 3: Excel made a date", "line 4: Excel"]
    assert all(cause in notice for cause, notice in zip(causes, notices, strict=True))


def test_cells_are_read_as_they_are_shown():
    rows = [[(1, "0%"), "ganz"], [(1.5, "0.00"), "Fr. 1.50"], ["Email_x000D_\neMail", "E-Mail"]]
    shown = [["100%", "ganz"], ["1.50", "Fr. 1.50"], ["Email", "eMail", "E-Mail"]]
    assert read(xlsx([HEADER, *rows])) == (shown, ())


def test_a_number_whose_separators_depend_on_the_computer_is_never_inserted_surely():
    guide = parse_guide(xlsx([HEADER, ["10000", (10000, "#,##0")]]), Path("a.xlsx"))
    assert guide.rules[0].check.replace == ("10’000", "10,000", "10.000", "10\u00a0000")
    assert "separators" in guide.notices[0]


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (441234567, r"000\ 000\ 00\ 00", "044 123 45 67"),
        (7, "General", "7"),
        (1e15, "General", "1000000000000000"),
        (0.1 + 0.2, "General", "0.3"),
        (0.125, "0.0%", "12.5%"),
        (2.675, "0.00", "2.68"),
        (0.5, "#.0#", ".5"),
        (1234567.5, '"Fr. "#,##0.00', "Fr. 1’234’567.50"),
        (5, "[$CHF-807] 0.00_);[Red](0.00)", "CHF 5.00"),
        (-5, "0;(0)", "(5)"),
        (-5, "0", "-5"),
        (12000, '0,"k"', "12k"),
        (8000, "@", "8000"),
    ],
)
def test_a_number_is_written_by_its_format(value, code, shown):
    assert shown_numbers(value, code)[0] == shown


def test_a_word_table_is_read_with_its_changes_accepted_and_other_tables_are_named():
    def change(table):
        table.cell(1, 0).merge(table.cell(1, 1))
        table.cell(3, 1).merge(table.cell(4, 1))
        for revision in (
            "<w:del {}><w:r><w:delText>post</w:delText></w:r></w:del>",
            "<w:ins {}><w:r><w:t>Mail</w:t></w:r></w:ins>",
        ):
            table.cell(2, 1).paragraphs[0]._p.append(parse_xml(revision.format(nsdecls("w"))))

    terms = [["Wir schreiben nicht", "Wir schreiben"], ["Technik", ""], ["Email", "E-"], PHONE]
    data = word_tables([["Uhrzeit", "8.15 Uhr"]], [*terms, ["Natel", ""]], change=change)
    rules, [notice] = read(data, "docx")
    assert rules == [MAIL, PHONE, ["Natel", "Mobiltelefon"]]
    assert notice.startswith("a.docx (table 1): it has no header")


def test_the_only_table_of_a_word_file_needs_no_header():
    assert read(word_tables(ALL), "docx") == (ALL, ())
    with pytest.raises(GuideError, match="there is no table in it"):
        read(word_tables(), "docx")


def test_an_open_document_sheet_is_read_with_its_repeats_merges_and_hidden_sheets():
    def cell(text, attributes=""):
        return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"

    def row(*cells):
        padding = '<table:table-cell table:number-columns-repeated="16000"/>'
        return f"<table:table-row>{''.join(cells)}{padding}</table:table-row>"

    rows = (
        row(cell("falsch"), cell("richtig")),
        '<table:table-row table:number-rows-repeated="1000000"/>',
        row(cell("Technik", 'table:style-name="b"')),
        row(cell("Handy"), cell("Mobiltelefon", 'table:number-rows-spanned="2"')),
        row(cell("Cell<text:s/><text:span>phone</text:span>"), "<table:covered-table-cell/>"),
    )
    hidden = f'<table:table table:style-name="h">{row(cell("a"), cell("b"))}</table:table>'
    data = ods(f'<table:table table:name="A">{"".join(rows)}</table:table>{hidden}')
    assert read(data, "ods") == ([PHONE, ["Cell phone", "Mobiltelefon"]], ())


@pytest.mark.parametrize("suffix", ["xlsm", "ods", "docx"])
def test_a_damaged_file_is_named(suffix):
    with pytest.raises(GuideError, match="it is damaged"):
        read(xlsx(ALL)[:300], suffix)
