"""A folder of guides that a team shares, and our copy for when it is away or broken."""

import hashlib
import io
import os
import tempfile
import threading
import zipfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from hausstil.errors import InputError
from hausstil.files import data_folder, shipped, write_atomically
from hausstil.guides.loading import load_guide
from hausstil.messages import message
from hausstil.rules.model import Guide
from hausstil.settings import Settings

PATIENCE = 1.0
"""Seconds to wait for the folder. A lost network drive can take a minute to say so."""


class TeamFolder:
    """Keeps a copy of each of the team's guides, and never writes to their folder.

    A copy is a zip file of the guide and what it extends, with the guide as its first member.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.unreachable_message = message("library.team_unreachable", path=path)
        key = hashlib.sha256(os.fsencode(path)).hexdigest()[:12]
        self._copies = data_folder() / "team-copies-v1" / key
        self._unanswered: threading.Thread | None = None

    def is_reachable(self) -> bool:
        if self._unanswered and self._unanswered.is_alive():
            return False
        found = threading.Event()

        def look() -> None:
            with suppress(OSError):
                if self.path.is_dir():
                    found.set()

        thread = threading.Thread(target=look, daemon=True)
        thread.start()
        thread.join(PATIENCE)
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

    def load_copy(self, path: Path) -> Guide | None:
        with (
            suppress(OSError, IndexError, InputError, zipfile.BadZipFile),
            zipfile.ZipFile(self._copy_of(path)) as archive,
            tempfile.TemporaryDirectory() as folder,
        ):
            unpacked = [archive.extract(name, folder) for name in archive.namelist()]
            # Its notices would name the unpacked files.
            return replace(load_guide(Path(unpacked[0])), notices=())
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

    def _copy_of(self, path: Path) -> Path:
        return self._copies / f"{path.name}.zip"


def team_folder(settings: Settings) -> TeamFolder | None:
    name = settings.team_folder
    return TeamFolder(data_folder() / os.path.expanduser(name)) if name else None  # noqa: PTH111
