import unicodedata

import pytest

from hausstil.engine import Engine
from hausstil.guides.loading import load_guide
from hausstil.text.model import Paragraph, Run
from tests.checking import fixed, paragraphs_of, suggest

SPELLING = load_guide("spelling")


def flagged(text, language, rules=SPELLING):
    return [s.original for s in suggest(rules, text, language, "toml")]


def offered(text, language, rules=SPELLING):
    (suggestion,) = suggest(rules, text, language, "toml")
    return [replacement.text for replacement in suggestion.replacements]


def house(body):
    return f'extends = ["spelling"]\n{body}'


@pytest.mark.parametrize(
    ("language", "sentence", "wrong", "right"),
    [
        ("de-CH", "Wir lesen den {} morgen.", "Geschäftsbricht", "Geschäftsbericht"),
        ("de-CH", "Der {} tagt heute.", "Quartierverien", "Quartierverein"),
        ("de-CH", "Das ist der {} bei uns.", "Standart", "Standard"),
        ("de-CH", "Wir suchen eine {} in Bern.", "wohnung", "Wohnung"),
        ("de-CH", "Wir suchen eine {} in Bern.", "wonung", "Wohnung"),
        ("de-CH", "Das ist {} gut.", "natuerlich", "natürlich"),
        ("de-CH", "Das ist ein {} Fall.", "Schwiriger", "schwieriger"),
        ("de-CH", "Viele {} aus Bern", "Grüße", "Grüsse"),
        ("de-DE", "Die {} ist gesperrt.", "Strasse", "Straße"),
        ("de-CH", "Wir danken den {} herzlich.", "Mitarbieter:innen", "Mitarbeiter:innen"),
        ("de-CH", "Die EU-{} tagt heute.", "Komission", "Kommission"),
        ("de-CH", "Das {} neuen Regeln.", "sinddie", "sind die"),
        ("de-CH", "Das ist {} schlecht.", "garnicht", "gar nicht"),
        ("de-CH", "Wir lesen {} morgen.", "denBericht", "den Bericht"),
        ("de-CH", "Der {} tagt heute.", "BUndesrat", "Bundesrat"),
        ("de-CH", "Wir lesen den {} morgen.", "GeschäftsBericht", "Geschäftsbericht"),
        ("de-CH", "Die {} hilft.", "Verwal- tung", "Verwaltung"),
        ("de-CH", "Die {} hilft.", "Verwal-tung", "Verwaltung"),
        ("de-CH", "Sie {} morgen gewählt.", "wer- den", "werden"),
        ("de-CH", "Das ist das {} Rest folgt.", "Ende.Der", "Ende. Der"),
        ("en-GB", "We {} it yesterday.", "recieved", "received"),
        ("en-GB", "It is a {} for us.", "proplem", "problem"),
        ("en-GB", "It is a {} for us.", "prodlem", "problem"),
        ("en-GB", "We like the {} of it.", "color", "colour"),
        ("en-GB", "It is in the {} of town.", "center", "centre"),
        ("en-GB", "We speak {} at home.", "english", "English"),
        ("en-GB", "Well, {} of it.", "thisisatest", "this is a test"),
        ("de-CH", "Wir lernen gern {} hier.", "Französich", "Französisch"),
        ("de-CH", "Die {} wächst.", "Wirtschaftleistung", "Wirtschaftsleistung"),
        ("en-GB", "It {} work.", "dosen’t", "doesn’t"),
        ("en-GB", "It {} work.", "would'nt", "wouldn't"),
        ("de-CH", "Wir danken den {} sehr.", "Kund:inen", "Kund:innen"),
        ("en-GB", "The dates {} again.", "co-incided", "coincided"),
        ("en-US", "We like the {} of it.", "colour", "color"),
        ("en-GB", "We {} know that.", "didnt", "didn't"),
        ("en-GB", "We have read {} twice.", "thereport", "the report"),
        ("en-GB", "We have read {} twice.", "theReport", "the Report"),
        ("en-GB", "{} reports came in.", "Severel", "Several"),
        ("fr", "Nous parlons de l’{} ce soir.", "environement", "environnement"),
        ("fr", "Il est {} parti.", "déja", "déjà"),
        ("it", "Parliamo dell’{} oggi.", "aministrazione", "amministrazione"),
        ("it", "Non so {} sia qui.", "perchè", "perché"),
    ],
)
def test_the_first_suggestion_is_the_intended_word(language, sentence, wrong, right):
    corrected = fixed(SPELLING, sentence.format(wrong), language, everything=True)
    assert corrected == sentence.format(right)


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("de-CH", "Der Quartierverein prüft die Lärmschutzmassnahmen des Velowegnetzes."),
        ("de-CH", "Forschungs- und Entwicklungskosten, Energieerzeugung und -verteilung"),
        ("de-CH", "Kund:innen, Leiter/-in, Lehrer*innenzimmer, MitarbeiterInnen, Bürger_innen"),
        ("de-CH", "Frau Bircher und Reto Caduff arbeiten bei der XQZT in Zuoz."),
        ("de-CH", "Das iPhone kostet inkl. MwSt. bzw. ca. 5 kWh, vgl. Abs. 3 Bst. b."),
        ("de-CH", "Sie sagte: «Nous sommes heureux de vous accueillir», und dann ging sie weg."),
        ("de-CH", "Er nennt das the best thing since sliced bread und ist damit sehr zufrieden."),
        ("de-CH", "Siehe www.beispil.ch/falsh oder die Datei berihct.docx dazu."),
        ("de-CH", unicodedata.normalize("NFD", "Die Geschäfts\u00adführung grüsst höflich.")),
        ("de-CH", "Die Ein- und Ausfuhr ist weder orts- noch zeitgebunden."),
        ("de-CH", "Wir fahren nach St.Gallen, z.B.mit der Bahn."),
        (
            "en-GB",
            "It doesn’t matter: we’ll co-operate with Mr Brunnock on the pre- and post-tests.",
        ),
        ("en-GB", "Their motto is “per aspera ad astra, dum spiro spero” and they live by it."),
        ("en-GB", "We use JavaScript, PowerPoint and ASP.Net for (inter)national PDFs."),
        (
            "fr",
            "Aujourd’hui, lorsqu’il pleut, c’est-à-dire jusqu’ici, l’axe franco-suisse tient.",
        ),
        ("en-GB", "The field missingGenderCount is empty."),
        ("en-GB", "The field [member.Function] is empty."),
        ("de-CH", "Wir fahren von Brienz ins Laufental."),
        ("en-GB", "We met Adrián in Cáceres."),
        ("it", "Un po’ dell’acqua è nell’anfora, com’è giusto."),
    ],
)
def test_correct_text_raises_no_alarm(language, text):
    assert flagged(text, language) == []


def test_a_plain_slip_in_a_long_word_is_sure_unless_it_is_quoted():
    assert fixed(SPELLING, "It is an imporrtant day.", "en-GB") == "It is an important day."
    assert not suggest(SPELLING, "He wrote “an imporrtant day” there.", "en-GB")[0].sure


@pytest.mark.parametrize("word", ["color", "thier", "frm", "Imporrtant"])
def test_a_doubtful_word_is_an_ask(word):
    assert not any(s.sure for s in suggest(SPELLING, f"We saw {word} things.", "en-GB"))


@pytest.mark.parametrize("language", ["de-CH", "de"])
def test_swiss_text_is_never_offered_a_sharp_s(language):
    choices = offered("Das ist auschliesslich für uns.", language)
    assert choices[0] == "ausschliesslich"
    assert "ß" not in "".join(choices)


def test_swiss_text_that_is_marked_as_german_gets_no_sure_sharp_s():
    (found,) = suggest(SPELLING, "Das ist massgeblich für uns.", "de-DE")
    assert not found.sure


def test_a_word_of_the_documents_other_language_may_stand_under_the_wrong_mark():
    german = Paragraph("1", (Run("Das ist der Text, und er ist kurz.", language="de-CH"),))
    english = Paragraph("2", (Run("This is the text, and it is short.", language="en-GB"),))
    cell = Paragraph("3", (Run("mehrfach", language="en-GB"),))
    assert flagged([german, english, cell], "") == []


def test_no_rude_word_is_offered():
    assert "shit" not in offered("Hand me a sheat of paper.", "en-US")


@pytest.mark.parametrize("word", ["connaitre", "règlementation"])
def test_the_french_spellings_of_1990_are_never_surely_wrong(word):
    assert not any(s.sure for s in suggest(SPELLING, f"Il faut {word} pour cela.", "fr"))


def test_a_run_is_checked_in_its_own_language():
    runs = (Run("Wir danken für die ", language="de-CH"), Run("recieved", language="en-GB"))
    assert offered([Paragraph("1", runs)], "")[0] == "received"


def test_a_word_broken_across_two_lines_is_named_once_and_not_edited():
    (found,) = suggest(SPELLING, "Wir danken der Verwal-\ntung für die Hilfe.", "de-CH")
    assert (found.original, found.replacements) == ("Verwal-", ())
    assert "Verwaltung" in found.message


def test_the_word_before_chooses_among_corrections():
    assert offered("It is an efect of that.", "en-GB")[0] == "effect"
    assert offered("She sat on teh chair.", "en-GB")[0] == "the"


def test_the_documents_own_words_come_first():
    assert offered("We saw the stoe there.", "en-GB")[0] != "stove"
    assert offered("The stove is hot.\nWe saw the stoe there.", "en-GB")[0] == "stove"


def test_a_word_that_recurs_is_a_term_and_corrects_its_own_slips():
    lines = [f"We use {name} on day {n}." for n, name in enumerate(["flowbix"] * 4 + ["flowbxi"])]
    assert flagged(lines[0], "en-GB") == ["flowbix"]
    assert offered("\n".join(lines), "en-GB")[0] == "flowbix"


def test_a_common_mistake_stays_one_however_often_it_recurs():
    text = "\n".join(f"We recieve it on day {n}." for n in range(5))
    assert flagged(text, "en-GB") == ["recieve"] * 5


def test_a_word_in_several_spellings_is_a_term():
    assert flagged("We sell DataCrate now.\nWe like datacrate a lot.", "en-GB") == []


def test_house_words_are_accepted_in_their_forms_and_compounds():
    text = "Wir zorbeln, er zorbelt, und ein kwantiges Ding liegt beim Gemeindrat."
    assert len(flagged(text, "de-CH")) == 4
    assert flagged(text, "de-CH", house('words = ["zorbeln", "kwantig", "Gemeindrat"]')) == []
    assert flagged("Die Gemeindratssitzung.", "de-CH", house('words = ["Gemeindrat"]')) == []


def test_a_house_phrase_is_accepted():
    assert flagged("It is a bona fyde offer.", "en-GB", house('words = ["bona fyde"]')) == []


def test_a_slip_in_a_house_word_is_corrected_to_it():
    rules = house('words = ["Zorbatec"]')
    assert offered("Wir danken der Zorbatek sehr.", "de-CH", rules)[0] == "Zorbatec"


def test_spelling_accepts_what_a_rule_writes_and_yields_to_the_rule():
    rules = house('[[rule]]\nid = "x"\nfind = "recieve"\nreplace = "obtane"')
    assert [s.rule for s in suggest(rules, "We recieve and obtane.", "en-GB", "toml")] == ["test:x"]


def test_spelling_offers_nothing_that_a_rule_would_change_again():
    rules = house('[[rule]]\nid = "x"\nfind = "received"\nreplace = "got"')
    choices = offered("We have recieved it.", "en-GB", rules)
    assert choices == []


def test_a_noun_that_a_rule_writes_still_needs_its_capital():
    rules = house('[[rule]]\nid = "x"\nfind = "Logis"\nreplace = "Wohnung"')
    assert offered("Wir suchen eine wohnung.", "de-CH", rules)[0] == "Wohnung"


def test_a_missing_dictionary_is_said_once_and_flags_nothing():
    engine, text = Engine([SPELLING]), paragraphs_of("La regenza ha decis.\nIl chantun paja.")
    assert engine.check(text, "rm-CH") == []
    (notice,) = engine.notices(engine.with_languages(text, "rm-CH"))
    assert "rm.dic" in notice
    assert engine.notices(engine.with_languages(text, "de-CH")) == []


def test_text_of_unknown_language_is_not_passed_in_silence():
    (notice,) = Engine([SPELLING]).notices(paragraphs_of("Teh recieve"))
    assert "language is unknown" in notice


def test_the_users_own_dictionary_checks_its_language(data_folder):
    folder = data_folder / "dictionaries"
    folder.mkdir()
    (folder / "rm_CH.aff").write_text("SET UTF-8\n", "utf-8")
    (folder / "rm_CH.dic").write_text("4\nla\nregenza\nha\ndecidì\n", "utf-8")
    assert offered("La regensa ha decidì.", "rm-CH") == ["regenza"]


@pytest.mark.parametrize(
    "text", ["x" * 5000, "ab-" * 2000, "aB" * 30, "ende.Die" * 300, "ǅ\ud800é"]
)
def test_strange_text_is_survived(text):
    assert all(0 <= s.start < s.end <= len(text) for s in suggest(SPELLING, text, "de-CH"))
