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
from hausstil.messages import message
from hausstil.text.model import Edit, Paragraph
from hausstil.web.routing import ApiError

_WORKER = "hausstil.web.routes.learn_worker"
_SECONDS_TO_END = 3
"""A process whose caller has just cancelled is stopped within this time."""
_FAILED = {"code": "learning-failed", "message": message("learning.failed")}
_turn = threading.Lock()


@dataclass(frozen=True)
class LearningJob:
    revised: list[tuple[Paragraph, list[Edit]]]
    """The open document's paragraphs, each with its pending revisions."""
    files: list[tuple[str, bytes]]
    decisions: bool
    method: Literal["phrases", "patterns", "all"]
    guides: list[Path]
    """The guides in use, which may have some of the rules already."""
    language: str
    """The language in which the caller wants errors and notices."""


class LearningProcess:
    """Only one runs at a time. The next can start after `stop`."""

    def __init__(self, job: LearningJob) -> None:
        if not _turn.acquire(timeout=_SECONDS_TO_END):
            raise ApiError(409, "busy", message("learning.busy"))
        self._job = job
        try:
            self._process = _start()
        except OSError as error:
            _turn.release()
            said = message("learning.not_started", cause=error.strerror)
            raise ApiError(409, _FAILED["code"], said) from None

    def messages(self) -> Iterator[dict[str, Any]]:
        """Yields several messages a second. The last has `proposals` or an `error`."""
        assert self._process.stdin and self._process.stdout
        with suppress(OSError, ValueError):
            with self._process.stdin as pipe:
                pickle.dump(self._job, pipe)
            for line in self._process.stdout:
                news = json.loads(line)
                if "failure" in news:
                    logging.getLogger("hausstil").error("%s", news["failure"])
                    break
                yield news
                if "progress" not in news:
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
