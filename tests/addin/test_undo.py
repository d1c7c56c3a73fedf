"""One history for all decisions, and sure corrections that settle in one press."""

import io

import docx
import pytest
from playwright.sync_api import expect

from tests.addin.pane import open_in

HOSTS = pytest.mark.parametrize("host", ["word", "browser"])
TEXTS = ["Pay in cash or by e-mail.", "We utilise cash very often."]


def comments(pane):
    return [comment.text for comment in docx.Document(io.BytesIO(pane.word.save())).comments]


@HOSTS
def test_undo_goes_back_through_accepting_and_ignoring_and_names_each(host, request, page):
    pane = open_in(host, request, TEXTS)
    before = pane.sentences()
    pane.insert_sure().press("Ignore", pane.cards.last)
    pane.keys("Control+z").shows("Undone: ignoring “very”.")
    assert pane.corrected() == ["Pay in money or by email.", "We utilise money very often."]

    pane.press("Inserted changes" if host == "word" else "Accepted changes")
    pane.press("Take back", pane.cards.first).shows("“cash” → “money” taken back.")
    assert pane.corrected() == ["Pay in cash or by email.", "We utilise money very often."]
    expect(pane.press("Back").check().cards).to_have_count(2)

    assert pane.undo().corrected()[0] == "Pay in money or by email."
    pane.undo().shows("Undone: 3 corrections.")
    assert sorted(pane.sentences()) == sorted(before)
    assert pane.corrected() == TEXTS
    assert (pane.word.revisions() if pane.word else page.locator(".sheet del").all()) == []


def test_undo_finds_its_place_after_typing_and_says_where_it_cannot(open_pane):
    pane = open_pane(["We would like you to pay in cash.", "More cash."]).check().insert_sure()
    pane.word.type(0, 0, "Listen: ")
    pane.word.erase(1, 0, 5)
    pane.undo().shows("1 change could not be taken back here.")
    assert pane.word.texts() == ["Listen: We would like you to pay in cash.", "money."]


def test_a_rule_gets_one_comment_which_undo_removes_unless_it_was_answered(open_pane, page):
    pane = open_pane(["Some cash by e-mail.", "More cash.", "Last cash, very late."]).check()
    page.get_by_label("Add the reasons as comments").check()
    pane.insert_sure().press("Add comment")
    assert sorted(comments(pane)) == [
        "Is it needed?",
        "No hyphen in email.",
        "We say money. (3 places like this)",
    ]
    pane.word.reply("No hyphen in email.", "Why not?")
    pane.undo().undo()
    assert comments(pane) == ["No hyphen in email."]
    assert pane.word.revisions() == []


@HOSTS
def test_sure_corrections_that_bring_out_others_settle_in_one_press(host, request):
    guide = "(colour scheme):(palette):()\n(a palette of paints):(paints):()\n"
    pane = open_in(host, request, ["Take a colour scheme of paints."], {"acme.txt": guide})
    pane.insert_sure().shows("All done")
    assert pane.corrected() == ["Take paints."]
    assert pane.undo().corrected() == ["Take a colour scheme of paints."]
