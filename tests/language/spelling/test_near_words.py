import pytest

from hausstil.language.spelling import near_words
from hausstil.language.spelling.near_words import NearWords
from hausstil.language.spelling.typo_costs import TypoCosts


def rare_neighbours():
    near_words._index.cache_clear()
    return near_words.near_words("en", rare=True).near("zepelins", 1)


def test_doubled_letters_accents_and_sounds_are_no_distance():
    index = NearWords(["fotograf", "müller", "haus"], [["ph", "f"]])
    assert index.near("photograph", 0) == [("fotograf", 0)]
    assert index.near("muler", 0) == [("müller", 0)]
    assert index.near("huas", 1) == [("haus", 1)]


def test_the_index_is_the_same_when_built_cached_or_cached_badly(data_folder):
    built = rare_neighbours()
    assert ("zeppelins", 0) in built
    (file,) = (data_folder / "cache").iterdir()
    assert rare_neighbours() == built
    file.write_bytes(file.read_bytes()[:1000])
    assert rare_neighbours() == built


def test_the_index_works_where_no_cache_can_be_written(data_folder):
    (data_folder / "cache").write_text("in the way")
    assert ("zeppelins", 0) in rare_neighbours()


@pytest.mark.parametrize("likely", ["bruder", "brudder", "burder", "brüder", "bruber", "brudwr"])
def test_a_likely_slip_costs_less_than_a_random_letter(likely):
    slips = TypoCosts("de")
    assert slips.cost(likely, "bruder", 10) < slips.cost("bruker", "bruder", 10)
