from concurrent.futures import ThreadPoolExecutor

import pytest

from hausstil.language.tagging.tagger import PARTS_OF_SPEECH, can_tag, tag, tag_sentence, tag_word
from hausstil.text.model import Paragraph
from hausstil.text.tokens import Tokens


def test_a_german_sentence_gets_parts_of_speech_and_lemmas():
    tagged = tag(Tokens("Die «neuen» Kund*innen gingen heim.").texts, "de-CH")
    assert [(t.lemma, t.pos) for t in tagged if t.pos != "punctuation"][:4] == [
        ("der", "article"),
        ("neu", "adjective"),
        ("Kundin", "noun"),
        ("gehen", "verb"),
    ]


@pytest.mark.parametrize(
    ("text", "language", "lemmas"),
    [
        ("Er heisst grössere Strassen", "de-CH", ["heissen", "gross", "Strasse"]),
        ("Er heißt größere Straßen", "de-DE", ["heißen", "groß", "Straße"]),
    ],
)
def test_lemmas_are_spelt_as_the_language_spells(text, language, lemmas):
    assert [t.lemma for t in tag(text.split(), language)[1:]] == lemmas


def test_english_contractions_do_not_upset_their_neighbours():
    tagged = tag(Tokens("We don’t book the firm’s book.").texts, "en-GB")
    assert [t.pos for t in tagged if t.word == "book"] == ["verb", "noun"]


def test_a_sentence_is_keyed_by_the_paragraphs_token_indexes():
    paragraph = Paragraph.of("Es regnet. Wir bleiben hier.", "de")
    tagged = tag_sentence(paragraph, 16)
    assert list(tagged) == [3, 4, 5, 6]
    assert tagged[4].tag == "VV(FIN)"


def test_a_language_without_a_model_has_only_other_words():
    assert not can_tag("fr-CH")
    assert [(t.lemma, t.pos) for t in tag(["Oui", "!"], "fr")] == [
        ("Oui", "other"),
        ("!", "punctuation"),
    ]


@pytest.mark.parametrize("language", ["de", "en"])
def test_any_token_gets_a_tag(language):
    words = ["", "\u00ad", "X" * 100_000, "😀", "\ufffc", "1'000", "_", "İ", "'", "t", "\ud83d"]
    tagged = tag(words, language)
    assert len(tagged) == len(words)
    assert all(t.pos in PARTS_OF_SPEECH and isinstance(t.lemma, str) for t in tagged)
    assert tag([], language) == []


def test_of_an_endless_sentence_only_the_piece_at_the_offset_is_tagged():
    paragraph = Paragraph.of("und so " * 5000, "de")
    tagged = tag_sentence(paragraph, 7 * 3001)
    assert 6002 in tagged
    assert len(tagged) <= 200


def test_a_word_on_its_own_has_several_readings():
    assert {"noun", "verb"} <= {t.pos for t in tag_word("book", "en")}


def test_threads_agree():
    with ThreadPoolExecutor(4) as pool:
        answers = pool.map(lambda n: tag(["Wir", "haben", str(n), "Hunde"], "de"), range(20))
    assert {tuple(t.pos for t in answer) for answer in answers} == {
        ("pronoun", "verb", "number", "noun")
    }
