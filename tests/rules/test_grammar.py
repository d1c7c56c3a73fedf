"""The guide `grammar` with the real model. [wrong>right] marks a change."""

from functools import cache
from itertools import pairwise

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from hausstil.engine import Engine
from hausstil.guides.loading import load_guide
from hausstil.language.model.tagging import tagger_for
from hausstil.rules.grammar.polish import odds_factor
from hausstil.rules.protocol import Survey
from hausstil.text.model import Paragraph, Run, apply_edits
from tests.checking import both_versions, guide_of, paragraphs_of

pytestmark = pytest.mark.usefixtures("german_model")
guide = cache(load_guide)
CLAUSE = "Die Kundin die gestern angerufen hat wartet noch auf eine Antwort."


def check(text, *others, house="", language="de-CH", **options):
    guides = [*map(guide, (*others, "grammar")), *([guide_of(house, "toml")] if house else [])]
    return Engine(guides).check(paragraphs_of(text), language, **options)


def applied(text, suggestions):
    return apply_edits(text, (e for s in suggestions for r in s.replacements[:1] for e in r.edits))


@pytest.mark.parametrize(
    ("marked", "rule", "reason"),
    [
        ("Das ist der Bericht[>,] den wir gestern erhalten haben.", "comma", "Relativsatz"),
        ("Wir haben beschlossen[>,] den Vertrag im Juni zu kündigen.", "comma", "Infinitivgruppe"),
        ("Wenn Sie Fragen haben[>,] können Sie uns anrufen.", "comma", "Ende des Nebensatzes"),
        ("Niemand konnte uns sagen[>,] ob der Zug noch fährt.", "comma", "vor dem Nebensatz"),
        ("Nach einem langen und kalten Winter[,>] beginnt nun der Bau.", "comma", "Satzglied"),
        ("Wir liefern Tische, Stühle[,>] sowie Lampen.", "comma", "gleichrangigen"),
        ("Beim [öffnen>Öffnen] der Datei erscheint eine Meldung.", "capital", "Nomen"),
        ("Das ist eine sehr [Wichtige>wichtige] Frage.", "capital", "kein Nomen"),
        ("Wir speichern alles in einer [XML Datei>XML-Datei].", "compound", "Bindestrich"),
        (
            "Die [Social Media Kampagne>Social-Media-Kampagne] läuft gut.",
            "compound",
            "allen Teilen",
        ),
        ("Die [Sicherheits Vorschriften>Sicherheitsvorschriften] sind streng.", "compound", "Wort"),
        ("Wir haben die Ergebnisse [zusammen gefasst>zusammengefasst].", "compound", "zusammen"),
        ("Es gilt, die Daten [um zu wandeln>umzuwandeln].", "compound", "zusammen"),
        ("Sie wohnt in einem [kleinem>kleinen] Dorf.", "agreement", "Endung"),
        ("Die Kosten [wird>werden] vom Kanton getragen.", "agreement", "Verbs"),
        ("Nach Ablauf des [Projekt>Projekts] folgt ein Bericht.", "agreement", "Nomen"),
        ("Ich glaube[ das>, dass] wir das schaffen.", "confused-word", "Konjunktion"),
        ("Der Antrag [wir>wird] morgen geprüft.", "confused-word", "gemeint"),
        ("Es ist wichtig, die Regeln genau [>zu ]kennen.", "missing-word", "Infinitiv"),
        ("Wir haben das [mit mit>mit] dem Chef besprochen.", "surplus-word", "doppelt"),
    ],
)
def test_an_error_is_corrected_with_its_kind_and_a_proofreaders_reason(marked, rule, reason):
    typed, corrected = both_versions(marked)
    (found,) = check(typed)
    assert corrected in [apply_edits(typed, choice.edits) for choice in found.replacements]
    assert found.rule == f"grammar:{rule}"
    assert reason in found.message
    assert check(corrected) == []


@pytest.mark.parametrize(
    "text",
    [
        "Zwei Sekunden bevor der Zug abfuhr, stieg sie ein.",
        "Er kam nach Hause und sie ging zur Arbeit.",
        "Er kam nach Hause, und sie ging zur Arbeit.",
        "Die Eidgenössische Finanzkontrolle prüft das Projekt.",
        "Wir wissen, dass Kinder Vorbilder brauchen.",
        "Die Entität Datei repräsentiert die einzelne Datei.",
        "Das <inhaltsverzeichnis> listet alle Ordner und Dateien auf.",
        "Der Server hat 16 GB Speicher.",
        "Gemeinsam haben sie entschieden, an der Tagung festzuhalten.",
        "Einführung in die allgemeine Betriebswirtschaft",
        "Sie schrieb: «We think that the report which you sent is good.»",
    ],
)
def test_correct_text_is_left_alone(text):
    assert check(text) == []


def test_two_commas_around_a_clause_are_one_suggestion():
    (found,) = check(CLAUSE, "de-CH")
    assert [edit.text for edit in found.replacements[0].edits] == [",", ","]


@pytest.mark.parametrize("inside", ["aus Grosswangen", "über die Straße", "über www.acme.ch"])
def test_a_pair_of_commas_hides_nothing_and_is_hidden_by_nothing(inside):
    text = f"Die Kundin die gestern {inside} bestellt hat wartet noch auf eine Antwort."
    assert applied(text, check(text, "de-CH")) == (
        f"Die Kundin, die gestern {inside.replace('ß', 'ss')} bestellt hat, wartet noch auf eine "
        "Antwort."
    )


@pytest.mark.parametrize(
    "marked",
    [
        "Wir bleiben zu Hause[>,] weil es regnet.",
        "Das Buch[>,] das ich lese, ist gut.",
        "Es war die Zeit[>,] in der es noch Schnee gab.",
        "Je höher der Preis und je kleiner die Menge[>,] desto schlechter.",
        "Wir reisen ab[>,] und zwar sofort.",
        "Wir zeigen[>,] wie man spart.",
    ],
)
def test_a_comma_rule_is_sure_only_where_the_model_agrees(marked):
    typed, corrected = both_versions(marked)
    (alone,) = Engine([guide("de-CH")]).check(paragraphs_of(typed), "de-CH")
    (confirmed,) = check(typed, "de-CH")
    assert (alone.sure, confirmed.sure, confirmed.rule) == (False, True, alone.rule)
    assert applied(typed, [confirmed]) == corrected


def test_a_comma_rule_asks_where_the_model_disagrees():
    found = check("Zwei Sekunden bevor der Zug abfuhr, stieg sie ein.", "de-CH")
    assert [(s.rule, s.sure) for s in found] == [("de-kommas:komma-vor-nebensatz", False)]


def test_a_quotation_is_only_asked_about():
    typed = "Ich bin sicher dass wir das schaffen werden."
    assert [s.sure for s in check(typed)] == [True]
    assert [s.sure for s in check(f"Sie sagte: «{typed}»")] == [False]


@pytest.mark.parametrize(
    "house",
    [
        'words = ["PDF Datei"]',
        '[[rule]]\nfind = "PDF-Datei"\nreplace = "PDF Datei"',
        '[[rule]]\nfind = "PDF-Dokument"\nreplace = "PDF Datei"',
        'allow = { "grammar:compound" = ["PDF Datei"] }',
        'disable = ["grammar:compound"]',
    ],
)
def test_the_house_has_the_last_word(house):
    text = "Bitte senden Sie uns die PDF Datei bis morgen."
    assert len(check(text)) == 1
    assert check(text, house=house) == []


def test_a_house_can_keep_a_kind_to_one_style():
    rule = guide_of('[[rule]]\nkind = "grammar"\nfinds = "comma"\nstyles = ["Lead"]', "toml")
    paragraphs = [Paragraph(style, (Run(CLAUSE),), style) for style in ("Lead", "Normal")]
    assert [s.paragraph for s in Engine([rule]).check(paragraphs, "de-CH")] == ["Lead"]


@pytest.mark.parametrize(
    "text",
    [
        "Wir sprachen mit Frau Klein und Herrn Lang über das Buch des Peter Bauer.",
        "Wir danken den Herren Müller und Koch für die Bilder des Segantini.",
        "Die Nummern 1 2 3 und 10 000 stehen in zwei zwei Spalten, 4, 5 nicht.",
    ],
)
def test_names_and_numbers_keep_their_letters(text):
    assert applied(text, check(text)).replace(",", "") == text.replace(",", "")
    assert "10 000" in applied(text, check(text)) or "000" not in text


def test_a_new_word_is_spelt_as_the_region_spells_it():
    typed = "Ich glaube, dass niemand es wissen."
    assert applied(typed, check(typed, language="de-DE")) == "Ich glaube, dass niemand es weiß."
    assert applied(typed, check(typed, language="de-CH")) == "Ich glaube, dass niemand es weiss."


def test_locked_text_is_not_edited():
    runs = Run("Sie wohnt in einem "), Run("kleinem", locked=True), Run(" Dorf.")
    (found,) = check([Paragraph("1", runs)])
    assert found.locked
    assert found.replacements == ()


def test_a_letter_may_begin_in_lower_case_after_its_greeting():
    line = "vielen Dank für Ihre Nachricht von gestern."
    assert check(f"Sehr geehrte Frau Keller,\n{line}") == []
    assert [s.original for s in check(f"Das war der erste Absatz.\n{line}")] == ["vielen"]


def test_a_quick_check_leaves_the_model_out():
    assert check(CLAUSE, quick=True) == []


def test_a_language_without_a_model_is_named():
    notices = Engine([guide("grammar")]).notices(
        [Paragraph.of("Nus avain legì il rapport.", "rm-CH")]
    )
    assert notices == ["Grammar is not checked in the language “rm”: it has no model."]


def test_the_model_tells_the_spelling_check_that_a_rare_word_is_right():
    text = "Die Forscherin untersucht die Mesopause. Sie hat das Buch gelesn."
    assert len(Engine([guide("spelling")]).check(paragraphs_of(text), "de-CH")) == 2
    assert applied(text, check(text, "spelling")) == text.replace("gelesn", "gelesen")


PIECES = [
    *CLAUSE.split(),
    *(
        "PDF",
        "Datei",
        "das",
        "dass",
        "zu",
        "auf",
        "ein",
        "1",
        "😀",
        "\ud83d",
        "a\u0308",
        "İ",
        "x" * 300,
    ),
    *(",", ",", ".", "-", "«", "»", "\t", "\n", "\ufffc", "\u00a0", "\u00ad", "www.acme.ch", "ß"),
]


@settings(max_examples=150, suppress_health_check=list(HealthCheck))
@given(
    st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from([" ", " ", " ", ""])), max_size=25)
)
def test_any_text_gives_suggestions_that_keep_apart_and_spare_figures_and_objects(pieces):
    text = "".join(piece + gap for piece, gap in pieces)
    found = check([Paragraph.of(text)], "spelling")
    assert all(one.end <= other.start for one, other in pairwise(found))
    corrected = applied(text, [s for s in found if s.rule.startswith("grammar")])
    assert [c for c in corrected if c in "1\t\n\ufffc😀"] == [
        c for c in text if c in "1\t\n\ufffc😀"
    ]


def test_a_polished_text_needs_more_certainty_than_a_draft(german_model):
    clean = [
        f"Die Kommission hat den Bericht {n} geprüft und dem Rat vorgelegt." for n in range(99)
    ]
    careless = [f"Wir hoffen dass die Lieferung {n} noch in dieser Woche kommt." for n in range(99)]

    def factor(lines):
        paragraphs = [Paragraph.of(line, "de-CH") for line in lines]
        survey = Survey(paragraphs, bool, frozenset(), (), bool, bool, {})
        return odds_factor("de", survey, tagger_for(german_model))

    assert factor(clean) < factor(clean[:3]) == factor(clean + careless[:30]) == 1


def test_a_capital_that_the_document_keeps_giving_a_phrase_stays():
    line = "Das ist eine sehr Wichtige Frage."
    assert [each.original for each in check(line)] == ["Wichtige"]
    assert check(f"{line}\nWir stellen die Wichtigen Fragen.\n{line}") == []
