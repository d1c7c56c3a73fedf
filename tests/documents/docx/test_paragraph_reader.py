import pytest

from hausstil.text.model import Run
from tests.documents.builder import (
    STYLES,
    bookmark,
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
    revision,
    style,
    table,
    text_box,
)
from tests.documents.outcomes import read, texts


def shown(data):
    """Each paragraph's text, with locked runs in brackets."""
    return [
        "".join(f"[{run.text}]" if run.locked else run.text for run in paragraph.runs)
        for paragraph in read(data).paragraphs
    ]


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (link("b"), "abc"),
        (bookmark("b"), "abc"),
        (control("b", kind="text"), "abc"),
        (f"<w:smartTag><w:smartTag>{r('b')}</w:smartTag></w:smartTag>", "abc"),
        (f"<w:customXml><w:dir><w:bdo>{r('b')}</w:bdo></w:dir></w:customXml>", "abc"),
        (ins("b") + deleted("x"), "abc"),
        (ins("b", deleted("x")), "abc"),
        (revision("moveTo", "b") + revision("moveFrom", "x"), "abc"),
        (r("<w:t> b </w:t>"), "abc"),
        (f'<w:r xml:space="preserve"><w:t> b </w:t></w:r>{r("<w:t/>")}', "a b c"),
        (r("<w:t>\u00a0b</w:t>"), "a\u00a0bc"),
        (r("<w:tab/><w:br/><w:cr/><w:ptab/>"), "a[\t\n\n\t]c"),
        (r("<w:noBreakHyphen/><w:softHyphen/>"), "a\u2011\u00adc"),
        (note_mark() + r("<w:sym/><w:drawing/>"), "a[\ufffc][\ufffc\ufffc]c"),
        ("<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>", "a[\ufffc]c"),
        (r(f"<w:ruby><w:rubyBase>{r('x')}</w:rubyBase></w:ruby>"), "a[\ufffc]c"),
        (r("b", "vanish"), "abc"),
        (r("b", "vanish=0"), "abc"),
        (field("REF x", "b"), "a[b]c"),
        (field("HYPERLINK x", "b"), "abc"),
        (field("TOC", field("HYPERLINK x", "b")), "a[b]c"),
        (field("HYPERLINK x", "b", field("PAGEREF x", "4")), "ab[4]c"),
        (field_mark("begin") + field("REF x", "code") + field_mark("end"), "ac"),
        (field_mark("end") + field_mark("separate"), "ac"),
        (deleted(field("REF x", "b")), "ac"),
        (f'<w:fldSimple w:instr="DATE">{r("b")}</w:fldSimple>', "a[b]c"),
        (f'<w:fldSimple w:instr=" hyperlink x">{r("b")}</w:fldSimple>', "abc"),
        (control("b", kind="lock=sdtLocked"), "abc"),
        (control("b", kind="lock=sdtContentLocked"), "a[b]c"),
        (control("b", kind="showingPlcHdr"), "a[b]c"),
        (control("b", kind="dataBinding"), "a[b]c"),
        (control(control("b"), kind="dropDownList"), "a[b]c"),
    ],
)
def test_a_paragraph_reads_as_word_shows_it(content, expected, strict):
    assert shown(docx(p("a", content, "c"), strict=strict)) == [expected]


def test_a_field_result_stays_locked_across_paragraphs():
    data = docx(p("a", field_start("TOC"), "b"), "c", p("d", field_mark("end"), "e"))
    assert shown(data) == ["a[b]", "[c]", "[d]e"]


def test_a_locked_control_locks_the_paragraphs_in_it():
    assert shown(docx(control(table(p("a")), kind="lock=contentLocked"), "b")) == ["[a]", "b"]


def test_every_story_is_read_once_and_knows_its_place():
    separator = f'<w:footnote w:type="separator" w:id="0">{p("line")}</w:footnote>'
    data = docx(
        p("body", text_box(p("box"))),
        table(p("cell")),
        header=p("head"),
        footer=table(p("foot")),
        footnotes=separator + note(1, p("one"), p("two")),
        endnotes=note(1, p("end"), kind="endnote"),
    )
    assert [(x.id, x.place, x.text) for x in read(data).paragraphs] == [
        ("1", "body", "body\ufffc"),
        ("2", "table", "cell"),
        ("textbox1:1", "textbox", "box"),
        ("footnote1:1", "footnote", "one"),
        ("footnote1:2", "footnote", "two"),
        ("endnote1:1", "endnote", "end"),
        ("header1:1", "header", "head"),
        ("footer1:1", "footer", "foot"),
    ]


def test_a_deleted_text_box_is_not_read():
    assert texts(docx(p("a", deleted(text_box(p("box")))))) == ["a"]


def test_styles_go_by_name_and_pass_on_language_and_proofing():
    defaults = '<w:rPrDefault><w:rPr><w:lang w:val="de-CH"/></w:rPr></w:rPrDefault>'
    styles = (
        f"<w:docDefaults>{defaults}</w:docDefaults>{STYLES}"
        + style("Zitat", "Quote", "lang=fr-CH")
        + style("Lang", "Long Quote", based_on="Zitat")
        + style("Code", None, "noProof", "lang=en-US", kind="character")
    )
    runs = r("a"), r("b", "b"), r("c", "rStyle=Code"), r("d", "rStyle=Code", "noProof=0", "lang=it")
    quote, plain = read(
        docx(p(*runs, style="Lang"), p("e", style="Gone"), styles=styles)
    ).paragraphs
    assert (quote.style, plain.style) == ("Long Quote", "Normal")
    assert quote.runs + plain.runs == (
        Run("ab", language="fr-CH"),
        Run("c", "Code", "en-US", unchecked=True),
        Run("d", "Code", "it"),
        Run("e", language="de-CH"),
    )


def test_styles_based_on_each_other_do_not_loop():
    styles = style("A", based_on="B") + style("B", None, "lang=rm", based_on="A")
    assert read(docx(p("a", style="A"), styles=styles)).paragraphs[0].runs[0].language == "rm"


@pytest.mark.parametrize(
    ("own", "expected"),
    [("", "7:0"), ('<w:ilvl w:val="2"/>', "7:2"), ('<w:numId w:val="0"/>', None)],
)
def test_a_list_comes_from_the_paragraph_or_its_style(own, expected):
    numbered = '<w:pPr><w:numPr><w:numId w:val="7"/></w:numPr></w:pPr>'
    item = f'<w:p><w:pPr><w:pStyle w:val="L"/><w:numPr>{own}</w:numPr></w:pPr></w:p>'
    data = docx(item, styles=f'<w:style w:styleId="L">{numbered}</w:style>')
    assert read(data).paragraphs[0].list == expected


@pytest.mark.parametrize(
    ("block", "gap"),
    [
        ('<w:altChunk r:id="x"/>', "imported"),
        (p(r('<w:pict><v:textpath string="Draft"/></w:pict>')), "WordArt"),
        (p(r('<w:drawing><chart xmlns="urn:chart"/></w:drawing>')), "charts"),
        (p(field_mark("begin")), "never closed"),
    ],
)
def test_text_that_cannot_be_read_is_named_once(block, gap):
    (sentence,) = read(docx(block, block)).gaps
    assert gap in sentence
