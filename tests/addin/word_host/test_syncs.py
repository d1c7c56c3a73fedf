"""Each sync is a round trip to Word, so their number decides how long the user waits."""

import pytest

from tests.addin.pane import document_bytes
from tests.addin.word_host.hosting import formatted
from tests.documents.builder import docx, note, note_mark, p, r, table

SENTENCES = "The committee met again and read the report, as it does each spring. " * 3
BOOK = docx(*(p(f"{n}. ", r("Minutes", "b"), f" {SENTENCES}") for n in range(3000)))


@pytest.mark.parametrize("comment", ["", "Why"])
def test_a_book_is_read_in_five_syncs_and_written_in_four_for_twenty_paragraphs(open_word, comment):
    host = open_word(BOOK)
    assert len(host.read()["paragraphs"]) == 3000
    assert host.word.syncs <= 5

    host.word.reset_syncs()
    host.paragraphs = host.paragraphs[::25]
    outcome = host.write(host.changes("Minutes|report", "text", comment=comment))
    assert (len(outcome["paragraphs"]), outcome["failed"], outcome["uncommented"]) == (120, [], [])
    assert host.word.syncs <= 4 * 120 / 20


@pytest.mark.parametrize("apart", [1, 10])
def test_three_hundred_paragraphs_are_corrected_with_few_exports(open_word, apart):
    """The file has the many styles of python-docx's template. `pytest -s` shows the figures."""
    host = open_word(document_bytes([f"{n}. Minutes {SENTENCES}" for n in range(300 * apart)]))
    host.paragraphs = host.read()["paragraphs"][::apart]
    host.word.reset_syncs()
    assert len(host.write(host.changes("Minutes", "Notes"))["applied"]) == 300
    calls, megabytes = len(host.word.exports), sum(host.word.exports) / 1e6
    print(f"{calls} exports, {megabytes:.1f} MB, {host.word.syncs} syncs")
    assert calls <= 25
    assert megabytes < 15


@pytest.mark.parametrize("quirks", [[], ["trailing_paragraph", "cell_export_returns_row"]])
def test_cells_that_read_alike_share_an_export_and_keep_their_own_formats(open_word, quirks):
    row = table(p("x"), p(r("cat", "b")), p("cat"), p(r("cat", "i")), p("y"))
    host = open_word(docx(*[row, p()] * 10), quirks=quirks)
    host.read()
    host.word.reset_syncs()
    assert host.write(host.changes("cat", "dog"))["failed"] == []
    assert len(host.word.exports) <= 8
    host.word.accept_all()
    assert formatted(host.word.save()) == "¶".join(["x¶<b>dog</>¶dog¶<i>dog</>¶y¶"] * 10)


def test_many_notes_are_exported_with_the_body(open_word):
    numbers = range(1, 61)
    body = p(*(note_mark(n) for n in numbers))
    host = open_word(docx(body, footnotes="".join(note(n, p(f"cat {n}")) for n in numbers)))
    host.read()
    host.word.reset_syncs()
    assert len(host.write(host.changes("cat", "dog"))["applied"]) == 60
    assert len(host.word.exports) <= 5


def test_a_picture_between_two_corrections_is_not_exported(open_word):
    picture = r(f"<w:drawing>{' ' * 100_000}</w:drawing>")
    host = open_word(docx("cat", "cat", p(picture), "cat", "cat"))
    host.read()
    host.word.reset_syncs()
    assert host.write(host.changes("cat", "dog"))["failed"] == []
    assert sum(host.word.exports) < 100_000
