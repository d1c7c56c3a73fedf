"""Reads the visible sheets of an OpenDocument spreadsheet, which stores cells as they are shown."""

from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

from hausstil.guides.tables.archive import opened_archive, parsed_part
from hausstil.guides.tables.model import EMPTY, MOST_COLUMNS, Cell, Row, Sheet, cell_of, filled_rows
from hausstil.messages import message

_TABLE, _TEXT, _STYLE, _CONFIG, _OFFICE, _FO = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "text", "style", "config", "office", "xsl-fo-compatible")
)
_FROZEN = "2"
_MOST_SPACES = 100


def open_document_sheets(data: bytes) -> list[Sheet]:
    """Raises TableError."""
    with opened_archive(data, message("table.open_document"), ".ods") as archive:
        content = parsed_part(archive, "content.xml")
        styles = [*_elements(archive, "styles.xml", f"{_STYLE}style")]
        styles += content.iter(f"{_STYLE}style")
        bold = _styles_with(styles, f"{_FO}font-weight", "bold")
        hidden = _styles_with(styles, f"{_TABLE}display", "false")
        frozen = _frozen_rows(archive)
        return [
            Sheet(
                filled_rows(_rows(table, bold)),
                message("table.sheet", name=name),
                frozen.get(name, 0),
            )
            for table in content.iterfind(f"{_OFFICE}body/*/{_TABLE}table")
            if table.get(f"{_TABLE}style-name") not in hidden
            for name in [table.get(f"{_TABLE}name", "")]
        ]


def _elements(archive: ZipFile, part: str, tag: str) -> Iterator[Any]:
    if part in archive.namelist():
        yield from parsed_part(archive, part).iter(tag)


def _styles_with(styles: list[Any], attribute: str, value: str) -> set[str]:
    """Returns the names of the styles that set this value, or inherit it from an earlier one."""
    names: set[str] = set()
    for style in styles:
        own = next(filter(None, (properties.get(attribute) for properties in style)), None)
        if own == value or (not own and style.get(f"{_STYLE}parent-style-name") in names):
            names.add(style.get(f"{_STYLE}name"))
    return names


def _frozen_rows(archive: ZipFile) -> dict[str, int]:
    frozen = {}
    for view in _elements(archive, "settings.xml", f"{_CONFIG}config-item-map-entry"):
        items = {item.get(f"{_CONFIG}name"): item.text for item in view}
        if items.get("VerticalSplitMode") == _FROZEN:
            frozen[view.get(f"{_CONFIG}name")] = int(items.get("VerticalSplitPosition") or 0)
    return frozen


def _rows(table: Any, bold: set[str]) -> Iterator[Row]:
    line = 1
    merged: dict[int, tuple[Cell, int]] = {}  # By column, a merged cell and the line below it.
    for row in table.iter(f"{_TABLE}table-row"):
        cells: list[Cell] = []
        for source in row:
            cell, column = _cell(source, bold), len(cells)
            if (height := _count(source, "number-rows-spanned")) > 1:
                merged[column] = cell, line + height
            cells += [cell] * min(_count(source, "number-columns-repeated"), MOST_COLUMNS - column)
        repeats = _count(row, "number-rows-repeated")
        if any(cells):
            for column, (cell, end) in merged.items():
                if line < end and column < len(cells):
                    cells[column] = cell
            while not cells[-1]:
                cells.pop()
            yield from (Row(line + offset, cells) for offset in range(repeats))
        line += repeats


def _cell(source: Any, bold: set[str]) -> Cell:
    if source.tag != f"{_TABLE}table-cell":
        return EMPTY
    text = "\n".join(map(_text, source.iterfind(f"{_TEXT}p")))
    is_bold = source.get(f"{_TABLE}style-name") in bold
    return cell_of(text, bold=is_bold, width=_count(source, "number-columns-spanned"))


def _text(element: Any) -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), _MOST_SPACES)
    own = {f"{_TEXT}line-break": "\n", f"{_TEXT}tab": "\t"}.get(element.tag, element.text or "")
    return own + "".join(_text(child) + (child.tail or "") for child in element)


def _count(element: Any, attribute: str) -> int:
    return int(element.get(f"{_TABLE}{attribute}", 1))
