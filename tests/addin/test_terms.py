"""One decision a term, and the user's own wording."""

import pytest
from playwright.sync_api import expect

from tests.addin.pane import axe_findings, open_in

HOSTS = pytest.mark.parametrize("host", ["word", "browser"])
CHECKS = {"checks.toml": 'language = "en-GB"\nextends = ["spelling", "consistency"]\n'}
MIXED = ["Email is how we work.", "We read all the emails.", "Your email came.", "No e-mail today."]


def write_own(pane, card, wording):
    pane.button("Your own wording", card).click()
    pane.page.keyboard.type(wording)
    return pane.keys("Enter")


def variant(pane, text):
    return pane.page.locator(".review .variants button", has_text=text)


@HOSTS
def test_the_minority_form_can_be_picked_and_undone(host, request, page):
    pane = open_in(host, request, MIXED, CHECKS)
    expect(page.locator(".variants .count")).to_have_text([" 3×", " 1×"])
    assert axe_findings(page) == []
    variant(pane, "e-mail").click()
    pane.settle().shows("All done")
    assert pane.corrected() == [
        "E-mail is how we work.",
        "We read all the e-mails.",
        "Your e-mail came.",
        "No e-mail today.",
    ]
    expect(pane.undo().cards).to_have_count(1)
    assert pane.corrected() == MIXED


@HOSTS
def test_a_typed_form_goes_everywhere_and_is_kept_as_a_rule(host, request, page, data_folder):
    pane = open_in(host, request, MIXED, CHECKS)
    pane.cards.get_by_role("checkbox").check()
    write_own(pane, pane.cards, "eMail")
    assert pane.corrected() == [
        "eMail is how we work.",
        "We read all the eMails.",
        "Your eMail came.",
        "No eMail today.",
    ]
    [personal] = data_folder.rglob("personal.toml")
    assert "e-mail" in personal.read_text("utf-8")
    assert pane.undo().corrected() == MIXED
    assert "e-mail" not in personal.read_text("utf-8")


def test_a_misspelling_has_one_card_for_all_its_places_unless_they_are_taken_apart(open_pane):
    texts = ["Der Text hat viele Fehlr.", "Wir sehen die Fehlr.", "Das ist ein Fehler."]
    pane = open_pane(texts, {"ch.toml": 'language = "de-CH"\nextends = ["spelling"]\n'}).check()
    expect(pane.cards).to_have_count(1)
    expect(pane.button("Leave: Fehlr 2×")).to_be_visible()
    pane.press("Insert: Fehler 1×")
    assert pane.word.texts()[:2] == ["Der Text hat viele Fehler.", "Wir sehen die Fehler."]
    pane.undo().card_menu("Text", "Decide each place by itself")
    expect(pane.cards).to_have_count(2)


def test_the_rarer_style_of_dates_can_be_picked(open_pane):
    texts = ["Es gilt vom 3. März 2025 an.", "Es ruht am 9. Juli 2025.", "Es endet am 14.05.2026."]
    pane = open_pane(texts, {"same.toml": 'extends = ["consistency"]\n'}).check()
    expect(pane.cards.get_by_role("checkbox")).to_have_count(0)
    variant(pane, "14.05.2026").click()
    pane.settle().shows("All done")
    assert pane.word.texts() == ["Es gilt vom 03.03.2025 an.", "Es ruht am 09.07.2025.", texts[2]]


@HOSTS
def test_any_card_takes_the_users_own_wording(host, request, page):
    pane = open_in(host, request, ["😀 Pay in cash very soon."])
    write_own(pane, pane.card("money"), "cash")
    assert page.evaluate("document.activeElement.validationMessage").startswith("This is what")
    pane.keys("Escape")
    write_own(pane, pane.card("money"), "<b>notes</b> & coins")
    write_own(pane, pane.cards, "rather")
    assert pane.corrected() == ["😀 Pay in <b>notes</b> & coins rather soon."]
