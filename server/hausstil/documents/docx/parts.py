"""Which parts of a Word file hold text, which text we cannot read, and what forbids writing."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from hausstil.documents import limits
from hausstil.documents.docx.markup import Element, attribute, child, is_on, name_of, namespace_of
from hausstil.documents.docx.package import Package
from hausstil.documents.docx.styles import Styles
from hausstil.files import file_error
from hausstil.messages import message
from hausstil.text.model import Place

_STORIES: dict[str, Place] = {
    "footnotes": "footnote",
    "endnotes": "endnote",
    "header": "header",
    "footer": "footer",
}
_OTHER_PROGRAMS = {"/xl/": message("bad_file.excel"), "/ppt/": message("bad_file.powerpoint")}
_UNREAD_ELEMENTS = {
    "altChunk": message("unread.imported"),
    "subDoc": message("unread.subdocuments"),
    "relIds": message("unread.smart_art"),
    "chart": message("unread.charts"),
    "OLEObject": message("unread.objects"),
    "textpath": message("unread.word_art"),
    "txBody": message("unread.shapes"),
}
_SIGNED = message("unwritten.signed")
_RESTRICTED = message("unwritten.restricted")
_PASSWORD = message("unwritten.password")


class Protection(NamedTuple):
    """Why the document may not be edited, and why not commented; "" where it may."""

    edits: str = ""
    comments: str = ""


class Parts:
    """The parts of a Word document, found by their relationships rather than their names."""

    def __init__(self, data: bytes, name: str) -> None:
        self.package = Package(data, name)
        self._root_links = self.package.links("/")
        self.main = self._main_part()
        self._links = self.package.links(self.main)
        self.styles = Styles(self.xml("styles"))

    def named(self, kind: str) -> str | None:
        return next((link.part for link in self._links if link.kind == kind), None)

    def xml(self, kind: str) -> Element | None:
        part = self.named(kind)
        return self.package.xml(part) if part else None

    def stories(self) -> Iterator[tuple[str, Element, Place]]:
        """Yields each part with text to check, the body first."""
        places: dict[str, Place] = {self.main: "body"}
        for kind, place in _STORIES.items():
            parts = (link.part for link in self._links if link.kind == kind)
            for part in sorted(parts, key=lambda part: (len(part), part)):
                places.setdefault(part, place)
        paragraphs = 0
        for part, place in places.items():
            root = self.package.xml(part)
            if place == "body" and name_of(root.tag) != "document":
                raise file_error(self.package.name, message("bad_file.not_word"))
            paragraphs += sum(1 for _ in root.iter(namespace_of(root) + "p"))
            if paragraphs > limits.PARAGRAPHS:
                raise self.package.too_large(
                    message("file_limit.paragraphs", most=limits.PARAGRAPHS)
                )
            yield part, root, place

    def protection(self) -> Protection:
        if any(link.kind == "origin" for link in self._root_links):
            return Protection(_SIGNED, _SIGNED)
        settings = self.xml("settings")
        to_modify = child(settings, "writeProtection")
        if any(attribute(to_modify, key) for key in ("hash", "hashValue", "password")):
            return Protection(_PASSWORD, _PASSWORD)
        restriction = child(settings, "documentProtection")
        allowed = attribute(restriction, "edit")
        enforced = is_on(attribute(restriction, "enforcement") or "0")
        if not enforced or allowed in (None, "none", "trackedChanges"):
            return Protection()
        return Protection(_RESTRICTED, "" if allowed == "comments" else _RESTRICTED)

    def has_building_blocks(self) -> bool:
        """The placeholders of content controls do not count."""
        glossary = self.xml("glossaryDocument")
        galleries = () if glossary is None else glossary.iter("{*}gallery")
        return any(attribute(gallery) != "placeholder" for gallery in galleries)

    def _main_part(self) -> str:
        main = next((ln.part for ln in self._root_links if ln.kind == "officeDocument"), None)
        name = self.package.name
        if main is None and "/[Content_Types].xml" not in self.package:
            if "/content.xml" in self.package:
                raise file_error(name, message("bad_file.open_document"))
            if "/Index/Document.iwa" in self.package:
                raise file_error(name, message("bad_file.pages"))
            if "/word/document.xml" not in self.package:
                raise file_error(name, message("bad_file.zip"))
        if main is None or "/[Content_Types].xml" not in self.package:
            raise self.package.damaged(message("damage.no_main_part"))
        for folder, what in _OTHER_PROGRAMS.items():
            if main.startswith(folder):
                raise file_error(name, what)
        return main


def unread_text(root: Element) -> Iterator[str]:
    """Yields a sentence for each thing in a part that holds text which we do not read."""
    for node in root.iter(*(f"{{*}}{name}" for name in _UNREAD_ELEMENTS)):
        name = node.tag.rpartition("}")[2]
        text = node.get("string", "") if name == "textpath" else "".join(map(str, node.itertext()))
        if name not in ("textpath", "txBody") or re.search(r"\w", text):
            yield _UNREAD_ELEMENTS[name]
