"""Reads the compact notation: `(cash,bills):(money):()`, `[DAT%d.%m.%Y]`, `{a}:{b}:{title}`."""

import re
from collections.abc import Iterator
from pathlib import Path

from hausstil.guides.draft import Draft
from hausstil.guides.mistakes import excerpt, origin
from hausstil.messages import message
from hausstil.rules.kinds import kind_class
from hausstil.rules.model import Rule
from hausstil.rules.phrase import Phrase
from hausstil.text.wildcards import escape_stars

FORMAT_KINDS = {"NUM": "money", "DAT": "date", "TIM": "time"}

_CLOSING = {"(": ")", "{": "}", "[": "]"}
_BRACKETS = {
    opening: re.compile(rf"\\.|[{re.escape(opening + closing)}]")
    for opening, closing in _CLOSING.items()
}
_BLANK = r"[\s\ufeff\u200b]*"
_SPACE = re.compile(_BLANK)
_COLON = re.compile(rf"{_BLANK}:{_BLANK}")
_SIMPLE = re.compile(r"\(([^\\();,*]+)\):\(([^\\()*]*)\):\(\)")
"""A short cut for nearly every line of a large guide."""
_ESCAPE = re.compile(r"\\(.)")
_ITEM = re.compile(r"(?:\\.|[^\\,])+")
_QUOTED_BEFORE = 40
_UP_TO_SEMICOLON = re.compile(r"(?:\\.|[^\\;])*;")


def read_compact(text: str, path: Path) -> Draft:
    draft = Draft(path)
    for number, line in enumerate(text.split("\n"), 1):
        place, id = origin(path, number), f"{draft.name}:{number}"
        simple = _SIMPLE.fullmatch(line)
        parts = [["(", simple[1], simple[2], ""]] if simple else _rules_in(line)
        for count, rule in enumerate(parts, 1):
            try:
                if isinstance(rule, str):
                    raise ValueError(rule)
                draft.add(_rule(rule, id if count == 1 else f"{id}.{count}", place))
            except ValueError as error:
                draft.mistake(number, str(error))
    return draft


def _rules_in(line: str) -> Iterator[list[str] | str]:
    """Yields each rule as its opening bracket and its parts, or the mistake in its place."""
    position = 0
    while (position := _skip(line, position)) < len(line) and line[position] != "#":
        if line[position] == ";":
            position += 1
            continue
        try:
            parts, end = _parts(line, position)
            end = _skip(line, end)
            if line[end : end + 1] not in ("", ";", "#"):
                rest = excerpt(line[end:])
                raise ValueError(message("compact_notation.trailing_text", text=rest))
        except ValueError as error:
            yield str(error)
            following = _UP_TO_SEMICOLON.match(line, position)
            end = _skip(line, following.end()) if following else len(line)
            if line[end : end + 1] not in _CLOSING:
                return
        else:
            yield parts
        position = end


def _skip(line: str, position: int) -> int:
    space = _SPACE.match(line, position)
    return space.end() if space else position


def _parts(line: str, position: int) -> tuple[list[str], int]:
    opening = line[position]
    if opening not in _CLOSING:
        raise ValueError(message("compact_notation.no_rule", text=excerpt(line[position:])))
    parts = [opening]
    third = "exceptions" if opening == "(" else "styles"
    for part in ("",) if opening == "[" else ("", "replacement", third):
        if part:
            colon = _COLON.match(line, position)
            if not colon or not line.startswith(opening, colon.end()):
                before = excerpt(line[:position][-_QUOTED_BEFORE:])
                brackets = {"opening": opening, "closing": _CLOSING[opening]}
                raise ValueError(message(f"compact_notation.lacks_{part}", text=before, **brackets))
            position = colon.end()
        end = _closing(line, position)
        parts.append(line[position + 1 : end])
        position = end + 1
    return parts, position


def _closing(line: str, position: int) -> int:
    opening, depth = line[position], 0
    for bracket in _BRACKETS[opening].finditer(line, position):
        depth += (bracket[0] == opening) - (bracket[0] == _CLOSING[opening])
        if not depth:
            return bracket.start()
    rest = excerpt(line[position:])
    raise ValueError(message("compact_notation.unclosed", bracket=_CLOSING[opening], text=rest))


def _rule(parts: list[str], id: str, place: str) -> Rule:
    if parts[0] == "[":
        return _format_rule(parts[1], id, place)
    opening, entries, replacement, third = parts
    find = tuple(map(escape_stars, _items(entries)))
    check = Phrase(find, (escape_stars(_text(replacement)),))
    if opening == "(":
        exceptions = tuple(map(escape_stars, _items(third))) if third else ()
        return Rule(id, "phrase", check, exceptions=exceptions, origin=place)
    if not (styles := _items(third)):
        raise ValueError(message("compact_notation.no_style"))
    return Rule(id, "phrase", check, styles=styles, origin=place)


def _format_rule(content: str, id: str, place: str) -> Rule:
    content = content.lstrip()
    kind = FORMAT_KINDS.get(content[:3].upper())
    if not kind:
        raise ValueError(message("compact_notation.unknown_format", text=excerpt(f"[{content}]")))
    # In an amount, a space before the format is the thousands separator.
    format = _ESCAPE.sub(r"\1", content[3:].rstrip()) if kind == "money" else _text(content[3:])
    return Rule(id, kind, kind_class(kind)(format), origin=place)


def _items(content: str) -> tuple[str, ...]:
    if content.strip() in (",", ";"):
        return (content.strip(),)
    if "," not in content and ";" not in content:
        return (item,) if (item := _text(content)) else ()
    if _UP_TO_SEMICOLON.match(content):
        raise ValueError(message("compact_notation.semicolon", text=excerpt(content)))
    return tuple(filter(None, map(_text, _ITEM.findall(content))))


def _text(raw: str) -> str:
    """Returns the text without the spaces around it, unless a backslash keeps one."""
    text = raw.strip()
    if "\\" not in text:
        return text
    if (len(text) - len(text.rstrip("\\"))) % 2:
        text = raw.lstrip()[: len(text) + 1]
    return _ESCAPE.sub(r"\1", text)
