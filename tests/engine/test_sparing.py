"""Zones in plain text: what the shipped guides leave alone, ask about, and still correct."""

from functools import cache

import pytest

from hausstil.engine import Engine
from hausstil.engine.sparing import spared_notice
from hausstil.guides.loading import load_guide
from hausstil.messages import in_language
from tests.checking import both_versions, fixed, guide_of, paragraphs_of, suggest

shipped = cache(load_guide)

CODE = [
    '{"ort":"Bern" , "plz":3000}',
    "zeilen.add('x' , 2);",
    'while (wert < "a") {',
    '2029-01-02 10:11:12 WARN  Datei "a" fehlt',
    '[INFO] Lade "a" , bitte warten',
    '<eintrag name="Addresse"/>',
    '$ suche "Addresse" , bitte',
    'suche -i "Addresse" liste',
    "SELECT a , b FROM c WHERE d = 'e'",
    '  ort: "Bern"',
    'name = "Addresse"',
    '// die "Addresse" gilt',
    'def f(a):\n    return "Addresse"\nprint(f(1) , "b");',
    '```\ndie "Addresse" gilt\n```',
    'Rufen Sie liste.suche("Addresse") auf.',
    'Setzen Sie farbe="rot" oder `die Addresse` ein.',
    'Tippen Sie git commit -m "Addresse" ein.',
    'Die Formel =WENN(A1;"ja";"nein") hilft.',
    'Gültig bis <<[vertrag.ende]:"dd.MM.yyyy">> und {% if ort == "Bern" %}hier.',
    "Das Feld Addresse_Wert bleibt.",
]


@pytest.mark.parametrize("text", CODE)
def test_code_gets_no_suggestion(text):
    assert suggest(shipped("de-CH"), text, "de-CH") == []


@pytest.mark.parametrize(
    ("guide", "marked"),
    [
        ("de-CH", 'Nach print("a") kommt die [Addresse>Adresse] und [">«]das[">»].'),
        ("de-CH", 'die Kosten (siehe [">«]Anhang[">»]);'),
        ("de-CH", "Die Schüler(innen) und Lehrer_innen kennen die [Addresse>Adresse]."),
        ("de-CH", "Er sagte: «Die [große>grosse] Sache ist Addresse.» Die [Addresse>Adresse]."),
        (
            "de-CH",
            'Er sagte: [">«]Die Addresse.\n\nDie Addresse[">»], und die [Addresse>Adresse].',
        ),
        ("de-CH", "Anna Groß kennt in der Schweiz [große>grosse] [Maßnahmen>Massnahmen]."),
        ("de-CH", "Herr H. Weiß, die Voß AG und Meißen senden [Grüße>Grüsse]."),
        ("de-CH", "[Groß>Gross]- und Kleinschreibung, per [Email>E-Mail]."),
        ("de-DE", "Meier (1978) zeigt, [daß>dass] es geht."),
        ("de-DE", "Vgl. Eva Roth, Der Einfluß der Mode, Kiel 1978, S. 12."),
        ("de-DE", "Quellen\nEva Roth: Der Einfluß. Kiel 1978.\nDer [Einfluß>Einfluss] war da."),
        ("en-GB", "“The color fades.\n“The honor stays.”\nThe [flavor>flavour] is odd."),
        ("en-GB", "Roth E, Lee AB. On color and behavior. Mind 2019;10:15–22."),
        ("en-GB", "In 2019, Roth et al. found the [color>colour] odd (p. 4)."),
        ("en-GB", "Ms Recieve will [recieve>receive] it in [Febuary>February]."),
        ("en-GB", "They rent cargo ships in any [color>colour]."),
        ("en-US", "She left the centre de formation, and the cantons [organise>organize] it."),
        ("fr-CH", "[Parmis>Parmi] eux, Jean Parmis dit «parmis nous»."),
    ],
)
def test_only_the_authors_own_prose_is_corrected_as_sure(guide, marked):
    typed, wanted = both_versions(marked)
    assert fixed(shipped(guide), typed, guide) == wanted


def test_an_ask_in_a_zone_says_why():
    texts = "He said “the color”.\nMr Recieve came.\nRoth, E. (2019). On color. Mind, 2(1), 4."
    notes = [s.message.rpartition(". ")[2] for s in suggest(shipped("en-GB"), texts, "en-GB")]
    assert notes == [
        "This is a quotation, which may have to stay as it is.",
        "This may be a name.",
        "This is a title or a reference, which stays as it was published.",
    ]


@pytest.mark.parametrize(
    "text",
    [
        "He wrote of the honor [sic] of it.",
        "He wrote “the honor and color” (sic!).",
        "The word “honor” is older than “color”.",
        "They write “honor” instead of “color”.",
    ],
)
def test_a_mentioned_word_gets_no_suggestion(text):
    assert suggest(shipped("en-GB"), text, "en-GB") == []


RULE = '[[rule]]\nfind = "alt"\nreplace = "neu"\n'
TEXT = "alt «alt» `alt`"


@pytest.mark.parametrize(
    ("rules", "wanted"),
    [
        (RULE, "neu «neu» `neu`"),
        (f"spare = true\n{RULE}", "neu «alt» `alt`"),
        (f'spare = ["code"]\n{RULE}', "neu «neu» `alt`"),
        (f"spare = true\n{RULE}spare = false", "neu «neu» `neu`"),
        (f'{RULE}spare = "quotations"', "neu «alt» `neu`"),
        (f'extends = ["de-CH"]\n{RULE}', "neu «neu» `neu`"),
    ],
)
def test_a_guide_or_rule_says_what_it_spares(rules, wanted):
    assert fixed(rules, TEXT, "de-CH", "toml") == wanted


def test_a_guide_that_names_its_zones_governs_the_rules_that_it_inherits():
    text = "Er sagte: «Das ist die Addresse.»"
    assert fixed('extends = ["de-CH"]', text, "de-CH", "toml") == text
    assert "die Adresse" in fixed('extends = ["de-CH"]\nspare = false', text, "de-CH", "toml")


def test_a_rule_that_spells_out_a_name_corrects_it():
    rules = 'spare = true\n[[rule]]\npairs = { "Eth Zürich" = "ETH Zürich", Zurich = "Zürich" }'
    assert fixed(rules, "Die Firma Eth Zürich", "de-CH", "toml") == "Die Firma ETH Zürich"
    assert fixed(rules, "We met in Zurich.", "en-GB", "toml") == "We met in Zürich."


def test_code_does_not_vote_on_consistency():
    text = "The colour is new.\nx.set(color , 1);\ny.set(color , 2);"
    assert suggest(shipped("consistency"), text, "en-GB") == []


def test_the_spared_words_are_counted_by_zone():
    engine = Engine([shipped("de-CH")])
    settled = engine.with_languages(paragraphs_of("Er sagte «sehr gut».\nliste.add(a , b);"))
    assert engine.spared_words(settled) == {"quotations": 2, "code": 4}
    assert "als Code ungeprüft blieben: 4." in in_language(spared_notice({"code": 4}), "de")
    assert Engine([guide_of("(a):(b):()")]).spared_words(settled) == {}


def test_a_reason_keeps_the_sharp_s_that_it_speaks_about():
    rules = 'language = "de"\n[[rule]]\nfind = "daß"\nreplace = "dass"\n'
    explained = f'{rules}explain = "Gemäß Reform steht ss statt ß."'
    assert suggest(rules, "daß", "de-CH", "toml")[0].message == "«dass» statt «daß» schreiben."
    assert (
        suggest(explained, "daß", "de-CH", "toml")[0].message == "Gemäss Reform steht ss statt ß."
    )


def test_a_reason_spells_out_a_difference_that_cannot_be_seen():
    (found,) = suggest("(5 km):(5\u00a0km):()", "It is 5 km away.", "en-GB")
    assert found.message == "Write “5[no-break space]km” instead of “5[space]km”."
