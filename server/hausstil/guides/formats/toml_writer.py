"""Writes values, rules and whole guides as TOML. The same data always gives the same text."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from hausstil.guides.formats.full import FORMAT

_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")
_ESCAPES = {'"': r"\"", "\\": r"\\", "\n": r"\n", "\t": r"\t"}
_FIRST_KEYS = ("id", "kind", "language", "find", "replace", "inflect", "left", "right")


def guide_text(head: Mapping[str, Any], rules: Iterable[Mapping[str, Any]] = ()) -> str:
    """Returns a new guide with these keys and rules. A key whose value is None is left out."""
    return _lines({"format": FORMAT, **head}) + "".join(map(rule_text, rules))


def rule_text(table: Mapping[str, Any]) -> str:
    """Returns an empty line and a `[[rule]]`, to be appended to a guide."""
    return f"\n[[rule]]\n{_lines(dict.fromkeys(_FIRST_KEYS) | dict(table))}"


def toml_pair(key: str, value: Any) -> str:
    return f"{key if _BARE_KEY.fullmatch(key) else toml_value(key)} = {toml_value(value)}"


def toml_value(value: Any) -> str:
    """Returns the value on one line, with invisible characters such as no-break spaces escaped."""
    if isinstance(value, str):
        is_plain = value.isprintable() and '"' not in value and "\\" not in value
        return f'"{value if is_plain else "".join(map(_escaped, value))}"'
    if isinstance(value, Mapping):
        return f"{{ {', '.join(toml_pair(*pair) for pair in value.items())} }}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(toml_value, value))}]"
    return str(value).lower()


def _lines(table: Mapping[str, Any]) -> str:
    return "".join(f"{toml_pair(*pair)}\n" for pair in table.items() if pair[1] is not None)


def _escaped(character: str) -> str:
    if character.isprintable() or character in _ESCAPES:
        return _ESCAPES.get(character, character)
    code = 0xFFFD if "\ud800" <= character <= "\udfff" else ord(character)
    return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"
