"""The script that the system runs at login.

A server started by it ends when it changes or goes. So we never have to kill a process by a
number that may since have gone to another program.
"""

import os
import secrets
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from filelock import FileLock, Timeout

from hausstil.files import data_folder, write_atomically

END_SECONDS = 10
"""A server that has not ended by then, although it was told to, is ended by its supervisor."""

_PACKAGE = Path(__file__).parent.parent
_SCRIPT = """\
# Starts Hausstil at login. Written by "hausstil install", format 2, copy {copy}.
from hausstil.desktop.supervisor import supervise

supervise(__file__)
"""


def launcher_file() -> Path:
    return data_folder().absolute() / "start.py"


def log_file() -> Path:
    return data_folder() / "server.log"


def lock_file() -> Path:
    """Returns the file that a supervisor holds locked for as long as it runs."""
    return data_folder() / "server.lock"


def launch_command(python: str) -> list[str]:
    """`-P` keeps the data folder off the import path."""
    return [python, "-P", str(launcher_file())]


def write_launcher() -> None:
    script = _SCRIPT.format(copy=secrets.token_hex(4))
    write_atomically(launcher_file(), script.encode(), private=True)


def launcher_content() -> bytes | None:
    """Returns None if there is none, and waits while a virus scanner or the like holds it."""
    while True:
        try:
            return launcher_file().read_bytes()
        except (FileNotFoundError, NotADirectoryError, IsADirectoryError):
            return None
        except OSError:
            time.sleep(1)


def supervisor_ends_within(seconds: float) -> bool:
    """Says whether no supervisor runs any more, at the latest after this time."""
    if not lock_file().exists():
        return True
    with suppress(Timeout), FileLock(lock_file(), timeout=seconds):
        return True
    return False


def code_stamp() -> int:
    """Returns a number that changes when Hausstil's own code is replaced on disk."""
    return hash(frozenset(_code_files(str(_PACKAGE))))


def _code_files(folder: str) -> Iterator[tuple[str, int, int]]:
    """Yields each file's path, size and time. On Windows, the listing has these at no cost."""
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if entry.name in ("__pycache__", "shipped"):
                continue
            if entry.is_dir():
                yield from _code_files(entry.path)
            else:
                yield entry.path, entry.stat().st_size, entry.stat().st_mtime_ns
