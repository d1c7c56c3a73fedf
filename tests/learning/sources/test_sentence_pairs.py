import pytest

from hausstil.errors import InputError
from hausstil.learning.sources import read_sources
from hausstil.learning.sources.sentence_pairs import sentence_pairs
from tests.spreadsheets import word_tables, xlsx

WORDS = [("Das Meeting beginnt um neun Uhr.", "Das Treffen beginnt um neun Uhr.")] * 2
TYPOS = [
    ("Wir kommen nähmlich erst am Abend.", "Wir kommen nämlich erst am Abend."),
    ("Die Addresse steht auf dem Brief.", "Die Adresse steht auf dem Brief."),
]


def read(*rows):
    notices = []
    text = "\n".join(";".join(row) for row in rows)
    return sentence_pairs(text, "pairs.csv", notices.append), notices


def swapped(rows):
    return [row[::-1] for row in rows]


@pytest.mark.parametrize(
    "header",
    [
        "Originalfassung;Korrigierte Fassung",
        "Original text;Edited text",
        "Texte original;Texte corrigé",
        "Testo originale;Testo corretto",
        "Quelle;Ziel",
        "Satz;Korrektur",
    ],
)
def test_a_header_gives_the_direction_in_either_order(header):
    rows = [header.split(";"), *WORDS]
    assert read(*rows) == read(*swapped(rows)) == (WORDS, [])


def test_under_an_unknown_header_the_dictionaries_decide_or_the_file_is_refused():
    assert read(("Anna", "Beat"), *swapped(TYPOS)) == (TYPOS, [])
    with pytest.raises(InputError, match=r"line 1: this row looks like a header.*vorher"):
        read(("Anna", "Beat"), *WORDS)


def test_pairs_without_a_header_that_look_reversed_are_named():
    pairs, [notice] = read(*swapped(TYPOS))
    assert (pairs, "looks reversed" in notice) == (swapped(TYPOS), True)


@pytest.mark.parametrize("row", [["Nur ein Satz."], ["Nur ein Satz.", ""], ["Ein Satz.", "#NV"]])
def test_an_incomplete_row_gives_a_notice(row):
    pairs, [notice] = read(TYPOS[0], row, TYPOS[1])
    assert (pairs, notice.startswith("pairs.csv, line 2: ")) == (TYPOS, True)


def test_a_tab_or_line_break_in_a_cell_is_text():
    rows = [("vorher", "nachher"), ("A\tb c.", "A b c."), ("D e.", '"D\ne; f."')]
    assert read(*rows) == ([("A\tb c.", "A b c."), ("D e.", "D\ne; f.")], [])


@pytest.mark.parametrize(("name", "write"), [("a.XLSX", xlsx), ("a.docx", word_tables)])
def test_pairs_are_read_from_a_workbook_and_a_word_table(tmp_path, name, write):
    (tmp_path / name).write_bytes(write([("Nachher", "Vorher"), *swapped(TYPOS)]))
    corpus = read_sources([tmp_path / name])
    assert [(each.before.text, each.after) for each in corpus.passages] == TYPOS
