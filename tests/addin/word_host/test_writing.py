import pytest

from tests.addin.word_host.hosting import codes, texts
from tests.documents.builder import (
    bookmark,
    control,
    deleted,
    docx,
    field,
    ins,
    link,
    note,
    note_mark,
    p,
    r,
    sketch,
    table,
    text_box,
)

RAISED = "vertAlign=superscript"
CASES = {
    "a word": (p("a cat b"), "cat", "dog", "a [-cat-][+dog+] b"),
    "a repeated word": (p("a a a a"), "(?<=^a a )a", "b", "a a [-a-][+b+] a"),
    "a word that is also part of another": (p("other the"), r"\bthe", "a", "other [-the-][+a+]"),
    "one of overlapping repeats": (p("a___b"), "__(?=b)", "-", "a_[-__-][+-+]b"),
    "a bold word": (p("a ", r("cat", "b"), " b"), "cat", "dog", "a [-<b>cat</>-][+<b>dog</>+] b"),
    "a word with a bold initial": (
        p(r("C", "b"), "at"),
        "Cat",
        "Cow",
        "<b>C</>[-at-][+ow+]",
    ),
    "a unit with a power": (
        p("5 m", r("2", RAISED)),
        "m2",
        "km2",
        "5 [+k+]m<superscript>2</>",
    ),
    "two words in two formats": (
        p(r("big", "i"), " cat"),
        "big cat",
        "wee dog",
        "[-<i>big</>-][+<i>wee</>+] [-cat-][+dog+]",
    ),
    "an insertion": (p("Muster b"), "(?<=Muster)", " AG", "Muster[+ AG+] b"),
    "an insertion at the start": (p(r("a", "b")), "^", "x", "[+<b>x</>+]<b>a</>"),
    "an insertion after a note mark": (
        p("a", note_mark(), " b"),
        "(?= b)",
        ",",
        "a<superscript>†</>[+,+] b",
    ),
    "an insertion after a link": (p(link("a"), " b"), "(?= b)", ",", "link(a)[+,+] b"),
    "a mark that smart cut would join to the word before": (
        p("a x b"),
        "x",
        ".",
        "a [+.+][-x-] b",
    ),
    "a word before hidden text": (
        p("a cat", r("x", "vanish")),
        "cat",
        "dog",
        "a [+dog+][-cat-]<vanish>x</>",
    ),
    "a deletion": (p("a very big"), "very ", "", "a [-very -]big"),
    "a word before a note mark": (
        p("cat", note_mark()),
        "cat",
        "dog",
        "[-cat-][+dog+]<superscript>†</>",
    ),
    "the end of a link": (p(link("a cat"), " b"), "cat", "dog", "link(a [+dog+][-cat-]) b"),
    "all of a link": (p(link("cat")), "cat", "dog", "link([-ca-][+dog+][-t-])"),
    "all of a bookmark": (p(bookmark("cat")), "cat", "dog", "⟦[-ca-][+dog+][-t-]⟧"),
    "a word around an empty bookmark": (
        p("c", bookmark(), "at"),
        "cat",
        "dog",
        "[-c-]⟦⟧[-at-][+dog+]",
    ),
    "a word around a deletion": (
        p("c", deleted("h"), "at"),
        "cat",
        "dog",
        "[-c-][-h-][-at-][+dog+]",
    ),
    "a word after its deleted twin": (
        p(deleted("cat "), "cat cat"),
        "^cat",
        "dog",
        "[-cat -][-cat-][+dog+] cat",
    ),
    "a word in someone's insertion": (p(ins("cat")), "cat", "dog", "[+[-cat-]+][+dog+]"),
    "a word that a field's code has too": (
        p(field("REF cat", "1"), " cat"),
        "cat",
        "dog",
        "{|1} [-cat-][+dog+]",
    ),
    "a word after emoji": (p("😀😀 cat 😀"), "cat", "🐕", "😀😀 [-cat-][+🐕+] 😀"),
    "an emoji": (p("😀😁😀"), "😁", "x", "😀[-😁-][+x+]😀"),
    "an insertion after an emoji": (p("😀😀"), "$", "!", "😀😀[+!+]"),
    "a caret": (p("a^p ^^ b"), r"\^p", "^t", "a[-^p-][+^t+] ^^ b"),
    "wildcards": (p("ab (a?*) [c]\\"), r"\(a\?\*\)", "$&", "ab [-(a?*)-][+$&+] [c]\\"),
    "markup": (p("a <b> c"), "<b>", "<i>&amp;", "a [-<b>-][+<i>&amp;+] c"),
    "a non-breaking hyphen": (
        p("e", r("<w:noBreakHyphen/>"), "mail"),
        "\u2011",
        "",
        "e[-(-)-]mail",
    ),
    "a typed non-breaking hyphen": (p("e\u2011mail"), "\u2011", "-", "e[-\u2011-][+-+]mail"),
}
NOTES = note(1, p("n"))


def result(host, part="document"):
    return sketch(host.word.save(), part)


@pytest.mark.parametrize("name", CASES)
def test_an_edit_becomes_a_revision_in_its_place_and_format(open_word, name):
    paragraph, pattern, new, expected = CASES[name]
    host = open_word(docx(paragraph, footnotes=NOTES))
    outcome = host.replace(pattern, new)
    assert (outcome["failed"], outcome.get("stopped"), result(host)) == ([], None, expected)


@pytest.mark.parametrize(
    ("paragraph", "pattern", "new"),
    [
        (p(field("REF x", "cat")), "cat", "dog"),
        (p(field("REF x", "cat")), "(?<=c)", "h"),
        (p(control("cat", kind="lock=contentLocked")), "cat", "dog"),
        (control(p("a cat b"), kind="lock=sdtContentLocked"), "cat", "dog"),
        (p(r("cat", "vanish")), "cat", "dog"),
        (p("a", note_mark(), "b"), "a.b", "c"),
        (p("a", r("<w:tab/>"), "b"), "\t", " "),
        (p("a ", link("cat"), " b"), "cat ", ""),
        (p(bookmark("x")), "x", "y"),
        (p("a", note_mark()), "$", "."),
    ],
)
def test_what_would_harm_a_field_link_mark_or_control_is_left(open_word, paragraph, pattern, new):
    document = docx(paragraph, footnotes=NOTES)
    host = open_word(document)
    host.read()
    assert codes(host.write(host.changes(pattern, new)[:1])) == ["locked"]
    assert result(host) == sketch(document)


@pytest.mark.parametrize("text", ["a\nb", "a\rb", "\0", "\ufffc"])
def test_breaks_and_control_characters_are_not_written(open_word, text):
    host = open_word(docx("cat"))
    assert (codes(host.replace("cat", text)), result(host)) == (["refused"], "cat")


def test_half_an_emoji_or_a_place_beyond_the_end_is_not_written(open_word):
    host = open_word(docx("😀"))
    host.read()
    spans = [{"start": 0, "end": 1}, {"start": 2, "end": 9}]
    changes = [{"key": f"{s}", "paragraph": "1", "edits": [s | {"text": "x"}]} | s for s in spans]
    assert (codes(host.write(changes)), result(host)) == (["not-found"] * 2, "😀")


def test_a_long_paragraph_and_an_edit_beyond_the_length_of_a_search(open_word):
    words = " ".join(f"w{n} cat" for n in range(120))
    host = open_word(docx(f"{words} ({'^x' * 300}) end"))
    outcome = host.replace(r"cat|\(.*\)", "dog")
    assert outcome["failed"] == []
    assert texts(outcome) == host.word.texts() == [f"{words.replace('cat', 'dog')} dog end"]


def test_a_change_is_written_whole_or_not_at_all(open_word):
    host = open_word(docx(p(field("REF x", "cat"), " cat")))
    host.read()
    first, second = host.changes("cat", "dog")
    outcome = host.write([first | {"edits": first["edits"] + second["edits"]}])
    assert (codes(outcome), result(host)) == (["locked"], "{|cat} cat")


def test_of_two_overlapping_changes_the_first_is_written(open_word):
    host = open_word(docx("big cat."))
    host.read()
    changes = host.changes("big cat", "dog") + host.changes("cat", "x") + host.changes(r"\.", "!")
    assert codes(host.write(changes)) == ["overlap"]
    assert host.word.texts() == ["dog!"]


def test_every_place_but_a_text_box_is_written(open_word):
    document = docx(
        p("cat", note_mark(), note_mark(1, "endnote"), text_box(p("cat"))),
        table(p("cat")),
        footnotes=note(1, p("cat")),
        endnotes=note(1, p("cat"), kind="endnote"),
        header=p("cat"),
        footer=p("cat"),
    )
    host = open_word(document)
    outcome = host.replace("cat", "dog")
    assert (len(outcome["applied"]), codes(outcome)) == (6, ["text-box"])
    for part in ("footnotes", "endnotes", "header", "footer"):
        assert result(host, part) == "[-cat-][+dog+]"
    assert result(host).count("[-cat-][+dog+]") == 2


def test_a_header_that_runs_through_two_sections_is_written_once(open_word):
    section = '<w:sectPr><w:headerReference w:type="default" r:id="header"/></w:sectPr>'
    host = open_word(docx(f"<w:p><w:pPr>{section}</w:pPr></w:p>", "b", header=p("cat")))
    outcome = host.replace("cat", "dog")
    assert (len(outcome["applied"]), outcome["failed"]) == (1, [])
    assert result(host, "header") == "[-cat-][+dog+]"


def test_later_changes_refer_to_the_corrected_text(open_word):
    host = open_word(docx("cat and cat"))
    host.paragraphs = host.replace("^cat", "horse")["paragraphs"]
    outcome = host.write(host.changes("cat|horse", "dog"))
    assert (outcome["failed"], result(host)) == ([], "[-cat-][+dog+] and [-cat-][+dog+]")
    assert outcome["pending"]["1"][0] == {"start": 0, "end": 3, "text": "cat"}


def test_comments_cover_the_new_text(open_word):
    host = open_word(docx("a cat, a cat, very", header=p("cat")))
    host.read()
    changes = host.changes("cat", "horse", comment="<Why>") + host.changes(
        "very", None, comment="?"
    )
    outcome = host.write(changes)
    assert (outcome["failed"], outcome["uncommented"]) == ([], ["header:1@0"])
    assert result(host) == "a [-cat-]«[+horse+]», a [-cat-]«[+horse+]», «very»"
    assert sorted(result(host, "comments").split("¶")) == ["<Why>", "<Why>", "?"]


def test_refused_comments_leave_the_edits_standing(open_word):
    host = open_word(docx("cat very"), quirks=["comments_refused"])
    host.read()
    changes = host.changes("cat", "dog", comment="!") + host.changes("very", None, comment="?")
    outcome = host.write(changes)
    assert (outcome["applied"], outcome["uncommented"]) == (["1@0"], ["1@0"])
    assert codes(outcome) == ["refused"]


def test_a_comment_survives_the_replacement_of_all_its_text(open_word):
    host = open_word(docx("a cat b"))
    host.replace("cat", None, comment="?")
    host.replace("cat", "dog")
    host.word.accept_all()
    assert result(host) == "a «dog» b"
