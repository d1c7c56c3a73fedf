"""How common words are, from the lists of wordfreq.

A frequency is on the Zipf scale: 3 is once in a million words, and each step is a factor of ten.
The lists have typos and names in them, so they never say alone that a word is right.
"""

import gzip
import threading
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

import msgpack

from hausstil.language.conventions import CODES

COMPARED_LANGUAGES = (*CODES, "es")
"""The languages that a word may be quoted from. Spanish is not checked, but often quoted."""
COMMON = 3.0
CLEARLY_COMMONER = 1.2
"""A lead that makes a word sixteen times as common."""
EVERY_WORD = 9.0
"""Two words of frequencies a and b meet by chance with the frequency a + b minus this."""

_RAREST = 1.4
_loading = threading.Lock()


def frequencies(code: str) -> Mapping[str, float]:
    """Returns them by case-folded word, the commonest first. A language may have none."""
    with _loading:
        return _read("large", code) or common_words(code)


def common_words(code: str) -> Mapping[str, float]:
    """Returns the part of `frequencies` from `COMMON` up, which is read much sooner."""
    return _read("small", code)


def list_file(size: str, code: str) -> Path | None:
    """Returns the language's "large" or "small" list, if it has one."""
    # Importing wordfreq takes longer than reading its list, and it would keep a second copy.
    package = find_spec("wordfreq")
    if not package or not package.origin or not code.isalpha():
        return None
    file = Path(package.origin).parent / "data" / f"{size}_{code}.msgpack.gz"
    return file if file.is_file() else None


def bands(size: str, code: str) -> Iterator[list[str]]:
    """Yields the words of each frequency. A band is a hundredth of a step rarer than the last."""
    if file := list_file(size, code):
        with gzip.open(file) as stream:
            unpacker = msgpack.Unpacker(stream)
            count = unpacker.read_array_header() - 1
            unpacker.skip()  # The header.
            yield from (unpacker.unpack() for _ in range(count))


def band_frequency(band: int) -> float:
    return EVERY_WORD - band / 100


@cache
def _read(size: str, code: str) -> dict[str, float]:
    found: dict[str, float] = {}
    for band, words in enumerate(islice(bands(size, code), round((EVERY_WORD - _RAREST) * 100))):
        found.update(dict.fromkeys(words, band_frequency(band)))
    return found
