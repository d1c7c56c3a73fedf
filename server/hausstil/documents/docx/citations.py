"""Tells the fields, content controls and bookmarks of reference managers.

The pane's addin/hosts/word/ooxml/citations.js must give the same answers.
"""

import re

from hausstil.documents.docx.markup import Element, attribute, child, namespace_of

_FIELD = re.compile("ADDIN|CITATION|BIBLIOGRA", re.IGNORECASE)
_CONTROL = re.compile("mendeley|citavi|zotero|endnote|citation|bibliograph", re.IGNORECASE)
_BOOKMARK = re.compile("ZOTERO_|CSL_|Mendeley_|_ENREF_|_CTV", re.IGNORECASE)


def is_citation_field(code: str) -> bool:
    return bool(_FIELD.match(code))


def is_citation_control(control: Element) -> bool:
    properties = child(control, "sdtPr")
    if any(child(properties, name) is not None for name in ("citation", "bibliography")):
        return True
    gallery = child(child(properties, "docPartObj"), "docPartGallery")
    return any(_CONTROL.search(attribute(n) or "") for n in (child(properties, "tag"), gallery))


def is_in_citation_control(paragraph: Element) -> bool:
    return any(map(is_citation_control, paragraph.iterancestors(namespace_of(paragraph) + "sdt")))


def is_citation_bookmark(start: Element) -> bool:
    return bool(_BOOKMARK.match(attribute(start, "name") or ""))
