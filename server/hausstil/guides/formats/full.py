"""Reads the full notation, in TOML."""

import re
import tomllib
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from hausstil.guides.draft import Draft
from hausstil.guides.formats import values
from hausstil.guides.mistakes import advice, excerpt, origin
from hausstil.messages import message
from hausstil.rules.kinds import KINDS, kind_class
from hausstil.rules.model import Rule

FORMAT = 1
BACKSPACE = message("full_notation.backspace")
_FURTHEST_INLINE_RULE = 50
"""Lines that are searched for the next rule of `rule = [{ … }]`."""

_GUIDE_KEYS: dict[str, values.Reader] = {
    "format": values.whole_number,
    "title": values.text,
    "description": values.text,
    "profile": values.text,
    "language": values.language,
    "extends": values.names,
    "disable": values.names,
    "words": values.names,
    "allow": values.exceptions_by_rule,
    "spare": values.zones,
    "rule": lambda value: value,
}
_RULE_KEYS: dict[str, values.Reader] = {
    "id": values.text,
    "kind": values.text,
    "language": values.language,
    "styles": values.names,
    "places": values.places,
    "except": values.names,
    "left": values.contexts,
    "right": values.contexts,
    "ask": values.flag,
    "spare": values.zones,
    "sure_with": values.text,
    "explain": values.text,
    "source": values.text,
    "examples": values.examples,
    "evidence": values.evidence,
}
_RULE_HEADER = re.compile(r"\s*\[\[\s*rule\s*\]\]")
_POSITION = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)$")
_CURLY_VALUE = re.compile(r"[=\[,]\s*[“”„«»‘’]")


def read_full(text: str, path: Path, parse: Callable[[str], dict[str, Any]]) -> Draft:
    draft, lines = Draft(path), text.split("\n")
    headers = [number for number, line in enumerate(lines, 1) if _RULE_HEADER.match(line)]
    try:
        data = parse(text)
    except (ValueError, RecursionError) as error:
        data, headers = _read_rule_by_rule(draft, lines, headers, error)
    if isinstance(version := data.get("format"), int) and version > FORMAT:
        draft.mistakes.clear()
        draft.mistake(0, message("full_notation.newer_format", version=version))
        return draft
    top = _Table(draft, lines, 1)
    read = top.read(data, _GUIDE_KEYS)
    draft.lines = {key: top.line_of(key) for key in ("extends", "disable") if key in read}
    tables = read.pop("rule", [])
    read.pop("format", None)
    vars(draft).update(read)
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        draft.mistake(top.line_of("rule"), message("full_notation.rule_header"))
        return draft
    if len(headers) != len(tables):
        headers = _inline_starts(lines, tables, top.line_of("rule"))
    _read_rules(draft, lines, tables, headers)
    draft.mistakes.sort(key=lambda mistake: mistake.line)
    return draft


class _Table:
    """Reads the keys that stand from one line on, and names the line of each mistake."""

    def __init__(self, draft: Draft, lines: list[str], start: int) -> None:
        self._draft, self._lines, self.start = draft, lines, start

    def line_of(self, key: str) -> int:
        pattern = re.compile(rf"""(?:^|[{{,\[.])\s*["']?{re.escape(key)}["']?\s*[=\].]""")
        for number in range(self.start, len(self._lines) + 1):
            if pattern.search(self._lines[number - 1]) and number > self.start - (key != "rule"):
                return number
            if number > self.start and _RULE_HEADER.match(self._lines[number - 1]):
                break
        return self.start

    def mistake(self, key: str, cause: str) -> None:
        self._draft.mistake(self.line_of(key) if key else self.start, cause)

    def read(
        self, table: Mapping[str, Any], readers: Mapping[str, values.Reader]
    ) -> dict[str, Any]:
        read = {}
        for key, value in table.items():
            if key not in readers:
                misplaced = key in _GUIDE_KEYS and message("full_notation.belongs_above")
                hint = misplaced or advice(key, readers)
                self.mistake(key, message("full_notation.unknown_key", key=key, advice=hint))
                continue
            try:
                read[key] = readers[key](value)
            except ValueError as error:
                self.mistake(key, values.wrong_value(key, error))
        return read


def _read_rules(draft: Draft, lines: list[str], tables: list[Any], starts: list[int]) -> None:
    seen: dict[str, int] = {}
    stated = {str(table.get("id")) for table in tables}
    for count, (table, start) in enumerate(zip(tables, starts, strict=True), 1):
        place = _Table(draft, lines, start)
        is_taken = str(start) in seen or str(start) in stated
        id = table.get("id") or (f"{start}.{count}" if is_taken else str(start))
        if isinstance(id, str) and id in seen:
            place.mistake("id", message("full_notation.id_taken", id=id, line=seen[id]))
        seen.setdefault(str(id), start)
        if rule := _rule(draft, place, table, f"{draft.name}:{id}"):
            draft.add(rule)
            if has_backspace(rule):
                draft.notice(place.line_of("find"), BACKSPACE)


def has_backspace(rule: Rule) -> bool:
    """Returns whether a regular expression has lost the `\\b` that was to be a word's edge."""
    return rule.kind == "regex" and any("\b" in each for each in getattr(rule.check, "find", ()))


def _rule(draft: Draft, place: _Table, table: dict[str, Any], id: str) -> Rule | None:
    kind = table.get("kind", "phrase")
    if not isinstance(kind, str) or kind not in KINDS:
        hint = advice(str(kind), KINDS)
        place.mistake("kind", message("full_notation.unknown_kind", kind=kind, advice=hint))
        return None
    if kind == "phrase" and table.get("inflect") is True:
        kind = "inflected"
    own_keys, required = values.readers_of(kind_class(kind))
    switches = {"inflect": values.flag} if kind in ("phrase", "inflected") else {}
    known = len(draft.mistakes)
    read = place.read(table, _RULE_KEYS | switches | own_keys)
    if len(draft.mistakes) > known:
        return None
    if missing := [key for key in required if key not in table]:
        place.mistake("", message("full_notation.needs_key", kind=kind, key=missing[0]))
        return None
    try:
        check = kind_class(kind)(**{key: read.pop(key) for key in own_keys if key in read})
    except ValueError as error:
        place.mistake(next((key for key in own_keys if key in table), ""), str(error))
        return None
    for key in ("id", "kind", "inflect"):
        read.pop(key, None)
    read = {"language": draft.language, "exceptions": read.pop("except", ()), **read}
    return Rule(id, kind, check, origin=origin(draft.path, place.start), **read)


def _inline_starts(lines: list[str], tables: list[Any], first: int) -> list[int]:
    """Returns the lines of rules written as `rule = [{ … }]`, as far as their ids tell."""
    starts, line = [], first
    for table in tables:
        mark = re.compile(rf"""\bid\s*=\s*["']{re.escape(str(table.get("id")))}["']""")
        nearby = range(line, min(line + _FURTHEST_INLINE_RULE, len(lines) + 1))
        line = next((number for number in nearby if mark.search(lines[number - 1])), line)
        starts.append(line)
    return starts


def _read_rule_by_rule(
    draft: Draft, lines: list[str], headers: list[int], whole: Exception
) -> tuple[dict[str, Any], list[int]]:
    """Reads the rules one by one, since the TOML parser stops at the first mistake."""
    data: dict[str, Any] = {}
    tables, starts = [], []
    for start, end in zip([1, *headers], [*headers, len(lines) + 1], strict=True):
        try:
            part = tomllib.loads("\n".join(lines[start - 1 : end - 1]) + "\n")
        except (ValueError, RecursionError) as error:
            _syntax_mistake(draft, lines, start, error)
            continue
        if start in headers and start < end:
            tables += part["rule"][:1]
            starts.append(start)
        else:
            data = part
    if not draft.mistakes:
        _syntax_mistake(draft, lines, 1, whole)
    return data | {"rule": tables}, starts


def _syntax_mistake(draft: Draft, lines: list[str], start: int, error: Exception) -> None:
    position = _POSITION.search(str(error))
    number = start + int(position[1]) - 1 if position and position[1] else start
    line, cause = lines[min(number, len(lines)) - 1], _POSITION.sub("", str(error))
    if isinstance(error, RecursionError):
        hint = "too_deep"
    elif _CURLY_VALUE.search(line):
        hint = "curly_quotes"
    elif "\\" in cause or "hex value" in cause:
        hint = "backslashes"
    elif "\u00a0" in line:
        hint = "no_break_space"
    elif "overwrite" in cause:
        hint = "key_twice"
    else:
        hint = "check_syntax"
    worded = message(f"full_notation.{hint}", parser_message=cause)
    draft.mistake(number, message("full_notation.invalid", text=excerpt(line), hint=worded))
