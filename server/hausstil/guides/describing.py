"""Describes a rule in one line, and finds rules by a word."""

from collections.abc import Iterator, Mapping
from dataclasses import fields
from typing import Any

from hausstil.rules.model import Context, Rule
from hausstil.text.tokens import key_of
from hausstil.text.wildcards import WILD, mark_wildcards, wildcard_spans

_MOST_SHOWN = 8
_SHORTEST_WILDCARD = 4
"""A shorter entry with a star would fit nearly every word."""


def entries_of(rule: Rule) -> list[tuple[str, tuple[str, ...]]]:
    """Returns what the rule finds, each with its replacements, if its kind lists that."""
    return list(rule.check.entries())


def summary(rule: Rule, word: str = "") -> str:
    """Returns the rule in one line. Of a long list it has the start, or entries with the word."""
    entries = entries_of(rule)
    if word and len(entries) > _MOST_SHOWN:
        entries = [e for e in entries if any(_has(text, word) for text in (e[0], *e[1]))] or entries
    grouped: dict[tuple[str, ...], list[str]] = {}
    for entry, replacements in entries[:_MOST_SHOWN]:
        grouped.setdefault(replacements, []).append(entry)
    changes = [
        ", ".join(found) + (f" → {' | '.join(r or '(nothing)' for r in new)}" if new else "")
        for new, found in grouped.items()
    ]
    changes += [f"and {more:,} more"] if (more := len(entries) - _MOST_SHOWN) > 0 else []
    what = "; ".join(changes) or " ".join(filter(None, (rule.kind, *_settings(rule))))
    if entries and rule.kind != "regex":
        what = what.replace(r"\*", "*")
    conditions = "; ".join(_conditions(rule, lists=bool(entries)))
    return f"{what}  [{conditions}]" if conditions else what


def matches(rule: Rule, word: str) -> bool:
    """Returns whether the rule finds, writes or mentions the word, in any letter case."""
    texts = [rule.id, rule.explain, *rule.exceptions, *rule.styles, *_settings(rule)]
    texts += (text for entry, replacements in entries_of(rule) for text in (entry, *replacements))
    texts += (item for context in rule.left + rule.right for item in context.any + context.none)
    return any(_has(text, word) for text in texts)


def _has(text: str, word: str) -> bool:
    wanted, key = key_of(word.strip()), key_of(mark_wildcards(text))
    is_pattern = WILD in key and len(key) >= _SHORTEST_WILDCARD
    return wanted in key or (is_pattern and wildcard_spans(key.split(WILD), wanted) is not None)


def _settings(rule: Rule) -> Iterator[str]:
    check: Any = rule.check
    for field in fields(check):
        value = getattr(check, field.name)
        if value and value != field.default and field.name not in ("find", "replace", "pairs"):
            if isinstance(value, tuple | Mapping):
                value = ", ".join(map(str, value))
            yield field.name if value is True else f"{field.name} “{value}”"


def _conditions(rule: Rule, lists: bool) -> Iterator[str]:
    if lists and rule.kind != "phrase":
        yield {"inflected": "all forms"}.get(rule.kind, rule.kind)
    if getattr(rule.check, "loose", False):
        yield "any spelling"
    for side, contexts in (("after", rule.left), ("before", rule.right)):
        for context in contexts:
            yield from _context(side, context)
    for label, items in (("in", rule.styles), ("in", rule.places), ("except", rule.exceptions)):
        if items:
            yield f"{label} {_some(items)}"
    if rule.ask:
        yield f"ask unless {rule.sure_with} agrees" if rule.sure_with else "ask"


def _context(side: str, context: Context) -> Iterator[str]:
    reach = {None: " in the sentence", 0: "", 1: ""}.get(
        context.within, f" within {context.within}"
    )
    if context.any:
        yield f"{side} {_some(context.any)}{reach}"
    if context.none:
        yield f"not {side} {_some(context.none)}{reach}"


def _some(items: tuple[str, ...]) -> str:
    return ", ".join(items[:_MOST_SHOWN]) + ", …" * (len(items) > _MOST_SHOWN)
