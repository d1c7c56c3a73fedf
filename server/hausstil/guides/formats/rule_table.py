"""Turns a rule of any notation back into the keys of a `[[rule]]`."""

from collections.abc import Mapping
from dataclasses import MISSING, Field, fields
from typing import Any, get_args

from hausstil.rules.model import Context, Example, Rule
from hausstil.text.zones import ZONES, Zone


def table_of(rule: Rule) -> dict[str, Any]:
    """Returns a table that reads as the same rule in a guide that names no language.

    It leaves out the zones that the rule spares only because its guide does.
    """
    check: Any = rule.check
    own = {
        field.name: _plain(getattr(check, field.name))
        for field in fields(check)
        if field.init and getattr(check, field.name) != _default(field)
    }
    shared = {
        "language": rule.language,
        "left": _plain(tuple(map(_context, rule.left))),
        "right": _plain(tuple(map(_context, rule.right))),
        "styles": list(rule.styles),
        "places": list(rule.places),
        "except": list(rule.exceptions),
        "ask": rule.ask,
        "sure_with": rule.sure_with,
        "explain": rule.explain,
        "source": rule.source,
        "examples": list(map(_example, rule.examples)),
        "evidence": dict(rule.evidence or {}),
    }
    table = {"id": rule.id.partition(":")[2], "kind": rule.kind, **own}
    if rule.kind == "phrase":
        del table["kind"]
    table |= {key: value for key, value in shared.items() if value}
    return table if rule.spare is None else table | {"spare": zones_value(rule.spare)}


def zones_value(zones: frozenset[Zone]) -> bool | list[Zone]:
    """Returns the value of `spare` that names these zones."""
    return zones == ZONES or [zone for zone in get_args(Zone) if zone in zones] or False


def _default(field: Field[Any]) -> object:
    return field.default if field.default_factory is MISSING else field.default_factory()


def _plain(value: Any) -> Any:
    """Returns a list of one item as that item, as people write it."""
    if isinstance(value, tuple):
        return value[0] if len(value) == 1 else list(value)
    return dict(value) if isinstance(value, Mapping) else value


def _context(context: Context) -> dict[str, Any]:
    words = {"any": list(context.any), "none": list(context.none)}
    table: dict[str, Any] = {key: items for key, items in words.items() if items}
    if context.within != 1:
        table["within"] = "sentence" if context.within is None else context.within
    return table


def _example(example: Example) -> dict[str, str]:
    table = {
        "ok" if example.ok else "wrong": example.text,
        "right": example.right,
        "style": example.style,
        "place": None if example.place == "body" else example.place,
        "language": example.language or None,
    }
    return {key: value for key, value in table.items() if value is not None}
