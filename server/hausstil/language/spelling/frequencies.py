"""How common words are, from the lists of wordfreq.

A frequency is on the Zipf scale: 3 is once in a million words, and each step is a factor of ten.
The lists have typos and names in them, so they never say alone that a word is right.
"""

import gzip
import threading
from collections.abc import Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import msgpack

COMMON = 3.0

_RAREST = 1.4
_loading = threading.Lock()


def frequencies(code: str) -> Mapping[str, float]:
    """Returns them by case-folded word, the commonest first. A language may have none."""
    with _loading:
        return _read("large", code) or common_words(code)


def common_words(code: str) -> Mapping[str, float]:
    """Returns the part of `frequencies` from `COMMON` up, which is read much sooner."""
    return _read("small", code)


@cache
def _read(size: str, code: str) -> dict[str, float]:
    # Importing wordfreq takes longer than reading its list, and it would keep a second copy.
    package = find_spec("wordfreq")
    if not package or not package.origin or not code.isalpha():
        return {}
    file = Path(package.origin).parent / "data" / f"{size}_{code}.msgpack.gz"
    if not file.is_file():
        return {}
    found: dict[str, float] = {}
    with gzip.open(file) as stream:
        bands = msgpack.Unpacker(stream)
        count = bands.read_array_header() - 1
        bands.skip()  # The header. Each band after it is a hundredth of a step rarer.
        for band in range(min(count, round((9 - _RAREST) * 100))):
            found.update(dict.fromkeys(bands.unpack(), 9 - band / 100))
    return found
