import pytest

from hausstil.rules.formats.time import TimeFormat
from hausstil.text.model import Paragraph, Run
from tests.checking import fixed, suggest

COLON = "[TIM%H:%M]"
SWISS = "[TIM%-H.%M Uhr]"
ENGLISH = "[TIM%-I:%M%P]"


@pytest.mark.parametrize(
    ("rules", "language", "typed", "written"),
    [
        (COLON, "de-CH", "um 7 Uhr und ab 7.45 Uhr", "um 07:00 Uhr und ab 07:45 Uhr"),
        (COLON, "de-CH", "um 7:45 oder 19.45 h", "um 07:45 oder 19:45 h"),
        (COLON, "de-CH", "7,45 Uhr, 7 Uhr 45, 0745 Uhr", "07:45 Uhr, 07:45 Uhr, 07:45 Uhr"),
        (COLON, "de-CH", "um 7.45\u00a0Uhr", "um 07:45\u00a0Uhr"),
        (COLON, "de-CH", "von 7.15 bis 9.05 Uhr", "von 07:15 bis 09:05 Uhr"),
        (COLON, "de-CH", "8–12 und 13–17 Uhr", "08:00–12:00 und 13:00–17:00 Uhr"),
        (COLON, "de-CH", "19.30 / 20.30 Uhr", "19:30 / 20:30 Uhr"),
        (COLON, "de-CH", "9:00, 10:00 und 11:00 Uhr", "09:00, 10:00 und 11:00 Uhr"),
        (COLON, "de-CH", "von 0 bis 24 Uhr", "von 00:00 bis 24:00 Uhr"),
        (COLON, "de-CH", "um 2.10 Uhr nachts", "um 02:10 Uhr nachts"),
        (COLON, "de-CH", "am 3.5. 15 Uhr", "am 3.5. 15:00 Uhr"),
        (COLON, "de-CH", "2024-04-03 - 9.30 Uhr", "2024-04-03 - 09:30 Uhr"),
        (COLON, "en-GB", "3/4/24 – 2pm", "3/4/24 – 14:00"),
        (SWISS, "de-CH", "von 12 bis 14:30", "von 12.00 bis 14.30 Uhr"),
        (COLON, "de-CH", "um 7:45:00 Uhr", "um 07:45 Uhr"),
        ("[TIM%H.%M.%S]", "de-CH", "um 7:45:10 Uhr", "um 07.45.10 Uhr"),
        (SWISS, "de-CH", "um 07:45; 19:45 h, 8.15 h", "um 7.45 Uhr; 19.45 Uhr, 8.15 Uhr"),
        (SWISS, "de-CH", "09:00–17:00", "9.00–17.00 Uhr"),
        (SWISS, "de-CH", "14:30 UTC+01:00", "14.30 Uhr UTC+01:00"),
        (COLON, "fr-CH", "de 9h à 17h30, à 9 h 15", "de 09:00h à 17:30, à 09:15"),
        ("[TIM%-H h %M]", "fr-CH", "à 14:30 et à 15H45", "à 14 h 30 et à 15 h 45"),
        ("[TIM%H.%M]", "it-CH", "alle 14:30, alle ore 9.30", "alle 14.30, alle ore 09.30"),
        (COLON, "it-CH", "dalle ore 12.00 alle 17.00", "dalle ore 12:00 alle 17:00"),
        (COLON, "fr-CH", "La séance de 10h30 sera publique.", "La séance de 10:30 sera publique."),
        (COLON, "rm-CH", "a las 14.30", "a las 14:30"),
        (COLON, "en-GB", "12am, 12:30 a.m. or 12 PM", "00:00, 00:30 or 12:00"),
        (COLON, "en-GB", "from 2 to 5pm, 11-1pm", "from 14:00 to 17:00, 11:00-13:00"),
        (COLON, "en-US", "We close at 6 p.m.", "We close at 18:00."),
        (COLON, "en-US", "At 6 p.m. we close.", "At 18:00 we close."),
        (COLON, "en-US", "at 6 p.m. EST on Monday", "at 18:00 EST on Monday"),
        (ENGLISH, "en-GB", "00:15, 12:15 or 18:15 GMT", "12:15am, 12:15pm or 6:15pm GMT"),
        (ENGLISH, "en-GB", "09:00–17:00", "9:00am–5:00pm"),
        ("[TIM%H%M]", "en-US", "at 6:05 pm", "at 1805"),
    ],
)
def test_times_are_written_in_the_format(rules, language, typed, written):
    assert fixed(rules, typed, language) == written


@pytest.mark.parametrize(
    "text",
    [
        "im Massstab 1:50, ein Sieg mit 21:15, mit 12:10 Stimmen",
        "Joh 3:16, Psalm 23:14, 1. Kor 13:13",
        "Wir sind um 7 am Hafen.",
        "innert 24 h, 8 h pro Tag, Fahrzeit 6.30 h, 120 km/h",
        "eine Runde in 10:30 min",
        "der 8-Uhr-Zug, um halb 8 Uhr",
        "25 Uhr, 12.60 Uhr, 24.30 Uhr",
        "GMT+02:00, ISO 9001:2015, 00:11:22:33:44:55",
        "von 8 :00 bis 12 :00 Uhr",
        "Es kostet 16.30 und wiegt 3.15 kg.",
    ],
)
def test_scales_scores_verses_and_durations_are_left_alone(text):
    assert suggest(SWISS, text, "de-CH") == []


@pytest.mark.parametrize(
    ("rules", "language", "text", "offered"),
    [
        (COLON, "de-CH", "um 7:45:10 Uhr", []),
        ("[TIM%-H Uhr]", "de-CH", "um 7.45 Uhr", []),
        ("[TIM%-I:%M]", "en-GB", "at 18:15", []),
        (ENGLISH, "en-GB", "at 24:00", []),
        (COLON, "de-CH", "um 8 Uhr abends", ["08:00 Uhr"]),
        (COLON, "de-CH", "um 12 Uhr nachts", ["12:00 Uhr"]),
        (COLON, "de-CH", "um 12. 15 Uhr", ["15:00 Uhr"]),
        (ENGLISH, "en-GB", "at 12:00 midnight", ["12:00pm"]),
        (ENGLISH, "en-GB", "at 12:00 noon", ["12:00pm"]),
        (COLON, "en-GB", "We meet at 3:30 today.", ["03:30"]),
        (COLON, "en-GB", "We meet at 5 p.m. Peter knows.", ["17:00"]),
    ],
)
def test_a_time_that_is_uncertain_or_would_lose_a_part_is_an_ask(rules, language, text, offered):
    (ask,) = suggest(rules, text, language)
    assert not ask.sure
    assert [replacement.text for replacement in ask.replacements] == offered


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("de-CH", "Die Kommission lehnte den Antrag ab (13:12)."),
        ("de-CH", "Der Rat entschied 15:10 für die Vorlage."),
        ("de-CH", "Die Siegerin kam auf 14:30 und die Zweite auf 14:52."),
        ("de-CH", "Sie kam nach 14:35 ins Ziel."),
        ("de-CH", "Das Spiel endete 21:19, nach 10:15 zur Pause."),
        ("de-CH", "Am Ende 15:10 für Bern."),
        ("de-CH", "Siehe Lancet 2019; 10:15–22 und Nature 2020, 12:30."),
        ("de-CH", "Mischen Sie Sand und Kies 10:15."),
        ("de-CH", "Die Wanderung schafft man in 6:30 h."),
        ("de-CH", "Sie arbeitet 8.30 h."),
        ("de-CH", "Das Stück (03:45) ist kurz."),
        ("en-GB", "The motion fell by 15:10."),
        ("en-GB", "They were tied at 15:15."),
        ("en-GB", "She finished in 02:15:30."),
        ("fr-CH", "Le vol a duré 11h30."),
    ],
)
def test_a_figure_without_evidence_of_a_time_is_never_surely_changed(language, text):
    assert fixed("[TIM%H_%M_%S]", text, language) == text


@pytest.mark.parametrize(
    "text",
    [
        *("Es beginnt 16:47.", "Offen bis 17:20.", "Montag, 16:30", "16:30 Kaffeepause"),
        *("3. Mai 2024, 16:30", "03.05.2024 16:47", "Pause 10:15–10:40", "Apéro 18:00"),
    ],
)
def test_words_and_round_digits_add_up_to_evidence_of_a_time(text):
    assert ":" not in fixed("[TIM%H.%M]", text, "de-CH")


@pytest.mark.parametrize(
    ("heading", "typed", "written"),
    [
        ("Ergebnis", "13:12", "13:12"),
        ("Ergebnis", "21:00", "21:00"),
        ("Hinspiel", "21:15", "21:15"),
        ("Dauer", "08:30", "08:30"),
        ("Zeit", "14:52", "14:52"),
        ("Zeit", "14:30", "14.30"),
        ("Abfahrt", "13:12", "13.12"),
    ],
)
def test_in_a_table_the_heading_says_whether_a_figure_is_a_time(heading, typed, written):
    cell = Paragraph("1", (Run(typed),), place="table", column_heading=heading)
    assert fixed("[TIM%H.%M]", [cell], "de-CH") == written


def test_a_time_in_any_accepted_format_stays():
    rules = 'rule = [{ id = "t", kind = "time", format = "%H:%M Uhr", also = ["%-H Uhr"] }]'
    assert fixed(rules, "um 8 Uhr und 8.15 Uhr", "de-DE", "toml") == "um 8 Uhr und 08:15 Uhr"


@pytest.mark.parametrize("format", ["", "HH:MM", "%M", "%H:%M %p", "%H:%m", "%H %I"])
def test_a_mistaken_format_is_refused(format):
    with pytest.raises(ValueError, match="“"):
        TimeFormat(format)


def test_a_listed_time_is_not_moved_to_the_other_half_of_the_day():
    assert fixed(ENGLISH, "at 9:30 or 9 am", "en-GB") == "at 9:30 or 9:00am"
