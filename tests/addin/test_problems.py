"""Whatever goes wrong gets a plain message, and nothing is lost."""

import pytest
from playwright.sync_api import expect

from tests.addin.conftest import ACME
from tests.addin.pane import serious_axe_findings

pytestmark = pytest.mark.usefixtures("one_shipped_guide")


def stop_server(pane):
    pane.page.route("**/api/**", lambda route: route.abort("connectionrefused"))


def start_server(pane):
    pane.page.unroute("**/api/**")


@pytest.mark.parametrize(
    ("given", "left"),
    [("?token={}&_host_Info=Word$Win32|16", "?_host_Info=Word$Win32|16"), ("#token={}", "")],
)
def test_the_token_leaves_the_address_and_outlives_a_reload(open_pane, given, left):
    pane = open_pane(["Pay in cash."], address="/taskpane.html")
    pane.shows("no valid access token")
    pane.page.goto("about:blank")
    pane.load("/taskpane.html" + given.format(pane.server.token))
    assert pane.page.url == f"{pane.server.https}/taskpane.html{left}"
    assert len(pane.reload().check().sentences()) == 1


def test_a_wrong_token_is_explained(open_pane):
    pane = open_pane(["Text"], address="/taskpane.html?token=wrong")
    pane.shows("no valid access token")
    assert serious_axe_findings(pane.page) == []


def test_too_old_a_word_is_explained(open_pane):
    pane = open_pane(["Text"], api="1.3")
    pane.shows("This Word is too old")
    assert serious_axe_findings(pane.page) == []


def test_a_stopped_server_is_explained_and_the_list_stays(open_pane):
    pane = open_pane(["Pay in cash."]).check()
    stop_server(pane)
    expect(pane.check().page.get_by_role("alert")).to_contain_text("Hausstil is not running")
    assert len(pane.press("Ignore").sentences()) == 1
    pane.check()
    start_server(pane)
    expect(pane.press("Try again").page.get_by_role("alert")).to_have_count(0)


def test_what_was_inserted_while_the_server_was_away_is_remembered_later(open_pane):
    pane = open_pane(["Pay in cash very soon."]).check()
    stop_server(pane)
    pane.insert_sure().shows("suggestions may be missing")
    assert pane.word.texts() == ["Pay in money very soon."]
    assert pane.sentences() == []
    start_server(pane)
    pane.word.reject_all()
    assert pane.press("Finish the check").sentences() == ["Pay in cash <very> soon."]


def test_a_read_only_document_is_explained_and_can_be_corrected_once_it_is_editable(open_pane):
    pane = open_pane(["Pay in cash."], quirks=["read_only"]).check().insert_sure()
    expect(pane.page.get_by_role("alert")).to_contain_text("This document cannot be edited")
    assert serious_axe_findings(pane.page) == []
    pane.word.set_quirk("read_only", False)
    assert pane.insert_sure().word.texts() == ["Pay in money."]
    expect(pane.page.get_by_role("alert")).to_have_count(0)


def test_the_pane_says_what_this_word_does_not_let_it_check(open_pane):
    pane = open_pane(["Pay in cash."], quirks=["every_export_fails"]).check()
    pane.shows("Word did not hand over the text")
    expect(pane.page.locator(".result")).to_have_count(0)


def test_cancel_frees_the_pane_while_word_does_not_answer(open_pane):
    pane = open_pane(["Pay in cash."])
    pane.word.stall("getOoxml")
    pane.button("Check").click()
    pane.word.wait_until_stalled()
    assert len(pane.press("Cancel").check().sentences()) == 1


def test_an_insertion_that_word_does_not_answer_is_explained(open_pane, page):
    page.clock.install()
    pane = open_pane(["Pay in cash."]).check()
    pane.word.stall("insertText")
    pane.button("Insert 1 sure correction").click()
    pane.word.wait_until_stalled()
    page.clock.fast_forward("01:00")
    pane.settle().shows("Track Changes stays on")
    pane.shows("did not show whether it made this change")


def test_a_broken_guide_shows_its_error_and_its_last_good_version_works(open_pane, tmp_path):
    pane = open_pane(["Pay in cash."]).check()
    (tmp_path / "acme.toml").write_text(ACME + "[[rule]]\nfnid = 'x'\n")
    pane.check().shows("last good version")
    assert len(pane.sentences()) == 1
    pane.page.get_by_role("button", name="Guides:").click()
    expect(pane.page.locator(".review-body")).to_contain_text("fnid")


def test_a_guide_that_has_gone_is_named(open_pane, tmp_path, data_folder):
    pane = open_pane(["Pay in cash."])
    (data_folder / "guides").mkdir(exist_ok=True)
    (data_folder / "guides/mine.txt").write_text("(pay):(settle):()")
    pane.page.get_by_role("button", name="Guides:").click()
    pane.page.get_by_role("checkbox", name="mine 1 rule").check()
    assert len(pane.check().press("Ignore", pane.card("settle")).sentences()) == 1
    (data_folder / "guides/mine.txt").unlink()
    assert len(pane.check().sentences()) == 1
    pane.reload().shows("not on this computer: mine")
