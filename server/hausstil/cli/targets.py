"""Decides for every command whether it may write a file, and keeps what was there.

An input or a write-protected file is never replaced, and an ending that does not fit the format is
refused. Hausstil's own unedited output is replaced. Any other file is first kept beside it.
"""

import hashlib
import itertools
import os
import stat
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from hausstil.cli.endings import OutputFormat
from hausstil.documents.opening import WORD_SUFFIXES
from hausstil.errors import InputError
from hausstil.files import copy_to_new_file, data_folder, write_atomically

_ANOTHER_NAME = "Choose another name."
_EMPTY = hashlib.sha256().digest()


@dataclass(frozen=True)
class Target:
    """A file that a command may write. `Targets.claim` gives one, and workers can receive it."""

    path: Path

    def write(self, data: bytes) -> list[str]:
        """Writes the file, and returns the notice that names where its predecessor was kept."""
        _refuse_protected(self.path)
        old, new = _digest_of(self.path), hashlib.sha256(data).digest()
        is_replaceable = old is None or old == _EMPTY or _is_recorded(self.path, old)
        kept = None if is_replaceable or old == new else _keep(self.path)
        try:
            write_atomically(self.path, data)
        except InputError:
            if kept:
                with suppress(OSError):
                    kept.unlink()
            raise
        if is_replaceable or kept:  # A user's file stays theirs, even if it equals the output.
            _record(self.path, old, new)
        return [f"{self.path}: the file that was here is kept as {kept.name}."] if kept else []


class Targets:
    """Knows a command's inputs by identity, so that a link or another letter case is no way in."""

    def __init__(self, documents: Iterable[Path], guide_files: Iterable[Path] = ()) -> None:
        self._documents = set(filter(None, map(_identity, documents)))
        self._guide_files = set(filter(None, map(_identity, guide_files)))

    def claim(self, path: Path, format: OutputFormat) -> Target:
        """Raises InputError if the file may not be written. Call it before the work begins."""
        fits = format.fits(path)
        self.refuse_input(path, _ANOTHER_NAME if fits else f"Also, {format.demand}")
        if not fits:
            raise InputError(f"{path}: {format.demand}")
        _refuse_protected(path)
        return Target(path)

    def refuse_input(self, path: Path, advice: str = _ANOTHER_NAME) -> None:
        identity = _identity(path)
        if identity in self._documents or identity in self._guide_files:
            is_guide = identity in self._guide_files
            what = ", and this is one of the guide's own files" if is_guide else ""
            raise InputError(f"{path}: Hausstil never overwrites its input{what}. {advice}")


def _identity(path: Path) -> tuple[int, int] | str | None:
    try:
        real = os.path.realpath(path)
        status = Path(real).stat()
    except (OSError, ValueError):
        return None
    # Some network drives give all files the number 0.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(real)


def _refuse_protected(path: Path) -> None:
    try:
        mode = path.stat().st_mode
    except OSError:
        return  # There is no file, or writing will fail and name the cause.
    if not stat.S_ISREG(mode):
        what = "a folder" if stat.S_ISDIR(mode) else "not an ordinary file"
        raise InputError(f"{path}: is {what}. {_ANOTHER_NAME}")
    # The mode counts too, since the system lets an administrator write to any file.
    if not mode & 0o222 or not os.access(path, os.W_OK):
        raise InputError(f"{path}: is write-protected, so it stays. {_ANOTHER_NAME}")


def _digest_of(path: Path) -> bytes | None:
    """Returns None if there is no such file."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").digest()
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise InputError(
            f"{path}: cannot be written ({error.strerror}). "
            "Close it in other programs, or choose another name."
        ) from None


def _keep(path: Path) -> Path:
    """Copies the file to the first free name.

    A Word file keeps its ending, so that it opens. Other files do not, or a folder of guides
    would load both versions.
    """
    ending = path.suffix if path.suffix.lower() in WORD_SUFFIXES else ".bak"
    numbers = itertools.count(1)
    while True:
        kept = path.with_name(f"{path.name}.kept-{next(numbers)}{ending}")
        try:
            copy_to_new_file(path, kept)
        except FileExistsError:
            continue
        except OSError as error:
            raise InputError(
                f"{path}: stays as it is, since no copy of it can be kept ({error.strerror}). "
                + _ANOTHER_NAME
            ) from None
        return kept


def _record_file(path: Path, digest: bytes) -> Path:
    """Returns the empty file that stands for this content having been written to this path."""
    place = os.fsencode(os.path.normcase(Path(os.path.realpath(path.parent), path.name)))
    return data_folder() / "outputs-v1" / hashlib.sha256(digest + place).hexdigest()


def _is_recorded(path: Path, digest: bytes) -> bool:
    return os.path.exists(_record_file(path, digest))  # noqa: PTH110


def _record(path: Path, old: bytes | None, new: bytes) -> None:
    """If this fails, the next run keeps the file instead of replacing it."""
    with suppress(OSError):
        if old:
            _record_file(path, old).unlink(missing_ok=True)
        record = _record_file(path, new)
        record.parent.mkdir(parents=True, exist_ok=True)
        record.touch()
