"""Quotation marks and apostrophes in mixed styles."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from hausstil.language.conventions import conventions
from hausstil.language.facts import facts
from hausstil.language.quotations import DOUBLE, find_quotations
from hausstil.rules.consistency.parts import Found, Part, is_prose, remembered
from hausstil.rules.consistency.voting import Use, Vote
from hausstil.text.model import Paragraph
from hausstil.text.tokens import SPACES, Span

_APOSTROPHE = re.compile(r"['’´`ʼ‘](?<=[^\W\d_].)")
_STRAIGHT = ('""', "''")
_OPENING_SINGLE = re.compile(r"['‘‚`´](?<!\w.)")


class _Quoted(NamedTuple):
    """A whole quotation. The span of each mark takes in the space inside it."""

    opening: Span
    closing: Span
    marks: str
    is_inner: bool
    has_inner: bool


def mixed_quotes(part: Part) -> Iterator[Found]:
    if not any(map(_quotations_in, part.wanted)):
        return
    levels = defaultdict(list)
    for paragraph in part.paragraphs:
        for quoted in _quotations_in(paragraph):
            if is_prose(paragraph, *quoted.opening) and is_prose(paragraph, *quoted.closing):
                is_alone = not (quoted.is_inner or quoted.has_inner)
                chooses = is_alone and conventions(part.code).single_quotes_outside
                is_double = quoted.marks[0] in DOUBLE
                level = quoted.is_inner, is_double
                levels[level].append((paragraph, quoted, chooses))
    groups = list(levels.values())
    outer = levels.get((False, True), []) + levels.get((False, False), [])
    if outer and all(chooses for _, _, chooses in outer):
        order = {id(paragraph): number for number, paragraph in enumerate(part.paragraphs)}
        outer.sort(key=lambda entry: (order[id(entry[0])], entry[1].opening))
        groups = [outer, *(group for (is_inner, _), group in levels.items() if is_inner)]
    for group in groups:
        yield from _outvoted(part, [(paragraph, quoted) for paragraph, quoted, _ in group])


def _outvoted(part: Part, group: list[tuple[Paragraph, _Quoted]]) -> Iterator[Found]:
    """Yields the asks. Straight marks win only against marks that make no pair."""
    pairs = facts("consistency")["quotation_marks"]
    has_curly = any(q.marks in pairs and q.marks not in _STRAIGHT for _, q in group)
    uses = []
    for paragraph, quoted in group:
        is_wrong = quoted.marks not in pairs or (has_curly and quoted.marks in _STRAIGHT)
        sample = "…".join(quoted.marks)
        uses.append(Use(paragraph, *quoted.opening, quoted.marks, 0, is_wrong, sample))
    vote = Vote.among(uses, part.survey.vocabulary)
    usual, space = str(vote.model.way), vote.model.text[1:2]
    for use, (_, quoted) in zip(uses, group, strict=True):
        if quoted.marks != usual and usual in pairs:
            closing = replace(use, start=quoted.closing[0], end=quoted.closing[1])
            yield from vote.ask("quotes", use, usual[0] + space)
            yield from vote.ask("quotes", closing, space + usual[1])


@remembered
def _quotations_in(paragraph: Paragraph) -> tuple[_Quoted, ...]:
    text = paragraph.text
    pairs = [
        (quotation.opening, quotation.closing)
        for quotation in find_quotations(text)
        if quotation.opening is not None and quotation.closing is not None
    ]
    found, reach = [], 0
    for index, (opening, closing) in enumerate(pairs):
        if closing - opening > 2 or text[opening + 1 : closing].strip():
            found.append(
                _Quoted(
                    (opening, opening + 1 + (text[opening + 1] in SPACES)),
                    (closing - (text[closing - 1] in SPACES), closing + 1),
                    text[opening] + text[closing],
                    is_inner=opening < reach,
                    has_inner=index + 1 < len(pairs) and pairs[index + 1][0] < closing,
                )
            )
        reach = max(reach, closing)
    return tuple(found)


def mixed_apostrophes(part: Part) -> Iterator[Found]:
    if not any(map(_apostrophes_in, part.wanted)):
        return
    found = [(p, at) for p in part.paragraphs for at in _apostrophes_in(p)]
    if len({paragraph.text[at] for paragraph, at in found}) < 2:
        return
    language = part.paragraphs[0].language
    signs = {sign for sign in "'’´`ʼ‘" if not part.survey.would_change(f"geht{sign}s", language)}
    uses = [
        Use(paragraph, at, at + 1, sign, sign == "'", sign not in "'’")
        for paragraph, at in found
        if (sign := paragraph.text[at]) in signs and is_prose(paragraph, at, at + 1)
    ]
    vote = Vote.among(uses, part.survey.vocabulary) if uses else None
    for use in uses if vote and not vote.model.is_wrong else ():
        if vote and use.way != vote.model.way and part.survey.wanted(use.paragraph):
            yield from vote.ask("apostrophes", use, vote.model.text)


@remembered
def _apostrophes_in(paragraph: Paragraph) -> tuple[int, ...]:
    """Returns the apostrophes' offsets, without those that may close a quotation."""
    text = paragraph.text
    offsets = [match.start() for match in _APOSTROPHE.finditer(text)]
    if offsets and _OPENING_SINGLE.search(text):
        return tuple(at for at in offsets if text[at + 1 : at + 2].isalpha())
    return tuple(offsets)
