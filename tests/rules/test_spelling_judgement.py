"""Which unknown words stand, and what may be offered in the place of the others."""

import pytest

from hausstil.engine import Engine
from hausstil.guides.loading import load_guide
from hausstil.language.spelling.speller import speller
from tests.checking import fixed, paragraphs_of, suggest

SPELLING = load_guide("spelling")


def flagged(text, language):
    return [suggestion.original for suggestion in suggest(SPELLING, text, language)]


def offered(text, language):
    return [r.text for s in suggest(SPELLING, text, language) for r in s.replacements]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("de-CH", "Wir haben diese Fälle exkludiert, weil sie prosozial sind."),
        ("de-CH", "Die Replizierbarkeit verlangt ein systematischeres Vorgehen."),
        ("de-CH", "Der Timer schreibt Logeinträge für die Teasertexte."),
        ("de-CH", "Jede Haftung wird wegbedungen."),
        ("de-CH", "Die Operationalisierbarkeit der kontextualisierten Fragen ist offen."),
        ("de-CH", "Die Seite wird gehostet und ist rückwärtskompatibel."),
        ("de-CH", "Die Arbeitgebenden kennen die cloudbasierten Lösungen."),
        ("de-CH", "Wir parkieren dort und traktandieren die Instandstellungsarbeiten."),
        ("de-CH", "Die Auslandreise führt an die Valserstrasse."),
        ("de-CH", "Die Lageanalysen nennen alle Dokumenttypen."),
        ("de-DE", "Die Bekämpfungsmaßnahmen gelten auch für Fußwege."),
        ("en-GB", "The explainability of the deserialised data is unauditable."),
        ("en-GB", "We found Lobesia botrana on the vines."),
        ("fr", "La substituabilité des coresponsables est admise."),
        ("de-CH", "Der Ordner header/ und das Feld dcat:titel gehören zur Endung .swiss dazu."),
        ("de-CH", "Am Tag des Amtsantritts gilt der Pakettyp nnn."),
        ("de-CH", "abis. die Nutzung des Hauses;"),
    ],
)
def test_a_well_formed_word_or_a_name_stands(language, text):
    assert flagged(text, language) == []


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("Tabellezeilen", "Tabellenzeilen"),
        ("Studiumplanung", "Studienplanung"),
        ("Krisestimmung", "Krisenstimmung"),
        ("Innovationstandorte", "Innovationsstandorte"),
        ("schrittweiss", "schrittweise"),
        ("Haltestele", "Haltestelle"),
        ("Benutzerveraltung", "Benutzerverwaltung"),
        ("Trinkwasserwärmepunpe", "Trinkwasserwärmepumpe"),
        ("Hochschschule", "Hochschule"),
        ("erreichtbar", "erreichbar"),
        ("horen", "hören"),
    ],
)
def test_a_slip_that_looks_well_formed_is_corrected(wrong, right):
    assert offered(f"Wir lesen hier {wrong} im Text.", "de-CH")[0] == right


@pytest.mark.parametrize(
    "term", ["Teasertexte", "Childprozesse", "eduroam", "libdevel", "Taskboard"]
)
def test_fixing_everything_swaps_no_term_for_a_distant_word(term):
    text = f"Wir haben hier {term} verwendet."
    assert fixed(SPELLING, text, "de-CH", everything=True) == text


def test_a_distant_word_is_named_but_not_offered():
    (found,) = suggest(SPELLING, "Wir haben jitsi verwendet.", "de-CH")
    assert found.replacements == ()
    assert "«Jets»" in found.message


@pytest.mark.parametrize(
    ("language", "typo", "vulgar"),
    [
        ("de-CH", "geburst", "gebumst"),
        ("de-CH", "Scheise", "Scheisse"),
        ("de-CH", "Arschlcoh", "Arschloch"),
        ("de-DE", "Kätze", "Kotze"),
        ("en-GB", "bicth", "bitch"),
        ("en-US", "asss", "ass"),
        ("fr", "mrede", "merde"),
        ("it", "cazo", "cazzo"),
    ],
)
def test_no_vulgar_word_is_offered(language, typo, vulgar):
    assert speller(language).accepts(vulgar)
    assert vulgar not in offered(typo, language)


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("de-CH", "Marsch Nachbarschaft Schuhe Broschüre Vögeln Kakao Pissoir schlampig"),
        ("en-GB", "assess class cocktail Dickens title scrape peacock document"),
        ("fr", "conseil contre calcul habite chiffre baisse unique député"),
        ("it", "calcolo edificazione tetto scopo cagione piscina"),
    ],
)
def test_a_harmless_word_with_the_same_letters_is_not_vulgar(language, words):
    assert [word for word in words.split() if speller(language).is_vulgar(word)] == []


def test_a_word_in_several_forms_is_a_term():
    forms = ["zorbelte", "zorbelten", "zorbelt"]
    lines = [f"Man sagt, sie {form} am Tag {number}." for number, form in enumerate(forms)]
    assert flagged(lines[1], "de-CH") == ["zorbelten"]
    assert flagged("\n".join(lines), "de-CH") == []


def test_a_mistaken_belief_about_a_long_word_is_no_term():
    text = "\n".join(f"We said it publically on day {n}." for n in range(4))
    assert flagged(text, "en-GB") == ["publically"] * 4


def test_names_from_programs_stand_in_a_text_that_has_many():
    fields = ["memberCount", "freeText", "startDate", "HashMap", "abschlussdatum"]
    assert flagged("abschlussdatum", "de-CH") == ["abschlussdatum"]
    assert flagged("\n".join([*fields, "Wir lesen denBericht."]), "de-CH") == ["denBericht"]


@pytest.mark.parametrize(
    ("sentence", "first"),
    [
        ("Das gilt in vielen Laender der Welt.", "Ländern"),
        ("Viele Laender machen das anders.", "Länder"),
        ("Wir sprechen mit den zustendige Behörden.", "zuständigen"),
    ],
)
def test_the_model_puts_the_correction_into_the_form_that_fits(german_model, sentence, first):
    found = Engine([SPELLING, load_guide("grammar")]).check(paragraphs_of(sentence), "de-CH")
    assert [s.replacements[0].text for s in found if s.rule.startswith("spelling")] == [first]


def test_a_name_keeps_its_first_letter():
    assert flagged("Ask the Rustaceans about it.", "en-US") == []
