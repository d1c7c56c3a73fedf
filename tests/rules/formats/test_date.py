import subprocess
import sys

import pytest

from hausstil.rules.formats.date import DateFormat
from hausstil.text.model import Paragraph, Run, apply_edits
from tests.checking import fixed, suggest

FIGURES = "[DAT%d.%m.%Y]"
WORDS = "[DAT%-d. %B %Y]"


@pytest.mark.parametrize(
    ("language", "typed"),
    [
        *(
            ("de-CH", typed)
            for typed in (
                *("7.3.2021", "7. 3. 2021", "07.03.21", "2021-03-07", "2021/03/07", "7/3/2021"),
                *("7. März 2021", "7.März 2021", "7.\u00a0März\u00a02021", "7. MÄRZ 2021"),
                *("7. Ma\u0308rz 2021", "7. Maerz 2021", "7. Mrz. 2021", "7. März '21"),
            )
        ),
        *(
            ("en-GB", typed)
            for typed in (
                *("7 March 2021", "7th March 2021", "the 7th of March 2021", "March 7, 2021"),
                *("Mar. 7th, 2021", "07-Mar-21", "07/03/2021"),
            )
        ),
        ("en-US", "03/07/2021"),
        ("fr-CH", "7 mars 2021"),
        ("it-CH", "7 marzo 2021"),
        ("rm-CH", "7 da mars 2021"),
    ],
)
def test_every_spelling_of_a_date_is_read(language, typed):
    assert fixed("[DAT%Y_%m_%d]", f"({typed})", language) == "(2021_03_07)"


@pytest.mark.parametrize(
    ("language", "format", "written"),
    [
        ("de-CH", "%A, %-d. %B %Y", "Montag, 1. Januar 2024"),
        ("de-AT", "%-d. %B %Y", "1. Jänner 2024"),
        ("de-CH", "%a, %-d. %b. %y", "Mo, 1. Jan. 24"),
        ("en-US", "%B %-d, %Y", "January 1, 2024"),
        ("en-GB", "%a %d %b %Y", "Mon 01 Jan 2024"),
        ("fr-CH", "%-d %B %Y", "1er janvier 2024"),
        ("it-CH", "%A %-d %B %Y", "lunedì 1 gennaio 2024"),
        ("rm-CH", "%-d da %B %Y", "1 da schaner 2024"),
        ("de-CH", "%#d.%#m.%Y", "1.1.2024"),
    ],
)
def test_names_are_written_in_the_language_of_the_text(language, format, written):
    assert fixed(f"[DAT{format}]", "2024-01-01", language) == written


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("fr-CH", "le 1er mai 2024"),
        ("it-CH", "il 1° maggio 2024"),
        ("rm-CH", "il 1. da matg 2024"),
        ("rm-CH", "ils 3 d’avust 2024"),
    ],
)
def test_what_the_grammar_adds_to_a_date_stays(language, text):
    assert suggest("[DAT%-d %B %Y]", text, language) == []


@pytest.mark.parametrize(
    ("rules", "language", "typed", "written"),
    [
        (FIGURES, "de-CH", "Es gilt ab 2.5.2024.", "Es gilt ab 02.05.2024."),
        (FIGURES, "de-CH", "Fr. 3.5.2024", "Fr. 03.05.2024"),
        (FIGURES, "de-CH", "Chur, 3.5.24", "Chur, 03.05.2024"),
        (FIGURES, "de-CH", "Abgabe 3.5.24 um 10 Uhr", "Abgabe 03.05.2024 um 10 Uhr"),
        (FIGURES, "de-CH", "Version 1.2.10 vom 3.5.24", "Version 1.2.10 vom 03.05.2024"),
        (FIGURES, "de-CH", "am Sonntagabend, 5.5.24", "am Sonntagabend, 05.05.2024"),
        (WORDS, "de-CH", "am 2. und 3.5.24", "am 2. und 3. Mai 2024"),
        (FIGURES, "it-CH", "la seduta dell’8.5.24", "la seduta dell’08.05.2024"),
        (FIGURES, "de-CH", "1.5.2024-3.5.2024", "01.05.2024-03.05.2024"),
        (FIGURES, "de-CH", "1.–3.5.2024", "01.–03.05.2024"),
        (WORDS, "de-CH", "vom 01. bis 03.05.2024", "vom 1. bis 3. Mai 2024"),
        (WORDS, "de-CH", "vom 28.4. bis 3.5.2024", "vom 28. April bis 3. Mai 2024"),
        (WORDS, "de-CH", "am 2./3.5.2024", "am 2./3. Mai 2024"),
        ("[DAT%-d %B %Y]", "en-GB", "April 28 to May 3, 2024", "28 April to 3 May 2024"),
        ("[DAT%B %-d, %Y]", "en-US", "28 April to 3 May 2024", "April 28 to May 3, 2024"),
        ("[DAT%-d %B %Y]", "fr-CH", "du 1er au 3.5.2024", "du 1er au 3 mai 2024"),
        ("[DAT%A, %-d.%-m.%Y]", "de-CH", "Fr, 3. Mai 2024", "Freitag, 3.5.2024"),
        ("[DAT%d.%m.%y]", "de-CH", "geboren am 3.5.71", "geboren am 03.05.71"),
    ],
)
def test_dates_in_sentences_and_ranges_are_rewritten(rules, language, typed, written):
    assert fixed(rules, typed, language) == written


@pytest.mark.parametrize(
    "text",
    [
        "Version 2.4.12, Ziffer 4.2.11, Kapitel 4.2.10 und 4.2.11",
        "Ubuntu 22.04.10",
        "4.2.11 Zuständigkeit",
        "der Server 10.10.10.10",
        "im Mai 2024, am 3. Mai, am 3.5., im Jahr 2024",
        "Am 3. Mai 25 Gäste",
        "Tel. 01.02.03.04.05",
        "2024-05-03T10:00:00Z",
        "Protokoll_2024-05-03.docx",
    ],
)
def test_other_figures_and_partial_dates_are_left_alone(text):
    assert suggest(WORDS, text, "de-CH") == []


@pytest.mark.parametrize(
    ("rules", "text", "offered"),
    [
        (WORDS, "am 29.02.2023", []),
        (WORDS, "am 31. April 2024", []),
        (WORDS, "am 05.13.2024", ["13. Mai 2024"]),
        (WORDS, "geboren am 3.5.71", ["3. Mai 1971"]),
        (WORDS, "das Update ab 1.2.10", ["1. Februar 2010"]),
        (FIGURES, "Da kamen am 1. Mai 2000 Menschen.", ["01.05.2000"]),
        ("[DAT%d.%m.%y]", "am 3. Mai 1931", []),
        ("[DAT%B %Y]", "am 3. Mai 2024", []),
        ("[DAT%Y-%m-%d]", "vom 1. bis 3. Mai 2024", []),
        ("[DAT%A, %-d.%-m.%Y]", "Montag, 3. Mai 2024", ["Freitag, 3.5.2024"]),
    ],
)
def test_a_date_that_is_impossible_uncertain_or_would_lose_a_part_is_an_ask(rules, text, offered):
    (ask,) = suggest(rules, text, "de-CH")
    assert not ask.sure
    assert [replacement.text for replacement in ask.replacements] == offered


@pytest.mark.parametrize(
    ("language", "marked", "typed", "offered"),
    [
        ("en-GB", "en-US", "04/05/2025", ("2025-05-04", "2025-04-05")),
        ("en-US", "en-GB", "04/05/2025", ("2025-04-05", "2025-05-04")),
        ("de-CH", "en-US", "04/05/2025", ("2025-05-04", "2025-04-05")),
        ("en", "", "04/05/2025", ("2025-05-04", "2025-04-05")),
        ("en-GB", "en-US", "04/25/2025", ("2025-04-25",)),
        ("en-US", "en-GB", "25/04/2025", ("2025-04-25",)),
        ("en-GB", "en-US", "04/04/2025", ("2025-04-04",)),
        ("de-CH", "en-US", "04.05.2025", ("2025-05-04",)),
        ("en-GB", "de-CH", "04/05/2025", ("2025-05-04",)),
    ],
)
def test_a_date_that_reads_both_ways_is_an_ask_unless_guide_and_document_agree(
    language, marked, typed, offered
):
    paragraph = Paragraph("1", (Run(typed),), language=language, marked=marked)
    (finding,) = DateFormat("%Y-%m-%d").check(paragraph)
    assert (finding.replacements, finding.sure) == (offered, len(offered) == 1)


@pytest.mark.parametrize(
    ("language", "text", "offered"),
    [
        ("de-CH", "Montag, 3. Mai 2024", "Freitag, 3. Mai 2024"),
        ("de-CH", "Montag, den 03.05.2024", "Freitag, den 03.05.2024"),
        ("de-CH", "Mo., 3.5.24", "Fr., 3.5.24"),
        ("en-GB", "3 May 2024 (Monday)", "3 May 2024 (Friday)"),
        ("fr-CH", "Lundi 3 mai 2024", "Vendredi 3 mai 2024"),
    ],
)
def test_a_weekday_that_contradicts_its_date_is_an_ask_in_every_format(language, text, offered):
    (ask,) = suggest(FIGURES, text, language)
    assert not ask.sure
    assert apply_edits(text, ask.replacements[0].edits) == offered
    assert all(one.sure for one in suggest(FIGURES, offered, language))


@pytest.mark.parametrize(
    ("heading", "sure"), [("Ziffer", []), ("Version", []), ("Menge", [False]), ("Datum", [True])]
)
def test_in_a_table_the_heading_says_whether_a_figure_is_a_date(heading, sure):
    cell = Paragraph("1", (Run("1.2.20"),), place="table", column_heading=heading)
    assert [one.sure for one in suggest(FIGURES, [cell], "de-CH")] == sure


def test_a_date_takes_the_closest_of_the_accepted_formats():
    rules = 'rule = [{ id = "d", kind = "date", format = "%d.%m.%Y", also = ["%-d. %B %Y"] }]'
    typed = "am 3.5.2024, am 03. Mai 2024 und am 4. Mai 2024"
    assert (
        fixed(rules, typed, "de-CH", "toml") == "am 03.05.2024, am 3. Mai 2024 und am 4. Mai 2024"
    )


def test_the_authors_no_break_spaces_stay():
    assert fixed(WORDS, "03.\u00a0Mai 2024", "de-CH") == "3.\u00a0Mai 2024"


def test_a_date_is_read_across_runs_and_never_edited_in_a_field():
    split = Paragraph("1", (Run("am 3.5"), Run(".2024", style="Strong")))
    field = Paragraph("2", (Run("am "), Run("3.5.2024", locked=True)))
    found = suggest(WORDS, [split, field], "de-CH")
    assert [(one.original, one.sure) for one in found] == [("3.5.2024", True), ("3.5.2024", False)]


@pytest.mark.parametrize("format", ["", "dd.mm.yyyy", "%d.%d", "%H:%M", "%d.%m.%Y %", "%d.%m.20%y"])
def test_a_mistaken_format_is_refused(format):
    with pytest.raises(ValueError, match=r"format|twice"):
        DateFormat(format)


def test_dateparser_is_loaded_only_for_a_month_name_that_we_do_not_write():
    script = """
import sys
from hausstil.language.figures.dates import find_dates
from hausstil.text.model import Paragraph
for text in ("3. Mai 2024, 12 Mio 2024, 5 der 2000 Orte", "3. Mrz. 2024"):
    print(len(find_dates(Paragraph.of(text, "de-CH"))), "dateparser" in sys.modules)
"""
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert result.stdout.split() == ["1", "False", "1", "True"]
