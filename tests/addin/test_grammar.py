"""The grammar model in the pane: after the rules, with progress, and fetched by a button."""

import threading

from playwright.sync_api import expect

from hausstil.language.model.catalogue import entry_for
from tests.addin.pane import serious_axe_findings

HOUSE = """
language = "de-CH"
extends = ["grammar"]

[[rule]]
find = "Fahrrad"
replace = "Velo"
"""
GUIDES = {"haus.toml": HOUSE}
TEXT = [
    "Wir kommen am Morgen mit dem Fahrrad.",
    "Die Kundin die gestern angerufen hat wartet noch auf eine Antwort.",
]
PAIR = "Die Kundin{+,+} die gestern angerufen hat{+,+} wartet noch auf eine Antwort."


def hold_the_model(page):
    """Returns the requests that wait, which are all but the quick ones."""
    held = []
    page.route(
        "**/api/v1/check",
        lambda route: (
            route.continue_() if route.request.post_data_json.get("quick") else held.append(route)
        ),
    )
    return held


def test_the_rules_show_first_and_can_be_used_while_the_model_reads(open_pane, page, german_model):
    pane = open_pane(TEXT, GUIDES)
    held = hold_the_model(page)
    pane.button("Check").click()
    expect(page.get_by_role("progressbar", name="Checking grammar")).to_be_visible()
    expect(pane.cards).to_have_count(1)
    assert serious_axe_findings(page) == []
    pane.button("Ignore").click()
    expect(pane.cards).to_have_count(0)
    expect(page.get_by_text("All done")).to_have_count(0)

    held[0].continue_()
    page.unroute("**/api/v1/check")
    assert pane.settle().sentences() == [PAIR]


def test_a_pair_of_commas_is_written_as_two_small_revisions(open_pane, german_model):
    pane = open_pane(TEXT[1:], GUIDES).check()
    pane.press("Insert", pane.card("Kundin")).shows("1 tracked change inserted.")
    assert pane.word.texts() == [
        "Die Kundin, die gestern angerufen hat, wartet noch auf eine Antwort."
    ]


def test_the_model_can_be_cancelled_and_goes_on_when_asked(open_pane, page, german_model):
    pane = open_pane(TEXT[1:], GUIDES)
    hold_the_model(page)
    pane.button("Check").click()
    expect(page.get_by_role("progressbar", name="Checking grammar")).to_be_visible()
    pane.press("Cancel").shows("Grammar was not checked to the end.")
    expect(page.locator(".result")).to_have_count(0)
    page.unroute("**/api/v1/check")
    assert pane.press("Finish the check").sentences() == [PAIR]


def test_a_long_document_is_read_in_parts(open_pane, german_model):
    pane = open_pane([TEXT[0] + " Das Wetter ist heute sehr schön." * 30] * 40, GUIDES).check()
    parts = [len(check["only"]) for check in pane.checks if not check.get("quick")]
    assert len(parts) > 1
    assert sum(parts) == 40


def test_a_missing_model_is_fetched_with_a_button(open_pane, page, publisher):
    pane = open_pane(["Das Wetter ist heute sehr schön."], GUIDES).check()
    pane.shows("The model for German is not ready.")
    pane.shows("Grammar: the model is missing")
    assert publisher.requests == []
    assert serious_axe_findings(page) == []
    fetch = page.get_by_role("button", name="Get the model")

    publisher.fault = "refused"
    fetch.click()
    pane.shows("was refused (HTTP 403)")

    publisher.fault, publisher.held = "", threading.Event()
    fetch.click()
    with page.expect_response("**/models/cancel"):
        pane.button("Cancel").click()
    publisher.held.set()
    pane.shows("The model for German is not ready.")
    assert entry_for("de").state() == "missing"

    fetch.click()
    pane.shows("find nothing in 1 paragraph")
    expect(page.locator(".result li:has(.icon-check)").last).to_have_text("Grammar")
    expect(page.get_by_text("Grammar was not checked")).to_have_count(0)
