import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hausstil.text.edits import small_edits
from hausstil.text.model import Paragraph, apply_edits
from hausstil.text.protected import protected_spans
from hausstil.text.tokens import plain
from hausstil.text.wire import utf16_offsets


@pytest.mark.parametrize(
    ("old", "new", "edits"),
    [
        ("Acme", "Acme AG", [("", " AG")]),
        ("ice tea", "iced tea", [("ice", "iced")]),
        ("ohne, dass", "ohne dass", [(",", "")]),
        ("z. B.", "z.\u00a0B.", [(" ", "\u00a0")]),
        ("7 Uhr 45", "07:45 Uhr", [("7", "07:45"), (" 45", "")]),
        ("in order to", "to", [("in order ", "")]),
    ],
)
def test_edits_are_as_small_as_whole_words_allow(old, new, edits):
    found = small_edits(old, 0, len(old), new)
    assert [(old[edit.start : edit.end], edit.text) for edit in found] == edits


WORDINGS = st.lists(st.sampled_from(["a ", "b ", "cd ", "e", ",", " ", "\u00ad"])).map("".join)


@settings(max_examples=1000)
@given(WORDINGS, WORDINGS)
def test_edits_give_the_replacement(old, new):
    assert apply_edits(f"<{old}>", small_edits(f"<{old}>", 1, len(old) + 1, new)) == f"<{new}>"


@pytest.mark.parametrize(
    ("language", "sentences"),
    [
        ("de", ["Im 19. Jahrhundert kam z. B. Dr. Kern.", "Dann ging er."]),
        ("de", ["Er rief: «Halt!»", "Sie blieb stehen."]),
        ("en", ["Mr. Low paid 3.50 for it, e.g. in cash.", "Why?", "Ask him."]),
    ],
)
def test_an_abbreviation_or_ordinal_ends_no_sentence(language, sentences):
    paragraph = Paragraph.of(" ".join(sentences), language)
    assert [paragraph.text[start:end] for start, end in paragraph.sentences] == sentences


@pytest.mark.parametrize(
    "address",
    ["https://example.org/a?b=1&c", "info@example.org", "example.ch", "plan.docx", "/srv/x/y"],
)
def test_an_address_is_protected_without_the_punctuation_around_it(address):
    assert protected_spans(f"Siehe ({address}).") == [(7, 7 + len(address))]


def test_ordinary_stops_and_slashes_protect_nothing():
    assert protected_spans("z.B. und/oder 3.4.2025, km/h, Ende.Anfang") == []


def test_a_ligature_compares_equal_to_its_letters():
    assert plain("Auﬂage, ﬁx, Schiﬀ, oﬃce, ﬄ, ﬅ, ﬆ") == "Auflage, fix, Schiff, office, ffl, st, st"


def test_json_offsets_count_utf16_units():
    assert list(map(utf16_offsets("a😀b"), range(4))) == [0, 1, 3, 4]
