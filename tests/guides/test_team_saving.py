import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from hausstil.errors import InputError
from hausstil.guides import editing, locking
from hausstil.guides.editing import file as editing_file
from hausstil.guides.loading import load_guide
from hausstil.settings import Settings, write_settings
from tests.web.running import server_process

HOLDER = """
import os, socket, sys
socket.gethostname = lambda: "another-computer"
from pathlib import Path
from hausstil.guides import locking
locking.LEASE_SECONDS = float(sys.argv[2])
with locking.locked(Path(sys.argv[1])):
    print("held", flush=True)
    sys.stdin.read()
    os._exit(0)
"""


@pytest.fixture
def guide(tmp_path):
    (tmp_path / "team").mkdir()
    (tmp_path / "team/house.toml").write_text("# Ours.\n")
    return tmp_path / "team/house.toml"


def found(path):
    return [rule.check.find[0] for rule in load_guide(path).rules]


def holder(folder):
    """A process that holds the lock until its input ends, and then dies without releasing it."""
    command = [sys.executable, "-c", HOLDER, str(folder), str(locking.LEASE_SECONDS)]
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    assert process.stdout.readline() == "held\n"
    return process


def test_200_simultaneous_saves_from_two_servers_lose_nothing(guide, tmp_path, monkeypatch):
    def colleague(name):
        monkeypatch.setenv("HAUSSTIL_HOME", str(tmp_path / name))
        write_settings(Settings(team_folder=str(guide.parent)))
        return server_process()

    def save(number):
        body = {"guide": "house", "fields": {"find": [words[number]], "replace": ["x"]}}
        return servers[number % 2].call("POST", "rule/save", body).status

    words = [f"word{number}" for number in range(200)]
    with colleague("a") as (one, _), colleague("b") as (other, _), ThreadPoolExecutor(16) as pool:
        servers = one, other
        assert list(pool.map(save, range(200))) == [200] * 200
    assert sorted(found(guide)) == sorted(words)
    assert list(guide.parent.iterdir()) == [guide]


def test_a_save_that_cannot_get_the_lock_changes_nothing_and_says_so(guide, monkeypatch):
    monkeypatch.setattr(locking, "PATIENCE_SECONDS", 0.1)
    with holder(guide.parent), pytest.raises(locking.ConflictError, match="Someone else is saving"):
        editing.append_rules([{"find": "a"}], guide)
    assert found(guide) == []


def test_the_lock_of_a_computer_that_crashed_is_taken_over(guide, monkeypatch):
    monkeypatch.setattr(locking, "LEASE_SECONDS", 0.3)
    holder(guide.parent).communicate()
    assert (guide.parent / locking.LOCK_NAME).exists()
    editing.append_rules([{"find": "a"}], guide)
    assert found(guide) == ["a"]


def test_a_save_is_tried_again_while_windows_has_the_file_open_for_a_reader(guide, monkeypatch):
    refusals, really_replace = [PermissionError(13, "in use")] * 2, Path.replace

    def replace(source, target):
        if refusals:
            raise refusals.pop()
        really_replace(source, target)

    monkeypatch.setattr(editing_file, "_PAUSES", (0.001,) * 2)
    monkeypatch.setattr(Path, "replace", replace)
    editing.append_rules([{"find": "a"}], guide)
    assert (found(guide), refusals) == (["a"], [])


def test_a_failed_save_releases_the_lock(guide):
    with pytest.raises(InputError):
        editing.append_rules([{"find": ""}], guide)
    assert list(guide.parent.iterdir()) == [guide]


COMMENTED = """\
[[rule]]
id = "a"
find = [  # sorted
  "a#",  # first
  # Since May.
  'b',  # second
  "c", "d",  # both
]
[rule.right]
# Only here.
any = [
  "r",  # near
]
"""


@pytest.mark.parametrize(
    ("fields", "gone"),
    [
        ({"find": ["d", "c", "b", "a#"]}, []),
        ({"find": ["b"]}, ["first", "both"]),
        ({"find": ["a#", "c", "new"]}, ["second"]),
        ({"right": {"any": ["s", "r"], "none": [], "within": 2}}, []),
    ],
)
def test_entries_that_stay_keep_their_comments(guide, fields, gone):
    guide.write_text(COMMENTED)
    editing.change_rule(guide, "house:a", editing.form_of(guide, "house:a").version, fields)
    assert editing.form_of(guide, "house:a").fields.items() >= fields.items()
    comments = ["sorted", "first", "Since May.", "second", "both", "Only here.", "near"]
    assert [each for each in comments if f"# {each}" not in guide.read_text()] == gone
    assert "second" in gone or "'b',  # second\n" in guide.read_text()
