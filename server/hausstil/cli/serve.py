"""`hausstil serve`: the pane and the API."""

import os
import signal
import sys
import time
import webbrowser
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote

import click

from hausstil.cli.options import rules_option
from hausstil.cli.output import explain_failure, warn
from hausstil.desktop.launcher import launcher_content, log_file
from hausstil.desktop.manifest import served_manifest, write_manifest
from hausstil.desktop.token import access_token, token_file
from hausstil.errors import InputError
from hausstil.settings import Settings, read_settings

if TYPE_CHECKING:
    from hausstil.web.server import Server

PORT = click.IntRange(0, 65535)
LOG_LIMIT = 1 << 20
THREAD_TURN = 0.0005
"""Seconds. A request changes threads dozens of times, and beside a long check waits a turn each
time. Python's own turn is ten times as long."""


@click.command()
@rules_option(required=False)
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
        with _serving(rules, port, http_port) as server:
            warn("Press Ctrl+C to stop it.")
            if open_browser:
                _open_browser(server.http_port)
            while True:
                time.sleep(1)
    except PortBusyError:
        if not _runs_already(port, http_port):
            raise
        running = f"Hausstil already runs at http://localhost:{http_port}"
        if not open_browser:
            raise InputError(
                f"{running}. Add --open to open it, or --port and --http-port for a second one."
            ) from None
        warn(f"{running}{', and keeps its own guides' if rules else ''}.")
        _open_browser(http_port)


def serve_at_login(launcher: str) -> None:
    """Called by the launcher in the data folder, with no terminal. Ends when that changes."""
    os.environ["HAUSSTIL_HOME"] = str(Path(launcher).parent)
    os.environ.pop("HAUSSTIL_TOKEN", None)
    content = launcher_content()
    is_short = log_file().exists() and log_file().stat().st_size < LOG_LIMIT
    sys.stdout = sys.stderr = log_file().open("a" if is_short else "w", 1, "utf-8")
    click.echo(time.strftime("Starting on %Y-%m-%d at %H:%M."))
    try:
        settings = read_settings()
        with _serving((), settings.port, settings.http_port):
            while content and launcher_content() == content:
                time.sleep(1)
    except InputError as error:
        warn(*explain_failure(error))
        sys.exit(2)


@contextmanager
def _serving(rules: tuple[str, ...], port: int, http_port: int) -> Iterator["Server"]:
    from hausstil.guides.library import Library
    from hausstil.web.server import Server

    sys.setswitchinterval(THREAD_TURN)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with (
        Server(Library(rules), access_token(), port, http_port) as server,
        suppress(KeyboardInterrupt),
    ):
        write_manifest(served_manifest(), server.port, server.token)
        warn(f"Hausstil runs at {server.https} for Word, and at {server.http}")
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


def _open_browser(http_port: int) -> None:
    address = f"http://localhost:{http_port}/#token="
    if not webbrowser.open(address + quote(access_token(), safe="")):
        where = "HAUSSTIL_TOKEN" if os.environ.get("HAUSSTIL_TOKEN") else token_file()
        warn(f"No browser opened. Visit {address}TOKEN, with the token in {where}")
