import pytest

from hausstil.errors import InputError
from hausstil.language.tagging import tagger
from tests.checking import fixed, suggest


def rule(words, more=""):
    find, replace = words.split(">")
    return f'[[rule]]\nid = "word"\nfind = "{find}"\nreplace = "{replace}"\ninflect = true\n{more}'


def table(text):
    return [tuple(map(str.strip, row.split("|"))) for row in text.strip().splitlines()]


GERMAN = table("""
Klient>Mandant | Der Klient hilft dem Klienten. | Der Mandant hilft dem Mandanten.
Auto>Fahrzeug | mit den Autos und wegen des Autos | mit den Fahrzeugen und wegen des Fahrzeugs
Spital>Krankenhaus | in den Spitälern | in den Krankenhäusern
Meeting>Sitzung | Die Meetings beginnen. | Die Sitzungen beginnen.
Mitarbeiter>Angestellte | Ein Mitarbeiter, die Mitarbeiter | Ein Angestellter, die Angestellten
Wagen>Bus | Der Wagen hält bei den Wagen. | Der Bus hält bei den Bussen.
Vorhaben>Projekt | eines der am meisten gelobten Vorhaben | eines der am meisten gelobten Projekte
Klient>Mandant | ALLE KLIENTEN WARTEN | ALLE MANDANTEN WARTEN
Angestellter>Mitarbeiter | Die Angestellten kommen. | Die Mitarbeiter kommen.
Leute>Person | Die Leute reden mit Leuten. | Die Personen reden mit Personen.
Kundin>Ärztin | Die Kundinnen warten. | Die Ärztinnen warten.
erhalten>bekommen | Er erhielt Post. | Er bekam Post.
kriegen>bekommen | Du kriegst es, wir kriegten es. | Du bekommst es, wir bekamen es.
verkaufen>vertreiben | Er verkauft Öl und hat es verkauft. | Er vertreibt Öl und hat es vertrieben.
erhalten>kriegen | Wir können es erhalten. | Wir können es kriegen.
erhalten>kriegen | Sie hat am 3. Mai Post erhalten. | Sie hat am 3. Mai Post gekriegt.
verkaufen>vertreiben | Wer Öl verkauft, zahlt. | Wer Öl vertreibt, zahlt.
senden>schicken | Senden Sie die gesendeten Daten. | Schicken Sie die geschickten Daten.
starten>anfangen | Es ist Zeit zu starten. | Es ist Zeit anzufangen.
anfangen>beginnen | Sie hat angefangen, ohne anzufangen. | Sie hat begonnen, ohne zu beginnen.
abschicken>absenden | Er schickt den Brief ab. | Er sendet den Brief ab.
billig>günstig | ein billiges Haus, am billigsten | ein günstiges Haus, am günstigsten
toll>gut | Ein toller Tag ist toller als keiner. | Ein guter Tag ist besser als keiner.
""")

ENGLISH = table("""
error>mistake | An error hid two errors. | A mistake hid two mistakes.
worker>employee | A worker's pay | An employee's pay
kid>child | The kids play. | The children play.
commence>begin | It commenced late but has commenced. | It began late but has begun.
select>choose | The board selected a name. | The board chose a name.
select>choose | She is selecting what was selected. | She is choosing what was chosen.
purchase>buy | Please purchase what he purchased. | Please buy what he bought.
big>large | a bigger one and the biggest | a larger one and the largest
cheap>inexpensive | a cheap car | an inexpensive car
carry out>do | They carried out tests. | They did tests.
""")


@pytest.mark.parametrize(("words", "text", "expected"), GERMAN)
def test_a_german_replacement_takes_the_form_of_the_match(words, text, expected):
    assert fixed(rule(words), text, "de-CH", "toml") == expected


@pytest.mark.parametrize(("words", "text", "expected"), ENGLISH)
def test_an_english_replacement_takes_the_form_of_the_match(words, text, expected):
    assert fixed(rule(words), text, "en-GB", "toml") == expected


@pytest.mark.parametrize(
    ("language", "words", "text", "offered"),
    table("""
de-CH | Meeting>Sitzung | Das lange Meeting beginnt. | Die lange Sitzung
de-CH | Meeting>Sitzung | Wir sind im Meeting. | in der Sitzung
de-CH | Klient>Mandant | Die Klienten-Liste fehlt. | Mandanten
de-CH | Wagen>Schlurmp | Die Wagen halten. | Schlurmpe
de-CH | erhalten>kriegen | Das wird erhalten. | gekriegt
de-CH | Klient>Mandant | Liebe Klientinnen und Klienten | Mandanten
de-CH | Koch>Wirt | Wir fragen Herrn Koch. | Wirt
en-GB | commence>begin | Has it commenced? | begun
en-GB | take>procure | They will take over. | procure
en-GB | kid>child | the kids' toys | children
"""),
)
def test_an_uncertain_form_or_a_changed_article_is_an_ask(language, words, text, offered):
    (suggestion,) = suggest(rule(words), text, language, "toml")
    assert not suggestion.sure
    assert offered in [replacement.text for replacement in suggestion.replacements]


def test_a_verb_that_falls_in_two_is_an_ask_that_names_both_parts():
    (suggestion,) = suggest(rule("starten>anfangen"), "Wir starten morgen.", "de-CH", "toml")
    assert not suggestion.sure
    assert "fangen … an" in suggestion.message


@pytest.mark.parametrize(
    ("language", "words", "text"),
    table("""
de-CH | kaufen>erwerben | Er kauft heute ein.
de-CH | anfangen>beginnen | Er fängt Fische.
de-CH | kriegen>bekommen | Er starb in den Kriegen.
de-CH | treffen>besuchen | Beim Treffen war es laut.
de-CH | Klient>Mandant | Das Klientel wartet.
en-GB | film>movie | They filmed it.
"""),
)
def test_another_word_of_the_same_spelling_stays(language, words, text):
    assert suggest(rule(words), text, language, "toml") == []


def test_a_rule_can_state_forms():
    more = 'forms = ["der Schlurmp, des Schlurmps, die Schlürmpe"]'
    found = fixed(rule("Wagen>Schlurmp", more), "mit den Wagen", "de-CH", "toml")
    assert found == "mit den Schlürmpen"


@pytest.mark.parametrize(("words", "more"), [("Wag*>Bus", ""), ("Wagen>Bus", 'forms = ["x"]')])
def test_a_mistake_in_the_rule_is_named(words, more):
    with pytest.raises(InputError, match=r"inflect|forms"):
        suggest(rule(words, more), "", "de-CH", "toml")


def test_only_sentences_with_a_match_are_tagged(monkeypatch):
    tagged, tag = [], tagger.tag
    monkeypatch.setattr(
        tagger, "tag", lambda words, language: tagged.append(words) or tag(words, language)
    )
    suggest(rule("Auto>Fahrzeug"), "Es regnet. Wir kommen mit Autos. Es ist spät.", "de-CH", "toml")
    assert {" ".join(words) for words in tagged} == {"Wir kommen mit Autos ."}
