"""Paragraphs in JSON, as they arrive and as they are sent."""

import re
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import fields
from functools import lru_cache
from itertools import pairwise
from typing import Annotated, Any, NotRequired

from pydantic import Field
from typing_extensions import TypedDict  # pydantic refuses typing's before Python 3.12.

from hausstil.text.languages import language_tag
from hausstil.text.model import Edit, Paragraph, Place, Run
from hausstil.text.wire import utf16_offsets
from hausstil.web.routing import Name, invalid_request

_HALF = re.compile("[\ud800-\udfff]")
_SPLIT_PAIR = re.compile("[\ud800-\udbff][\udc00-\udfff]")

_RUN_FIELDS = [each.name for each in fields(Run)]

Label = Annotated[str, Field(max_length=1000)]
Offset = Annotated[int, Field(ge=0)]


# A book has 100,000 runs, and dicts validate several times as fast as models.
class RunJson(TypedDict):
    text: str
    style: NotRequired[Label | None]
    language: NotRequired[Label | None]
    locked: NotRequired[bool | None]
    unchecked: NotRequired[bool | None]
    font: NotRequired[Label | None]
    italic: NotRequired[bool | None]
    raised: NotRequired[bool | None]
    hidden: NotRequired[bool | None]
    struck: NotRequired[bool | None]
    citation: NotRequired[bool | None]


class EditJson(TypedDict):
    start: Offset
    end: Offset
    text: str


class ParagraphJson(TypedDict):
    id: Name
    runs: Annotated[list[RunJson], Field(fail_fast=True)]
    style: NotRequired[Label | None]
    aliases: NotRequired[Annotated[list[Label], Field(max_length=50, fail_fast=True)] | None]
    place: NotRequired[Place | None]
    pending: NotRequired[Annotated[list[EditJson], Field(fail_fast=True)] | None]
    dropCap: NotRequired[bool | None]
    columnHeading: NotRequired[Label | None]
    list: NotRequired[Label | None]


def read_paragraphs(paragraphs: Sequence[ParagraphJson]) -> list[Paragraph]:
    seen = set()
    for paragraph in paragraphs:
        if paragraph["id"] in seen:
            raise invalid_request(f"paragraphs: Two have the id “{paragraph['id']}”.")
        seen.add(paragraph["id"])
    return [
        Paragraph(
            paragraph["id"],
            _runs(paragraph["runs"]),
            paragraph.get("style"),
            tuple(paragraph.get("aliases") or ()),
            paragraph.get("place") or "body",
            paragraph.get("list"),
            column_heading=paragraph.get("columnHeading") or "",
            drop_cap=bool(paragraph.get("dropCap")),
        )
        for paragraph in paragraphs
    ]


def paragraph_json(paragraph: Paragraph) -> dict[str, Any]:
    """Returns the paragraph as `read_paragraphs` takes it, without the fields that are empty."""
    runs = [
        {"text": run.text} | _present({name: getattr(run, name) for name in _RUN_FIELDS})
        for run in paragraph.runs
    ]
    optional = {
        "style": paragraph.style,
        "aliases": paragraph.aliases,
        "list": paragraph.list,
        "dropCap": paragraph.drop_cap,
        "columnHeading": paragraph.column_heading,
    }
    return {"id": paragraph.id, "runs": runs, "place": paragraph.place} | _present(optional)


def _present(values: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in values.items() if value}


def read_pending(sent: ParagraphJson, paragraph: Paragraph) -> list[Edit]:
    """Returns the open revisions, with offsets in code points."""
    units, offsets = utf16_offsets(paragraph.text), range(len(paragraph.text))
    return [
        Edit(
            bisect_left(offsets, edit["start"], key=units),
            bisect_left(offsets, edit["end"], key=units),
            _HALF.sub("\ufffd", edit["text"]),
        )
        for edit in sent.get("pending") or ()
    ]


def _runs(runs: Sequence[RunJson]) -> tuple[Run, ...]:
    texts = [run["text"] for run in runs]
    if _HALF.search("".join(texts)):
        texts = _without_halves(texts)
    return tuple(
        Run(
            text,
            run.get("style"),
            _language(run.get("language")),
            bool(run.get("locked")),
            bool(run.get("unchecked")),
            run.get("font"),
            bool(run.get("italic")),
            bool(run.get("raised")),
            bool(run.get("hidden")),
            bool(run.get("struck")),
            bool(run.get("citation")),
        )
        for run, text in zip(runs, texts, strict=True)
    )


def _without_halves(texts: list[str]) -> list[str]:
    """Joins an emoji that is split between runs, and replaces a lone half. No offset moves."""
    texts = texts.copy()
    filled = [index for index, text in enumerate(texts) if text]
    for left, right in pairwise(filled):
        pair = texts[left][-1:] + texts[right][:1]
        if _SPLIT_PAIR.fullmatch(pair):
            whole = pair.encode("utf-16", "surrogatepass").decode("utf-16")
            texts[left], texts[right] = texts[left][:-1] + whole, texts[right][1:]
    return [_HALF.sub("\ufffd", text) for text in texts]


@lru_cache(256)
def _language(mark: str | None) -> str | None:
    return language_tag(mark or "") or None
