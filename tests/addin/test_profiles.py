"""Each task with profiles, in the simulated Word and in a browser."""

import shutil
import tomllib

import docx
import pytest
from docx.oxml.ns import qn
from playwright.sync_api import expect

from hausstil.guides.loading import shipped_guides
from tests.addin.pane import document_bytes, serious_axe_findings
from tests.addin.test_access import overflows
from tests.addin.test_rules import MARKUP, enter, open_rule, review, row, unfold

TEXTS = ["Das Email von Herrn Strauß nennt den Geschäftsbricht.", "Das Handy ist neu."]
OWN = 'words = ["Acme"]\n[[rule]]\nid = "handy"\nfind = "Handy"\nreplace = "Natel"\n'


@pytest.fixture(params=["word", "browser"])
def pane(request, open_pane, open_desk, monkeypatch, tmp_path):
    """A German document with few shipped guides, since each new server would read them all."""
    few = {name: shipped_guides()[name] for name in ("de-CH", "spelling", "consistency")}
    monkeypatch.setattr("hausstil.guides.library.shipped_guides", lambda: few)
    monkeypatch.setattr("platformdirs.user_downloads_path", lambda: tmp_path / "Downloads")
    document = docx.Document()
    document.styles.element.xpath("//w:lang")[0].set(qn("w:val"), "de-CH")
    for text in TEXTS:
        document.add_paragraph(text)
    document = document_bytes(document)
    return (
        open_pane(document, {})
        if request.param == "word"
        else open_desk({}).open("a.docx", document)
    )


def found(pane):
    """Returns the words that the review would replace."""
    review(pane).page.set_viewport_size({**pane.page.viewport_size, "height": 1400})
    return sorted(pane.settle().cards.locator(".sentence :is(del, mark)").all_text_contents())


def name(pane, title, confirm):
    dialog = pane.page.get_by_role("dialog")
    dialog.get_by_label("Name").fill(title)
    return pane.press(confirm, dialog)


def create(pane, title):
    pane.open_view("Review").page.locator(".guide-button").click()
    return name(pane.settle().press("New profile"), title, "Create")


def choose(pane, title):
    picker = pane.open_view("Review").page.locator(".guide-button")
    picker.click()
    pane.settle().page.get_by_role("radio", name=title, exact=True).check()
    pane.settle()
    picker.click()
    return pane.settle()


def open_profile(pane, title):
    pane.open_view("Profiles")
    if pane.button("Back to the list").is_visible():
        pane.press("Back to the list")
    pane.page.locator("[data-profile]").filter(has=pane.page.get_by_text(title, exact=True)).click()
    return pane.settle()


def switch(pane, label, on):
    pane.page.get_by_role("checkbox", name=label, exact=True).set_checked(on)
    return pane.settle()


def is_sound(pane):
    return serious_axe_findings(pane.page) == [] and not overflows(pane.page)


def test_what_is_added_for_one_client_stays_there_and_the_document_remembers_it(pane, data_folder):
    create(pane, "Acme").open_view("Rules").press("New rule")
    pane.shows("Used only in documents with this profile.")
    enter(pane, Find="Email", Replace_with="E-Mail").press("Save")
    assert found(pane) == ["Email", "Geschäftsbricht", "Strauß"]
    pane.card_menu("Strauss", "Always allow “Strauß”").shows("an exception in the profile “Acme”")
    pane.press("Add to dictionary").shows("dictionary of the profile “Acme”")
    assert found(pane) == ["Email"]
    pane.open_view("Words").shows("Dictionary of “Acme”")
    expect(pane.page.locator(".words .removable")).to_have_text(["Geschäftsbricht"])
    assert not (data_folder / "guides/personal.toml").exists()

    assert found(create(pane, "Beta")) == ["Geschäftsbricht", "Strauß"]
    pane.page.get_by_label("Keep as a rule of “Beta”").check()
    pane.press(f"{'Insert' if pane.word else 'Accept'}: Geschäftsbericht")
    assert 'find = "Geschäftsbricht"' in (data_folder / "guides/Beta.toml").read_text("utf-8")
    assert found(choose(pane, "No profile")) == ["Strauß"]
    assert found(choose(pane, "Acme")) == ["Email"]

    name(open_profile(pane, "Acme").press("Rename"), "beta", "Rename").shows("already a profile")
    assert is_sound(pane)
    name(pane, MARKUP, "Rename")
    expect(pane.page.get_by_role("heading", name=MARKUP)).to_be_focused()
    assert found(pane.reload()) == ["Email"]
    expect(pane.page.locator(".guide-button")).to_contain_text(MARKUP)
    expect(pane.page.locator("main img")).to_have_count(0)
    pane.page.locator(".guide-button").click()
    assert is_sound(pane.settle())


def test_a_profile_is_set_duplicated_exported_deleted_and_imported(pane, data_folder, tmp_path):
    name(pane.open_view("Profiles").press("New profile"), "Acme", "Create")
    pane.shows("This document uses this profile")
    unfold(pane, "Leave alone")
    switch(switch(pane, "Spelling", False), "Quotations", False)
    assert is_sound(pane)
    stored = tomllib.loads((data_folder / "guides/Acme.toml").read_text("utf-8"))
    assert stored["extends"] == ["de-CH", "consistency"]
    assert "quotations" not in stored["spare"] and "code" in stored["spare"]
    assert found(pane) == ["Strauß"]

    switch(pane.card_menu("Strauss", "Show the rule"), "Use it in the profile “Acme”", False)
    assert found(pane) == []
    unfold(open_profile(pane, "Acme"), "Rules switched off here")
    assert found(pane.press("Switch on")) == ["Strauß"]

    name(open_profile(pane, "Acme").press("Duplicate"), "Beta", "Duplicate")
    expect(pane.page.get_by_role("checkbox", name="Spelling")).not_to_be_checked()
    pane.press("Use for this document").shows("This document uses this profile")
    if pane.word:
        pane.press("Export")
        exported = tmp_path / "Downloads/Beta.toml"
    else:
        with pane.page.expect_download() as download:
            pane.press("Export")
        download.value.save_as(exported := tmp_path / download.value.suggested_filename)
    pane.shows("Beta.toml")

    profiles = pane.page.locator("[data-profile] strong")
    pane.press("Delete").shows("The profile “Beta” was deleted.")
    expect(profiles).to_have_text(["Acme"])
    pane.press("Undo", pane.page.locator(".profiles"))
    expect(pane.page.locator("[data-profile=Beta]")).to_contain_text("In use")
    pane.page.locator(".profiles input[type=file]").set_input_files(exported)
    pane.settle().press("Replace").shows("The profile was imported.")
    unfold(pane.press("Back to the list"), "Deleted profiles")
    assert is_sound(pane)
    pane.press("Restore: Beta")
    expect(profiles).to_have_text(["Acme", "Beta", "Beta (2)"])


def test_own_rules_apply_in_every_profile_until_they_are_moved(pane, data_folder):
    (data_folder / "guides").mkdir(exist_ok=True)
    (data_folder / "guides/personal.toml").write_text(OWN)
    assert "Handy" in found(create(create(pane, "Beta"), "Acme"))
    pane.open_view("Rules").shows("Your own rules apply as well")
    pane.press("Show my rules").press("Move to a profile…")
    switch(pane, "Select all", True)
    assert is_sound(pane)
    pane.press("Move 2").press("Undo", pane.page.locator(".profiles")).shows("1 rule · 1 word")
    switch(pane.press("Move to a profile…"), "Select all", True)
    switch(pane, "Acme", False).press("Move 1").shows("0 rules · 1 word")
    assert "Handy" in found(pane)
    assert "Handy" not in found(choose(pane, "Beta"))


def test_the_team_folder_is_set_written_to_and_missed(pane, tmp_path):
    team = tmp_path / "team"
    unfold(pane.open_view("Profiles"), "Team folder: none")
    enter(pane, Path_of_the_folder=str(team)).press("Connect").shows("There is no folder")
    team.mkdir()
    (team / "house.toml").write_text("# For all of us.\n")
    (team / "bank.toml").write_text('title = "Bank"\nprofile = "1"\nextends = ["house"]\n')
    pane.press("Connect").shows("Team folder: connected")
    open_profile(pane, "Bank").shows("What you change here applies to everyone.")
    pane.press("Use for this document")

    enter(pane.open_view("Rules").press("New rule"), Find="Handy", Replace_with="Natel")
    pane.page.get_by_label("Save in").select_option("house")
    pane.shows("The whole team gets this rule.")
    expect(row(pane.press("Save"), "house:handy")).to_be_visible()
    assert (team / "house.toml").read_text() == (
        '# For all of us.\n\n[[rule]]\nid = "handy"\nfind = "Handy"\nreplace = "Natel"\n'
    )

    shutil.rmtree(team)
    assert found(pane.open_view("Review").check()) == ["Handy"]
    pane.open_view("Rules").shows("The team folder cannot be reached")
    open_rule(pane, "house:handy").shows("This rule cannot be changed here")
    open_profile(pane, "Bank").shows("This profile cannot be changed here")
