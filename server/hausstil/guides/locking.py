"""Lets one save at a time change a folder of guides, across threads, processes and computers.

The lock is a hidden file that exists while it is held. Creating a file exclusively is decided by
the file server, in SMB and from NFS 3 on, whereas the system's own locks may stay on one computer.
The holder renews the file, so that one left by a crash is taken over without comparing clocks.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from hausstil.errors import InputError
from hausstil.messages import message

LOCK_NAME = ".hausstil.lock"
LEASE_SECONDS = 10.0
"""A lock that is not renewed for so long is abandoned. All releases must agree on this."""
PATIENCE_SECONDS = 25.0
_POLL_SECONDS = 0.01

_thread_locks: dict[Path, threading.Lock] = {}
"""Of one process's threads, only one asks the file server."""


class ConflictError(InputError):
    """Someone else has changed, or is changing, what was to be saved over."""


class UnlockableError(InputError):
    """No file can be made in the folder."""


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Waits for the folder's lock. Raises ConflictError or UnlockableError."""
    from filelock import SoftFileLease, Timeout

    folder = folder.resolve()
    lease = SoftFileLease(folder / LOCK_NAME, lease_duration=LEASE_SECONDS)
    with _thread_locks.setdefault(folder, threading.Lock()):
        try:
            lease.acquire(timeout=PATIENCE_SECONDS, poll_interval=_POLL_SECONDS)
        except Timeout:
            raise ConflictError(message("saving.folder_busy", folder=folder)) from None
        except OSError as error:
            cause = message("guide_files.unwritable", path=folder, reason=error.strerror)
            raise UnlockableError(cause) from error
        try:
            yield
        finally:
            with suppress(OSError):  # A lock that cannot be removed runs out.
                lease.release()
