from itertools import pairwise

import pytest

from hausstil.language.model.words import is_spaced_after, word_starts
from hausstil.text.tokens import Tokens


@pytest.mark.parametrize(
    ("language", "text", "words"),
    [
        ("en", "It’s the users' way, isn't it", "It’s|the|users'|way|,|isn't|it"),
        ("en", "'Quoted text", "'|Quoted|text"),
        ("fr", "qu'il a l’eau", "qu'|il|a|l’|eau"),
        ("it", "non e' un'idea", "non|e'|un'|idea"),
        ("de", "geht's gut", "geht|'|s|gut"),
    ],
)
def test_an_apostrophe_belongs_to_its_word(language, text, words):
    tokens = Tokens(text)
    starts = (*word_starts(tokens, range(len(tokens)), language), len(tokens))
    assert "|".join("".join(tokens.texts[at:to]) for at, to in pairwise(starts)) == words


def test_a_change_of_elision_opens_or_closes_the_gap():
    assert not is_spaced_after("le", "l'", "eau", True, elides=True)
    assert is_spaced_after("un'", "un", "altro", False, elides=True)
    assert not is_spaced_after("e'", "è", ".", False, elides=True)
    assert is_spaced_after("users", "users'", "own", True, elides=False)
