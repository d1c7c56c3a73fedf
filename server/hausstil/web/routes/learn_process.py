"""Runs learning as a program of its own, so that checks do not wait for it.

Not with `multiprocessing`, which on Windows and macOS would run the server's main script again.
Documents reach it through a pipe, never through a file.
"""

import json
import logging
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import hausstil
from hausstil.text.model import Edit, Paragraph
from hausstil.web.routing import ApiError

_WORKER = "hausstil.web.routes.learn_worker"
_SECONDS_TO_END = 3
"""A process whose caller has just cancelled is stopped within this time."""
_FAILED = {
    "code": "learning-failed",
    "message": "Learning stopped unexpectedly, perhaps for lack of memory. Try fewer documents.",
}
_turn = threading.Lock()


@dataclass(frozen=True)
class LearningJob:
    revised: list[tuple[Paragraph, list[Edit]]]
    """The open document's paragraphs, each with its pending revisions."""
    files: list[tuple[str, bytes]]
    decisions: bool
    method: Literal["phrases", "patterns", "all"]
    guides: list[Path]
    """Those in use, which may have some of the rules already."""


class LearningProcess:
    """One runs at a time, until `stop`."""

    def __init__(self, order: LearningJob) -> None:
        if not _turn.acquire(timeout=_SECONDS_TO_END):
            raise ApiError(409, "busy", "Hausstil is learning in another window. Wait for it.")
        self._order = order
        try:
            self._process = _start()
        except OSError as error:
            _turn.release()
            message = f"Learning could not be started ({error.strerror})."
            raise ApiError(409, _FAILED["code"], message) from None

    def messages(self) -> Iterator[dict[str, Any]]:
        """Several a second. The last has `proposals` or an `error`."""
        assert self._process.stdin and self._process.stdout
        with suppress(OSError, ValueError):
            with self._process.stdin as pipe:
                pickle.dump(self._order, pipe)
            for line in self._process.stdout:
                message = json.loads(line)
                if "failure" in message:
                    logging.getLogger("hausstil").error("%s", message["failure"])
                    break
                yield message
                if "progress" not in message:
                    return
        yield {"error": _FAILED}

    def stop(self) -> None:
        try:
            with suppress(OSError), self._process:
                self._process.kill()
        finally:
            _turn.release()


def _start() -> subprocess.Popen[bytes]:
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NO_WINDOW | subprocess.BELOW_NORMAL_PRIORITY_CLASS
    paths = (str(Path(hausstil.__file__).parent.parent), os.environ.get("PYTHONPATH"))
    return subprocess.Popen(
        [sys.executable, "-P", "-m", _WORKER],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))},
        creationflags=flags,
    )
