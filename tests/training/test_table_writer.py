"""The errors of the languages that list them in a table."""

from functools import cache
from pathlib import Path

import pytest

from hausstil.language.model.labels import HYPHEN, UNCHANGED, edited, with_other_case
from hausstil.language.model.words import is_spaced_after
from training.chance import Chance
from training.error_table import read_rows
from training.pairs import answered
from training.recipe import read_recipe
from training.sentence import text_of, words_of
from training.sources import read_lines, sentences_of
from training.table_writer import TableWriter

TEXTS = Path(__file__).parent.parent / "snapshots/texts"
in_each_language = pytest.mark.parametrize("code", ["en", "fr", "it"])


@cache
def prepared(code):
    recipe, lines = read_recipe(code), read_lines(TEXTS / f"{code}.txt")
    return recipe, TableWriter(recipe, lines * 30, ["cloud", "index"]), lines


def corrected(sentence, elides):
    text, gap, last = "", UNCHANGED, None
    for word in sentence:
        new = edited(word.text, word.edit)
        new = with_other_case(new) if word.wrong_case else new
        spaced = is_spaced_after(*last, word.text, word.spaced, elides) if last else False
        if gap[-1:] == " ":
            text += gap.rstrip() + " " * (spaced and bool(new)) + new
        else:
            text += gap + (new if gap == HYPHEN else new.lower())
        gap, last = word.gap, (word.text, new) if new else last
    return text


@in_each_language
def test_the_answers_to_made_up_errors_restore_the_sentence(code):
    recipe, writer, lines = prepared(code)
    chance = Chance("1", recipe.rates | {"typo": 0.0})
    chance.carelessness = 3
    texts = [text for line in lines for text in sentences_of(line, code)] * 4
    changed, wrong = 0, []
    for text in texts:
        sentence = words_of(text, code)
        writer.vary(sentence, chance)
        clean = text_of(sentence)
        writer.spoil(sentence, chance)
        changed += text_of(sentence) != clean
        if corrected(sentence, recipe.labels.elides) != clean:
            wrong.append((clean, corrected(sentence, recipe.labels.elides)))
    assert changed > len(texts) / 2
    assert wrong == []


@in_each_language
def test_the_model_has_an_answer_for_every_word_that_the_table_swaps(code):
    recipe = read_recipe(code)
    rows = read_rows(recipe.errors, "swap")
    swaps = [
        (wrong, right) for row in rows for right, words in row.words.items() for wrong in words
    ]
    assert len(swaps) > 100
    assert [swap for swap in swaps if not recipe.labels.edit_between(*swap)] == []


@pytest.mark.parametrize(
    ("code", "source", "target", "answers"),
    [
        ("en", "It lost it's value.", "It lost its value.", [("it's", "=its")]),
        ("en", "The users name is here.", "The user's name is here.", [("users", "s>'s")]),
        ("fr", "Il boit de le eau.", "Il boit de l'eau.", [("le", "=l'")]),
        ("it", "Non e' vero.", "Non è vero.", [("e'", "=è")]),
    ],
)
def test_a_real_correction_of_an_apostrophe_is_one_answer(code, source, target, answers):
    sentence = answered(source, target, prepared(code)[1].lexicon, 1.0)
    assert [(word.text, word.edit) for word in sentence if not word.is_right] == answers
