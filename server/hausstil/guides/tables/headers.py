"""Recognises header rows, and which columns they give to the wrong and the right form."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import median
from typing import NamedTuple

from hausstil.guides.tables.column_names import (
    SIDES,
    ColumnName,
    column_name,
    is_one_phrase,
    name_two_regions,
    names_spelling,
)
from hausstil.guides.tables.direction import direction_of, likeness
from hausstil.guides.tables.model import Row, Sheet, TableError
from hausstil.messages import joined, message

Columns = dict[str, list[int]]
"""By role, the columns that have it. Only `find` can have several."""

_SAMPLE = 20
_SAME_ENTRY = 75
"""Two cells of which this percentage is equal are an entry and its correction."""


@dataclass(frozen=True)
class Subject:
    """What a table is read for."""

    advice: str
    """The sentence that tells how to name the columns."""
    one_column: str
    """What to say of a table with one column."""
    name_of: Callable[[str], ColumnName] = column_name
    can_ask: bool = False
    """A list whose direction is unclear is still of use, since its rules can ask."""

    def advised(self, cause: str) -> str:
        return joined(". ", (cause, self.advice))


class Guess(NamedTuple):
    columns: Columns
    is_clear: bool


def named_columns(cells: Sequence[str], subject: Subject) -> list[Columns]:
    """Returns the columns of each list that a row heads, if it says beyond doubt what they hold."""
    names = [subject.name_of(cell) if cell else None for cell in cells]
    roles = [name.role if name else None for name in names]
    if "find" not in roles and "replace" not in roles:
        return []
    for column, cell in enumerate(cells[1:], 1):
        if roles[column - 1] in SIDES and is_one_phrase(cells[column - 1], cell):
            roles[column - 1 : column + 1] = SIDES
    if "find" in roles and "replace" not in roles:
        only_flags = len(list(filter(None, cells))) > 1 and roles.count("find") == 1
        is_distinct = any(name and name.is_distinct for name in names)
        known = "" not in roles and "term" not in roles and (is_distinct or "other" not in roles)
        return [_columns(cells, roles, subject, range(len(cells)))] if only_flags and known else []
    return [_columns(cells, roles, subject, part) for part in _side_by_side(roles)]


def _side_by_side(roles: Sequence[str | None]) -> list[range]:
    """Returns the stretches of a row that each have both sides."""
    starts = [0]
    seen: set[str | None] = set()
    for column, role in enumerate(roles):
        if role in SIDES:
            if len(seen) == len(SIDES) and set(SIDES) <= set(roles[column:]):
                starts.append(column)
                seen.clear()
            seen.add(role)
    ends = [*starts[1:], len(roles)]
    return list(map(range, starts, ends)) if len(seen) == len(SIDES) else []


def _columns(
    cells: Sequence[str], roles: Sequence[str | None], subject: Subject, part: range
) -> Columns:
    """Of two columns with one role the clearer counts, or both if only a number differs."""
    columns: Columns = {}
    for column in sorted(part, key=lambda each: not subject.name_of(cells[each]).is_distinct):
        if role := roles[column]:
            known = columns.setdefault(role, [column])
            same = _unnumbered(cells[known[0]]) == _unnumbered(cells[column])
            if role == "find" and same and column not in known:
                known.append(column)
    return {role: found for role, found in columns.items() if role not in ("term", "other")}


def _unnumbered(cell: str) -> str:
    return re.sub(r"[\d\W]", "", cell).lower()


def guessed_columns(sheet: Sheet, index: int, subject: Subject) -> Guess | None:
    """Returns the columns under a first row that looks like a header, or None for an entry.

    If neither its words nor the dictionaries tell which column is the right one, the guess is not
    clear. For a subject that cannot ask, that raises TableError.
    """
    row, below = sheet.rows[index], sheet.rows[index + 1 :]
    names = {column: subject.name_of(row.cells[column]) for column in row.filled}
    if name_two_regions(*(row.cells[column] for column in row.filled[:2])):
        names |= {c: ColumnName(side, True) for c, side in zip(row.filled, SIDES, strict=False)}
    if not _looks_like_header(row, list(names.values()), sheet, below[:_SAMPLE]):
        return None
    roles = {column: name.role for column, name in names.items()}
    sides = [column for column, role in roles.items() if role in ("", "term", *SIDES)]
    if len(sides) > 2:
        sides = [column for column in sides if roles[column]]
    if len(sides) == 2:
        first, second = (roles[column] for column in sides)
        spellings = [names_spelling(row.cells[column]) for column in sides]
        if first == second == "term" and sum(spellings) == 1:
            first, second = SIDES if spellings[1] else SIDES[::-1]
        forward = first == "find" or second == "replace"
        backward = first == "replace" or second == "find"
        # One word is too little to turn a list around: “Vorschlag | Antrag” may be an entry.
        is_thin = "" in (first, second) and not is_emphasised(row, sheet, below[:_SAMPLE])
        if forward == backward or (backward and is_thin):
            told = direction_of([(each.cell(sides[0]), each.cell(sides[1])) for each in below])
            forward, backward = told == "forward", told == "reversed"
        if forward != backward or subject.can_ask:
            is_reversed = backward and not forward
            roles |= dict(zip(sides, SIDES[::-1] if is_reversed else SIDES, strict=True))
            wanted = (*SIDES, "explain", "styles", "except")
            columns = {role: [column] for column, role in reversed(roles.items()) if role in wanted}
            return Guess(columns, is_clear=forward != backward)
    raise TableError(subject.advised(message("table.unclear_header")), row.line)


def _looks_like_header(row: Row, names: list[ColumnName], sheet: Sheet, below: list[Row]) -> bool:
    cells = [row.cells[column] for column in row.filled]
    if all(name.role for name in names) and any(name.is_distinct for name in names):
        # “wrong | incorrect” is an entry, since both words say the same.
        return len({name.role for name in names}) > 1 or names[0].role == "term"
    if likeness(*cells[:2]) >= _SAME_ENTRY:
        return False
    if is_emphasised(row, sheet, below) or _is_short_above_sentences(cells, below):
        return True
    if all(name.is_distinct for name in names):
        return True
    # In “eschew | avoid”, a word of headers is an entry.
    return any(
        name.role in SIDES and name.is_distinct and not cell.islower()
        for name, cell in zip(names, cells, strict=True)
    )


def may_be_entry(row: Row, sheet: Sheet, subject: Subject) -> bool:
    """Returns whether a row that was taken for a header rests on one word alone."""
    roles = [subject.name_of(row.cells[column]).role for column in row.filled]
    is_half_known = len(roles) == 2 and roles.count("") == 1
    return is_half_known and not is_emphasised(row, sheet, sheet.rows[-_SAMPLE:])


def is_emphasised(row: Row, sheet: Sheet, below: Sequence[Row]) -> bool:
    """Returns whether a row is the last frozen one, or is bold above rows that are not."""

    def is_bold(each: Row) -> bool:
        return all(cell.bold for cell in each.cells if cell)

    return row.line == sheet.header_line or (is_bold(row) and not all(map(is_bold, below)))


def _is_short_above_sentences(cells: Sequence[str], below: list[Row]) -> bool:
    lengths = [sorted(len(cell.split()) for cell in row.cells)[-2:][0] for row in below]
    is_short = all(len(cell.split()) <= 3 and cell[-1] not in ".!?" for cell in cells)
    return is_short and len(lengths) > 1 and median(lengths) >= 5
