"""Offers the lists of a file with their columns, and reads them as the user has chosen."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from hausstil.guides.formats.term_list import TERMS
from hausstil.guides.tables.direction import direction_of
from hausstil.guides.tables.headers import Columns, is_emphasised
from hausstil.guides.tables.layout import Layout, Table, find_tables, is_title
from hausstil.guides.tables.model import Row, Sheet
from hausstil.messages import message

_SUBJECT = replace(TERMS, advice=message("import_preview.choose_columns"), can_ask=False)


@dataclass(frozen=True)
class ColumnChoice:
    """How one list is read. Columns count from 0."""

    use: bool
    has_header: bool
    find: Sequence[int]
    replace: int | None
    """None for a list whose entries are only pointed out."""
    explain: int | None


@dataclass(frozen=True)
class OfferedList:
    table: Table
    """The list as `choice` reads it."""
    choice: ColumnChoice
    label: str
    doubt: str
    """Why the columns could not be told, or what speaks against the choice."""

    @property
    def columns(self) -> list[int]:
        """Returns the columns that the user can choose from."""
        table = self.table
        rows = filter(None, (table.header, *table.all_rows, *table.stray_rows))
        chosen = (column for columns in table.columns.values() for column in columns)
        return sorted({*chosen, *(column for row in rows for column in row.filled)})


def offered_lists(
    sheets: Sequence[Sheet], choices: Mapping[int, ColumnChoice]
) -> tuple[list[OfferedList], Layout]:
    """Returns every list of the sheets, and the layout of those that are used.

    `choices` are by position among the lists. A list without one is read as its header says.
    """
    found = find_tables(sheets, _SUBJECT)
    layout, offered = Layout(found.has_several_sheets), list[OfferedList]()
    filled = [sheet for sheet in sheets if sheet.rows]
    for sheet in filled:
        label = found.label_of(sheet)
        tables = [table for table in found.tables if table.sheet is sheet]
        causes = (cause for own, _, cause in found.left_out if own == label)
        doubt = "" if tables else next(causes, message("import_preview.no_list"))
        for table in tables or [_whole_sheet(sheet)]:
            proposed = _choice_of(table, use=bool(tables) or len(filled) == 1)
            choice = choices.get(len(offered), proposed)
            read = _as_chosen(table, choice, len(offered) + 1)
            if choice.use:
                layout.tables.append(read)
                for row in read.stray_rows:
                    layout.leave_out(sheet, row.line, message("import_preview.stray_cell"))
            own_doubt = _reversal(read) if choice.use else ""
            is_open = choice == proposed
            offered.append(
                OfferedList(read, choice, label, own_doubt or (doubt if is_open else ""))
            )
    return offered, layout


def _whole_sheet(sheet: Sheet) -> Table:
    """Proposes the first two columns of a sheet on which no list was recognised."""
    start = next((index for index, row in enumerate(sheet.rows) if not is_title(row)), 0)
    first, *below = sheet.rows[start:]
    sides = zip(("find", "replace"), first.filled, strict=False)
    columns = {role: [column] for role, column in sides}
    names = [TERMS.name_of(cell) for cell in first.cells if cell]
    is_named = any(name.is_distinct for name in names) or all(name.role for name in names)
    if below and (is_named or is_emphasised(first, sheet, below)):
        return Table(sheet, columns, below, first)
    return Table(sheet, columns, [first, *below])


def _choice_of(table: Table, use: bool) -> ColumnChoice:
    right, explain = (table.columns.get(role, [None])[0] for role in ("replace", "explain"))
    return ColumnChoice(use, bool(table.header), table.columns["find"], right, explain)


def _as_chosen(table: Table, choice: ColumnChoice, number: int) -> Table:
    columns: Columns = {"find": list(choice.find)}
    for role, column in (("replace", choice.replace), ("explain", choice.explain)):
        if column is not None:
            columns[role] = [column]
    chosen = {column for own in columns.values() for column in own}
    for role in ("styles", "except"):
        if role in table.columns and chosen.isdisjoint(table.columns[role]):
            columns[role] = table.columns[role]
    # A third cell may be the rest of an entry that a comma cut in two, unless it is given a use.
    known = chosen.union(*table.columns.values())
    fitting = [row for row in table.stray_rows if known.issuperset(row.filled)]
    stray = [row for row in table.stray_rows if not known.issuperset(row.filled)]
    rows: list[Row] = [*filter(None, [table.header]), *table.all_rows, *fitting]
    rows.sort(key=lambda row: row.line)
    header = rows.pop(0) if choice.has_header and rows else None
    return Table(table.sheet, columns, rows, header, stray, number=number)


def _reversal(table: Table) -> str:
    pairs = [(table.cell(row, "find"), table.cell(row, "replace")) for row in table.rows]
    return message("import_preview.reversed") if direction_of(pairs) == "reversed" else ""
