"""Browsing and searching rules."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import Field

from hausstil.engine import Engine
from hausstil.guides.describing import entries_of, matches
from hausstil.guides.editing import form_of
from hausstil.guides.editing.form import context_fields
from hausstil.guides.editing.sources import source_of
from hausstil.guides.library import PERSONAL, BrokenGuideError
from hausstil.guides.profiles.finding import Profile, profile_named
from hausstil.guides.titles import rule_title
from hausstil.rules.model import Guide, Rule, named_rules
from hausstil.store.database import StoreError
from hausstil.text.tokens import key_of
from hausstil.web.routing import Model, Name, Route, Services

MOST_ENTRIES = 300
"""The most entries that a rule's page shows. A list of rules shows only a few."""
FEW_ENTRIES = 3

Line = Annotated[str, Field(max_length=1000, pattern=r"^[^\x00-\x08\x0a-\x1f\x7f]*$")]
Lines = Annotated[list[Line], Field(max_length=10_000, fail_fast=True)]


class ContextJson(Model):
    any: Lines = Field(default_factory=list)
    none: Lines = Field(default_factory=list)
    within: Annotated[int, Field(ge=0, le=1000)] | Literal["sentence"] = 1


class FieldsJson(Model):
    find: Lines | None = None
    replace: Lines | None = None
    inflect: bool | None = None
    left: ContextJson | None = None
    right: ContextJson | None = None
    styles: Lines | None = None
    exceptions: Lines | None = Field(None, alias="except")
    ask: bool | None = None
    explain: Annotated[str, Field(max_length=10_000)] | None = None


class EntryJson(Model):
    find: str
    replace: list[str]


class ExampleJson(Model):
    wrong: str
    right: str | None


class RuleJson(Model):
    id: str
    title: str
    kind: str
    entries: list[EntryJson]
    entry_count: int
    format: str
    example: ExampleJson | None
    left: list[ContextJson]
    right: list[ContextJson]
    styles: list[str]
    exceptions: list[str]
    ask: bool
    explain: str
    state: Literal["on", "off", "disabled"]


class RulesQuery(Model):
    guide: Name | None = None
    search: Annotated[str, Field(max_length=300)] = ""
    limit: Annotated[int, Field(ge=0, le=10_000)] = 100
    offset: Annotated[int, Field(ge=0)] = 0


class RuleList(Model):
    total: int
    rules: list[RuleJson]


class RuleQuery(Model):
    id: Name
    profile: Name | None = None


class FormJson(Model):
    fields: FieldsJson
    version: str


class RuleDetails(RuleJson):
    source: str
    allowed: list[str]
    used_in_profile: bool | None
    shared: bool
    form: FormJson | None


def list_rules(services: Services, query: RulesQuery) -> dict[str, Any]:
    """Lists the rules of one guide or of all, or those that mention a word.

    A guide's own come before those that it inherits, and the user's newest first.
    """
    guides, word = _guides(services, query.guide), query.search.strip()
    rules = list({rule.id: rule for guide in guides for rule in guide.rules}.values())
    own = [rule for rule in rules if rule.guide == query.guide]
    if query.guide == PERSONAL or (query.guide and guides[0].profile):
        own.reverse()
    rules = own + [rule for rule in rules if rule.guide != query.guide]
    found = [rule for rule in rules if matches(rule, word)] if word else rules
    states = _states(services, rules)
    page = found[query.offset : query.offset + query.limit]
    return {"total": len(found), "rules": [rule_json(r, states, FEW_ENTRIES, word) for r in page]}


def get_rule(services: Services, query: RuleQuery) -> dict[str, Any]:
    """Gives one rule, with what can be changed in it."""
    source = source_of(services.library, query.id)
    rule = source.rule
    allow = [pair for guide in _guides(services, PERSONAL, strict=False) for pair in guide.allow]
    profile = profile_named(services.library, query.profile) if query.profile else None
    allow += profile.draft().allow if profile else ()
    states = _states(services, source.guide.rules)
    return rule_json(rule, states, MOST_ENTRIES) | {
        "source": rule.source,
        "allowed": list(dict.fromkeys(text for name, text in allow if name in rule.names)),
        "usedInProfile": profile and _is_used_in(profile, rule),
        "shared": source.shared,
        "form": vars(form_of(source.path, rule.id)) if source.editable else None,
    }


def _is_used_in(profile: Profile, rule: Rule) -> bool | None:
    """Returns None for a rule that the profile has no switch for.

    That is one of its own, one that it does not inherit, or one named by a line, which may move.
    """
    if rule.id in profile.draft().disable:
        return False
    if rule.guide == profile.entry.name or rule.names != (rule.id,):
        return None
    inherited = profile.version.guide.rules if profile.version.guide else ()
    return rule.guide == PERSONAL or any(each.id == rule.id for each in inherited) or None


def _guides(services: Services, name: str | None, strict: bool = True) -> list[Guide]:
    if name is None:
        return [version.guide for _, version in services.library.guides() if version.guide]
    version = services.library.personal() if name == PERSONAL else services.library.guide(name)[1]
    if version and not version.guide and strict:
        raise BrokenGuideError(version.error)
    return [version.guide] if version and version.guide else []


def _states(services: Services, rules: Sequence[Rule]) -> dict[str, str]:
    """Returns the state of each rule that the user has switched off or disabled."""
    states = {}
    with suppress(StoreError):
        services.memory.follow_rules(Engine([Guide("", tuple(rules))]))
        states = {counts.rule: "off" for counts in services.memory.statistics() if counts.off}
    for personal in _guides(services, PERSONAL, strict=False):
        for guide in _guides(services, None) if personal.disable else ():
            states |= {rule.id: "disabled" for rule in named_rules(guide, personal.disable)}
    return states


def rule_json(rule: Rule, states: dict[str, str], most: int, word: str = "") -> dict[str, Any]:
    entries = entries_of(rule)
    if word:
        entries.sort(key=lambda entry: key_of(word) not in key_of(" ".join((entry[0], *entry[1]))))
    examples = ({"wrong": e.text, "right": e.right} for e in rule.examples if not e.ok)
    return {
        "id": rule.id,
        "title": rule_title(rule.id, rule.kind),
        "kind": rule.kind,
        "entries": [{"find": find, "replace": replace} for find, replace in entries[:most]],
        "entryCount": len(entries),
        "format": getattr(rule.check, "format", ""),
        "example": next(examples, None),
        "left": list(map(context_fields, rule.left)),
        "right": list(map(context_fields, rule.right)),
        "styles": rule.styles,
        "exceptions": rule.exceptions,
        "ask": rule.ask,
        "explain": rule.explain,
        "state": states.get(rule.id, "on"),
    }


ROUTES = [
    Route("GET", "/rules", list_rules, RuleList, query=RulesQuery),
    Route("GET", "/rule", get_rule, RuleDetails, query=RuleQuery),
]
