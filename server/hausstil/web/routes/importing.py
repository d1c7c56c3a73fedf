"""Importing a rule file after a preview."""

from collections.abc import Sequence
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from hausstil.engine import Engine
from hausstil.guides.editing.importing import IfTaken, taken_names
from hausstil.guides.folders import name_key
from hausstil.guides.importing.adjusting import Adjustments, PlannedRule, RuleEdit
from hausstil.guides.importing.columns import ColumnChoice, OfferedList
from hausstil.guides.importing.plan import Plan, as_sentence, plan_import
from hausstil.guides.importing.saving import clashes, save_import, target_profile
from hausstil.guides.tables.model import MOST_COLUMNS
from hausstil.rules.model import Guide
from hausstil.text.model import Paragraph
from hausstil.text.wire import suggestions_json
from hausstil.web.paragraphs import read_paragraphs
from hausstil.web.routes.files import FILE_LIMIT, File
from hausstil.web.routes.rules import Lines, RuleJson, rule_json
from hausstil.web.routes.rules_editing import MOST_HITS, Hits, Paragraphs
from hausstil.web.routing import Model, Name, Route, Services

_SAMPLE_ROWS = 3
_LONGEST_CELL = 80
_MOST_NOTICES = 200
_MOST_ENTRIES = 100

Column = Annotated[int, Field(ge=0, lt=MOST_COLUMNS)]


class ColumnChoiceJson(Model):
    use: bool
    has_header: bool
    find: Annotated[list[Column], Field(min_length=1, max_length=MOST_COLUMNS)]
    replace: Column | None
    explain: Column | None

    @model_validator(mode="after")
    def _each_column_once(self) -> Self:
        columns = [c for c in (*self.find, self.replace, self.explain) if c is not None]
        if len(set(columns)) < len(columns):
            raise ValueError("a column can have only one use")
        return self


class ListChoiceJson(ColumnChoiceJson):
    list: Annotated[int, Field(ge=0, description="The position among the preview's `lists`.")]


class RuleEditJson(Model):
    use: bool = True
    find: Lines | None = None
    replace: Lines | None = None
    ask: bool | None = None
    inflect: bool | None = None


class Import(File):
    profile: Name | None = None
    choices: list[ListChoiceJson] = Field(default_factory=list)
    ask: bool = False
    inflect: bool = False
    edits: dict[str, RuleEditJson] = Field(default_factory=dict)


class ImportToPreview(Import):
    paragraphs: Paragraphs = Field(default_factory=list)
    limit: Annotated[int, Field(ge=0, le=10_000)] = 5


class ImportToSave(Import):
    if_taken: IfTaken = "refuse"


class ColumnJson(Model):
    column: int
    header: str
    cells: list[str]


class ListJson(Model):
    label: str
    choice: ColumnChoiceJson
    columns: list[ColumnJson]
    doubt: str


class PlannedRuleJson(RuleJson):
    key: str
    use: bool
    problem: str


class LeftOutJson(Model):
    label: str
    line: int
    cause: str


class Taken(Model):
    replaceable: bool


class Preview(Model):
    name: str
    whole: bool
    is_profile: bool
    taken: Taken | None
    lists: list[ListJson]
    rules: list[PlannedRuleJson]
    rule_count: int
    used_count: int
    word_count: int
    can_save: bool
    left_out: list[LeftOutJson]
    left_out_count: int
    notices: list[str]
    hits: Hits
    sure_count: int


class Imported(Model):
    name: str
    in_profile: bool
    rule_count: int


def preview_import(services: Services, body: ImportToPreview) -> dict[str, Any]:
    """Tells what importing a file would add, leave out and change. Nothing is saved."""
    plan, profile = _plan(body), target_profile(services.library, body.profile)
    is_profile = bool(plan.whole and plan.whole.profile)
    taken = taken_names(services.library, is_profile) if plan.whole or not profile else {}
    key = name_key(plan.path.stem)
    notices = [*plan.notices, *(clashes(plan, profile) if profile and not plan.whole else ())]
    is_sound = not any(each.problem for each in plan.planned if each.use)
    return {
        "name": plan.path.stem,
        "whole": bool(plan.whole),
        "isProfile": is_profile,
        "taken": {"replaceable": bool(taken[key])} if key in taken else None,
        "lists": list(map(_list_json, plan.lists)),
        "rules": list(map(_planned_json, plan.planned[: body.limit])),
        "ruleCount": len(plan.planned),
        "usedCount": len(plan.rules),
        "wordCount": len(plan.whole.words) if plan.whole else 0,
        "canSave": is_sound and bool(plan.whole or plan.rules),
        "leftOut": [
            {"label": row.part, "line": row.line, "cause": as_sentence(row.cause)}
            for row in plan.left_out[:_MOST_NOTICES]
        ],
        "leftOutCount": len(plan.left_out),
        "notices": list(dict.fromkeys(notices))[:_MOST_NOTICES],
    } | _changes(plan.as_guide(profile), read_paragraphs(body.paragraphs))


def confirm_import(services: Services, body: ImportToSave) -> dict[str, Any]:
    """Saves what the preview showed: into the profile, or else as a new guide."""
    plan, profile = _plan(body), target_profile(services.library, body.profile)
    saved = save_import(services.library, plan, body.content(), profile, body.if_taken)
    return {"name": saved.guide, "inProfile": saved.in_profile, "ruleCount": len(plan.rules)}


def _plan(body: Import) -> Plan:
    choices = {c.list: ColumnChoice(**c.model_dump(exclude={"list"})) for c in body.choices}
    edits = {key: RuleEdit(**edit.model_dump()) for key, edit in body.edits.items()}
    adjustments = Adjustments(body.ask, body.inflect, edits)
    return plan_import(body.name, body.content(), choices, adjustments)


def _changes(guide: Guide, paragraphs: Sequence[Paragraph]) -> dict[str, Any]:
    found = Engine([guide]).check(paragraphs, quick=True) if paragraphs else []
    written = suggestions_json(found, paragraphs)
    return {
        "hits": {"total": len(found), "suggestions": written[:MOST_HITS]},
        "sureCount": sum(each["certainty"] == "sure" for each in written),
    }


def _list_json(offered: OfferedList) -> dict[str, Any]:
    header, rows = offered.table.header, offered.table.rows[:_SAMPLE_ROWS]
    return {
        "label": offered.label,
        "choice": ColumnChoiceJson.model_construct(**vars(offered.choice)).model_dump(
            by_alias=True
        ),
        "columns": [
            {
                "column": column,
                "header": header.cell(column)[:_LONGEST_CELL] if header else "",
                "cells": [row.cell(column)[:_LONGEST_CELL] for row in rows],
            }
            for column in offered.columns
        ],
        "doubt": offered.doubt and as_sentence(offered.doubt),
    }


def _planned_json(planned: PlannedRule) -> dict[str, Any]:
    problem = planned.problem and as_sentence(planned.problem)
    own = {"key": planned.key, "use": planned.use, "problem": problem}
    return rule_json(planned.rule, {}, _MOST_ENTRIES) | own


ROUTES = [
    Route("POST", "/import/preview", preview_import, Preview, ImportToPreview, limit=FILE_LIMIT),
    Route("POST", "/import/save", confirm_import, Imported, ImportToSave, limit=FILE_LIMIT),
]
