"""Keeps the server running from login on, with no terminal.

The server is a second process. It is started again whenever it ends, be it by a crash or because
Hausstil was updated, until the launcher changes or goes.
"""

import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from filelock import FileLock, Timeout

from hausstil.desktop.calls import WITHOUT_WINDOW
from hausstil.desktop.launcher import END_SECONDS, launcher_content, lock_file, log_file

POLL_SECONDS = 1.0
_LONGEST_PAUSE_SECONDS = 60
_LOG_LIMIT = 1 << 20


def supervise(launcher: str) -> None:
    """Returns once the launcher has changed and the server has ended, or if another one runs."""
    os.environ["HAUSSTIL_HOME"] = str(Path(launcher).parent)
    os.environ.pop("HAUSSTIL_TOKEN", None)
    content = launcher_content()
    with suppress(Timeout), FileLock(lock_file(), timeout=2 * END_SECONDS):
        pause = 1
        while content and launcher_content() == content:
            started = time.monotonic()
            with suppress(OSError):  # A virus scanner may hold Python itself for a moment.
                _run_server(content)
            if time.monotonic() - started > _LONGEST_PAUSE_SECONDS:
                pause = 1
            resume = time.monotonic() + pause
            while time.monotonic() < resume and launcher_content() == content:
                time.sleep(POLL_SECONDS)
            pause = min(2 * pause, _LONGEST_PAUSE_SECONDS)


def _run_server(content: bytes) -> None:
    with _opened_log() as log:
        server = subprocess.Popen(
            [sys.executable, "-P", "-m", "hausstil.cli.background", content.hex()],
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            creationflags=WITHOUT_WINDOW,
        )
    while server.poll() is None and launcher_content() == content:
        time.sleep(POLL_SECONDS)
    try:
        server.wait(END_SECONDS)
    except subprocess.TimeoutExpired:
        server.kill()
        server.wait()


def _opened_log() -> BinaryIO:
    """Starts the log anew once it is long. A log that cannot be written stops no server."""
    try:
        is_short = log_file().exists() and log_file().stat().st_size < _LOG_LIMIT
        return log_file().open("ab") if is_short else log_file().open("wb")
    except OSError:
        return Path(os.devnull).open("wb")
