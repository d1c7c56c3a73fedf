"""Changes to the text of a TOML guide.

tomlkit gets only the lines of one table at a time. It would take a whole file's comments for part
of the rule above them, and be slow on a large guide.
"""

import re
import tomllib
from collections.abc import Callable, Mapping, Sequence
from itertools import count
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import Array, InlineTable, Table

from hausstil.errors import InputError
from hausstil.guides.draft import Draft
from hausstil.guides.editing.form import Fields, as_written, fields_of
from hausstil.guides.editing.lists import has_comments, with_entries
from hausstil.guides.formats.toml_writer import rule_text, toml_pair, toml_value
from hausstil.messages import message

_HEADER = re.compile(r"\s*(?:\[\[\s*(rule)\s*\]\]|\[\s*(allow)\s*\])")
_LONGEST_ID = 40


class FullNotation:
    """Each change returns the new text. A rule is named by its place in the draft."""

    def __init__(self, text: str, draft: Draft) -> None:
        self._text, self._draft = text, draft
        self._lines = text.split("\n")
        self._data = tomllib.loads(text)
        self._tables: list[dict[str, Any]] = self._data.get("rule", [])
        found = ((index, _HEADER.match(line)) for index, line in enumerate(self._lines))
        self._headers = {index: match[1] or match[2] for index, match in found if match}
        self._starts = [index for index, name in self._headers.items() if name == "rule"]

    def fields(self, place: int) -> dict[str, Any]:
        """Returns what can be changed in the rule."""
        return fields_of(self._draft.rules[place]) if self._has_headers() else {}

    def with_rules(self, rules: Sequence[Fields]) -> tuple[str, list[int]]:
        """Returns the text with those of the rules that it lacks, and the places of all."""
        self._require_headers()
        places = {_content(table): place for place, table in enumerate(self._tables)}
        taken = {rule.id.partition(":")[2] for rule in self._draft.rules}
        blocks: list[str] = []
        found = []
        for fields in rules:
            table = {key: value for key, value in as_written(fields).items() if value is not None}
            if not (table.get("language") or self._draft.language):
                table.pop("language", None)
            content = _content(table)
            if content not in places:
                places[content] = len(self._tables) + len(blocks)
                table["id"] = _free_id(table, taken)
                taken.add(table["id"])
                blocks.append(rule_text(table))
            found.append(places[content])
        end = "\n" if blocks and self._lines[-1] else ""
        return self._text + end + "".join(blocks), found

    def with_change(self, place: int, fields: Fields) -> str:
        self._require_headers()
        now = self.fields(place)
        changes = as_written({key: value for key, value in fields.items() if value != now.get(key)})
        if "inflect" in changes and self._tables[place].get("kind") == "inflected":
            changes["kind"] = None

        def change(document: Any) -> None:
            for key, value in changes.items():
                _set(document["rule"][0], key, value)

        return self._changed(self._starts[place], change)

    def without(self, *places: int) -> str:
        """Returns the text without these rules. The comments above and below them stay."""
        self._require_headers()
        dropped: set[int] = set()
        for start in (self._starts[place] for place in places):
            end = self._end(start)
            if start and not self._lines[start - 1] and self._lines[end : end + 1] == [""]:
                start -= 1
            dropped.update(range(start, end))
        lines = self._with_ids_from(min(dropped, default=len(self._lines)))
        return "\n".join(line for index, line in enumerate(lines) if index not in dropped)

    def with_keys(self, keys: Fields) -> str:
        """Sets keys of the guide itself. None removes one."""

        def change(document: Any) -> None:
            for key, value in keys.items():
                _set(document, key, value)

        return self._changed(-1, change)

    def with_words(self, words: Sequence[str]) -> str:
        def change(document: Any) -> None:
            if not isinstance(document.get("words"), Array):
                document["words"] = tomlkit.array().multiline(True)
            _set(document, "words", list(words))

        return self._text if tuple(words) == self._draft.words else self._changed(-1, change)

    def with_allowed(self, allowed: Mapping[str, Sequence[str]]) -> str:
        """Sets the exceptions of these rules."""

        def change(document: Any) -> None:
            if "allow" not in document:
                document["allow"] = tomlkit.table()
            for name, exceptions in allowed.items():
                _set(document["allow"], name, list(exceptions) or None)

        start = next((index for index, name in self._headers.items() if name == "allow"), -1)
        return self._changed(start, change)

    def _changed(self, header: int, change: Callable[[Any], None]) -> str:
        """`header` is the line that opens the table, or -1 for the guide's own keys."""
        start, end = max(header, 0), self._end(header)
        try:
            document = tomlkit.parse("".join(f"{line}\n" for line in self._lines[start:end]))
            change(document)
        except TOMLKitError:
            raise self._unusual() from None
        return self._replaced(start, end, document.as_string().removesuffix("\n").split("\n"))

    def _end(self, header: int) -> int:
        """Returns where a table ends, without the comments that lead to the next."""
        end = next((index for index in self._headers if index > header), len(self._lines))
        while end > header + 1 and self._lines[end - 1].lstrip()[:1] in ("", "#"):
            end -= 1
        return end

    def _replaced(self, start: int, end: int, lines: list[str]) -> str:
        rest = self._lines if len(lines) == end - start else self._with_ids_from(end)
        return "\n".join([*self._lines[:start], *lines, *rest[end:]])

    def _with_ids_from(self, first: int) -> list[str]:
        """Returns the lines, with an id for each later rule that is named by its line."""
        lines = self._lines.copy()
        if self._has_headers():
            for at, table, rule in zip(self._starts, self._tables, self._draft.rules, strict=True):
                if at >= first and "id" not in table:
                    lines[at] += f"\n{toml_pair('id', rule.id.partition(':')[2])}"
        return lines

    def _has_headers(self) -> bool:
        return len(self._starts) == len(self._tables) and self._data.get("rule") != []

    def _require_headers(self) -> None:
        if not self._has_headers():
            raise self._unusual()

    def _unusual(self) -> InputError:
        return InputError(message("saving.unusual_layout", path=self._draft.path))


def _set(table: Any, key: str, value: Any) -> None:
    """Lists and tables are changed item by item, which keeps their layout and comments."""
    old = table.get(key)
    if value is None:
        table.pop(key, None)
        return
    if (
        isinstance(old, Table | InlineTable)
        and isinstance(value, Mapping)
        and "#" in old.as_string()
    ):
        for name in dict.fromkeys((*old, *value)):
            _set(old, name, value.get(name))
        return
    if has_comments(old):
        texts = [value] if isinstance(value, str) else value
        if list(old) != texts:
            table[key] = tomlkit.value(with_entries(old, texts))
        return
    if isinstance(old, Array) and isinstance(value, list):
        wanted, present = set(value), set(old)
        for index in reversed([i for i, item in enumerate(old) if item not in wanted]):
            del old[index]
        for index, item in enumerate(value):
            if item not in present:
                old.insert(index, item)
        if list(old) == value:
            return
    table[key] = tomlkit.value(toml_value(value))


def _content(table: Fields) -> str:
    return toml_value({key: table[key] for key in sorted(table) if key not in ("id", "evidence")})


def _free_id(table: Fields, taken: set[str]) -> str:
    find = table.get("find") or table.get("kind", "")
    words = re.findall(r"[^\W_]+", (find if isinstance(find, str) else find[0]).lower())
    stem = table.get("id") or "-".join(words)[:_LONGEST_ID]
    if not any(map(str.isalpha, stem)):  # It would pass for a line's number.
        stem = f"rule-{stem}".rstrip("-")
    ids = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
    return next(id for id in ids if id not in taken)
