"""Word files: .docx, .docm, .dotx and .dotm, Transitional or Strict."""

from collections.abc import Sequence
from contextlib import suppress

from hausstil.documents.changes import UNWRITABLE, screen
from hausstil.documents.docx.correcting import Correction
from hausstil.documents.docx.markup import Element, namespace_of
from hausstil.documents.docx.parts import Parts, unread_text
from hausstil.documents.docx.stories import StoryReader
from hausstil.documents.model import Change, Corrected
from hausstil.errors import InputError
from hausstil.messages import message

_LONGEST_AUTHOR = 255


class WordDocument:
    """Keeps the file's bytes and its paragraphs. Each correction parses its own trees."""

    def __init__(self, data: bytes, name: str) -> None:
        self._parts = Parts(data, name)
        self._ids: set[int] = set()
        reader = StoryReader(self._parts.styles)
        gaps: list[str] = []
        for part, root, place in self._parts.stories():
            reader.read(part, root, place)
            gaps += unread_text(root)
            self._ids |= _annotation_ids(root)
        gaps += [message("unread.open_field")] if reader.unended_field else []
        gaps += [message("unread.building_blocks")] if self._parts.has_building_blocks() else []
        self.gaps = list(dict.fromkeys(gaps))
        self.paragraphs = [stored.paragraph for stored in reader.stored]
        self._stored = reader.stored

    def corrected(
        self, changes: Sequence[Change], author: str, *, trial: bool = False
    ) -> Corrected:
        if not author.strip() or len(author) > _LONGEST_AUTHOR or UNWRITABLE.search(author):
            raise InputError(message("author.unusable", author=author))
        if trial:
            self._parts.package.require_intact()
        sound, skipped = screen(changes, {p.id: p for p in self.paragraphs})
        protection, taken_ids = self._parts.protection(), self._taken_ids()
        left: set[str] = set()
        while True:
            attempt = Correction(self._parts, protection, author, taken_ids)
            spoilt = attempt.write(self._stored, sound, left)
            if not spoilt:
                data = b"" if trial else attempt.data()
                return Corrected(data, skipped + attempt.skipped, attempt.uncommented)
            left.update(spoilt)

    def _taken_ids(self) -> set[int]:
        roots = map(self._parts.xml, ("comments", "styles", "numbering"))
        return self._ids.union(*(_annotation_ids(root) for root in roots if root is not None))


def _annotation_ids(root: Element) -> set[int]:
    ids = set()
    values = root.xpath("//@w:id", namespaces={"w": namespace_of(root)[1:-1]}, smart_strings=False)
    for value in values if isinstance(values, list) else ():
        with suppress(ValueError):
            ids.add(int(str(value)))
    return ids
