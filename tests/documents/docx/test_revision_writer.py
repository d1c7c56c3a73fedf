import re

import pytest
from lxml import etree

from hausstil.documents.docx.revision_writer import ParagraphWriter
from hausstil.documents.model import Change
from hausstil.documents.opening import WORD_SUFFIXES, read_document
from hausstil.errors import InputError
from hausstil.text.model import Edit
from tests.documents.builder import (
    bookmark,
    control,
    deleted,
    docx,
    edited,
    field,
    field_mark,
    field_start,
    ins,
    link,
    note,
    note_mark,
    p,
    r,
    reformatted,
    relationships,
    revision,
    sketch,
    table,
    text_box,
    unzipped,
    zipped,
)
from tests.documents.outcomes import assert_intact, changes, correct, read, texts

RAISED, LOWERED = "vertAlign=superscript", "vertAlign=subscript"
LINKED = r("site", "rStyle=Hyperlink")
SMART_TAG = f'<w:smartTag w:element="place">{r("old")}</w:smartTag>'

FORMATTING = [
    (["a old b"], "old", "new", "a [-old-][+new+] b"),
    (["a ", r("old", "vanish")], "old", "new", "a [-<vanish>old</>-][+<vanish>new</>+]"),
    (["a old b"], "old ", "", "a [-old -]b"),
    (["Muster pays"], "Muster", "Muster AG", "Muster[+ AG+] pays"),
    (["b"], "b", "a b", "[+a +]b"),
    (["😀 old 😀"], "old", "𝔫ew", "😀 [-old-][+𝔫ew+] 😀"),
    (["a & b"], "&", "<&>", "a [+<+]&[+>+] b"),
    (["a ", r("old", "b"), " b"], "old", "new", "a [-<b>old</>-][+<b>new</>+] b"),
    ([r("O", "b"), "ld"], "Old", "Newer", "[-<b>O</>ld-][+<b>N</>ewer+]"),
    (
        [r("aa", "b"), " ", r("bb", "i")],
        "aa bb",
        "cc\u00a0dd",
        "[-<b>aa</> <i>bb</>-][+<b>cc</>\u00a0<i>dd</>+]",
    ),
    (
        ["CO", r("2", LOWERED), "Wert"],
        "CO2Wert",
        "CO2-Wert",
        "[-CO<subscript>2</>Wert-][+CO<subscript>2</>-Wert+]",
    ),
    (["2", r("ème", RAISED)], "2ème", "2e", "[-2<superscript>ème</>-][+2<superscript>e</>+]"),
    (["1", r("st", RAISED)], "1st", "first", "[-1<superscript>st</>-][+first+]"),
    (["m", r("2", RAISED)], "$", ".", "m<superscript>2</>[+.+]"),
    (["a", note_mark()], "$", ".", "a<superscript>†</>[+.+]"),
    (["a", r("\uf04a", "i")], "$", ".", "a<i>\uf04a</>[+.+]"),
    (["a ", r("b", "i")], "b", "«b»", "a [+<i>«</>+]<i>b</>[+<i>»</>+]"),
    (["a-b"], "a-b", "a\u2011b\u00adc\td", "a[--b-][+(-)b(¬)c→d+]"),
    ([r("<w:t>a</w:t><w:noBreakHyphen/><w:t>b</w:t>")], "\u2011", "–", "a[-(-)-][+–+]b"),
    (
        [r("<w:t>a old</w:t><w:tab/><w:t>b</w:t>", "b")],
        "old",
        "new",
        "<b>a </>[-<b>old</>-][+<b>new</>+]<b>→</><b>b</>",
    ),
    ([r("<w:t> a old b </w:t>")], "old", "new", "a [-old-][+new+] b"),
]
STRUCTURE = [
    ([link("a old b")], "old", "new", "link(a [-old-][+new+] b)"),
    ([link("old"), " b"], "old", "new", "link([-old-][+new+]) b"),
    (["a ", link(LINKED)], "$", ".", "a link(<Hyperlink>site</>)[+.+]"),
    ([link(LINKED)], "^", "See ", "[+See +]link(<Hyperlink>site</>)"),
    ([field("HYPERLINK x", "old")], "old", "new", "{|[-old-][+new+]}"),
    (["a ", field("HYPERLINK x", LINKED)], "$", ".", "a {|<Hyperlink>site</>}[+.+]"),
    (["a ", field("REF x", field("PAGE", "4"))], "$", ".", "a {|{|4}}[+.+]"),
    ([field("REF x", "a"), field("REF y", "b")], "(?<=a)", " ", "{|a}[+ +]{|b}"),
    (["ol", field("XE x"), "d"], "old", "new", "[-ol-][+new+]{|}[-d-]"),
    ([bookmark("old"), " b"], "old", "new", "⟦[-old-][+new+]⟧ b"),
    ([control("old", kind="text")], "old", "new", "control([-old-][+new+])"),
    ([control("a", kind="date")], "$", ".", "control(a)[+.+]"),
    ([SMART_TAG], "old", "new", "[-old-][+new+]"),
    ([ins("a old b")], "old", "new", "[+a [-old-]+][+new+][+ b+]"),
    ([ins("a b")], "a", "a,", "[+a+][+,+][+ b+]"),
    (["ol", deleted("x"), ins("d")], "old", "new", "[-ol-][-x-][+[-d-]+][+new+]"),
    ([revision("moveTo", "a old b")], "old", "new", "moved(a [-old-])[+new+]moved( b)"),
]


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize(("content", "old", "new", "expected"), FORMATTING + STRUCTURE)
def test_a_change_becomes_small_revisions_that_fit_in(content, old, new, expected, strict):
    corrected = correct(docx(p(*content), strict=strict), old, new)
    assert (sketch(corrected.data), corrected.skipped) == (expected, [])


@pytest.mark.parametrize(
    ("block", "old", "reason"),
    [
        (p(field("REF x", "old")), "old", "field"),
        (p("o", field("REF x", "ld")), "old", "field"),
        (p(field("REF x", "a b")), "(?<=a)", "field"),
        (p(field("TOC", link("a"), link("b"))), "(?<=a)", "field"),
        (p(field_start("TOC"), "a") + p(field_mark("end")), "(?<=a)", "field"),
        (p("o", r("ld", "vanish")), "old", "hidden"),
        (p(r("old", "vanish")), "(?<=o)", "hidden"),
        (p(control("old", kind="dataBinding")), "old", "content control"),
        (p(control("a", bookmark("b"), kind="date")), "(?<=a)", "content control"),
        (control(p("old"), kind="lock=contentLocked"), "$", "content control"),
        (p("a", note_mark(), "b"), "a.b", "note mark"),
        (p("a", r("<w:tab/>")), "\t", "tab"),
        (p(), "^", "no text"),
    ],
)
def test_what_cannot_be_edited_safely_is_reported_and_left(block, old, reason):
    data = docx(block)
    corrected = correct(data, old, "new")
    assert corrected.data == data
    assert reason in corrected.skipped[0][1]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (Change("9", 0, 1, (Edit(0, 1, "x"),)), "no such paragraph"),
        (Change("1", 0, 99, (Edit(0, 99, "x"),)), "outside"),
        (Change("1", 0, 3, (Edit(0, 2, "x"), Edit(1, 3, "y"))), "edits overlap"),
        (Change("1", 5, 7, (Edit(5, 7, "x"),)), "overlaps another"),
        *(
            (Change("1", 0, 1, (Edit(0, 1, f"x{bad}"),)), f"U+{ord(bad):04X}")
            for bad in "\0\x0b\n\r\ud83d\ufffc\uffff"
        ),
    ],
)
def test_an_unsound_change_does_not_stop_the_others(change, reason):
    sound = Change("1", 4, 7, (Edit(4, 7, "2"),))
    corrected = read(docx("one two")).corrected([change, sound], "Hausstil")
    assert texts(corrected.data) == ["one 2"]
    assert [c for c, why in corrected.skipped if reason in why] == [change]


def test_a_change_is_made_whole_or_not_at_all():
    data = docx(p("a ", field("REF x", "b")))
    change = Change("1", 0, 3, (Edit(0, 1, "x"), Edit(2, 3, "y")))
    assert read(data).corrected([change], "Hausstil").data == data


def test_a_paragraph_that_reads_back_wrongly_is_left_as_it_was(monkeypatch):
    delete = ParagraphWriter._delete
    monkeypatch.setattr(ParagraphWriter, "_delete", lambda w, s, e: s and delete(w, s, e))
    corrected = correct(docx("old", "a old"), "old", "new")
    assert sketch(corrected.data) == "old¶a [-old-][+new+]"
    assert "did not read back" in corrected.skipped[0][1]


def test_a_drawing_never_loses_a_prefix_that_word_requires():
    vml = '<mc:Choice xmlns:vml="urn:schemas-microsoft-com:vml" Requires="vml"/>'
    data = docx(p(r(f"<w:t>old</w:t><mc:AlternateContent>{vml}</mc:AlternateContent>")))
    assert b"xmlns:vml" in unzipped(correct(data, "old", "new").data)["word/document.xml"]


def test_every_story_is_corrected_and_a_text_box_in_both_copies():
    parts = {"header": p("old"), "footer": p("old"), "footnotes": note(1, p("old"))}
    parts["endnotes"] = note(1, p("old"), kind="endnote")
    data = correct(docx(table(p("old")), p(text_box(p("old"))), **parts), "old", "new").data
    done = "[-old-][+new+]"
    assert sketch(data) == f"{done}¶box({done}¶)box({done}¶)"
    assert [sketch(data, part) for part in parts] == [done] * 4
    ids = re.findall(rb'<w:(?:ins|del) w:id="(\d+)"', b"".join(unzipped(data).values()))
    assert len(set(ids)) == len(ids) == 14


def test_the_copies_of_a_text_box_may_be_split_differently():
    data = docx(p("old", text_box(p("old"), fallback=p("o", ins("ld")))))
    expected = "[-old-][+new+]box([-old-][+new+]¶)box([-o-][+[-ld-]+][+new+]¶)"
    assert sketch(correct(data, "old", "new").data) == expected


def test_a_formatting_change_stays_with_the_old_text_only():
    data = correct(docx(p(r("a old b", "b", reformatted("i")))), "old", "new").data
    root = etree.fromstring(unzipped(data)["word/document.xml"])
    changed = ["".join(c.getparent().getparent().itertext()) for c in root.iter("{*}rPrChange")]
    assert changed == ["a ", "old", " b"]
    assert "[+<b>new</>+]" in sketch(data)


def test_a_run_keeps_its_formatting_behind_an_xml_comment():
    data = docx(p("<w:r><!-- note --><w:rPr><w:b/></w:rPr><w:t>a old</w:t></w:r>"))
    assert texts(correct(data, "old", "new").data) == ["a new"]


def test_a_second_run_corrects_the_first_runs_insertions():
    original = docx("a old b")
    second = correct(correct(original, "old", "new one").data, "new", "better").data
    assert texts(second) == ["a better one b"]
    assert_intact(original, second)


def test_a_document_can_be_corrected_again_from_the_start():
    document = read(docx("old"))
    document.corrected(changes(document, "old", "first"), "Hausstil")
    second = document.corrected(changes(document, "old", "second"), "Hausstil")
    assert sketch(second.data) == "[-old-][+second+]"


@pytest.mark.parametrize("suffix", [*WORD_SUFFIXES, ".DOCX"])
def test_macros_and_the_kind_of_file_survive(suffix):
    data = edited(docx("old"), "[Content_Types].xml", b"document.main", b"template.main")
    data = zipped(unzipped(data) | {"word/vbaProject.bin": bytes(range(256))})
    document = read_document(data, f"a{suffix}")
    after = unzipped(document.corrected(changes(document, "old", "new"), "Hausstil").data)
    assert [name for name, xml in unzipped(data).items() if after[name] != xml] == [
        "word/document.xml"
    ]


def test_the_authors_name_stays_text():
    data = correct(docx("old"), "old", "new", author='Q&A <"Zürich">').data
    assert 'w:author="Q&amp;A &lt;&quot;Zürich' in unzipped(data)["word/document.xml"].decode()


@pytest.mark.parametrize("author", ["", " ", "a\0", "a\nb", "a" * 256])
def test_an_impossible_author_is_refused(author):
    with pytest.raises(InputError, match="author"):
        read(docx("a")).corrected([], author)


@pytest.mark.parametrize(
    ("settings", "reason"),
    [
        ('<w:documentProtection w:edit="readOnly" w:enforcement="1"/>', "Stop Protection"),
        ('<w:documentProtection w:edit="forms" w:enforcement="true"/>', "Stop Protection"),
        ('<w:documentProtection w:edit="comments" w:enforcement="1"/>', "Stop Protection"),
        ('<w:writeProtection w:hashValue="AA=="/>', "password"),
        ('<w:documentProtection w:edit="readOnly" w:enforcement="0"/>', None),
        ('<w:documentProtection w:edit="trackedChanges" w:enforcement="1"/>', None),
        ('<w:writeProtection w:recommended="1"/>', None),
    ],
)
def test_protection_is_respected(settings, reason):
    corrected = correct(docx("old", settings=settings), "old", "new")
    assert texts(corrected.data) == ["old" if reason else "new"]
    assert [reason in why for _, why in corrected.skipped] == ([True] if reason else [])


def test_a_signed_document_is_never_changed():
    links = relationships({"officeDocument": "word/document.xml", "origin": "origin.sigs"})
    data = zipped(unzipped(docx("old")) | {"_rels/.rels": links, "origin.sigs": b""})
    corrected = correct(data, "old", "new", "Why.")
    assert corrected.data == data
    assert "signed" in corrected.skipped[0][1]
