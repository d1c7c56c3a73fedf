"""Translates between the library's names for guides and what a profile writes in `extends`."""

from collections.abc import Sequence
from pathlib import Path

from hausstil.errors import InputError
from hausstil.guides.entry import Entry, Origin
from hausstil.guides.library import PERSONAL, Library
from hausstil.guides.loading import shipped_file
from hausstil.guides.team import TEAM_PREFIX
from hausstil.messages import message
from hausstil.rules.model import Guide

CHECKS = ("spelling", "consistency", "grammar")
"""The shipped guides that a profile shows as switches."""

_PRECEDENCE: tuple[Origin, ...] = ("shipped", "team", "given", "personal")
"""Later guides win a tie, so the house's own come last."""


class Bases:
    """The guides that a profile in one folder can extend."""

    def __init__(self, library: Library, origin: Origin, folder: Path) -> None:
        self._library, self._origin, self._folder = library, origin, folder
        self._entries = {entry.name: entry for entry, _ in library.guides()}

    def name_of(self, reference: str) -> str:
        """Returns the library's name for an item of `extends`, or else the item itself."""
        if file := shipped_file(reference):
            return file.stem
        for entry in self._entries.values():
            if self._reference(entry) in (reference, reference + entry.path.suffix):
                return entry.name
        return reference

    def references(self, names: Sequence[str], present: Sequence[str] = ()) -> list[str]:
        """Returns `extends` for these guides. Those that are `present` keep wording and order."""
        kept = [reference for reference in present if self.name_of(reference) in names]
        known = set(map(self.name_of, kept))
        added = [
            self._checked_reference(name) for name in dict.fromkeys(names) if name not in known
        ]
        return sorted([*kept, *added], key=self._rank) if added else kept

    def _checked_reference(self, name: str) -> str:
        if name == PERSONAL:
            raise InputError(message("profile.personal_as_base"))
        entry, version = self._library.guide(name)
        if self._origin == "team" and entry.origin not in ("team", "shipped"):
            title = version.described.title or name
            raise InputError(message("profile.base_not_shared", name=title))
        return self._reference(entry)

    def _reference(self, entry: Entry) -> str:
        if entry.origin == "shipped":
            return entry.name
        if entry.path.parent == self._folder:
            return entry.path.name
        return TEAM_PREFIX + entry.path.name if entry.origin == "team" else str(entry.path)

    def _rank(self, reference: str) -> tuple[int, bool]:
        entry = self._entries.get(self.name_of(reference))
        origin = entry.origin if entry else _PRECEDENCE[-1]
        return _PRECEDENCE.index(origin), reference in CHECKS


def checks_in(guide: Guide) -> list[str]:
    """Returns the checks of which the guide has a rule in force, by whichever base."""
    stating = {rule.guide for rule in guide.rules}
    return [check for check in CHECKS if check in stating]
