"""The review in reading order, by keyboard, in every language."""

import pytest
from playwright.sync_api import expect

from tests.addin.conftest import ACME
from tests.addin.pane import axe_findings, open_in

HOSTS = pytest.mark.parametrize("host", ["word", "browser"])
TEXTS = ["Pay in cash or by e-mail.", "We utilise cash very often.", "They utilise e-mail."]


def tab_to(page, name):
    for _ in range(40):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.textContent") == name:
            return
    pytest.fail(f"Tab never reaches {name}")


@HOSTS
def test_a_whole_review_takes_one_key_a_decision(host, request, page):
    pane = open_in(host, request, TEXTS)

    def shown():
        if host == "word":
            return pane.word.selected_text()
        return "".join(page.locator(".sheet .highlighted").all_text_contents())

    tab_to(page, "In order")
    pane.keys("Enter").shows("0 of 7 decided")
    assert shown() == "cash"
    pane.keys("a", "i", "2").shows("3 of 7 decided")
    assert pane.sentences() == ["We apply [-cash-]{+money+} very often."]
    pane.keys("ArrowRight")
    assert shown() == "very"
    pane.keys("z").shows("Undone: “utilise” → “apply”.")
    assert shown() == "utilise"
    pane.keys("Enter", "Enter", "e", "t", "o", "o", "Enter", "i", "s").shows("All done")
    assert pane.corrected() == [
        "Pay in money or by e-mail.",
        "We use money too often.",
        "They utilise email.",
    ]


def test_the_filter_narrows_both_modes_and_the_sure_corrections(open_pane, page):
    dates = '[[rule]]\nid = "date"\nkind = "date"\nformat = "%Y-%m-%d"\nlanguage = "en"\n'
    pane = open_pane(["Pay in cash by 14 May 2026, or later."], {"acme.toml": ACME + dates}).check()
    kinds = page.get_by_label("Kind of suggestion")
    expect(kinds.locator("option")).to_have_text(["All (2)", "Figures (1)", "Style (1)"])
    kinds.select_option("figures")
    expect(pane.cards).to_have_count(1)
    expect(pane.press("In order").cards).to_contain_text("2026")
    pane.press("Insert 1 sure correction")
    assert pane.word.texts() == ["Pay in cash by 2026-05-14, or later."]
    expect(pane.cards).to_contain_text("money")
    expect(pane.reload().check().button("In order")).to_have_attribute("aria-pressed", "true")


def test_keys_act_on_the_focused_card_of_the_list_and_not_in_other_views(open_pane, page):
    pane = open_pane(TEXTS[:1]).check()
    pane.card("email").locator(".sentence").focus()
    pane.keys("a").press("In order").open_view("Memory").keys("a", "z", "Control+z")
    assert pane.word.texts() == ["Pay in cash or by email."]


@pytest.mark.parametrize(
    ("language", "in_order"),
    [("de-CH", "Der Reihe nach"), ("fr-CH", "Dans l’ordre"), ("it-CH", "In ordine")],
)
def test_every_part_fits_a_narrow_pane_and_passes_axe(open_pane, page, language, in_order):
    guides = {"acme.toml": 'extends = ["consistency"]\n' + ACME}
    texts = ["Our web-site, our website and the website.", *TEXTS]
    pane = open_pane(texts, guides, language=language).check()

    def examine():
        assert axe_findings(page) == []
        widths = "(all) => all.filter((each) => each.scrollWidth > each.clientWidth).length"
        assert page.locator("html, .review, .review > div").evaluate_all(widths) == 0

    page.locator(".review summary").click()
    examine()
    pane.press(in_order).keys("e")
    examine()
    pane.insert_sure().page.locator(".review-report [aria-pressed]").click()
    examine()
