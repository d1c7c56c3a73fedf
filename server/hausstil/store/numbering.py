"""Following rules that are named by their line, such as `acme:3`, when lines are added above.

Without this, switching off one rule would later silence another.
"""

import dataclasses
import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from hausstil.rules.model import Rule

GONE = " (gone)"
"""Follows the last id of a rule that was changed or deleted."""

_NUMBERED = re.compile(r"(.+):\d+(?:\W\d+)?")


class Numbering:
    """The numbered rules of one guide."""

    def __init__(self) -> None:
        self._rules: dict[str, Rule] = {}

    def add(self, rule: Rule) -> None:
        self._rules[rule.id] = rule

    def signature(self, id: str) -> str:
        """Stands for what the rule finds, wherever its line is. Empty if there is no such rule.

        A second part stands for its contexts, places and language, if it has any.
        """
        rule = self._rules.get(id)
        return _signature(rule) + _conditions(rule) if rule else ""

    def present_id(self, id: str, signature: str) -> str:
        """Returns the id that a rule has now. Of rules that find the same, conditions decide."""
        if self.signature(id) == signature:
            return id
        alike = self._ids.get(signature.partition("-")[0], [])
        same = [each for each in alike if self.signature(each) == signature]
        found = same or ([id] if id in alike else alike)
        return found[-1] if found else id.removesuffix(GONE) + GONE

    @cached_property
    def _ids(self) -> dict[str, list[str]]:
        ids: dict[str, list[str]] = {}
        for id, rule in self._rules.items():
            ids.setdefault(_signature(rule), []).append(id)
        return ids


def guide_of(id: str) -> str:
    return id.rpartition(":")[0]


def is_numbered(id: str) -> bool:
    return bool(_NUMBERED.fullmatch(id))


def numberings(rules: Iterable[Rule]) -> dict[str, Numbering]:
    """Returns the numbered rules of each guide, by its name."""
    found: defaultdict[str, Numbering] = defaultdict(Numbering)
    for rule in rules:
        if match := _NUMBERED.fullmatch(rule.id):
            found[match[1]].add(rule)
    return dict(found)


def _signature(rule: Rule) -> str:
    """Leaves out keys at their default, so that a kind can gain keys in a later version."""
    assert dataclasses.is_dataclass(rule.check)
    keys = [
        (field.name, getattr(rule.check, field.name))
        for field in dataclasses.fields(rule.check)
        if field.init and getattr(rule.check, field.name) != field.default
    ]
    return _digest((rule.kind, keys, rule.styles))


def _conditions(rule: Rule) -> str:
    sides = [[(c.any, c.none, c.within) for c in side] for side in (rule.left, rule.right)]
    conditions = (*sides, rule.places, rule.language)
    return f"-{_digest(conditions)}" if any(conditions) else ""


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:16]
