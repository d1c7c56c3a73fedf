"""Says what a file is when it is not what its name claims, and what to do about it."""

import re

from hausstil.messages import message

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_STREAMS = {
    "EncryptedPackage": message("bad_file.encrypted"),
    "WordDocument": message("bad_file.doc"),
}
_BEGINNINGS = {
    rb"%PDF-\d": message("bad_file.pdf"),
    rb"\{\\rtf": message("bad_file.rtf"),
    rb"PK\x03\x04.{26}mimetypeapplication/vnd\.oasis\.opendocument\.text": message("bad_file.odt"),
}
_SAMPLE = 4096
_MARKUP = re.compile(rb"(?i)(?:\xef\xbb\xbf)?\s*(?:<\?xml|<!doctype|<html|mime-version)")


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def foreign_format(data: bytes) -> str:
    """Says what the file is, if it has a format that we know but cannot read. Else returns ""."""
    if data.startswith(_COMPOUND_FILE):
        found = (what for stream, what in _STREAMS.items() if stream.encode("utf-16-le") in data)
        return next(found, message("bad_file.old_office"))
    return next((what for start, what in _BEGINNINGS.items() if re.match(start, data, re.S)), "")


def instead_of_word(data: bytes, file_name: str) -> str:
    """Says what a file is that has the name of a Word document but is no zip."""
    if file_name.startswith("~$"):
        return message("bad_file.lock_file")
    if not data:
        return message("bad_file.empty")
    if _MARKUP.match(data):
        return message("bad_file.markup")
    if b"\0" not in data[:_SAMPLE]:
        return message("bad_file.text_as_word")
    return message("bad_file.unrecognised")
