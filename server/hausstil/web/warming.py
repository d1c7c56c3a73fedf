"""Loading, right after the start, what the first check will probably need."""

import json
from collections.abc import Sequence
from contextlib import suppress

from hausstil.errors import InputError
from hausstil.files import data_folder, write_atomically
from hausstil.guides.defaults import default_guides
from hausstil.guides.library import Library

_KEPT = 3


class RecentGuides:
    """The lists of guides that were last checked with, kept across restarts."""

    def __init__(self) -> None:
        self._path = data_folder() / "recent-guides.json"
        self.lists: list[list[str]] = []
        with suppress(OSError, ValueError, LookupError, TypeError):
            stored = json.loads(self._path.read_bytes())
            if stored["format"] == 1:
                self.lists = [[str(name) for name in names] for names in stored["lists"]]
        self._noted: set[tuple[str, ...]] = set()

    def note(self, names: Sequence[str]) -> None:
        """Writes to disk only at a list's first use since the start."""
        if tuple(names) in self._noted:
            return
        self._noted.add(tuple(names))
        others = [other for other in self.lists if other != list(names)]
        self.lists = [list(names), *others][:_KEPT]
        with suppress(InputError):
            write_atomically(self._path, json.dumps({"format": 1, "lists": self.lists}).encode())


def warm_up(library: Library, recent: RecentGuides) -> None:
    """Readies the given and the recent guides; at the very first start, the default ones."""
    given = library.given_names()
    likely = [given, *recent.lists] if given else recent.lists
    for names in likely or [default_guides([])]:
        with suppress(InputError):
            library.engine(names)[0].warm_up()
    library.guides()
