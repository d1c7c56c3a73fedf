"""Zones and the reader's view of a Word file, from its formatting to the written revisions."""

from functools import cache

import pytest

from hausstil.documents.model import Change
from hausstil.documents.opening import read_document
from hausstil.engine import Engine
from hausstil.guides.loading import load_guide
from tests.checking import guide_of
from tests.documents.builder import docx, p, r, sketch
from tests.documents.formatted import EVERYTHING, MONO, UNCHANGED, ZONE_STYLES, drop_cap, raised


@cache
def british():
    return Engine([load_guide("en-GB")])


def checked(*blocks, rules=None):
    document = read_document(docx(*blocks, styles=ZONE_STYLES), "a.docx")
    engine = Engine([guide_of(rules)]) if rules else british()
    return document, engine.check(document.paragraphs, "en-GB")


def corrected(*blocks, rules=None):
    document, found = checked(*blocks, rules=rules)
    changes = [
        Change(s.paragraph, s.start, s.end, s.replacements[0].edits) for s in found if s.sure
    ]
    result = document.corrected(changes, "Hausstil")
    assert not result.skipped
    return sketch(result.data)


@pytest.mark.parametrize("block", UNCHANGED, ids=range(len(UNCHANGED)))
def test_what_is_not_the_authors_prose_gets_no_sure_change(block):
    assert [each for each in checked(block)[1] if each.sure] == []


@pytest.mark.parametrize(
    "block",
    [
        p("The color of the code.", style="CodeCaption"),
        p("The color fades, and it is a pity.", style="Block"),
        p("It was ", r("the color", "i"), " that faded."),
        p(r("The color fades.", "i")),
        p("Use ", r("x", MONO), " for the color."),
        p("The color", raised("12"), " fades."),
        p("The color¹² fades."),
    ],
)
def test_prose_beside_such_text_is_corrected(block):
    assert "[-color-][+colour+]" in corrected(block).replace("<i>", "").replace("</>", "")


def test_a_word_is_read_with_its_drop_cap_which_stays():
    assert corrected(drop_cap("R") + p("ecieve it.")) == "R¶[-ecieve-][+eceive+] it."
    (ask,) = checked(drop_cap("O") + p("ld hat."), rules="(old):(new):()")[1]
    assert (ask.locked, ask.replacements) == (True, ())
    assert ask.message.endswith("change it to “New” by hand.")


def test_a_phrase_is_found_across_struck_text_which_stays():
    assert corrected(p("It is a ", r("pear", "strike"), " apple.")) == (
        "It is [-a-][+an+] <strike>pear</> apple."
    )


def test_a_figure_ends_where_raised_text_begins():
    block = p("It cost £40", raised("2,3"), " and £5 in all.")
    found = checked(block, rules="[NUM,.2f]")[1]
    assert [(s.original, s.replacements[0].text, s.sure) for s in found] == [
        ("40", "40.00", False),
        ("5", "5.00", True),
    ]


def test_a_guide_that_spares_nothing_still_corrects_hidden_text():
    block = p("An old ", r("old", "vanish"), " hat")
    assert corrected(block, rules="(old):(new):()").count("new") == 2
    assert checked(p("A ", r("color", "vanish")))[1] == []


def test_a_cell_knows_the_heading_of_its_column():
    cells = [
        each for each in read_document(EVERYTHING, "a.docx").paragraphs if each.place == "table"
    ]
    assert [each.column_heading for each in cells] == ["", "", "Name", "Name", "Account"]
