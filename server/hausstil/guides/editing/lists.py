"""Changes a list in a TOML guide, and keeps the comments of the entries that stay."""

import re
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass, field

from tomlkit.items import Array

from hausstil.guides.formats.toml_writer import toml_value

_TOKEN = re.compile(
    r'''"""(?:\\.|[^\\])*?"{3,5}|"(?:\\.|[^"\\])*"|'{3}.*?'{3,5}|'[^']*'|[ \t]*#[^\n]*|\n''',
    re.DOTALL,
)


@dataclass
class _Entry:
    source: str
    above: list[str] = field(default_factory=list)
    """The lines of comment that stand above it."""
    beside: str = ""


def has_comments(old: object) -> bool:
    """Returns whether a value is a list of texts with a comment inside its brackets."""
    if not isinstance(old, Array) or not all(isinstance(item, str) for item in old):
        return False
    return any(token.lstrip().startswith("#") for token in _TOKEN.findall(old.as_string()))


def with_entries(old: Array, texts: Sequence[str]) -> str:
    """Returns the source of the list with these entries, one a line.

    Only the comment beside a removed entry goes. Lines of comment pass to the next entry.
    """
    source = old.as_string()
    indented = re.search(r"""\n([ \t]*)["']""", source)
    indent = indented[1] if indented else "  "
    opening, kept, closing = _read(source, set(texts))
    lines = [f"[{opening}"]
    for text in texts:
        entry = kept[text].pop(0) if kept.get(text) else _Entry(toml_value(text))
        lines += (*entry.above, f"{indent}{entry.source},{entry.beside}")
    for entry in (entry for twins in kept.values() for entry in twins):
        lines += filter(None, (*entry.above, entry.beside))
    return "\n".join([*lines, *closing, "]"])


def _read(source: str, staying: set[str]) -> tuple[str, dict[str, list[_Entry]], list[str]]:
    """Returns the comment beside the bracket, the entries that stay, and the closing comments."""
    bracket = _Entry("[")
    kept: dict[str, list[_Entry]] = {}
    above: list[str] = []
    last_in_line: _Entry | None = bracket
    for token in _TOKEN.findall(source):
        if token == "\n":
            last_in_line = None
        elif token.lstrip().startswith("#"):
            if last_in_line:
                last_in_line.beside = token
            else:
                above.append(token)
        elif (text := tomllib.loads(f"text = {token}")["text"]) in staying:
            last_in_line, above = _Entry(token, above), []
            kept.setdefault(text, []).append(last_in_line)
        elif last_in_line in (None, bracket):
            last_in_line = _Entry(token)
    return bracket.beside, kept, above
