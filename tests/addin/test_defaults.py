"""What a document gets when nobody has chosen anything, and what an empty result says."""

import re

import docx
import pytest
from playwright.sync_api import expect

from hausstil.language.model.catalogue import catalogue
from tests.addin.pane import axe_findings, open_in

WRONG = "Der Geschäftsbricht enthält viele Fehlr, und die Straße ist zu."
STORE = "(value) => Word.run(async (c) => { c.document.settings.add('hausstil.review', value); })"


def marked(language, *texts):
    document = docx.Document()
    for text in texts:
        properties = document.add_paragraph().add_run(text).element.get_or_add_rPr()
        tag = docx.oxml.ns.qn
        properties.append(properties.makeelement(tag("w:lang"), {tag("w:val"): language}))
    return document


@pytest.mark.parametrize("host", ["word", "browser"])
def test_a_first_document_shows_its_errors_with_no_choice_and_no_id(host, request, page):
    pane = open_in(host, request, marked("de-CH", WRONG), guides={})
    assert pane.checks[-1]["rules"] == ["de-CH", "spelling", "consistency", "grammar"]
    expect(pane.cards).to_have_count(3)
    expect(page.locator(".group .hint")).to_have_text(["ß and ss", "Spelling"])
    assert not re.search(r"\w:[a-z]", page.locator(".review").inner_text())
    pane.insert_sure().press("Insert: Fehler" if host == "word" else "Accept: Fehler")
    assert pane.corrected() == ["Der Geschäftsbricht enthält viele Fehler, und die Strasse ist zu."]


def test_stored_guides_stay_and_the_empty_result_offers_what_they_leave_out(open_pane, page):
    pane = open_pane(marked("de-CH", "Der Geschäftsbricht enthält viele Fehlr."), guides={})
    page.evaluate(STORE, '{"format":1,"document":"d","guides":["de-CH"]}')
    pane.reload().shows("Not everything was checked")
    expect(page.locator(".result li")).to_have_text(
        [
            re.compile("Basic rules, .*German"),
            "Spelling: switched off",
            "Consistency: switched off",
            "Grammar: switched off",
        ]
    )
    assert axe_findings(page) == []
    expect(pane.press("Switch these on").cards).to_have_count(2)
    expect(pane.reload().cards).to_have_count(2)


def test_a_clean_text_is_told_what_was_checked_and_what_was_left_alone(
    open_pane, page, monkeypatch
):
    monkeypatch.delitem(catalogue(), "fr")  # It stands for a language that has no model.
    text = "Le rapport est prêt. Lancez `git commit --amend` pour finir."
    open_pane(marked("fr-CH", text), guides={}).shows("Nothing to correct")
    expect(page.locator(".result li")).to_have_text(
        [
            re.compile("Basic rules, .*French"),
            "Spelling",
            "Consistency",
            "Grammar: not available for this language",
            re.compile(r"\d words of code: no suggestions"),
        ]
    )


def test_typed_text_gets_the_guides_of_the_language_that_it_turns_out_to_have(open_desk):
    desk = open_desk(guides={})
    desk.shows("Suggestions appear here")
    desk.area.fill("Nous avons lu le raport avec les annexes, et il est très bien écrit.")
    expect(desk.card("raport")).to_be_visible()
    assert desk.checks[-1]["rules"] == ["fr-CH", "spelling", "consistency", "grammar"]
