import pytest

from hausstil.language.tagging import tagger
from hausstil.language.tagging.tag_paths import likeliest_tags


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("de", "Die Quartiervereine , die wir fragten , wollen das Xyzzy nicht bauen ."),
        ("en", "Time flies like an arrow , but the qwrtz that he saw can can fruit ."),
        ("en", "Stop"),
    ],
)
def test_the_tags_are_those_of_the_library(code, text):
    model, words = tagger._model(code), text.split()
    assert likeliest_tags(model, words) == model.tag_sent(words, taglevel=0)
