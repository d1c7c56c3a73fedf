"""Sorts out the changes that no kind of document can take."""

import re
from collections.abc import Iterable, Mapping
from itertools import pairwise

from hausstil.documents.model import Change
from hausstil.messages import message
from hausstil.text.model import Edit, Paragraph

UNWRITABLE = re.compile("[\0-\x08\n-\x1f\ud800-\udfff\ufffc\ufffe\uffff]")
"""Line breaks, the stand-in for objects, and what XML forbids."""


def ordered_edits(change: Change) -> list[Edit]:
    return sorted(change.edits, key=lambda edit: (edit.start, edit.end))


def screen(
    changes: Iterable[Change], paragraphs: Mapping[str, Paragraph]
) -> tuple[dict[str, list[Change]], list[tuple[Change, str]]]:
    """Returns each paragraph's sound changes from left to right, and the others with the reason."""
    sound: dict[str, list[Change]] = {}
    skipped = []
    edited_up_to: dict[str, int] = {}
    for change in sorted(changes, key=_position):
        edits = ordered_edits(change)
        fault = _fault(change, edits, paragraphs.get(change.paragraph))
        if not fault and edits and edits[0].start < edited_up_to.get(change.paragraph, 0):
            fault = message("unwritten.overlap")
        if fault:
            skipped.append((change, fault))
            continue
        sound.setdefault(change.paragraph, []).append(change)
        if edits:
            edited_up_to[change.paragraph] = edits[-1].end
    return sound, skipped


def _position(change: Change) -> tuple[int, int]:
    return min(((e.start, e.end) for e in change.edits), default=(change.start, change.end))


def _fault(change: Change, edits: list[Edit], paragraph: Paragraph | None) -> str:
    if paragraph is None:
        return "The document has no such paragraph."
    spans = [(change.start, change.end), *((edit.start, edit.end) for edit in edits)]
    if not all(0 <= start <= end <= len(paragraph.text) for start, end in spans):
        return "It lies outside its paragraph."
    if any(first.end > second.start for first, second in pairwise(edits)):
        return "Its edits overlap."
    if bad := UNWRITABLE.search("".join(edit.text for edit in edits)):
        return message("unwritten.control_character", code=ord(bad[0]))
    return ""
