"""Puts a rule file into the user's folder of guides, and takes it out again."""

from itertools import count
from pathlib import Path
from typing import Literal

from hausstil.errors import InputError
from hausstil.files import write_atomically
from hausstil.guides.entry import Entry
from hausstil.guides.folders import file_stem, name_key
from hausstil.guides.formats.term_list import TERMS, has_term_table
from hausstil.guides.library import PERSONAL, Library
from hausstil.guides.loading import parse_guide
from hausstil.guides.locking import locked
from hausstil.guides.reversal import reversal_warnings
from hausstil.messages import message

IfTaken = Literal["refuse", "replace", "rename"]


class NameTakenError(InputError):
    """Another guide has the name."""


def import_guide(
    library: Library, file_name: str, data: bytes, if_taken: IfTaken
) -> tuple[str, list[str]]:
    """Returns the guide's name and warnings. A file without mistakes is kept byte for byte."""
    name, suffix = split_name(file_name)
    guide = parse_guide(data, Path(name + suffix), follow_paths=False)
    if not (guide.rules or guide.words or guide.disable or guide.allow):
        raise InputError(message("import.no_rule", file=name + suffix))
    if suffix == ".docx" and not has_term_table(data, suffix):
        raise InputError(message("import.no_header", file=name + suffix, advice=TERMS.advice))
    name = store_guide(library, name + suffix, data, if_taken, is_profile=bool(guide.profile))
    return name, reversal_warnings(guide)


def store_guide(
    library: Library, file_name: str, data: bytes, if_taken: IfTaken, *, is_profile: bool = False
) -> str:
    """Writes a file into the user's folder of guides, and returns the guide's name."""
    name, suffix = split_name(file_name)
    with locked(library.personal_folder):
        taken = taken_names(library, is_profile)
        replaced = taken.get(name_key(name)) if if_taken == "replace" else None
        if replaced:
            name = replaced.name
        elif name_key(name) in taken:
            if if_taken != "rename":
                raise NameTakenError(message("import.name_taken", name=name))
            name = next(n for n in (f"{name}-{i}" for i in count(2)) if name_key(n) not in taken)
        stays = replaced and replaced.path.suffix.lower() == suffix
        path = replaced.path if replaced and stays else library.personal_folder / (name + suffix)
        write_atomically(path, data)
        if replaced and not stays:
            _delete(replaced.path)
    return name


def taken_names(library: Library, is_profile: bool) -> dict[str, Entry | None]:
    """Returns the key of each guide's name, with the guide if an import may replace it.

    Only a profile may replace a profile, and it replaces nothing else.
    """
    taken: dict[str, Entry | None] = {PERSONAL: None}
    for entry, version in library.guides():
        is_alike = is_profile == bool(version.guide and version.guide.profile)
        taken[name_key(entry.name)] = entry if is_alike and _is_imported(entry) else None
    return taken


def delete_guide(library: Library, name: str) -> None:
    entry, _ = library.guide(name)
    if not _is_imported(entry):
        raise InputError(message("import.not_imported", name=name))
    for other, version in library.guides():
        if other is not entry and version.guide and entry.path.resolve() in version.guide.files:
            raise InputError(message("import.extended", other=other.name, name=name))
    with locked(library.personal_folder):
        _delete(entry.path)


def split_name(file_name: str) -> tuple[str, str]:
    """Returns a name under which the file can be stored, and its suffix in lower case."""
    stem, dot, suffix = file_name.rpartition(".")
    return (file_stem(stem), dot + suffix.lower()) if stem else (file_stem(file_name), "")


def _is_imported(entry: Entry) -> bool:
    return entry.origin == "personal" and entry.name != PERSONAL


def _delete(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(message("import.not_deleted", path=path, cause=error.strerror)) from None
