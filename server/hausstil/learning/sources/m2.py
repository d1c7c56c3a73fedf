"""The M2 format of error-annotated corpora: a tokenized sentence, then its edits."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from hausstil.errors import InputError
from hausstil.learning.sources.untokenizing import untokenized
from hausstil.messages import message

_SPAN = re.compile(r"A\s+(-?[0-9]{1,9})\s+(-?[0-9]{1,9})\s*")
_NOTHING = "-NONE-"
_UNCORRECTED = ("noop", "UNK", "Um")


class _Edit(NamedTuple):
    start: int
    end: int
    words: list[str]
    annotator: str


def m2_pairs(text: str, name: str) -> list[tuple[str, str]]:
    """Returns each sentence, and what its first annotator made of it, as ordinary text."""
    return [
        (untokenized(" ".join(words)), untokenized(" ".join(_corrected(words, edits))))
        for words, edits in _blocks(text, name)
    ]


def _blocks(text: str, name: str) -> Iterator[tuple[list[str], list[_Edit]]]:
    words: list[str] | None = None
    edits: list[_Edit] = []
    for number, line in enumerate(map(str.strip, re.split(r"\r\n?|\n", text)), 1):
        if line[:2].rstrip() == "S":
            if words is not None:
                yield words, edits
            words, edits = line[2:].split(), []
        elif line and not line.startswith("#"):
            try:
                edits.append(_edit(line, words))
            except ValueError as error:
                raise InputError(message("m2.at", name=name, n=number, cause=str(error))) from None
    if words is not None:
        yield words, edits


def _edit(line: str, words: list[str] | None) -> _Edit:
    fields = line.split("|||")
    span = _SPAN.fullmatch(fields[0])
    if not span or len(fields) < 3:
        raise ValueError(message("m2.unknown_line"))
    if words is None:
        raise ValueError(message("m2.early_edit"))
    start, end = int(span[1]), int(span[2])
    annotator = fields[-1].strip() if len(fields) > 5 else ""
    if fields[1].strip() in _UNCORRECTED or start == end == -1:
        return _Edit(0, 0, [], annotator)
    if not 0 <= start <= end <= len(words):
        raise ValueError(message("m2.outside", start=start, end=end, count=len(words)))
    correction = fields[2].partition("||")[0].strip()
    return _Edit(start, end, [] if correction == _NOTHING else correction.split(), annotator)


def _corrected(words: list[str], edits: list[_Edit]) -> list[str]:
    """Applies the first annotator's edits. Of edits that overlap, the first counts."""
    first = min((edit.annotator for edit in edits), key=lambda id: (len(id), id), default="")
    result: list[str] = []
    done = 0
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end)):
        if edit.annotator == first and edit.start >= done:
            result += words[done : edit.start] + edit.words
            done = edit.end
    return result + words[done:]
