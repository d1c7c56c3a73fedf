"""Keyboard, screen reader, themes, languages and a narrow pane."""

import pytest
from playwright.sync_api import expect

from tests.addin.pane import serious_axe_findings

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

TEXTS = ["Pay in cash or by e-mail.", "We utilise cash very often."]


def overflows(page):
    return page.evaluate(
        """() => [...document.querySelectorAll("html, nav, [role=tabpanel], .review-body")]
            .some((element) => element.scrollWidth > element.clientWidth)"""
    )


@pytest.mark.parametrize(
    ("theme", "language", "forced_colors"),
    [("light", "en-US", "none"), ("dark", "de-CH", "none"), (None, "de-DE", "active")],
)
def test_every_view_fits_and_passes_axe(open_pane, page, theme, language, forced_colors):
    page.emulate_media(forced_colors=forced_colors)
    pane = open_pane(TEXTS, theme=theme, language=language)

    def inspect():
        assert serious_axe_findings(page) == []
        assert not overflows(page)
        assert "ß" not in page.locator("body").inner_text()

    expect(page.locator("html")).to_have_attribute("lang", language[:2])
    expect(page.locator("html")).to_have_attribute("data-theme", theme or "light")
    page.locator(".guide-button").click()
    inspect()
    pane.check().cards.first.locator("[aria-haspopup]").click()
    inspect()
    page.keyboard.press("Escape")
    pane.insert_sure()
    page.get_by_role("tab").first.focus()
    for _ in page.get_by_role("tab", include_hidden=True).all():
        page.keyboard.press("ArrowRight")
        pane.settle()
        inspect()


def test_the_review_works_by_keyboard_and_keeps_the_focus(open_pane, page):
    pane = open_pane(TEXTS)
    focused = page.locator(":focus")

    def keys(*names):
        for name in names:
            page.keyboard.press(name)
            pane.settle()

    keys("Tab", "Tab", "Tab", "Tab", "Enter")
    expect(page.locator("main > [role=status]")).to_have_text("3 sure corrections, 2 to decide.")
    keys(*["Tab"] * 6, "ArrowDown", "ArrowDown", "Enter")
    assert pane.word.selected_text() == "cash"
    keys("Tab", "Enter")
    assert pane.word.texts()[0] == "Pay in money or by e-mail."
    expect(focused).to_contain_text("We utilise")
    keys(*["Tab"] * 4, "Enter", "Escape")
    expect(focused).to_have_accessible_name("More actions")
    keys("Enter", "End", "Enter")
    pane.shows("Rule for “cash” switched off.")
    expect(page.locator(".windowed-list :focus")).to_have_count(1)
    pane.button("Insert 1 sure correction").focus()
    keys("Enter")
    expect(focused).to_have_text("Check")


@pytest.mark.unbundled
def test_further_views_get_a_tab_or_a_menu_item_and_can_act_on_cards(open_pane, page):
    registry = """
        import { el } from "../ui/dom.js";
        import { reviewView } from "./review/index.js";
        const view = (id) => ({
          ...reviewView,
          id,
          title: () => `Ansicht ${id}`,
          create() {
            const element = el("p");
            return { element, onShow: (word = "") => element.append(`${id} shows ${word}`) };
          },
          cardActions: ({ original }, pane) =>
            [{ label: `Send to ${id}`, run: () => pane.open(id, original) }],
        });
        export const VIEWS = [reviewView, ..."abcde".split("").map(view)];
    """
    page.route(
        "**/views/registry.js",
        lambda route: route.fulfill(body=registry, content_type="text/javascript"),
    )
    pane = open_pane(["Pay in cash."]).check()
    assert not overflows(page)
    pane.card_menu("Pay", "Send to d").shows("d shows cash")
    pane.open_view("Ansicht e").shows("e shows")
    expect(page.get_by_role("tab", selected=True)).to_have_text("Ansicht e")
    assert not overflows(page)
    assert serious_axe_findings(page) == []
