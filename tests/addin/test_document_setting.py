"""The one thing that the pane keeps in a document: its id and its guides."""

import pytest

from tests.addin.conftest import ACME
from tests.documents.builder import docx, p, text_box, unzipped

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

GUIDES = {"acme.toml": ACME, "other.txt": "(pay):(settle):()"}
RELEASED_ID = "0b9f6c1e-5a54-4a0e-9d0b-3f1c2a7e8d44"
# The name and the value exactly as the first release wrote them, at every check.
RELEASED = ["hausstil.review", f'{{"format":1,"document":"{RELEASED_ID}","guides":["acme"]}}']
STORE = "([name, value]) => Word.run(async (c) => { c.document.settings.add(name, value); })"


def test_checking_and_looking_change_nothing_in_the_file(open_pane):
    document = docx(p("Pay in cash.", text_box(p("Box"))), header=p("Cash"))
    pane = open_pane(document, quirks=["missing_header_is_added"]).check()
    for sentence in pane.page.locator(".sentence").all():
        sentence.click()
    pane.choose(pane.settle().button("Other ways to check"), "Check the selection")
    pane.check().card_menu("Pay", "Switch this rule off")
    assert pane.word.save() == document


@pytest.mark.parametrize("decision", ["Insert", "Ignore"])
def test_the_first_decision_stores_the_id_that_the_checks_have_used(open_pane, decision):
    pane = open_pane(["Pay in cash."]).check().press(decision).reload().check()
    assert len({check["document"] for check in pane.checks}) == 1


def test_the_setting_of_the_first_release_gives_the_guides_and_the_decisions(open_pane):
    pane = open_pane(["Pay in cash by e-mail."], GUIDES)
    pane.page.evaluate(STORE, RELEASED)
    stored = unzipped(pane.word.save())
    pane.reload().check().press("Ignore", pane.card("email"))
    assert (pane.checks[-1]["document"], pane.checks[-1]["rules"]) == (RELEASED_ID, ["acme"])
    assert pane.reload().check().sentences() == ["Pay in [-cash-]{+money+} by e-mail."]
    assert unzipped(pane.word.save()) == stored
