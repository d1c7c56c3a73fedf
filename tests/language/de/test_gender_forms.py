import pytest

from hausstil.language.de.gender.forms import gendered_forms
from hausstil.text.model import Paragraph


def found(text):
    forms = gendered_forms(Paragraph.of(text, "de-CH"))
    return [(text[form.start : form.end], form.style) for form in forms]


@pytest.mark.parametrize(
    ("form", "style"),
    [
        ("Mieter*innen", "*"),
        ("Mieter:in", ":"),
        ("Mieter_innen", "_"),
        ("Mieter·innen", "·"),
        ("Mieter/innen", "/"),
        ("Mieter/\u2011innen", "/-"),
        ("Mieter(innen)", "()"),
        ("Zeug(inn)en", "()"),
        ("MieterInnen", "I"),
        ("PR-Berater:innen", ":"),
        ("jede*r", "*"),
        ("Mieterinnen und Mieter", "pair"),
        ("Hausärzte und -ärztinnen", "pair"),
        ("der Mieter oder die Mieterin", "pair"),
    ],
)
def test_a_form_is_found_with_its_style(form, style):
    assert found(f"Hier: {form}, bitte.") == [(form, style)]


@pytest.mark.parametrize(
    "text",
    [
        "LinkedIn, LogIn und PlugIn",
        "aussen/innen, Tür(innen), Durchmesser(innen), Fenster/innen",
        "Hinweis:in der Regel gilt user_in",
        "die folgende(n) Datei(en), 3 km/s, Kind(er), Ihre(n) Namen",
        "drei Ärztinnen und fünf Ärzte",
        "zwei Ärztinnen und zwei Ärzte",
        "Spinnen und Spinner, Ärztinnen und Pfleger",
        "Lehrerinnen\tund\tLehrer",
    ],
)
def test_other_marks_and_lists_are_no_forms(text):
    assert found(text) == []
