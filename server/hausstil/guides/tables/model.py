"""Cells, rows and sheets, whichever kind of file they come from."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from hausstil.messages import message

MOST_COLUMNS = 100
MOST_ROWS = 600_000
"""Filled rows of one sheet: the most rules of a guide, with room for headings."""

_ERROR_VALUE = re.compile(
    r"#(?:N/[AD]|NV|####+|(?:NAME|NOME?)\?|Err:\d+|(?:DIV/0|NULL?|NULLO|NUM|NOMBRE|ZAHL|REF|RIF"
    r"|BEZUG|VALUE|VALEUR|VALORE|WERT|SPILL|ÜBERLAUF|CALC|KALK)!)|(?:Err|Fehler):5\d\d"
)


class TableError(ValueError):
    """A file or sheet cannot be read. The message can follow the file's name."""

    def __init__(self, cause: str, line: int = 0) -> None:
        super().__init__(cause)
        self.line = line


class Cell(str):
    """The text that a cell shows, with what its format tells."""

    bold = False
    width = 1
    """How many columns it is merged across."""
    unreadable = ""
    """Why the text is not what was typed."""
    regional: tuple[str, ...] = ()
    """The ways a number is shown, where that depends on the computer's region."""

    @property
    def problem(self) -> str:
        """Returns why the cell cannot be used, or nothing if it can."""
        if _ERROR_VALUE.fullmatch(self):
            return message("table.error_cell", error=str(self))
        return self.unreadable


EMPTY = Cell()


def cell_of(text: str, *, bold: bool = False, width: int = 1) -> Cell:
    """Returns a cell without the space around its text."""
    if not (text := text.strip().strip("\ufeff\u200b").strip()):
        return EMPTY
    cell = Cell(text)
    if bold or width > 1:
        cell.bold, cell.width = bold, width
    return cell


class Row(NamedTuple):
    line: int
    cells: list[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else EMPTY

    @property
    def filled(self) -> list[int]:
        """Returns the columns in which the row has text."""
        return [column for column, cell in enumerate(self.cells) if cell]


@dataclass(frozen=True)
class Sheet:
    """A worksheet, a table in Word or a delimited file, without its empty rows."""

    rows: list[Row]
    label: str = ""
    """What messages call it in a file that has several."""
    header_line: int = 0
    """The last of the rows that are frozen, or that are repeated on every page."""
    is_in_text: bool = False
    """It stands in a document, where most tables are no lists of corrections."""


def filled_rows(rows: Iterable[Row], most: int = MOST_ROWS) -> list[Row]:
    """Returns the rows that have text. Raises TableError as soon as they are too many."""
    found = []
    for row in rows:
        if any(row.cells):
            found.append(row)
            limit_rows(len(found), most)
    return found


def limit_rows(count: int, most: int = MOST_ROWS) -> None:
    """Raises TableError if a sheet cannot have so many filled rows."""
    if count > most:
        raise TableError(message("table.too_many_rows", most=most))
