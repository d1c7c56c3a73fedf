"""Creates, duplicates, imports, deletes and restores the profiles in the user's folder."""

import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, count
from pathlib import Path
from typing import Any

from hausstil.errors import InputError
from hausstil.files import write_atomically
from hausstil.guides.editing.file import RuleFile
from hausstil.guides.editing.full import FullNotation
from hausstil.guides.editing.importing import IfTaken, NameTakenError
from hausstil.guides.folders import file_stem, name_key
from hausstil.guides.formats.toml_writer import guide_text
from hausstil.guides.library import PERSONAL, Library
from hausstil.guides.loading import parse_guide, read_draft, read_outline, shipped_file, text_of
from hausstil.guides.locking import locked
from hausstil.guides.profiles.bases import Bases
from hausstil.guides.profiles.finding import Profile, profile_named, profiles_in
from hausstil.guides.team import TEAM_PREFIX
from hausstil.messages import message

_DELETED = "deleted"
"""The folder, beside the user's guides, that has a numbered folder for each deleted profile."""


@dataclass(frozen=True)
class DeletedProfile:
    number: int
    title: str
    path: Path


def create_profile(library: Library, title: str, bases: Sequence[str]) -> str:
    """Returns the name of a new profile that extends these guides of the library."""
    folder = library.personal_folder
    extends = Bases(library, "personal", folder).references(bases)
    with locked(folder):
        title = checked_title(library, title)
        head = {"title": title, "profile": _new_id(), "spare": True, "extends": extends}
        return _write(_free_path(library, title), guide_text(head))


def duplicate_profile(library: Library, name: str, title: str) -> str:
    """Returns the name of a copy in the user's own folder. It keeps the file's comments."""
    original = profile_named(library, name)
    extends = [_from_own_folder(original, base) for base in original.sound_guide().extends]
    with locked(library.personal_folder):
        title = checked_title(library, title)
        path = _free_path(library, title)
        keys = {"title": title, "profile": _new_id(), "extends": extends}
        text = RuleFile(original.entry.path).text
        return _write(path, _adapted(text, original.entry.path, path, keys))


def import_profile(library: Library, file_name: str, data: bytes, if_taken: IfTaken) -> str:
    """Stores an exported profile and returns its name. One that it replaces counts as deleted."""
    source = Path(f"{file_stem(Path(file_name).stem)}.toml")
    is_toml = file_name.lower().endswith(".toml")
    guide = parse_guide(data, source, follow_paths=False) if is_toml else None
    if not guide or not guide.profile:
        raise InputError(message("profile.not_a_profile", file=file_name))
    text = text_of(data, source)
    title, id = guide.title or source.stem, guide.profile
    with locked(library.personal_folder):
        old = _rival(library, id, title)
        if old and if_taken == "refuse":
            raise NameTakenError(message("profile.name_taken", name=old.title))
        replaced = old if old and if_taken == "replace" else None
        if replaced:
            _require_own(replaced)
        id = _new_id() if old and not replaced else id
        title = _free_title(library, title, replaced)
        path = replaced.entry.path if replaced else _free_path(library, title)
        text = _adapted(text, source, path, {"title": title, "profile": id})
        if replaced:
            write_atomically(_place_for_deleted(library, path), path.read_bytes())
        return _write(path, text)


def delete_profile(library: Library, name: str) -> int:
    """Moves the profile's file among the deleted ones, and returns the number that restores it."""
    profile = profile_named(library, name)
    path = _require_own(profile)
    for entry, version in library.guides():
        if entry is not profile.entry and version.guide and path.resolve() in version.guide.files:
            other = version.guide.title or entry.name
            raise InputError(message("profile.is_base", other=other, name=profile.title))
    with locked(library.personal_folder):
        target = _place_for_deleted(library, path)
        _move(path, target)
    return int(target.parent.name)


def deleted_profiles(library: Library) -> list[DeletedProfile]:
    """Returns the deleted profiles, the latest first."""
    found = [
        DeletedProfile(int(path.parent.name), outline.title or outline.name, path)
        for path in _deleted_files(library)
        if (outline := read_outline(path))
    ]
    return sorted(found, key=lambda deleted: -deleted.number)


def restore_profile(library: Library, number: int) -> str:
    """Puts a deleted profile back and returns its name. A name that is taken gets a number."""
    with locked(library.personal_folder):
        deleted = next((each for each in deleted_profiles(library) if each.number == number), None)
        if not deleted:
            raise InputError(message("profile.not_deleted"))
        title, path = _free_title(library, deleted.title), _free_path(library, deleted.path.stem)
        outline = read_outline(deleted.path)
        ids = {profile.version.described.profile for profile in profiles_in(library)}
        keys = {"profile": _new_id()} if outline and outline.profile in ids else {}
        if keys or title != deleted.title or path.stem != deleted.path.stem:
            text = _adapted(
                RuleFile(deleted.path).text, deleted.path, path, keys | {"title": title}
            )
            write_atomically(deleted.path, text.encode())
        _move(deleted.path, path)
        with suppress(OSError):
            deleted.path.parent.rmdir()
    return path.stem


def checked_title(library: Library, title: str, renamed: Profile | None = None) -> str:
    """Returns the title without surplus spaces. Raises InputError if it is empty or taken."""
    title = " ".join(title.split())
    if not any(map(str.isalnum, title)):
        raise InputError(message("profile.needs_name"))
    if _free_title(library, title, renamed) != title:
        raise NameTakenError(message("profile.name_taken", name=title))
    return title


def numbered_names(first: str, form: str = "{} ({})") -> Iterator[str]:
    return chain([first], (form.format(first, number) for number in count(2)))


def _free_title(library: Library, title: str, besides: Profile | None = None) -> str:
    others = [each for each in profiles_in(library) if not besides or each.entry != besides.entry]
    taken = {name_key(profile.title) for profile in others}
    return next(name for name in numbered_names(title) if name_key(name) not in taken)


def _free_path(library: Library, title: str) -> Path:
    """Returns a file whose name no guide has, nor any file that a guide extends."""
    taken = {PERSONAL, *(name_key(path.stem) for path in library.personal_folder.iterdir())}
    for entry, version in library.guides():
        taken |= {name_key(path.stem) for path in (entry.path, *version.described.files)}
    stems = numbered_names(file_stem(title), "{}-{}")
    return library.personal_folder / f"{next(s for s in stems if name_key(s) not in taken)}.toml"


def _rival(library: Library, id: str, title: str) -> Profile | None:
    """Returns the profile that has the id, or else the title. The user's own come first."""
    profiles = profiles_in(library)
    same_id = (each for each in profiles if each.version.described.profile == id)
    same_title = (each for each in profiles if name_key(each.title) == name_key(title))
    return next(chain(same_id, same_title), None)


def _from_own_folder(profile: Profile, base: str) -> str:
    """Returns how a profile in the user's folder names a base of this one."""
    if profile.entry.origin == "personal" or shipped_file(base) or base.startswith(TEAM_PREFIX):
        return base
    path = profile.entry.path.parent / base
    named = [file for file in profile.sound_guide().files if path.name in (file.name, file.stem)]
    if profile.entry.origin == "team" and named and path.parent == profile.entry.path.parent:
        return TEAM_PREFIX + named[0].name
    return str(path)


def _adapted(text: str, old: Path, new: Path, keys: dict[str, Any]) -> str:
    """Returns the text with these keys, and with its own rules named as in the new file."""

    def renamed(id: str) -> str:
        guide, colon, own = id.partition(":")
        return f"{new.stem}:{own}" if colon and guide == old.stem else id

    def changed(text: str, change: Callable[[FullNotation], str]) -> str:
        return change(FullNotation(text, read_draft(text.encode(), old)))

    draft = read_draft(text.encode(), old)
    if (disable := tuple(map(renamed, draft.disable))) != draft.disable:
        keys = keys | {"disable": list(disable)}
    allowed: dict[str, list[str]] = {}
    for name, exception in draft.allow:
        if renamed(name) != name:
            allowed[name] = []
            allowed.setdefault(renamed(name), []).append(exception)
    if allowed:
        text = changed(text, lambda notation: notation.with_allowed(allowed))
    return changed(text, lambda notation: notation.with_keys(keys))


def _write(path: Path, text: str) -> str:
    parse_guide(text.encode(), path)
    write_atomically(path, text.encode())
    return path.stem


def _require_own(profile: Profile) -> Path:
    if profile.entry.origin != "personal":
        raise InputError(message("profile.not_own", name=profile.title))
    return profile.entry.path


def _deleted_files(library: Library) -> list[Path]:
    files = (library.personal_folder / _DELETED).glob("*/*")
    return [path for path in files if path.parent.name.isdecimal()]


def _place_for_deleted(library: Library, path: Path) -> Path:
    last = max((int(file.parent.name) for file in _deleted_files(library)), default=0)
    return library.personal_folder / _DELETED / str(last + 1) / path.name


def _move(source: Path, target: Path) -> None:
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        source.rename(target)
    except OSError as error:
        raise InputError(message("profile.unmovable", path=source, reason=error.strerror)) from None


def _new_id() -> str:
    return str(uuid.uuid4())
