import json
import zipfile

import docx
import pytest
from lxml import html

RULES = ("--rules", "house.txt")


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if name.endswith(".docx"):
            document = docx.Document()
            document.add_paragraph(text)
            document.save(path)
        else:
            path.write_bytes(text.encode() if isinstance(text, str) else text)
        return path

    return write


def part(path, name="document"):
    with zipfile.ZipFile(path) as archive:
        return archive.read(f"word/{name}.xml").decode()


def test_check_gives_json_with_utf16_offsets_on_any_console(hausstil, write):
    write("a.txt", "fine\n💶 cash\n")
    done = hausstil("check", "a.txt", *RULES, "--format", "json", PYTHONIOENCODING="ascii")
    (file,) = json.loads(done.stdout)["files"]
    (found,) = file["suggestions"]
    assert (done.returncode, file["path"]) == (1, "a.txt")
    assert (found["paragraph"], found["start"], found["rule"]) == ("2", 3, "house:1")


def test_a_clean_file_gives_status_0_and_no_result(call, write):
    done = call("check", write("a.txt", "fine"), *RULES)
    assert (done.returncode, done.stdout) == (0, "")


def test_an_empty_guide_is_pointed_out(call, write):
    done = call("check", write("a.txt", "cash"), "--rules", write("empty.csv", ""))
    assert "empty.csv: this guide has no rules" in done.stderr


def test_a_document_sends_no_control_codes_to_the_terminal(call, write):
    assert "\x1b" not in call("check", write("a.txt", "\x1b]0;x cash"), *RULES).stdout


def test_the_report_is_grouped_by_rule_and_keeps_text_as_text(call, write, tmp_path):
    write("a.txt", "<script>cash</script> and cash\ncash-rich")
    call("check", "a.txt", *RULES, "-o", "report.html")
    page = html.fromstring((tmp_path / "report.html").read_bytes())
    assert page.xpath("//script | //*[@src or @href]") == []
    assert page.xpath("//h3/span/text()") == ["2", "1"]
    assert "<script>cashmoney</script>" in page.text_content()


def test_fix_keeps_a_text_files_encoding_and_line_ends(call, write, tmp_path):
    write("a.txt", "é cash\r\ncash-rich".encode("cp1252"))
    call("fix", "a.txt", *RULES, "-o", "sure.txt")
    call("fix", "a.txt", *RULES, "-o", "all.txt", "--all")
    assert (tmp_path / "sure.txt").read_bytes() == "é money\r\ncash-rich".encode("cp1252")
    assert (tmp_path / "all.txt").read_bytes() == "é money\r\nmoney-rich".encode("cp1252")


def test_comments_carry_reasons_and_asks(call, write, tmp_path):
    write("a.docx", "cash and cash-rich")
    call("fix", "a.docx", *RULES, "-o", "b.docx", "--comments", "--author", "Lektorat <1>")
    assert part(tmp_path / "b.docx").count("<w:ins ") == 1
    assert "Lektorat &lt;1" in part(tmp_path / "b.docx")
    assert part(tmp_path / "b.docx", "comments").count("instead of") == 2


def test_a_rule_gets_one_comment_and_so_does_each_ask_that_says_the_same(call, write, tmp_path):
    write("a.docx", "cash, Cash, cash-rich, cash and cash-rich")
    done = call("fix", "a.docx", *RULES, "-o", "b.docx", "--comments")
    assert done.stdout == "b.docx: 3 corrections, 2 asks as comments\n"
    first, second = (comment.text for comment in docx.Document(tmp_path / "b.docx").comments)
    assert first == "Write “money” instead of “cash”. (3 places like this)"
    assert second.endswith("compound. (2 places like this)")


@pytest.mark.parametrize("filler", [0, 300_000], ids=["one core", "all cores"])
def test_one_bad_file_in_a_folder_stops_no_other(hausstil, write, tmp_path, filler):
    write("in/a.txt", "cash" + "\nfine" * (filler // 100) + " " * filler * 4)
    write("in/b.doc", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600))
    write("in/sub/c.docx", "cash")
    write("in/~$c.docx", "a lock file")
    for _ in range(2):
        done = hausstil("fix", "in", *RULES, "-o", "in/out")
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert "b.doc" in done.stderr
    written = (tmp_path / "in/out").rglob("*.*")
    assert sorted(path.name for path in written) == ["a.txt", "c.docx"]
    assert "money" in part(tmp_path / "in/out/sub/c.docx")


@pytest.mark.parametrize(
    "call",
    [("in/a.txt", "in/../in/a.txt"), ("in", "in"), ("in/a.txt", "in"), ("in/a.txt", "house.txt")],
)
def test_an_input_is_never_overwritten(hausstil, write, call):
    source = write("in/a.txt", "cash")
    done = hausstil("fix", call[0], *RULES, "-o", call[1])
    assert (done.returncode, source.read_text()) == (2, "cash")
    assert "never overwrites" in done.stderr


def test_two_inputs_of_one_name_do_not_share_a_copy(call, write, tmp_path):
    done = call("fix", write("x/a.txt", "cash"), write("y/a.txt", "other"), *RULES, "-o", "out")
    assert (done.returncode, (tmp_path / "out/a.txt").read_text()) == (2, "money")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("check", "none.txt", *RULES), "no such file"),
        (("check", "a.txt", "--profile", "nobody"), "no profile named “nobody”"),
        (("check", "a.txt", "--rules", "a.txt"), "a.txt, line 1"),
        (("check", "a.txt", *RULES, "--language", "Deutsch"), "no language tag"),
        (("fix", "a.txt", *RULES, "-o", "b.docx"), "must end in .txt"),
        (("fix", "a.txt", *RULES, "-o", "a.txt/b.txt"), "cannot be written"),
    ],
)
def test_a_wrong_call_names_its_cause(call, write, arguments, cause):
    write("a.txt", "cash")
    done = call(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
