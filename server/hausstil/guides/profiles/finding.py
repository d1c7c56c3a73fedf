"""Finds profiles in the library, and by the name that a user types."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from hausstil.errors import InputError
from hausstil.files import read_bytes
from hausstil.guides.draft import Draft
from hausstil.guides.entry import Entry, Version
from hausstil.guides.folders import list_guides_in, name_key
from hausstil.guides.library import PERSONAL, Library, UnknownGuideError, personal_file
from hausstil.guides.limits import FILE_BYTES
from hausstil.guides.loading import read_draft, read_outline
from hausstil.guides.mistakes import advice
from hausstil.guides.team import team_folder
from hausstil.messages import message
from hausstil.rules.model import Guide
from hausstil.settings import read_settings


@dataclass(frozen=True)
class Profile:
    entry: Entry
    version: Version

    @property
    def title(self) -> str:
        return self.version.described.title or self.entry.name

    def draft(self) -> Draft:
        """Returns what the profile's own file says, as far as it can be read."""
        is_away = self.entry.origin == "team" and self.version.error and not self.version.outline
        team = team_folder(read_settings()) if is_away else None
        path = (team and team.unpacked_copy(self.entry.path)) or self.entry.path
        return read_draft(read_bytes(path, FILE_BYTES), path, saved=True)

    def sound_guide(self) -> Guide:
        """Returns the guide as its files are now. Raises InputError if they cannot be used."""
        if self.version.error or not self.version.guide:
            raise InputError(self.version.error)
        return self.version.guide


def profiles_in(library: Library) -> list[Profile]:
    return [Profile(*guide) for guide in library.guides() if guide[1].described.profile]


def profile_named(library: Library, name: str) -> Profile:
    """Returns the profile that has this name as a guide of the library."""
    with suppress(UnknownGuideError):
        entry, version = library.guide(name)
        if version.described.profile:
            return Profile(entry, version)
    raise UnknownGuideError(message("profile.unknown", name=name, advice=""))


def profile_file(library: Library, name: str | None) -> Path | None:
    """Returns the file of a usable profile, or None for no name or that of the personal guide."""
    if name is None or name == PERSONAL:
        return None
    profile = profile_named(library, name)
    profile.sound_guide()
    return profile.entry.path


def profile_sources(name: str) -> list[Path]:
    """Returns the files that the pane checks with: the profile's, and the personal guide's.

    `name` is a profile's title, its file's name without the ending, or the path of a file.
    """
    files = list(_own_and_team_files())
    outlines = [each for file in files if (each := read_outline(file)) and each.profile]
    titled = [each for each in outlines if _is_same(each.title or each.name, name)]
    if len({outline.profile for outline in titled}) > 1:
        paths = ", ".join(str(outline.files[0]) for outline in titled)
        raise InputError(message("profile.ambiguous", name=name, files=paths))
    found = [outline.files[0] for outline in titled]
    found += (file for file in files if _is_same(file.stem, name))
    with suppress(OSError, ValueError):
        found += [Path(name)] if Path(name).is_file() else []
    if not found:
        titles = [outline.title or outline.name for outline in outlines]
        hint = advice(name, titles) if titles else message("profile.none_yet")
        raise UnknownGuideError(message("profile.unknown", name=name, advice=hint))
    if not read_bytes(found[0], FILE_BYTES):
        raise InputError(message("guide_files.emptied", path=found[0]))
    personal = [personal_file()] if personal_file().is_file() else []
    return list(dict.fromkeys((found[0], *personal)))


def _is_same(name: str, typed: str) -> bool:
    return name_key(name) == name_key(" ".join(typed.split()))


def _own_and_team_files() -> Iterator[Path]:
    """Yields the guides in the user's folder and the team's, or the copies if that is away."""
    yield from _files_in(personal_file().parent)
    if team := team_folder(read_settings()):
        present = _files_in(team.path) if team.is_reachable() else []
        yield from present or filter(None, map(team.unpacked_copy, team.copied_files()))


def _files_in(folder: Path) -> list[Path]:
    with suppress(InputError):
        return list_guides_in(folder).files
    return []
