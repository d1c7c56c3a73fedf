"""A folder of guides that a team shares, and our copy for when it is away or broken."""

import hashlib
import io
import os
import shutil
import threading
import zipfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PurePosixPath

from hausstil.errors import InputError
from hausstil.files import data_folder, shipped, write_atomically
from hausstil.messages import message
from hausstil.rules.model import Guide
from hausstil.settings import Settings, read_settings, write_settings

TEAM_PREFIX = "team:"
"""Stands before a file of the team folder in `extends`."""
PATIENCE = 1.0
"""Seconds to wait for the folder. A lost network drive can take a minute to say so."""
_PATIENCE_WHEN_SET = 10.0
"""The first look at a network drive can be slow."""


class TeamFolder:
    """Keeps a copy of each of the team's guides, and never writes to their folder.

    A copy is a zip file of the guide and what it extends, with the guide as its first member.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.unreachable_message = message("library.team_unreachable", path=path)
        key = hashlib.sha256(os.fsencode(path)).hexdigest()[:12]
        self._copies = _copies_folder() / key
        self._unanswered: threading.Thread | None = None

    def is_reachable(self, patience: float = 0.0) -> bool:
        if self._unanswered and self._unanswered.is_alive():
            return False
        found = threading.Event()

        def look() -> None:
            with suppress(OSError):
                if self.path.is_dir():
                    found.set()

        thread = threading.Thread(target=look, daemon=True)
        thread.start()
        thread.join(patience or PATIENCE)
        if thread.is_alive():
            self._unanswered = thread
        return found.is_set()

    def copied_files(self) -> list[Path]:
        """Returns the guides of which there is a copy, under their paths in the team's folder."""
        return [self.path / copy.stem for copy in sorted(self._copies.glob("*.zip"))]

    def keep_copy(self, path: Path, guide: Guide) -> None:
        """Fails in silence, since the guide works without a copy while the folder is there."""
        with suppress(OSError, ValueError, InputError):
            ours = shipped("rules").resolve()
            files = dict.fromkeys(file.resolve() for file in (path, *guide.files))
            theirs = [file for file in files if not file.is_relative_to(ours)]
            root = os.path.commonpath([file.parent for file in theirs])
            packed = io.BytesIO()
            with zipfile.ZipFile(packed, "w", strict_timestamps=False) as archive:
                for file in theirs:
                    archive.write(file, file.relative_to(root))
            write_atomically(self._copy_of(path), packed.getvalue())

    def unpacked_copy(self, path: Path) -> Path | None:
        """Unpacks the copy of a guide with what it extends, and returns the guide's file."""
        folder = self._copies / f"{path.name}.unpacked"
        with (
            suppress(OSError, IndexError, InputError, zipfile.BadZipFile),
            zipfile.ZipFile(self._copy_of(path)) as archive,
        ):
            names = [name for name in archive.namelist() if _stays_inside(name)]
            for name in names:
                data, file = archive.read(name), folder / name
                if not file.is_file() or file.read_bytes() != data:
                    write_atomically(file, data)
            return folder / names[0]
        return None

    def filled_files(self, path: Path) -> set[str]:
        """Returns the names of the files that have content in a guide's copy."""
        with suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(self._copy_of(path)) as archive:
            return {Path(each.filename).name for each in archive.infolist() if each.file_size}
        return set()

    def drop_copies_except(self, paths: list[Path]) -> None:
        for path in set(self.copied_files()) - set(paths):
            with suppress(OSError):
                self._copy_of(path).unlink()
                shutil.rmtree(self._copies / f"{path.name}.unpacked")

    def _copy_of(self, path: Path) -> Path:
        return self._copies / f"{path.name}.zip"


def team_folder(settings: Settings) -> TeamFolder | None:
    name = settings.team_folder
    return TeamFolder(data_folder() / os.path.expanduser(name)) if name else None  # noqa: PTH111


def set_team_folder(typed: str, own_folder: Path) -> None:
    """Saves a folder's path as it was pasted, perhaps in quotes. An empty one removes it."""
    name = typed.strip().strip("\"'").strip()
    if name:
        path = Path(os.path.expanduser(name)) if name.isprintable() else Path()  # noqa: PTH111
        if not path.is_absolute():
            raise InputError(message("team_folder.not_absolute", path=name))
        if not TeamFolder(path).is_reachable(_PATIENCE_WHEN_SET):
            raise InputError(message("team_folder.not_found", path=name))
        if path.resolve() == own_folder.resolve():
            raise InputError(message("team_folder.own"))
    write_settings(replace(read_settings(), team_folder=name))


def is_team_copy(path: Path) -> bool:
    return path.resolve().is_relative_to(_copies_folder().resolve())


def _copies_folder() -> Path:
    return data_folder() / "team-copies-v1"


def _stays_inside(name: str) -> bool:
    path = PurePosixPath(name)
    return not path.is_absolute() and ".." not in path.parts
