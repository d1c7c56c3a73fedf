import pytest

from tests.addin.word_host.hosting import texts
from tests.documents.builder import (
    STYLES,
    control,
    deleted,
    docx,
    field,
    field_mark,
    field_start,
    ins,
    link,
    note,
    note_mark,
    p,
    r,
    style,
    table,
    text_box,
)

OBJECT = "\ufffc"
EVERYWHERE = docx(
    p("Body", note_mark(), note_mark(1, "endnote"), text_box(p("Box"))),
    table(p("Cell")),
    p("End"),
    footnotes=note(1, p("Foot"), p("note")),
    endnotes=note(1, p("Endnote"), kind="endnote"),
    header=p("Head"),
    footer=p("Page"),
)


def runs(reading):
    return [
        [(run["text"], run.get("locked", False)) for run in each["runs"]]
        for each in reading["paragraphs"]
    ]


def places(reading):
    return [each["place"] for each in reading["paragraphs"]]


def test_every_place_is_read_in_five_syncs(open_word):
    host = open_word(EVERYWHERE)
    reading = host.read()
    assert list(zip(places(reading), texts(reading), strict=True)) == [
        ("body", f"Body{OBJECT * 3}"),
        ("table", "Cell"),
        ("body", "End"),
        ("footnote", "Foot"),
        ("footnote", "note"),
        ("endnote", "Endnote"),
        ("header", "Head"),
        ("footer", "Page"),
        ("textbox", "Box"),
    ]
    assert reading["gaps"] == []
    assert host.word.syncs <= 5


def test_places_that_this_word_hides_are_gaps(open_word):
    reading = open_word(EVERYWHERE, api="1.4", quirks=["web"]).read()
    assert {gap["place"]: (gap["code"], gap["count"]) for gap in reading["gaps"]} == {
        "footnote": ("unsupported", 2),
        "endnote": ("unsupported", 1),
        "textbox": ("unsupported", 1),
    }


def test_a_place_that_the_document_lacks_is_no_gap(open_word):
    assert open_word(docx("Plain"), api="1.4", quirks=["web"]).read()["gaps"] == []


def test_a_text_box_in_a_header_without_text_is_a_gap(open_word):
    reading = open_word(docx("Plain", header=p(text_box(p("Logo"))))).read()
    assert reading["gaps"] == [{"code": "unsupported", "place": "textbox", "count": 1}]


@pytest.mark.parametrize("quirks", [[], ["export_fails"]])
def test_what_word_fills_in_is_locked(open_word, quirks):
    document = docx(
        p("a", field("PAGE", "7"), field("HYPERLINK x", "b"), link("c")),
        p("d", r("e", "vanish"), r("<w:tab/>"), control("f", kind="date"), control("g")),
        p("h", field_start("TOC"), "i"),
        p("j", field_mark("end"), "k"),
        p(r('<w:sym w:font="Wingdings" w:char="F04A"/>')),
        p(),
        p("<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>"),
        p("l", r("<w:noBreakHyphen/>"), r("<w:softHyphen/>"), r("<w:t> m </w:t>")),
    )
    assert runs(open_word(document, quirks=quirks).read()) == [
        [("a", False), ("7", True), ("bc", False)],
        [("d", False), ("e", False), ("\tf", True), ("g", False)],
        [("h", False), ("i", True)],
        [("j", True), ("k", False)],
        [(OBJECT, True)],
        [],
        [(OBJECT, True)],
        [("l\u2011\u00adm", False)],
    ]


def test_styles_have_their_stored_name_and_the_displayed_one_as_an_alias(open_word):
    styles = STYLES + style("Code", None, "noProof", "lang=en-GB", kind="character")
    document = docx(p("a", r("b", "rStyle=Code"), style="Heading1"), styles=styles)
    [paragraph] = open_word(document, quirks=["german_style_names"]).read()["paragraphs"]
    assert (paragraph["style"], paragraph["aliases"]) == ("heading 1", ["Überschrift 1"])
    assert paragraph["runs"] == [
        {"text": "a"},
        {"text": "b", "style": "Code", "language": "en-GB", "unchecked": True},
    ]


def test_open_revisions_are_reported_with_what_they_replaced(open_word):
    document = docx(p("a ", deleted("old"), ins("new"), " b", deleted("!"), " c", ins("d")), "e")
    reading = open_word(document).read()
    assert texts(reading) == ["a new b cd", "e"]
    assert reading["pending"] == {
        "1": [
            {"start": 2, "end": 5, "text": "old"},
            {"start": 7, "end": 7, "text": "!"},
            {"start": 9, "end": 10, "text": ""},
        ]
    }


def test_a_word_that_exports_nothing_fails_quickly(open_word):
    host = open_word(docx(*(f"Line {n}" for n in range(400))), quirks=["every_export_fails"])
    assert host.page.evaluate("host.read('document').catch((error) => error.code)") == "read-failed"
    assert host.word.syncs < 60


def test_reading_can_be_cancelled(open_word):
    script = """() => {
        const stop = new AbortController();
        const progress = { signal: stop.signal, onProgress: () => stop.abort() };
        return host.read("document", progress).catch((error) => error.code);
    }"""
    assert open_word(docx("a")).page.evaluate(script) == "cancelled"


@pytest.mark.parametrize("quirks", [[], ["deleted_text_visible"]])
def test_a_selection_gives_whole_paragraphs_and_its_part_of_each(open_word, quirks):
    same = p("one ", deleted("gone "), "two", note_mark(), " three")
    host = open_word(docx(same, same, "middle", same, footnotes=note(1, p("n"))), quirks=quirks)
    host.word.select(1, 4, 7, end_paragraph=3)
    reading = host.read("selection")
    assert reading["selected"] == {
        "2": {"start": 4, "end": 14},
        "3": {"start": 0, "end": 6},
        "4": {"start": 0, "end": 7},
    }
    assert len(reading["paragraphs"]) == 3


def test_a_bare_cursor_selects_its_paragraph(open_word):
    host = open_word(docx("one", "two"))
    host.word.select(1, 1, 1)
    assert host.read("selection")["selected"] == {"2": {"start": 0, "end": 3}}


def test_a_place_is_selected_even_after_typing_before_it(open_word):
    host = open_word(docx("first", "the cat and the dog"))
    host.read()
    host.word.type(1, 0, "See ")
    assert host.call("select", "2", {"start": 12, "end": 19})
    assert host.word.selected_text() == host.call("selectedText") == "the dog"


def test_a_place_that_was_rewritten_cannot_be_selected(open_word):
    host = open_word(docx("the cat"))
    host.read()
    host.word.type(0, 5, "o")
    assert not host.call("select", "1", {"start": 4, "end": 7})
