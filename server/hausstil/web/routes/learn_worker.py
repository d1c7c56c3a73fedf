"""The program that learns: a `LearningJob` on standard input, lines of JSON on standard output."""

import io
import logging
import os
import pickle
import sys
import threading
from typing import Any, NoReturn

from hausstil.web.log import log_failure
from hausstil.web.routing import json_bytes

_REPORT_SECONDS = 0.25
_NICENESS = 10


class _Report:
    """Sends the progress at intervals. When nobody listens any more, the program ends."""

    def __init__(self) -> None:
        self.share = 0.0
        self.language = "en"
        self._pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
        self._lock = threading.Lock()
        sys.stdout = sys.stderr
        threading.Thread(target=self._keep_reporting, daemon=True).start()

    def advance(self, share: float) -> None:
        self.share = max(self.share, share)

    def end(self, message: dict[str, Any]) -> NoReturn:
        with self._lock:
            self._send(message)
            os._exit(0)

    def _keep_reporting(self) -> None:
        pause = threading.Event()
        while not pause.wait(_REPORT_SECONDS):
            with self._lock:
                self._send({"progress": round(self.share, 3)})

    def _send(self, message: dict[str, Any]) -> None:
        try:
            self._pipe.write(json_bytes(message, self.language) + b"\n")
            self._pipe.flush()
        except OSError:
            os._exit(1)


def _result(report: _Report) -> dict[str, Any]:
    try:
        job = pickle.load(sys.stdin.buffer)
        report.language = job.language
        from hausstil.web.routes.learn_proposals import last_message

        return last_message(job, report.advance)
    except Exception as error:
        log = io.StringIO()
        logging.basicConfig(stream=log, format="%(message)s", force=True)
        log_failure("learning", error)
        return {"failure": log.getvalue().rstrip()}


def main() -> None:
    if sys.platform != "win32":
        os.nice(_NICENESS)
    report = _Report()
    report.end(_result(report))


if __name__ == "__main__":
    main()
