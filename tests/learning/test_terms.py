from pathlib import Path

from hausstil.guides.loading import parse_guide
from hausstil.learning.terms import find_terms
from hausstil.learning.terms_guide import terms_guide
from hausstil.text.zones import ZONES
from tests.checking import fixed, paragraphs_of, suggest

TEXTS = (
    "We run flowbix on the WiFi of the XQZT.\nWe recieve a mesage and a mesage and a mesage.",
    "The XQZT likes flowbix.\nIts Wi-Fi is slow, and we recieve little.\nFlowbix is “fine”.",
    "Our WiFi carries flowbix to us in the US.\nWe recieve it. Our wifi is good.",
)


def terms_of(texts, **options):
    return {term.text: term for term in find_terms(map(paragraphs_of, texts), "en-GB", **options)}


def test_spread_words_capitals_and_variants_are_terms_and_typos_are_not():
    kinds = {text: term.kind for text, term in terms_of(TEXTS).items()}
    assert kinds == {"flowbix": "word", "XQZT": "capitals", "WiFi": "variants"}


def test_a_term_has_its_counts_and_examples():
    terms = terms_of(TEXTS)
    assert (terms["flowbix"].count, terms["flowbix"].documents) == (4, 3)
    assert terms["flowbix"].examples[0] == "We run flowbix on the WiFi of the XQZT."
    assert terms["WiFi"].spellings == {"WiFi": 2, "Wi-Fi": 1, "wifi": 1}


def test_one_document_is_enough():
    assert set(terms_of(["\n".join(TEXTS)])) == {"flowbix", "XQZT", "WiFi"}


def test_line_end_hyphens_and_plain_capitals_make_no_variants():
    assert (
        terms_of(["We go to the gov-ernment in May.\nThe government may tell us, in the US."]) == {}
    )


def test_what_the_house_accepts_is_not_proposed_again():
    assert set(terms_of(TEXTS, accepted=["flowbix", "WiFi"])) == {"XQZT"}


def test_the_guide_extends_the_dictionary_and_asks_for_the_commonest_spelling():
    guide = parse_guide(terms_guide(list(terms_of(TEXTS).values())).encode(), Path("t.toml"))
    assert guide.spare == ZONES
    text = "Our wifi and Wi-Fi and WiFi recieve flowbix."
    assert [s.original for s in suggest(guide, text, "en-GB")] == ["wifi", "Wi-Fi", "recieve"]
    right = "Our WiFi and WiFi and WiFi receive flowbix."
    assert fixed(guide, text, "en-GB", everything=True) == right


def test_no_text_in_an_example_breaks_the_guide():
    terms = terms_of(['The XQZT \x01 "] \u2028 \x7f\ud800 = #.\nThe XQZT again.'])
    assert parse_guide(terms_guide(list(terms.values())).encode(), Path("t.toml")).words == (
        "XQZT",
    )
