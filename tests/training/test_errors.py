"""Made-up and real errors, whose answers must lead back to the correct text."""

from collections import Counter

import pytest

from hausstil.language.model.labels import HYPHEN, UNCHANGED, edited, with_other_case
from training.chance import Chance
from training.de.writer import Writer
from training.pairs import answered
from training.sentence import text_of, words_of
from training.sources import corrected_text, read_lines, sentences_of


@pytest.fixture(scope="module")
def writer(recipe, clean_lines):
    return Writer(recipe.labels, clean_lines * 2, ["cloud", "stream", "market", "boot"])


def corrected(sentence):
    text, gap = "", UNCHANGED
    for word in sentence:
        new = edited(word.text, word.edit)
        new = with_other_case(new) if word.wrong_case else new
        if gap == UNCHANGED or gap[-1:] == " ":
            text += gap.rstrip() + " " * (word.spaced and bool(new)) + new
        else:
            text += gap + (new if gap == HYPHEN else new.lower())
        gap = word.gap
    return text.strip()


def comparable(text):
    """Without the choices that the rules leave to the writer."""
    for pronoun in ("Du", "Dich", "Dir", "Dein", "Euch", "Euer", "Eure"):
        text = text.replace(pronoun, pronoun.lower())
    return text.replace(", und", " und").replace(", oder", " oder")


def test_the_answers_to_made_up_errors_restore_the_sentence(recipe, writer, clean_lines):
    chance = Chance("1", recipe.rates | {"typo": 0.0})
    sentences = [text for line in clean_lines[::3] for text in sentences_of(line, "de")]
    changed, wrong = 0, []
    for text in sentences:
        sentence = words_of(text)
        writer.vary(sentence, chance)
        clean = text_of(sentence)
        writer.spoil(sentence, chance)
        changed += text_of(sentence) != clean
        if comparable(corrected(sentence)) != comparable(clean):
            wrong.append((clean, corrected(sentence)))
    assert changed > len(sentences) / 2
    assert wrong == []


def test_a_seed_gives_the_same_errors_and_every_kind_is_made(recipe, writer, clean_lines):
    def spoilt():
        chance, sentences = Chance("1", recipe.rates), list(map(words_of, clean_lines[::4]))
        for sentence in sentences:
            writer.spoil(sentence, chance)
        return [word for sentence in sentences for word in sentence]

    words = spoilt()
    assert words == spoilt()
    answers = Counter(answer for word in words for answer in (word.edit, word.gap))
    assert all(answers[answer] for answer in (", ", "-", "", " zu ", "delete", "=dass", ">n"))
    assert any(word.typo for word in words)
    assert any(word.wrong_case for word in words)


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Ich glaube das es geht.", "Ich glaube, dass es geht."),
        ("Die Open Source Software, läuft.", "Die Open-Source-Software läuft."),
        ("Die daten Bank ist auf zu rufen.", "Die Datenbank ist aufzurufen."),
        ("Vor und Nachteile beim lesen", "Vor- und Nachteile beim Lesen"),
        ("Er versucht, mit den neue Auto fahren.", "Er versucht, mit dem neuen Auto zu fahren."),
        ("Die Arbeit Zeit ist ist um.", "Die Arbeitszeit ist um."),
    ],
)
def test_a_real_correction_becomes_answers(writer, source, target):
    sentence = answered(source, target, writer.lexicon, 0.5)
    assert (text_of(sentence), corrected(sentence)) == (source, target)
    assert all(word.weight == (0.5 if word.is_right else 1) or word.settled for word in sentence)


def test_a_rewording_teaches_nothing_and_a_typo_is_marked(writer):
    sentence = answered(
        "Das Programm startet schnel.", "Das Werkzeug startet schnell.", writer.lexicon, 1
    )
    assert [(word.weight, word.typo) for word in sentence[1:4]] == [
        (0, False),
        (1, False),
        (1, True),
    ]


def test_every_mark_in_the_written_texts_is_whole(recipe):
    files = [*recipe.written_files(), *recipe.written_files(left_out=True)]
    lines = [line for file in files for line in read_lines(file)]
    assert [line for line in lines if set("{|}") & set(corrected_text(line))] == []
