"""One attempt at writing changes into fresh trees of a Word file's parts."""

from collections.abc import Container, Iterable, Mapping
from functools import cached_property

from hausstil.documents.changes import ordered_edits
from hausstil.documents.docx.comments import Comments, at_note_mark, comment_lines, comments_by
from hausstil.documents.docx.markup import Element, namespace_of, unknown_prefixes
from hausstil.documents.docx.paragraph_reader import ParagraphReader, Undone
from hausstil.documents.docx.parts import Parts, Protection
from hausstil.documents.docx.planning import Plan, Planner, Refusal, Spot
from hausstil.documents.docx.revision_writer import ParagraphWriter, Reviser
from hausstil.documents.docx.stories import Copy, Stored, paragraph_elements
from hausstil.documents.model import Change
from hausstil.messages import message
from hausstil.text.model import apply_edits

_UNVERIFIED = message("unwritten.unverified")
_NO_COMMENTS = ("header", "footer", "textbox")
_NOTES = ("footnote", "endnote")


class Correction:
    """Collects the changed parts, and the changes and comments that were left out."""

    def __init__(
        self, parts: Parts, protection: Protection, author: str, taken_ids: Container[int]
    ) -> None:
        self.skipped: list[tuple[Change, str]] = []
        self.uncommented: list[tuple[Change, str]] = []
        self._parts = parts
        self._protection = protection
        self._reviser = Reviser(author, taken_ids)
        self._comments: Comments | None = None
        self._trees: dict[str, tuple[Element, list[Element]]] = {}
        self._changed: dict[str, Element] = {}
        self._at_marks: dict[str, dict[Change, list[Change]]] = {}
        """By paragraph: the comments on its note marks, each with the changes it stands for."""

    def write(
        self,
        paragraphs: Iterable[Stored],
        changes: Mapping[str, list[Change]],
        left: Container[str],
    ) -> list[str]:
        """Writes all but the paragraphs to be `left`.

        Returns the ids of those that then read wrongly. If there are any, this attempt is spoilt.
        """
        spoilt = []
        for stored in sorted(paragraphs, key=lambda stored: stored.note_mark is None):
            id = stored.paragraph.id
            own, at_marks = changes.get(id, []), self._at_marks.get(id, {})
            if id in left:
                self.skipped += [(change, _UNVERIFIED) for change in own]
                self.uncommented += [(c, _UNVERIFIED) for cs in at_marks.values() for c in cs]
            elif (own or at_marks) and not self._write_paragraph(stored, [*own, *at_marks]):
                spoilt.append(id)
        return spoilt

    def _write_paragraph(self, stored: Stored, changes: list[Change]) -> bool:
        styles = self._parts.styles
        planners = [Planner(self._read(stored, c), styles, c.lock) for c in stored.copies]
        planned = [(c, plans) for c in changes if (plans := self._plans(stored, c, planners))]
        if not planned:
            return True
        self._changed[stored.part] = self._trees[stored.part][0]
        edits = [edit for change, _ in planned for edit in ordered_edits(change)]
        intended = apply_edits(stored.paragraph.text, edits)
        for number, (copy, planner) in enumerate(zip(stored.copies, planners, strict=True)):
            reading = planner.reading
            before, unknown = reading.merged(), _unknown_prefixes(reading)
            self._write_copy(reading, [(c, plans[number]) for c, plans in planned])
            if _unknown_prefixes(reading) != unknown:
                return False
            if self._read(stored, copy).text != intended:
                return False
            if self._read(stored, copy, self._reviser.wrote).merged() != before:
                return False
        return True

    def data(self) -> bytes:
        if not self._changed:
            return self._parts.package.data
        comments = self._comments.changed_parts() if self._comments else {}
        return self._parts.package.saved(self._changed | comments)

    def _read(self, stored: Stored, copy: Copy, undone: Undone | None = None) -> ParagraphReader:
        if stored.part not in self._trees:
            root = self._parts.package.xml(stored.part)
            self._trees[stored.part] = (root, paragraph_elements(root))
        paragraph = self._trees[stored.part][1][copy.position]
        return ParagraphReader(paragraph, self._parts.styles, copy.field, copy.lock, undone)

    def _plans(self, stored: Stored, change: Change, planners: list[Planner]) -> list[Plan]:
        """Returns a plan for each copy of the paragraph, or none if there is nothing to write."""
        try:
            if change.edits and self._protection.edits:
                raise Refusal(self._protection.edits)
            plans = [planner.plan(change) for planner in planners]
        except Refusal as refusal:
            self.skipped.append((change, str(refusal)))
            return []
        try:
            if change.comment and not self._has_same_comment(change, planners[0]):
                plans[0].comment = self._comment_range(stored, change, planners[0])
        except Refusal as refusal:
            origins = self._at_marks.get(change.paragraph, {}).get(change, [change])
            self.uncommented += [(origin, str(refusal)) for origin in origins]
        return plans if plans[0].deletions or plans[0].insertions or plans[0].comment else []

    def _has_same_comment(self, change: Change, planner: Planner) -> bool:
        """Returns whether an earlier run left the same comment on the same text."""
        if not planner.reading.comment_marks:
            return False
        wording = comment_lines(change.comment)
        return any(self._earlier.get(id) == wording for id in planner.comments_on(change))

    @cached_property
    def _earlier(self) -> dict[str | None, list[str]]:
        return comments_by(self._reviser.author, self._parts)

    def _comment_range(
        self, stored: Stored, change: Change, planner: Planner
    ) -> tuple[Spot, Spot] | None:
        """Returns None in a note. Its comments go to its mark, or LibreOffice could not open it."""
        if self._protection.comments:
            raise Refusal(self._protection.comments)
        if stored.paragraph.place in _NO_COMMENTS:
            raise Refusal(message(f"no_comment.{stored.paragraph.place}"))
        if stored.paragraph.place not in _NOTES:
            return planner.comment_range(change)
        if not stored.note_mark:
            raise Refusal(message("no_comment.note_mark"))
        holder, offset = stored.note_mark
        moved = at_note_mark(change, planner.text, holder.paragraph.id, offset)
        self._at_marks.setdefault(moved.paragraph, {}).setdefault(moved, []).append(change)
        return None

    def _write_copy(self, reading: ParagraphReader, planned: list[tuple[Change, Plan]]) -> None:
        writer = ParagraphWriter(reading, [plan for _, plan in planned], self._reviser)
        ranges = writer.write()
        texts = [change.comment for change, plan in planned if plan.comment]
        if not texts:
            return
        if not self._comments:
            self._comments = Comments(self._parts, self._reviser, namespace_of(reading.paragraph))
        marks = [self._comments.add(text, reading.paragraph) for text in texts]
        for (start, end), (opening, closing) in zip(ranges[::-1], marks[::-1], strict=True):
            writer.put(end, closing)
            writer.put(start, opening)


def _unknown_prefixes(reading: ParagraphReader) -> list[str]:
    """When lxml moves a drawing, it drops a second prefix for a namespace that has one."""
    return unknown_prefixes(reading.paragraph) if reading.drawings else []
