"""Sentence pairs in two columns, as corpora ship them and as spreadsheets save them."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import PurePath

from hausstil.documents.folders import Notify
from hausstil.errors import InputError
from hausstil.guides.mistakes import Mistake, summarised
from hausstil.guides.tables.column_names import ColumnName, column_name
from hausstil.guides.tables.delimited import delimited_sheet
from hausstil.guides.tables.direction import REVERSED
from hausstil.guides.tables.headers import Subject, named_columns
from hausstil.guides.tables.layout import Layout, find_tables, has_named_columns
from hausstil.guides.tables.model import Row, Sheet, TableError, cell_of, filled_rows
from hausstil.guides.tables.office import office_sheets
from hausstil.language.facts import facts
from hausstil.learning.sources.untokenizing import is_tokenized, untokenized
from hausstil.messages import message
from hausstil.text.tokens import key_of

_SAMPLE = 2000
_MOST_PAIRS = 5_000_000
_LONGEST_HEADER = 60
_TEXT_SUFFIX = re.compile(r"[ _]?(?:text|sentence|satz)\Z")
_QUOTED = r'"(?:[^"]|"")*+"'
_CELL = re.compile(rf'(?: *{_QUOTED} *|[^"\t\n]*+)(?:[\t\n]|\Z)')


def _column_name(cell: str) -> ColumnName:
    """Corpora have names of their own, such as `source`, which in a term list is no side."""
    if len(cell) > _LONGEST_HEADER:
        return ColumnName()
    name = _TEXT_SUFFIX.sub("", key_of(cell).strip(" #:*"))
    for side, role in (("before", "find"), ("after", "replace")):
        if any(name in names for names in facts("corrections")[side].values()):
            return ColumnName(role, is_distinct=True)
    is_sentence = cell.endswith((".", "!", "?")) and " " in cell
    return ColumnName() if is_sentence else column_name(cell)


_PAIRS = Subject(message("pairs.name_columns"), message("pairs.one_column"), _column_name)


def sentence_pairs(content: str | bytes, name: str, notify: Notify) -> list[tuple[str, str]]:
    """Returns each sentence and its correction, from delimited text or a workbook's bytes.

    `notify` hears of the rows that are left out. Raises InputError if all of them are.
    """
    try:
        if isinstance(content, str):
            sheets = [_sheet(re.sub(r"\r\n?", "\n", content))]
        else:
            sheets = office_sheets(content, PurePath(name).suffix.lower())
    except TableError as error:
        raise InputError(str(Mistake(PurePath(name), error.line, str(error)))) from None
    return _pairs_on(sheets, name, notify)


def pairs_in_word_tables(data: bytes, name: str, notify: Notify) -> list[tuple[str, str]]:
    """Returns the pairs in those tables of a Word file whose header names both sides."""
    with suppress(TableError, InputError):
        sheets = office_sheets(data, ".docx")
        return _pairs_on([s for s in sheets if has_named_columns(s, _PAIRS)], name, notify)
    return []


def _pairs_on(sheets: Sequence[Sheet], name: str, notify: Notify) -> list[tuple[str, str]]:
    layout = find_tables(sheets, _PAIRS)
    pairs = list(_pairs(layout))
    left_out = [Mistake(PurePath(name), n, cause, label) for label, n, cause in layout.left_out]
    if left_out and not pairs:
        raise InputError(str(left_out[0]))
    for notice in summarised([each.as_left_out() for each in left_out]):
        notify(notice)
    if layout.looks_reversed():
        notify(str(Mistake(PurePath(name), 0, REVERSED)))
    if is_tokenized(before for before, _ in pairs[:_SAMPLE]):
        return [(untokenized(before), untokenized(after)) for before, after in pairs]
    return pairs


def _pairs(layout: Layout) -> Iterator[tuple[str, str]]:
    for table in layout.tables:
        for row in table.rows:
            before, after = table.cell(row, "find"), table.cell(row, "replace")
            if problem := before.problem or after.problem:
                layout.leave_out(table.sheet, row.line, problem)
            elif before and after:
                yield str(before), str(after)
            elif any(map(str.isalnum, before or after)):
                layout.leave_out(table.sheet, row.line, message("pairs.one_text"))


def _sheet(text: str) -> Sheet:
    if not _is_tabbed(text) or _is_quoted(text):
        return delimited_sheet(text, lambda cells: bool(named_columns(cells, _PAIRS)), _MOST_PAIRS)
    lines = enumerate(text.split("\n"), 1)
    rows = (Row(number, list(map(cell_of, line.split("\t")))) for number, line in lines)
    return Sheet(filled_rows(rows, _MOST_PAIRS))


def _is_tabbed(text: str) -> bool:
    """Whether more lines have a tab than have only a comma or semicolon."""
    lines = [line for line in text[:100_000].split("\n") if line.strip()]
    tabbed = sum("\t" in line for line in lines)
    return tabbed > sum("\t" not in line and ("," in line or ";" in line) for line in lines)


def _is_quoted(text: str) -> bool:
    """Whether each cell with a quotation mark is quoted, as in a spreadsheet but no corpus."""
    position = 0
    while position < len(text) and (cell := _CELL.match(text, position)):
        is_whole_line = text[position - 1 : position] != "\t" and cell[0][-1] != "\t"
        if is_whole_line and "\t" in cell[0]:
            return False
        position = cell.end()
    return '"' in text and position == len(text)
