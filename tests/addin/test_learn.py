"""Learning from corrections, in the simulated Word and in a browser."""

import tomllib

import pytest
from playwright.sync_api import expect

from hausstil.guides.library import personal_file
from tests.addin.pane import serious_axe_findings
from tests.web.corrected import corrected_docx
from tests.web.test_learn import instead_of_the_worker

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

GUIDE = {"house.txt": "(colour):(color):()"}
MARKUP = "<img>"


def propose(pane, patterns=False):
    pane.page.get_by_label("Look for grammar patterns too").set_checked(patterns)
    pane.button("Propose rules").click()
    expect(pane.page.get_by_role("progressbar")).to_have_count(0)
    return pane.settle()


def upload(pane, files):
    chosen = [{"name": name, "mimeType": "", "buffer": data} for name, data in files.items()]
    pane.page.locator(".learn input[type=file]").set_input_files(chosen)


def card(pane, word):
    heading = pane.page.locator(".proposal-head", has_text=word)
    return pane.page.locator(".proposal").filter(has=heading)


def show(pane, name):
    pane.page.locator(".learn select").select_option(name)


def saved(file=None):
    return tomllib.loads((file or personal_file()).read_text("utf-8")).get("rule", [])


@pytest.mark.usefixtures("learning_in_process")
def test_rules_are_learned_from_the_open_document_and_decided_by_keyboard(open_pane):
    pane = open_pane(corrected_docx(f" {MARKUP}"), GUIDE).open_view("Learn")
    propose(pane, patterns=True)
    expect(pane.page.get_by_role("heading", name="proposed rules")).to_be_focused()
    expect(card(pane, "cash")).to_contain_text("8 of 8 corrected")
    expect(card(pane, "cash").locator("blockquote")).to_contain_text(MARKUP)
    expect(pane.page.locator(".learn img")).to_have_count(0)
    expect(card(pane, "parcel")).to_have_count(0)
    show(pane, "all")
    expect(card(pane, "parcel").first).to_contain_text("Asks")

    pane.button("Adopt", card(pane, "cash")).press("Enter")
    expect(pane.button("Undo", card(pane, "cash"))).to_be_focused()
    assert MARKUP in saved()[0]["examples"][0]["wrong"]
    pane.page.keyboard.press("Enter")
    expect(pane.button("Adopt", card(pane, "cash"))).to_be_focused()
    assert saved() == []

    pane.press("Refuse", card(pane, "bill"))
    propose(pane.reload().check().open_view("Learn"))
    expect(card(pane, "cash")).to_be_visible()
    expect(card(pane, "bill")).to_have_count(0)
    show(pane, "refused")
    pane.press("Undo", card(pane, "bill"))
    expect(pane.button("Adopt", card(pane, "bill"))).to_be_visible()


@pytest.mark.usefixtures("learning_in_process")
def test_in_a_browser_rules_from_files_are_adopted_without_examples_and_used(open_desk):
    desk = open_desk(GUIDE).type("They have no cash for the bill.").open_view("Learn")
    expect(desk.button("Propose rules")).to_be_disabled()
    upload(desk, {"a.docx": corrected_docx(), f"{MARKUP}.docx": b"no", "gone.docx": b""})
    propose(desk.press("Remove gone.docx"))
    expect(desk.page.get_by_role("alert").get_by_role("listitem")).to_contain_text([MARKUP])
    desk.page.get_by_label("Save rules without examples").check()
    desk.press("Adopt these 2 rules")
    expect(desk.page.locator(".verdict.adopted")).to_have_count(2)
    assert [set(table) & {"find", "examples"} for table in saved()] == [{"find"}, {"find"}]
    expect(desk.page.locator(".marked")).to_have_count(2)


@pytest.mark.usefixtures("learning_in_process")
def test_a_rule_goes_into_the_current_profile_and_can_be_taken_back(open_pane, tmp_path):
    profile = {"client.toml": 'title = "Client"\nprofile = "0123456789abcdef"\n'}
    pane = propose(open_pane(corrected_docx(), profile).open_view("Learn"))
    pane.shows("Saved in the profile “Client”")
    pane.press("Adopt", card(pane, "cash"))
    assert [rule["find"] for rule in saved(tmp_path / "client.toml")] == ["cash"]
    pane.press("Undo", card(pane, "cash"))
    assert (saved(tmp_path / "client.toml"), personal_file().exists()) == ([], False)


def test_a_document_without_corrections_says_so(open_pane):
    propose(open_pane(["Nothing was changed."], GUIDE).open_view("Learn")).shows(
        "No corrections were found"
    )


def test_learning_shows_its_progress_is_cancelled_and_tells_of_a_failure(open_pane, monkeypatch):
    endless = "while True: print('{\"progress\": 0.4}', flush=True); time.sleep(0.05)"
    started = instead_of_the_worker(monkeypatch, endless)
    pane = open_pane(corrected_docx(), GUIDE).open_view("Learn")
    pane.button("Propose rules").press("Enter")
    expect(pane.page.get_by_role("progressbar")).to_have_attribute("aria-valuenow", "40")
    assert serious_axe_findings(pane.page) == []
    pane.page.keyboard.press("Enter")
    expect(pane.button("Propose rules")).to_be_focused()
    started[0].wait(30)

    instead_of_the_worker(monkeypatch, "")
    propose(pane).shows("Learning stopped unexpectedly")
    assert serious_axe_findings(pane.page) == []


@pytest.mark.usefixtures("learning_in_process")
@pytest.mark.parametrize(
    ("language", "title", "patterns", "start", "refuse", "adopt"),
    [
        ("de-CH", "Lernen", "Grammatikmuster", "Regeln vorschlagen", "Ablehnen", "Übernehmen"),
        ("fr-CH", "Apprendre", "motifs grammaticaux", "Proposer des règles", "Refuser", "Adopter"),
        ("it-CH", "Impara", "schemi grammaticali", "Proponi regole", "Rifiuta", "Adotta"),
    ],
    ids=["de", "fr", "it"],
)
def test_the_view_fits_and_is_accessible_in_every_language_and_theme(
    open_pane, language, title, patterns, start, refuse, adopt
):
    pane = open_pane(corrected_docx(), GUIDE, language=language).open_view(title)
    upload(pane, {f"{'Jahresbericht' * 8}.docx": b"no"})
    themes = [("light", "none"), ("dark", "none"), ("light", "active")]

    def check_themes():
        for scheme, forced in themes if language == "de-CH" else themes[:1]:
            pane.page.emulate_media(color_scheme=scheme, forced_colors=forced)
            expect(pane.page.locator("html")).to_have_attribute("data-theme", scheme)
            assert serious_axe_findings(pane.page) == []
            assert pane.page.locator(".learn").evaluate("view => view.scrollWidth") <= 320

    check_themes()
    pane.page.get_by_label(patterns).uncheck()
    pane.press(start).press(refuse, card(pane, "bill"))
    pane.press(adopt, card(pane, "cash"))
    check_themes()
