"""Reads text whose cells are separated by tabs, semicolons, commas or bars."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from hausstil.guides.tables.model import MOST_ROWS, Row, Sheet, TableError, cell_of, filled_rows
from hausstil.messages import message

_ANNOUNCED = re.compile(r'"?sep=(.)"?[;,\t]*\n', re.IGNORECASE)
_SAMPLE_LETTERS, _SAMPLE_ROWS = 100_000, 200
_LINE = re.compile(r".*\n|.+")


def delimited_sheet(
    text: str, is_header: Callable[[Sequence[str]], bool], most_rows: int = MOST_ROWS
) -> Sheet:
    """Raises TableError. The separator is the one that finds a header, or splits most rows."""

    def score(separator: str) -> tuple[bool, int]:
        rows = list(islice(_rows(text[:_SAMPLE_LETTERS], separator, strict=False), _SAMPLE_ROWS))
        return any(is_header(row.cells) for row in rows), sum(len(row.filled) > 1 for row in rows)

    if announced := _ANNOUNCED.match(text):
        text, separator = "\n" + text[announced.end() :], announced[1]
    else:
        separator = max("\t;,|", key=score)
    return Sheet(filled_rows(_rows(text, separator, strict=True), most_rows))


def _rows(text: str, separator: str, *, strict: bool) -> Iterator[Row]:
    record: list[str] = []

    def lines() -> Iterator[str]:
        for found in _LINE.finditer(text):
            record.append(found[0])
            yield found[0]

    line = 1
    try:
        for cells in csv.reader(lines(), delimiter=separator, skipinitialspace=separator != "\t"):
            if strict and len(record) > 1:
                _require_closed_quotes(record, separator)
            if any(cells):
                yield Row(line, list(map(cell_of, cells)))
            line += len(record)
            record.clear()
    except csv.Error:
        if strict:
            raise TableError(message("table.open_quote", line=line)) from None


def _require_closed_quotes(record: list[str], separator: str) -> None:
    """Raises csv.Error if a row has several lines only because a stray quote swallowed them."""
    padding = re.compile(rf'" +(?={re.escape(separator)}|$)')
    lines = (padding.sub('"', line) for line in record)
    list(csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t", strict=True))
