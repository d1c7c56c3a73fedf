"""`hausstil serve`: the pane and the API."""

import os
import signal
import sys
import time
import webbrowser
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING
from urllib.parse import quote

import click

from hausstil.cli.options import rules_option
from hausstil.cli.output import warn
from hausstil.desktop.manifest import served_manifest, write_manifest
from hausstil.desktop.token import access_token, token_file
from hausstil.errors import InputError
from hausstil.settings import Settings, read_settings

if TYPE_CHECKING:
    from hausstil.web.server import Server

PORT = click.IntRange(0, 65535)
THREAD_TURN = 0.0005
"""Seconds. A request changes threads dozens of times, and beside a long check waits a turn each
time. Python's own turn is ten times as long."""


@click.command()
@rules_option
@click.option("--port", type=PORT, help=f"For Word, over HTTPS.  [default: {Settings.port}]")
@click.option(
    "--http-port", type=PORT, help=f"For a browser or script.  [default: {Settings.http_port}]"
)
@click.option("--open", "open_browser", is_flag=True, help="Open Hausstil in the browser.")
def serve(
    rules: tuple[str, ...], port: int | None, http_port: int | None, open_browser: bool
) -> None:
    """Serve the pane and the API, on this computer only."""
    from hausstil.web.sockets import PortBusyError

    settings = read_settings()
    port = settings.port if port is None else port
    http_port = settings.http_port if http_port is None else http_port
    if port and port == http_port:
        raise InputError("--port and --http-port must differ.")
    try:
        with serving(rules, port, http_port, prints_token=True) as server:
            warn("Open the second address in a browser. Press Ctrl+C to stop Hausstil.")
            if open_browser and not _open_browser(server.http_port):
                warn("No browser opened.")
            while True:
                time.sleep(1)
    except PortBusyError:
        if not _runs_already(port, http_port):
            raise
        running = f"Hausstil already runs on port {http_port}"
        if not open_browser:
            raise InputError(
                f"{running}. Add --open to open it, or --port and --http-port for a second one."
            ) from None
        warn(f"{running}{', and keeps its own guides' if rules else ''}.")
        if not _open_browser(http_port):
            where = "HAUSSTIL_TOKEN" if os.environ.get("HAUSSTIL_TOKEN") else token_file()
            address = f"http://localhost:{http_port}/#token=TOKEN"
            warn(f"No browser opened. Visit {address}, with the token in {where}")


def serve_at_login(launcher: str) -> None:
    """Is called by the launcher that the first release wrote into the data folder."""
    from hausstil.desktop.supervisor import supervise

    supervise(launcher)


@contextmanager
def serving(
    rules: tuple[str, ...], port: int, http_port: int, *, prints_token: bool = False
) -> Iterator["Server"]:
    """Runs the server. It may print the token of this run, but never the stored one."""
    from hausstil.guides.library import Library
    from hausstil.web.server import Server

    sys.setswitchinterval(THREAD_TURN)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with (
        Server(Library(rules), access_token(), port, http_port) as server,
        suppress(KeyboardInterrupt),
    ):
        write_manifest(served_manifest(), server.port, server.token)
        address = f"{server.http}/#token={server.run_token}" if prints_token else server.http
        warn(f"Hausstil runs at {server.https} for Word, and at {address}")
        warn(f"Your manifest for Word is {served_manifest()}")
        server.warm_up_in_background()
        yield server


def _runs_already(port: int, http_port: int) -> bool:
    """The certificate tells this user's server from another's, which must not get the token."""
    from hausstil.desktop.probe import occupant

    return (
        bool(port and http_port)
        and occupant(port, secure=True) == occupant(http_port) == "hausstil"
    )


def _open_browser(http_port: int) -> bool:
    return webbrowser.open(f"http://localhost:{http_port}/#token={quote(access_token(), safe='')}")
