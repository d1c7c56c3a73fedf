"""Writes rules as a guide in TOML. The same rules give the same bytes."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from hausstil.guides.formats.full import FORMAT
from hausstil.guides.loading import parse_guide
from hausstil.rules.model import Guide

_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")
_ESCAPES = {'"': r"\"", "\\": r"\\", "\n": r"\n", "\t": r"\t"}
_ORDER = ("id", "kind", "language")
_QUOTING = "# The examples quote the documents that these rules were learned from."


def guide_text(tables: Iterable[Mapping[str, Any]], *, examples: bool = True) -> str:
    """A language that all rules share becomes the guide's."""
    rules = [dict(table) for table in tables]
    head: dict[str, Any] = {"format": FORMAT, "title": "Learned rules"}
    languages = {rule.get("language", "") for rule in rules}
    if len(languages) == 1 and all(languages):
        head["language"] = languages.pop()
    left_out = {*head, *(() if examples else ("examples",))} - {"format"}
    lines = [_QUOTING] if examples and any("examples" in rule for rule in rules) else []
    lines += (_pair(*pair) for pair in head.items())
    for rule in rules:
        keys = [
            *(key for key in _ORDER if key in rule),
            *(key for key in rule if key not in _ORDER),
        ]
        lines += ("", "[[rule]]", *(_pair(key, rule[key]) for key in keys if key not in left_out))
    return "\n".join(lines) + "\n"


def as_guide(tables: Iterable[Mapping[str, Any]]) -> Guide:
    """The guide that a user would get from the file. Its name is `learned`."""
    return parse_guide(guide_text(tables).encode(), Path("learned.toml"), follow_paths=False)


def _pair(key: str, value: Any) -> str:
    return f"{key if _BARE_KEY.fullmatch(key) else _value(key)} = {_value(value)}"


def _value(value: Any) -> str:
    if isinstance(value, str):
        is_plain = value.isprintable() and '"' not in value and "\\" not in value
        return f'"{value if is_plain else "".join(map(_escaped, value))}"'
    if isinstance(value, Mapping):
        return f"{{ {', '.join(_pair(*pair) for pair in value.items())} }}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_value, value))}]"
    return str(value).lower()


def _escaped(character: str) -> str:
    """What cannot be seen, such as a no-break space, is spelt out."""
    if character.isprintable() or character in _ESCAPES:
        return _ESCAPES.get(character, character)
    code = 0xFFFD if "\ud800" <= character <= "\udfff" else ord(character)
    return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"
