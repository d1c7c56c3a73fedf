from dataclasses import replace

import pytest

from hausstil.engine import Engine
from hausstil.guides.loading import GuideError, load_guide
from hausstil.rules.consistency import parts
from hausstil.text.model import Paragraph, Run
from tests.checking import fixed, guide_of, paragraphs_of, suggest

RULE = '[[rule]]\nkind = "consistency"\n'


def asks(text, language="en-GB", rules=RULE):
    return suggest(rules, text, language, "toml")


def settled(text, language, rules=RULE):
    assert not any(suggestion.sure for suggestion in asks(text, language, rules))
    result = fixed(rules, text, language, "toml", everything=True)
    assert asks(result, language, rules) == []
    return result


def paragraph(id, text, style=None, **more):
    return Paragraph(str(id), (Run(text),), style, **more)


def cases(table):
    """A line is a language and a text; ¶ starts a paragraph, and [old>new] is a correction."""
    return [line.replace("¶", "\n").split(" ", 1) for line in table.strip().split("\n")]


def side(text, index):
    pieces = [piece.split("]", 1) for piece in text.split("[")]
    return pieces[0][0] + "".join(pair.split(">")[index] + rest for pair, rest in pieces[1:])


MIXED = """
en The colour fades.¶Colours matter.¶It is [colorful>colourful].
en We organize it.¶The organization grows.¶[Organising>Organizing] is hard.
en The centre is here.¶It is [centered>centred] on us.
en We analyse it.¶They [analyzed>analysed] it.
en We travelled far.¶[TRAVELING>TRAVELLING] is fun.
de Das Potenzial wächst.¶Viele Potenziale.¶Das [Marktpotential>Marktpotenzial] auch.
de Sie ist selbständig.¶Die [Selbstständigen>Selbständigen] auch.
de-DE Die Straße ist neu.¶Die Straßen sind leer.¶Eine [Strasse>Straße] fehlt.
de-CH Die [Straße>Strasse] ist neu.¶Die [Straße>Strasse] ist leer.¶Eine Strasse fehlt.
de-DE Ich weiß, [daß>dass] es geht.¶Er sagt, dass es geht.
fr La clé est là.¶Les [clefs>clés] sont ici.
it Un obiettivo chiaro.¶Gli [obbiettivi>obiettivi] sono tre.
en Send an e-mail.¶Two e-mails came.¶[Emails>E-mails] are cheap.
en Our website is new.¶See the [web site>website].¶The [web-sites>websites] are old.
en We cooperate.¶The [co-operation>cooperation] is good.
en A long-term plan.¶A long-term view.¶A [long term>long-term] goal pays in the long term.
en A long-term plan.¶A long-term view.¶A [longterm>long-term] goal pays in the long term.
en A state-of-the-art lab.¶A [state of the art>state-of-the-art] tool.
en It is [estab-lished>established].¶It was established.
en The follow-up is due.¶We plan a [follow up>follow-up].
en It rose 5 per cent.¶It fell 3 [percent>per cent].¶It is 2 per cent.
de Der Online-Shop läuft.¶Die [Onlineshops>Online-Shops] auch.¶Im Online-Shop ist es.
de Der Onlineshop läuft.¶Der [Online Shop>Onlineshop] und der [Online-Shop>Onlineshop] auch.
de Die E-Mail kam.¶Eine [eMail>E-Mail] fehlt.
de Die E-Mail-Adresse fehlt.¶Die [E-Mail Adresse>E-Mail-Adresse] ist neu.
de Das gilt aufgrund der Lage.¶[Auf Grund>Aufgrund] der Lage gilt es.
en We use the internet.¶No internet access.¶It is on the [Internet>internet].
en The Steering Committee met.¶Ask the [steering committee>Steering Committee].
en Ask the Board.¶The Board met.¶The [board>Board] agreed.
en See Figure 1.¶It is in Figure 2 and [figure>Figure] 3.
en It is in Parliament.¶It stays in [parliament>Parliament] for now.
en We use GitHub.¶[Github>GitHub] is down.
en We ask the [gmbh>GmbH] and the GmbH.
de Die [Cyber-Risiken>Cyberrisiken] sind Cyberrisiken.
de Die NATO tagt.¶Die NATO rät.¶Die [Nato>NATO] zahlt.
de Wir nutzen künstliche Intelligenz.¶Mit der [Künstlichen>künstlichen] Intelligenz geht es.
de Wir danken dir.¶Was willst du?¶Das hast [Du>du] gut gemacht.
de Am 3. März 2025.¶Am 14. Juni 2025.¶Am [01.07.2025>1. Juli 2025] auch.
de Am 03.03.2025.¶Am 12.11.2025.¶Am [4.5.2025>04.05.2025] und am [1. Juli 2025>01.07.2025].
de Am 12.11.2025.¶Am 13.11.2025.¶Vom [3. bis 5. Mai 2025>03. bis 05.05.2025].
en On 3 March 2025.¶On [April 4, 2025>4 April 2025] and [5th May 2025>5 May 2025].
en On 3rd March 2025.¶On [22 April 2025>22nd April 2025].
en-US On March 3, 2025.¶On [04/05/2025>April 5, 2025].
fr Le 1er mars 2025.¶Le [01.04.2025>1er avril 2025].
de Um 9.30 Uhr.¶Um 10.15 Uhr.¶Von [14:00>14.00] bis [16:30>16.30] Uhr.
de Um 09:30 Uhr.¶Um [8:15>08:15] Uhr.
en At 9:30 am.¶At 4 pm.¶At [17:45>5:45 pm] and at [6 p.m.>6 pm] today.
en At 14:30.¶At 16:00.¶At [9 am>09:00].
fr À 14h30.¶À [16:15>16h15].
de Es sind CHF 20.¶Es sind CHF 30.¶Es sind [40 Franken>CHF 40] oder [Fr. 5.50>CHF 5.50].
de Es sind CHF 12’500.–.¶Es sind CHF [30 000.00>30’000.–].
de Es sind CHF 4.50.¶Es sind CHF [3,20>3.20].
en It is $1,200.¶It is $3,400.¶It is [$5600>$5,600].
de Es sind CHF 20.00.¶Es sind CHF 35.50.¶Es sind [CHF 40>CHF 40.00].
de Es sind CHF 20.¶Es sind CHF 35.¶Es sind [40 Fr>CHF 40].
de Es sind 20 Fr.¶Es sind 35 Fr. im Jahr.¶Es sind [CHF 40>40 Fr].
en It is £12,500.¶It is [GBP 30000>£30,000].
de Ein «Ja».¶Ein [„Nein“>«Nein»] und ein ["Doch">«Doch»].¶Ein «Gut».
de Ein [„Ja">«Ja»] und ein [„Nein">«Nein»].¶Ein «Gut».
fr Un « oui ».¶Un ["non">« non »].
en A ‘yes’.¶A ‘no’.¶A [“maybe”>‘maybe’].
en A ["yes">“yes”].¶A “no”.
en It’s late.¶The members’ view.¶We [don't>don’t].
de Die Lehrer:innen.¶Die Kund:innen.¶Die [Schüler*innen>Schüler:innen].
de Die Lehrer*innen.¶Die Kund*innen.¶Die [Bürgerinnen und Bürger>Bürger*innen].
de Die Lehrerinnen und Lehrer.¶Alle [Kund*innen>Kundinnen und Kunden].
en • Apples¶• Pears¶• [plums>Plums]
en - read it¶- [Mark>mark] it¶- send it
de - Die Kosten sinken.¶- [die>Die] Zeit reicht.¶- Der Plan steht.
de - Prüfen der Daten¶- Erstellen des Berichts¶- [senden>Senden] der Akten
en - Annual Report¶- Budget Plan¶- [staff>Staff] list
en 1. Read it.¶2. Mark it.¶3. Send [it>it.]
en - Read it¶- Mark it¶- Send [it.>it]
en a) one;¶b) [two,>two;]¶c) three;¶d) four.
de Der [Linux Server>Linux-Server].¶Der [Linux Server>Linux-Server].¶Ein Linux-Server fehlt.
de Die [Ver-träge>Verträge] sind da.¶Alle [Ver-träge>Verträge] sind Verträge.
de Ein [Tip>Tipp] hilft.¶Noch ein [Tip>Tipp] und ein Tipp.
de Die [E-mail>E-Mail] kam.¶Die E-Mail und die E-Mail kamen.¶Eine [eMail>E-Mail] fehlt.
de Ein ["Ja">«Ja»] und ein ["Nein">«Nein»].¶Ein «Gut».
de Für [Erneuerbare>erneuerbare] Energien.¶Mit erneuerbaren Energien geht es.
de Es war am [Montag>Freitag], 3. Mai 2024.
en A [long term>long-term] plan.¶A [long term>long-term] view.¶A long-term goal.
en We [de-cide>decide] now.¶They [de-cide>decide] what we decide.
it Non so [perchè>perché].¶Ecco [perchè>perché] e perché no.
"""

CONSISTENT = """
en We organise it for the World Health Organization.
en The analyses are done. We analyze them.
en The programme needs a computer program.
en See the colour at www.color.com or in color.docx.
de-DE Die Masse ist schwer. Die Maße stimmen. Die Busse fahren. Die Buße ist hoch.
de-DE Herr Weiss weiß es. Frau Strauss hat einen Strauß.
en Our long-term plan pays in the long term.¶In the long term prices rise.
en A long-term, shared plan. We think of the long term.
en A well-known author is well known.¶The up-to-date list is up to date.
en We set up the set-up.¶Log in with your login.¶We follow up the follow-up.
en It is an everyday task, done every day.¶Maybe it may be so.
en A wide range of wide-ranging talks.¶The second quarter saw second-quarter gains.
en They re-sign or resign.¶We re-cover the chair and recover.
en The long-distance and local trains run over long distances.
en Our cooperation with the Organization for Security and Co-operation in Europe.
de Wir wollen zusammenarbeiten und zusammen arbeiten.¶Er wird wiederholen und wieder holen.
fr Il peut être là, peut-être.
en Water is wet.¶We drink water. Water helps: Water is good.
en The Board met a board member on a board.¶In May we may go.
en The Federal Council met.¶We asked the council.¶Mr Brown is brown.
en The WHO knows who is ill.¶NOTE: Note the date.¶You MUST go, as you must.
en The State pays the state pension.
de Das Essen ist da, wir essen.¶Kommen Sie, wenn sie da ist.¶Das ist Ihre Sache, nicht ihre Sache.
de Die Fachgruppe Digitale Archivierung plant die digitale Archivierung.
fr Le Fonds national gère le fonds spécial.
de Am 3. März 2025, am 14. Mai 2025 und am 1. September 2025.
de Am 3.4.2025 und am 12.11.2025 in Ziffer 1.2.13.
de Am 3. März 2025 (ABl. L 119 vom 4.5.2016, S. 1).
de Um 9 Uhr, um 14.30 Uhr und von 8 bis 10 Uhr. Es steht 3:2.
en From 9 to 11 am, at 2:30 pm.
de Es sind CHF 20, CHF 5000, CHF 12’500, CHF 4.50, CHF 10–20 und 3 Mio. Franken.
en She said, “It is ‘new’ here.” A 12" pipe.
de Die Leiter/-innen und die Ärztinnen und Ärzte.
en - France¶- Germany¶- other countries
en - NATO staff¶- iPhones¶- other things
de - Planung¶- Umsetzung¶- laufende Kontrolle.
en a) one;¶b) two; and¶c) three.
en - Is it so?¶- It is.¶- Bring pens, paper, etc.
en - One¶- Two¶Then:¶- three.¶- four.
en 1. Read this:¶- one¶- two¶2. Send it.¶3. Go home.
en Choose a) tea, b) milk or 1) this and 2) that :-) or ;)
en 1) The range [0, 1) is like ]0;1] (see a) and b)).
en She said: “It is late.¶“We must go.¶“Now.”
de Er sagte: «Es ist spät.¶Wir gehen.¶Jetzt.»
en (This goes on.¶It ends here.)
en The program runs.¶The program ends.¶We programmed it.
en A longterm plan.¶A longterm view.¶A long-term goal.
en Add a new line.¶It ends in a newline.
en It circles the Sun.¶We sat in the sun.
en The brace { opens the body.
de Die Credit Suisse zahlt.¶Die Credit Suisse klagt.¶Die Credit-Suisse schweigt.
de Das Korps für humanitäre Hilfe kam.¶Die Humanitäre Hilfe kam auch.
de-DE Die Strasse ist neu.¶Die Strasse ist leer.¶Eine Straße fehlt.
en - Read it.¶- Send it
en 1. Read it.¶2. Send it.¶1. Pens¶2. Ink¶3. Paper
"""


@pytest.mark.parametrize(("language", "text"), cases(MIXED))
def test_the_rarer_way_becomes_the_commoner(language, text):
    assert settled(side(text, 0), language) == side(text, 1)


@pytest.mark.parametrize(("language", "text"), cases(CONSISTENT))
def test_a_difference_with_a_reason_is_left_alone(language, text):
    assert asks(text, language) == []


@pytest.mark.parametrize(
    ("text", "marks"),
    [
        ("It is late (as we said.", ["("]),
        ("It is on page 3) of the text.", [")"]),
        ("It is (so] here.", ["(", "]"]),
        ("She said “yes and left.\nHe said “no”.", ["“"]),
        ("She said ‘yes and left.", ["‘"]),
        ("It is (late.\nShe said no” and left.", ["(", "”"]),
    ],
)
def test_a_mark_without_a_partner_is_flagged(text, marks):
    assert [(s.original, s.replacements) for s in asks(text)] == [(m, ()) for m in marks]


def test_the_message_gives_the_counts_in_the_language_of_the_text():
    (ask,) = asks("Das Potenzial.\nDas Potenzial.\nDas Potential.", "de-CH")
    assert ask.message == "Verschieden geschrieben: «Potenzial» (2×), «Potential» (1×)."


def test_an_ask_against_the_majority_says_why():
    found = asks("Der Linux Server.\nDer Linux Server.\nDer Linux-Server.", "de-CH")
    assert [s.message.endswith("auch wenn sie hier häufig ist.") for s in found] == [True, True]


def test_a_text_of_unknown_language_is_checked_too():
    assert settled("Colour one.\nColour two.\nColor three.", "").endswith("Colour three.")


def test_languages_are_not_compared_with_each_other():
    german = Paragraph("1", (Run("Das ist «neu» und gilt ab 3. März 2025.", language="de-CH"),))
    english = Paragraph("2", (Run("This is “new” as of 3 March 2025.", language="en-GB"),))
    assert asks([german, english], "") == []


@pytest.mark.parametrize(
    "other",
    [
        paragraph(2, "The color on 04.05.2025", place="footer"),
        paragraph(2, "The color on 04.05.2025", "toc 1"),
        paragraph(2, "color: red", "Source Code"),
        paragraph(2, "04.05.2025", place="table"),
        paragraph(2, "About the Board", "heading 1"),
        paragraph(2, "Report to the Board"),
        Paragraph("2", (Run("Set "), Run("color", "Verbatim Char"))),
        Paragraph("2", (Run("A "), Run("color", unchecked=True))),
    ],
)
def test_text_with_rules_of_its_own_is_not_compared_with_running_text(other):
    assert asks([paragraph(1, "On 3 March 2025 the colour pleased the board."), other]) == []


@pytest.mark.parametrize("how", [{"list": "1:0"}, {"style": "List Bullet"}])
def test_word_lists_are_known_by_their_numbering_or_style(how):
    items = [paragraph(n, text, **how) for n, text in enumerate(["Go.", "stay", "Wait here."])]
    assert [s.paragraph for s in asks(items)] == ["1"]


def test_a_paragraph_in_another_language_ends_a_list_too():
    texts = [("- Read it.", "en"), ("- Send it.", "en"), ("Dann:", "de"), ("- rest", "en")]
    assert asks([Paragraph.of(*text, id=str(n)) for n, text in enumerate(texts)], "") == []


def test_a_rule_of_the_house_silences_the_majority():
    text = "Am 3. März 2025.\nAm 4. März 2025.\nAm 05.03.2025."
    house = RULE + '[[rule]]\nkind = "date"\nformat = "%d.%m.%Y"\n'
    assert [s.paragraph for s in asks(text, "de-CH", house)] == ["1", "2"]
    house = RULE + '[[rule]]\nfind = "e-mail"\nreplace = "email"\n'
    assert [s.original for s in asks("An e-mail, an e-mail, an email.", rules=house)] == [
        "e-mail"
    ] * 2


def test_a_word_of_the_house_wins_however_rare():
    rules = 'words = ["color"]\n' + RULE
    assert settled("A colour, a colour, a color.", "en", rules) == "A color, a color, a color."


@pytest.mark.parametrize(
    ("text", "variants"),
    [
        ("The colours, a colour, a color.", (("colour", 2), ("color", 1))),
        ("A ‘yes’, a ‘no’, a “maybe”.", (("‘…’", 2), ("“…”", 1))),
        ("On 3 May 2025, 14 May 2025 and May 5, 2025.", (("3 May 2025", 2), ("May 5, 2025", 1))),
    ],
)
def test_an_ask_names_all_ways_and_the_reader_may_pick_the_rarer(text, variants):
    assert {ask.variants for ask in asks(text)} == {variants}
    picked = f'words = ["{variants[1][0]}"]\n{RULE}'
    assert {ask.variants for ask in asks(text, rules=picked)} == {variants[::-1]}


def test_a_quotation_neither_votes_nor_is_respelt():
    text = "The colour fades.\nShe said: “The color of money is the color green.”"
    assert suggest(load_guide("consistency"), text, "en-GB") == []


def test_a_rule_runs_only_the_checks_that_it_names():
    text = "A colour and a color (here."
    assert [s.original for s in asks(text, rules=RULE + 'checks = ["spelling"]')] == ["color"]
    with pytest.raises(GuideError, match="spelling"):
        guide_of(RULE + 'checks = ["speling"]', "toml")


def test_one_paragraph_gets_the_same_suggestions_alone_as_in_the_whole():
    engine = Engine([load_guide("consistency")])
    text = "\n".join(side(text, 0) for language, text in cases(MIXED) if language == "de")
    paragraphs = paragraphs_of(text)
    whole = engine.check(paragraphs, "de-CH")
    ids = sorted({suggestion.paragraph for suggestion in whole})[::3]
    assert len(ids) > 5
    assert engine.check(paragraphs, "de-CH", ids) == [s for s in whole if s.paragraph in ids]


def test_a_text_is_read_once_and_the_memory_is_bounded(monkeypatch):
    monkeypatch.setattr("hausstil.text.memory._CHARACTERS", 1000)
    texts = []
    read = parts.remembered(lambda paragraph: texts.append(paragraph.text) or ())
    first = Paragraph.of("first")
    read(first), read(replace(first, id="2"))
    assert texts == ["first"]
    for number in range(30):
        read(Paragraph.of(str(number)))
    read(first)
    assert texts.count("first") == 2


@pytest.mark.parametrize("language", ["de", "en"])
def test_each_paragraph_alone_gets_what_it_gets_in_the_whole(language):
    engine = Engine([load_guide("consistency")])
    lines = [side(text, 0) for own, text in cases(MIXED) if own == language]
    paragraphs = paragraphs_of("\n".join(lines))
    whole = engine.check(paragraphs, language)
    assert len({suggestion.rule for suggestion in whole}) > 5
    assert [s for p in paragraphs for s in engine.check(paragraphs, language, {p.id})] == whole
