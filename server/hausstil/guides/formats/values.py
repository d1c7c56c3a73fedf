"""Checks the values of a TOML guide, and turns them into what rules hold."""

from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields
from functools import cache, partial
from typing import Any, Literal, get_args, get_origin, get_type_hints

from hausstil.guides.mistakes import advice
from hausstil.matching.notation import read_item
from hausstil.messages import message
from hausstil.rules.model import Context, Example
from hausstil.text.languages import language_tag
from hausstil.text.model import Place
from hausstil.text.zones import ZONES, Zone

Reader = Callable[[Any], Any]
"""Raises ValueError with words that can follow the key's name."""


def wrong_value(key: str, error: ValueError) -> str:
    return message("full_notation.wrong_value", key=key, cause=str(error))


def text(value: Any) -> str:
    if not isinstance(value, str):
        raise ValueError(message("key_value.text"))
    return value


def texts(value: Any) -> tuple[str, ...]:
    if isinstance(value, str):
        return (value,)
    if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
        raise ValueError(message("key_value.texts"))
    return tuple(value)


def names(value: Any) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, texts(value))))


def flag(value: Any) -> bool:
    if not isinstance(value, bool):
        raise ValueError(message("key_value.flag"))
    return value


def whole_number(value: Any) -> int:
    if not isinstance(value, int) or isinstance(value, bool):
        raise ValueError(message("key_value.whole_number"))
    return value


def language(value: Any) -> str:
    if text(value) and not language_tag(value):
        raise ValueError(message("key_value.language"))
    return language_tag(value)


def choice(options: tuple[Any, ...], value: Any) -> Any:
    if value not in options:
        hint = advice(str(value), map(str, filter(None, options)))
        raise ValueError(message("key_value.choice", value=value, advice=hint))
    return value


def places(value: Any) -> tuple[str, ...]:
    return tuple(choice(get_args(Place), place) for place in texts(value))


def zones(value: Any) -> frozenset[Zone]:
    """Reads `true` as every zone, `false` as none, and otherwise their names."""
    if isinstance(value, bool):
        return ZONES if value else frozenset()
    return frozenset(choice(get_args(Zone), zone) for zone in texts(value))


def table_of_texts(value: Any) -> dict[str, str]:
    if not isinstance(value, dict) or not all(isinstance(item, str) for item in value.values()):
        raise ValueError(message("key_value.table_of_texts"))
    return value


def exceptions_by_rule(value: Any) -> tuple[tuple[str, str], ...]:
    if not isinstance(value, dict) or not all(":" in rule for rule in value):
        raise ValueError(message("key_value.allow"))
    return tuple((rule, text) for rule, listed in value.items() for text in names(listed))


def evidence(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError(message("key_value.evidence"))
    return value


def contexts(value: Any) -> tuple[Context, ...]:
    """Reads one table, or a list of tables that must all hold."""
    tables = value if isinstance(value, list) else [value]
    if not all(isinstance(table, dict) for table in tables):
        raise ValueError(message("key_value.context"))
    readers = {"any": _context_items, "none": _context_items, "within": _distance}
    found = tuple(Context(**_table(table, readers)) for table in tables)
    if not all(context.any or context.none for context in found):
        raise ValueError(message("key_value.empty_context"))
    return found


def examples(value: Any) -> tuple[Example, ...]:
    if not isinstance(value, list) or not all(isinstance(table, dict) for table in value):
        raise ValueError(message("key_value.examples"))
    return tuple(map(_example, value))


@cache
def readers_of(kind: type) -> tuple[dict[str, Reader], list[str]]:
    """Returns the reader for each key of a rule kind, and the keys that it cannot do without."""
    hints = get_type_hints(kind)
    keys = [field for field in fields(kind) if field.init]
    required = [f.name for f in keys if f.default is MISSING and f.default_factory is MISSING]
    return {field.name: _reader(hints[field.name]) for field in keys}, required


def _reader(hint: Any) -> Reader:
    if get_origin(hint) is Literal:
        return partial(choice, get_args(hint))
    if get_origin(hint) is tuple and get_origin(item := get_args(hint)[0]) is Literal:
        return lambda value: tuple(choice(get_args(item), each) for each in texts(value))
    plain: dict[Any, Reader] = {str: text, bool: flag, int: whole_number}
    return {tuple: texts, Mapping: table_of_texts, **plain}[get_origin(hint) or hint]


def _table(table: dict[str, Any], readers: Mapping[str, Reader]) -> dict[str, Any]:
    read = {}
    for key, value in table.items():
        if key not in readers:
            raise ValueError(message("key_value.unknown_key", key=key, advice=advice(key, readers)))
        try:
            read[key] = readers[key](value)
        except ValueError as error:
            cause = wrong_value(key, error)
            raise ValueError(message("key_value.inner_mistake", cause=cause)) from None
    return read


def _context_items(value: Any) -> tuple[str, ...]:
    items = names(value)
    for item in items:
        try:
            read_item(item)
        except ValueError as error:
            raise ValueError(message("key_value.inner_mistake", cause=str(error))) from None
    return items


def _distance(value: Any) -> int | None:
    if value == "sentence":
        return None
    if not isinstance(value, int) or isinstance(value, bool) or value < 0:
        raise ValueError(message("key_value.distance"))
    return value


def _example(table: dict[str, Any]) -> Example:
    readers: dict[str, Reader] = dict.fromkeys(("wrong", "right", "ok", "style"), text)
    read = _table(
        table, readers | {"language": language, "place": partial(choice, get_args(Place))}
    )
    if ("ok" in read) == ("wrong" in read) or ("ok" in read and "right" in read):
        raise ValueError(message("key_value.example_keys"))
    ok = "ok" in read
    return Example(read.pop("ok" if ok else "wrong"), ok, **read)
