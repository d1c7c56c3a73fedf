import pytest

from hausstil.language.inflection import paradigm, parts_of_speech, reinflect


def forms(lemma, language):
    words = [paradigm(lemma, pos, language) for pos in parts_of_speech(lemma, language)]
    return {lemma}.union(*(word.forms for word in words))


@pytest.mark.parametrize(
    ("lemma", "language", "expected"),
    [
        ("Mietvertrag", "de-CH", "Mietvertrags Mietvertrages Mietverträge Mietverträgen"),
        ("Rechnung", "de-CH", "Rechnungen"),
        ("Dichter", "de-CH", "Dichters Dichtern"),
        ("Praktikant", "de-CH", "Praktikanten"),
        ("Bankkonto", "de-CH", "Bankkontos Bankkonten"),
        ("Ergebnis", "de-CH", "Ergebnisses Ergebnisse Ergebnissen"),
        ("Angestellte", "de-CH", "Angestellter Angestellten Angestelltem"),
        ("empfehlen", "de-CH", "empfiehlt empfahl empfohlen empfehlenden"),
        ("abschliessen", "de-CH", "abschliesst abschloss abgeschlossen abzuschliessen"),
        ("abschließen", "de-DE", "abschließt abgeschlossen"),
        ("regeln", "de-CH", "regle regelt regelte geregelt"),
        ("teuer", "de-CH", "teure teurer teuersten"),
        ("child", "en-GB", "children"),
        ("travel", "en-GB", "travels travelled travelling"),
        ("happy", "en-US", "happier happiest"),
    ],
)
def test_a_word_has_its_forms(lemma, language, expected):
    assert forms(lemma, language) >= {lemma, *expected.split()}


def test_a_language_without_grammar_has_only_the_word():
    assert forms("maison", "fr-CH") == {"maison"}


@pytest.mark.parametrize(
    ("word", "tag", "language", "expected"),
    [
        ("buy", "VVD", "en-GB", "bought"),
        ("Child", "NN2", "en-GB", "Children"),
        ("schreiben", "VV(PP)", "de-CH", "geschrieben"),
        ("schreiben", "VV(FIN)", "de-CH", None),
    ],
)
def test_a_word_takes_the_form_that_a_tag_names(word, tag, language, expected):
    assert reinflect(word, tag, language) == expected


def test_a_german_word_shows_its_part_of_speech():
    found = [parts_of_speech(word, "de-CH")[0] for word in ("Haus", "wohnen", "offen", "rasch")]
    assert found == ["noun", "verb", "adjective", "adjective"]


def test_the_plural_of_an_unknown_noun_is_marked_as_a_guess():
    noun = paradigm("Schlurmp", "noun", "de-CH")
    assert "plural.nominative.weak" in noun.doubtful
    assert "singular.nominative.weak" not in noun.doubtful
