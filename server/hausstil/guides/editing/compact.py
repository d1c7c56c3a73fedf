"""Changes to the text of a compact guide. Its rules are named by their lines, so no line moves."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from hausstil.errors import InputError
from hausstil.guides.draft import Draft
from hausstil.guides.editing.form import Fields, as_written, fields_of
from hausstil.guides.formats.compact import read_compact
from hausstil.messages import message
from hausstil.text.wildcards import WILD, mark_wildcards

_KEYS = ("find", "replace", "styles", "except")
_SEPARATOR = re.compile(r"[;#]|$")
_SPECIAL_IN_TEXT = re.compile(r"[\\(){};]|^\s|\s$")
_SPECIAL_IN_LIST = re.compile(rf",|{_SPECIAL_IN_TEXT.pattern}")


class TooRichError(InputError):
    """The compact notation cannot hold a part of the rule."""

    def __init__(self, what: str) -> None:
        super().__init__(message("beyond_compact.refusal", what=what))


class CompactNotation:
    """Each change returns the new text. A rule is named by its place in the draft."""

    def __init__(self, text: str, draft: Draft) -> None:
        self._text, self._draft = text, draft

    def fields(self, place: int) -> dict[str, Any]:
        """Returns what can be changed in the rule."""
        fields = fields_of(self._draft.rules[place])
        return {key: fields[key] for key in _KEYS} if "find" in fields else {}

    def with_rules(self, rules: Sequence[Fields]) -> tuple[str, list[int]]:
        """Returns the text with these rules added, and their places."""
        end = "\n" if self._text[-1:] not in ("", "\n") else ""
        first = len(self._draft.rules)
        lines = "".join(f"{_written(fields)}\n" for fields in rules)
        return self._text + end + lines, list(range(first, first + len(rules)))

    def with_change(self, place: int, fields: Fields) -> str:
        now = self.fields(place)
        changed = {**now, **fields}
        if changed == now:
            return self._text
        if not now:
            raise TooRichError(message("beyond_compact.format_only"))
        return self._replaced(place, _written(changed))

    def without(self, place: int) -> str:
        return self._replaced(place, "")

    def _replaced(self, place: int, written: str) -> str:
        number, _, nth = self._draft.rules[place].id.rpartition(":")[2].partition(".")
        lines = self._text.split("\n")
        line = lines[int(number) - 1]
        start, end = list(self._spans(line))[int(nth or 1) - 1]
        rest = line[end:] if written else line[end:].lstrip().removeprefix(";").lstrip()
        lines[int(number) - 1] = line[:start] + written + rest
        return "\n".join(lines)

    def _spans(self, line: str) -> Iterator[tuple[int, int]]:
        """A rule ends at the first ; or # before which it is complete."""
        start = 0
        for separator in _SEPARATOR.finditer(line):
            part = line[start : separator.start()]
            draft = read_compact(part, self._draft.path)
            if draft.mistakes:
                continue
            if draft.rules:
                yield start + len(part) - len(part.lstrip()), start + len(part.rstrip())
            if separator[0] != ";":
                return
            start = separator.end()


def _written(fields: Fields) -> str:
    if any(value is not None for key, value in as_written(fields).items() if key not in _KEYS):
        raise TooRichError(message("beyond_compact.extras"))
    find, replace, styles, exceptions = (fields.get(key, []) for key in _KEYS)
    if len(replace) != 1:
        raise TooRichError(message("beyond_compact.replacements"))
    if styles and exceptions:
        raise TooRichError(message("beyond_compact.styles_and_exceptions"))
    if any(WILD in mark_wildcards(entry) for entry in (*find, *exceptions)):
        raise TooRichError(message("beyond_compact.wildcard"))
    parts = (_list(find), _escaped(replace[0], _SPECIAL_IN_TEXT), _list(styles or exceptions))
    return ":".join(f"{{{part}}}" if styles else f"({part})" for part in parts)


def _list(items: Sequence[str]) -> str:
    return ", ".join(_escaped(item, _SPECIAL_IN_LIST) for item in items)


def _escaped(text: str, special: re.Pattern[str]) -> str:
    return special.sub(r"\\\g<0>", text.replace(r"\*", "*"))
