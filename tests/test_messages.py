import ast
import pickle
import re
import tomllib
from pathlib import Path
from string import Formatter

import pytest

import hausstil
from hausstil.errors import InputError
from hausstil.language.figures.doubts import Doubt
from hausstil.messages import catalogue, in_language, joined, message, translated

PACKAGE = Path(hausstil.__file__).parent
ENGLISH = catalogue("en")


def fields(text):
    text = text.replace("{continued}", "{reason}")
    return {name.partition(".")[0] for _, name, _, _ in Formatter().parse(text) if name}


def calls(*names):
    """Yields the place and node of each call of these functions in the source."""
    for file in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in names and node.args:
                yield f"{file.relative_to(PACKAGE)}:{node.lineno}", node


@pytest.mark.parametrize("code", ["de", "fr", "it"])
def test_every_catalogue_has_every_key_with_the_same_fields(code):
    assert {key: fields(text) for key, text in catalogue(code).items()} == {
        key: fields(text) for key, text in ENGLISH.items()
    }


def test_no_key_stands_in_two_files():
    files = [tomllib.loads(f.read_text("utf-8")) for f in PACKAGE.glob("messages/en/*.toml")]
    assert sum(len(table) for file in files for table in file.values()) == len(ENGLISH)


def test_every_key_in_the_source_is_in_the_catalogue_and_gets_its_fields():
    keyed = [(at, c) for at, c in calls("message", "translated") if hasattr(c.args[0], "value")]
    for place, call in keyed:
        given = {keyword.arg for keyword in call.keywords}
        if isinstance(key := call.args[0].value, str):
            assert key in ENGLISH, place
            assert None in given or fields(ENGLISH[key]) <= given, place
    source = "".join(file.read_text("utf-8") for file in PACKAGE.rglob("*.py"))
    doubts = {f"doubt.{doubt.name.lower()}" for doubt in Doubt}
    doubted = re.findall(r'doubted\([^"]*"(\w+\.\w+)"', source)
    assert {*doubts, *doubted} <= ENGLISH.keys()
    assert len(keyed) + len(doubted) > 20


def test_a_message_is_english_and_keeps_its_other_languages_inside_errors_and_messages():
    inner = message("reason.check", old="{x}")
    error = InputError(joined(message("reason.or"), [message("reason.quoted", text=inner), "y"]))
    said = str(pickle.loads(pickle.dumps(error)))
    assert said == f"“{inner}” or y"
    assert in_language(said, "de-CH") == "«Bitte {x} prüfen.» oder y"


def test_romansh_gets_german_and_other_languages_english():
    texts = [translated("reason.or", language) for language in ("rm-CH", "es", "", "fr-CH")]
    assert texts == [" oder ", " or ", " or ", " ou "]
