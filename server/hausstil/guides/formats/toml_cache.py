"""Parses TOML, and keeps the result of a large file: JSON is read thirty times as fast."""

import hashlib
import json
import tomllib
from contextlib import suppress
from typing import Any

from hausstil.errors import InputError
from hausstil.files import data_folder, write_atomically

LARGE = 200_000
"""Characters."""
_KEPT = 8


def parsed_toml(text: str) -> dict[str, Any]:
    """A copy is named by its text's hash, so it is never stale. All works without it."""
    if len(text) < LARGE:
        return tomllib.loads(text)
    folder = data_folder() / "cache" / "guides-v1"
    copy = folder / f"{hashlib.sha256(text.encode()).hexdigest()}.json"
    with suppress(OSError, ValueError):
        data: dict[str, Any] = json.loads(copy.read_bytes())
        return data
    data = tomllib.loads(text)
    with suppress(OSError, TypeError, InputError):
        write_atomically(copy, json.dumps(data).encode(), private=True)
        for old in sorted(folder.glob("*.json"), key=lambda path: path.stat().st_mtime)[:-_KEPT]:
            old.unlink()
    return data
