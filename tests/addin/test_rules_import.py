"""Rule files from elsewhere: imported ones, and those in a team's folder."""

import shutil

from playwright.sync_api import expect

from hausstil.settings import Settings, write_settings
from tests.addin.pane import serious_axe_findings
from tests.addin.test_rules import MARKUP, enter, open_rule, row


def upload(pane, name, text):
    file = {"name": name, "mimeType": "text/plain", "buffer": text.encode("cp1252")}
    pane.page.locator(".rules input[type=file]").set_input_files(file)
    return pane.settle()


def test_a_rule_file_is_loaded_seen_and_used_in_the_browser(open_desk):
    desk = open_desk().type("Ein Grüsschen.").open_view("Rules")
    upload(desk, "haus.csv", f"falsch;richtig;Hinweis\r\nGrüsschen;Gruss;{MARKUP}\r\n")
    expect(row(desk, "haus:2")).to_contain_text(MARKUP)
    assert desk.press("Check with it").marks() == ["Grüsschen"]


def test_a_file_dropped_on_the_rules_is_imported_and_not_opened_as_the_text(open_desk):
    desk = open_desk().type("My text.").open_view("Rules")
    files = desk.page.evaluate_handle(
        """() => { const files = new DataTransfer();
            files.items.add(new File(["[NUM.2f]"], "amounts.txt")); return files; }"""
    )
    desk.page.locator(".rule-list").dispatch_event("drop", {"dataTransfer": files})
    expect(row(desk, "amounts:1")).to_contain_text("Amounts of money")
    expect(desk.area).to_have_value("My text.")


def test_a_broken_file_shows_all_its_mistakes_and_no_guide_is_replaced_unasked(open_pane):
    pane = open_pane(["Text."]).open_view("Rules")
    upload(pane, "mine.txt", f"(a):(b)\n(c):(d):()\n{MARKUP}\n")
    mistakes = pane.page.get_by_role("alert").get_by_role("listitem")
    expect(mistakes).to_contain_text(["mine.txt, line 1", f"line 3: “{MARKUP}”"])
    assert serious_axe_findings(pane.page) == []

    upload(pane, "mine.txt", "(one):(1):()")
    upload(pane, "mine.toml", '[[rule]]\nfind = "two"').shows("There is already a guide “mine”")
    expect(row(pane.press("Cancel"), "mine:")).to_contain_text("one")
    upload(pane, "mine.toml", '[[rule]]\nfind = "two"').press("Replace")
    expect(row(pane, "mine:")).to_contain_text("two")

    upload(pane, "acme.txt", "(three):(3):()").shows("There is already a guide “acme”")
    expect(pane.button("Replace")).to_have_count(0)
    expect(row(pane.press("Keep both"), "acme-2:")).to_contain_text("three")
    pane.press("Delete this guide").press("Delete").shows("No rules yet")


def test_the_team_folder_is_explained_written_to_and_missed(open_pane, tmp_path):
    pane = open_pane(["Send the bill."]).open_view("Rules")
    pane.page.get_by_text("Team folder: none").click()
    pane.shows("hausstil install --team-folder")

    team = tmp_path / "team"
    team.mkdir()
    (team / "house.toml").write_text("# For all of us.\n")
    write_settings(Settings(team_folder=str(team)))
    pane.open_view("Review").open_view("Rules").shows("Team folder: connected")
    enter(pane.press("New rule"), Find="bill", Replace_with="invoice")
    pane.page.get_by_label("Save in").select_option("house")
    pane.shows("The whole team gets this rule.")
    pane.press("Save")
    assert (team / "house.toml").read_text() == (
        '# For all of us.\n\n[[rule]]\nid = "bill"\nfind = "bill"\nreplace = "invoice"\n'
    )

    shutil.rmtree(team)
    pane.open_view("Review").open_view("Rules").shows("The team folder cannot be reached")
    open_rule(pane, "house:bill").shows("This rule cannot be changed here")


def test_left_out_rows_unused_files_and_a_reversed_list_are_shown(open_pane, tmp_path):
    (tmp_path / "team").mkdir()
    (tmp_path / "team/old.xls").touch()
    write_settings(Settings(team_folder=str(tmp_path / "team")))
    pane = open_pane(["Text."]).open_view("Rules")
    pane.shows("old.xls is not read as a guide")
    upload(pane, "mine.csv", "falsch;richtig\nnämlich;nähmlich\nAdresse;Addresse\n;Rad\n")
    pane.shows("the list looks reversed")
    pane.shows("line 4: “Rad” has nothing to replace")
    assert serious_axe_findings(pane.page) == []
