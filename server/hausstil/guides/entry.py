"""One guide of the library, kept up to date with its files."""

import threading
import time
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Literal

from hausstil.errors import InputError
from hausstil.guides.folders import unreadable
from hausstil.guides.loading import load_guide, read_outline
from hausstil.guides.team import TeamFolder
from hausstil.guides.watch import Watch
from hausstil.messages import message
from hausstil.rules.model import Guide
from hausstil.rules.protocol import DocumentCheck

Origin = Literal["given", "personal", "team", "shipped"]

RETRY_SECONDS = 5.0
"""A broken guide is read again this often: its mistake may be in a file that we never saw."""


@dataclass(frozen=True)
class Version:
    """The last good version of a guide, and what is wrong with its files now."""

    guide: Guide | None = None
    error: str | None = None
    outline: Guide | None = None
    """The title and bases that the file names now, if it has mistakes."""
    read_at: int = field(default_factory=time.time_ns, compare=False)

    @property
    def described(self) -> Guide:
        """The guide as far as it is known, so that a broken profile keeps its name."""
        outline = self.outline if self.outline and self.outline.profile else None
        return outline or self.guide or Guide("")

    @cached_property
    def reads_whole_document(self) -> bool:
        """Zones count too, since they reach across paragraphs."""
        rules = self.guide.rules if self.guide else ()
        kinds = {type(rule.check) for rule in rules}
        spares = any(rule.spared for rule in rules)
        return spares or any(issubclass(kind, DocumentCheck) for kind in kinds)

    @cached_property
    def uses_model(self) -> bool:
        return bool(self.guide and any(rule.check.uses_model for rule in self.guide.rules))


class Entry:
    def __init__(self, path: Path, origin: Origin, team: TeamFolder | None = None) -> None:
        self.name = path.stem
        self.path = path
        self.origin = origin
        self._team = team
        self._version = Version()
        self._files: tuple[Path, ...] = (path,)
        self._watch: Watch | None = None
        self._filled: set[str] | None = None
        """The names of the last good version's files that had content."""
        self._read_at = 0.0
        self._lock = threading.Lock()

    def current(self, team_is_reachable: bool = True) -> Version:
        with self._lock:
            if self._team and not team_is_reachable:
                self._fall_back(self._team.unreachable_message)
                self._watch = None
            elif self._is_stale():
                self._read()
            return self._version

    def expire(self) -> None:
        """Has the guide read again, without a look at bases that may be on a lost drive."""
        with self._lock:
            self._files, self._watch = (self.path,), None

    def _is_stale(self) -> bool:
        if self._version.error and time.monotonic() - self._read_at > RETRY_SECONDS:
            return True
        return self._watch is None or self._watch.changed()

    def _read(self) -> None:
        before = Watch(self._files)
        try:
            guide = load_guide(self.path)
            empty = _empty_files(guide)
            self._refuse_emptied(empty)
        except InputError as error:
            self._fall_back(str(error), read_outline(self.path))
            # The folder tells when a missing file appears.
            self._watch = Watch((*self._files, self.path.parent))
        else:
            self._files = tuple(dict.fromkeys((self.path, *guide.files)))
            self._watch = Watch(self._files)
            if not (self._version.guide and before.changed()):
                self._take(guide)
                self._filled = {file.name for file in guide.files if file not in empty}
        self._read_at = time.monotonic()
        if before.changed():
            self._watch = None

    def _refuse_emptied(self, empty: list[Path]) -> None:
        """Editors empty a file before they write it, and a failed save can leave it so."""
        if empty and self._filled is None and self._team:
            self._filled = self._team.filled_files(self.path)
        for file in empty:
            if file.name in (self._filled or ()):
                raise InputError(message("guide_files.emptied", path=file))

    def _take(self, guide: Guide) -> None:
        self._version = Version(guide)
        if self._team:
            self._team.keep_copy(self.path, guide)

    def _fall_back(self, error: str, outline: Guide | None = None) -> None:
        guide = self._version.guide
        if self._team and not guide and (copy := self._team.unpacked_copy(self.path)):
            with suppress(InputError):
                guide = replace(load_guide(copy), notices=())
        self._version = Version(guide, error, outline)


def _empty_files(guide: Guide) -> list[Path]:
    try:
        return [file for file in guide.files if not file.stat().st_size]
    except OSError as error:
        raise unreadable(error.filename, error) from None
