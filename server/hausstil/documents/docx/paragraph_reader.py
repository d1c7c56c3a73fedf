"""Turns one w:p into pieces of text, each tied to the element that holds it.

The pane's reader in addin/hosts/word must give the same runs: see docs/word-files.md.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from hausstil.documents.docx.citations import (
    is_citation_bookmark,
    is_citation_control,
    is_citation_field,
    is_in_citation_control,
)
from hausstil.documents.docx.markup import (
    DELETED,
    REVISIONS,
    SPACE,
    Element,
    attribute,
    child,
    is_on,
    name_of,
)
from hausstil.documents.docx.styles import Styles, Traits
from hausstil.messages import message
from hausstil.text.model import OBJECT, Run

IN_FIELD = message("lock.field")
IN_CONTROL = message("lock.control")
HIDDEN = message("lock.hidden")
"""Such text is editable, but the planner keeps hidden and visible text apart."""
NOT_TEXT = message("lock.not_text")

HYPHEN_ELEMENTS = {"noBreakHyphen": "\u2011", "softHyphen": "\u00ad"}
_DRAWINGS = frozenset(("drawing", "pict", "object", "mc:AlternateContent"))
_OBJECTS = (
    *_DRAWINGS,
    *("footnoteReference", "endnoteReference", "footnoteRef", "endnoteRef", "sym", "ruby"),
    *("m:oMath", "m:oMathPara", "contentPart", "pgNum"),
    *("dayShort", "dayLong", "monthShort", "monthLong", "yearShort", "yearLong"),
)
_FIXED = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n"} | dict.fromkeys(_OBJECTS, OBJECT)
_CONTAINERS = frozenset(("hyperlink", "smartTag", "customXml", "sdt", "sdtContent", "dir", "bdo"))
_BOOKMARKS = ("bookmarkStart", "bookmarkEnd")
_COMMENT_MARKS = ("commentRangeStart", "commentRangeEnd")
_FILLED_IN = frozenset(
    ("dataBinding", "w15:dataBinding", "dropDownList", "comboBox", "date", "w14:checkbox")
)
_XML_SPACE = " \t\r\n"
_TEXT = attrgetter("text")

Undone = Callable[[Element], bool]
"""Tells the revisions to read as rejected. All others are read as accepted."""


@dataclass(frozen=True, slots=True, eq=False)
class Field:
    """A field that has begun and not yet ended, perhaps in an earlier paragraph."""

    outer: "Field | None"
    code: str = ""
    separated: bool = False
    in_code: bool = True
    """Of this field or of one around it."""
    in_citation: bool = False

    @property
    def is_link(self) -> bool:
        return self.outer is None and self.code.upper().startswith("HYPERLINK")

    @property
    def is_citation(self) -> bool:
        return self.in_citation or is_citation_field(self.code)

    @classmethod
    def inside(cls, outer: "Field | None", code: str = "", *, separated: bool = False) -> "Field":
        in_code = not separated or bool(outer and outer.in_code)
        return cls(outer, code, separated, in_code, bool(outer and outer.is_citation))


@dataclass(slots=True, eq=False)
class Extent:
    """The marks at which an outermost field begins and ends, if they are in this paragraph."""

    first: Element | None = None
    last: Element | None = None


class Piece(NamedTuple):
    """One child of a run, or an equation."""

    node: Element
    text: str
    lock: str
    """Why it cannot be edited, or ""."""
    traits: Traits
    properties: Element | None
    stretch: int
    """The same for pieces with no edge of a link, control, field or bookmark between them."""
    field: Extent | None


def control_lock(control: Element) -> str:
    """Returns why a w:sdt's content cannot be edited, or ""."""
    properties = child(control, "sdtPr")
    for node in () if properties is None else properties:
        name = name_of(node.tag)
        if (
            name in _FILLED_IN
            or (name == "showingPlcHdr" and is_on(attribute(node)))
            or (name == "lock" and attribute(node) in ("contentLocked", "sdtContentLocked"))
        ):
            return IN_CONTROL
    return ""


class ParagraphReader:
    """One pass over a paragraph, which begins inside `field` and under `lock`."""

    def __init__(
        self,
        paragraph: Element,
        styles: Styles,
        field: Field | None,
        lock: str,
        undone: Undone | None = None,
    ) -> None:
        self.paragraph = paragraph
        self.properties = child(paragraph, "pPr")
        self.style = styles.of_paragraph(self.properties)
        self.pieces: list[Piece] = []
        self.drawings: list[tuple[Element, str]] = []
        """What may hold text boxes, each with the lock on it."""
        self.comment_marks: list[tuple[Element, int]] = []
        """The starts and ends of comments, each with the number of pieces before it."""
        self.field = field
        """The field that is still open."""
        self._styles = styles
        self._undone = undone
        self._plain = styles.traits(None, self.style)
        self._extent = Extent() if field else None
        self._stretch = 0
        self._citations: set[object] = {paragraph} if is_in_citation_control(paragraph) else set()
        """The open controls and bookmarks of reference managers."""
        self._read_children(paragraph, lock)

    @property
    def text(self) -> str:
        return "".join(map(_TEXT, self.pieces))

    def runs(self) -> tuple[Run, ...]:
        return tuple(
            Run(text, traits.style, traits.language, locked, *traits[2:])
            for text, (traits, locked) in self.merged()
        )

    def merged(self) -> list[tuple[str, tuple[Traits, bool]]]:
        """Returns the runs as bare values, which are quicker to make and compare."""
        groups = groupby(self.pieces, lambda piece: (piece.traits, piece.lock not in ("", HIDDEN)))
        return [("".join(map(_TEXT, pieces)), like) for like, pieces in groups]

    def _read_children(self, parent: Element, lock: str) -> None:
        for node in parent:
            name = name_of(node.tag)
            if name == "r":
                self._read_run(node, lock)
            elif name in REVISIONS:
                if (name in DELETED) == bool(self._undone and self._undone(node)):
                    self._read_children(node, lock)
            elif name in _CONTAINERS:
                self._read_container(node, name == "sdt", lock)
            elif name == "fldSimple":
                self._read_simple_field(node, lock)
            elif name in _BOOKMARKS:
                self._pass_bookmark(node)
            elif name in _COMMENT_MARKS:
                self._stretch += 1
                self.comment_marks.append((node, len(self.pieces)))
            elif name in _FIXED:
                self._add_fixed(node, name, lock, self._plain, None)

    def _read_container(self, node: Element, is_control: bool, lock: str) -> None:
        if is_control and is_citation_control(node):
            self._citations.add(node)
        self._stretch += 1
        self._read_children(node, lock or (control_lock(node) if is_control else ""))
        self._stretch += 1
        self._citations.discard(node)

    def _pass_bookmark(self, mark: Element) -> None:
        self._stretch += 1
        if is_citation_bookmark(mark):
            self._citations.add(attribute(mark, "id"))
        else:
            self._citations.discard(attribute(mark, "id"))

    def _read_simple_field(self, node: Element, lock: str) -> None:
        outer, extent = self.field, self._extent
        code = (attribute(node, "instr") or "").lstrip()
        self.field = Field.inside(outer, code, separated=True)
        self._extent = extent or Extent(node, node)
        self._stretch += 1
        self._read_children(node, lock)
        self._stretch += 1
        self.field, self._extent = outer, extent

    def _read_run(self, run: Element, lock: str) -> None:
        traits, properties = self._plain, None
        for node in run:
            name = name_of(node.tag)
            if name == "t" or (name == "delText" and self._undone):
                if len(node):
                    self._add(node, OBJECT, _fixed(lock), traits, properties)
                elif text := _shown(node):
                    is_blank = len(text) > 1 and text.isspace() and _is_underlined(properties)
                    own = traits._replace(unchecked=True) if is_blank else traits
                    self._add(node, text, lock, own, properties)
            elif name == "rPr":
                properties = node
                traits = self._styles.traits(node, self.style)
                if traits.hidden and child(node, "vanish") is not None:
                    lock = lock or HIDDEN
            elif name in _FIXED:
                self._add_fixed(node, name, lock, traits, properties)
            elif name in HYPHEN_ELEMENTS:
                self._add(node, HYPHEN_ELEMENTS[name], lock, traits, properties)
            elif name == "fldChar":
                self._pass_field_mark(node)
            elif name in ("instrText", "delInstrText") and self.field and not self.field.separated:
                code = (self.field.code + (node.text or "")).lstrip()
                self.field = Field.inside(self.field.outer, code[: len("HYPERLINK")])

    def _pass_field_mark(self, mark: Element) -> None:
        kind, field = attribute(mark, "fldCharType"), self.field
        self._stretch += 1
        if kind == "begin":
            self.field = Field.inside(field)
            self._extent = self._extent or Extent(mark)
        elif kind == "separate" and field:
            self.field = Field.inside(field.outer, field.code, separated=True)
        elif kind == "end" and field:
            self.field = field.outer
            if not field.outer and self._extent:
                self._extent.last = mark
                self._extent = None

    def _add_fixed(
        self, node: Element, name: str, lock: str, traits: Traits, properties: Element | None
    ) -> None:
        if name in _DRAWINGS:
            self.drawings.append((node, lock if lock == IN_CONTROL else ""))
        self._add(node, _FIXED[name], _fixed(lock), traits, properties)

    def _add(
        self, node: Element, text: str, lock: str, traits: Traits, properties: Element | None
    ) -> None:
        if field := self.field:
            if field.in_code:
                return
            if not field.is_link:
                lock = IN_FIELD
        if self._citations or (field and field.is_citation):
            traits = traits._replace(citation=True)
        self.pieces.append(Piece(node, text, lock, traits, properties, self._stretch, self._extent))


def _is_underlined(properties: Element | None) -> bool:
    """Returns whether a run is underlined. Its spaces are then a blank of a form, and no text."""
    return attribute(child(properties, "u")) not in (None, "none")


def _fixed(lock: str) -> str:
    return NOT_TEXT if lock in ("", HIDDEN) else lock


def _shown(node: Element) -> str:
    """Returns the text as Word shows it: without outer white space unless that is preserved."""
    text = node.text or ""
    bare = text.strip(_XML_SPACE)
    if len(bare) == len(text) or node.get(SPACE) == "preserve":
        return text
    return text if any(a.get(SPACE) == "preserve" for a in node.iterancestors()) else bare
