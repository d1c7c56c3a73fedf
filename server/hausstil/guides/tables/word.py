"""Reads the tables of a Word file as they are with all tracked changes accepted."""

from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

from lxml import etree

from hausstil.guides.tables.archive import opened_archive, parsed_part
from hausstil.guides.tables.model import EMPTY, MOST_COLUMNS, Cell, Row, Sheet, cell_of, filled_rows
from hausstil.messages import message

_CHARACTERS = {"br": "\n", "cr": "\n", "tab": " ", "noBreakHyphen": "\u2011"}
_WRAPPERS = (
    "sdt",
    "sdtContent",
    "customXml",
    "smartTag",
    "hyperlink",
    "fldSimple",
    "ins",
    "moveTo",
)
_OFF = ("0", "false", "off")


def word_sheets(data: bytes) -> list[Sheet]:
    """Returns a sheet for each table. Raises TableError."""
    with opened_archive(data, message("table.word"), ".docx") as archive:
        document = parsed_part(archive, _main_part(archive))
        tables = document.iter(f"{{{etree.QName(document).namespace}}}tbl")
        return [_sheet(table, number) for number, table in enumerate(tables, 1)]


def _main_part(archive: ZipFile) -> str:
    relations = parsed_part(archive, "_rels/.rels")
    main = (each for each in relations if each.get("Type", "").endswith("/officeDocument"))
    return str(next(main).get("Target", "")).lstrip("/")


def _sheet(table: Any, number: int) -> Sheet:
    rows: list[Row] = []
    header_line = 0
    for line, row in enumerate(_children(table, "tr"), 1):
        if _value(row, "trPr/del") is None:
            rows.append(_row(row, line, rows[-1] if rows else Row(0, [])))
        if _is_on(row, "trPr/tblHeader"):
            header_line = line
    return Sheet(
        filled_rows(rows), message("table.numbered", number=number), header_line, is_in_text=True
    )


def _row(row: Any, line: int, above: Row) -> Row:
    cells = [EMPTY] * min(int(_value(row, "trPr/gridBefore") or 0), MOST_COLUMNS)
    for source in _children(row, "tc"):
        width = min(int(_value(source, "tcPr/gridSpan") or 1), MOST_COLUMNS)
        continues = _value(source, "tcPr/vMerge") in ("", "continue")
        cells.append(above.cell(len(cells)) if continues else _cell(source, width))
        cells += [EMPTY] * (width - 1)
    return Row(line, cells[:MOST_COLUMNS])


def _cell(source: Any, width: int) -> Cell:
    paragraphs = [list(_children(paragraph, "r")) for paragraph in _children(source, "p")]
    text = "\n".join("".join(map(_text, runs)) for runs in paragraphs)
    written = (run for runs in paragraphs for run in runs if _text(run).strip())
    return cell_of(text, bold=all(_is_on(run, "rPr/b") for run in written), width=width)


def _text(run: Any) -> str:
    if _is_on(run, "rPr/vanish"):
        return ""
    return "".join(
        (part.text or "") if _name(part) == "t" else _CHARACTERS.get(_name(part), "")
        for part in run.iterchildren("{*}*")
    )


def _children(parent: Any, name: str) -> Iterator[Any]:
    """Also finds those within content controls, links and tracked insertions."""
    for child in parent.iterchildren("{*}*"):
        if _name(child) == name:
            yield child
        elif _name(child) in _WRAPPERS:
            yield from _children(child, name)


def _name(element: Any) -> str:
    return etree.QName(element).localname


def _value(parent: Any, path: str) -> str | None:
    """Returns a property's value, which is empty if it states none, or None if it is absent."""
    found = parent.find("{*}" + path.replace("/", "/{*}"))
    return None if found is None else found.get(f"{{{etree.QName(found).namespace}}}val", "")


def _is_on(parent: Any, path: str) -> bool:
    return _value(parent, path) not in (None, *_OFF)
