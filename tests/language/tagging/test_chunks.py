import pytest

from hausstil.language.agreement import agreement
from hausstil.language.tagging.chunks import CHUNKS, CLAUSES, chunks, clauses, verbs_ahead
from hausstil.language.tagging.tagger import tag


def labelled(feature, text, language):
    words = text.split()
    return dict(zip(words, feature(tag(words, language)), strict=True))


def test_noun_phrases_and_verb_groups_are_chunks():
    labels = labelled(chunks, "The old town hall has been sold to us .", "en")
    assert list(labels.values()) == [
        *("noun-first", "noun-inner", "noun-inner", "noun-last"),
        *("verb-first", "verb-inner", "verb-last", "", "noun-only", ""),
    ]
    assert set(labels.values()) <= {"", *CHUNKS}


def test_two_german_nouns_are_two_chunks():
    labels = labelled(chunks, "Wir geben den Kindern Wasser .", "de")
    assert (labels["Kindern"], labels["Wasser"]) == ("noun-last", "noun-only")


def test_a_clause_knows_what_opened_it_and_counts_finite_verbs():
    labels = labelled(clauses, "Wenn es regnet , bleiben wir weil er schläft .", "de")
    words = ("es", "regnet", "wir", "er", "schläft")
    assert [labels[word] for word in words] == ["sub-0", "sub-1", "verb-1", "inner-0", "inner-1"]
    assert set(labels.values()) <= set(CLAUSES)


def test_the_verb_ahead_is_told_by_its_kind_and_place():
    labels = labelled(verbs_ahead, "Er hofft sehr uns zu sehen , wenn wir kommen .", "de")
    words = ("Er", "sehr", "sehen", "wir")
    assert [labels[word] for word in words] == ["finite", "infinitive", "none", "final"]


def test_no_words_have_no_labels():
    assert chunks([]) == clauses([]) == verbs_ahead([]) == agreement([]).forms == []


@pytest.mark.parametrize(
    ("text", "repairs"),
    [
        ("Ich fahre mit die Bahn .", ["der"]),
        ("Das ist ein grosse Haus .", ["grosses"]),
        ("Sie spielt mit den Kinder .", ["Kindern"]),
        ("Ein schöne Wohnung ist frei .", ["Eine"]),
        ("Wir danken für Ihre schnelle Antwort .", []),
        ("Sie sprach mit Präsident Keller .", []),
        ("Es ist ein Land , das Hand bietet .", []),
        ("Er wohnt im alten Haus der Zürcher Familie .", []),
    ],
)
def test_a_german_noun_phrase_gets_its_nearest_repair(text, repairs):
    assert list(filter(None, agreement(tag(text.split(), "de-CH")).forms)) == repairs


def test_a_chunk_has_the_number_and_gender_of_its_noun():
    assert agreement(tag(["die", "neue", "Wohnung"], "de")).heads == ["feminine"] * 3
    assert agreement(tag(["the", "new", "houses"], "en")).heads == ["plural"] * 3
