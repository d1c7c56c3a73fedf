"""Installs and removes models. A model's folder appears whole or not at all."""

import json
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from hausstil.errors import InputError
from hausstil.language.model.catalogue import (
    NETWORK_FILE,
    RECEIPT_FILE,
    ModelEntry,
    ModelFile,
    can_run_models,
    catalogue,
    file_checksum,
    models_folder,
)
from hausstil.language.model.download import Progress, copy, download
from hausstil.messages import message

_PARTIAL = ".partial"
_SYSTEM_FILES = {".DS_Store", "Thumbs.db", "desktop.ini"}
_ABANDONED_SECONDS = 600
"""Unfinished work that has not grown for so long was left by a process that was killed."""


def install_model(entry: ModelEntry, source: Path | None, progress: Progress) -> None:
    """Builds the model from the publisher's files, taken from `source` or else downloaded.

    Those files stay in the model's folder. So a new release needs no download, and the folder
    can serve as the `source` on another computer.
    """
    if not can_run_models():
        raise InputError(message("model.no_runtime"))
    try:
        with _partial_folder(entry) as folder:
            for file in entry.files:
                _obtain(entry, file, source, folder / file.name, progress)
            _build(entry, folder)
            _put_in_place(entry, folder)
    except OSError as error:
        raise InputError(
            message("model.unwritable", folder=models_folder(), cause=error.strerror)
        ) from None


def remove_model(entry: ModelEntry) -> bool:
    """Returns False if it was not installed."""
    _remove_abandoned(entry)
    if not entry.folder.exists():
        return False
    try:
        shutil.rmtree(_set_aside(entry))
    except OSError as error:
        raise InputError(
            message("model.unremovable", folder=entry.folder, cause=error.strerror)
        ) from None
    return True


@contextmanager
def _partial_folder(entry: ModelEntry) -> Iterator[Path]:
    _remove_abandoned(entry)
    folder = _partial_name(entry)
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _partial_name(entry: ModelEntry) -> Path:
    return models_folder() / f".{entry.language}-{secrets.token_hex(4)}{_PARTIAL}"


def _remove_abandoned(entry: ModelEntry) -> None:
    for folder in models_folder().glob(f".{entry.language}-*{_PARTIAL}"):
        with suppress(OSError):
            latest = max(path.stat().st_mtime for path in (folder, *folder.iterdir()))
            if time.time() - latest > _ABANDONED_SECONDS:
                shutil.rmtree(folder)


def _obtain(
    entry: ModelEntry, file: ModelFile, source: Path | None, target: Path, progress: Progress
) -> None:
    """Takes the file from an installed model that has it, else from `source` or the publisher."""
    for owner in (each for each in (entry, *catalogue().values()) if file in each.files):
        kept = owner.folder / file.name
        if kept.is_file() and file_checksum(kept) == file.sha256:
            try:
                target.hardlink_to(kept)
            except OSError:
                return copy(entry, file, owner.folder, target, progress)
            return progress(file.size)
    if source:
        return copy(entry, file, source, target, progress)
    return download(entry, file, target, progress)


def _build(entry: ModelEntry, folder: Path) -> None:
    from hausstil.language.model.encoder_weights import read_encoder
    from hausstil.language.model.graph import build_network
    from hausstil.language.model.own_weights import read_own_weights

    encoder = read_encoder(folder / entry.weights.name, entry.layers)
    own = read_own_weights(entry.own_weights)
    size = (folder / NETWORK_FILE).write_bytes(
        build_network(encoder, own, entry.layers).SerializeToString()
    )
    receipt = {
        "version": entry.version,
        "size": size,
        "sha256": file_checksum(folder / NETWORK_FILE),
    }
    (folder / RECEIPT_FILE).write_text(json.dumps(receipt), "utf-8")


def _put_in_place(entry: ModelEntry, folder: Path) -> None:
    if entry.folder.exists():
        shutil.rmtree(_set_aside(entry), ignore_errors=True)
    try:
        folder.rename(entry.folder)
    except OSError:
        if entry.state() != "ready":  # Otherwise another process has just installed it.
            raise


def _set_aside(entry: ModelEntry) -> Path:
    """Renames the model's folder for deletion, and refuses if it holds anything else."""
    ours = {NETWORK_FILE, RECEIPT_FILE, *(file.name for file in entry.files)}
    names = {path.name for path in entry.folder.iterdir()} - _SYSTEM_FILES
    if foreign := sorted(names - ours):
        raise InputError(message("model.foreign_file", folder=entry.folder, name=foreign[0]))
    return entry.folder.rename(_partial_name(entry))
