"""Decides where in a paragraph's XML a change goes and how it looks, without changing anything."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, groupby
from typing import NamedTuple

from lxml import etree

from hausstil.documents.changes import ordered_edits
from hausstil.documents.docx.markup import Element, attribute, child, name_of
from hausstil.documents.docx.paragraph_reader import (
    HIDDEN,
    IN_CONTROL,
    NOT_TEXT,
    ParagraphReader,
    Piece,
    control_lock,
)
from hausstil.documents.docx.run_format import main_format, new_formats
from hausstil.documents.docx.styles import Styles
from hausstil.documents.model import Change
from hausstil.messages import message
from hausstil.text.model import Edit
from hausstil.text.tokens import Span

_REACH = 60
"""How many characters away an insertion looks for ordinary text to resemble."""
_DINGBATS = range(0xF000, 0xF100)
"""Where Word stores the signs of fonts such as Wingdings."""


class Refusal(Exception):
    """The change cannot be made safely. The message is for the user."""


class Spot(NamedTuple):
    """A place between elements: after the text that ends at `offset`, or before what starts."""

    offset: int
    after: bool
    outside: Element | None = None
    """Stands in for that text if the place is beyond the edge of its link, field or control."""


class Wording(NamedTuple):
    """The content of one inserted run."""

    text: str
    properties: Element | None
    bare: bool = False
    """The properties are a link's or a mark's: leave out what makes them look like one."""


@dataclass(slots=True)
class Plan:
    """One change as operations on the paragraph."""

    deletions: list[Span]
    insertions: list[tuple[Spot, list[Wording]]]
    comment: tuple[Spot, Spot] | None = None


class Planner:
    """Plans the changes of one paragraph, from left to right."""

    def __init__(self, reading: ParagraphReader, styles: Styles, lock: str) -> None:
        self.reading = reading
        self.text = reading.text
        self._pieces = reading.pieces
        self._starts = list(accumulate((len(piece.text) for piece in self._pieces), initial=0))
        self._styles = styles
        self._lock = lock
        self._spots: dict[int, Spot] = {}
        self._formats: dict[int, int] = {}
        self._known_formats: dict[tuple[int, bytes], int] = {}
        self._raised: set[int] = set()

    def plan(self, change: Change) -> Plan:
        plan = Plan([], [])
        touched = self._pieces[self._index(change.start) : bisect_left(self._starts, change.end)]
        hidden = [piece.lock == HIDDEN for piece in touched]
        if any(hidden) and any(not all(hidden) or e.start == e.end for e in change.edits):
            raise Refusal(HIDDEN)
        for edit in ordered_edits(change):
            if edit.text == self.text[edit.start : edit.end]:
                continue
            if edit.start == edit.end:
                plan.insertions.append(self._insertion(edit))
                continue
            indexes = range(self._index(edit.start), bisect_left(self._starts, edit.end))
            for index in indexes:
                lock = self._pieces[index].lock
                if lock and not (lock == HIDDEN and any(hidden)):
                    raise Refusal(lock)
            plan.deletions.append((edit.start, edit.end))
            if edit.text:
                plan.insertions += self._replacement(edit, indexes)
        return plan

    def comment_range(self, change: Change) -> tuple[Spot, Spot]:
        if not self.text:
            raise Refusal(message("no_comment.empty_paragraph"))
        if any(map(_bars_comments, self.reading.paragraph.iterancestors())):
            raise Refusal(message("no_comment.control"))
        start, end = change.start, change.end
        if start == end:
            start, end = max(start - 1, 0), max(end, 1)
        return self._comment_spot(start, after=False), self._comment_spot(end, after=True)

    def comments_on(self, change: Change) -> list[str | None]:
        """Returns the ids of the comments that begin in this paragraph and hold the change."""
        offset = change.start - (0 < change.start == change.end)
        return self._commented.get(self._index(offset), [])

    @cached_property
    def _commented(self) -> dict[int, list[str | None]]:
        """The comments on each piece. Only a comment's first pieces matter."""
        starts: dict[str | None, int] = {}
        commented: dict[int, list[str | None]] = {}
        for mark, position in self.reading.comment_marks:
            id = attribute(mark, "id")
            for index in range(starts.setdefault(id, position), position)[:_REACH]:
                commented.setdefault(index, []).append(id)
        return commented

    def _comment_spot(self, offset: int, after: bool) -> Spot:
        piece = self._pieces[self._index(offset - after)]
        outside = _field_edge(piece, after) if piece.lock else None
        for ancestor in self._ancestors(piece.node if outside is None else outside):
            if _bars_comments(ancestor):
                outside = ancestor
        return Spot(offset, after, outside)

    def _replacement(self, edit: Edit, indexes: range) -> Iterator[tuple[Spot, list[Wording]]]:
        """Each new word follows the old text in the link or bookmark that held its counterpart."""
        if len(indexes) == 1:
            yield Spot(edit.end, True), [Wording(edit.text, self._pieces[indexes[0]].properties)]
            return
        ends = {self._pieces[n].stretch: min(self._starts[n + 1], edit.end) for n in indexes}
        old_formats = self._formats_of(edit.start, edit.end)
        formats = new_formats(
            self.text[edit.start : edit.end], old_formats, self._raised, edit.text
        )
        offset = position = 0
        wordings: dict[int, list[Wording]] = {}
        for format, group in groupby(formats):
            model, length = self._pieces[format], len(list(group))
            offset = max(offset, ends[model.stretch])
            wording = Wording(edit.text[position : position + length], model.properties)
            wordings.setdefault(offset, []).append(wording)
            position += length
        yield from ((Spot(offset, True), group) for offset, group in wordings.items())

    def _insertion(self, edit: Edit) -> tuple[Spot, list[Wording]]:
        if not self.text:
            raise Refusal(message("unwritten.empty_paragraph"))
        if self._lock:
            raise Refusal(self._lock)
        if edit.start not in self._spots:
            self._spots[edit.start] = self._insertion_spot(edit)
        spot = self._spots[edit.start]
        return spot, [self._wording(edit.text, spot)]

    def _insertion_spot(self, edit: Edit) -> Spot:
        offset = edit.start
        left, right = self._piece_at(offset - 1), self._piece_at(offset)
        if left and right and bool(left.lock) != bool(right.lock):
            after = not left.lock
        else:
            after = not right or (bool(left) and not self._belongs_to_right(edit))
        piece, other = (left, right) if after else (right, left)
        assert piece
        joint = self.text[offset - after] + edit.text[0 if after else -1]
        if joint.isalnum() and not piece.lock:
            return Spot(offset, after)
        return Spot(offset, after, self._ending_container(piece, other, after))

    def _belongs_to_right(self, edit: Edit) -> bool:
        left, right = self.text[edit.start - 1], self.text[edit.start]
        if left.isspace():
            return not right.isspace()
        return right.isalnum() and not left.isalnum() and not edit.text[0].isspace()

    def _ending_container(self, piece: Piece, other: Piece | None, after: bool) -> Element | None:
        """Returns the outermost link, field or locked control that ends between the two pieces."""
        same_field = bool(other and other.field is piece.field)
        outside = None if same_field else _field_edge(piece, after)
        if piece.lock not in ("", NOT_TEXT):
            in_field = piece.field and outside is None
            if in_field or (other and other.lock == piece.lock and other.stretch == piece.stretch):
                raise Refusal(piece.lock)
        shared = set(self._ancestors(other.node)) if other else set()
        for ancestor in self._ancestors(piece.node if outside is None else outside):
            locked = name_of(ancestor.tag) == "sdt" and control_lock(ancestor)
            if locked and ancestor in shared:
                raise Refusal(IN_CONTROL)
            if ancestor not in shared and (locked or name_of(ancestor.tag) == "hyperlink"):
                outside = ancestor
        return outside

    def _wording(self, text: str, spot: Spot) -> Wording:
        """Formats the text like most of the nearest ordinary word, best on the spot's own side."""
        near = self._index(spot.offset - spot.after)
        piece = self._pieces[near]
        inside_piece = self._starts[near] < spot.offset < self._starts[near + 1]
        if inside_piece and not piece.lock:
            return Wording(text, piece.properties)
        link = self._link_of(piece) if spot.outside is None else None
        left = range(spot.offset - 1, max(spot.offset - _REACH, 0) - 1, -1)
        right = range(spot.offset, min(spot.offset + _REACH, len(self.text)))
        for side in (left, right) if spot.after else (right, left):
            if word := self._nearest_word(side, link):
                return Wording(text, self._pieces[main_format(word, ())].properties)
        return Wording(text, piece.properties, bare=bool(piece.lock) or spot.outside is not None)

    def _nearest_word(self, offsets: range, link: object) -> list[int]:
        """Returns its characters' formats, the nearest last. Marks and other links do not count."""
        formats: list[int] = []
        for offset in offsets:
            index = self._index(offset)
            piece, format = self._pieces[index], self._format(index)
            if formats and not self.text[offset].isalnum():
                break
            is_mark = piece.lock or format in self._raised or ord(self.text[offset]) in _DINGBATS
            if not is_mark and self._link_of(piece) is link:
                formats.append(format)
                if not self.text[offset].isalnum():
                    break
        return formats[::-1]

    def _link_of(self, piece: Piece) -> object:
        links = (a for a in self._ancestors(piece.node) if name_of(a.tag) == "hyperlink")
        return next(links, piece.field)

    def _formats_of(self, start: int, end: int) -> list[int]:
        return [self._format(self._index(offset)) for offset in range(start, end)]

    def _format(self, index: int) -> int:
        """Numbers a piece's format by the index of the first piece that was found to have it."""
        if index not in self._formats:
            piece = self._pieces[index]
            xml = b"" if piece.properties is None else etree.tostring(piece.properties)
            self._formats[index] = self._known_formats.setdefault((piece.stretch, xml), index)
            if self._styles.is_raised(piece.properties):
                self._raised.add(index)
        return self._formats[index]

    def _index(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def _piece_at(self, offset: int) -> Piece | None:
        return self._pieces[self._index(offset)] if 0 <= offset < len(self.text) else None

    def _ancestors(self, node: Element) -> Iterator[Element]:
        for ancestor in node.iterancestors():
            if ancestor is self.reading.paragraph:
                return
            yield ancestor


def _field_edge(piece: Piece, after: bool) -> Element | None:
    if not piece.field:
        return None
    return piece.field.last if after else piece.field.first


def _bars_comments(node: Element) -> bool:
    """A plain-text control can hold nothing but text."""
    return name_of(node.tag) == "sdt" and (
        bool(control_lock(node)) or child(child(node, "sdtPr"), "text") is not None
    )
