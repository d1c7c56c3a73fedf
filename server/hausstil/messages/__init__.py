"""What suggestions and reports say, by key, in the language of the text that they are about.

Each language has one catalogue in this folder. `{name}` in an entry stands for a field.
"""

import tomllib
from functools import cache
from pathlib import Path

from hausstil.text.languages import primary

_FOLDER = Path(__file__).parent
_STAND_INS = {"rm": "de"}
"""Whoever writes Romansh reads German. Other languages without a catalogue get English."""


def translated(key: str, language: str, **fields: object) -> str:
    return catalogue(catalogue_language(language))[key].format(**fields)


@cache
def catalogue_language(language: str) -> str:
    """Returns the code of the catalogue that serves a language tag."""
    code = _STAND_INS.get(primary(language), primary(language))
    return code if code in {file.stem for file in _FOLDER.glob("*.toml")} else "en"


@cache
def catalogue(code: str) -> dict[str, str]:
    """Returns the entries under keys such as `doubt.order`."""
    tables = tomllib.loads((_FOLDER / f"{code}.toml").read_text("utf-8"))
    return {f"{name}.{key}": text for name, table in tables.items() for key, text in table.items()}
