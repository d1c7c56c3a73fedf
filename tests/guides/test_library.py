import os
import threading
import unicodedata
from pathlib import Path

import pytest

from hausstil.errors import InputError
from hausstil.guides import editing
from hausstil.guides import team as team_module
from hausstil.guides.library import Library, UnknownGuideError
from hausstil.settings import Settings, settings_file, write_settings
from hausstil.text.model import Paragraph


def save(path, replacement):
    path.parent.mkdir(parents=True, exist_ok=True)
    compact = f"(cash):({replacement}):()"
    full = f'[[rule]]\nid = "cash"\nfind = "cash"\nreplace = "{replacement}"'
    path.write_text(full if path.suffix == ".toml" else compact, encoding="utf-8")
    return path


def written(library, name="acme"):
    """What the guide makes of “cash”, and the notices."""
    engine, notices = library.engine([name])
    [suggestion] = engine.check([Paragraph.of("cash")])
    return suggestion.replacements[0].text, " ".join(notices)


@pytest.fixture
def team(tmp_path):
    folder = tmp_path / "team"
    save(folder / "parts/base.toml", "money")
    (folder / "acme.toml").write_text('extends = ["parts/base.toml"]')
    write_settings(Settings(team_folder=str(folder)))
    return folder


def test_the_engine_is_kept_while_nothing_changes(tmp_path):
    library = Library([save(tmp_path / "acme.txt", "money")])
    assert library.engine(["acme"])[0] is library.engine(["acme"])[0]


def test_an_edit_of_the_same_size_and_time_is_noticed(tmp_path):
    path = save(tmp_path / "acme.txt", "money")
    library, before = Library([path]), path.stat()
    written(library)
    os.utime(save(path, "funds"), ns=(before.st_atime_ns, before.st_mtime_ns))
    assert written(library) == ("funds", "")


def test_an_edit_of_an_extended_file_is_noticed(team):
    library = Library()
    written(library)
    save(team / "parts/base.toml", "funds")
    assert written(library) == ("funds", "")


def test_a_file_that_is_just_being_saved_or_is_gone_keeps_its_rules(tmp_path):
    path = save(tmp_path / "acme.txt", "money")
    library = Library([path])
    written(library)
    path.write_text("")
    assert written(library)[0] == "money"
    path.unlink()
    assert written(library)[0] == "money"
    assert "last good version" in written(library)[1]
    save(path, "funds")
    assert written(library) == ("funds", "")


def test_a_given_guide_that_breaks_before_the_first_check_keeps_its_rules(tmp_path):
    path = save(tmp_path / "acme.txt", "money")
    library = Library([path])
    path.write_text("(oops")
    assert written(library)[0] == "money"


def test_guides_come_and_go_with_their_files(data_folder):
    library = Library()
    path = save(data_folder / "guides/acme.txt", "money")
    assert written(library) == ("money", "")
    path.rename(path.with_stem("acne"))
    with pytest.raises(UnknownGuideError, match="Did you mean “acne”"):
        written(library)


def test_a_name_is_found_however_its_accents_are_stored(tmp_path):
    library = Library([save(tmp_path / unicodedata.normalize("NFD", "Zürich.txt"), "money")])
    assert written(library, "Zürich") == ("money", "")


def test_two_given_guides_cannot_share_a_name(tmp_path):
    with pytest.raises(InputError, match="Rename one"):
        Library([save(tmp_path / "acme.txt", "a"), save(tmp_path / "acme.toml", "b")])


def test_personal_rules_lie_on_top_and_are_left_out_while_broken(team, data_folder):
    personal = save(data_folder / "guides/personal.toml", "coins")
    assert written(Library()) == ("coins", "")
    personal.write_text("[[rule")
    text, notices = written(Library())
    assert (text, "“personal” is left out" in notices) == ("money", True)


def test_the_team_folder_is_only_read(team):
    def state():
        return {path: path.stat().st_mtime_ns for path in (team, *team.rglob("*"))}

    before = state()
    assert written(Library()) == ("money", "")
    assert state() == before


@pytest.mark.parametrize("leaves_a_folder", [False, True])
def test_an_offline_team_folder_is_replaced_by_its_copy_also_after_a_restart(team, leaves_a_folder):
    running = Library()
    written(running)
    away = team.rename(team.with_name("away"))
    if leaves_a_folder:
        team.mkdir()
    for library in (running, Library()):
        text, notices = written(library)
        assert (text, "last good version" in notices) == ("money", True)
    if leaves_a_folder:
        team.rmdir()
    save(away / "parts/base.toml", "funds")
    away.rename(team)
    assert written(running) == ("funds", "")


def test_a_team_folder_that_hangs_is_not_waited_for(team, monkeypatch):
    library, released, is_dir = Library(), threading.Event(), Path.is_dir
    written(library)
    monkeypatch.setattr(team_module, "PATIENCE", 0.05)
    monkeypatch.setattr(Path, "is_dir", lambda p: released.wait(20) if p == team else is_dir(p))
    text, notices = written(library)
    released.set()
    assert (text, "cannot be reached" in notices) == ("money", True)


def test_a_colleagues_mistake_leaves_the_last_good_version_also_after_a_restart(team):
    written(Library())
    (team / "acme.toml").write_text("[[rule")
    text, notices = written(Library())
    assert (text, "acme.toml" in notices) == ("money", True)


def test_a_mistake_in_the_settings_is_a_notice(tmp_path):
    settings_file().write_text('team_folder = "S:\\Guides"')
    text, notices = written(Library([save(tmp_path / "acme.txt", "money")]))
    assert (text, "single quotes" in notices) == ("money", True)


@pytest.mark.parametrize("name", ["acme.toml", "parts/base.toml"])
def test_an_emptied_guide_keeps_its_last_good_version_also_after_a_restart(team, name):
    running = Library()
    written(running)
    (team / name).write_bytes(b"")
    os.utime(team / name, (1e9, 1e9))
    for library in (running, Library(), Library()):
        text, notices = written(library)
        assert (text, "last good version" in notices, "is empty" in notices) == (
            "money",
            True,
            True,
        )
    (team / name).write_text("\n")
    engine, notices = running.engine(["acme"])
    assert (engine.rules, notices) == ((), [])


def test_a_file_that_was_always_empty_is_no_failed_save(team):
    (team / "later.toml").touch()
    (team / "acme.toml").write_text('extends = ["parts/base.toml", "later.toml"]')
    running = Library()
    written(running)
    save(team / "parts/base.toml", "funds")
    assert written(running) == written(Library()) == ("funds", "")


def test_deleting_the_last_rule_is_no_failed_save(tmp_path):
    path = save(tmp_path / "acme.txt", "money")
    library = Library([path])
    editing.delete_rule(path, "acme:1", editing.form_of(path, "acme:1").version)
    engine, notices = library.engine(["acme"])
    assert (engine.rules, notices) == ((), [])
