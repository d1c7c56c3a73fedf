import os
import sys

import pytest
from click.testing import CliRunner

from hausstil.cli.desktop import doctor, install, uninstall
from hausstil.desktop.certificates import authority_file, server_file, thumbprint
from hausstil.desktop.launcher import launcher_file
from hausstil.desktop.manifest import ADDIN_ID, installed_manifest
from hausstil.desktop.system import system_of
from hausstil.desktop.token import stored_token, token_file
from hausstil.errors import InputError
from hausstil.language.model.catalogue import entry_for
from hausstil.settings import read_settings, settings_file

on_windows = pytest.mark.parametrize("machine", ["win32"], indirect=True)
on_macos = pytest.mark.parametrize("machine", ["darwin"], indirect=True)
on_linux = pytest.mark.parametrize("machine", ["linux"], indirect=True)


def run(command, *arguments):
    return CliRunner().invoke(command, list(map(str, arguments)), catch_exceptions=False)


def problems():
    result = run(doctor)
    lines = [line.split(None, 2) for line in result.output.splitlines()]
    found = {line[1]: line[2] for line in lines if line[0] == "problem"}
    assert result.exit_code == bool(found)
    return found


def files(*folders):
    return {p: p.read_bytes() for folder in folders for p in folder.rglob("*") if p.is_file()}


def test_installing_registers_this_users_port_and_token(machine, monkeypatch):
    monkeypatch.setenv("HAUSSTIL_TOKEN", "only-in-this-terminal")
    run(install, "--port", 9001)
    manifest = system_of(machine).registered_manifest().read_text("utf-8")
    assert f"https://localhost:9001/taskpane.html?token={stored_token()}" in manifest
    assert list(machine.roots) == [thumbprint(authority_file())]
    assert machine.started[0][1:] == ["-P", str(launcher_file())]
    assert problems() == {}


@on_windows
def test_windows_gets_two_registry_values(machine):
    run(install)
    addin = machine.registry.pop((r"SOFTWARE\Microsoft\Office\16.0\Wef\Developer", ADDIN_ID))
    login = machine.registry.pop((r"Software\Microsoft\Windows\CurrentVersion\Run", "Hausstil"))
    assert (addin, machine.registry) == (str(installed_manifest()), {})
    assert str(launcher_file()) in login


@on_windows
def test_a_command_too_long_for_windows_is_refused(machine, monkeypatch):
    monkeypatch.setattr(sys, "executable", "/folder" * 40 + "/python.exe")
    with pytest.raises(InputError, match="1 of 6 steps failed"):
        run(install)
    assert machine.started == []


@on_macos
def test_macos_gets_a_manifest_and_a_launch_agent(machine):
    run(install)
    assert {path.relative_to(machine.home()).as_posix() for path in files(machine.home())} == {
        "Library/Containers/com.microsoft.Word/Data/Documents/wef/hausstil.xml",
        "Library/LaunchAgents/local.hausstil.server.plist",
    }
    assert [agent["RunAtLoad"] for agent in machine.agents.values()] == [True]


@on_linux
def test_linux_gets_the_files_and_the_steps_for_word_on_the_web(machine):
    output = run(install).output
    assert "Upload My Add-in" in output
    assert str(authority_file()) in output
    assert list(problems()) == ["Server"]
    run(uninstall)
    assert not installed_manifest().exists()


def test_repeating_changes_nothing_and_asks_nothing(machine, data_folder):
    run(install, "--port", 9001)
    before = files(data_folder, machine.home())
    run(install)
    after = files(data_folder, machine.home())
    assert [path for path in after if after[path] != before.get(path)] == [launcher_file()]
    assert (machine.confirmations, problems()) == (1, {})


def test_a_dry_run_changes_nothing(machine, data_folder):
    def state():
        return files(data_folder, machine.home()), dict(machine.registry), dict(machine.roots)

    for command in (install, uninstall):
        before = state()
        assert run(command, "--dry-run").output.count("Would do") >= 5
        assert state() == before
        run(command)
        assert state() != before


@pytest.mark.skipif(os.name == "nt", reason="there, the folder's access list protects them")
def test_whatever_holds_a_key_or_the_token_is_private(machine, data_folder):
    run(install)
    token_file().chmod(0o644)
    assert list(problems()) == ["Secrets"]
    run(install)
    secrets = (b"PRIVATE KEY", stored_token().encode())
    contents = files(data_folder, machine.home())
    secret = [path for path in contents if any(word in contents[path] for word in secrets)]
    assert len(secret) >= 4
    assert {path.stat().st_mode & 0o777 for path in secret} == {0o600}


def test_the_servers_certificate_is_renewed_without_asking(machine, let_days_pass):
    run(install)
    old = server_file().read_bytes()
    let_days_pass(366)
    assert "expired" in problems()["Certificate"]
    run(install)
    assert server_file().read_bytes() != old
    assert (machine.confirmations, problems()) == (1, {})


def test_an_ageing_authority_is_replaced_in_the_trust_store(machine, let_days_pass):
    run(install)
    let_days_pass(3400)
    run(install)
    assert (machine.confirmations, list(machine.roots)) == (2, [thumbprint(authority_file())])


def test_a_refused_confirmation_is_reported_and_can_be_made_up_for(machine):
    machine.user_agrees = False
    with pytest.raises(InputError, match="1 of 6 steps failed"):
        run(install)
    assert "not trusted" in problems()["Certificate"]
    machine.user_agrees = True
    run(install)
    assert problems() == {}


def test_a_port_in_use_is_reported_and_another_can_be_chosen(machine):
    machine.occupants[9001] = "other"
    with pytest.raises(InputError, match="1 of 6 steps failed"):
        run(install, "--port", 9001)
    assert "port 9001" in problems()["Server"]
    run(install, "--port", 9002)
    assert problems() == {}


def test_uninstalling_undoes_it_and_keeps_the_users_rules(machine, data_folder):
    (data_folder / "guides").mkdir()
    (data_folder / "guides/mine.txt").write_text("(a):(b):()")
    run(install)
    for _ in range(2):
        run(uninstall)
    assert (machine.registry, machine.roots, machine.agents) == ({}, {}, {})
    left = {path.name for path in files(data_folder, machine.home())}
    assert left == {"mine.txt", "settings.toml"}


def test_a_certificate_that_was_not_removed_is_removed_next_time(machine):
    run(install)
    machine.user_agrees = False
    with pytest.raises(InputError):
        run(uninstall)
    machine.user_agrees = True
    run(uninstall)
    assert machine.roots == {}


def test_before_installing_the_doctor_says_to_install_and_changes_nothing(machine, data_folder):
    found = problems()
    assert list(found) == ["Certificate", "Secrets", "Server", "Manifest", "Login"]
    assert all("hausstil install" in advice for advice in found.values())
    assert files(data_folder) == {}


@on_windows
@pytest.mark.parametrize(
    ("name", "content", "topic"),
    [
        ("token", "another", "Manifest"),
        ("certificates/localhost.pem", "damaged", "Certificate"),
        ("guides/mine.txt", "(oops", "Guides"),
        ("memory.sqlite", "damaged" * 100, "Memory"),
        ("settings.toml", "prot = 1", "Settings"),
        ("settings.toml", "team_folder = 'gone'", "Guides"),
    ],
    ids=lambda value: value[:20],
)
def test_the_doctor_finds_each_fault(machine, data_folder, name, content, topic):
    run(install)
    (data_folder / name).parent.mkdir(exist_ok=True)
    (data_folder / name).write_text(content)
    assert list(problems()) == [topic]


@on_linux
def test_the_team_folder_must_exist_and_the_settings_keep_their_comments(machine, tmp_path):
    settings_file().write_text("# Ask IT first\r\nport = 9001\r\n", encoding="utf-16", newline="")
    with pytest.raises(InputError, match="no such folder"):
        run(install, "--team-folder", tmp_path / "gone")
    run(install, "--team-folder", tmp_path)
    assert (read_settings().port, read_settings().team_folder) == (9001, str(tmp_path))
    assert "# Ask IT first" in settings_file().read_text("utf-8")


@on_windows
def test_install_fetches_the_german_model_and_goes_on_without_it(
    machine, publisher, monkeypatch, tmp_path
):
    monkeypatch.setenv("HAUSSTIL_MODELS", str(tmp_path))  # An installer's own model is left alone.
    publisher.fault = "refused"
    result = run(install)
    assert result.exit_code == 0
    assert "checks no grammar until" in result.output
    assert "note     Models        The German grammar model is missing" in run(doctor).output
    publisher.fault = ""
    run(install, "--no-model")
    assert entry_for("de").state() == "missing"
    run(install)
    assert "ok       Models        The German grammar model is ready" in run(doctor).output
    (entry_for("de").folder / "network.onnx").write_bytes(b"")
    assert "hausstil models fetch de" in problems()["Models"]
