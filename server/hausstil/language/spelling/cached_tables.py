"""Arrays that take a moment to build, kept in the data folder's cache."""

import io
import zlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from hausstil.errors import InputError
from hausstil.files import data_folder, write_atomically

Tables = Mapping[str, NDArray[Any]]


def cached_tables(name: str, source: object, build: Callable[[], Tables]) -> Tables:
    """Returns the tables, and builds them if their file is damaged or `source` has changed."""
    file = data_folder() / "cache" / f"{name}-{zlib.crc32(repr(source).encode()):08x}.npz"
    with suppress(OSError, EOFError, ValueError, KeyError, BadZipFile), file.open("rb") as stream:
        return dict(np.load(stream))
    tables, packed = build(), io.BytesIO()
    np.savez(packed, allow_pickle=False, **tables)
    with suppress(InputError):  # It only saves time.
        write_atomically(file, packed.getvalue())
    return tables
