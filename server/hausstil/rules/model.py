"""Rules and guides, as the engine gets them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from hausstil.rules.protocol import Check
from hausstil.text.zones import Zone

_LINE = re.compile(r"\d+(?:\.\d+)?")


@dataclass(frozen=True, slots=True)
class Context:
    """Words that must, or must not, stand near a match on one side, within its sentence."""

    any: tuple[str, ...] = ()
    none: tuple[str, ...] = ()
    within: int | None = 1
    """The greatest distance in words; None reaches the sentence's edge, 0 skips not even a mark."""


@dataclass(frozen=True, slots=True)
class Example:
    """A text that the rule must flag, or with `ok` must leave alone."""

    text: str
    ok: bool = False
    right: str | None = None
    style: str | None = None
    place: str = "body"
    language: str = ""
    """For a rule that has no language, or no region, of its own."""


@dataclass(frozen=True, slots=True)
class Rule:
    """One check, with the conditions and explanations that every kind shares."""

    id: str
    """The guide's name, a colon, and the rule's own id or line: `acme:3`."""
    kind: str
    check: Check
    language: str = ""
    styles: tuple[str, ...] = ()
    places: tuple[str, ...] = ()
    exceptions: tuple[str, ...] = ()
    left: tuple[Context, ...] = ()
    right: tuple[Context, ...] = ()
    ask: bool = False
    explain: str = ""
    source: str = ""
    examples: tuple[Example, ...] = ()
    evidence: Mapping[str, int | float | str] | None = field(default=None, hash=False)
    """What a learned rule rests on."""
    origin: str = ""
    """The file and line, for messages."""
    sure_with: str = ""
    """The id of a rule whose agreement makes this rule's asks sure."""
    spare: frozenset[Zone] | None = None
    """The zones that the rule itself says it spares."""
    guide_spare: frozenset[Zone] = frozenset()
    """The zones that the last guide to name any spares, of those that state or inherit the rule."""

    @property
    def spared(self) -> frozenset[Zone]:
        return self.guide_spare if self.spare is None else self.spare

    @property
    def guide(self) -> str:
        """Names the guide that states the rule."""
        return self.id.partition(":")[0]

    @property
    def names(self) -> tuple[str, ...]:
        """Lists the names by which `allow` may call the rule, the most lasting first."""
        if not _LINE.fullmatch(self.id.partition(":")[2]):
            return (self.id,)
        found = self.check.names() or (self.kind,)
        return (*(f"{self.guide}:{entry}" for entry in found), self.id)


@dataclass(frozen=True)
class Guide:
    """A rule file with all that it extends. Later rules win ties."""

    name: str
    rules: tuple[Rule, ...] = ()
    language: str = ""
    title: str = ""
    description: str = ""
    words: tuple[str, ...] = ()
    """Words and phrases that the spelling check accepts."""
    disable: tuple[str, ...] = ()
    """Rules switched off, here and in the guides that are used beside this one."""
    files: tuple[Path, ...] = ()
    """Every file that was read for it."""
    allow: tuple[tuple[str, str], ...] = ()
    """A rule's name with an exception to it, here and in the guides used beside this one."""
    notices: tuple[str, ...] = ()
    """What its user should know, such as a row that was left out."""
    spare: frozenset[Zone] | None = None
    """The zones that the file itself says it spares."""
    profile: str = ""
    """The permanent id of a guide that is a client's profile."""
    extends: tuple[str, ...] = ()
    """The base guides, as the file names them."""


def rules_in_force(guides: Sequence[Guide]) -> tuple[Rule, ...]:
    """Returns the guides' rules in order, without those that any of the guides disables."""
    disabled = {id for guide in guides for id in guide.disable}
    allowed = [pair for guide in guides for pair in guide.allow]
    if len(guides) == 1 and not disabled and not allowed:
        return guides[0].rules
    off = {rule.id for guide in guides for rule in named_rules(guide, disabled)}
    rules = {(r.id, r.origin): r for guide in guides for r in guide.rules if r.id not in off}
    return _with_exceptions(rules.values(), allowed) if allowed else tuple(rules.values())


def _with_exceptions(rules: Iterable[Rule], allowed: list[tuple[str, str]]) -> tuple[Rule, ...]:
    by_name: dict[str, list[str]] = {}
    for name, exception in allowed:
        by_name.setdefault(name, []).append(exception)
    guides = {name.partition(":")[0] for name in by_name}

    def extended(rule: Rule) -> Rule:
        more = [exception for name in rule.names for exception in by_name.get(name, ())]
        exceptions = tuple(dict.fromkeys((*rule.exceptions, *more)))
        return replace(rule, exceptions=exceptions) if more else rule

    return tuple(extended(rule) if rule.guide in guides else rule for rule in rules)


def named_rules(guide: Guide, ids: Iterable[str]) -> list[Rule]:
    """Returns the rules with these ids. A guide's name also covers the rules it inherits."""
    wanted = set(ids)
    prefix = f"{guide.name}:"
    own = {id.removeprefix(prefix) for id in wanted if id.startswith(prefix)}
    return [r for r in guide.rules if r.id in wanted or (own and r.id.partition(":")[2] in own)]
