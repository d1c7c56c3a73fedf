"""Checking paragraphs."""

import threading
from collections.abc import Sequence
from contextlib import nullcontext
from typing import Annotated, Any, Literal

from pydantic import Field

from hausstil.engine import Engine
from hausstil.language.model.catalogue import ModelEntry
from hausstil.store.database import StoreError
from hausstil.store.memory import Memory
from hausstil.store.sites import sites_of
from hausstil.text.languages import language_tag
from hausstil.text.model import Paragraph, Suggestion
from hausstil.text.wire import suggestions_json
from hausstil.web.paragraphs import EditJson, Label, ParagraphJson, read_paragraphs, read_pending
from hausstil.web.routing import Model, Name, Route, Services, invalid_request

MAX_PARAGRAPHS = 200_000
LONG_CHECK = 50_000
"""Characters from which checks take turns. Side by side they would end no sooner, since threads
share one core, and each would slow down the short ones."""

_long_check = threading.Lock()


class CheckRequest(Model):
    paragraphs: Annotated[list[ParagraphJson], Field(max_length=MAX_PARAGRAPHS, fail_fast=True)]
    rules: Annotated[list[Name], Field(max_length=50, fail_fast=True)] | None = None
    language: Label | None = None
    only: Annotated[list[Name], Field(max_length=MAX_PARAGRAPHS, fail_fast=True)] | None = None
    document: Name | None = None
    partial: bool | None = None
    quick: bool | None = None


class ReplacementJson(Model):
    text: str
    edits: list[EditJson]


class SuggestionJson(Model):
    paragraph: str
    start: int
    end: int
    runs: list[int]
    original: str
    replacements: list[ReplacementJson]
    certainty: Literal["sure", "ask"]
    rule: str
    message: str
    locked: bool = False
    fingerprint: str | None = None


class MissingModel(Model):
    language: str
    size: int
    notice: str


class CheckResponse(Model):
    suggestions: list[SuggestionJson]
    held_back: int | None = None
    notices: list[str] = Field(default_factory=list)
    awaits_model: bool = False
    missing_models: list[MissingModel] = Field(default_factory=list)


def check_paragraphs(services: Services, body: CheckRequest) -> dict[str, Any]:
    """Checks paragraphs against guides."""
    language = _language(body)
    names = body.rules or services.library.given_names()
    if not names:
        raise invalid_request("rules: Name at least one guide.")
    engine, notices = services.library.engine(names)
    services.recent.note(names)
    paragraphs = read_paragraphs(body.paragraphs)
    only = None if body.only is None else frozenset(body.only)
    is_long = sum(len(p.text) for p in paragraphs if only is None or p.id in only) > LONG_CHECK
    with _long_check if is_long else nullcontext():
        settled = engine.with_languages(paragraphs, language, remember=only is not None)
        suggestions = engine.check_settled(settled, only, quick=bool(body.quick))
        notices += engine.notices(settled)
        if body.document:
            answer = _with_memory(services.memory, engine, body, paragraphs, suggestions)
        else:
            answer = {"suggestions": suggestions_json(suggestions, paragraphs)}
    notices += answer.pop("notices", [])
    answer |= _about_models(engine.models_for(settled), bool(body.quick))
    return answer | ({"notices": notices} if notices else {})


def _about_models(needed: Sequence[ModelEntry], quick: bool) -> dict[str, Any]:
    missing = [
        {"language": e.language, "size": e.download_size, "notice": e.absence_notice()}
        for e in needed
        if e.state() != "ready"
    ]
    facts = {"awaitsModel": quick and len(missing) < len(needed), "missingModels": missing}
    return {name: value for name, value in facts.items() if value}


def _language(body: CheckRequest) -> str:
    tag = language_tag(body.language or "")
    if body.language and not tag:
        raise invalid_request("language: Give a language tag, such as de-CH.")
    return tag


def _with_memory(
    memory: Memory,
    engine: Engine,
    body: CheckRequest,
    paragraphs: Sequence[Paragraph],
    suggestions: Sequence[Suggestion],
) -> dict[str, Any]:
    pending = {
        paragraph.id: read_pending(sent, paragraph)
        for sent, paragraph in zip(body.paragraphs, paragraphs, strict=True)
        if sent.get("pending")
    }
    answer: dict[str, Any] = {}
    try:
        memory.follow_rules(engine)
        held_back = memory.held_back(
            body.document or "", suggestions, paragraphs, pending, bool(body.partial)
        )
    except StoreError as error:
        held_back, answer["notices"] = [False] * len(suggestions), [str(error)]
    sites = sites_of(suggestions, paragraphs, pending, _language(body))
    written = suggestions_json(suggestions, paragraphs)
    offered = [
        suggestion | {"fingerprint": site.fingerprint()}
        for suggestion, site, is_held_back in zip(written, sites, held_back, strict=True)
        if not is_held_back
    ]
    return {"suggestions": offered, "heldBack": sum(held_back)} | answer


ROUTES = [Route("POST", "/check", check_paragraphs, CheckResponse, CheckRequest)]
