"""A dictionary's two files as Hunspell needs them, however a text editor last saved them."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from hausstil.errors import InputError
from hausstil.files import decode, read_bytes
from hausstil.messages import message

LARGEST_FILE = 100 << 20
_DECLARED = re.compile(rb"(?m)^SET[ \t]+(?:microsoft-)?([\w-]+)")
_WORD_COUNT = re.compile(rb"\s*[1-9]")
_TRAILING = re.compile(rb"(?m)(?<![ \t])[ \t]+$")


class HunspellFiles(NamedTuple):
    affixes: bytes
    words: bytes
    encoding: str


def read_hunspell(file: Path, shown: Path | None = None) -> HunspellFiles:
    """Returns the .dic file and its .aff, in the encoding that the .aff declares.

    An error names the file as `shown`, if that is given.
    """
    name_of_words = shown or file
    affix_file = name_of_words.with_suffix(".aff")
    affixes, words = _in_bytes(file.with_suffix(".aff"), affix_file), _in_bytes(file, name_of_words)
    if not _WORD_COUNT.match(words):
        raise InputError(message("hunspell.no_word_count", file=name_of_words))
    declared = _DECLARED.search(affixes)
    name = declared[1].decode() if declared else "ISO8859-1"
    try:
        encoding = codecs.lookup(name).name
        "".encode(encoding)
    except LookupError:
        raise InputError(message("hunspell.unknown_encoding", file=affix_file, name=name)) from None
    return HunspellFiles(
        _encoded(affixes, encoding, affix_file),
        _encoded(words.lstrip(), encoding, name_of_words),
        encoding,
    )


def _in_bytes(file: Path, shown: Path) -> bytes:
    """Returns the content without UTF-16, a byte-order mark, carriage returns or padding."""
    data = read_bytes(file, LARGEST_FILE)
    if b"\0" in data or data.startswith(codecs.BOM_UTF8):
        data = decode(data, str(shown)).text.encode()
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    is_padded = b" \n" in data or b"\t\n" in data or data.endswith((b" ", b"\t"))
    return _TRAILING.sub(b"", data) if is_padded else data


def _encoded(data: bytes, encoding: str, file: Path) -> bytes:
    try:
        text = data.decode()
    except UnicodeDecodeError:
        # Some dictionaries in UTF-8 have single bytes as flags.
        is_legacy = encoding == "utf-8" and data.decode(errors="ignore").isascii()
        return decode(data, str(file)).text.encode() if is_legacy else data
    try:
        return text.encode(encoding)
    except UnicodeEncodeError as error:
        letter = text[error.start]
        raise InputError(message("hunspell.lacks_letter", file=file, letter=letter)) from None
