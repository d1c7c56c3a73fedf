"""Adds comments to the comments part, which is made if the document has none."""

import posixpath
from itertools import count

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from lxml import etree

from hausstil.documents.changes import UNWRITABLE
from hausstil.documents.docx.markup import (
    STRICT,
    Element,
    add,
    add_text,
    attribute,
    name_of,
    namespace_of,
)
from hausstil.documents.docx.parts import Parts
from hausstil.documents.docx.revision_writer import Reviser
from hausstil.documents.model import Change
from hausstil.messages import message
from hausstil.text.model import OBJECT

_CONTEXT = 15
_LONGEST_INITIALS = 9
_STRICT_LINK = "http://purl.oclc.org/ooxml/officeDocument/relationships/comments"


class Comments:
    """Writes new comments. The parts for replies, ids and people need no entry for them."""

    def __init__(self, parts: Parts, reviser: Reviser, namespace: str) -> None:
        self._parts = parts
        self._reviser = reviser
        root = parts.xml("comments")
        if root is None:
            root = etree.Element(namespace + "comments", nsmap={"w": namespace[1:-1]})
        elif name_of(root.tag) != "comments":
            raise parts.package.damaged(message("damage.comments"))
        self._root = root
        self._text_style = parts.styles.id_named("annotation text")
        self._mark_style = parts.styles.id_named("annotation reference")

    def add(self, text: str, paragraph: Element) -> tuple[list[Element], list[Element]]:
        """Stores the comment, and returns what must stand before and after its text."""
        id, author = self._reviser.new_id(), self._reviser.author
        initials = "".join(word[0] for word in author.split())[:_LONGEST_INITIALS]
        comment = add(
            self._root, "comment", id=id, author=author, date=self._reviser.date, initials=initials
        )
        for number, line in enumerate(comment_lines(text)):
            block = add(comment, "p")
            if self._text_style:
                add(add(block, "pPr"), "pStyle", val=self._text_style)
            if number == 0:
                add(self._mark_run(block), "annotationRef")
            add_text(add(block, "r"), line)
        reference = self._mark_run(paragraph)
        add(reference, "commentReference", id=id)
        start, end = (add(paragraph, f"commentRange{side}", id=id) for side in ("Start", "End"))
        return [start], [end, reference]

    def changed_parts(self) -> dict[str, Element]:
        if part := self._parts.named("comments"):
            return {part: self._root}
        package, main = self._parts.package, self._parts.main
        names = (posixpath.join(posixpath.dirname(main), f"comments{n or ''}.xml") for n in count())
        part = next(name for name in names if name not in package)
        link = _STRICT_LINK if namespace_of(self._root) == STRICT else RELATIONSHIP_TYPE.COMMENTS
        return {part: self._root} | package.registration(
            main, part, link, CONTENT_TYPE.WML_COMMENTS
        )

    def _mark_run(self, parent: Element) -> Element:
        run = add(parent, "r")
        if self._mark_style:
            add(add(run, "rPr"), "rStyle", val=self._mark_style)
        return run


def at_note_mark(change: Change, note: str, paragraph: str, offset: int) -> Change:
    """Moves a change's comment to the mark of its note, quoting the text that it is about."""
    quoted = note[change.start : change.end]
    if not any(map(str.isalnum, quoted)):
        quoted = note[max(change.start - _CONTEXT, 0) : change.end + _CONTEXT]
    quoted = " ".join(quoted.replace(OBJECT, "").split())
    return Change(paragraph, offset, offset + 1, comment=f"“{quoted}”: {change.comment}")


def comment_lines(text: str) -> list[str]:
    """Returns the paragraphs in which a comment is stored."""
    return [UNWRITABLE.sub("…", line) for line in text.splitlines()]


def comments_by(author: str, parts: Parts) -> dict[str | None, list[str]]:
    """Returns the paragraphs of the author's comments in the document, by their ids."""
    root = parts.xml("comments")
    return {
        attribute(comment, "id"): [_text(paragraph) for paragraph in comment.iter("{*}p")]
        for comment in (() if root is None else root.iterchildren("{*}comment"))
        if attribute(comment, "author") == author
    }


def _text(paragraph: Element) -> str:
    return "".join(node.text or "" for node in paragraph.iter("{*}t"))
