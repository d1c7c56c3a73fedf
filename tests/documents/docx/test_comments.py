import io

import docx as python_docx
import pytest

from tests.documents.builder import (
    control,
    docx,
    edited,
    field,
    ins,
    link,
    note,
    note_mark,
    p,
    r,
    sketch,
    text_box,
    unzipped,
    zipped,
)
from tests.documents.outcomes import correct, texts


def comments(data):
    return [(c.author, c.text) for c in python_docx.Document(io.BytesIO(data)).comments]


@pytest.mark.parametrize(
    ("content", "old", "new", "expected"),
    [
        (["a old b"], "old", "new", "a «[-old-][+new+]» b"),
        (["a old b"], "old", None, "a «old» b"),
        (["old old"], "old ?", None, "«old »«old»"),
        (["b"], "b", "a b", "«[+a +]b»"),
        (["ab"], "$", ".", "a«b[+.+]»"),
        ([link("a old")], "old", None, "link(a «old»)"),
        ([ins("a old b")], "old", None, "[+a +]«[+old+]»[+ b+]"),
        ([field("REF x", "a old b")], "old", None, "«{|a old b}»"),
        ([control("a old", kind="text")], "old", "new", "«control(a [-old-][+new+])»"),
    ],
)
def test_a_comment_holds_the_text_and_its_revisions(content, old, new, expected):
    data = correct(docx(p(*content)), old, new, "Why.").data
    assert sketch(data) == expected
    assert comments(data) == [("Hausstil", "Why.")] * expected.count("«")


def test_a_comment_keeps_its_lines_and_loses_only_what_xml_forbids():
    data = correct(docx("a"), "a", comment="<b> & 😀\nnext \0\ufffc").data
    assert comments(data) == [("Hausstil", "<b> & 😀\nnext ……")]


@pytest.mark.parametrize(("old", "quoted"), [("old", "old"), (" ,", "An old , too")])
def test_a_comment_on_a_note_stands_at_its_mark_and_quotes_it(old, quoted):
    notes = note(1, p("One")) + note(2, p(r("<w:footnoteRef/>"), " An old , too"))
    data = docx(p("a", note_mark(1), "b", note_mark(2)), footnotes=notes)
    data = correct(data, old, comment="Why.").data
    assert sketch(data) == "a<superscript>†</>b«<superscript>†</>»"
    assert comments(data) == [("Hausstil", f"“{quoted}”: Why.")]
    assert correct(data, old, comment="Why.").data == data


def test_an_endnote_keeps_its_revisions_while_its_comment_moves():
    notes = {"footnotes": note(1, p("a")), "endnotes": note(1, p("old"), kind="endnote")}
    data = docx(p(note_mark()), p("old", note_mark(kind="endnote")), **notes)
    data = correct(data, "old", "new", "Why.").data
    assert sketch(data) == "<superscript>†</>¶«[-old-][+new+]»«»"
    assert sketch(data, "endnotes") == "[-old-][+new+]"


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (docx("a", header=p("old")), "header"),
        (docx("a", footer=p("old")), "footer"),
        (docx("a", footnotes=note(1, p("old"))), "no mark"),
        (docx(control(p(note_mark()), kind="text"), footnotes=note(1, p("old"))), "control"),
        (docx(p(text_box(p("old")))), "text box"),
        (docx(control(p("old"), kind="text")), "content control"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_where_word_allows_no_comment_the_edit_is_made_and_the_comment_reported(data, reason):
    corrected = correct(data, "old", "new", "Why.")
    assert texts(corrected.data)[-1] == "new"
    assert "word/comments.xml" not in unzipped(corrected.data)
    ((change, why),) = corrected.uncommented
    assert change.edits and reason in why


def test_other_peoples_comments_and_their_replies_survive():
    theirs = f'<w:comment w:id="1" w:author="Editor">{p("Why.")}</w:comment>'
    start, end = '<w:commentRangeStart w:id="1"/>', '<w:commentRangeEnd w:id="1"/>'
    body = p(start, "old", end, r('<w:commentReference w:id="1"/>'))
    data = docx(body, comments=theirs, commentsExtended="<w:commentEx/>")
    data = correct(data, "old", "new", "Why.").data
    assert sketch(data) == "««[-old-][+new+]»»"
    assert comments(data) == [("Editor", "Why."), ("Hausstil", "Why.")]


@pytest.mark.parametrize("content", ["old and old", field("REF x", "old") + r(" old")])
def test_a_second_run_does_not_repeat_its_comments(content):
    first = correct(docx(p(content)), "^old", comment="Why?\nBecause.").data
    assert correct(first, "^old", comment="Why?\nBecause.").data == first
    assert len(comments(correct(first, "old", comment="Why?\nBecause.").data)) == 2
    assert len(comments(correct(first, "^old", comment="Another reason.").data)) == 2


def test_a_document_that_allows_only_comments_gets_them():
    settings = '<w:documentProtection w:edit="comments" w:enforcement="1"/>'
    assert sketch(correct(docx("a", settings=settings), "a", comment="Why.").data) == "«a»"


def test_a_strict_file_gets_strict_comments():
    parts = unzipped(correct(docx("a", strict=True), "a", comment="Why.").data)
    assert b"purl.oclc.org" in parts["word/comments.xml"]
    links = parts["word/_rels/document.xml.rels"]
    assert b"purl.oclc.org/ooxml/officeDocument/relationships/comments" in links


def test_a_link_to_lost_comments_is_replaced():
    files = unzipped(docx("a", comments=""))
    del files["word/comments.xml"]
    data = correct(zipped(files), "a", comment="Why.").data
    assert comments(data) == [("Hausstil", "Why.")]
    assert unzipped(data)["[Content_Types].xml"].count(b"comments.xml") == 1


def test_a_stray_part_named_comments_is_left_alone():
    stray = edited(docx("a", comments=""), "word/_rels/document.xml.rels", b"s/comments", b"s/x")
    after = unzipped(correct(stray, "a", comment="Why.").data)
    assert after["word/comments.xml"] == unzipped(stray)["word/comments.xml"]
    assert b"Why." in after["word/comments1.xml"]
