"""Reading and correcting a file that was opened in the browser. Nothing of it is kept."""

import base64
from bisect import bisect_left
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field

from hausstil.documents.model import Change, Document
from hausstil.documents.opening import read_document
from hausstil.text.model import Edit, Paragraph, Run
from hausstil.text.wire import utf16_offsets
from hausstil.web.paragraphs import EditJson, Offset, ParagraphJson
from hausstil.web.routing import REQUEST_LIMIT, Model, Name, Route, Services, invalid_request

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


class FileText(Model):
    paragraphs: list[ParagraphJson]
    gaps: list[str]


class ChangeJson(Model):
    paragraph: Name
    start: Offset
    end: Offset
    edits: Annotated[list[EditJson], Field(fail_fast=True)]
    comment: Annotated[str, Field(max_length=100_000)] | None = None


class FileWithChanges(File):
    changes: Annotated[list[ChangeJson], Field(max_length=MAX_CHANGES, fail_fast=True)]


class Omission(Model):
    change: int
    reason: str


class CorrectedFile(Model):
    data: str
    skipped: list[Omission]
    uncommented: list[Omission]


def read_file(services: Services, body: File) -> dict[str, Any]:
    """Gives the paragraphs of a Word or text file."""
    document = _document(body)
    return {
        "paragraphs": [_paragraph_json(paragraph) for paragraph in document.paragraphs],
        "gaps": list(document.gaps),
    }


def correct_file(services: Services, body: FileWithChanges) -> dict[str, Any]:
    """Gives a Word file with tracked changes, or a corrected text file."""
    document = _document(body)
    texts = {paragraph.id: paragraph.text for paragraph in document.paragraphs}
    changes = [_change(sent, texts) for sent in body.changes]
    corrected = document.corrected(changes, AUTHOR)
    positions = {change: position for position, change in enumerate(changes)}

    def omissions(reasons: list[tuple[Change, str]]) -> list[dict[str, Any]]:
        return [{"change": positions[change], "reason": why} for change, why in reasons]

    return {
        "data": base64.b64encode(corrected.data).decode(),
        "skipped": omissions(corrected.skipped),
        "uncommented": omissions(corrected.uncommented),
    }


def _document(file: File) -> Document:
    return read_document(file.content(), file.name)


def _paragraph_json(paragraph: Paragraph) -> dict[str, Any]:
    optional = {"style": paragraph.style, "aliases": paragraph.aliases, "list": paragraph.list}
    runs = [_run_json(run) for run in paragraph.runs]
    return {"id": paragraph.id, "runs": runs, "place": paragraph.place} | _present(optional)


def _run_json(run: Run) -> dict[str, Any]:
    marks = {"locked": run.locked, "unchecked": run.unchecked}
    return {"text": run.text} | _present({"style": run.style, "language": run.language} | marks)


def _present(fields: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in fields.items() if value}


def _change(sent: ChangeJson, texts: Mapping[str, str]) -> Change:
    """Converts offsets to code points. One beyond the paragraph stays beyond it, and is refused."""
    text = texts.get(sent.paragraph, "")
    units, offsets = utf16_offsets(text), range(len(text) + 1)

    def point(offset: int) -> int:
        return bisect_left(offsets, offset, key=units)

    edits = tuple(Edit(point(e["start"]), point(e["end"]), e["text"]) for e in sent.edits)
    return Change(sent.paragraph, point(sent.start), point(sent.end), edits, sent.comment or "")


_LIMIT = FILE_LIMIT * 4 // 3 + REQUEST_LIMIT

ROUTES = [
    Route("POST", "/files/read", read_file, FileText, File, limit=_LIMIT),
    Route("POST", "/files/correct", correct_file, CorrectedFile, FileWithChanges, limit=_LIMIT),
]
