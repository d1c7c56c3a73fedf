"""Finds the paragraphs of one part: its flow of text, its notes and its text boxes."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from hausstil.documents.docx.columns import column_headings
from hausstil.documents.docx.markup import Element, attribute, child, name_of, namespace_of
from hausstil.documents.docx.paragraph_reader import Field, ParagraphReader, Undone, control_lock
from hausstil.documents.docx.styles import Styles
from hausstil.text.model import Paragraph, Place

_DROP_CAPS = ("drop", "margin")


class Copy(NamedTuple):
    """Where a paragraph is stored, and what it takes to read it again on its own."""

    position: int
    """Among all w:p of the part."""
    field: Field | None
    lock: str


@dataclass(slots=True)
class Stored:
    """A paragraph and its copies in the file. Word stores a text box twice."""

    paragraph: Paragraph
    part: str
    copies: list[Copy]
    note_mark: "tuple[Stored, int] | None" = None
    """For a paragraph of a note: the paragraph and offset of the note's mark."""


@dataclass(eq=False)
class _Story:
    """A flow of text of its own, such as the body, a note or a text box."""

    place: Place
    field: Field | None = None


@dataclass
class StoryReader:
    """Reads part after part, and numbers their stories and paragraphs."""

    styles: Styles
    undone: Undone | None = None
    stored: list[Stored] = field(default_factory=list)
    unended_field: bool = False
    """Whether a field's code never ends, and so hides the rest of its story."""
    _stories: Counter[Place] = field(default_factory=Counter)
    _positions: dict[Element, int] = field(default_factory=dict)
    _part: str = ""
    _headings: dict[Element, str] = field(default_factory=dict)
    """The heading above each cell of the part's tables."""
    _note_marks: dict[tuple[str, str | None], tuple[Stored, int]] = field(default_factory=dict)

    def read(self, part: str, root: Element, place: Place) -> None:
        self._part = part
        self._positions = {node: n for n, node in enumerate(paragraph_elements(root))}
        stories: dict[_Story, list[Stored]] = defaultdict(list)
        for container in _notes(root) if place in ("footnote", "endnote") else [root]:
            own = _Story(place)
            stories[own] = []
            mark = self._note_marks.get((f"{place}Reference", attribute(container, "id")))
            for story, stored in self._walk(container, own, place, ""):
                stored.note_mark = mark if story is own else None
                stories[story].append(stored)
        for story, paragraphs in stories.items():
            self._number(story, paragraphs)
        self._positions, self._headings = {}, {}

    def _number(self, story: _Story, paragraphs: list[Stored]) -> None:
        self._stories[story.place] += 1
        prefix = "" if story.place == "body" else f"{story.place}{self._stories[story.place]}:"
        for number, stored in enumerate(paragraphs, 1):
            stored.paragraph = replace(stored.paragraph, id=f"{prefix}{number}")
        self.stored += paragraphs
        self.unended_field |= bool(story.field and story.field.in_code)

    def _walk(
        self, nodes: Iterable[Element], story: _Story, place: Place, lock: str
    ) -> Iterator[tuple[_Story, Stored]]:
        for node in nodes:
            name = name_of(node.tag)
            if name == "p":
                reading = ParagraphReader(node, self.styles, story.field, lock, self.undone)
                copy = Copy(self._positions.get(node, -1), story.field, lock)
                story.field = reading.field
                if copy.position >= 0:
                    yield story, self._stored(reading, place, copy)
                for drawing, drawing_lock in reading.drawings:
                    yield from self._walk([drawing], story, place, drawing_lock)
            elif name == "txbxContent":
                yield from self._walk(node, _Story("textbox"), "textbox", lock)
            elif name == "mc:AlternateContent":
                yield from self._alternatives(node, story, place, lock)
            elif name == "sdt":
                yield from self._walk(node, story, place, lock or control_lock(node))
            elif name == "tbl":
                self._headings |= column_headings(node)
                yield from self._walk(node, story, "table" if place == "body" else place, lock)
            elif len(node) and not name.endswith("Pr") and name not in ("del", "moveFrom"):
                yield from self._walk(node, story, place, lock)

    def _alternatives(
        self, node: Element, story: _Story, place: Place, lock: str
    ) -> list[tuple[_Story, Stored]]:
        """Returns the paragraphs of the branch that Word shows, with their twins in the others."""
        branches = [b for b in node if name_of(b.tag) in ("mc:Choice", "mc:Fallback")]
        before = replace(story)
        shown = list(self._walk(branches[:1], story, place, lock))
        for branch in branches[1:]:
            waiting: dict[str, deque[Stored]] = defaultdict(deque)
            for _, stored in shown:
                waiting[stored.paragraph.text].append(stored)
            for _, twin in self._walk(branch, replace(before), place, lock):
                if same_text := waiting[twin.paragraph.text]:
                    same_text.popleft().copies += twin.copies
        return shown

    def _stored(self, reading: ParagraphReader, place: Place, copy: Copy) -> Stored:
        numbering = self.styles.list_of(reading.properties, reading.style)
        style = self.styles.name(reading.style)
        cells = reading.paragraph.iterancestors("{*}tc", "{*}txbxContent") if self._headings else ()
        paragraph = Paragraph(
            "",
            reading.runs(),
            style,
            place=place,
            list=numbering,
            column_heading=next((self._headings.get(cell, "") for cell in cells), ""),
            drop_cap=attribute(child(reading.properties, "framePr"), "dropCap") in _DROP_CAPS,
        )
        stored, offset = Stored(paragraph, self._part, [copy]), 0
        for piece in reading.pieces if place in ("body", "table") else ():
            if piece.lock and (name := name_of(piece.node.tag)).endswith("noteReference"):
                self._note_marks.setdefault((name, attribute(piece.node, "id")), (stored, offset))
            offset += len(piece.text)
        return stored


def paragraph_elements(root: Element) -> list[Element]:
    return list(root.iter(namespace_of(root) + "p"))


def _notes(root: Element) -> list[Element]:
    """Returns the notes, without the separator lines that are stored as notes too."""
    notes = (node for node in root if name_of(node.tag) in ("footnote", "endnote"))
    return [note for note in notes if attribute(note, "type") in (None, "normal")]
