import pytest

from hausstil.guides.loading import load_guide
from hausstil.text.model import Paragraph, Run
from tests.checking import fixed, suggest

RULE = '[[rule]]\nkind = "abbreviations"\n'
WHO = "The World Health Organization (WHO) met."


def found(text, language="en-GB"):
    suggestions = suggest(load_guide("consistency"), text, language)
    return [(s.paragraph, s.rule.removeprefix("consistency:abbreviation-")) for s in suggestions]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"The WHO is big.\nThe WHO is old.\n{WHO}", [("1", "used-early")]),
        (f"{WHO}\n{WHO}\nThe WHO left.", [("2", "defined-twice")]),
        (f"{WHO}\nThe WHO (World Health Organisation) left.", [("2", "defined-twice")]),
        (f"{WHO}\nOur World Heritage Office (WHO) left.", [("2", "defined-differently")]),
        (WHO, [("1", "unused")]),
        ("Ask the World Health Organization (hereinafter “WHO”).", [("1", "unused")]),
        ("An SME pays.\nWe help small and medium enterprises (SMEs).", [("1", "used-early")]),
    ],
)
def test_a_fault_is_flagged_once_where_it_is(text, expected):
    assert found(text) == expected


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", f"{WHO}\nThe WHO's staff left."),
        ("en", "We help small and medium enterprises (SMEs).\nAn SME pays."),
        ("en", "The EU and NATO met in the USA under Henry VIII (II)."),
        ("en", f"The WHO in brief\n{WHO}"),
        ("en", f"WHO\tWorld Health Organization.\nThe WHO is big.\n{WHO}"),
        ("de", "Das Datenschutzgesetz (DSG) gilt.\nDie DSG-Revision kommt."),
        ("de", "Das Datenschutzgesetz (DSG; SR 235.1) gilt."),
        ("de", "Sie wohnt in Zürich (ZH) und ist Nationalrätin (SP)."),
        ("de", "Das Bundesamt für Umwelt BAFU prüft.\nDas Bundesamt für Umwelt (BAFU) rät."),
        ("de", "Das Bundesamt für Verkehr (BAV) lädt ein."),
        ("de", "Die AB-BA prüft.\nDie Bundesanwaltschaft (BA) klagt."),
        ("de", "Das Bundesamt für Sport BASPO rät.\nMit den Bundesämtern für Sport (BASPO) auch."),
        ("fr", "L’Office fédéral de la santé publique (OFSP) décide.\nL’OFSP informe."),
    ],
)
def test_an_abbreviation_in_good_order_is_left_alone(language, text):
    assert found(text, language) == []


def test_headings_tables_and_notes_may_use_and_define_it_again():
    paragraphs = [
        Paragraph("1", (Run("What does the WHO do?"),), "heading 1"),
        Paragraph("2", (Run("The WHO pays."),), place="table"),
        Paragraph("3", (Run(WHO),)),
        Paragraph("4", (Run(WHO),), place="footnote"),
    ]
    assert found(paragraphs) == []


def test_a_new_section_may_define_it_again():
    texts = [(WHO, None), ("Costs", "heading 1"), (f"{WHO} The WHO pays.", None)]
    assert found([Paragraph(str(n), (Run(t),), style) for n, (t, style) in enumerate(texts)]) == []


def test_a_habit_of_adding_the_short_form_to_every_name_is_no_fault():
    others = "So did the World Trade Organization (WTO) and the European Space Agency (ESA)."
    assert found(f"{WHO}\n{others}") == []


def test_the_message_quotes_the_whole_definition():
    text = "Il DDPS paga.\nIl Dipartimento della difesa, della protezione e dello sport (DDPS) sa."
    (ask,) = suggest(RULE, text, "it", "toml")
    assert "«Dipartimento della difesa, della protezione e dello sport»" in ask.message


@pytest.mark.parametrize("text", [WHO, f"{WHO}\n{WHO}", f"{WHO}\n{WHO}\n{WHO}\nThe WHO left."])
def test_taking_the_first_choices_settles(text):
    result = fixed(RULE, text, "en", "toml", everything=True)
    assert result != text
    assert suggest(RULE, result, "en", "toml") == []
