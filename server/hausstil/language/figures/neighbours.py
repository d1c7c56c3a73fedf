"""The words around a figure, which tell a date from a section number and a time from a score.

Every function looks at a few characters only, so its cost does not grow with the paragraph.
"""

import re
from functools import cache, lru_cache

from hausstil.language.conventions import CODES
from hausstil.language.facts import facts
from hausstil.text.model import Paragraph
from hausstil.text.tokens import APOSTROPHES, HYPHENS, INVISIBLE, SPACES, key_of

WORD = rf"[^\W\d_](?:[^\W\d_]|[\u0300-\u036f{INVISIBLE}]){{0,40}}+"
DASHES = "–—−‒-"
"""The hyphen comes last, so that this can close a character class."""

_DIGIT = re.compile("[0-9]")
_LOOKALIKE = re.compile(f"[{SPACES[1:]}{APOSTROPHES[1:]}{HYPHENS[1:]}‘´`]")
_EVEN = (
    dict.fromkeys(SPACES, " ")
    | dict.fromkeys(APOSTROPHES + "‘´`", "'")
    | dict.fromkeys(HYPHENS, "-")
)
_WORDS = re.compile(WORD)
# These two read backwards, in reversed text.
_PREVIOUS = re.compile(rf"\s{{0,3}}[:']?\.?((?:[^\W\d_]|[\u0300-\u036f°{INVISIBLE}])+|§+|#)")
_CLAUSE = re.compile(r"[^.;!?]*")
_NEXT = re.compile(rf"[ \t]{{0,3}}({WORD})")


def has_digit(text: str) -> bool:
    return _DIGIT.search(text) is not None


def evened(text: str) -> str:
    """Returns the text with one kind of space, apostrophe and hyphen, and the same offsets."""
    return text if text.isascii() else _LOOKALIKE.sub(lambda match: _EVEN[match[0]], text)


@cache
def words(name: str) -> frozenset[str]:
    """Returns the keys of a list in all `figures.toml` files, such as `time.cues`."""
    table, _, key = name.rpartition(".")
    files = [facts(f"{folder}/figures") for folder in ("data", *CODES)]
    lists = (file.get(table, {}) if table else file for file in files)
    return frozenset(key_of(word) for own in lists for word in own.get(key, "").split())


@cache
def endings(name: str) -> tuple[str, ...]:
    """Returns such a list in the form that `str.endswith` takes."""
    return tuple(words(name))


def before(text: str, offset: int, length: int = 48) -> str:
    return text[max(offset - length, 0) : offset]


def word_before(text: str, offset: int) -> str:
    """Returns the word that ends at the offset, apart from spaces and a closing mark; or ""."""
    match = _PREVIOUS.match(before(text, offset)[::-1])
    return match[1][::-1] if match else ""


def word_after(text: str, offset: int) -> str:
    """Returns the word that begins at the offset, apart from spaces; or ""."""
    match = _NEXT.match(text, offset)
    return match[1] if match else ""


def keys_before(text: str, offset: int, count: int) -> list[str]:
    """Returns the keys of the last few words, as far back as a full stop or semicolon."""
    clause = _CLAUSE.match(before(text, offset, 64)[::-1])
    return [key_of(word) for word in _WORDS.findall(clause[0][::-1] if clause else "")[-count:]]


def keys_after(text: str, offset: int, count: int) -> list[str]:
    """Returns the keys of the next few words, as far as a full stop or semicolon."""
    clause = _CLAUSE.match(text, offset, offset + 48)
    return [key_of(word) for word in _WORDS.findall(clause[0] if clause else "")[:count]]


def word_before_list(text: str, offset: int) -> str:
    """Returns the word before the list that a figure is part of, as in `Ziffern 1.2 und 1.3`."""
    earlier = _earlier_members().match(before(text, offset, 96)[::-1])
    return word_before(text, offset - (earlier.end() if earlier else 0))


@cache
def _earlier_members() -> re.Pattern[str]:
    joints = "|".join(word[::-1] for word in sorted(words("range_words") | words("list_words")))
    return re.compile(rf"(?: ?(?:[,/{DASHES}]|{joints}) ?\.?[0-9][0-9.:]*+)+")


def is_label(word: str) -> bool:
    """Returns whether a figure after this word is a name, as after `Version` or `Nr.`."""
    key = key_of(word)
    return key in words("labels") or key.endswith(endings("label_endings"))


@lru_cache(maxsize=1024)
def heading_keys(heading: str) -> tuple[str, ...]:
    """Returns the keys of the words in a column's heading."""
    return tuple(map(key_of, _WORDS.findall(heading[:80])))


def is_under_label(paragraph: Paragraph) -> bool:
    """Returns whether the paragraph's column holds names in digits, as one under `Konto` does."""
    return any(map(is_label, heading_keys(paragraph.column_heading)))


def is_scale(word: str) -> bool:
    """Returns whether the word multiplies the figure before it, as `Mio.` does."""
    key = key_of(word)
    return key in words("money.scales") or key.startswith(("million", "milliard"))


def is_counted(word: str) -> bool:
    """Returns whether a figure before this word is a quantity, as before `Personen` or `km`."""
    return key_of(word) in words("number.counted") or key_of(word) in words("number.measures")


def is_range_joint(between: str) -> bool:
    """Returns whether this text between two figures is a dash, `bis` or `bis ca.`."""
    if len(between) > 24:
        return False
    parts = [key_of(part.rstrip(".")) for part in between.split()]
    if len(parts) == 2 and parts[1] in words("about_words"):
        parts.pop()
    return len(parts) == 1 and (parts[0] in tuple(DASHES) or parts[0] in words("range_words"))


def is_list_joint(between: str) -> bool:
    """Returns whether this text between two figures is a comma, a slash or `und`."""
    joint = between.strip(" .") if len(between) < 12 else ""
    return joint in (",", "/", "&") or key_of(joint) in words("list_words")
