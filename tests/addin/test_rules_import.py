"""Importing lists and rule files, with the preview that comes first."""

import tomllib

from playwright.sync_api import expect

from hausstil.settings import Settings, write_settings
from tests.addin.pane import serious_axe_findings
from tests.addin.test_rules import MARKUP, open_rule, row
from tests.spreadsheets import xlsx


def upload(pane, name, text):
    data = text if isinstance(text, bytes) else text.encode("cp1252")
    file = {"name": name, "mimeType": "text/plain", "buffer": data}
    pane.page.locator(".rules input[type=file]").set_input_files(file)
    return pane.settle()


def preview(pane):
    return pane.settle().page.get_by_role("dialog")


def planned(pane):
    return preview(pane).locator(".planned > li")


def confirm(pane):
    pane.press("Import", preview(pane))
    expect(pane.page.get_by_role("dialog")).to_have_count(0)
    return pane.settle()


def test_a_list_is_previewed_swapped_edited_and_used_in_the_browser(open_desk, data_folder):
    desk = open_desk().type("Ein Grüsschen an das Velo und die Karre.").open_view("Rules")
    rows = f"Gruss;Grüsschen\r\nFahrrad;Velo\r\n{MARKUP};Karre\r\nRad;\r\n"
    upload(desk, "haus.csv", rows).shows("These rules find nothing in it.")
    desk.page.keyboard.press("Escape")
    expect(desk.button("Import…")).to_be_focused()

    upload(desk, "haus.csv", rows).press("Swap the columns")
    expect(preview(desk).get_by_role("cell")).to_contain_text(["Grüsschen", "Gruss", MARKUP])
    desk.shows("“Rad” has nothing to replace")
    desk.shows("3 rules · 1 row left out · 3 places")

    planned(desk).nth(2).locator("summary").click()
    planned(desk).nth(2).get_by_label("Import this rule").uncheck()
    planned(desk).nth(1).locator("summary").click()
    planned(desk).nth(1).get_by_label("Find").fill("")
    desk.shows("There is nothing to find.")
    expect(desk.button("Import")).to_be_disabled()
    desk.page.keyboard.type("Velo")
    planned(desk).nth(1).get_by_label("Replace with").fill("Rad")
    planned(desk).nth(1).get_by_label("Ask each time").check()
    desk.settle().shows("Sure corrections: 1. For you to decide: 1.")
    assert serious_axe_findings(desk.page) == []
    assert not list(data_folder.glob("guides/haus*"))

    expect(row(confirm(desk), "Velo")).to_contain_text("Rad")
    assert desk.press("Check with it").marks() == ["Grüsschen", "Velo"]


def test_a_workbook_goes_into_the_profile_in_word(open_pane, tmp_path):
    client = {"client.toml": 'profile = "c1"\ntitle = "Client"\n'}
    pane = open_pane(["The company sold two automobiles and a lorry."], client)
    [profile] = tmp_path.rglob("client.toml")
    cover = [["Version", "1.2"], ["Author", "A. B."]]
    terms = [["car", "n.", "automobile"], ["truck", "n.", "lorry"], ["", "n.", "#N/A"]]
    upload(pane.open_view("Rules"), "terms.xlsx", xlsx(cover, terms))
    pane.shows("The rules go into the profile “Client”.")
    pane.shows("looks like a cover sheet")
    expect(pane.button("Import")).to_be_disabled()

    sheet = preview(pane).get_by_role("group").nth(1)
    sheet.get_by_role("checkbox").first.check()
    sheet.get_by_label("Find").select_option("2")
    pane.settle()
    sheet.get_by_label("Replace with").select_option("0")
    pane.settle().shows("a cell shows the error")
    pane.shows("Sure corrections: 1.")
    preview(pane).get_by_label("Find all forms of the words").check()
    pane.settle().shows("Sure corrections: 2.")
    assert serious_axe_findings(pane.page) == []
    assert "rule" not in profile.read_text()

    confirm(pane).shows("Imported into the profile “Client”.")
    open_rule(pane, "lorry").page.get_by_label("Ask each time").check()
    pane.settle().press("Save").open_view("Review").check().insert_sure()
    pane.word.accept_all()
    assert pane.word.texts() == ["The company sold two cars and a lorry."]
    assert [rule.get("ask") for rule in tomllib.loads(profile.read_text())["rule"]] == [None, True]


def test_a_file_dropped_on_the_rules_is_imported_and_not_opened_as_the_text(open_desk):
    desk = open_desk().type("My text.").open_view("Rules")
    files = desk.page.evaluate_handle(
        """() => { const files = new DataTransfer();
            files.items.add(new File(["[NUM.2f]"], "amounts.txt")); return files; }"""
    )
    desk.page.locator(".rule-list").dispatch_event("drop", {"dataTransfer": files})
    expect(planned(desk)).to_have_count(1)
    expect(row(confirm(desk), "Amounts")).to_contain_text("Amounts of money")
    expect(desk.area).to_have_value("My text.")


def test_a_broken_file_shows_all_its_mistakes_and_no_guide_is_replaced_unasked(open_pane):
    pane = open_pane(["Text."]).open_view("Rules")
    upload(pane, "mine.txt", f"(a):(b)\n(c):(d):()\n{MARKUP}\n")
    mistakes = pane.page.get_by_role("alert").get_by_role("listitem")
    expect(mistakes).to_contain_text(["mine.txt, line 1", f"line 3: “{MARKUP}”"])
    assert serious_axe_findings(pane.page) == []

    confirm(upload(pane, "mine.txt", "(one):(1):()"))
    upload(pane, "mine.toml", '[[rule]]\nfind = "two"').press("Cancel")
    expect(row(pane, "one")).to_have_count(1)
    upload(pane, "mine.toml", '[[rule]]\nfind = "two"')
    preview(pane).get_by_label("There is already a guide “mine”").select_option("replace")
    expect(row(confirm(pane), "two")).to_have_count(1)
    expect(row(pane, "one")).to_have_count(0)

    upload(pane, "acme.txt", "(three):(3):()").shows("The name “acme” is taken")
    confirm(pane).shows("Imported as “acme-2”.")
    expect(row(pane, "three")).to_have_count(1)
    pane.press("Delete this guide").press("Delete").shows("No rules yet")


def test_left_out_rows_unused_files_and_a_reversed_list_are_shown(open_pane, tmp_path):
    (tmp_path / "team").mkdir()
    (tmp_path / "team/old.xls").touch()
    write_settings(Settings(team_folder=str(tmp_path / "team")))
    pane = open_pane(["Text."]).open_view("Rules")
    pane.shows("old.xls is not read as a guide")
    upload(pane, "mine.csv", "falsch;richtig\nnämlich;nähmlich\nAdresse;Addresse\n;Rad\n")
    pane.shows("The list looks reversed")
    pane.shows("Row 4")
    pane.shows("“Rad” has nothing to replace")
    assert serious_axe_findings(pane.page) == []


def test_an_exported_profile_is_handed_to_the_profiles(open_pane):
    pane = open_pane(["Text."]).open_view("Rules")
    upload(pane, "other.toml", 'profile = "o1"\ntitle = "Other client"\n').shows("Other client")
    expect(pane.page.get_by_role("tab", name="Profiles")).to_have_attribute("aria-selected", "true")
