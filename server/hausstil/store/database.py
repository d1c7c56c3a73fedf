"""The SQLite file: its schema, its transactions and its failures."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hausstil.errors import InputError
from hausstil.messages import message

SCHEMA_VERSION = 1
_LOCK_SECONDS = 2
_WINDOWS_IN_USE = (32, 33)
"""ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION."""
_SCHEMA = """
CREATE TABLE decisions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    document TEXT NOT NULL,
    action TEXT NOT NULL,
    verdict TEXT NOT NULL,
    rule TEXT NOT NULL,
    rule_signature TEXT NOT NULL,
    site TEXT NOT NULL,
    time TEXT NOT NULL,
    digest BLOB NOT NULL,
    UNIQUE (document, action, digest)
)
"""


class StoreError(InputError):
    """The memory cannot be used just now."""


class DamagedStoreError(StoreError):
    def __init__(self, path: Path) -> None:
        super().__init__(message("memory.damaged", path=path))


class Database:
    """Opens the file on first use, and again after a failure."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.generation = 0
        """Counts up whenever the content may have been changed by another process."""
        self._connection: sqlite3.Connection | None = None
        self._data_version: int | None = None
        self._lock = threading.RLock()

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        with self._lock:
            try:
                yield self._current_connection()
            except (sqlite3.Error, OSError) as error:
                self.close()
                raise self._explained(error) from None
            except BaseException:
                self.close()
                raise

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """Runs one transaction. When the block ends, it is on disk."""
        with self.reading() as connection:
            connection.execute("BEGIN IMMEDIATE")
            yield connection
            connection.execute("COMMIT")

    def close(self) -> None:
        with self._lock:
            if self._connection:
                self._connection.close()
            self._connection = self._data_version = None

    def discard(self) -> None:
        with self._lock:
            self.close()
            try:
                self.path.unlink(missing_ok=True)
                self.path.with_name(f"{self.path.name}-journal").unlink(missing_ok=True)
            except OSError as error:
                raise self._explained(error) from None

    def _current_connection(self) -> sqlite3.Connection:
        if not self.path.exists():
            self.close()
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.path.touch(0o600)
        if self._connection is None:
            self._connection = sqlite3.connect(
                self.path, timeout=_LOCK_SECONDS, isolation_level=None, check_same_thread=False
            )
        (data_version,) = self._connection.execute("PRAGMA data_version").fetchone()
        if data_version != self._data_version:
            self._prepare(self._connection)
            self._data_version = data_version
            self.generation += 1
        return self._connection

    def _prepare(self, connection: sqlite3.Connection) -> None:
        # No write-ahead log: it would keep deleted text, and fails on a network home folder.
        for pragma in ("secure_delete = ON", "synchronous = EXTRA", "temp_store = MEMORY"):
            connection.execute(f"PRAGMA {pragma}")
        if _schema_version(connection) == 0:
            connection.execute("BEGIN IMMEDIATE")
            if _schema_version(connection) == 0:  # Another process may have been quicker.
                connection.execute(_SCHEMA)
                connection.execute(f"PRAGMA user_version = {SCHEMA_VERSION}")
            connection.execute("COMMIT")
        if _schema_version(connection) > SCHEMA_VERSION:
            raise StoreError(message("memory.newer", path=self.path))

    def _explained(self, error: Exception) -> StoreError:
        name = getattr(error, "sqlite_errorname", "")
        is_garbled = isinstance(error, sqlite3.OperationalError) and not name
        if is_garbled or name.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB", "SQLITE_ERROR")):
            return DamagedStoreError(self.path)
        is_open_elsewhere = getattr(error, "winerror", 0) in _WINDOWS_IN_USE
        if is_open_elsewhere or name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
            return StoreError(message("memory.locked", path=self.path))
        return StoreError(message("memory.unusable", path=self.path, cause=error))


def _schema_version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])
