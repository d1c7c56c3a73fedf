import pytest

from hausstil.language.model.network import Network
from hausstil.language.model.proposals import Sentence
from hausstil.language.model.tagging import Tagger, tagger_for


def sentence(text):
    words = tuple(text.split())
    return Sentence(words, tuple(word not in ",." for word in words))


def test_the_shipped_weights_stay_under_ten_megabytes(german_model):
    assert german_model.own_weights.stat().st_size <= 10_000_000


def test_an_answer_does_not_depend_on_the_other_sentences(german_model):
    wanted = sentence("Wir hoffen das die Lieferung kommt .")
    others = [sentence(f"Sie sagen das die {noun} steht .") for noun in ("Maschine", "Uhr", "Bahn")]
    (alone,) = Tagger(german_model).answers([wanted])
    together = Tagger(german_model).answers([*others, wanted])[-1]
    assert together.doubts == pytest.approx(alone.doubts, abs=1e-4)


def test_a_sentence_is_read_only_once(german_model, monkeypatch):
    tagger, read, scores = Tagger(german_model), [], Network.scores
    monkeypatch.setattr(Network, "scores", lambda self, new: read.extend(new) or scores(self, new))
    first, second = sentence("Das ist gut ."), sentence("Das ist besser .")
    tagger.answers([first, first])
    tagger.answers([second, first])
    assert len(read) == 2


def test_every_word_of_a_very_long_sentence_is_answered_once(german_model):
    clause = "und die Kommission hat gestern beschlossen dass der Bericht erscheinen soll ,"
    long = sentence("Der Rat tagt , " + " ".join([clause] * 120))
    (answers,) = tagger_for(german_model).answers([long])
    commas = [p.place for p in answers.proposals if p.action == "add_comma" and p.probability > 0.5]
    assert len(answers.doubts) == len(long.words)
    assert commas == [place for place, word in enumerate(long.words) if word == "beschlossen"]


@pytest.mark.parametrize(
    ("text", "typo", "rare"),
    [
        ("Wir haben den {} gestern gelesen .", "Geschäftsbricht", "Gletscherbericht"),
        ("Die {} der Ergebnisse ist uns wichtig .", "Qualiät", "Replizierbarkeit"),
    ],
)
def test_a_typo_is_told_from_a_rare_word(german_model, text, typo, rare):
    place = text.split().index("{}")
    wrong, right = tagger_for(german_model).answers(
        [sentence(text.format(w)) for w in (typo, rare)]
    )
    assert wrong.doubts[place] > 0.5 > right.doubts[place]
