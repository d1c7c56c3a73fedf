"""The keys of a rule that a form shows, each in one shape."""

from collections.abc import Mapping
from typing import Any

from hausstil.rules.model import Context, Rule

Fields = Mapping[str, Any]
"""Values by the full notation's keys. A key that is left out stays as it is."""
_EMPTY_BY_DEFAULT = {
    *("id", "find", "replace", "inflect", "left", "right"),
    *("styles", "except", "ask", "explain", "examples", "evidence"),
}


def fields_of(rule: Rule) -> dict[str, Any]:
    """Leaves out what a form cannot show: a list of pairs, or several contexts on one side."""
    fields = {
        "styles": list(rule.styles),
        "except": list(rule.exceptions),
        "explain": rule.explain,
        "ask": rule.ask,
    }
    for side, contexts in (("left", rule.left), ("right", rule.right)):
        if len(contexts) < 2:
            fields[side] = context_fields(contexts[0] if contexts else Context())
    check: Any = rule.check
    if rule.kind in ("phrase", "inflected") and check.find:
        fields |= {"find": list(check.find), "replace": list(check.replace)}
        fields["inflect"] = rule.kind == "inflected"
    return fields


def context_fields(context: Context) -> dict[str, Any]:
    within = "sentence" if context.within is None else context.within
    return {"any": list(context.any), "none": list(context.none), "within": within}


def as_written(fields: Fields) -> dict[str, Any]:
    """Returns the values as a person would write them, and None for a key that says nothing."""
    return {key: _as_written(key, value) for key, value in fields.items()}


def _as_written(key: str, value: Any) -> Any:
    if key in ("find", "replace") and not isinstance(value, str) and len(value) == 1:
        return value[0]
    if key in ("left", "right") and isinstance(value, Mapping):
        words = {name: value[name] for name in ("any", "none") if value.get(name)}
        within = value.get("within", 1)
        return words | ({} if within == 1 else {"within": within}) if words else None
    says_nothing = key in _EMPTY_BY_DEFAULT and not value and (key, value) != ("replace", "")
    return None if says_nothing else value
