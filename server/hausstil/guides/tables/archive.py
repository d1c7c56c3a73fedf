"""Opens the zip archive that a workbook or a Word file is, within limits."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from lxml import etree

from hausstil.guides.tables.model import TableError
from hausstil.messages import message

UNPACKED_BYTES = 200 << 20
_MOST_TAGS = 6_000_000
"""A part is held in memory whole, where a tag takes about 150 bytes."""


@contextmanager
def opened_archive(data: bytes, kind: str, suffix: str) -> Iterator[zipfile.ZipFile]:
    """Turns every failure within the block into a TableError that names the `kind` of file."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _refuse_harmful(archive, suffix)
            yield archive
    except (TableError, MemoryError):
        raise
    except Exception:  # The libraries raise whatever a damaged part happens to cause.
        raise TableError(message("table.damaged", kind=kind, suffix=suffix)) from None


def parsed_part(archive: zipfile.ZipFile, name: str) -> Any:
    """Returns the root element of a part. Raises TableError if the part is too large."""
    xml = archive.read(name)
    if xml.count(b"<") > _MOST_TAGS:
        raise TableError(message("table.too_large"))
    return etree.fromstring(xml, etree.XMLParser(resolve_entities=False))


def _refuse_harmful(archive: zipfile.ZipFile, suffix: str) -> None:
    if sum(member.file_size for member in archive.infolist()) > UNPACKED_BYTES:
        raise TableError(message("table.unpacks", megabytes=UNPACKED_BYTES >> 20))
    parts = (name for name in archive.namelist() if name.endswith((".xml", ".rels")))
    if any(b"<!DOCTYPE" in archive.read(name).replace(b"\0", b"") for name in parts):
        raise TableError(message("table.entities", suffix=suffix))
