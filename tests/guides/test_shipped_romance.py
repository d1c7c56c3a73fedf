"""The French, Italian and Romansh guides, on sentences other than their own examples."""

from functools import cache

import pytest

from hausstil.guides.audit import audit
from hausstil.guides.loading import load_guide
from tests.checking import fixed

guide = cache(load_guide)


@pytest.mark.parametrize("name", ["fr-CH", "it-CH", "rm-CH"])
def test_the_guide_is_explained_and_passes_its_own_test(name):
    assert [str(problem) for problem in audit(guide(name))] == []
    for rule in guide(name).rules:
        assert rule.explain, rule.id
        assert {bool(example.ok) for example in rule.examples} == {True, False}, rule.id


@pytest.mark.parametrize(
    ("name", "typed", "corrected"),
    [
        ("fr-CH", 'Un "bon" acceuil , notament ici.', "Un «bon» accueil, notamment ici."),
        ("fr-CH", "Il y à du monde si il pleut.", "Il y a du monde s'il pleut."),
        ("it-CH", "E' un pò tardi , perchè piove.", "È un po' tardi, perché piove."),
        (
            "it-CH",
            "Ha letto « un libro » e un'altro racconto.",
            "Ha letto «un libro» e un altro racconto.",
        ),
        ("rm-CH", 'Il project "Retica" è  finì .', "Il project «Retica» è finì."),
    ],
)
def test_common_errors_are_corrected(name, typed, corrected):
    assert fixed(guide(name), typed, name) == corrected


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("fr-CH", "Nous nous demandons\u202f: «\u00a0pourquoi\u00a0?\u00a0» Voici: «rien»!"),
        ("fr-CH", "Quand à Berne il pleut, va-t-il à pied ?"),
        ("it-CH", "Un'amica e un amico bevono un tè “freddo” sotto il pero."),
        ("rm-CH", "L'aua custa 2,50 francs (per liter)."),
    ],
)
def test_what_a_house_may_choose_stays(name, text):
    assert fixed(guide(name), text, name) == text
