import pytest

from hausstil.guides.defaults import default_guides
from hausstil.language.model.catalogue import ModelEntry
from hausstil.text.model import Paragraph, Run

NEUTRAL = "Wir haben den Bericht gelesen, und er ist nicht lang."
SWISS = "Die Massnahme ist gross, und sie kostet ausserdem 1'200 Franken."
GERMAN = "Die Maßnahme ist groß, und sie wird außerdem nicht billig."
ENGLISH = "The report is ready, and we will send it to you."
BRITISH = "The colour of the centre is what we have organised."
AMERICAN = "The color of the center is what we have analyzed."
FRENCH = "Nous avons lu le rapport, et il est dans la salle."
ITALIAN = "Il rapporto non è ancora pronto, ma lo leggiamo con gli altri."


@pytest.fixture(autouse=True)
def no_model(monkeypatch):
    monkeypatch.setattr(ModelEntry, "state", lambda self: "missing")


def document(*texts, mark=None):
    return [Paragraph(str(n), (Run(text, language=mark),)) for n, text in enumerate(texts)]


@pytest.mark.parametrize(
    ("text", "mark", "guide"),
    [
        (NEUTRAL, None, "de-CH"),
        (SWISS, None, "de-CH"),
        (GERMAN, None, "de-DE"),
        (f"{NEUTRAL} Viele Grüße", None, "de"),
        (f"{SWISS} {GERMAN}", None, "de"),
        (GERMAN, "de-CH", "de-CH"),
        (GERMAN, "de-LI", "de-CH"),
        (NEUTRAL, "de-DE", "de-DE"),
        (f"{GERMAN} Das ist gross.", "de-DE", "de-DE"),
        ("Er sagte »ja« und »nein« und »nie« und »doch«.", "de-DE", "de-DE"),
        (SWISS, "de-DE", "de-CH"),
        (f"{SWISS} Viele Grüße", "de-DE", "de"),
        (f"{SWISS * 3} Viele Grüße", "de-DE", "de-CH"),
        (f"{NEUTRAL} Das ist gross.", "de-DE", "de"),
        (GERMAN, "de-AT", "de"),
        (GERMAN, "en-US", "de-DE"),
        (ENGLISH, None, "en-GB"),
        (AMERICAN, None, "en-US"),
        (f"{ENGLISH} It is gray.", None, "en"),
        (ENGLISH, "en-US", "en-US"),
        (BRITISH, "en-US", "en-GB"),
        (AMERICAN, "en-GB", "en-GB"),
        (ENGLISH, "en-AU", "en"),
        (FRENCH, "fr-FR", "fr-CH"),
        (ITALIAN, None, "it-CH"),
        ("Der Geschäftsbricht enthält viele Fehlr", None, "de-CH"),
        ("Annual report summary", None, "en-GB"),
        ("Strasse", None, "de-CH"),
        ("", None, "de-CH"),
    ],
)
def test_the_region_is_taken_from_the_mark_and_the_text(text, mark, guide):
    assert default_guides(document(text, mark=mark)) == [guide, "spelling", "consistency"]


@pytest.mark.parametrize(
    ("language", "guides"), [("de-CH", ["de-CH"]), ("de-AT", ["de"]), ("de", ["de-DE"])]
)
def test_a_named_region_overrides_the_marks_and_the_text(language, guides):
    assert default_guides(document(GERMAN, mark="de-DE"), language)[:-2] == guides


def test_each_language_gets_its_guide_and_the_main_one_comes_first():
    mixed = document(ENGLISH, FRENCH, FRENCH, SWISS, NEUTRAL, NEUTRAL, mark="de-CH")
    assert default_guides(mixed)[:-2] == ["de-CH", "fr-CH", "en-GB"]


def test_a_language_without_a_guide_gets_none():
    for mark in ("es-ES", None):
        spanish = document("Hemos leído el informe y todavía queremos hacer cambios.", mark=mark)
        assert default_guides(spanish) == ["spelling", "consistency"]
    assert default_guides(document(FRENCH), "fr-FR") == ["spelling", "consistency"]


def test_a_document_without_words_is_in_the_fallback_language():
    assert default_guides(document("", "12"), fallback="fr")[0] == "fr-CH"


def test_grammar_is_on_where_the_model_of_a_language_is_ready(monkeypatch):
    monkeypatch.setattr(ModelEntry, "state", lambda self: "ready")
    assert default_guides(document(NEUTRAL))[-1] == "grammar"
    assert "grammar" not in default_guides(document("Il rapport è qua.", mark="rm-CH"))
