"""Reads the visible sheets of an Excel workbook, with each cell as it is shown."""

import io
import re
import warnings
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from datetime import date, time, timedelta
from itertools import islice
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import range_boundaries

from hausstil.guides.tables.archive import opened_archive
from hausstil.guides.tables.model import (
    EMPTY,
    MOST_COLUMNS,
    Cell,
    Row,
    Sheet,
    cell_of,
    filled_rows,
    limit_rows,
)
from hausstil.guides.tables.number_formats import shown_numbers
from hausstil.messages import message

_LAST_ROW = 1 << 20
_ESCAPE = re.compile(r"_x(00[01][0-9A-Fa-f])_")
# openpyxl tells of merged cells and frozen rows only if it holds all cells in memory.
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_FROZEN = re.compile(rb"""<(?:\w+:)?pane\s(?=[^>]*state=["']frozen)[^>]*ySplit=["'](\d+)""")


def excel_sheets(data: bytes) -> list[Sheet]:
    """Raises TableError."""
    with (
        opened_archive(data, message("table.excel"), ".xlsx") as archive,
        warnings.catch_warnings(),
    ):
        warnings.simplefilter("ignore")
        reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True)
        reader.read()
        parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
        visible = (sheet for sheet in reader.wb.worksheets if sheet.sheet_state == "visible")
        return [_sheet(sheet, archive.read(parts[sheet.title])) for sheet in visible]


def _sheet(sheet: Any, xml: bytes) -> Sheet:
    limit_rows(xml.count(b"</v></c></row>") + xml.count(b"</is></c></row>"))
    rows = filled_rows(_rows(sheet))
    lines = [row.line for row in rows]
    for merged in _MERGED.finditer(xml):
        left, top, right, bottom = range_boundaries(merged[1].decode())
        covered = rows[bisect_left(lines, top) : bisect_right(lines, bottom)]
        if covered and covered[0].line == top and (cell := covered[0].cell(left - 1)):
            cell.width = right - left + 1
            for row in covered[1:]:
                row.cells.extend([EMPTY] * (left - len(row.cells)))
                row.cells[left - 1] = cell
    frozen = _FROZEN.search(xml)
    return Sheet(rows, message("table.sheet", name=sheet.title), int(frozen[1]) if frozen else 0)


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()
    for line, cells in enumerate(islice(sheet.iter_rows(), _LAST_ROW), 1):
        yield Row(line, [_cell(cell) for cell in cells[:MOST_COLUMNS]])


def _cell(source: Any) -> Cell:
    value = source.value
    if value is None:
        return EMPTY
    if isinstance(value, date | time | timedelta):
        return _unreadable(value, message("table.made_date"))
    bold = bool(source.font and source.font.b)
    if isinstance(value, bool):
        # A German Excel turns a typed “falsch” into a truth value.
        return cell_of("wahr" if value else "falsch", bold=bold)
    if isinstance(value, str):
        text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), value)
        return cell_of(re.sub(r"\r\n?|\v", "\n", text), bold=bold)
    if not (shown := shown_numbers(value, source.number_format)):
        return _unreadable(value, message("table.made_number"))
    cell = cell_of(shown[0], bold=bold)
    if len(shown) > 1:
        cell.regional = shown
    return cell


def _unreadable(value: object, cause: str) -> Cell:
    cell = Cell(value)
    cell.unreadable = cause
    return cell
