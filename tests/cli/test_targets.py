"""No command loses a file's bytes."""

import errno
import os
import random
from pathlib import Path
from unittest.mock import Mock

import pytest

from tests.documents.builder import deleted, docx, ins, p

RULES = ("--rules", "house.txt")
ENGLISH = ("--language", "en-GB")
WRITERS = {
    "check": (("check", "d", *RULES, "-o"), ".txt"),
    "check json": (("check", "d/a.docx", *RULES, "--format", "json", "-o"), ".json"),
    "fix word": (("fix", "d/a.docx", *RULES, "-o"), ".docx"),
    "fix text": (("fix", "d/b.txt", *RULES, "-o"), ".txt"),
    "learn": (("learn", "past", "--method", "phrases", *ENGLISH, "-o"), ".toml"),
    "terms": (("terms", "d", *ENGLISH, "-o"), ".toml"),
    "evaluate": (("evaluate", "past", *RULES, *ENGLISH, "-o"), ".html"),
    "disable": (("evaluate", "past", *RULES, *ENGLISH, "--write-disable"), ".toml"),
    "export": (("rules", "export", "house.txt", "--format", "compact", "-o"), ".txt"),
    "export xml": (("rules", "export", "house.txt", "--format", "languagetool", "-o"), ".xml"),
}
every_writer = pytest.mark.parametrize(("command", "ending"), WRITERS.values(), ids=WRITERS)


def write(name, data):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.fixture(autouse=True)
def documents(call):
    write("d/a.docx", docx(p("Pay in cash.")))
    write("d/b.txt", b"Bring cash.")
    write("d/2024/a.docx", docx(p("Last year's cash.")))
    write("past/x.docx", docx(p("We pay in ", deleted("cash"), ins("money"), " today.")))


@every_writer
def test_own_output_is_replaced_and_an_edited_one_is_kept_and_named(call, command, ending):
    out = Path(f"out{ending}")
    for _ in range(2):
        assert "kept" not in call(*command, out).stderr
    assert list(Path().glob("out*")) == [out]
    for number in (1, 2):
        edited = write(out, out.read_bytes() + b"# Mine %d." % number).read_bytes()
        done = call(*command, out)
        (kept,) = Path().glob(f"{out}.kept-{number}.*")
        assert (kept.read_bytes(), kept.name in done.stderr) == (edited, True)
        assert done.returncode < 2
        assert b"# Mine" not in out.read_bytes()


@every_writer
def test_a_write_protected_file_stays(call, command, ending):
    write(f"out{ending}", b"mine").chmod(0o444)
    before, done = contents(), call(*command, f"out{ending}")
    assert (done.returncode, "write-protected" in done.stderr, contents()) == (2, True, before)


@every_writer
@pytest.mark.parametrize("wrong", [".DOCM", ".doc", ".pdf", ".xlsx", ".sqlite"])
def test_an_ending_of_another_format_is_refused(call, command, ending, wrong):
    before, done = contents(), call(*command, f"out{wrong}")
    assert (done.returncode, contents()) == (2, before)
    assert "ending" in done.stderr or f"must end in {ending}" in done.stderr


@pytest.mark.parametrize(
    ("format", "name", "status"),
    [
        ("text", "out", 1),
        ("text", "out.log", 1),
        ("json", "out.txt", 1),
        ("html", "out.HTM", 1),
        ("text", "out.docx", 2),
        ("text", "out.toml", 2),
        ("json", "out.html", 2),
        ("html", "out.json", 2),
    ],
)
def test_a_report_may_have_an_ending_that_stands_for_no_other_format(call, format, name, status):
    done = call("check", "d/b.txt", *RULES, "--format", format, "-o", name)
    assert (done.returncode, Path(name).exists()) == (status, status == 1)


@pytest.mark.parametrize(
    "arguments",
    [
        ("evaluate", "past", *RULES, "-o", "past/x.docx"),
        ("evaluate", "past", "--clean", "d", *RULES, "-o", "d/b.txt"),
        ("evaluate", "--before", "d", "--after", "past", *RULES, "-o", "d/b.txt"),
        ("evaluate", "past", "--rules", "child.toml", "--write-disable", "parent.toml"),
        ("check", "d", "--rules", "child.toml", "-o", "house.txt"),
        ("check", "d", *RULES, "-o", "d/2024/../b.txt"),
        ("terms", "d", "-o", "linked.toml"),
        ("learn", "past", "--clean", "d", "-o", "linked.toml"),
    ],
    ids=" ".join,
)
def test_an_input_is_never_replaced_however_it_is_reached(call, arguments):
    write("parent.toml", b'extends = ["house.txt"]')
    write("child.toml", b'extends = ["parent.toml"]')
    os.link("d/b.txt", "linked.toml")
    before, done = contents(), call(*arguments)
    assert (done.returncode, "never overwrites" in done.stderr, contents()) == (2, True, before)


def test_an_original_in_the_output_folder_is_kept_as_a_word_file(call):
    original = Path("d/2024/a.docx").read_bytes()
    write("d/2024/c.docx", original)
    done = call("fix", "d", *RULES, "-o", "d/2024")
    assert Path("d/2024/a.docx.kept-1.docx").read_bytes() == original
    assert "kept as a.docx.kept-1.docx" in done.stderr
    assert "1 document in it went uncorrected" in done.stderr


def test_a_write_protected_copy_stops_no_other(call):
    write("out/a.docx", b"mine").chmod(0o444)
    assert call("fix", "d", *RULES, "-o", "out").returncode == 2
    assert Path("out/a.docx").read_bytes() == b"mine"
    assert Path("out/b.txt").read_bytes() == b"Bring money."


def test_a_users_copy_of_our_output_is_theirs(call):
    call("fix", "d/b.txt", *RULES, "-o", "ours.txt")
    write("archive.txt", Path("ours.txt").read_bytes())
    assert "kept" not in call("fix", "d/b.txt", *RULES, "-o", "archive.txt").stderr
    call("check", "d/b.txt", *RULES, "-o", "archive.txt")
    assert Path("archive.txt.kept-1.bak").read_bytes() == b"Bring money."


def test_without_a_data_folder_earlier_output_is_kept(call, monkeypatch):
    monkeypatch.setenv("HAUSSTIL_HOME", "house.txt")
    assert call("fix", "d/b.txt", *RULES, "-o", "out.txt").returncode == 0
    call("check", "d/b.txt", *RULES, "-o", "out.txt")
    assert Path("out.txt.kept-1.bak").read_bytes() == b"Bring money."


@pytest.mark.parametrize("step", ["shutil.copyfileobj", "pathlib.Path.replace"])
def test_a_full_disk_changes_nothing(call, monkeypatch, step):
    write("out.txt", b"mine")
    monkeypatch.setattr(step, Mock(side_effect=OSError(errno.ENOSPC, "No space left")))
    before, done = contents(), call("fix", "d/b.txt", *RULES, "-o", "out.txt")
    assert (done.returncode, "No space left" in done.stderr, contents()) == (2, True, before)


def test_a_folder_is_not_replaced_by_a_report(call):
    assert "past: is a folder" in call("check", "d", *RULES, "-o", "past").stderr


def random_call(chance):
    """Returns a command that aims at a folder, an existing file or a new name."""
    if chance.random() < 0.2:
        return "fix", "d", *RULES, "-o", chance.choice(["d", "d/2024", "past", "out", "."])
    command, ending = chance.choice(list(WRITERS.values()))
    existing = sorted(contents())
    fitting = [path for path in existing if path.suffix == ending]
    new = [Path(folder, f"out{ending}") for folder in (".", "d", "past")]
    return *command, chance.choice(chance.choice([existing, fitting or new, fitting or new, new]))


def act_as_user(chance):
    """Edits, copies or protects a file, and returns the file that is now the user's."""
    path = chance.choice([each for each in sorted(contents()) if each.name != "house.txt"])
    action = chance.choice(["edit", "copy", "protect"])
    if action == "copy":
        return write(f"copy-{chance.randrange(10**9)}{path.suffix}", path.read_bytes())
    if action == "edit" and not is_protected(path):
        return write(path, path.read_bytes() + b"\n# %d" % chance.randrange(10**9))
    path.chmod(0o444)
    return path


def is_protected(path):
    return not path.stat().st_mode & 0o222


@pytest.mark.parametrize("seed", range(12))
def test_no_sequence_of_commands_and_edits_loses_a_users_bytes(call, seed):
    chance, theirs, replaced = random.Random(seed), set(contents()), 0
    for _ in range(30):
        if chance.random() < 0.4:
            theirs.add(act_as_user(chance))
        before, arguments = contents(), random_call(chance)
        protected = set(filter(is_protected, before))
        done, after = call(*arguments), contents()
        assert before.keys() <= after.keys(), arguments
        added = after.keys() - before.keys()
        theirs |= {path for path in added if f"kept as {path.name}" in done.stderr}
        for path in (path for path in before if before[path] != after[path]):
            assert path not in protected, arguments
            assert path not in (Path("house.txt"), Path(arguments[1])), arguments
            if path in theirs and before[path]:
                kept = [after[k] for k in added & theirs if str(k).startswith(str(path))]
                assert before[path] in kept, arguments
                theirs.remove(path)
            replaced += 1
    assert replaced
