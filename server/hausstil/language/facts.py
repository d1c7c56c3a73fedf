"""Facts about languages, kept as data."""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from hausstil.language.conventions import CODES

_FOLDER = Path(__file__).parent


@cache
def facts(name: str) -> dict[str, Any]:
    """Returns `data/NAME.toml`, with what each language's `NAME.toml` adds to it.

    A name such as `de/nouns` gives that one file.
    """
    if "/" in name:
        return _read(_FOLDER / f"{name}.toml")
    merged = _read(_FOLDER / "data" / f"{name}.toml")
    for file in filter(Path.exists, (_FOLDER / code / f"{name}.toml" for code in CODES)):
        for key, value in _read(file).items():
            merged[key] = merged[key] | value if key in merged else value
    return merged


def _read(file: Path) -> dict[str, Any]:
    return tomllib.loads(file.read_text("utf-8"))


def pattern_with_classes(pattern: str, classes: Mapping[str, str]) -> re.Pattern[str]:
    """Compiles a pattern in which `<name>` stands for any word of the class with that name."""

    def expanded(name: re.Match[str]) -> str:
        return f"(?:{'|'.join(classes[name[1]].split())})"

    return re.compile(re.sub(r"<([a-z_]+)>", expanded, pattern))
