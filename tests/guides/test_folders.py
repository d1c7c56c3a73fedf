import pytest

from hausstil.errors import InputError
from hausstil.guides.library import Library
from hausstil.guides.loading import load_guide, load_guides, notices_of
from hausstil.settings import Settings, write_settings
from tests.spreadsheets import word_tables, xlsx

RULE = "(cash):(money):()"
TERMS = [["falsch", "richtig"], ["Velo", "Rad"]]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "acme.txt").write_text(RULE)
    return tmp_path


def all_notices(folder):
    """What the commands say, what a check in the pane says, and what the pane's list says."""
    write_settings(Settings(team_folder=str(folder)))
    library = Library()
    return notices_of(load_guides([folder])), library.engine(["acme"])[1], library.folder_notices()


@pytest.mark.parametrize("name", ["old.xls", "old.doc", "old.odt", "old.RTF", "letter.docx"])
def test_a_document_that_is_no_guide_is_named(folder, name):
    (folder / name).write_bytes(word_tables([["Ort", "Bern"]]))
    (folder / "~$old.xls").touch()
    for [notice] in all_notices(folder):
        assert notice.startswith(f"{folder / name} is not read as a guide")


def test_a_folder_with_only_such_documents_names_them(tmp_path):
    (tmp_path / "old.xls").touch()
    with pytest.raises(InputError, match=r"no rule file.*old\.xls.*save it as \.xlsx"):
        load_guides([tmp_path])


def test_a_style_sheet_in_word_is_a_guide_but_takes_no_other_guides_name(folder):
    for name in ("acme.docx", "terms.docx", "terms.docx.kept-1.docx"):
        (folder / name).write_bytes(word_tables(TERMS))
    assert [guide.files[0].name for guide in load_guides([folder])] == ["acme.txt", "terms.docx"]
    for [notice] in all_notices(folder):
        assert notice.startswith(f"{folder / 'acme.docx'} is not used, since {folder / 'acme.txt'}")


def test_a_guide_that_another_hides_is_named(folder):
    (folder / "acme.xlsx").write_bytes(xlsx(TERMS))
    for [notice] in all_notices(folder):
        assert all(part in notice for part in ("acme.xlsx", "acme.txt", "Rename one"))


def test_a_team_guide_that_the_users_own_hides_is_named(folder, data_folder):
    (data_folder / "guides").mkdir()
    (data_folder / "guides/acme.txt").write_text(RULE)
    [notice] = all_notices(folder)[1]
    assert notice.startswith(f"{folder / 'acme.txt'} is not used")


def test_a_file_that_the_guide_of_its_name_extends_is_not_hidden(folder):
    (folder / "acme.toml").write_text('extends = ["acme.txt"]')
    assert all_notices(folder) == ([], [], [])


def test_extending_a_name_that_two_files_have_says_which_is_used(folder):
    (folder / "acme.csv").write_text("a;b")
    (folder / "house.toml").write_text('extends = ["acme"]')
    [notice] = load_guide(folder / "house.toml").notices
    assert "acme.csv is not used" in notice
