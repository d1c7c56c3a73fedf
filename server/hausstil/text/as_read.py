"""The text as a reader sees it, and the way back to the stored text.

Hidden and struck text is left out, a drop cap joins its word, and raised or lowered text becomes
one mark, so that it ends the word or figure before it.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from hausstil.text.model import OBJECT, Edit, Origin, Paragraph, Run
from hausstil.text.tokens import Span

_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_HAS_RAISED_DIGIT = re.compile(f"[{_RAISED_DIGITS}]")
_NOTE_NUMBER = re.compile(rf"(?<=[^\W\d{_RAISED_DIGITS}]{{3}})[{_RAISED_DIGITS}]+")
"""After fewer letters the digit belongs to a unit, as in `km²`, which rules may name."""
_LONGEST_RAISED = 40
"""Longer raised text is no note number or exponent, and is read as it stands."""
_LONGEST_DROP_CAP = 20
_MARK = Run(OBJECT, locked=True, raised=True)


class _Piece(NamedTuple):
    """A run as it is seen, and the stored span for which it stands."""

    run: Run
    start: int
    end: int


def as_read(paragraphs: Sequence[Paragraph]) -> list[Paragraph]:
    """Returns one paragraph for each. One that is not read as it is stored has an `origin`."""
    seen = list(paragraphs)
    for index, paragraph in enumerate(paragraphs):
        if _is_drop_cap(paragraphs, index):
            seen[index] = _of_pieces(paragraph, [])
        elif index and _is_drop_cap(paragraphs, index - 1):
            seen[index] = _seen(paragraph, paragraphs[index - 1].text)
        elif not paragraph.origin and _reads_otherwise(paragraph):
            seen[index] = _seen(paragraph, "")
    return seen


def stored_span(origin: Origin, start: int, end: int) -> Span:
    if start < end:
        return origin.starts[start], origin.ends[end - 1]
    offset = origin.ends[start - 1] if start else origin.starts[0]
    return offset, offset


def stored_edit(seen: Paragraph, origin: Origin, edit: Edit) -> Edit | None:
    """Returns the edit of the stored text, or None if it would take in text that is not seen."""
    start, text = edit.start, edit.text
    while start < edit.end and origin.ends[start] == 0 and text[:1] == seen.text[start]:
        start, text = start + 1, text[1:]  # The drop cap stays as it is.
    span = stored_span(origin, start, edit.end)
    is_before_drop_cap = start < len(seen.text) and origin.ends[start] == 0
    is_same = origin.stored.text[slice(*span)] == seen.text[start : edit.end]
    return Edit(*span, text) if is_same and not is_before_drop_cap else None


def _is_drop_cap(paragraphs: Sequence[Paragraph], index: int) -> bool:
    paragraph = paragraphs[index]
    return (
        paragraph.drop_cap
        and 0 < len(paragraph.text) <= _LONGEST_DROP_CAP
        and any(each.place == paragraph.place for each in paragraphs[index + 1 : index + 2])
    )


def _reads_otherwise(paragraph: Paragraph) -> bool:
    for run in paragraph.runs:
        if run.hidden or run.struck or (run.raised and run.text != OBJECT):
            return True
    text = paragraph.text
    return not text.isascii() and bool(_HAS_RAISED_DIGIT.search(text) and _NOTE_NUMBER.search(text))


def _seen(paragraph: Paragraph, drop_cap: str) -> Paragraph:
    starts = paragraph.run_starts
    pieces = [_Piece(r, starts[i], starts[i + 1]) for i, r in enumerate(paragraph.runs) if r.text]
    seen = [_Piece(Run(drop_cap), 0, 0)] if drop_cap else []
    unseen: list[_Piece] = []
    for is_unseen, group in groupby(pieces, lambda piece: piece.run.hidden or piece.run.struck):
        stretch = list(group)
        if is_unseen:
            unseen += [*stretch, _Piece(_MARK, stretch[-1].end, stretch[-1].end)]
        else:
            follows_space = not seen or seen[-1].run.text.endswith(" ")
            seen += _with_marks(_without_space(stretch) if unseen and follows_space else stretch)
    return _of_pieces(paragraph, seen, _of_pieces(paragraph, unseen) if unseen else None)


def _without_space(pieces: list[_Piece]) -> list[_Piece]:
    """Drops a first space, since a word that is left out takes one of its two spaces along."""
    run, start, end = pieces[0]
    if not run.text.startswith(" "):
        return pieces
    rest = [_Piece(replace(run, text=run.text[1:]), start + 1, end)] if end > start + 1 else []
    return rest + pieces[1:]


def _with_marks(pieces: list[_Piece]) -> Iterator[_Piece]:
    """Yields the pieces with one mark in the place of each raised stretch."""
    for is_raised, group in groupby(pieces, lambda piece: piece.run.raised):
        stretch = list(group)
        start, end = stretch[0].start, stretch[-1].end
        text = "".join(piece.run.text for piece in stretch)
        if is_raised and text.strip() and len(text) <= _LONGEST_RAISED:
            first, last = len(text) - len(text.lstrip()), len(text.rstrip())
            yield from _cut(stretch, [(start + first, start + last)])
        else:
            numbers = _NOTE_NUMBER.finditer(text) if end > start else ()
            yield from _cut(stretch, [(start + n.start(), start + n.end()) for n in numbers])


def _cut(pieces: list[_Piece], marks: list[Span]) -> Iterator[_Piece]:
    """Yields the pieces with a mark in the place of each span, which may cover several."""
    done, waiting = pieces[0].start, marks[::-1]
    for run, start, end in pieces:
        while done < end:
            if waiting and waiting[-1][0] == done:
                yield _Piece(_MARK, *waiting[-1])
                done = waiting.pop()[1]
            else:
                stop = min(end, waiting[-1][0]) if waiting else end
                yield _Piece(replace(run, text=run.text[done - start : stop - start]), done, stop)
                done = stop


def _of_pieces(
    stored: Paragraph, pieces: list[_Piece], unseen: Paragraph | None = None
) -> Paragraph:
    starts: list[int] = []
    ends: list[int] = []
    for run, start, end in pieces:
        is_as_stored = len(run.text) == end - start
        starts += range(start, end) if is_as_stored else [start] * len(run.text)
        ends += range(start + 1, end + 1) if is_as_stored else [end] * len(run.text)
    runs = tuple(piece.run for piece in pieces)
    return replace(stored, runs=runs, drop_cap=False, origin=Origin(stored, starts, ends, unseen))
