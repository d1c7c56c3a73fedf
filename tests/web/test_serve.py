import os
import re
import socket
import sys
import webbrowser
from contextlib import closing

import pytest
from click.testing import CliRunner

from hausstil.cli.serve import serve, serving
from hausstil.desktop.token import access_token
from hausstil.errors import InputError
from hausstil.web.warming import RecentGuides
from tests.web.running import Running, running_server, server_process


def run(*arguments):
    return CliRunner().invoke(serve, list(map(str, arguments)), catch_exceptions=False)


def ports(server):
    return "--port", server.server.port, "--http-port", server.server.http_port


@pytest.fixture(autouse=True)
def opened(monkeypatch):
    """The addresses given to the browser. Also keeps the command's settings out of this process."""
    addresses = []
    monkeypatch.setattr(webbrowser, "open", lambda address: addresses.append(address) or True)
    monkeypatch.setattr("signal.signal", lambda *arguments: None)
    monkeypatch.setattr(sys, "setswitchinterval", lambda seconds: None)
    return addresses


def test_the_command_serves_its_guide_writes_the_manifest_and_ends_cleanly(acme, data_folder):
    with server_process("--rules", acme) as (server, process):
        with closing(server.connect(secure=True)) as connection:
            assert server.call("GET", "/taskpane.html", connection=connection).status == 200
        assert server.check("Secret bills")["suggestions"][0]["rule"] == "acme:1"
        manifest = (data_folder / "manifest.xml").read_text("utf-8")
        assert f"{server.https}/taskpane.html?token={server.token}" in manifest
        process.terminate()
        output = process.stdout.read()
        assert process.wait() == 0 or os.name == "nt"
    assert not any(word in output for word in ("Traceback", "Secret", server.token))


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        with pytest.raises(InputError, match=f"Port {port} is in use"):
            run("--port", 0, "--http-port", port)


def test_a_second_start_points_to_the_first_or_opens_it(server, opened):
    with pytest.raises(InputError, match="already runs"):
        run(*ports(server))
    assert run(*ports(server), "--open").exit_code == 0
    assert opened == [f"{server.http}/#token={access_token()}"]


def test_another_users_server_is_not_handed_the_token(server, opened, tmp_path, monkeypatch):
    monkeypatch.setenv("HAUSSTIL_HOME", str(tmp_path / "second"))
    with pytest.raises(InputError, match="is in use"):
        run(*ports(server), "--open")
    assert opened == []


def test_a_broken_guide_ends_the_start_with_its_error(acme):
    acme.write_text("(oops")
    with pytest.raises(InputError, match=r"acme\.txt, line 1"):
        run("--rules", acme, "--port", 0, "--http-port", 0)


def test_the_guides_last_used_are_known_at_the_next_start(acme, data_folder):
    with running_server([acme], data_folder) as server:
        server.check("x", rules=["acme"])
    assert RecentGuides().lists == [["acme"]]
    (data_folder / "recent-guides.json").write_text("[1")
    assert RecentGuides().lists == []


def test_the_printed_address_has_a_token_that_holds_only_for_this_run(acme, capsys, monkeypatch):
    monkeypatch.setattr("hausstil.web.server.Server.warm_up_in_background", lambda self: None)
    tokens = []
    for _ in range(2):
        with serving((str(acme),), 0, 0, prints_token=True) as server:
            printed = capsys.readouterr().err
            tokens += re.findall(rf"{server.http}/#token=(\S+)", printed)
            running = Running(server, acme.parent)
            headers = [{"Authorization": f"Bearer {token}"} for token in tokens]
            statuses = [running.call("GET", "models", headers=each).status for each in headers]
            assert statuses == [*[401] * (len(tokens) - 1), 200]
            assert access_token() not in printed
    with serving((), 0, 0):
        assert "token" not in capsys.readouterr().err.splitlines()[0]
