"""Finds the lists on a file's sheets: below titles, side by side, with or without a header."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from hausstil.guides.tables.column_names import SIDES, is_label
from hausstil.guides.tables.direction import is_plainly_reversed
from hausstil.guides.tables.headers import (
    Columns,
    Subject,
    guessed_columns,
    is_emphasised,
    may_be_entry,
    named_columns,
)
from hausstil.guides.tables.model import EMPTY, Cell, Row, Sheet, TableError
from hausstil.messages import message

_HEADER_WITHIN = 30
_MOST_PAIRS_ABOVE_HEADER = 3
_TITLE_LINES = 3
_LONGEST_TERM = 4
"""In words."""
_STRAY_SHARE = 0.25
"""Up to this share of a list's rows may have a third cell without making it a third column."""


@dataclass
class Table:
    """One list on a sheet."""

    sheet: Sheet
    columns: Columns
    all_rows: list[Row]
    """The rows below the header, with the headings among them."""
    header: Row | None = None
    stray_rows: list[Row] = field(default_factory=list)
    """The rows that are left out of a list without a header because they have a third cell."""
    is_direction_clear: bool = True
    number: int = 0
    """Tells apart the rows of a file that have the same line."""

    @cached_property
    def rows(self) -> list[Row]:
        """Returns the rows that are entries."""
        return list(_without_headings(self))

    def cell(self, row: Row, role: str) -> Cell:
        return row.cell(self.columns[role][0]) if role in self.columns else EMPTY


@dataclass
class Layout:
    """The lists of a file, and what was left out of them."""

    has_several_sheets: bool
    tables: list[Table] = field(default_factory=list)
    left_out: list[tuple[str, int, str]] = field(default_factory=list)
    """The sheet's label where it is needed, the line, and the cause."""

    def leave_out(self, sheet: Sheet, line: int, cause: str) -> None:
        self.left_out.append((self.label_of(sheet), line, cause))

    def looks_reversed(self) -> bool:
        """Returns whether the lists that have no header seem to have the right form first."""
        unheaded = (table for table in self.tables if not table.header)
        pairs = [(t.cell(row, "find"), t.cell(row, "replace")) for t in unheaded for row in t.rows]
        return is_plainly_reversed(pairs)

    def label_of(self, sheet: Sheet) -> str:
        return sheet.label if self.has_several_sheets else ""


def find_tables(sheets: Sequence[Sheet], subject: Subject) -> Layout:
    """Returns the lists in the order of the sheets. A sheet that has none is left out."""
    sheets = [sheet for sheet in sheets if sheet.rows]
    layout = Layout(len(sheets) > 1)
    # Beside other sheets, or in a document, a table under an unknown header is rarely a list.
    if layout.has_several_sheets or any(sheet.is_in_text for sheet in sheets):
        subject = replace(subject, can_ask=False)
    for sheet in sheets:
        try:
            layout.tables += _headed(sheet, subject) or _unheaded(sheet, subject, layout)
        except TableError as error:
            layout.leave_out(sheet, error.line, str(error))
    headed = [table for table in layout.tables if table.header]
    sides = [table.columns for table in headed if "replace" in table.columns]
    if any(columns["replace"] < columns["find"] for columns in sides):
        _leave_out_unheaded(layout, subject)
    # Rule ids hold these numbers, so each sheet's first list with a header is counted first.
    firsts = {id(table.sheet): table for table in reversed(headed)}
    ranked = sorted(layout.tables, key=lambda table: firsts.get(id(table.sheet)) is not table)
    for number, table in enumerate(ranked, 1):
        table.number = number
    return layout


def has_named_columns(sheet: Sheet, subject: Subject) -> bool:
    """Returns whether a sheet has a header that names both sides."""
    return any("replace" in table.columns for table in _headed(sheet, subject))


def _headed(sheet: Sheet, subject: Subject) -> list[Table]:
    pairs_above = 0
    for index, row in enumerate(sheet.rows[:_HEADER_WITHIN]):
        if named_columns(row.cells, subject) and pairs_above <= _MOST_PAIRS_ABOVE_HEADER:
            return _split_at_headers(sheet, sheet.rows[index:], [], subject)
        pairs_above += len(row.filled) == 2 and not is_label(row.cells[row.filled[0]])
    return []


def _split_at_headers(
    sheet: Sheet, rows: list[Row], first: list[Table], subject: Subject
) -> list[Table]:
    """Gives each row to the lists of the header above it, or else to the `first`."""
    tables, current = list(first), first
    for index, row in enumerate(rows):
        # Under a header, a row of two cells is none unless its first cell names a side.
        is_entry = len(row.cells) == 2 and subject.name_of(row.cells[0]).role not in SIDES
        named = [] if current and is_entry else named_columns(row.cells, subject)
        if named and named == [table.columns for table in current]:
            continue
        if named and (not current or _begins_list(sheet, rows, index, named, subject)):
            current = [Table(sheet, columns, [], row) for columns in named]
            tables += current
        else:
            for table in current:
                table.all_rows.append(row)
    return tables


def _begins_list(
    sheet: Sheet, rows: list[Row], index: int, named: list[Columns], subject: Subject
) -> bool:
    """Within a list, “new | old” is a header only if something sets it apart."""
    row, above = rows[index], rows[index - 1]
    if "replace" not in named[0]:
        return False
    is_apart = row.line > above.line + 1 or len(above.filled) == 1
    is_distinct = all(subject.name_of(row.cell(named[0][side][0])).is_distinct for side in SIDES)
    return is_apart or is_distinct or is_emphasised(row, sheet, rows[index + 1 : index + 4])


def _unheaded(sheet: Sheet, subject: Subject, layout: Layout) -> list[Table]:
    if layout.has_several_sheets and _is_cover(sheet):
        return []
    first = next((index for index, row in enumerate(sheet.rows) if not is_title(row)), None)
    if first is None:
        raise TableError(subject.advised(subject.one_column), sheet.rows[0].line)
    if guess := guessed_columns(sheet, first, subject):
        line, header = sheet.rows[first]
        if guess.is_clear and may_be_entry(sheet.rows[first], sheet, subject):
            layout.leave_out(sheet, line, subject.advised(message("table.taken_for_header")))
        rows = [row for row in sheet.rows[first + 1 :] if row.cells != header]
        table = Table(sheet, guess.columns, [], sheet.rows[first], [], guess.is_clear)
        return _split_at_headers(sheet, rows, [table], subject)
    if layout.has_several_sheets and (sheet.is_in_text or _is_notes(sheet)):
        raise TableError(subject.advised(message("table.no_header")))
    rows = sheet.rows[first:]
    wrong, right, *numbers = _used_columns(rows)
    stray = [row for row in rows if not {wrong, right, *numbers}.issuperset(row.filled)]
    too_wide = subject.advised(message("table.too_wide"))
    if len(stray) > _STRAY_SHARE * len(rows):
        raise TableError(too_wide, stray[0].line)
    for row in stray:
        layout.leave_out(sheet, row.line, too_wide)
    lines = {row.line for row in stray}
    table = Table(sheet, {"find": [wrong], "replace": [right]}, [], stray_rows=stray)
    return _split_at_headers(sheet, [r for r in rows if r.line not in lines], [table], subject)


def is_title(row: Row) -> bool:
    """A title has one cell, or states a fact such as “Stand | 2025”."""
    first, *others = (row.cells[column] for column in row.filled)
    return not others or (
        is_label(first) and (first[-1] == ":" or any(map(str.isdigit, others[0])))
    )


def _is_cover(sheet: Sheet) -> bool:
    """A cover has a title, sentences in one column, or facts such as the author."""
    firsts = [row.cells[row.filled[0]] for row in sheet.rows if len(row.filled) > 1]
    if not firsts:
        texts = [row.cells[row.filled[0]] for row in sheet.rows]
        is_prose = (len(text.split()) > _LONGEST_TERM for text in texts)
        return len(texts) <= _TITLE_LINES or any(is_prose)
    return sum(is_label(cell) or cell.endswith(":") for cell in firsts) * 2 >= len(firsts)


def _is_notes(sheet: Sheet) -> bool:
    """Beside a sentence, notes have something much shorter or longer, and a list its correction."""
    pairs = [[len(cell.split()) for cell in row.cells if cell] for row in sheet.rows]
    uneven = sum(len(words) == 1 or max(words) >= min(words) * 2 + 3 for words in pairs)
    return uneven * 2 > len(pairs)


def _used_columns(rows: list[Row]) -> tuple[int, ...]:
    """Returns the first row's first two columns, and then that of a running number before them."""
    columns = rows[0].filled
    numbers = (row.cell(columns[0]).rstrip(".") for row in rows if len(row.filled) > 1)
    if len(columns) > 2 and all(map(str.isdigit, numbers)):
        return columns[1], columns[2], columns[0]
    return columns[0], columns[1]


def _leave_out_unheaded(layout: Layout, subject: Subject) -> None:
    """Where a header puts the right form first, a list without one may do so too."""
    for table in layout.tables:
        if not table.header:
            cause = message("table.no_header_beside_reversed")
            layout.leave_out(table.sheet, 0, subject.advised(cause))
    layout.tables = [table for table in layout.tables if table.header]


def _without_headings(table: Table) -> Iterator[Row]:
    """A heading is merged across both sides, or is a bold cell that stands alone."""
    sides = [table.columns[side][0] for side in SIDES if side in table.columns]
    left, right = min(sides), max(sides)
    usually_bold = sum(row.cell(left).bold for row in table.all_rows) * 2 > len(table.all_rows)
    own = {column for columns in table.columns.values() for column in columns}
    for row in table.all_rows:
        filled = [column for column in row.filled if column in own]
        alone = row.cells[filled[0]] if len(filled) == 1 else EMPTY
        is_merged = left < right and row.cell(left).width > right - left
        if filled and not is_merged and not (alone.bold and left < right and not usually_bold):
            yield row
