"""Reading and correcting a file that was opened in the browser. Nothing of it is stored."""

import base64
from bisect import bisect_left
from collections.abc import Sequence
from typing import Annotated, Any

from pydantic import Field

from hausstil.documents.model import Change, Corrected, Document
from hausstil.documents.opening import read_document
from hausstil.documents.topics import corrected_by_topic
from hausstil.language.detection import settle_languages
from hausstil.messages import message
from hausstil.text.model import Edit, Paragraph
from hausstil.text.wire import utf16_offsets
from hausstil.web.paragraphs import EditJson, Offset, ParagraphJson, paragraph_json
from hausstil.web.routing import (
    REQUEST_LIMIT,
    ApiError,
    Model,
    Name,
    Route,
    Services,
    caller_language,
    invalid_request,
)

FILE_LIMIT = 75 << 20
MAX_CHANGES = 200_000
AUTHOR = "Hausstil"


class File(Model):
    name: Name
    data: Annotated[str, Field(description="The file's bytes in Base64.")]

    def content(self) -> bytes:
        try:
            return base64.b64decode(self.data, validate=True)
        except ValueError:
            raise invalid_request("data: Give the file's bytes in Base64.") from None


class FileToRead(File):
    hold: bool | None = None


class FileText(Model):
    paragraphs: list[ParagraphJson]
    gaps: list[str]
    handle: str | None = None


class ChangeJson(Model):
    paragraph: Name
    start: Offset
    end: Offset
    edits: Annotated[list[EditJson], Field(fail_fast=True)]
    comment: Annotated[str, Field(max_length=100_000)] | None = None
    topic: Annotated[str, Field(max_length=200_000)] | None = None


Changes = Annotated[list[ChangeJson], Field(max_length=MAX_CHANGES, fail_fast=True)]


class FileWithChanges(File):
    changes: Changes


class Trial(Model):
    handle: Name
    changes: Changes


class Omission(Model):
    change: int
    reason: str


class Omissions(Model):
    skipped: list[Omission]
    uncommented: list[Omission]


class CorrectedFile(Omissions):
    data: str


def read_file(services: Services, body: FileToRead) -> dict[str, Any]:
    """Gives the paragraphs of a Word or text file."""
    document = _document(body)
    return {
        "paragraphs": [paragraph_json(paragraph) for paragraph in document.paragraphs],
        "gaps": list(document.gaps),
    } | ({"handle": services.open_file.hold(document)} if body.hold else {})


def try_changes(services: Services, body: Trial) -> dict[str, Any]:
    """Says which changes and comments a file that is held could not take."""
    document = services.open_file.get(body.handle)
    if document is None:
        raise ApiError(404, "unknown-file", message("open_file.gone"))
    changes = _changes(body.changes, document)
    return _omissions(document.corrected(changes, AUTHOR, trial=True), changes)


def correct_file(services: Services, body: FileWithChanges) -> dict[str, Any]:
    """Gives a Word file with tracked changes, or a corrected text file."""
    document = _document(body)
    changes, paragraphs = _changes(body.changes, document), document.paragraphs
    if any(change.topic for change in changes):
        paragraphs = settle_languages(paragraphs, preferred=[caller_language()])
    corrected = corrected_by_topic(document, changes, AUTHOR, paragraphs)
    return {"data": base64.b64encode(corrected.data).decode()} | _omissions(corrected, changes)


def _omissions(corrected: Corrected, changes: Sequence[Change]) -> dict[str, Any]:
    positions = {change: position for position, change in enumerate(changes)}
    kinds = {"skipped": corrected.skipped, "uncommented": corrected.uncommented}
    return {
        kind: [{"change": positions[change], "reason": why} for change, why in reasons]
        for kind, reasons in kinds.items()
    }


def _changes(sent: Sequence[ChangeJson], document: Document) -> list[Change]:
    paragraphs = {paragraph.id: paragraph for paragraph in document.paragraphs}
    return [_change(each, paragraphs.get(each.paragraph)) for each in sent]


def _document(file: File) -> Document:
    return read_document(file.content(), file.name)


def _change(sent: ChangeJson, paragraph: Paragraph | None) -> Change:
    """Converts offsets to code points. One beyond the paragraph stays beyond it, and is refused."""
    text = paragraph.text if paragraph else ""
    units, offsets = utf16_offsets(text), range(len(text) + 1)

    def point(offset: int) -> int:
        return bisect_left(offsets, offset, key=units)

    edits = tuple(Edit(point(e["start"]), point(e["end"]), e["text"]) for e in sent.edits)
    start, end = point(sent.start), point(sent.end)
    return Change(sent.paragraph, start, end, edits, sent.comment or "", sent.topic or "")


_LIMIT = FILE_LIMIT * 4 // 3 + REQUEST_LIMIT

ROUTES = [
    Route("POST", "/files/read", read_file, FileText, FileToRead, limit=_LIMIT),
    Route("POST", "/files/try", try_changes, Omissions, Trial),
    Route("POST", "/files/correct", correct_file, CorrectedFile, FileWithChanges, limit=_LIMIT),
]
