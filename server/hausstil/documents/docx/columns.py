"""Finds the headings of a table's columns, as addin/hosts/word/ooxml/columns.js does."""

from collections.abc import Iterator
from itertools import islice

from hausstil.documents.docx.markup import Element, attribute, child, name_of, namespace_of

_LONGEST_HEADING = 100
_MOST_COLUMNS = 64
"""Word allows 63."""


def column_headings(table: Element) -> dict[Element, str]:
    """Returns for each cell below the first row the text of the first row's cell above it."""
    rows = (list(_cells_of(row)) for row in _parts_of(table, "tr"))
    first = [(column, _text_of(cell)) for column, cell in reversed(next(rows, []))]
    return {
        cell: next((text for start, text in first if start <= column), "")
        for cells in rows
        for column, cell in cells
    }


def _parts_of(parent: Element, name: str) -> Iterator[Element]:
    """Yields the rows of a table or the cells of a row, which content controls may enclose."""
    for node in parent:
        if name_of(node.tag) == name:
            yield node
        elif name_of(node.tag) in ("sdt", "sdtContent", "customXml"):
            yield from _parts_of(node, name)


def _cells_of(row: Element) -> Iterator[tuple[int, Element]]:
    """Yields each cell with the column of the grid at which it starts."""
    column = _count(child(child(row, "trPr"), "gridBefore"), 0)
    for cell in islice(_parts_of(row, "tc"), _MOST_COLUMNS):
        yield column, cell
        column += _count(child(child(cell, "tcPr"), "gridSpan"), 1)


def _count(property: Element | None, usual: int) -> int:
    value = attribute(property) or ""
    return int(value) if value.isascii() and value.isdigit() and len(value) <= 3 else usual


def _text_of(cell: Element) -> str:
    lines = (node.iter(namespace_of(node) + "t") for node in cell if name_of(node.tag) == "p")
    text = " ".join("".join(each.text or "" for each in line) for line in lines)
    return text.strip()[:_LONGEST_HEADING]
