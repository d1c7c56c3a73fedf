"""Learning rules from corrections, and adopting them. The server keeps nothing in between."""

import tomllib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Literal

from flask import Response
from pydantic import Field

from hausstil.guides.editing import append_rules
from hausstil.guides.editing.sources import file_for_new_rules
from hausstil.guides.entry import Version
from hausstil.guides.loading import parse_guide
from hausstil.store.database import StoreError
from hausstil.web.paragraphs import read_paragraphs, read_pending
from hausstil.web.routes.files import FILE_LIMIT, File
from hausstil.web.routes.learn_process import LearningJob, LearningProcess
from hausstil.web.routes.rules_editing import Paragraphs
from hausstil.web.routing import (
    REQUEST_LIMIT,
    Model,
    Name,
    Route,
    Services,
    caller_language,
    invalid_request,
    json_bytes,
)

MOST_FILES = 2000
MOST_RULES = 20_000

RuleText = Annotated[str, Field(min_length=1, max_length=100_000)]


class Sources(Model):
    paragraphs: Paragraphs | None = None
    files: Annotated[list[File], Field(max_length=MOST_FILES, fail_fast=True)] | None = None
    decisions: bool | None = None
    method: Literal["phrases", "patterns", "all"] | None = None
    rules: Annotated[list[Name], Field(max_length=50, fail_fast=True)] | None = None
    profile: Name | None = None


class Adoption(Model):
    rules: Annotated[list[RuleText], Field(min_length=1, max_length=MOST_RULES, fail_fast=True)]
    examples: bool | None = None
    profile: Name | None = None


class Adopted(Model):
    rules: list[str]


def learn(services: Services, body: Sources) -> Response:
    """Learns rules. The answer is lines of JSON: the progress, and last the result or an error."""
    if not (body.paragraphs or body.files or body.decisions):
        raise invalid_request("Give paragraphs, files or decisions to learn from.")
    sent = body.paragraphs or []
    paragraphs = zip(read_paragraphs(sent), sent, strict=True)
    job = LearningJob(
        [(paragraph, read_pending(each, paragraph)) for paragraph, each in paragraphs],
        [(file.name, file.content()) for file in body.files or ()],
        bool(body.decisions),
        body.method or "all",
        [services.library.guide(name)[0].path for name in body.rules or ()],
        caller_language(),
    )
    profile = services.library.guide(body.profile)[1] if body.profile else None
    process = LearningProcess(job)
    lines = _lines(services, process, profile, job.language)
    response = Response(lines, mimetype="application/x-ndjson")
    response.headers["Cache-Control"] = "no-store"
    response.call_on_close(process.stop)
    return response


def adopt(services: Services, body: Adoption) -> dict[str, Any]:
    """Adds proposed rules to the profile, or else to the personal guide, all or none."""
    tables = [_table(text) for text in body.rules]
    if body.examples is False:
        tables = [{key: table[key] for key in table if key != "examples"} for table in tables]
    return {"rules": append_rules(tables, file_for_new_rules(services.library, body.profile))}


def _lines(
    services: Services, process: LearningProcess, profile: Version | None, language: str
) -> Iterator[bytes]:
    for message in process.messages():
        if "proposals" in message:
            _add_decisions(services, profile, message["proposals"])
        yield json_bytes(message, language) + b"\n"


def _add_decisions(
    services: Services, profile: Version | None, proposals: list[dict[str, Any]]
) -> None:
    """Marks the proposals that were adopted or refused. A refusal is a rule switched off."""
    refusals: dict[str, int] = {}
    with suppress(StoreError):
        _, off = services.memory.decisions(None, "ruleOff", limit=-1, offset=0)
        refusals = {decision.site.rule: decision.id for decision in off}
    versions = (services.library.personal(), profile)
    guides = [version.guide for version in versions if version and version.guide]
    own = (rule for guide in guides for rule in guide.rules if rule.guide == guide.name)
    adopted = {rule.id.partition(":")[2]: rule.id for rule in own}
    for proposal in proposals:
        proposal["refusal"] = refusals.get(proposal["id"])
        proposal["adoptedAs"] = adopted.get(proposal["id"].partition(":")[2])


def _table(text: str) -> dict[str, Any]:
    guide = parse_guide(text.encode(), Path("proposal.toml"), follow_paths=False)
    tables = []
    with suppress(tomllib.TOMLDecodeError):
        tables = tomllib.loads(text).get("rule", [])
    if len(tables) != 1:
        raise invalid_request("rules: Give the “toml” of each proposal as it came.")
    return {"language": guide.language, **tables[0]}


ROUTES = [
    Route("POST", "/learn", learn, None, Sources, limit=FILE_LIMIT * 4 // 3 + REQUEST_LIMIT),
    Route("POST", "/learn/adopt", adopt, Adopted, Adoption),
]
