"""Lists the rule files in a folder, and names the documents there that are not read."""

import re
import unicodedata
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from hausstil.errors import InputError
from hausstil.files import read_bytes
from hausstil.guides.formats.term_list import has_term_table
from hausstil.guides.limits import FILE_BYTES
from hausstil.messages import message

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
_UNSAFE = re.compile(r'[<>:"/\\|?*\x00-\x1f]')
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)\s*(?:\.|$)")
_LONGEST_STEM = 60


class Listing(NamedTuple):
    files: list[Path]
    """The rule files directly in the folder, by name."""
    notices: list[str]


def list_guides_in(folder: Path) -> Listing:
    """Raises InputError if the folder cannot be read."""
    try:
        paths = sorted(folder.iterdir(), key=_order)
    except OSError as error:
        raise unreadable(folder, error) from None
    files = []
    firsts: dict[str, Path] = {}
    notices: list[str] = []
    for path in paths:
        suffix = path.suffix.lower()
        if path.name.lower().startswith(NO_GUIDES) or _KEPT_COPY.search(path.stem):
            continue
        if suffix in _SAVE_AS:
            notices.append(message("guide_files.other_format", path=path, suffix=_SAVE_AS[suffix]))
        elif suffix not in SUFFIXES or not path.is_file():
            continue
        elif suffix == ".docx" and not _is_style_sheet(path):
            notices.append(message("guide_files.no_term_table", path=path))
        elif firsts.setdefault(path.stem, path) != path and suffix in _OCCASIONAL:
            notices.append(hidden_notice(path, firsts[path.stem]))
        else:
            files.append(path)
    return Listing(files, notices)


def hidden_notice(hidden: Path, used: Path) -> str:
    return message("guide_files.hidden", hidden=hidden, used=used)


def unreadable(path: Path, error: OSError) -> InputError:
    return InputError(message("guide_files.unreadable", path=path, reason=error.strerror))


def file_stem(text: str) -> str:
    """Returns a name for a guide's file that every system can store and a listing shows."""
    stem = _UNSAFE.sub("-", unicodedata.normalize("NFC", text))[:_LONGEST_STEM].strip(". ")
    if not stem or stem.lower().startswith(NO_GUIDES) or _DEVICE.match(stem.lower()):
        return f"guide-{stem}".rstrip("-")
    return stem


def name_key(name: str) -> str:
    """Returns the same key for names that Windows and macOS take for the same."""
    return unicodedata.normalize("NFC", name).casefold()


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
