"""The Mac's scripts against a stand-in home, with stand-ins for Python and the system's tools."""

import os
import plistlib
import stat
import subprocess
import sys
import zipfile

import pytest

from installers.macos import INSTALLER, write_apps, write_zip
from installers.targets import MACS

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the scripts need a Unix shell")

STAND_INS = {
    "sysctl": 'echo "$IS_ARM"',
    "defaults": r"""printf '(\n    "%s",\n    en\n)\n' "$SPOKEN" """,
    "xattr": 'echo "xattr $1 $2" >> "$HOME/calls"',
    "osascript": 'shift 7; echo "dialog $1" >> "$HOME/calls"; exit "${CANCELS:-0}"',
}
PYTHON = 'shift 2; echo "$*" >> "$HOME/calls"; [ "$1" != "$FAILS" ]'


def write_script(path, body):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o777)


@pytest.fixture(scope="module")
def stage(tmp_path_factory):
    stage = tmp_path_factory.mktemp("Geladene Dateien")
    program = write_apps(MACS[0], stage)
    write_script(program / "bin/python3.11", PYTHON)
    (program / "link.dylib").symlink_to("bin/python3.11")
    return stage


class Mac:
    def __init__(self, stage, folder):
        self.installer, self.tools = stage / INSTALLER, folder / "tools"
        self.home = folder / "Jürg Müller"
        self.folder = self.home / "Applications/Hausstil"
        self.home.mkdir()
        for name, body in STAND_INS.items():
            write_script(self.tools / name, body)

    def open(self, app, *arguments, **variables):
        """Runs an app as the Finder would, and returns its exit status and what it called."""
        name = plistlib.loads((app / "Contents/Info.plist").read_bytes())["CFBundleExecutable"]
        path = f"{self.tools}:{os.environ['PATH']}"
        environment = {"HOME": str(self.home), "PATH": path, "IS_ARM": "1", **variables}
        (self.home / "calls").write_text("")
        command = [app / "Contents/MacOS" / name, *arguments]
        status = subprocess.run(command, env=environment, cwd="/").returncode
        return status, (self.home / "calls").read_text("utf-8").splitlines()


@pytest.fixture
def mac(stage, tmp_path):
    return Mac(stage, tmp_path)


def test_installing_opening_upgrading_and_uninstalling_leave_only_the_users_files(mac):
    status, calls = mac.open(mac.installer, SPOKEN="de-CH")
    assert (status, calls[1:-1]) == (
        0,
        ["xattr -dr com.apple.quarantine", "stop", "install --no-model"],
    )
    assert calls[-1].startswith("dialog Starten Sie Word neu")
    assert (mac.folder / "hausstil-files/link.dylib").is_symlink()
    assert mac.open(mac.folder / "Hausstil.app") == (0, ["open"])

    (mac.folder / "hausstil-files/old").touch()
    (mac.folder / "mine.docx").touch()
    status, calls = mac.open(mac.installer, "--silent", "--team-folder", "/Volumes/Team A")
    assert (status, calls[1:]) == (
        0,
        ["stop", "install --no-model --unattended --team-folder /Volumes/Team A"],
    )
    assert not (mac.folder / "hausstil-files/old").exists()

    assert mac.open(mac.folder / "Uninstall Hausstil.app", "--silent") == (
        0,
        ["uninstall --unattended"],
    )
    assert [path.name for path in mac.folder.parent.rglob("*")] == ["Hausstil", "mine.docx"]


@pytest.mark.parametrize(
    ("variables", "status", "told"),
    [
        ({"IS_ARM": "", "SPOKEN": "fr"}, 2, "un autre processeur"),
        ({"CANCELS": "1", "SPOKEN": "it-CH"}, 1, "viene installato"),
        ({"FAILS": "stop"}, 2, "An earlier version is kept"),
    ],
)
def test_an_installer_that_cannot_go_on_leaves_the_earlier_version(mac, variables, status, told):
    mac.open(mac.installer, "--silent")
    (mac.folder / "hausstil-files/old").touch()
    ended, calls = mac.open(mac.installer, **variables)
    assert (ended, (mac.folder / "hausstil-files/old").exists()) == (status, True)
    assert told in calls[-1]
    assert list(mac.folder.parent.iterdir()) == [mac.folder]


def test_a_failure_to_set_up_word_is_told(mac):
    status, calls = mac.open(mac.installer, FAILS="install")
    assert status == 3
    assert "not yet ready for Word" in calls[-1]


def test_the_zip_file_keeps_links_and_programs_and_lets_nobody_else_write(stage, tmp_path):
    write_zip(stage, tmp_path / "a.zip")
    with zipfile.ZipFile(tmp_path / "a.zip") as packed:
        modes = {e.filename.rpartition("/")[2]: e.external_attr >> 16 for e in packed.infolist()}
    assert stat.S_ISLNK(modes.pop("link.dylib"))
    programs = {name for name, mode in modes.items() if stat.S_IMODE(mode) == 0o755}
    assert programs == {"install", "open", "uninstall", "hausstil", "python3.11"}
    assert {stat.S_IMODE(modes[name]) for name in modes.keys() - programs} == {0o644}
