"""Every command names the documents in a folder that it does not read, and prints names safely."""

import json
import os
import re
from pathlib import Path

import pytest

from tests.documents.builder import deleted, docx, ins, p

RULES = ("--rules", "house.txt")
ENGLISH = ("--language", "en-GB")
LEARN = ("--method", "phrases", *ENGLISH, "-o", "out.toml")
READERS = {
    "check": ("check", "d", *RULES),
    "fix": ("fix", "d", *RULES, "-o", "out"),
    "terms": ("terms", "d", *ENGLISH, "-o", "out.toml"),
    "learn": ("learn", "d", *LEARN),
    "learn clean": ("learn", "e", "--clean", "d", *LEARN),
    "learn before": ("learn", "--before", "d", "--after", "e", *LEARN),
    "learn after": ("learn", "--before", "e", "--after", "d", *LEARN),
    "evaluate": ("evaluate", "d", *RULES, *ENGLISH),
}
every_reader = pytest.mark.parametrize("command", READERS.values(), ids=READERS)
CONTROLS = re.compile("[\0-\x09\x0b-\x1f\x7f-\x9f\u202e]")
ODD = "x\x1b]0;y\x07\x9b\u202e\nz"
needs_posix = pytest.mark.skipif(os.name == "nt", reason="Windows forbids such names and links")


def tracked(last):
    return docx(p("We pay in ", deleted("cash"), ins("money"), f" for this, and in {last}."))


@pytest.fixture(autouse=True)
def folders(call):
    for folder, last in (("d", "cash"), ("e", "coins")):
        Path(folder).mkdir()
        Path(folder, "a.docx").write_bytes(tracked(last))


@every_reader
def test_a_document_of_another_word_processor_fails_with_its_name(call, command):
    names = ["a.doc", "a.rtf", "b.ODT", "c.pages", "d.dot"]
    for name in names:
        Path("d", name).write_bytes(rb"{\rtf1 cash}" if name == "a.rtf" else b"\0\1")
    done = call(*command)
    assert [done.stderr.count(f"{Path('d', name)}: ") for name in names] == [1] * len(names)
    assert "Rich Text" in done.stderr
    assert (done.returncode, bool(done.stdout)) == (2, True)


@every_reader
def test_another_programs_document_is_named_and_is_no_failure(call, command):
    status = call(*command).returncode
    named, unnamed = ["b.xls", "c.PDF", "d.pptx"], ["logo.png", "~$b.xls", ".hidden.pdf"]
    for name in named + unnamed:
        Path("d", name).write_bytes(b"\0\1")
    Path("d/e.pages").mkdir()
    done = call(*command)
    skipped = re.findall(r"^d.(.*): was skipped", done.stderr, re.MULTILINE)
    assert (skipped, done.returncode) == ([*named, "e.pages"], status)


@every_reader
def test_a_folder_without_a_readable_file_names_what_it_has(call, command):
    Path("d/a.docx").rename("d/a.xls")
    done = call(*command)
    assert (done.returncode, "a.xls: was skipped" in done.stderr) == (2, True)


@needs_posix
@every_reader
def test_a_linked_folder_is_named(call, command):
    Path("d/link").symlink_to("../e")
    assert "d/link: was skipped, as it is a link" in call(*command).stderr


def test_a_version_is_not_hidden_by_another_with_the_same_stem(call):
    Path("d/a.txt").write_text("Bring cash with you.")
    done = call("learn", "--before", "d", "--after", "e", *LEARN)
    assert "a.txt: the other folder has no file" in done.stderr
    Path("e/a.txt").write_text("Bring money with you.")
    assert "in 2 documents" in call("learn", "--before", "d", "--after", "e", *LEARN).stdout


@needs_posix
@pytest.mark.parametrize(
    "command",
    [
        *READERS.values(),
        ("check", "d", *RULES, "--format", "json"),
        ("check", "d", *RULES, "--format", "html"),
        ("evaluate", "d", *RULES, *ENGLISH, "--format", "json"),
        ("evaluate", "d", *RULES, *ENGLISH, "--format", "html"),
        ("terms", "e", *ENGLISH, "-o", f"{ODD}.toml"),
        ("learn", "e", *LEARN[:-1], f"{ODD}.toml"),
        ("check", "e", "--rules", f"{ODD}.txt"),
        ("rules", "list", "--rules", f"{ODD}.txt"),
        ("doctor", ODD),
    ],
    ids=lambda command: " ".join(filter(str.isprintable, command)),
)
def test_a_file_name_sends_no_control_codes_and_no_line_break(call, command):
    Path("d", f"{ODD}.docx").write_bytes(tracked("cash"))
    for name in (f"d/{ODD} bad.docx", f"d/{ODD}.pdf", f"{ODD}.txt"):
        Path(name).write_bytes(b"(neither a document nor a guide")
    done = call(*command)
    printed = done.stdout + done.stderr
    assert "]0;y" in printed
    assert not CONTROLS.search(printed)
    assert "\nz" not in printed


@needs_posix
def test_json_keeps_such_a_name_exactly(call):
    Path(f"{ODD}.txt").write_text("cash")
    done = call("check", f"{ODD}.txt", *RULES, "--format", "json")
    assert json.loads(done.stdout)["files"][0]["path"] == f"{ODD}.txt"


def test_each_mistake_in_a_guide_keeps_its_own_line(call):
    Path("bad.txt").write_text("(a):(b)\n[XYZ]\n")
    lines = call("check", "d", "--rules", "bad.txt").stderr.splitlines()
    assert [line.partition(":")[0] for line in lines] == ["bad.txt, line 1", "bad.txt, line 2"]


def test_the_help_that_a_bare_call_prints_keeps_its_lines(call):
    assert re.search(r"^Commands:\n  check ", call().stderr, re.MULTILINE)
