from datetime import UTC, datetime, timedelta

import pytest

from hausstil.cli import desktop
from hausstil.desktop import certificates, diagnosis, installation, mending
from hausstil.desktop.launcher import launcher_content
from hausstil.settings import read_settings
from tests.desktop.machine import Machine


@pytest.fixture(params=["win32", "darwin"])
def machine(request, tmp_path, monkeypatch):
    """The commands run against this, and ask no real port."""
    machine = Machine(request.param, tmp_path)
    server = {}

    def start():
        settings = read_settings()
        server.update(launcher=launcher_content(), ports=(settings.port, settings.http_port))

    def occupant(port, secure=False):
        if server and server["launcher"] == launcher_content() and port in server["ports"]:
            return "hausstil" if secure == (port == server["ports"][0]) else "other"
        return machine.occupants.get(port, "nothing")

    machine.on_start = start
    monkeypatch.setattr(desktop, "Calls", lambda: machine)
    for module in (installation, diagnosis, mending):
        monkeypatch.setattr(module, "occupant", occupant)
    monkeypatch.setattr(
        mending, "supervisor_ends_within", lambda _: server.get("launcher") != launcher_content()
    )
    monkeypatch.setattr("webbrowser.open", machine.shown.append)
    monkeypatch.setattr("hausstil.guides.library.shipped_guides", dict)
    return machine


@pytest.fixture
def let_days_pass(monkeypatch):
    def let_days_pass(days):
        monkeypatch.setattr(certificates, "_now", lambda: datetime.now(UTC) + timedelta(days))

    return let_days_pass
