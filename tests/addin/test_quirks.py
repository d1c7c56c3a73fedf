"""The main journey with each of Word's known quirks."""

import pytest
from playwright.sync_api import expect

from tests.addin.word_host.hosting import BAR_SOME_WRITING
from tests.documents.builder import (
    deleted,
    docx,
    ins,
    note,
    note_mark,
    p,
    r,
    sketch,
    table,
    text_box,
)
from tests.fake_word.driver import QUIRKS

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

GUIDE = {"house.txt": "(cash):(money):()\n(very):():()\n(Muster):(Muster AG):()\n(ß):(ss):()"}
DOCUMENT = docx(
    p(r("😀 Muster pays in "), r("cash", "b"), note_mark(), r(" on a very big Straße.")),
    p(r("Send "), deleted("cash "), ins("more "), r("cash.")),
    table(p("Cash only")),
    footnotes=note(1, p("In cash.")),
    header=p("Cash report"),
)
CORRECTED = (
    "😀 Muster[+ AG+] pays in {}<superscript>†</> "
    "on a[- very-] big [-Straße-][+Strasse+].¶"
    "Send [-cash -][+more +][-cash-][+money+].¶"
    "[-Cash-][+Money+] only"
)
REFUSALS = {
    "read_only": "This document cannot be edited",
    "tracking_will_not_start": "Track Changes could not be switched on",
}
HINDRANCES = {"every_export_fails", "export_fails", *BAR_SOME_WRITING}


@pytest.mark.parametrize("quirk", [None, *sorted(QUIRKS.keys() - {*REFUSALS, *HINDRANCES})])
def test_all_sure_corrections_go_in(open_pane, quirk):
    pane = open_pane(DOCUMENT, GUIDE, quirks=[quirk] if quirk else [])
    pane.check().insert_sure().shows("8 tracked changes inserted.")
    saved = pane.word.save()
    old, new = "[-<b>cash</>-]", "[+<b>money</>+]"
    # Such a Word gives the new word its bold only in front of the old one.
    bold = new + old if quirk == "format_from_other_side" else old + new
    assert sketch(saved) == CORRECTED.format(bold)
    assert sketch(saved, "header") == "[-Cash-][+Money+] report"
    assert "In [-cash-][+money+]." in sketch(saved, "footnotes")


def test_without_the_bodys_export_all_but_the_header_is_corrected(open_pane):
    pane = open_pane(DOCUMENT, GUIDE, quirks=["export_fails"]).check()
    pane.shows("Headers: Word did not hand over the text")
    pane.insert_sure().shows("7 tracked changes inserted.")
    assert sketch(pane.word.save()) == CORRECTED.format("[-<b>cash</>-][+<b>money</>+]")


def test_a_word_that_loses_formats_corrects_all_but_the_bold_word(open_pane):
    pane = open_pane(DOCUMENT, GUIDE, quirks=["insertion_unformatted"]).check().insert_sure()
    pane.shows("7 tracked changes inserted. 1 not inserted.")
    pane.shows("would not keep the formatting")
    assert sketch(pane.word.save()) == CORRECTED.format("<b>cash</>")


def test_a_finding_in_a_text_box_is_listed_for_the_users_hand(open_pane):
    document = docx(p("In cash.", text_box(p("Cash only"))))
    pane = open_pane(document, GUIDE, quirks=["text_box_search_freezes"]).check()
    card = pane.card("only")
    expect(card).to_contain_text("Correct this by hand.")
    expect(pane.button("Insert", card)).to_have_count(0)
    card.locator(".sentence").click()
    assert pane.settle().word.selected_text() == "Cash only"
    pane.press("Insert 1 sure correction").shows("1 tracked change inserted.")
    assert pane.sentences() == ["[-Cash-]{+Money+} only"]


@pytest.mark.parametrize(("quirk", "message"), REFUSALS.items())
def test_where_nothing_can_be_tracked_nothing_is_written(open_pane, page, quirk, message):
    pane = open_pane(DOCUMENT, GUIDE, quirks=[quirk]).check().insert_sure()
    expect(page.get_by_role("alert")).to_contain_text(message)
    assert sketch(pane.word.save()) == sketch(DOCUMENT)
    pane.shows("Insert 8 sure corrections")
