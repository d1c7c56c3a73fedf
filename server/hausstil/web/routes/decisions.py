"""The memory: recording, showing and deleting decisions."""

from typing import Annotated, Any

from pydantic import Field

from hausstil.guides.titles import rule_title
from hausstil.rules.model import Rule
from hausstil.store.decisions import Action, Decision, Verdict, rule_alone
from hausstil.store.sites import Site, site_from_fingerprint
from hausstil.web.routes.rules_following import follow_named_rules
from hausstil.web.routing import Model, Name, Route, Services, invalid_request

MAX_DECISIONS = 50_000

Number = Annotated[int, Field(ge=0, lt=2**53)]
Text = Annotated[str, Field(max_length=100_000)]


class NewDecision(Model):
    action: Action
    fingerprint: Text | None = None
    replacement: Text | None = None
    rule: Name | None = None


class NewDecisions(Model):
    document: Name | None = None
    decisions: Annotated[list[NewDecision], Field(max_length=MAX_DECISIONS, fail_fast=True)]


class Ids(Model):
    ids: Annotated[list[Number], Field(max_length=MAX_DECISIONS, fail_fast=True)]


class Deleted(Model):
    deleted: int


class DocumentQuery(Model):
    document: Name | None = None


class ListQuery(DocumentQuery):
    action: Action | None = None
    limit: Number = 1000
    offset: Number = 0


class StoredDecision(Model):
    id: int
    document: str
    action: Action
    verdict: Verdict
    rule: str
    original: str
    replacement: str | None
    before: str
    after: str
    language: str
    style: str | None
    time: str


class StoredDecisions(Model):
    total: int
    decisions: list[StoredDecision]


class RuleCounts(Model):
    rule: str
    accepted: int
    rejected: int
    ignored: int
    pending: int
    mostly_rejected: bool
    off: bool


class Statistics(Model):
    rules: list[RuleCounts]


class RuleTitle(Model):
    rule: str
    title: str
    about: str


class RuleTitles(Model):
    rules: list[RuleTitle]


def record_decisions(services: Services, body: NewDecisions) -> dict[str, Any]:
    """Remembers decisions, all or none."""
    if not body.document and any(new.action != "ruleOff" for new in body.decisions):
        raise invalid_request("document: Give the id that the check had.")
    decisions = [(new.action, _site(new, index)) for index, new in enumerate(body.decisions)]
    follow_named_rules(services, (site.rule for _, site in decisions))
    return {"ids": services.memory.record(body.document or "", decisions)}


def undo_decisions(services: Services, body: Ids) -> dict[str, Any]:
    """Deletes the decisions with these ids."""
    return {"deleted": services.memory.forget(body.ids)}


def delete_decisions(services: Services, query: DocumentQuery) -> dict[str, Any]:
    """Deletes all decisions, or those of one document."""
    if query.document:
        return {"deleted": services.memory.forget_document(query.document)}
    return {"deleted": services.memory.forget_all()}


def list_decisions(services: Services, query: ListQuery) -> dict[str, Any]:
    """Lists what is stored, newest first."""
    total, page = services.memory.decisions(query.document, query.action, query.limit, query.offset)
    return {"total": total, "decisions": [_decision_json(decision) for decision in page]}


def get_statistics(services: Services) -> dict[str, Any]:
    """Says how often each rule was accepted and rejected."""
    follow_named_rules(services, (counts.rule for counts in services.memory.statistics()))
    return {
        "rules": [
            vars(counts) | {"mostlyRejected": counts.mostly_rejected}
            for counts in services.memory.statistics()
        ]
    }


def get_rule_titles(services: Services) -> dict[str, Any]:
    """Says what each rule in the statistics is about."""
    ids = {counts.rule for counts in services.memory.statistics()}
    guides = (version.guide for _, version in reversed(services.library.guides()))
    rules = {rule.id: rule for guide in guides if guide for rule in guide.rules if rule.id in ids}
    return {"rules": [_title_json(id, rules.get(id)) for id in sorted(ids)]}


def _title_json(id: str, rule: Rule | None) -> dict[str, str]:
    """A rule that has been deleted has only a title."""
    if rule is None:
        return {"rule": id, "title": rule_title(id), "about": ""}
    about = rule.explain or next(iter(rule.check.names()), "")
    return {"rule": id, "title": rule_title(id, rule.kind), "about": about}


def _site(new: NewDecision, index: int) -> Site:
    if new.action == "ruleOff" and new.rule:
        return rule_alone(new.rule)
    try:
        site = site_from_fingerprint(new.fingerprint or "")
    except ValueError:
        raise invalid_request(
            f"decisions.{index}.fingerprint: Give the one that the check returned."
        ) from None
    if new.action == "ruleOff":
        return rule_alone(site.rule)
    return site if new.replacement is None else site._replace(replacement=new.replacement)


def _decision_json(decision: Decision) -> dict[str, Any]:
    fields = decision.site._asdict() | vars(decision)
    return {name: fields[name] for name in StoredDecision.model_fields}


ROUTES = [
    Route("POST", "/decisions", record_decisions, Ids, NewDecisions),
    Route("POST", "/decisions/undo", undo_decisions, Deleted, Ids),
    Route("GET", "/decisions", list_decisions, StoredDecisions, query=ListQuery),
    Route("DELETE", "/decisions", delete_decisions, Deleted, query=DocumentQuery),
    Route("GET", "/statistics", get_statistics, Statistics),
    Route("GET", "/statistics/titles", get_rule_titles, RuleTitles),
]
