"""A plain rule that swaps a noun is sure only where the words around it still agree."""

import pytest

from tests.checking import fixed, suggest


def rule(pair):
    old, new = pair.split(" > ")
    return f"({old}):({new}):()"


@pytest.mark.parametrize(
    ("pair", "text", "first"),
    [
        ("Competition > Wettbewerb", "Wir danken den Gästen der Competition.", "des Wettbewerbs"),
        ("Competition > Wettbewerb", "Sie war bei der Competition dabei.", "dem Wettbewerb"),
        ("Competition > Wettbewerb", "Die große Competition beginnt.", "Der große Wettbewerb"),
        ("Competition > Wettbewerb", "Es ist eine «Competition».", "ein «Wettbewerb"),
        ("Competition > Wettbewerb", "Harte Competition belebt.", "Harter Wettbewerb"),
        ("Competition > Wettbewerb", "Die 3. Competition beginnt.", "Der 3. Wettbewerb"),
        ("Competition > Wettbewerb", "Die Swiss Competition beginnt.", "Der Swiss Wettbewerb"),
        ("Competition > Wettbewerb", "Die in Bern geplante Competition fällt aus.", "Wettbewerb"),
        ("Competition > Wettbewerb", "DIE COMPETITION BEGINNT", "WETTBEWERB"),
        ("der Competition > der Wettbewerb", "Sie war bei der Competition.", "dem Wettbewerb"),
        ("Meeting > Sitzung", "Das wurde im Meeting beschlossen.", "in der Sitzung"),
        ("meeting > Sitzung", "Wir planen ein meeting.", "eine Sitzung"),
        ("Meetings > Sitzungen", "Das Ende des Meetings naht.", "Sitzungen"),
        ("Meetings > Sitzungen", "Eines der Meetings fällt aus.", "Sitzungen"),
        ("Autos > Fahrzeuge", "Sie kamen mit den Autos.", "den Fahrzeugen"),
        ("Autos > Fahrzeuge", "Sie handeln mit Autos.", "Fahrzeugen"),
        ("Studenten > Studierende", "Die Studenten kommen.", "Die Studierenden"),
        ("User > Kunde", "Wir danken dem User.", "dem Kunden"),
        ("Kunde > Kundin", "Der Kunde zahlt.", "Die Kundin"),
        ("Deadline > Termine", "Die Deadline naht.", "Termine"),
        ("Meeting > Termin", "Wir sind in dem Meeting, das heute beginnt.", "Termin"),
        ("EU > Europäische Union", "Wir leben in der EU.", "der Europäischen Union"),
        ("Event > Anlass", "Wir planen ein Event.", None),
        ("Best Practice > Vorbild", "Das ist die Best Practice.", "das Vorbild"),
        ("Feedback > Rückmeldung", "Feedback, das hilft, ist selten.", "Rückmeldung"),
        ("Meeting > Sitzung", "Wir gehen fürs Meeting nach Bern.", "Sitzung"),
        ("Meeting > Sitzung", "Dasselbe Meeting fand statt.", "Sitzung"),
        ("Meeting > Sitzung", "Das Team Meeting beginnt.", "Sitzung"),
        # The old noun's gender is unknown.
        ("Challenge > Wettbewerb", "Sie war bei der Challenge dabei.", "dem Wettbewerb"),
        ("Challenge > Wettbewerb", "Das Ziel der Challenge ist klar.", None),
        ("Blorf > Rat", "Das Portal der Schweizer Blorf www.x.ch.", "des Schweizer Rates"),
        ("Blorf > Rat", "Sie ist die am meisten verbreitete Blorf.", None),
        ("Gruppe > Rat", "Dazu wurde die Minsker Gruppe gebildet.", "der Minsker Rat"),
        ("Blorf > Sitzung", "Wir planen einen Blorf.", "eine Sitzung"),
        ("Feature > Funktion", "Das Feature ist neu.", "Die Funktion"),
        # The new one's is.
        ("Sitzung > Blorf", "Die Sitzung beginnt.", "Die Blorf"),
    ],
)
def test_a_german_noun_that_may_not_fit_is_an_ask(pair, text, first):
    [found] = suggest(rule(pair), text, "de-DE")
    assert not found.sure
    assert first in (None, found.replacements[0].text)
    assert fixed(rule(pair), text, "de-DE") == text


@pytest.mark.parametrize(
    ("pair", "text"),
    [
        ("Handy > Mobiltelefon", "Das neue Handy, das ich kaufte, ist weg."),
        ("Competition > Konkurrenz", "Bei der harten Competition siegt sie."),
        ("Competition > Wettbewerb", "Wir wollen mehr Competition."),
        ("Competition > Wettbewerb", "Der Markt braucht Competition."),
        ("Feedback > Rückmeldung", "Wir geben dem Kunden Feedback."),
        ("Meeting > Termin", "Das wurde im Meeting beschlossen."),
        ("Meetings > Sitzungen", "Die langen Meetings enden nie."),
        ("Meetings > Sitzungen", "Das sagt sie in allen Meetings."),
        ("Autos > Fahrzeuge", "Die Autos stehen bereit."),
        ("Challenge > Herausforderung", "Die Challenge ist gross."),
        ("Challenge > Herausforderung", "Wir wachsen an der Challenge."),
        ("Contest > Wettbewerb", "Der Contest beginnt heute."),
        ("Contest > Wettbewerb", "Sie gewann den Contest."),
        ("Lehrer > Dozent", "Heute kommt der Lehrer."),
        ("das Meeting > die Sitzung", "Wir planen das Meeting."),
        ("im Meeting > in der Sitzung", "Das wurde im Meeting beschlossen."),
        ("Email > E-Mail", "Er las das Email."),
        ("Addresse > Adresse", "Er wohnt an der Addresse."),
        ("Büro > Zimmer", "Wir zahlen fürs Büro."),
        ("Feedback > Rückmeldung", "Sie verlangte Feedback."),
        ("Standart > Standard", "Der Standart ist hoch."),
        ("Lebensstandart > Lebensstandard", "Der Lebensstandart steigt."),
        ("Contest > Wettbewerb", "Der Contest fehlt."),
        ("Portmonee > Portemonnaie", "Das Portmonee ist weg."),
        ("Mehrwertsteuer > MWST", "Die Mehrwertsteuer steigt."),
        ("Acme > Acme AG", "Wir danken der Acme."),
        ("schweizerische > Schweizer", "Die schweizerische Firma wächst."),
        ("eventuell > vielleicht", "Die eventuell nötige Hilfe kommt."),
    ],
)
def test_a_german_noun_that_fits_is_sure(pair, text):
    assert fixed(rule(pair), text, "de-CH") == text.replace(*pair.split(" > "))


def test_each_choice_of_a_term_list_gets_its_own_article():
    terms = "falsch;richtig\nMeeting;Sitzung | Treffen | Termin\n"
    [found] = suggest(terms, "Das Meeting beginnt.", "de-CH", "csv")
    wordings = [each.text for each in found.replacements]
    assert wordings == ["Die Sitzung", "Das Treffen", "Der Termin"]
    assert "müssen zum neuen Nomen passen" in found.message


def test_an_inflected_rule_trusts_the_gender_that_it_states():
    stated = 'find = "Konto"\nreplace = "Blorf"\ninflect = true\nforms = ["das Blorf, des Blorfs"]'
    assert fixed(f"[[rule]]\n{stated}", "Das Konto fehlt.", "de-CH", "toml") == "Das Blorf fehlt."


@pytest.mark.parametrize(
    ("language", "pair", "text", "certainty"),
    [
        ("fr-CH", "meeting > réunion", "Le meeting commence.", "ask"),
        ("fr-CH", "meeting > réunion", "Un nouveau meeting commence.", "ask"),
        ("fr-CH", "meetings > réunions", "Les meetings sont annulés.", "ask"),
        ("fr-CH", "deadline > délai", "La deadline approche.", "ask"),
        ("fr-CH", "mail > courriel", "Le mail est parti.", "sure"),
        ("fr-CH", "mails > courriels", "Les mails sont partis.", "sure"),
        ("fr-CH", "deadline > date limite", "La deadline approche.", "sure"),
        ("fr-CH", "meeting > réunion", "Elle est en meeting.", "sure"),
        ("fr-CH", "connection > connexion", "Les connection manquent.", "sure"),
        ("it-CH", "meeting > riunione", "Il meeting comincia.", "ask"),
        ("it-CH", "deadline > termine", "Prima della deadline.", "ask"),
        ("it-CH", "deadline > scadenza", "Prima della deadline.", "sure"),
        ("it-CH", "meeting > convegno", "Il nostro meeting comincia.", "sure"),
        ("en-GB", "Competition > Contest", "The Competition begins.", "sure"),
    ],
)
def test_in_french_and_italian_the_article_and_the_ending_tell(language, pair, text, certainty):
    assert [found.sure for found in suggest(rule(pair), text, language)] == [certainty == "sure"]
