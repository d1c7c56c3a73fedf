"""The paragraph rules of one language, ready to run in one pass for each kind."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from hausstil.errors import InputError
from hausstil.messages import message
from hausstil.rules.conditions import holds
from hausstil.rules.model import Rule
from hausstil.rules.protocol import Check, Finding, Index, IndexedCheck, ParagraphCheck
from hausstil.text.model import Paragraph


class Plan:
    """Findings come with their rule's position among all the engine's rules."""

    def __init__(self, rules: Sequence[Rule], positions: Sequence[int]) -> None:
        self._rules = rules
        by_kind: defaultdict[type[Check], list[int]] = defaultdict(list)
        for position in positions:
            by_kind[type(rules[position].check)].append(position)
        self._indexes: list[tuple[Index, list[int]]] = []
        self._single: list[tuple[int, Rule, Any]] = []
        for kind, group in by_kind.items():
            if issubclass(kind, IndexedCheck):
                self._indexes.append((_index(kind, [rules[p] for p in group]), group))
            elif issubclass(kind, ParagraphCheck):
                self._single += [(p, rules[p], rules[p].check) for p in group]

    def findings(self, paragraph: Paragraph) -> Iterator[tuple[int, Finding]]:
        for index, group in self._indexes:
            for place, finding in index(paragraph):
                yield group[place], finding
        for position, rule, check in self._single:
            if rule.places and paragraph.place not in rule.places:
                continue
            try:
                for finding in check.check(paragraph):
                    yield position, finding
            except TimeoutError:
                raise InputError(
                    message("regex.too_slow", origin=rule.origin, id=rule.id)
                ) from None


def _index(kind: type[IndexedCheck], rules: Sequence[Rule]) -> Index:
    def admits(place: int, paragraph: Paragraph, start: int, end: int) -> bool:
        rule = rules[place]
        return not (rule.left or rule.right) or holds(rule, paragraph, start, end)

    checks: list[Any] = [rule.check for rule in rules]
    return kind.index(checks, admits)
