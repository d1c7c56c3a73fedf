"""`check` and `fix` without `--rules`, and what they say of what they checked."""

import json

import pytest
from lxml import html

from hausstil.guides.library import personal_file
from tests.documents.builder import docx, p, r, sketch

SWISS = "Wir haben die Strasse gesehen, und sie ist nicht lang."
ENGLISH = "The report is ready, and we will recieve it."


@pytest.fixture(autouse=True)
def no_model(tmp_path, monkeypatch):
    monkeypatch.setenv("HAUSSTIL_MODELS", str(tmp_path / "models"))


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    return write


def test_misspellings_are_found_without_any_choice_and_listed_under_a_title(call, write):
    write("a.txt", "Der Geschäftsbricht enthält viele Fehlr")
    done = call("check", "a.txt")
    assert done.returncode == 1
    assert "[Geschäftsbricht → Geschäftsbericht" in done.stdout
    assert "(Spelling)" in done.stdout
    assert "spelling:" not in done.stdout
    (file,) = json.loads(call("check", "a.txt", "--format", "json").stdout)["files"]
    assert {each["rule"] for each in file["suggestions"]} == {"spelling:unknown-word"}


def test_named_guides_are_used_alone_and_their_listing_keeps_the_ids(call, write):
    done = call("check", write("a.txt", "We recieve cash."), "--rules", "house.txt")
    assert done.stdout.splitlines()[1].endswith("(house:1)")
    assert "1 suggestion (" in done.stderr


def test_an_empty_result_says_what_was_checked_and_what_was_not(call, write):
    write("spelling", "A file of this name is not taken for the guide.")
    done = call("check", write("a.txt", SWISS))
    assert (done.returncode, done.stdout) == (0, "")
    assert done.stderr.splitlines() == [
        "Checked: German (Switzerland), Spelling, Consistency.",
        "Not checked: Grammar (run “hausstil models fetch de”).",
        "0 suggestions in 1 file.",
    ]
    named = call("check", "a.txt", "--rules", "de-CH").stderr
    assert "Not checked: Spelling (not switched on), Consistency (not switched on)" in named


def test_a_language_that_got_no_check_is_named_once(call, write):
    write("a.docx", docx(p(r(SWISS, "lang=de-CH")), p(r("Bom dia", "lang=pt-PT")), p(ENGLISH)))
    assert call("check", "a.docx").stderr.splitlines()[-2] == (
        "Not checked: Grammar (run “hausstil models fetch de”), The passages in “pt”, "
        "Grammar (run “hausstil models fetch en”)."
    )


def test_a_sharp_s_stays_unless_the_text_is_known_to_be_swiss(call, write, tmp_path):
    text = "Wir haben die Straße gesehen, und sie ist nicht lang."
    done = call("fix", write("a.txt", text), "-o", "b.txt")
    assert (tmp_path / "b.txt").read_text("utf-8") == text
    assert "Regional spelling" in done.stderr
    call("fix", "a.txt", "-o", "b.txt", "--language", "de-CH")
    assert (tmp_path / "b.txt").read_text("utf-8") == SWISS


def test_each_file_and_each_language_in_it_gets_its_own_guide(call, write, tmp_path):
    german = "Sie ist groß, und wir wissen es nicht."
    write("ch.docx", docx(p(r(german, "lang=de-CH")), p(r(ENGLISH, "lang=de-CH"))))
    write("de.docx", docx(p(r(german, "lang=de-DE"))))
    assert call("fix", "ch.docx", "de.docx", "-o", "out").returncode == 0
    swiss = sketch((tmp_path / "out/ch.docx").read_bytes())
    assert "[+<de-CH>gross</>+]" in swiss
    assert "[+<de-CH>receive</>+]" in swiss
    assert "[+" not in sketch((tmp_path / "out/de.docx").read_bytes())


def test_the_personal_guide_applies_unless_guides_are_named(call, write):
    personal_file().parent.mkdir(parents=True, exist_ok=True)
    personal_file().write_text('[[rule]]\nid = "x"\nfind = "lang"\nreplace = "weit"\n', "utf-8")
    assert "[lang → weit]" in call("check", write("a.txt", SWISS)).stdout
    assert call("check", "a.txt", "--rules", "de-CH").stdout == ""


def test_a_profile_is_used_in_place_of_the_default_guides(call, write):
    write("bank.toml", 'title = "Bank"\n[[rule]]\nid = "x"\nfind = "report"\nreplace = "note"\n')
    done = call("check", write("a.txt", ENGLISH), "--profile", "bank.toml")
    assert "[report → note]" in done.stdout
    assert "receive" not in done.stdout
    assert "bank:x" in call("rules", "list", "--profile", "bank.toml").stdout


def test_text_that_was_left_alone_is_counted(call, write):
    code = p(r('print("Straße", file=out)', '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>'))
    write("a.docx", docx(p(SWISS), code))
    done = call("check", "a.docx", "--format", "json")
    (file,) = json.loads(done.stdout)["files"]
    assert file["suggestions"] == []
    assert list(file["spared"]) == ["code"]
    assert any(line.startswith("a.docx: ") and "code" in line for line in done.stderr.splitlines())


def test_the_report_is_in_the_main_language_and_has_titles_but_no_ids(call, write, tmp_path):
    write("a.txt", f"{SWISS}\nEr hat viele Fehlr gemacht, und das ist nicht gut.\n{ENGLISH}")
    call("check", "a.txt", "-o", "report.html")
    text = html.fromstring((tmp_path / "report.html").read_bytes()).text_content()
    assert "Geprüft: Deutsch (Schweiz), Englisch" in text
    assert "Nicht geprüft: Grammatik" in text
    assert "spelling:" not in text


def test_the_report_marks_and_names_the_spaces_and_dashes_that_change(call, write, tmp_path):
    guide = '[[rule]]\nid = "x"\nkind = "regex"\nfind = " - "\nreplace = "\\u00a0– "\n'
    call("check", write("a.txt", "a - b"), "--rules", write("g.toml", guide), "-o", "report.html")
    page = html.fromstring((tmp_path / "report.html").read_bytes())
    assert "hyphen" in page.xpath("//del/span/@title")
    assert {"no-break space", "en dash"} <= {*page.xpath("//ins/span/@title")}
    assert "° no-break space" in page.text_content()
