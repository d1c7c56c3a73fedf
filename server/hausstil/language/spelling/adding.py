"""Adds Hunspell dictionaries to the user's folder, from their files or from a publisher.

A download starts only at the user's word. Its requests name a file and carry nothing else.
"""

import hashlib
import io
import re
import ssl
import threading
import zlib
from collections.abc import Iterator, Mapping
from http.client import HTTPException
from itertools import count
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from typing import Any
from urllib.request import Request, urlopen
from zipfile import BadZipFile, ZipFile

from hausstil.errors import InputError
from hausstil.files import data_folder, write_atomically
from hausstil.language.facts import facts
from hausstil.language.spelling.dictionary import (
    Dictionary,
    forget_dictionaries,
    user_folder,
    users_files,
)
from hausstil.language.spelling.hunspell_files import LARGEST_FILE, read_hunspell
from hausstil.messages import message
from hausstil.text.languages import language_tag

_PAIR = (".aff", ".dic")
_PACKAGES = (".oxt", ".xpi", ".zip")
_NAME = re.compile(r"[A-Za-z0-9_-]{2,60}")
_AFFIX_RULE = re.compile(rb"(?m)^[SP]FX\s")
_TIMEOUT_SECONDS = 30
_TRIED_ENTRIES = 200
_changing = threading.Lock()


def offers() -> Mapping[str, Mapping[str, Any]]:
    """Returns the dictionaries that can be downloaded, by name."""
    found: Mapping[str, Mapping[str, Any]] = facts("published_dictionaries")
    return found


def add_files(files: Mapping[str, bytes]) -> list[str]:
    """Keeps the dictionaries among these files and packages, and returns their names.

    Nothing is kept unless all of them work. None of the user's files is replaced.
    """
    parts = _parts(files)
    names = sorted({name for name, suffix in parts if suffix == ".dic"})
    if not names:
        raise InputError(message("dictionary.none"))
    with _changing:
        for name in names:
            _check(name, parts)
        for name in names:
            for suffix in _PAIR:  # It counts as there once it has its .dic file.
                write_atomically(user_folder() / f"{name}{suffix}", parts[name, suffix])
        forget_dictionaries()
    return names


def fetch(name: str) -> None:
    """Downloads one of the `offers` with its licence, and adds it."""
    if name not in offers():
        raise InputError(message("dictionary.unknown", name=name))
    offer = offers()[name]
    files = {file["name"]: _downloaded(offer["address"], file) for file in offer["files"]}
    add_files(files)
    write_atomically(user_folder() / offer["licence"], files[offer["licence"]])


def remove(name: str) -> None:
    """Moves a dictionary's two files out of the user's folder, into `removed-dictionaries`."""
    with _changing:
        found = [file for _, file in users_files() if file.stem == name]
        if not found:
            raise InputError(message("dictionary.unknown", name=name))
        folders = (data_folder() / "removed-dictionaries" / f"{name}-{n}" for n in count(1))
        try:
            for file in found:
                folder = next(each for each in folders if not each.exists())
                folder.mkdir(parents=True)
                for part in (file, file.with_suffix(".aff")):
                    part.rename(folder / part.name)
        except OSError as error:
            raise InputError(message("dictionary.stuck", name=name, cause=error.strerror)) from None
        finally:
            forget_dictionaries()


def _parts(files: Mapping[str, bytes]) -> dict[tuple[str, str], bytes]:
    """Returns the .aff and .dic files by name and suffix, without those for hyphenation."""
    parts = {}
    for given, content in files.items():
        is_package = given.lower().endswith(_PACKAGES)
        for name, data in _unpacked(given, content) if is_package else [(given, content)]:
            path = PurePosixPath(name.replace("\\", "/"))
            if path.suffix.lower() in _PAIR and not path.name.startswith(("hyph_", ".")):
                parts[path.stem, path.suffix.lower()] = data
    return parts


def _unpacked(name: str, content: bytes) -> Iterator[tuple[str, bytes]]:
    try:
        with ZipFile(io.BytesIO(content)) as package:
            wanted = [each for each in package.infolist() if each.filename.lower().endswith(_PAIR)]
            if sum(each.file_size for each in wanted) > LARGEST_FILE:
                raise InputError(message("dictionary.too_large", name=name))
            yield from ((each.filename, package.read(each)) for each in wanted)
    except (BadZipFile, EOFError, OSError, RuntimeError, ValueError, zlib.error):
        raise InputError(message("dictionary.bad_package", name=name)) from None


def _check(name: str, parts: Mapping[tuple[str, str], bytes]) -> None:
    if not (_NAME.fullmatch(name) and language_tag(name.replace("_", "-"))):
        raise InputError(message("dictionary.no_language", name=name))
    if (name, ".aff") not in parts:
        raise InputError(message("dictionary.no_affixes", name=name))
    for file in (file for _, file in users_files() if file.stem.lower() == name.lower()):
        if any(file.with_suffix(suffix).read_bytes() != parts[name, suffix] for suffix in _PAIR):
            raise InputError(message("dictionary.taken", name=name))
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        for suffix in _PAIR:
            Path(folder, name + suffix).write_bytes(parts[name, suffix])
        if not _works(Path(folder, f"{name}.dic")):
            raise InputError(message("dictionary.no_words", name=name))


def _works(file: Path) -> bool:
    """Whether the dictionary knows some of its own entries, and has rules for their flags."""
    affixes, words, encoding = read_hunspell(file, Path(file.name))
    lines = words.decode(encoding, "ignore").splitlines()[1:]
    tried = lines[:: max(len(lines) // _TRIED_ENTRIES, 1)]
    if 2 * sum("/" in line for line in tried) > len(tried) and not _AFFIX_RULE.search(affixes):
        return False
    entries = (re.split(r"[/\t]", line)[0] for line in tried)
    return any(map(Dictionary([file]).lists, filter(str.isalpha, entries)))


def _downloaded(folder: str, file: Mapping[str, Any]) -> bytes:
    import truststore

    address = f"{folder}/{file['name']}"
    request = Request(address, headers={"User-Agent": "Hausstil"})
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    try:
        with urlopen(request, timeout=_TIMEOUT_SECONDS, context=context) as response:
            content: bytes = response.read(file["size"] + 1)
    except (OSError, HTTPException) as error:
        cause = getattr(error, "reason", error)
        raise InputError(message("dictionary.unreachable", address=address, cause=cause)) from None
    if hashlib.sha256(content).hexdigest() != file["sha256"]:
        raise InputError(message("download.damaged", address=address))
    return content
