"""The English, French and Italian models. [wrong>right] marks a change."""

from functools import cache

import pytest

from hausstil.engine import Engine
from hausstil.guides.loading import load_guide
from hausstil.language.model.catalogue import catalogue
from hausstil.language.model.proposals import Action
from hausstil.rules.grammar.knowledge import knowledge_of
from hausstil.text.model import apply_edits
from tests.checking import both_versions, paragraphs_of


@cache
def engine():
    return Engine([load_guide("grammar")])


@pytest.mark.parametrize(
    ("code", "marked", "reason"),
    [
        ("en", "The company changed [it's>its] name last year.", "short for"),
        ("en", "The system is faster [then>than] the old one.", "meant"),
        ("en", "If you have any questions[>,] please call us.", "ends the clause"),
        ("en", "She has [finish>finished] the report.", "does not fit"),
        ("fr", "Les résultats de l’enquête [est>sont] disponibles.", "son sujet"),
        ("fr", "Nous avons décidé de [changé>changer] la procédure.", "infinitif"),
        ("fr", "Il participe [a>à] la réunion.", "verbe avoir"),
        ("fr", "Il faut protéger [le >l’]environnement.", "s’élide"),
        ("fr", "Les données sont [enregistré>enregistrées] dans la base.", "participe"),
        ("fr", "Pouvez[ >-]vous nous aider ?", "trait d’union"),
        ("it", "Il documento [e>è] stato approvato ieri.", "verbo essere"),
        ("it", "Il comune [a>ha] pubblicato il bando.", "verbo avere"),
        ("it", "Le nuove regole sono state [approvati>approvate] dal consiglio.", "concordanza"),
    ],
)
def test_an_error_is_an_ask_with_a_reason_in_its_language(real_model, code, marked, reason):
    real_model(code)
    typed, wanted = both_versions(marked)
    (found,) = engine().check(paragraphs_of(typed), code)
    assert apply_edits(typed, found.replacements[0].edits) == wanted
    assert reason in found.message
    assert not found.sure
    assert engine().check(paragraphs_of(wanted), code) == []


def test_the_serial_comma_is_left_to_the_house(real_model):
    real_model("en")
    text = "We bought apples, pears and plums.\nWe sold tables, chairs, and lamps."
    assert engine().check(paragraphs_of(text), "en-US") == []


def test_each_paragraph_of_a_mixed_document_gets_its_own_model(real_model):
    for code in ("en", "fr"):
        real_model(code)
    text = "The company changed it's name last year.\nIl participe a la réunion avec les autres."
    found = engine().check(paragraphs_of(text))
    assert [each.replacements[0].text for each in found] == ["its", "à"]


@pytest.mark.parametrize("code", list(catalogue()))
def test_a_model_has_small_weights_and_a_threshold_and_last_reason_for_each_action(code):
    knowledge = knowledge_of(code)
    assert catalogue()[code].own_weights.stat().st_size <= 10_000_000
    assert set(knowledge.ask_from) == set(Action.__args__)
    assert {r.action for r in knowledge.reasons if not r.patterns} == set(Action.__args__)
