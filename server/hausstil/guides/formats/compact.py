"""Reads the compact notation: `(cash,bills):(money):()`, `[DAT%d.%m.%Y]`, `{a}:{b}:{title}`."""

import re
from collections.abc import Iterator
from pathlib import Path

from hausstil.guides.draft import Draft
from hausstil.guides.mistakes import excerpt, origin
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
_UP_TO_SEMICOLON = re.compile(r"(?:\\.|[^\\;])*;")
_FORMS = "(old):(new):(exceptions), {old}:{new}:{styles}, [NUM…], [DAT…] or [TIM…]"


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
    """Each rule as its opening bracket and its parts, or the mistake that stands in its place."""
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
                raise ValueError(
                    f"{rest} follows the rule. Put ; before a rule, # before a comment"
                )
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
        raise ValueError(f"{excerpt(line[position:])} is no rule. A rule is {_FORMS}")
    parts = [opening]
    third = "(exceptions), which may be empty: ()" if opening == "(" else "{styles}"
    for part in ("", "replacement", third)[: 1 if opening == "[" else 3]:
        if part:
            colon = _COLON.match(line, position)
            if not colon or not line.startswith(opening, colon.end()):
                wanted = f"{opening}{part}{_CLOSING[opening]}" if part.isalpha() else part
                raise ValueError(f"after {excerpt(line[:position][-40:])} must come :{wanted}")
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
    raise ValueError(f"the closing {_CLOSING[opening]} is missing in {excerpt(line[position:])}")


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
        raise ValueError("the rule names no style. For all styles, write (old):(new):()")
    return Rule(id, "phrase", check, styles=styles, origin=place)


def _format_rule(content: str, id: str, place: str) -> Rule:
    content = content.lstrip()
    kind = FORMAT_KINDS.get(content[:3].upper())
    if not kind:
        raise ValueError(f"{excerpt(f'[{content}]')} must begin with [NUM, [DAT or [TIM")
    # In an amount, a space before the format is the thousands separator.
    format = _ESCAPE.sub(r"\1", content[3:].rstrip()) if kind == "money" else _text(content[3:])
    return Rule(id, kind, kind_class(kind)(format), origin=place)


def _items(content: str) -> tuple[str, ...]:
    if content.strip() in (",", ";"):
        return (content.strip(),)
    if "," not in content and ";" not in content:
        return (item,) if (item := _text(content)) else ()
    if _UP_TO_SEMICOLON.match(content):
        raise ValueError(
            rf"separate the items of {excerpt(content)} by commas, or write \; for a ;"
        )
    return tuple(filter(None, map(_text, _ITEM.findall(content))))


def _text(raw: str) -> str:
    """Without the spaces around it, unless a backslash keeps one."""
    text = raw.strip()
    if "\\" not in text:
        return text
    if (len(text) - len(text.rstrip("\\"))) % 2:
        text = raw.lstrip()[: len(text) + 1]
    return _ESCAPE.sub(r"\1", text)
