"""The second reading, against a model whose answers the test gives."""

from hausstil.language.model.proposals import Answers, Proposal, Sentence
from hausstil.language.model.rereading import corrections_of
from hausstil.text.tokens import Tokens


def corrections(text, answers):
    """`answers` has the proposals for each wording that the model may be shown."""

    def read(sentences):
        texts = (
            "".join(" " * spaced + word for word, spaced in zip(s.words, s.spaced, strict=True))
            for s in sentences
        )
        return [Answers(tuple(Proposal(*p) for p in answers[text.strip()]), ()) for text in texts]

    tokens = Tokens(text)
    sentences = [
        Sentence(tuple(tokens.texts), tuple(bool(tokens.gap(n)) for n in range(len(tokens))))
    ]
    (found,) = corrections_of(sentences, read(sentences), read, lambda _, proposal: proposal)
    return [(c.proposal.place, c.proposal.choices[0], c.first_probability) for c in found]


def test_one_error_is_not_mended_at_two_words():
    answers = {
        "mit den Hund": [(1, "ending", ("dem",), 0.8), (2, "ending", ("Hunden",), 0.7)],
        "mit dem Hund": [],
    }
    assert corrections("mit den Hund", answers) == [(1, "dem", 0.8)]


def test_the_second_comma_is_found_once_the_first_stands_but_is_never_sure():
    answers = {
        "Ein Hund der bellt beisst nicht": [(1, "add_comma", (", ",), 0.99)],
        "Ein Hund, der bellt beisst nicht": [(4, "add_comma", (", ",), 0.99)],
    }
    assert corrections("Ein Hund der bellt beisst nicht", answers) == [
        (1, ", ", 0.99),
        (3, ", ", 0),
    ]


def test_a_correction_that_the_model_would_undo_is_dropped():
    answers = {
        "Er kam, und sah zu": [(2, "drop_comma", ("",), 0.8), (4, "add_word", (" es ",), 0.9)],
        "Er kam und sah es zu": [(1, "add_comma", (", ",), 0.6), (4, "drop_word", ("",), 0.5)],
    }
    assert corrections("Er kam, und sah zu", answers) == []


def test_places_count_in_the_original_after_words_were_joined():
    answers = {
        "die Open Source daten Bank dass geht": [
            *((place, "join", ("-",), 0.9) for place in (1, 2)),
            (3, "join", ("",), 0.9),
            (3, "capital", ("Daten",), 0.9),
        ],
        "die Open-Source-Datenbank dass geht": [(5, "add_comma", (", ",), 0.9)],
    }
    assert corrections("die Open Source daten Bank dass geht", answers)[-1] == (4, ", ", 0)


def test_a_word_that_goes_is_not_joined_too():
    answers = {
        "die PDF PDF Datei": [(2, "drop_word", ("",), 0.9), (2, "join", ("-",), 0.8)],
        "die PDF Datei": [],
    }
    assert corrections("die PDF PDF Datei", answers) == [(2, "", 0.9)]
