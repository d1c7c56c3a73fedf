"""Reads a rule file for editing, and saves it with its encoding and line ends."""

import os
import re
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from hausstil.errors import InputError
from hausstil.files import decode, read_bytes, write_atomically
from hausstil.guides.draft import Draft
from hausstil.guides.formats.toml_writer import guide_text
from hausstil.guides.library import BrokenGuideError, personal_file
from hausstil.guides.limits import FILE_BYTES
from hausstil.guides.loading import GuideError, is_shipped, parse_guide, read_draft, read_outline
from hausstil.guides.locking import ConflictError, UnlockableError, locked
from hausstil.guides.mistakes import reworded, with_full_stop
from hausstil.guides.team import is_team_copy
from hausstil.messages import joined, message

EDITABLE = (".toml", ".txt")

_LINE_END = re.compile(r"\r\n?|\n")
_NEW_PERSONAL = (
    "# Your own rules, words and exceptions. The pane uses them in every check.\n"
    + guide_text({"spare": True})
).encode()
_PAUSES = (0.05, 0.1, 0.2, 0.4)
"""Seconds before each new try. Windows refuses to replace a file while anyone reads it."""


class ReadOnlyError(InputError):
    def __init__(self, path: Path) -> None:
        outline = read_outline(path)
        if outline and outline.profile:
            super().__init__(message("profile.read_only", name=outline.title or outline.name))
        else:
            super().__init__(message("saving.read_only", path=path))


def is_editable(path: Path) -> bool:
    """Returns False for a protected file, a shipped guide, a term list and a team's copy."""
    try:
        real = path.resolve()
        if path.suffix.lower() not in EDITABLE or is_shipped(real) or is_team_copy(real):
            return False
        # Renaming would get past a file's own protection.
        return all(os.access(p, os.W_OK) and p.stat().st_mode & 0o222 for p in (real, real.parent))
    except OSError:
        return False


@contextmanager
def editing(path: Path) -> Iterator["RuleFile"]:
    """Opens a rule file, and holds its folder's lock from reading it to writing it."""
    with ExitStack() as stack:
        try:
            if path == personal_file() or is_editable(path):
                stack.enter_context(locked(path.resolve().parent))
        except UnlockableError as error:
            if isinstance(error.__cause__, PermissionError) and path != personal_file():
                raise ReadOnlyError(path) from None
            raise
        yield RuleFile(path)


class RuleFile:
    """`text` has "\\n" for every line end. A file with mistakes is not opened."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._on_disk = self._read()
        data = _NEW_PERSONAL if self._on_disk is None else self._on_disk
        self._decoded = decode(data, str(path))
        self.text = _LINE_END.sub("\n", self._decoded.text)
        self.draft = read_draft(data, path)
        if self.draft.mistakes:
            mistakes = str(GuideError(self.draft.mistakes))
            raise BrokenGuideError(joined("\n", (message("saving.mend_first"), mistakes)))

    def draft_of(self, text: str) -> Draft:
        """Returns what the file would say with this text. Raises InputError for its mistakes."""
        draft = read_draft(self._encoded(text), self.path)
        if draft.mistakes:
            causes = (reworded(mistake.cause, _as_sentence) for mistake in draft.mistakes)
            raise InputError(joined("\n", causes))
        return draft

    def save(self, text: str) -> None:
        if text == self.text:
            return
        if self._on_disk is not None and not is_editable(self.path):
            raise ReadOnlyError(self.path)
        data = self._encoded(text or "\n")  # A file of no bytes would pass for a failed save.
        parse_guide(data, self.path)
        for pause in (*_PAUSES, None):
            # A text editor takes no lock.
            if self._read() != self._on_disk:
                raise ConflictError(message("saving.just_saved", path=self.path))
            try:
                write_atomically(self.path.resolve(), data)
                return
            except InputError as error:
                is_denied = isinstance(error.__context__, PermissionError)
                if is_denied and pause:
                    time.sleep(pause)
                elif is_denied and self.path != personal_file():
                    raise ReadOnlyError(self.path) from None  # Windows does not tell beforehand.
                else:
                    raise

    def _read(self) -> bytes | None:
        if self.path == personal_file() and not self.path.exists():
            return None
        return read_bytes(self.path, FILE_BYTES)

    def _encoded(self, text: str) -> bytes:
        text, encoding = self._with_line_ends(text), self._decoded.encoding
        lacking = [c for c in set(text) if not c.encode(encoding, "ignore")]
        if lacking and self.path.suffix.lower() != ".toml":
            raise InputError(message("saving.encoding", path=self.path, character=lacking[0]))
        escapes = {ord(c): f"\\U{ord(c):08X}" for c in lacking}
        return self._decoded.mark + text.translate(escapes).encode(encoding)

    def _with_line_ends(self, text: str) -> str:
        """A line keeps the end that it had, and a new one gets the commonest."""
        ends = _LINE_END.findall(self._decoded.text)
        usual = Counter(ends).most_common(1)[0][0] if ends else "\n"
        if len(set(ends)) < 2:
            return text.replace("\n", usual)
        had: dict[str, list[str]] = {}
        for line, end in reversed(list(zip(self.text.split("\n"), ends, strict=False))):
            had.setdefault(line, []).append(end)
        *lines, last = text.split("\n")
        return "".join(line + (had.get(line) or [usual]).pop() for line in lines) + last


def _as_sentence(cause: str) -> str:
    return with_full_stop(cause[:1].upper() + cause[1:])
