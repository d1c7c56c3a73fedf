"""Opening Hausstil, central deployment, and the settings of others that keep it out of Word."""

import sys

import pytest

from hausstil.cli.desktop import central_manifest, doctor, install, open_hausstil, stop, uninstall
from hausstil.desktop.certificates import server_file
from hausstil.desktop.launcher import log_file
from hausstil.desktop.report import report_file, save_report
from hausstil.desktop.system import system_of
from hausstil.desktop.token import stored_token, token_file
from hausstil.errors import InputError
from tests.desktop.test_commands import on_linux, on_macos, on_windows, problems, run

PRIVACY = r"Software\Policies\Microsoft\Office\16.0\Common\Privacy"
OPTIONAL = "ControllerConnectedServicesEnabled"


def address():
    return f"http://localhost:8746/#token={stored_token()}"


def test_opening_leaves_a_sound_server_running(machine):
    run(install, "--no-model")
    run(open_hausstil)
    assert (len(machine.started), machine.shown) == (1, [address()])


@pytest.mark.parametrize(
    "fault", [lambda: run(stop), lambda: token_file().unlink(), lambda: server_file().unlink()]
)
def test_opening_mends_the_installation_and_starts_the_server_again(machine, fault):
    run(install, "--no-model")
    fault()
    run(open_hausstil)
    assert (len(machine.started), machine.shown, problems()) == (2, [address()], {})


def test_opening_replaces_the_server_of_another_copy(machine, monkeypatch):
    run(install, "--no-model")
    monkeypatch.setattr(sys, "executable", "/newer/python")
    run(open_hausstil, "--no-browser")
    assert "newer" in machine.started[1][0]
    assert machine.shown == []


def test_opening_moves_away_from_ports_that_others_have(machine):
    machine.occupants.update({8746: "hausstil", 8747: "other", 8749: "other"})
    run(open_hausstil)
    assert (machine.shown, problems()) == ([address().replace("8746", "8750")], {})
    assert "Restart Word" in machine.warnings[0]


def test_another_users_server_on_the_central_port_gets_no_token_and_a_dialog_says_why(machine):
    run(install, "--no-model", "--central")
    run(stop)
    machine.occupants.update({8746: "hausstil", 8747: "other"})
    assert run(open_hausstil).exit_code == 2
    assert machine.shown == [str(report_file())]
    assert "has port 8747" in machine.warnings[0]


@on_macos
def test_the_dialog_speaks_the_users_language(machine):
    machine.preferences["-g", "AppleLanguages"] = '(\n    "fr-CH",\n    en\n)'
    machine.user_agrees = False
    assert run(open_hausstil).exit_code == 2
    assert "Saisissez votre propre mot de passe" in machine.warnings[0]


def test_an_unattended_run_asks_nothing_and_opening_makes_up_for_it(machine):
    run(install, "--no-model", "--unattended")
    assert (machine.confirmations, list(problems())) == (0, ["Certificate"])
    run(open_hausstil)
    assert (machine.confirmations, problems()) == (1, {})
    machine.user_agrees = False
    assert run(uninstall, "--unattended").exit_code == 0


def test_central_deployment_registers_no_manifest_until_it_is_switched_off(machine):
    for options in ([], ["--central"], []):
        run(install, "--no-model", *options)
    assert (system_of(machine).registered_manifest(), problems()) == (None, {})
    run(install, "--no-model", "--no-central")
    assert system_of(machine).registered_manifest()


@on_linux
def test_the_central_manifest_has_no_token_and_replaces_no_other_file(machine, tmp_path):
    run(install, "--no-model")
    for port in (9000, 9001):
        run(central_manifest, "--port", port, "-o", tmp_path / "central.xml")
    text = (tmp_path / "central.xml").read_text("utf-8")
    assert text.count('"https://localhost:9001/taskpane.html?pairing=code"') == 2
    assert stored_token() not in text
    (tmp_path / "mine.xml").write_text("<mine/>")
    with pytest.raises(InputError, match="no manifest"):
        run(central_manifest, "-o", tmp_path / "mine.xml")


def test_without_optional_connected_experiences_only_central_deployment_works(machine):
    machine.registry[PRIVACY, OPTIONAL] = "2"
    machine.preferences["com.microsoft.office", "OptionalConnectedExperiencesPreference"] = "0"
    assert "optional connected experiences" in run(install, "--no-model").output
    assert "centrally" in problems()["Word"]
    run(install, "--no-model", "--central")
    assert problems() == {}


@on_windows
def test_a_policy_outranks_the_users_own_setting(machine):
    machine.registry[PRIVACY, OPTIONAL] = "1"
    machine.registry[PRIVACY.replace("\\Policies", ""), OPTIONAL] = "2"
    assert "Word" not in problems()
    machine.registry[PRIVACY, "DisconnectedState"] = "2"
    assert "DisconnectedState" in problems()["Word"]


@on_windows
def test_python_from_the_microsoft_store_is_refused_before_anything_changes(machine, monkeypatch):
    store = r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.13_3.13.0.0_x64__q"
    monkeypatch.setattr(sys, "base_prefix", store)
    with pytest.raises(InputError, match="Microsoft Store"):
        run(install)
    assert (machine.registry, token_file().exists()) == ({}, False)
    assert "Microsoft Store" in problems()["Word"]


@on_linux
@pytest.mark.skipif(sys.platform == "win32", reason="a name cannot hold these characters there")
def test_the_data_folders_name_reaches_the_terminal_as_text(machine, monkeypatch, tmp_path):
    monkeypatch.setenv("HAUSSTIL_HOME", str(tmp_path / "a\x07\x1b]0;b\nc"))
    for command in (install, doctor, uninstall):
        assert "a  ]0;b c" in run(command).output


@on_windows
def test_the_diagnosis_has_versions_and_failures_but_no_text_and_no_token(machine, data_folder):
    run(install, "--no-model")
    (data_folder / "guides").mkdir()
    (data_folder / "guides/mine.toml").write_text('[[rule]]\nConfidential = "x"')
    assert "Confidential" in run(doctor).output
    log_file().write_text(
        'Traceback:\n  File "check.py", line 7, in run\nKeyError: Confidential\n'
        "Failed while answering POST /check: ValueError\n  C:\\a b\\engine.py:9 in check\n"
    )
    path, text = save_report(system_of(machine), {"Self-test": f"passed at ?t={stored_token()}"})
    assert (path.read_bytes().decode(), machine.shown) == (text, [str(path)])
    wanted = ("Python 3.", "flask 3.", "problem  Guides", "passed at", "line 7, in run\nKeyError")
    assert [each for each in (*wanted, "engine.py:9") if each.lower() not in text.lower()] == []
    assert "Confidential" not in text
    assert stored_token() not in text
