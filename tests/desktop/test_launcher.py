"""The server that runs in the background, as real processes."""

import subprocess
import sys
from pathlib import Path

import pytest

from hausstil.cli import background
from hausstil.desktop import launcher
from hausstil.desktop.installation import stop_server
from hausstil.desktop.launcher import launch_command, launcher_file, log_file, write_launcher
from hausstil.desktop.probe import occupant, wait_until
from hausstil.settings import Settings, settings_file, write_settings
from hausstil.web.sockets import close_all, listen, port_of

PATIENCE_SECONDS = 120
FIRST_RELEASE = "from hausstil.cli.serve import serve_at_login\n\nserve_at_login(__file__)\n"


@pytest.fixture
def launch(monkeypatch, tmp_path):
    """Runs the launcher, with another data folder in its environment."""
    processes = []

    def launch():
        command = launch_command(sys.executable)
        with monkeypatch.context() as patch:
            patch.setenv("HAUSSTIL_HOME", str(tmp_path / "elsewhere"))
            processes.append(subprocess.Popen(command))
        return processes[-1]

    yield launch
    launcher_file().unlink(missing_ok=True)
    assert [process.wait(PATIENCE_SECONDS) for process in processes] == [0] * len(processes)
    assert b"Traceback" not in log_file().read_bytes()


def is_logged(text):
    return wait_until(
        lambda: log_file().exists() and text in log_file().read_bytes(), PATIENCE_SECONDS
    )


def test_the_first_releases_launcher_takes_over_the_ports_and_serves_until_it_is_deleted(launch):
    secure, plain = listen(0), listen(0)
    settings = Settings(port_of(secure), port_of(plain))
    write_settings(settings)
    launcher_file().write_text(FIRST_RELEASE)
    launch()
    assert is_logged(b"Another program has the ports")
    close_all(secure + plain)
    assert is_logged(b"runs at")
    assert occupant(settings.port, secure=True) == occupant(settings.http_port) == "hausstil"


def test_a_server_that_failed_is_started_again_and_stopping_waits_for_its_end(launch):
    secure, plain = listen(0), listen(0)
    settings = Settings(port_of(secure), port_of(plain))
    close_all(secure + plain)
    settings_file().write_text("prot = 1")
    write_launcher()
    launch()
    assert is_logged(b"is no setting")
    settings_file().write_text(f"port = {settings.port}\nhttp_port = {settings.http_port}")
    assert is_logged(b"runs at")
    stop_server(settings)
    assert (occupant(settings.port), launcher_file().exists()) == ("nothing", True)


def test_a_launcher_that_cannot_be_read_for_a_moment_counts_as_unchanged(monkeypatch):
    answers = iter([PermissionError(), OSError(), b"content"])

    def read_bytes(path):
        if isinstance(answer := next(answers), Exception):
            raise answer
        return answer

    monkeypatch.setattr(Path, "read_bytes", read_bytes)
    monkeypatch.setattr("time.sleep", lambda seconds: None)
    assert launcher.launcher_content() == b"content"


def test_the_server_ends_once_an_update_of_its_code_is_complete(monkeypatch, tmp_path):
    monkeypatch.setattr(launcher, "_PACKAGE", tmp_path)
    monkeypatch.setattr(background, "UPDATE_CHECK_SECONDS", -1)
    monkeypatch.setattr(background, "POLL_SECONDS", 0)
    (tmp_path / "__pycache__").mkdir()
    write_launcher()
    turns = background._turns(launcher.launcher_content())
    for name in ("__pycache__/a.pyc", "__pycache__/b.pyc", "__pycache__/c.pyc", "a.py", "b.py"):
        next(turns)
        (tmp_path / name).write_text("")
    assert len(list(turns)) == 1
