"""The main job: pick a guide, check, insert."""

import io

import docx
import pytest
from playwright.sync_api import expect

from tests.addin.conftest import ACME

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

TEXTS = ["Pay in cash or by e-mail.", "Nothing here.", "We utilise cash very often."]
CORRECTED = ["Pay in money or by email.", "Nothing here.", "We utilise money very often."]


def comments(pane):
    return [comment.text for comment in docx.Document(io.BytesIO(pane.word.save())).comments]


def test_two_buttons_put_all_sure_corrections_in_as_tracked_changes(open_pane):
    pane = open_pane(TEXTS).check()
    assert pane.sentences() == [
        "Pay in [-cash-]{+money+} or by e-mail.",
        "We utilise [-cash-]{+money+} very often.",
        "Pay in cash or by [-e-mail-]{+email+}.",
        "We <utilise> cash very often.",
        "We utilise cash <very> often.",
    ]
    expect(pane.page.get_by_role("heading", level=2)).to_have_text(
        ["Sure corrections 3", "For you to decide 2"]
    )
    expect(pane.page.locator(".group .badge")).to_have_text(["2", "1", "1", "1"])
    expect(pane.cards.first).to_contain_text("We say money.")
    assert pane.word.revisions() == []

    pane.press("Insert 3 sure corrections").shows("3 tracked changes inserted.")
    assert pane.word.texts() == CORRECTED
    assert pane.word.tracking == "Off"
    assert pane.sentences() == ["We <utilise> money very often.", "We utilise money <very> often."]
    pane.word.reject_all()
    assert pane.word.texts() == TEXTS


def test_one_suggestion_an_alternative_and_a_group_can_be_inserted(open_pane):
    pane = open_pane(TEXTS).check()
    pane.press("Insert", pane.card("email"))
    assert pane.word.texts()[0] == "Pay in cash or by email."
    pane.press("Insert: apply")
    assert pane.word.texts()[2] == "We apply cash very often."
    pane.choose(pane.button("More actions for “cash” and the like"), "Insert these 2")
    assert pane.word.texts()[::2] == ["Pay in money or by email.", "We apply money very often."]


def test_quick_clicks_in_one_paragraph_each_land_in_their_place(open_pane):
    pane = open_pane(["One cash, two cash, three cash, four cash, five cash."]).check()
    pane.button("Insert").evaluate_all("(all) => [1, 3, 3, 0].forEach((n) => all[n].click())")
    pane.settle()
    assert pane.word.texts() == ["One money, two money, three cash, four money, five cash."]


def test_reasons_become_comments_if_wanted_and_an_ask_can_be_a_comment_alone(open_pane):
    pane = open_pane(["We utilise cash very often."]).check()
    pane.page.get_by_label("Add the reasons as comments").check()
    pane.insert_sure().press("Add comment")
    pane.choose(pane.button("More actions"), "Add as a comment only").shows("All done")
    assert sorted(comments(pane)) == [
        "Is it needed?",
        "Prefer a plain verb. → use / apply",
        "We say money.",
    ]
    assert pane.word.texts() == ["We utilise money very often."]
    assert pane.reload().check().sentences() == []


def test_a_click_selects_the_place_in_word(open_pane):
    pane = open_pane(["😀 Send an e-mail."]).check()
    pane.page.locator(".sentence").click()
    pane.settle()
    assert pane.word.selected_text() == "e-mail"
    expect(pane.cards).to_have_attribute("aria-current", "true")


@pytest.mark.parametrize(
    ("action", "left"),
    [("Ignore", 2), ("Ignore “cash” in this document", 1), ("Switch this rule off", 0)],
)
def test_ignoring_lasts_and_can_be_undone(open_pane, action, left):
    guides = {"acme.txt": "(cash,bills):(money):()"}
    pane = open_pane(["Pay in cash today.", "Cash is king.", "No bills, please."], guides).check()

    def decide():
        if action == "Ignore":
            return pane.press(action, pane.card("today"))
        return pane.card_menu("today", action)

    assert len(decide().sentences()) == left
    assert len(pane.press("Undo").sentences()) == 3
    assert len(decide().reload().check().sentences()) == left
    assert pane.word.revisions() == []


def test_a_paragraph_edited_meanwhile_gets_only_the_corrections_that_still_stand(open_pane):
    pane = open_pane(["Pay in cash.", "A cash box.", "More cash."]).check()
    pane.word.type(0, 0, "No cash? ")
    pane.word.type(1, 6, "ier")
    pane.insert_sure()
    assert pane.word.texts() == ["No cash? Pay in money.", "A cashier box.", "More money."]
    pane.shows("2 tracked changes inserted. 1 not inserted.")
    expect(pane.card("box")).to_contain_text("edited meanwhile")
    assert pane.press("Dismiss").sentences() == ["No [-cash-]{+money+}?"]


def test_an_edited_guide_takes_effect_at_the_next_check(open_pane, tmp_path):
    pane = open_pane(["Pay in cash."]).check()
    (tmp_path / "acme.toml").write_text(ACME.replace('e = "money"', 'e = "coins of the realm"'))
    assert pane.check().sentences() == ["Pay in [-cash-]{+coins of the realm+}."]


def test_only_the_selected_text_is_checked_and_corrected(open_pane):
    pane = open_pane(["First cash, then cash, e-mail and cash.", "More cash."])
    pane.word.select(0, 12, 29)
    pane.choose(pane.button("Other ways to check"), "Check the selection")
    pane.shows("Only the selection was checked.")
    pane.press("Insert", pane.cards.first).insert_sure()
    assert pane.word.texts() == ["First cash, then money, email and cash.", "More cash."]


def test_a_guide_that_compares_paragraphs_always_gets_the_whole_document(open_pane):
    guides = {"same.toml": '[[rule]]\nid = "same"\nkind = "consistency"\n'}
    texts = ["Send an email.", "We read each email.", "Your email came.", "No e-mail today."]
    pane = open_pane(texts, guides)
    pane.word.select(3, 0, 16)
    pane.choose(pane.button("Other ways to check"), "Check the selection")
    assert pane.sentences() == ["No <e-mail> today."]
    expect(pane.cards.locator(".variants button").first).to_have_accessible_name("Insert: email 3×")
    pane.check().word.type(0, 0, "Please: ")
    pane.check()
    assert (len(pane.checks[-1]["paragraphs"]), len(pane.checks[-1]["only"])) == (4, 2)


def test_the_document_remembers_its_guides(open_pane):
    guides = {"acme.toml": ACME, "other.txt": "(pay):(settle):()", "third.txt": "(in):(with):()"}
    pane = open_pane(["Pay in cash."], guides)
    pane.page.get_by_role("button", name="Guides:").click()
    pane.page.get_by_role("checkbox", name="third 1 rule").uncheck()
    pane.check().press("Insert", pane.card("money")).page.evaluate("localStorage.clear()")
    pane.reload().shows("Acme house style + other")
    assert pane.check().insert_sure().word.texts() == ["Settle in money."]


def test_changes_to_spaces_can_be_seen(open_pane):
    guide = (
        '[[rule]]\nid = "double"\nkind = "regex"\nfind = " {2,}"\nreplace = " "\n'
        '[[rule]]\nid = "unit"\nkind = "regex"\nfind = "(?<=5) (?=km)"\nreplace = "\\u00a0"\n'
    )
    pane = open_pane(["Two  spaces.", "Walk 5 km."], {"spaces.toml": guide}).check()
    double, unit = pane.sentences()
    assert "[-·" in double
    assert unit == "Walk 5[-·-]{+°+}km."
    expect(pane.cards.get_by_role("img", name="no-break space")).to_be_visible()


def test_headers_are_corrected_and_named(open_pane):
    document = docx.Document()
    document.add_paragraph("Body")
    document.sections[0].header.paragraphs[0].text = "Our cash report"
    pane = open_pane(document).check()
    expect(pane.cards.locator(".place")).to_contain_text("Header")
    pane.insert_sure()
    assert {revision["text"] for revision in pane.word.revisions()} == {"cash", "money"}


def test_markup_in_a_document_a_rule_and_a_style_name_stays_text(open_pane):
    markup = "<img src=x onerror=alert(1)>"
    document = docx.Document()
    document.styles.add_style("<b>Lead</b>", docx.enum.style.WD_STYLE_TYPE.PARAGRAPH)
    document.add_paragraph(f"{markup} cash", style="<b>Lead</b>")
    guide = (
        f'title = "{markup}"\n[[rule]]\nid = "html"\nfind = "cash"\nreplace = "<i>money</i>"\n'
        f'styles = ["<b>Lead</b>"]\nexplain = "<script>alert(2)</script>"\n'
    )
    pane = open_pane(document, {"html.toml": guide}).check()
    injected = pane.page.locator("#pane").locator("img, b, i, script")
    assert pane.sentences() == [markup + " [-cash-]{+<i>money</i>+}"]
    pane.shows("<script>alert(2)</script>")
    expect(injected).to_have_count(0)
    assert pane.insert_sure().word.texts() == [f"{markup} <i>money</i>"]
    pane.open_view("Memory").shows("<i>money</i>")
    expect(injected).to_have_count(0)
