"""Noticing that files have changed, at the cost of one `stat` each."""

import time
import zlib
from collections.abc import Iterable
from pathlib import Path

_COARSEST_CLOCK = 2.0
"""Seconds within which some file systems give two writes the same time."""


class Watch:
    """How some files and folders looked at one moment. They need not exist."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self._stamps = {path: _stamp(path) for path in paths}
        self._fresh = {path: _checksum(path) for path in self._stamps if self._is_fresh(path)}

    def changed(self) -> bool:
        if any(_stamp(path) != stamp for path, stamp in self._stamps.items()):
            return True
        for path, checksum in self._fresh.copy().items():
            settled = not self._is_fresh(path)
            if _checksum(path) != checksum:
                return True
            if settled:
                self._fresh.pop(path, None)
        return False

    def _is_fresh(self, path: Path) -> bool:
        stamp = self._stamps[path]
        return stamp is not None and abs(time.time() - stamp[0]) < _COARSEST_CLOCK


def _stamp(path: Path) -> tuple[float, int, float] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime, status.st_size, status.st_ctime


def _checksum(path: Path) -> int | None:
    try:
        if path.is_dir():
            return hash(frozenset(path.iterdir()))
        return zlib.crc32(path.read_bytes())
    except OSError:
        return None
