import re

import pytest
from playwright.sync_api import expect

from tests.addin.pane import serious_axe_findings

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

TEXTS = [
    f"The {who} takes cash on {day}."
    for who, day in zip(
        ["baker", "butcher", "grocer", "florist", "tailor", "barber"],
        ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"],
        strict=True,
    )
]


def stored(pane):
    return pane.server.call("GET", "decisions").json["total"]


def test_rejected_revisions_are_not_offered_again_and_their_rule_is_pointed_out(open_pane):
    pane = open_pane([*TEXTS, "Send an e-mail."]).check().insert_sure()
    for _ in range(2 * 5):
        pane.word.reject(0)
    pane.word.accept_all()
    assert pane.check().sentences() == []

    pane.press("Show these decisions").shows("1 rule is mostly rejected")
    money, email = pane.page.locator("section").first.get_by_role("listitem").all()
    expect(money).to_contain_text("Mostly rejected")
    expect(money).to_contain_text("1 accepted · 5 rejected")
    expect(email).to_contain_text("1 accepted")
    expect(email).to_contain_text(re.compile(r"^House style.*No hyphen in email\."))
    expect(pane.page.locator(".memory")).not_to_contain_text("acme:")
    assert serious_axe_findings(pane.page) == []

    pane.press("Forget", pane.page.get_by_role("listitem").filter(has_text="grocer"))
    assert pane.open_view("Review").sentences() == [
        "The grocer takes [-cash-]{+money+} on Wednesday."
    ]


def test_a_rule_can_be_switched_off_and_on(open_pane):
    pane = open_pane(TEXTS[:3]).check()
    pane.press("Ignore", pane.cards.first).open_view("Memory").press("Switch off")
    assert pane.open_view("Review").sentences() == []
    pane.open_view("Memory").press("Switch on")
    assert len(pane.open_view("Review").sentences()) == 2


def test_suggestions_found_behind_another_view_are_there_as_soon_as_the_review_is(open_pane):
    pane = open_pane(TEXTS[:3]).check()
    pane.press("Ignore", pane.cards.first).open_view("Memory").press("Forget")
    expect(pane.page.locator(".review")).to_have_attribute("aria-busy", "false")
    drawn = pane.page.get_by_role("tab", name="Review").evaluate(
        "(tab) => { tab.click(); return document.querySelectorAll('.review .card').length; }"
    )
    assert drawn == 3


def test_all_that_is_stored_can_be_seen_and_deleted(open_pane):
    pane = open_pane([f"Item {n} costs cash." for n in range(30)] + ["It is very good."])
    pane.open_view("Memory").shows("Nothing stored yet")
    pane.open_view("Review").check()
    pane.choose(pane.button("More actions for “cash” and the like"), "Ignore these 30")
    pane.choose(pane.button("More actions for “very” and the like"), "Switch this rule off")

    pane.open_view("Memory").press("Show more (6 left)")
    expect(pane.button("Forget")).to_have_count(31)
    pane.page.get_by_label("Show", exact=True).select_option("Rules switched off")
    expect(pane.button("Forget")).to_have_count(1)

    pane.press("Delete everything")
    assert serious_axe_findings(pane.page) == []
    pane.press("Cancel")
    assert stored(pane) == 31
    pane.press("Delete for this document").press("Delete")
    expect(pane.page.get_by_text("30 ignored")).to_have_count(0)
    assert stored(pane) == 1
    pane.press("Delete everything").press("Delete").shows("Nothing stored yet")
    assert stored(pane) == 0
    pane.open_view("Review").shows("Insert 30 sure corrections")


def test_a_damaged_memory_can_be_replaced(open_pane, data_folder):
    (data_folder / "memory.sqlite").write_bytes(b"not a database" * 100)
    pane = open_pane(TEXTS[:1]).check()
    assert pane.insert_sure().word.texts() == ["The baker takes money on Monday."]
    expect(pane.open_view("Memory").page.get_by_role("alert")).to_be_visible()
    pane.press("Delete everything").press("Delete").shows("Nothing stored yet")
