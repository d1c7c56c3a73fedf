"""Opens a file as the kind of document that its name says."""

from pathlib import Path, PurePath

from hausstil.documents import foreign, limits
from hausstil.documents.model import Document
from hausstil.documents.plain import TextDocument
from hausstil.files import file_error, read_bytes
from hausstil.messages import joined, message

WORD_SUFFIXES = (".docx", ".docm", ".dotx", ".dotm")
SUFFIXES = (*WORD_SUFFIXES, ".txt")


def open_document(path: Path) -> Document:
    return read_document(read_bytes(path, _size_limit(path.name)), str(path))


def read_document(data: bytes, name: str) -> Document:
    """`name` gives the kind by its suffix, and stands in messages."""
    refuse_unreadable(data, name)
    if is_text(name):
        return TextDocument(data, name)
    from hausstil.documents.docx.document import WordDocument

    return WordDocument(data, name)


def is_text(name: str) -> bool:
    return name.lower().endswith(".txt")


def refuse_unreadable(data: bytes, name: str) -> None:
    """Raises InputError if the file is too large, or not of the kind that its name says."""
    if len(data) > (limit := _size_limit(name)):
        raise file_error(name, message("bad_file.too_large", size=limit >> 20))
    if what := foreign.foreign_format(data) or _mismatch(data, name):
        raise file_error(name, what)


def _mismatch(data: bytes, name: str) -> str:
    if name.lower().endswith(WORD_SUFFIXES):
        return "" if foreign.is_zip(data) else foreign.instead_of_word(data, PurePath(name).name)
    if foreign.is_zip(data) and b"word/" in data:
        return message("bad_file.renamed_word")
    if not is_text(name):
        return message("bad_file.other_kind", endings=joined(message("reason.or"), SUFFIXES))
    return ""


def _size_limit(name: str) -> int:
    return limits.TEXT_FILE_BYTES if is_text(name) else limits.WORD_FILE_BYTES
