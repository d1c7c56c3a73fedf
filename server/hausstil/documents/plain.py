"""Text files: a line is a paragraph, and the file is written back as it was saved."""

import re
from collections.abc import Sequence

from hausstil.documents import limits
from hausstil.documents.changes import ordered_edits, screen
from hausstil.documents.model import Change, Corrected
from hausstil.files import decode, file_error
from hausstil.messages import message
from hausstil.text.model import Edit, Paragraph, apply_edits

_LINE_END = re.compile(r"(\r\n|\r|\n)")


class TextDocument:
    """Keeps the encoding, the byte-order mark and each line's own line end."""

    gaps: Sequence[str] = ()

    def __init__(self, data: bytes, name: str) -> None:
        self._saved = decode(data, name)
        self._lines_and_ends = _LINE_END.split(self._saved.text, limits.PARAGRAPHS + 1)
        lines = self._lines_and_ends[::2]
        if not lines[-1]:
            lines.pop()
        if len(lines) > limits.PARAGRAPHS:
            raise file_error(name, message("bad_file.too_many_lines", most=limits.PARAGRAPHS))
        self.paragraphs = [Paragraph.of(line, id=str(n)) for n, line in enumerate(lines, 1)]

    def corrected(
        self, changes: Sequence[Change], author: str, *, trial: bool = False
    ) -> Corrected:
        sound, skipped = screen(changes, {p.id: p for p in self.paragraphs})
        uncommented: list[tuple[Change, str]] = []
        pieces = self._lines_and_ends.copy()
        for id, group in sound.items():
            edits: list[Edit] = []
            for change in group:
                if reason := self._objection(change):
                    skipped.append((change, reason))
                    continue
                edits += ordered_edits(change)
                if change.comment:
                    uncommented.append((change, message("no_comment.text_file")))
            index = 2 * (int(id) - 1)
            pieces[index] = apply_edits(pieces[index], edits)
        data = self._saved.mark + "".join(pieces).encode(self._saved.encoding)
        return Corrected(data, skipped, uncommented)

    def _objection(self, change: Change) -> str:
        try:
            "".join(edit.text for edit in change.edits).encode(self._saved.encoding)
        except UnicodeEncodeError as error:
            sign, encoding = error.object[error.start], self._saved.encoding
            return message("unwritten.encoding", encoding=encoding, character=sign, code=ord(sign))
        return ""
