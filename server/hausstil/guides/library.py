"""The guides that a running server can use, by name, and the engines made from them."""

import threading
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from hausstil.engine import Engine
from hausstil.errors import InputError
from hausstil.files import data_folder
from hausstil.guides.entry import Entry, Origin, Version
from hausstil.guides.folders import Listing, hidden_notice, list_guides_in
from hausstil.guides.loading import load_guide, shipped_guides
from hausstil.guides.team import TeamFolder, team_folder
from hausstil.guides.watch import Watch
from hausstil.messages import message
from hausstil.rules.model import Guide
from hausstil.settings import read_settings, settings_file

ENGINES_KEPT = 8
PERSONAL = "personal"


def personal_file() -> Path:
    """Returns the file of the guide that is added to every check. It may not exist yet."""
    return data_folder() / "guides" / f"{PERSONAL}.toml"


class UnknownGuideError(InputError):
    """No guide has the name."""


class BrokenGuideError(InputError):
    """A guide has mistakes, and no earlier version had none."""


@dataclass(frozen=True)
class _Listing:
    """Which guides there were when the folders were last listed."""

    entries: dict[str, Entry]
    personal: Entry | None
    team: TeamFolder | None
    team_is_reachable: bool
    notices: tuple[str, ...]
    unread: dict[Origin, list[str]]
    """The notices about files in the folders that are no guides."""
    hidden: dict[Entry, list[Path]]
    """For a guide, the other files that have its name."""
    watch: Watch


class _EngineCache:
    """Keeps the engine for one list of names. Building it holds up only those who need it."""

    def __init__(self) -> None:
        self._guides: Sequence[Guide] = ()
        self._engine: Engine | None = None
        self._lock = threading.Lock()

    def engine(self, guides: Sequence[Guide]) -> Engine:
        with self._lock:
            if self._engine is None or list(map(id, guides)) != list(map(id, self._guides)):
                self._engine, self._guides = Engine(guides), guides
            return self._engine


class Library:
    """Is safe for threads. While nothing changes, a look-up costs one `stat` a file and folder."""

    def __init__(self, given: Sequence[str | Path] = ()) -> None:
        """`given` are files, folders or shipped names, as on the command line."""
        self._personal_file = personal_file()
        self.personal_folder = self._personal_file.parent
        self._given = [_locate(source) for source in given]
        self._given_folders = [path for path in self._given if path.is_dir()]
        self._entries: dict[tuple[Path, Origin], Entry] = {}
        self._engines: dict[tuple[str, ...], _EngineCache] = {}
        self._lock = threading.Lock()
        _refuse_equal_names(self._given_listing().files)
        self._listing = self._list_folders(None)
        for path in self._given:
            entry = self._entries.get((path, "given"))
            if entry and (error := entry.current().error):
                raise BrokenGuideError(error)

    def given_names(self) -> list[str]:
        entries = self._current_listing().entries
        return [name for name, entry in entries.items() if entry.origin == "given"]

    def guides(self) -> list[tuple[Entry, Version]]:
        """Returns the given, personal, team and shipped guides as they are now."""
        listing = self._current_listing()
        return [
            (entry, entry.current(listing.team_is_reachable)) for entry in listing.entries.values()
        ]

    def personal(self) -> Version | None:
        """Returns the guide that is added to every check, if the user has one."""
        entry = self._current_listing().personal
        return entry.current() if entry else None

    def folder_notices(self) -> list[str]:
        """Returns a notice for each file in the folders that is not used as a guide."""
        listing = self._current_listing()
        hidden = (_hidden_notices(listing, entry) for entry in listing.hidden)
        return [notice for notices in (*listing.unread.values(), *hidden) for notice in notices]

    def team(self) -> tuple[Path, bool] | None:
        """Returns the team's folder, if one is set, and whether it can be reached."""
        listing = self._current_listing()
        return (listing.team.path, listing.team_is_reachable) if listing.team else None

    def guide(self, name: str) -> tuple[Entry, Version]:
        listing = self._current_listing()
        entry = _find(listing, name)
        return entry, entry.current(listing.team_is_reachable)

    def engine(self, names: Sequence[str]) -> tuple[Engine, list[str]]:
        """Returns the engine for these guides and the personal one, and their notices."""
        listing = self._current_listing()
        entries = [_find(listing, name) for name in names]
        if listing.personal:
            entries.append(listing.personal)
        guides, notices = [], list(listing.notices)
        origins: dict[Origin, None] = {e.origin: None for e in entries if e is not listing.personal}
        notices += (notice for origin in origins for notice in listing.unread[origin])
        for entry in reversed(dict.fromkeys(reversed(entries))):
            version = entry.current(listing.team_is_reachable)
            if version.guide:
                guides.append(version.guide)
                notices += (*_hidden_notices(listing, entry), *version.guide.notices)
            elif entry is not listing.personal:
                raise BrokenGuideError(version.error)
            if version.error:
                name = version.described.title if version.described.profile else entry.name
                key = "library.last_good_version" if version.guide else "library.left_out"
                notices.append(message(key, name=name, cause=version.error))
        return self._engine_cache(tuple(names)).engine(guides), list(dict.fromkeys(notices))

    def _engine_cache(self, names: tuple[str, ...]) -> _EngineCache:
        with self._lock:
            cache = self._engines.pop(names, _EngineCache())
            self._engines[names] = cache
            if len(self._engines) > ENGINES_KEPT:
                del self._engines[next(iter(self._engines))]
            return cache

    def _current_listing(self) -> _Listing:
        listing = self._listing
        team_came_or_went = (
            listing.team and listing.team.is_reachable() != listing.team_is_reachable
        )
        if team_came_or_went or listing.watch.changed():
            with self._lock:
                before = (listing.team, listing.team_is_reachable)
                listing = self._listing = self._list_folders(listing.team)
            if before != (listing.team, listing.team_is_reachable):
                for entry in listing.entries.values():
                    if entry.origin in ("given", "personal"):  # It may extend a team's guide.
                        entry.expire()
        return listing

    def _list_folders(self, team: TeamFolder | None) -> _Listing:
        watched = [settings_file(), self.personal_folder, *self._given_folders]
        notices: tuple[str, ...] = ()
        try:
            named = team_folder(read_settings())
            team = team if team and named and team.path == named.path else named
        except InputError as error:
            notices = (str(error),)
        reachable = bool(team and team.is_reachable())
        watch = Watch([*watched, team.path] if team and reachable else watched)
        listings: dict[Origin, Listing] = {
            "given": self._given_listing(),
            "personal": _listing(self.personal_folder),
            "team": _team_listing(team, reachable) if team else Listing([], []),
            "shipped": Listing(list(shipped_guides().values()), []),
        }
        self._entries = {
            (path, origin): self._entries.get((path, origin))
            or Entry(path, origin, team if origin == "team" else None)
            for origin, listing in listings.items()
            for path in listing.files
        }
        personal = self._entries.get((self._personal_file, "personal"))
        by_name: dict[str, Entry] = {}
        hidden: dict[Entry, list[Path]] = {}
        for entry in self._entries.values():
            used = by_name.setdefault(_composed(entry.name), entry)
            if used is not entry and entry is not personal:
                hidden.setdefault(used, []).append(entry.path)
        unread = {origin: listing.notices for origin, listing in listings.items()}
        return _Listing(by_name, personal, team, reachable, notices, unread, hidden, watch)

    def _given_listing(self) -> Listing:
        parts = [_listing(p) if p in self._given_folders else Listing([p], []) for p in self._given]
        files = [file for part in parts for file in part.files]
        return Listing(files, [notice for part in parts for notice in part.notices])


def _hidden_notices(listing: _Listing, entry: Entry) -> list[str]:
    """A file that the guide extends, or that is the guide under another path, is not hidden."""
    if not (paths := listing.hidden.get(entry)):
        return []
    guide = entry.current(listing.team_is_reachable).guide
    # Resolving a path on a lost network drive can take a minute.
    real = Path.resolve if listing.team_is_reachable or not listing.team else Path.absolute
    used = set(map(real, guide.files if guide else [entry.path]))
    return [hidden_notice(path, entry.path) for path in paths if real(path) not in used]


def _locate(source: str | Path) -> Path:
    path, named = Path(source), shipped_guides().get(str(source))
    if path.is_file() or (path.is_dir() and not named):
        return path.absolute()
    return named or load_guide(source).files[0]


def _refuse_equal_names(files: Iterable[Path]) -> None:
    seen: dict[str, Path] = {}
    for file in files:
        if (first := seen.setdefault(file.stem, file)) != file:
            cause = message("guide_files.equal_names", first=first, second=file, name=file.stem)
            raise InputError(cause)


def _team_listing(team: TeamFolder, reachable: bool) -> Listing:
    # A drive that is not mounted can leave an empty folder behind.
    listing = _listing(team.path) if reachable else Listing([], [])
    if not listing.files:
        return Listing(team.copied_files(), listing.notices)
    team.drop_copies_except(listing.files)
    return listing


def _listing(folder: Path) -> Listing:
    try:
        return list_guides_in(folder)
    except (OSError, InputError):
        return Listing([], [])


def _composed(name: str) -> str:
    """macOS may hand back `Zürich` with the accent as a character of its own."""
    return unicodedata.normalize("NFC", name)


def _find(listing: _Listing, name: str) -> Entry:
    if entry := listing.entries.get(_composed(name)):
        return entry
    hint = message("library.there_are", names=", ".join(listing.entries))
    if near := get_close_matches(name, listing.entries, 1):
        hint = message("mistake.did_you_mean", name=near[0])
    raise UnknownGuideError(message("library.no_such_guide", name=name, advice=hint))
