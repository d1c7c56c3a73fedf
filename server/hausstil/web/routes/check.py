"""Checking paragraphs."""

import threading
from collections.abc import Sequence
from contextlib import nullcontext
from typing import Annotated, Any, Literal

from pydantic import Field

from hausstil.engine import Engine
from hausstil.guides.coverage import State, coverage
from hausstil.guides.defaults import GRAMMAR, default_guides
from hausstil.guides.titles import Category, topic_of
from hausstil.language.model.catalogue import ModelEntry, catalogue
from hausstil.rules.model import Guide
from hausstil.store.database import StoreError
from hausstil.store.memory import Memory
from hausstil.store.sites import sites_of
from hausstil.text.edits import small_edits
from hausstil.text.languages import language_tag, primary
from hausstil.text.model import Paragraph, Suggestion
from hausstil.text.wire import edits_json, suggestions_json, utf16_offsets
from hausstil.web.paragraphs import EditJson, Label, ParagraphJson, read_paragraphs, read_pending
from hausstil.web.routing import Model, Name, Route, Services, caller_language, invalid_request

MAX_PARAGRAPHS = 200_000
LONG_CHECK = 50_000
"""Characters from which checks take turns. Side by side they would end no sooner, since threads
share one core, and each would slow down the short ones."""

_long_check = threading.Lock()


Passage = Annotated[str, Field(max_length=10_000)]


class Text(Model):
    paragraphs: Annotated[list[ParagraphJson], Field(max_length=MAX_PARAGRAPHS, fail_fast=True)]


class PickedVariant(Model):
    rule: Name
    text: Name


class CheckRequest(Text):
    rules: Annotated[list[Name], Field(max_length=50, fail_fast=True)] | None = None
    language: Label | None = None
    only: Annotated[list[Name], Field(max_length=MAX_PARAGRAPHS, fail_fast=True)] | None = None
    document: Name | None = None
    partial: bool | None = None
    quick: bool | None = None
    describe: bool | None = None
    variant: PickedVariant | None = None


class Variant(Model):
    text: str
    count: int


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
    title: str | None = None
    kind: str | None = None
    category: Category | None = None
    language: str | None = None
    variants: list[Variant] = Field(default_factory=list)


class MissingModel(Model):
    language: str
    size: int
    notice: str


class Coverage(Model):
    """`general` stands for the shipped rules of the language."""

    language: str
    general: State
    spelling: State
    consistency: State
    grammar: State


class CheckResponse(Model):
    suggestions: list[SuggestionJson]
    held_back: int | None = None
    notices: list[str] = Field(default_factory=list)
    awaits_model: bool = False
    missing_models: list[MissingModel] = Field(default_factory=list)
    coverage: list[Coverage] = Field(default_factory=list)
    spared: dict[str, int] = Field(default_factory=dict)


class GuideNames(Model):
    guides: list[str]


class Wording(Model):
    original: Passage
    text: Passage


class Wordings(Model):
    wordings: Annotated[list[Wording], Field(max_length=MAX_PARAGRAPHS, fail_fast=True)]


class Replacements(Model):
    replacements: list[ReplacementJson]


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
        if body.variant:
            suggestions = _changes_to_variant(engine, settled, body.variant)
        else:
            suggestions = engine.check_settled(settled, only, quick=bool(body.quick))
        notices += engine.notices(settled)
        written = suggestions_json(suggestions, paragraphs)
        if body.describe:
            _describe(engine, settled, suggestions, written)
        answer: dict[str, Any] = {"suggestions": written}
        if body.document:
            answer = _with_memory(services.memory, engine, body, paragraphs, suggestions, written)
    notices += answer.pop("notices", [])
    answer |= _about_models(engine.models_for(settled), bool(body.quick))
    if body.describe:
        answer["coverage"] = coverage(engine, settled)
        if only is None or len(only) == len(paragraphs):
            answer["spared"] = engine.spared_words(settled)
    return answer | ({"notices": notices} if notices else {})


def name_default_guides(services: Services, body: Text) -> dict[str, Any]:
    """Names the guides for a text for which nobody has chosen any.

    Grammar is among them even if its model is not ready, so that the pane offers to fetch it.
    """
    names = default_guides(read_paragraphs(body.paragraphs), fallback=caller_language())
    if GRAMMAR not in names and any(primary(name) in catalogue() for name in names):
        names.append(GRAMMAR)
    return {"guides": names}


def align_wordings(services: Services, body: Wordings) -> dict[str, Any]:
    """Gives the smallest whole-word edits that turn each original into its new text."""
    return {
        "replacements": [
            {
                "text": each.text,
                "edits": edits_json(
                    small_edits(each.original, 0, len(each.original), each.text),
                    utf16_offsets(each.original),
                ),
            }
            for each in body.wordings
        ]
    }


def _changes_to_variant(
    engine: Engine, settled: Sequence[Paragraph], variant: PickedVariant
) -> list[Suggestion]:
    """Returns what a consistency rule newly suggests once this variant of a term is accepted."""
    rules = tuple(rule for rule in engine.rules if rule.id == variant.rule)
    if not rules:
        raise invalid_request("variant.rule: None of the guides has this rule.")
    usual, picked = (
        Engine([Guide(rules[0].guide, rules, words=words)]).check_settled(settled, quick=True)
        for words in ((), (variant.text,))
    )
    known = {(each.paragraph, each.start, each.replacements) for each in usual}
    return [each for each in picked if (each.paragraph, each.start, each.replacements) not in known]


def _describe(
    engine: Engine,
    settled: Sequence[Paragraph],
    suggestions: Sequence[Suggestion],
    written: Sequence[dict[str, Any]],
) -> None:
    """Adds to each written suggestion what the pane needs in order to name, filter and group it."""
    languages = {paragraph.id: paragraph.language for paragraph in settled}
    used = {suggestion.rule for suggestion in suggestions}
    kinds = {rule.id: rule.kind for rule in engine.rules if rule.id in used}
    for suggestion, fields in zip(suggestions, written, strict=True):
        kind = kinds[suggestion.rule]
        topic = topic_of(suggestion.rule, kind)
        fields.update(title=topic.title, kind=kind, category=topic.category)
        fields["language"] = languages[suggestion.paragraph]
        if suggestion.variants:
            fields["variants"] = [{"text": t, "count": count} for t, count in suggestion.variants]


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
    written: Sequence[dict[str, Any]],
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
    offered = [
        suggestion | {"fingerprint": site.fingerprint()}
        for suggestion, site, is_held_back in zip(written, sites, held_back, strict=True)
        if not is_held_back
    ]
    return {"suggestions": offered, "heldBack": sum(held_back)} | answer


ROUTES = [
    Route("POST", "/check", check_paragraphs, CheckResponse, CheckRequest),
    Route("POST", "/check/guides", name_default_guides, GuideNames, Text),
    Route("POST", "/check/edits", align_wordings, Replacements, Wordings),
]
