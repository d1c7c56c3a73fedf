"""Writing, changing and switching off rules, and exceptions from a card."""

import docx
import pytest
from playwright.sync_api import expect

from tests.addin.conftest import ACME
from tests.addin.pane import serious_axe_findings
from tests.addin.test_access import overflows

MARKUP = "<img src=x onerror=alert(1)>"


def enter(pane, **values):
    """Fills the form's fields, named by their labels with _ for a space."""
    for label, value in values.items():
        pane.page.get_by_role("textbox", name=label.replace("_", " "), exact=True).fill(value)
    return pane.settle()


def unfold(pane, title):
    pane.page.locator("summary", has_text=title).click()


def row(pane, text):
    """Returns the rows that show this text, or if it has a colon those whose id begins so."""
    if ":" in text:
        return pane.page.locator(f'.rule-list .rule-row[data-rule^="{text}"]')
    return pane.page.locator("#view-rules .rule-list .rule-row", has_text=text)


def open_rule(pane, text):
    row(pane, text).click()
    return pane.settle()


def review(pane):
    """A list that changed out of sight is drawn in the frame after it is shown."""
    pane.open_view("Review").page.evaluate(
        "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
    )
    return pane


def marks(desk):
    return desk.page.locator(".marked")


def hits(pane):
    return pane.settle().page.locator(".rule-hits .rule-row")


def test_a_selection_becomes_a_rule_whose_hits_are_seen_before_it_is_saved(open_pane, data_folder):
    document = docx.Document()
    document.styles.add_style(MARKUP, 1)
    for text in ("Send the bill.", "A bill of lading.", "The duck bill.", "Pay each bill in cash."):
        document.add_paragraph(text, MARKUP)
    document.add_paragraph("Another bill.")
    pane = open_pane(document).check()
    pane.word.select(0, 9, 13)
    pane.open_view("Rules").press("New rule")
    expect(pane.page.get_by_label("Find", exact=True)).to_have_value("bill")
    expect(hits(pane)).to_have_count(5)

    for title in ("Context", "Styles", "Exceptions"):
        unfold(pane, title)
    pane.page.get_by_label(MARKUP).check()
    enter(pane, Replace_with="<b>invoice</b>", Reason=MARKUP)
    enter(pane, Never_after="duck", Leave_alone_in="bill of lading")
    expect(hits(pane).locator("ins")).to_have_text(["<b>invoice</b>"] * 2)
    pane.word.select(0, 0, 4)
    hits(pane).last.click()
    assert serious_axe_findings(pane.page) == []
    assert pane.word.selected_text() == "bill"
    assert not (data_folder / "guides").exists()

    pane.press("Save").shows("The rule was saved.")
    expect(row(pane, "personal:bill")).to_contain_text(f"Styles: {MARKUP}")
    expect(pane.page.locator("main img, main b")).to_have_count(0)
    review(pane).insert_sure()
    assert pane.word.texts()[3:] == ["Pay each <b>invoice</b> in money.", "Another bill."]


def test_a_rule_for_all_forms_that_asks_is_written_in_the_browser(open_desk):
    desk = open_desk().type("She purchased the house that they are purchasing.")
    desk.area.evaluate("area => area.setSelectionRange(4, 12)")
    desk.open_view("Rules").press("New rule")
    expect(desk.page.get_by_label("Find", exact=True)).to_have_value("purchase")
    desk.press("Save").shows("Enter a replacement")
    expect(desk.page.get_by_label("Replace with")).to_be_focused()
    desk.page.get_by_label("All forms of the word").check()
    desk.page.get_by_label("Ask each time").check()
    expect(hits(enter(desk, Replace_with="buy")).locator("ins")).to_have_text(["bought", "buying"])
    expect(row(desk.press("Save"), "personal:purchase")).to_contain_text("Asks")
    expect(marks(desk)).to_have_text(["purchased", "purchasing"])


def test_a_rule_is_searched_changed_switched_off_and_deleted(open_pane, tmp_path):
    pane = open_pane(["Pay in cash or by e-mail."], {"acme.toml": f"# Ours.{ACME}"}).check()
    enter(pane.open_view("Rules"), Search="MONEY")
    expect(row(pane, "acme:")).to_have_count(1)
    enter(open_rule(pane, "cash"), Replace_with="coins").press("Save")
    changed = f"# Ours.{ACME}".replace('replace = "money"', 'replace = "coins"')
    assert (tmp_path / "acme.toml").read_text() == changed
    assert "{+coins+}" in review(pane).sentences()[0]

    pane.card_menu("email", "Show the rule")
    pane.page.get_by_label("Use this rule").uncheck()
    expect(row(enter(pane.settle().press("Back to the list"), Search=""), "email")).to_contain_text(
        "Off"
    )
    assert len(review(pane).sentences()) == 1

    open_rule(pane.open_view("Rules"), "email").page.get_by_label("Use this rule").check()
    open_rule(pane.settle().press("Cancel"), "cash").press("Delete this rule").press("Delete")
    pane.shows("The rule was deleted.")
    assert review(pane).sentences() == ["Pay in cash or by [-e-mail-]{+email+}."]


def test_a_colleague_s_newer_rule_is_not_overwritten(open_pane, tmp_path):
    pane = open_rule(open_pane(["Pay in cash."]).open_view("Rules"), "cash")
    enter(pane, Replace_with="coins")
    theirs = ACME.replace('replace = "money"', 'replace = "funds"')
    (tmp_path / "acme.toml").write_text(theirs)
    pane.press("Save").shows("Someone has changed this rule")
    assert (tmp_path / "acme.toml").read_text() == theirs
    expect(pane.page.get_by_label("Replace with")).to_have_value("coins")
    expect(pane.press("Open their version").page.get_by_label("Replace with")).to_have_value(
        "funds"
    )


def test_a_compact_guide_is_offered_only_what_it_can_hold(open_pane, tmp_path):
    pane = open_pane(["It is very good."], {"acme.txt": "(cash):(money):()\n"})
    enter(pane.open_view("Rules").press("New rule"), Find="very", Reason="Needless.")
    pane.page.get_by_label("Save in").select_option("acme")
    expect(pane.page.get_by_label("Reason", exact=True)).to_be_hidden()
    pane.page.get_by_label("What to do").select_option("Delete it")
    pane.press("Save")
    assert (tmp_path / "acme.txt").read_text() == "(cash):(money):()\n(very):():()\n"


def test_an_unsaved_rule_is_not_lost_without_a_question(open_pane):
    pane = open_pane(["Pay in cash."]).check()
    enter(pane.open_view("Rules").press("New rule"), Find="draft")
    review(pane).card_menu("cash", "Show the rule")
    pane.press("Cancel", pane.page.get_by_role("dialog"))
    expect(pane.page.get_by_label("Find", exact=True)).to_have_value("draft")


def test_a_false_alarm_becomes_an_exception_in_one_click(open_pane):
    cases = {
        "We shop at (H&M).": "H&M",
        "Ask Ernst & Young, please.": "Ernst & Young",
        "The cash flow is good.": "cash flow",
        "Some petty cash, too.": "petty cash",
        "Such cash-rich firms.": "cash-rich",
        "Herr Strauß kommt.": "Strauß",
        "Our very own.": "very own",
        "Join an EU Commission.": "EU Commission",
    }
    rules = "(&):(and):()\n(cash):(money):()\n(ß):(ss):()\n(very):():()\n"
    gap = "[[rule]]\nkind = 'regex'\nfind = '(?<=EU) '\nreplace = '-'"
    guides = {"acme.txt": rules, "gaps.toml": gap}
    pane = open_pane([*cases, "Salt & pepper for cash."], guides).check()
    pane.page.set_viewport_size({"width": 320, "height": 2000})
    for text, phrase in cases.items():
        pane.card_menu(text[:4], f"Always allow “{phrase}”")
    assert pane.sentences() == pane.check().sentences()
    assert [sentence[:4] for sentence in pane.sentences()] == ["Salt", "Salt"]
    assert len(pane.card_menu("money", "Always allow “for cash”").sentences()) == 1
    assert len(pane.press("Undo").sentences()) == 2


def test_an_exception_to_a_shipped_rule_is_personal_and_can_be_removed(open_desk, data_folder):
    desk = open_desk({})
    desk.page.locator(".guide-button").click()
    desk.settle().page.get_by_role("checkbox", name="German (Switzerland)").check()
    desk.type("Wir haben Herrn Strauß an der Straße gesehen.").check()
    desk.card_menu("Strauss", "Always allow “Strauß”")
    expect(marks(desk)).to_have_text(["Straße"])
    assert '["Strauß"]' in (data_folder / "guides/personal.toml").read_text(encoding="utf-8")

    desk.card_menu("Strasse", "Show the rule").shows("This rule cannot be changed here")
    enter(desk, New_exception="Straße").press("Add").press("Remove “Strauß”")
    assert serious_axe_findings(desk.page) == []
    expect(marks(desk)).to_have_text(["Strauß"])


def test_a_rule_is_written_by_keyboard_and_the_focus_follows(open_pane, page):
    pane = open_pane(["Send the bill."]).open_view("Rules")

    def keys(*names):
        for name in names:
            page.keyboard.press(name)
            pane.settle()

    pane.button("New rule").focus()
    keys("Enter", *"bill", "Tab", "Tab", *"fee")
    expect(page.locator(".rule-count[role=status]")).to_have_text("1 hit")
    pane.button("Cancel").focus()
    keys("Tab", "Enter")
    expect(page.locator("main > [role=status]")).to_have_text("The rule was saved.")
    expect(pane.button("New rule")).to_be_focused()
    row(pane, "bill").focus()
    keys("Enter")
    expect(page.get_by_role("heading", name="Edit rule")).to_be_focused()
    keys("Shift+Tab", "Enter")
    expect(row(pane, "bill")).to_be_focused()


@pytest.mark.parametrize(
    ("theme", "language", "forced_colors"), [("dark", "de-CH", "none"), (None, "en-GB", "active")]
)
def test_the_form_fits_and_passes_axe(open_pane, page, theme, language, forced_colors):
    page.emulate_media(forced_colors=forced_colors)
    pane = open_pane(["Pay in cash."], theme=theme, language=language)
    open_rule(pane.open_view("Regeln" if theme else "Rules"), "cash")
    for summary in page.locator(".rule-form summary").all():
        summary.click()
    assert serious_axe_findings(page) == []
    assert not overflows(page)
    assert page.locator(".rule-editor > .page").evaluate("e => e.scrollWidth <= e.clientWidth")
    assert "ß" not in page.locator("body").inner_text()


def test_a_rule_outlasts_a_server_that_is_away(open_pane, page):
    pane = open_pane(["Send the bill."]).open_view("Rules").press("New rule")
    page.route("**/api/v1/**", lambda route: route.abort())
    enter(pane, Find="bill", Replace_with="fee").press("Save")
    expect(page.get_by_role("alert")).to_contain_text("Hausstil is not running")
    page.unroute("**/api/v1/**")
    expect(hits(pane.press("Try again"))).to_have_count(1)
    expect(row(pane.press("Save"), "personal:bill")).to_be_visible()
