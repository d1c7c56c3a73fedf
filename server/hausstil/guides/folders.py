"""Lists the rule files in a folder, and names the documents there that are not read."""

import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from hausstil.errors import InputError
from hausstil.files import read_bytes
from hausstil.guides.formats.term_list import has_term_table
from hausstil.guides.limits import FILE_BYTES

_USUAL = (".toml", ".txt", ".csv", ".tsv", ".xlsx")
_OCCASIONAL = (".xlsm", ".ods", ".docx")
"""These often lie beside a guide as its source or manual, so they never take its name."""
SUFFIXES = (*_USUAL, *_OCCASIONAL)
NO_GUIDES = (".", "~$", "readme", "liesmich", "license", "licence")

_SAVE_AS = {
    **dict.fromkeys((".xls", ".xlsb", ".xlt", ".xltx", ".numbers", ".fods", ".gsheet"), ".xlsx"),
    **dict.fromkeys((".doc", ".docm", ".dotx", ".odt", ".rtf", ".pages", ".pdf", ".gdoc"), ".docx"),
}
_KEPT_COPY = re.compile(r"\.\w+\.kept-\d+$")
"""Ends the stem of a file that a command has kept in place of overwriting it."""


class Listing(NamedTuple):
    files: list[Path]
    """The rule files directly in the folder, by name."""
    notices: list[str]


def list_guides_in(folder: Path) -> Listing:
    """Raises InputError if the folder cannot be read."""
    try:
        paths = sorted(folder.iterdir(), key=_order)
    except OSError as error:
        raise InputError(f"{folder}: cannot be read ({error.strerror}).") from None
    files = []
    firsts: dict[str, Path] = {}
    notices = []
    for path in paths:
        suffix = path.suffix.lower()
        if path.name.lower().startswith(NO_GUIDES) or _KEPT_COPY.search(path.stem):
            continue
        if suffix in _SAVE_AS:
            advice = f"If it is a term list, save it as {_SAVE_AS[suffix]}."
            notices.append(f"{path} is not read as a guide. {advice}")
        elif suffix not in SUFFIXES or not path.is_file():
            continue
        elif suffix == ".docx" and not _is_style_sheet(path):
            notices.append(
                f"{path} is not read as a guide, since it has no table headed find and replace, "
                "or falsch and richtig."
            )
        elif firsts.setdefault(path.stem, path) != path and suffix in _OCCASIONAL:
            notices.append(hidden_notice(path, firsts[path.stem]))
        else:
            files.append(path)
    return Listing(files, notices)


def hidden_notice(hidden: Path, used: Path) -> str:
    return f"{hidden} is not used, since {used} has the same name. Rename one."


def _order(path: Path) -> tuple[str, bool, str]:
    return path.stem.lower(), path.suffix.lower() in _OCCASIONAL, path.name


def _is_style_sheet(path: Path) -> bool:
    try:
        status = path.stat()
        return _has_term_table(path, status.st_mtime_ns, status.st_size)
    except (OSError, InputError):
        return False


@lru_cache(maxsize=1024)
def _has_term_table(path: Path, *_stamp: int) -> bool:
    return has_term_table(read_bytes(path, FILE_BYTES), ".docx")
