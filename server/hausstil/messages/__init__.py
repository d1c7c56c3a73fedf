"""Everything that the server says to people, by key, in their language.

Each language has one catalogue: a folder here, with a file for each part of the program. `{name}`
in an entry stands for a field. A suggestion is worded at once, in the language of its text, by
`translated`. An error or notice is a `Message`, which the server words for each caller.
"""

import tomllib
from collections.abc import Callable, Iterable
from functools import cache, partial
from pathlib import Path
from typing import Self

from hausstil.text.languages import primary

_FOLDER = Path(__file__).parent
_STAND_INS = {"rm": "de", "gsw": "de"}
"""Whoever writes Romansh reads German. Other languages without a catalogue get English."""


class Message(str):
    """English text that can also be worded in another language.

    It survives `str`, exceptions and pickling. An f-string, `+` or `join` gives plain English, so
    put it into another message as a field, or use `joined`.
    """

    word: Callable[[str], str]

    def __new__(cls, word: Callable[[str], str]) -> Self:
        self = super().__new__(cls, word("en"))
        self.word = word
        return self

    def __str__(self) -> str:
        return self

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Message, (self.word,)


def message(key: str, /, **fields: object) -> Message:
    """Returns the entry with its fields, which may be messages themselves."""
    return Message(partial(translated, key, **fields))


def joined(separator: str, parts: Iterable[str]) -> Message:
    return Message(partial(_joined, separator, tuple(parts)))


def in_language(text: str, language: str) -> str:
    """Words a message in this language, and returns any other text as it is."""
    return text.word(language) if isinstance(text, Message) else text


def translated(key: str, language: str, /, **fields: object) -> str:
    worded = {
        name: value.word(language) if isinstance(value, Message) else value
        for name, value in fields.items()
    }
    return catalogue(catalogue_language(language))[key].format_map(worded)


@cache
def catalogue_language(language: str) -> str:
    """Returns the code of the catalogue that serves a language tag."""
    code = _STAND_INS.get(primary(language), primary(language))
    return code if code in {file.parent.name for file in _FOLDER.glob("*/*.toml")} else "en"


@cache
def catalogue(code: str) -> dict[str, str]:
    """Returns the entries of all the language's files, under keys such as `doubt.order`."""
    return {
        f"{name}.{key}": text
        for file in sorted((_FOLDER / code).glob("*.toml"))
        for name, table in tomllib.loads(file.read_text("utf-8")).items()
        for key, text in table.items()
    }


def _joined(separator: str, parts: tuple[str, ...], language: str) -> str:
    return in_language(separator, language).join(in_language(part, language) for part in parts)
