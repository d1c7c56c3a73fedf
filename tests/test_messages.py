import re
from pathlib import Path

import pytest

import hausstil
from hausstil.language.figures.doubts import Doubt
from hausstil.messages import catalogue, translated

ENGLISH = catalogue("en")


def fields(text):
    return set(re.findall(r"\{(\w+)\}", text.replace("{continued}", "{reason}")))


@pytest.mark.parametrize("code", ["de", "fr", "it"])
def test_every_catalogue_has_every_key_with_the_same_fields(code):
    assert {key: fields(text) for key, text in catalogue(code).items()} == {
        key: fields(text) for key, text in ENGLISH.items()
    }


def test_every_key_in_the_source_is_in_the_catalogue():
    tables = "|".join({key.partition(".")[0] for key in ENGLISH})
    source = "".join(f.read_text("utf-8") for f in Path(hausstil.__file__).parent.rglob("*.py"))
    keys = re.findall(rf'(?:translated|doubted)\([^"]*"((?:{tables})\.\w+)"', source)
    assert len(keys) > 20
    assert {*keys, *(f"doubt.{doubt.name.lower()}" for doubt in Doubt)} <= ENGLISH.keys()


def test_romansh_gets_german_and_other_languages_english():
    texts = [translated("reason.or", language) for language in ("rm-CH", "es", "", "fr-CH")]
    assert texts == [" oder ", " or ", " or ", " ou "]
