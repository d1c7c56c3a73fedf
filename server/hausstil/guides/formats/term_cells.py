"""Reads the two cells of a term list's row: their variants, choices and remarks."""

import re
from dataclasses import dataclass, field
from functools import cache

from hausstil.guides.mistakes import excerpt
from hausstil.guides.tables.direction import letters_of, likeness
from hausstil.guides.tables.model import Cell
from hausstil.language.facts import facts
from hausstil.messages import message
from hausstil.text.tokens import bare_keys

_ALTERNATIVES = re.compile(r"\n|(?<=\S)\s*[;|]\s*(?=\S)")
_CHOICES = re.compile(rf"{_ALTERNATIVES.pattern}| / ")
_COMMA = r"(?<=[^\s\\]),(?:\s+|(?=[^\W\d]))(?!(?:Inc|Ltd|LLC|LLP|Jr|Sr)\b)(?=\S)"
_MAYBE_VARIANTS = re.compile(rf"{_COMMA}| / ")
_MAYBE_CHOICES = re.compile(rf"{_COMMA}| (?:oder|or|ou|oppure) |(?<=[^\W\d]{{4}})/(?=[^\W\d]{{5}})")
_REMARK = re.compile(r"(?:(.*\S)\s+)?\(([^()]*[^\W\d]{3}[^()]*)\)")
_NOTHING = ("-", "–", "—", "?")
_LONGEST_ITEM = 4
"""In words. Where a comma sets off more, it is part of a sentence."""
_SPELLING = 80
_REWORDING = 60
"""The percentages of equal letters in two spellings of a term, and in two wordings of a phrase."""


@dataclass
class Term:
    """What a row says. Stars in it are still plain characters."""

    find: list[str] = field(default_factory=list)
    replace: list[str] = field(default_factory=list)
    ask: bool = False
    remarks: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    """What the list's author should be told."""


def read_term(wrong: list[Cell], right: Cell) -> Term:
    """Returns the row's term. It is an ask wherever a cell can be read in two ways."""
    if len(wrong) == 1 and _is_one_word(wrong[0]) and _is_one_word(right):
        return Term([str(wrong[0])], [str(right)])  # A short cut for most rows of a large list.
    term = Term()
    entries = [entry for cell in wrong for entry in items(_ALTERNATIVES, cell)]
    has_none = right in _NOTHING and entries[0][0].isalnum()
    for text in () if has_none else right.regional or items(_CHOICES, right):
        term.replace += _choices(term, text, entries) if not right.regional else [text]
    for entry in entries:
        term.find += _variants(term, entry)
    # As a replacement, a number may have either decimal mark. To be found, it has a point.
    grouped = [cell for cell in wrong if any("’" in text for text in cell.regional)]
    term.find += (text for cell in grouped for text in cell.regional)
    if regional := next(filter(None, (cell.regional for cell in (*grouped, right))), None):
        term.ask = True
        term.doubts.append(message("term_list.regional_number", number=regional[0]))
    term.find, term.replace = _finished(term.find), _finished(term.replace)
    return term


def _is_one_word(cell: Cell) -> bool:
    return cell.isalnum() and not _is_instruction(cell)


def _is_instruction(text: str) -> bool:
    return text.lower() in _instructions()


@cache
def _instructions() -> frozenset[str]:
    return frozenset(facts("term_lists")["cells"]["instruction"].split())


def items(separator: re.Pattern[str], text: str) -> list[str]:
    found = (re.sub("[ \t]+", " ", item.strip()) for item in separator.split(text))
    return list(filter(None, found)) if text else []


def _finished(texts: list[str]) -> list[str]:
    return list(dict.fromkeys(text.replace("\\,", ",") for text in texts))


def _choices(term: Term, text: str, entries: list[str]) -> list[str]:
    remark = _REMARK.fullmatch(text)
    if remark and _is_remark(remark[2], entries):
        term.ask = True
        term.remarks.append(remark[2])
        return _choices(term, remark[1], entries) if remark[1] else []
    if _is_instruction(text):
        term.ask |= all(likeness(text, entry) < _REWORDING for entry in entries)
    parts = items(_MAYBE_CHOICES, text)
    if len(parts) < 2 or any(_rewords(text, entry) for entry in entries):
        return [text]
    if "," not in text and not set(parts).isdisjoint(entries):
        return [text]  # As in “Lehrerin oder Lehrer” for “Lehrer”.
    term.ask = True
    if max(len(part.split()) for part in parts) > _LONGEST_ITEM:
        return [text]
    is_plain_list = "," in text and not any(" " in part for part in parts)
    return [part for part in parts if part not in entries] + ([] if is_plain_list else [text])


def _is_remark(text: str, entries: list[str]) -> bool:
    """Brackets belong to the text if they hold an abbreviation, or what the wrong form has too."""
    is_abbreviation = " " not in text and sum(map(str.isupper, text)) > 1
    is_shared = any("(" in entry or letters_of(text) in letters_of(entry) for entry in entries)
    return not is_abbreviation and not is_shared


def _rewords(text: str, entry: str) -> bool:
    """Returns whether two texts are one phrase, so that what looks like a list in them is none."""
    parts, others = items(_MAYBE_CHOICES, text), items(_MAYBE_CHOICES, entry)
    if sorted(bare_keys(text)) == sorted(bare_keys(entry)):
        return True
    whole = likeness(text, entry)
    if len(parts) == len(others) > 1:
        shares_a_part = any(a == b and a.islower() for a, b in zip(parts, others, strict=True))
        return shares_a_part or whole >= _REWORDING
    is_closer_than_parts = all(likeness(part, entry) < whole for part in parts) or len(parts) < 2
    return whole >= _SPELLING and is_closer_than_parts


def _variants(term: Term, entry: str) -> list[str]:
    remark = _REMARK.fullmatch(entry)
    if remark and remark[1] and _is_remark(remark[2], term.replace):
        if remark[1] in term.replace:
            return [entry]
        term.ask = True
        term.remarks.append(remark[2])
        return [*_variants(term, remark[1]), entry]
    parts = items(_MAYBE_VARIANTS, entry)
    if len(parts) < 2 or max(len(part.split()) for part in parts) > _LONGEST_ITEM:
        return [entry]
    single = [new for new in term.replace if not _MAYBE_VARIANTS.search(new)]
    if all(any(likeness(part, new) >= _SPELLING for new in single) for part in parts):
        return [part for part in parts if part not in term.replace] or [entry]
    kept = {word for new in term.replace for word in bare_keys(new)}
    if not kept.isdisjoint(bare_keys(entry)) or any(_rewords(entry, new) for new in term.replace):
        return [entry]
    term.ask = True
    term.doubts.append(message("term_list.one_or_several", entry=excerpt(entry)))
    return [*parts, entry]
