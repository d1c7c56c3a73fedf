"""Trying, saving and deleting rules and their exceptions."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from hausstil.engine import Engine
from hausstil.guides import editing
from hausstil.guides.editing.sources import (
    Source,
    disabled_ids,
    file_for_new_rules,
    file_to_change,
    source_of,
)
from hausstil.guides.profiles.changing import releasing
from hausstil.guides.profiles.finding import profile_file
from hausstil.rules.model import Guide
from hausstil.store.database import StoreError
from hausstil.text.wire import suggestions_json
from hausstil.web.paragraphs import ParagraphJson, read_paragraphs
from hausstil.web.routes.check import MAX_PARAGRAPHS, SuggestionJson
from hausstil.web.routes.rules import FieldsJson, Line
from hausstil.web.routing import Model, Name, Route, Services, invalid_request

MOST_HITS = 200

Paragraphs = Annotated[list[ParagraphJson], Field(max_length=MAX_PARAGRAPHS, fail_fast=True)]


class RuleId(Model):
    rule: Name


class ShownRule(RuleId):
    version: Name


class RuleChange(Model):
    fields: FieldsJson
    guide: Name | None = None
    rule: Name | None = None
    version: Name | None = None


class Trial(RuleChange):
    paragraphs: Paragraphs


class Hits(Model):
    total: int
    suggestions: list[SuggestionJson]


class RuleException(RuleId):
    text: Line
    profile: Name | None = None


def try_rule(services: Services, body: Trial) -> dict[str, Any]:
    """Checks paragraphs with one rule as it would be saved."""
    path = _path(services, body)
    rule = editing.unsaved_rule(path, _fields(body), body.rule, body.version or "")
    paragraphs = read_paragraphs(body.paragraphs)
    found = Engine([Guide(rule.guide, (rule,))]).check(paragraphs)
    return {"total": len(found), "suggestions": suggestions_json(found[:MOST_HITS], paragraphs)}


def save_rule(services: Services, body: RuleChange) -> dict[str, Any]:
    """Adds a rule to a guide, or changes one."""
    path = _path(services, body)
    if body.rule:
        return {"rule": editing.change_rule(path, body.rule, body.version or "", _fields(body))}
    return {"rule": editing.append_rules([_fields(body)], path)[0]}


def delete_rule(services: Services, body: ShownRule) -> dict[str, Any]:
    """Deletes a rule from its file."""
    path = file_to_change(services.library, body.rule)
    with releasing(services.library, [body.rule]):
        editing.delete_rule(path, body.rule, body.version, disabled_ids(services.library))
    with suppress(StoreError):  # A later rule may get the same id.
        services.memory.forget_rule_off(body.rule)
    return {"rule": body.rule}


def add_exception(services: Services, body: RuleException) -> dict[str, Any]:
    """Keeps a rule silent within a word or phrase, everywhere or in one profile."""
    source = source_of(services.library, body.rule)
    profile = profile_file(services.library, body.profile)
    editing.add_exception(source.rule, _exception(body), _own_file(source, profile), profile)
    return {"rule": body.rule}


def delete_exception(services: Services, body: RuleException) -> dict[str, Any]:
    """Takes back an exception."""
    source = source_of(services.library, body.rule)
    profile = profile_file(services.library, body.profile)
    editing.remove_exception(source.rule, _exception(body), _own_file(source, profile), profile)
    return {"rule": body.rule}


def _path(services: Services, body: RuleChange) -> Path:
    if not body.rule:
        return file_for_new_rules(services.library, body.guide)
    if not body.version:
        raise invalid_request("version: Give the one that came with the rule.")
    return file_to_change(services.library, body.rule)


def _fields(body: RuleChange) -> dict[str, Any]:
    return body.fields.model_dump(by_alias=True, exclude_none=True)


def _own_file(source: Source, profile: Path | None) -> Path | None:
    """Returns the rule's file, unless an exception there would reach a team or other clients."""
    if profile:
        return profile if source.path.resolve() == profile.resolve() else None
    return source.path if source.editable and not source.shared else None


def _exception(body: RuleException) -> str:
    if not body.text.strip():
        raise invalid_request("text: Give a word or phrase.")
    return body.text.strip()


ROUTES = [
    Route("POST", "/rule/try", try_rule, Hits, Trial),
    Route("POST", "/rule/save", save_rule, RuleId, RuleChange),
    Route("POST", "/rule/delete", delete_rule, RuleId, ShownRule),
    Route("POST", "/exception/save", add_exception, RuleId, RuleException),
    Route("POST", "/exception/delete", delete_exception, RuleId, RuleException),
]
