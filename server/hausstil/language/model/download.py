"""Gets a publisher's files, from Hugging Face or from a folder, and verifies them.

Beside `spelling/adding.py`, this is Hausstil's only access to the network.
A request names a file and carries nothing else.
"""

import hashlib
import os
import ssl
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from http.client import HTTPException
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request, urlopen

from hausstil.errors import InputError
from hausstil.language.model.catalogue import ModelEntry, ModelFile
from hausstil.messages import message

Progress = Callable[[int], None]
"""Hears of each further number of bytes. It may raise an exception to stop the work."""

_PUBLISHER = "https://huggingface.co"
_TIMEOUT_SECONDS = 30
_CHUNK = 1 << 20


def address_of(entry: ModelEntry, file: ModelFile) -> str:
    """Returns the file's address. `HF_ENDPOINT` names a mirror, as in Hugging Face's tools."""
    host = (os.environ.get("HF_ENDPOINT") or _PUBLISHER).rstrip("/")
    return f"{host}/{entry.repository}/resolve/{entry.revision}/{file.name}"


def download(entry: ModelEntry, file: ModelFile, target: Path, progress: Progress) -> None:
    address = address_of(entry, file)
    with closing(_downloaded(address)) as chunks:
        size, checksum = _save(chunks, file, target, progress)
    if size < file.size:
        raise InputError(message("download.short", address=address, size=size, whole=file.size))
    if checksum != file.sha256:
        raise InputError(message("download.damaged", address=address))


def copy(
    entry: ModelEntry, file: ModelFile, folder: Path, target: Path, progress: Progress
) -> None:
    """Takes the file from the folder or from a folder inside it."""
    if not folder.is_dir():
        raise InputError(message("download.no_folder", folder=folder))
    address = address_of(entry, file)
    found = sorted(path for path in folder.rglob(file.name) if path.is_file())
    if not found:
        raise InputError(message("download.no_file", folder=folder, name=file.name, at=address))
    for path in found:
        if path.stat().st_size == file.size:
            with closing(_read(path)) as chunks:
                if _save(chunks, file, target, progress)[1] == file.sha256:
                    return
    raise InputError(message("download.wrong_file", path=found[0], at=address))


def _save(
    chunks: Iterator[bytes], file: ModelFile, target: Path, progress: Progress
) -> tuple[int, str]:
    """Returns the size and checksum. It stops where the file is longer than it should be."""
    size, checksum = 0, hashlib.sha256()
    with target.open("wb") as saved:
        for chunk in chunks:
            size += len(chunk)
            checksum.update(chunk)
            if size > file.size:
                break
            saved.write(chunk)
            progress(len(chunk))
    return size, checksum.hexdigest()


def _read(path: Path) -> Generator[bytes, None, None]:
    try:
        with path.open("rb") as file:
            while chunk := file.read(_CHUNK):
                yield chunk
    except OSError as error:
        raise InputError(message("download.unreadable", path=path, cause=error.strerror)) from None


def _downloaded(address: str) -> Generator[bytes, None, None]:
    import truststore

    # The system's certificates include those of an office's proxy.
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    try:
        request = Request(address, headers={"User-Agent": "Hausstil"})
        response = urlopen(request, timeout=_TIMEOUT_SECONDS, context=context)
    except HTTPError as error:
        raise InputError(message("download.refused", address=address, status=error.code)) from None
    except (OSError, HTTPException, ValueError) as error:
        reason = getattr(error, "reason", error)
        raise InputError(message("download.unreachable", address=address, cause=reason)) from None
    try:
        with response:
            while chunk := response.read(_CHUNK):
                yield chunk
    except (OSError, HTTPException) as error:
        raise InputError(message("download.interrupted", address=address, cause=error)) from None
