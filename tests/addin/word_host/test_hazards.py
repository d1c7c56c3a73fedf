"""Calls that harm a document or freeze Word, and edits that Word makes badly."""

import pytest

from tests.addin.word_host.hosting import SABOTAGE, codes, formatted, texts, without_ours
from tests.documents.builder import (
    bookmark,
    deleted,
    docx,
    field,
    note,
    note_mark,
    p,
    r,
    sketch,
    text_box,
)

HEADED = '<w:headerReference w:type="default" r:id="header"/>'
HIDDEN = r("secret", "vanish")
JOINING = ["joining_rewrites_runs"]
UNFORMATTED = ["insertion_unformatted"]


def section_end(references=""):
    return f"<w:p><w:pPr><w:sectPr>{references}</w:sectPr></w:pPr></w:p>"


def commented(text):
    ends = '<w:commentRangeEnd w:id="1"/>' + r('<w:commentReference w:id="1"/>')
    return f'<w:commentRangeStart w:id="1"/>{r(text)}{ends}'


def test_a_text_box_is_read_and_shown_but_never_searched(open_word):
    host = open_word(docx(p("cat", text_box(p("a cat")))), quirks=["text_box_search_freezes"])
    outcome = host.replace("cat", "dog", comment="Why")
    assert outcome["applied"] == ["1@0"]
    assert outcome["failed"] == [{"key": "textbox:1@2", "code": "text-box"}]
    assert host.call("select", "textbox:1", {"start": 2, "end": 5})
    assert host.word.selected_text() == "a cat"


@pytest.mark.parametrize("scope", ["document", "selection"])
@pytest.mark.parametrize(
    "quirks",
    [
        ["missing_header_is_added"],
        ["missing_header_is_added", "export_fails"],
        ["one_header_adds_all", "export_has_headers"],
    ],
    ids="+".join,
)
def test_reading_adds_no_header_or_footer(open_word, quirks, scope):
    document = docx(section_end(HEADED), section_end(), "Body", header=p("Head"))
    host = open_word(document, quirks=quirks)
    reading = host.read(scope)
    assert host.word.save() == document
    if scope == "document" and "export_fails" not in quirks:
        assert (texts(reading), reading["gaps"]) == (["", "", "Body", "Head"], [])


def test_headers_are_named_as_unread_if_word_does_not_tell_which_there_are(open_word):
    reading = open_word(docx("Body", header=p("Head")), quirks=["export_fails"]).read()
    assert texts(reading) == ["Body"]
    assert reading["gaps"] == [{"code": "unreadable", "place": at} for at in ("header", "footer")]


@pytest.mark.parametrize("quirks", [[], ["export_has_headers", "deleted_text_visible"]])
def test_correcting_a_header_adds_no_other(open_word, quirks):
    header = p() + p(deleted("old "), "cat ", field("PAGE", "1"), style="Title") + p("cat")
    document = docx(section_end(), "Body", header=header, footer=p("cat"))
    host = open_word(document, quirks=["missing_header_is_added", *quirks])
    outcome = host.replace("cat", "dog")
    assert (len(outcome["applied"]), outcome["failed"]) == (3, [])
    assert host.word.save().count(b"word/header") == document.count(b"word/header")
    assert sketch(host.word.save(), "header") == "¶[-old -][-cat-][+dog+] {|1}¶[-cat-][+dog+]"


def test_a_selection_in_a_header_is_read(open_word):
    host = open_word(docx("Body", header=p("a cat")), quirks=["export_has_headers"])
    host.read()
    assert host.call("select", "header:1", {"start": 2, "end": 5})
    assert host.read("selection")["selected"] == {"header:1": {"start": 2, "end": 5}}


@pytest.mark.parametrize(
    "paragraph",
    [p(r("a cat b", "b")), p("a ", r("cat", "i"), " b"), p(r("cat", "rStyle=Strong"))],
    ids=["all bold", "one word", "a style"],
)
def test_text_that_comes_out_unformatted_is_taken_back(open_word, paragraph):
    host = open_word(docx("cat", paragraph, paragraph, "cat"), quirks=UNFORMATTED)
    outcome = host.replace("cat", "dog")
    assert (codes(outcome), outcome.get("stopped")) == (["format"] * 2, None)
    done, left = "[-cat-][+dog+]", formatted(docx(paragraph))
    assert formatted(host.word.save()) == f"{done}¶{left}¶{left}¶{done}"


def test_text_that_takes_the_format_of_a_deletion_beside_it_is_taken_back(open_word):
    document = docx(p("a cat", deleted(r("s", "i"))))
    host = open_word(document, quirks=["format_from_other_side"])
    assert codes(host.replace("cat", "dog")) == ["format"]
    assert formatted(host.word.save()) == formatted(document)


def test_a_change_in_two_formats_is_not_left_half_made(open_word):
    document = docx(p(r("big", "i"), " cat"))
    host = open_word(document, quirks=UNFORMATTED)
    outcome = host.replace("big cat", "wee dog")
    assert (codes(outcome), outcome.get("stopped")) == (["format"], None)
    assert formatted(host.word.save()) == formatted(document)


def test_a_format_that_is_lost_only_later_is_not_called_done(open_word):
    host = open_word(docx(p(r("cat", "b")), p(r("an ant, an ant", "b"))))
    assert host.replace("cat", "dog")["failed"] == []
    host.word.set_quirk("insertion_unformatted")
    outcome = host.replace("ant", "owl")
    assert (outcome["applied"], outcome["stopped"]) == ([], {"code": "mismatch", "paragraph": "2"})


@pytest.mark.parametrize("word", ["cat", "c\u2011t"])
def test_text_is_not_deleted_together_with_a_comments_mark(open_word, word):
    document = docx(p(f"{word} ", commented(f"{word} a {word}"), " b"))
    host = open_word(document, quirks=["hit_takes_comment_mark"])
    outcome = host.replace(word, "dog")
    assert (codes(outcome), outcome.get("stopped")) == (["comment-mark"], None)
    host.word.accept_all()
    assert formatted(host.word.save()) == f"dog «dog a {word}» b"
    assert "commentReference" in host.page.evaluate("JSON.stringify(fakeWordDesk.state())")


def test_a_comments_mark_that_word_deletes_unannounced_is_noticed(open_word):
    host = open_word(docx(p(commented("a cat"))))
    body = """fakeWordDesk.setQuirk("hit_takes_comment_mark", true);
        this.paragraphs.getFirst().search("cat").getFirst().getRange("Whole").clear();"""
    host.page.evaluate(SABOTAGE, ["delete", body])
    outcome = host.replace("cat", "dog")
    assert (codes(outcome), outcome["stopped"]["code"]) == (["mismatch"], "mismatch")


@pytest.mark.parametrize(
    ("selection", "spans"),
    [
        ((0, 11, 14, 0), {"1": (11, 14)}),
        ((0, 19, 22, 0), {"1": (19, 22)}),
        ((0, 15, 18, 0), {"1": (15, 18)}),
        ((0, 19, 3, 1), {"1": (19, 23), "2": (0, 3)}),
    ],
)
def test_reading_a_selection_rewrites_no_run(open_word, selection, spans):
    paragraph = p(r("cat ", "rtl"), HIDDEN, " cat and cat", note_mark())
    document = docx(paragraph, paragraph, footnotes=note(1, p()))
    host = open_word(document, quirks=JOINING)
    host.word.select(*selection[:3], end_paragraph=selection[3])
    selected = host.read("selection")["selected"]
    assert {id: (span["start"], span["end"]) for id, span in selected.items()} == spans
    assert host.word.save() == document


def test_reading_in_parts_and_showing_a_place_rewrite_no_run(open_word):
    document = docx(*["Line"] * 50, p(r("big ", "rtl"), HIDDEN, " cat"))
    host = open_word(document, quirks=[*JOINING, "export_fails"])
    host.read()
    assert host.call("select", "51", {"start": 0, "end": 14})
    assert (host.word.selected_text(), host.word.save()) == ("big ", document)


def test_corrections_and_comments_rewrite_no_run(open_word):
    document = docx(p(r("a___b", "rtl")), p(r("big", "rtl"), bookmark(), HIDDEN, " cat"))
    host = open_word(document, quirks=JOINING)
    host.read()
    changes = host.changes("__(?=b)", "-") + host.changes("big.*cat", None, comment="Why")
    assert host.write(changes)["failed"] == []
    rejected = formatted(without_ours(host.word.save()))
    assert rejected.replace("«", "").replace("»", "") == formatted(document)


def test_a_word_that_cannot_export_deletions_gets_one_and_no_more(open_word):
    host = open_word(docx("cat", "cat", "cat", "Muster"), quirks=["export_fails_on_deletion"])
    host.read()
    outcome = host.write(host.changes("cat", "dog") + host.changes("(?<=Muster)", " AG"))
    assert outcome["stopped"] == {"code": "unverified", "paragraph": "3"}
    assert codes(outcome) == ["skipped", "skipped", "unverified"]
    assert host.word.texts() == ["cat", "cat", "dog", "Muster AG"]
    gap = {"code": "unreadable", "place": "body", "count": 1, "excerpt": "dog"}
    assert gap in host.read()["gaps"]
