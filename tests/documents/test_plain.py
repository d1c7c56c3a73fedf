import codecs

import pytest

from hausstil.documents import limits
from hausstil.documents.opening import read_document
from hausstil.errors import InputError
from tests.documents.outcomes import changes


def correct(data, old, new, comment=""):
    document = read_document(data, "a.txt")
    return document.corrected(changes(document, old, new, comment), "Hausstil")


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (b"", "cp1252"),
        (b"", "utf-16-le"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
    ],
)
@pytest.mark.parametrize("ending", ["", "\n", "\r\n\r\n"])
def test_encoding_mark_and_each_line_end_are_kept(mark, encoding, ending):
    text = "old Zürich\r\n\n old\told \rold" + ending
    corrected = correct(mark + text.encode(encoding), "old", "«neu»")
    assert corrected.data == mark + text.replace("old", "«neu»").encode(encoding)


@pytest.mark.parametrize(
    ("text", "lines"),
    [("", []), ("a\n", ["a"]), ("a\r\n\rb", ["a", "", "b"]), ("a\fb\u2028c", ["a\fb\u2028c"])],
)
def test_a_line_is_a_paragraph_with_its_number(text, lines):
    paragraphs = read_document(text.encode(), "A.TXT").paragraphs
    assert [(int(p.id), p.text) for p in paragraphs] == list(enumerate(lines, 1))


def test_a_replacement_that_the_encoding_cannot_hold_is_reported():
    document = read_document("5 kg für".encode("cp1252"), "a.txt")
    narrow, plain = changes(document, "5 kg", "5\u202fkg"), changes(document, "für", "à")
    corrected = document.corrected(narrow + plain, "Hausstil")
    assert corrected.data == "5 kg à".encode("cp1252")
    ((change, reason),) = corrected.skipped
    assert [change] == narrow
    assert "U+202F" in reason and "UTF-8" in reason


def test_mixed_encodings_are_refused_as_a_correction_could_cut_a_letter_in_two():
    with pytest.raises(InputError, match="line 2 is not UTF-8"):
        read_document("Zürich\n".encode() + "Genève".encode("cp1252"), "a.txt")
    like_utf8 = "«Fuß» «\u00a0été\u00a0»"
    assert read_document(like_utf8.encode("cp1252"), "a.txt").paragraphs[0].text == like_utf8


@pytest.mark.parametrize("encoding", ["cp1252", "mac-roman", "cp850"])
@pytest.mark.parametrize(
    "text", ["old Büro;Geschäftsstelle", "old Bündner Lösung", "old été à Genève", "old für Sie"]
)
def test_a_legacy_encoding_is_told_by_its_letters_and_kept(encoding, text):
    assert read_document(text.encode(encoding), "a.txt").paragraphs[0].text == text
    corrected = correct(text.encode(encoding), "old", "schön")
    assert corrected.data == text.replace("old", "schön").encode(encoding)


@pytest.mark.parametrize(
    "text",
    ["it’s", "Škoda", "Miloš", "CITROËN", "HÔTEL", "ESPAÑA", "5‰", "a–b", "€5", "não", "§ 3"],
)
def test_rare_characters_stay_windows_1252(text):
    assert read_document(text.encode("cp1252"), "a.txt").paragraphs[0].text == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_a_null_character_is_named_with_its_line(encoding):
    with pytest.raises(InputError, match="line 2 has a null character"):
        read_document("Grüsse aus Bern\r\nMuster\0 AG".encode(encoding), "a.txt")


def test_a_comment_is_reported_and_its_edit_made():
    corrected = correct(b"old", "old", "new", "Why.")
    assert (corrected.data, len(corrected.uncommented)) == (b"new", 1)


def test_a_replacement_never_adds_a_line():
    corrected = correct(b"old", "old", "a\nb")
    assert (corrected.data, len(corrected.skipped)) == (b"old", 1)


@pytest.mark.parametrize("text", [b"a\nb\nc", b"a\nb\nc\n", b"a\nb\nc\nd\ne\n"])
def test_too_many_lines_are_refused(monkeypatch, text):
    monkeypatch.setattr(limits, "PARAGRAPHS", 2)
    assert len(read_document(b"a\nb\n", "a.txt").paragraphs) == 2
    with pytest.raises(InputError, match="more than 2 lines"):
        read_document(text, "a.txt")
