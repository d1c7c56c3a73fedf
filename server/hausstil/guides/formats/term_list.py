"""Makes rules of a term list, from delimited text, a workbook or the tables of a Word file."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path

from hausstil.guides.draft import Draft
from hausstil.guides.formats.term_cells import items, read_term
from hausstil.guides.mistakes import Mistake, excerpt, origin
from hausstil.guides.tables.delimited import delimited_sheet
from hausstil.guides.tables.direction import REVERSED
from hausstil.guides.tables.headers import Subject, named_columns
from hausstil.guides.tables.layout import Layout, Table, find_tables, has_named_columns
from hausstil.guides.tables.model import Row, Sheet, TableError
from hausstil.guides.tables.office import office_sheets
from hausstil.messages import joined, message
from hausstil.rules.model import Rule
from hausstil.rules.phrase import Phrase
from hausstil.text.wildcards import escape_stars

TERMS = Subject(message("term_list.advice"), message("term_list.one_column"), can_ask=True)

_LIST = re.compile(r"[\n,;|]")
_NO_ENTRY = re.compile(r"[A-ZÄÖÜ]|[-=_`]{3,}\w*|# .*")
"""The letter above a section of an alphabetical list, a line drawn with signs, or a comment."""


def read_term_list(content: str | bytes, path: Path) -> Draft:
    """`content` is delimited text, or the bytes of a workbook or Word file.

    What cannot be used gives a notice. It is a mistake only in a file that gives no rule at all.
    """
    try:
        layout = find_tables(term_sheets(content, path), TERMS)
    except TableError as error:
        return Draft(path, mistakes=[Mistake(path, error.line, str(error))])
    draft = read_tables(layout, path)
    for label, line, cause in layout.left_out:
        if draft.rules:
            draft.notices.append(Mistake(path, line, cause, label).as_left_out())
        else:
            draft.mistake(line, cause, label)
    if layout.looks_reversed():
        draft.notice(0, REVERSED)
    draft.notices.sort(key=lambda notice: (notice.part, notice.line))
    return draft


def read_tables(layout: Layout, path: Path) -> Draft:
    """Returns the rules of the tables. Rows that give none are added to `layout.left_out`."""
    draft = Draft(path)
    for table in layout.tables:
        if table.header and not table.is_direction_clear:
            cause = joined(", ", (message("table.unclear_header"), message("term_list.only_asks")))
            draft.notice(table.header.line, TERMS.advised(cause), layout.label_of(table.sheet))
        for row in table.rows:
            try:
                _add_rule(draft, table, row, layout.label_of(table.sheet))
            except ValueError as error:
                layout.leave_out(table.sheet, row.line, str(error))
    draft.rules = _with_choices(draft.rules)
    return draft


def has_term_table(data: bytes, suffix: str) -> bool:
    """Returns whether a workbook or Word file has a header that names both sides of a list."""
    try:
        return any(has_named_columns(sheet, TERMS) for sheet in office_sheets(data, suffix))
    except TableError:
        return False


def term_sheets(content: str | bytes, path: Path) -> list[Sheet]:
    """Raises TableError."""
    if isinstance(content, str):
        return [delimited_sheet(content, lambda cells: bool(named_columns(cells, TERMS)))]
    sheets = office_sheets(content, path.suffix.lower())
    if not sheets:
        raise TableError(message("term_list.no_table"))
    return sheets


def _add_rule(draft: Draft, table: Table, row: Row, label: str) -> None:
    """Raises ValueError if the row is incomplete."""
    wrong = list(filter(None, map(row.cell, table.columns["find"])))
    right, explain = table.cell(row, "replace"), table.cell(row, "explain")
    if problem := next(filter(None, (cell.problem for cell in (*wrong, right))), None):
        raise ValueError(problem)
    if not wrong:
        if right and not _NO_ENTRY.fullmatch(right):
            raise ValueError(message("term_list.nothing_to_replace", right=excerpt(right)))
        return
    if not right and not explain and _NO_ENTRY.fullmatch(wrong[0]):
        return
    term = read_term(wrong, right)
    for doubt in term.doubts:
        draft.notice(row.line, doubt, label)
    reasons = [*term.remarks, "" if explain.problem else " ".join(explain.split())]
    rule = Rule(
        f"{draft.name}:{row.line}" + (f".{table.number}" if table.number > 1 else ""),
        "phrase",
        Phrase(tuple(map(escape_stars, term.find)), tuple(map(escape_stars, term.replace))),
        styles=tuple(items(_LIST, table.cell(row, "styles"))),
        exceptions=tuple(map(escape_stars, items(_LIST, table.cell(row, "except")))),
        ask=term.ask or not table.is_direction_clear,
        explain="; ".join(filter(None, reasons)),
        origin=origin(draft.path, row.line),
    )
    draft.add(rule)


def _with_choices(rules: list[Rule]) -> list[Rule]:
    """Where rows give one entry different replacements, the last of them asks with them all."""
    rows: dict[tuple[str, tuple[str, ...]], list[int]] = {}
    for place, rule in enumerate(rules):
        for entry in _phrase(rule).find:
            rows.setdefault((entry, rule.styles), []).append(place)
    disputed: dict[tuple[int, ...], list[str]] = {}
    for (entry, _), places in rows.items():
        if len(places) > 1 and len({_phrase(rules[place]).replace for place in places}) > 1:
            disputed.setdefault(tuple(places), []).append(entry)
    if not disputed:
        return rules
    shares: dict[int, list[tuple[int, ...]]] = {}
    for group in disputed:
        for place in group:
            shares.setdefault(place, []).append(group)
    taken = {rule.id for rule in rules}
    result: list[Rule] = []
    for place, rule in enumerate(rules):
        groups = shares.get(place, [])
        moved = {entry for group in groups for entry in disputed[group]}
        own = tuple(entry for entry in _phrase(rule).find if entry not in moved)
        parts = [replace(rule, check=Phrase(own, _phrase(rule).replace))] if own else []
        parts += (
            _joined([rules[each] for each in group], disputed[group])
            for group in groups
            if group[-1] == place
        )
        ids = _ids(rule.id, taken)
        result += (replace(part, id=next(ids)) for part in parts)
    return result


def _joined(rules: list[Rule], entries: list[str]) -> Rule:
    def each_once(lists: Iterable[Iterable[str]]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(item for items in lists for item in items if item))

    return replace(
        rules[-1],
        check=Phrase(tuple(entries), each_once(_phrase(rule).replace for rule in rules)),
        exceptions=each_once(rule.exceptions for rule in rules),
        explain=" ".join(each_once([rule.explain] for rule in rules)),
        ask=True,
    )


def _ids(id: str, taken: set[str]) -> Iterator[str]:
    """Yields a row's own id, and then free ones for its line."""
    yield id
    name, _, own = id.rpartition(":")
    for number in count(2):
        if (free := f"{name}:{own.partition('.')[0]}.{number}") not in taken:
            taken.add(free)
            yield free


def _phrase(rule: Rule) -> Phrase:
    assert isinstance(rule.check, Phrase)
    return rule.check
