import pytest

from tests.shared import SHARED


@pytest.mark.parametrize(
    "command", ["check a.txt", "fix a.txt -o b.txt", "rules list", "rules search x", "rules test"]
)
def test_each_command_names_a_left_out_row_and_an_unread_file(call, tmp_path, command):
    (tmp_path / "a.txt").write_text("Text.")
    (tmp_path / "guides").mkdir()
    (tmp_path / "guides/old.xls").touch()
    (tmp_path / "guides/list.csv").write_text("falsch;richtig\nVelo;Rad\n;Wagen")
    done = call(*command.split(), "--rules", "guides")
    assert not done.returncode
    assert done.stderr.count("old.xls is not read") == done.stderr.count("list.csv, line 3") == 1


@pytest.mark.parametrize("header", ["", "falsch;richtig\n"])
def test_testing_warns_once_of_a_list_that_looks_reversed(call, tmp_path, header):
    (tmp_path / "list.csv").write_text(f"{header}Adresse;Addresse\nwiederum;wiederrum")
    assert call("rules", "test", "list.csv").stderr.count("looks reversed") == 1


def test_testing_fails_for_a_word_edge_that_became_a_backspace(call, tmp_path):
    (tmp_path / "a.toml").write_text('[[rule]]\nkind = "regex"\nfind = "\\bEmail\\b"')
    done = call("rules", "test", "a.toml")
    assert (done.returncode, "single quotes" in done.stdout) == (1, True)


FOUR = ["Email → E-Mail", "Handy → Mobiltelefon", "Meeting → Sitzung", "Büro → Geschäftsstelle"]
ON_SHEETS = ("french-header", "two-sheets", "second-sheet-no-header", "side-by-side", "cover-sheet")
RIGHT = {
    **{f"{name}.xlsx": FOUR for name in (*ON_SHEETS, "section-rows")},
    "macroman.csv": FOUR,
    "reversed.csv": [FOUR[0], FOUR[2]],
    "ja-nein.csv": FOUR[:1],
    "error-cells.xlsx": FOUR[2:],
    "merged.xlsx": [*FOUR[:3], "Natel → Mobiltelefon"],
    "x000D.xlsx": ["Email, eMail → E-Mail", "Handy → Mobiltelefon | Smartphone"],
}


@pytest.mark.parametrize("name", RIGHT)
def test_the_shared_lists_give_their_rules(call, name):
    if not (path := SHARED / "faults/lists" / name).exists():
        pytest.skip("the shared lists are absent")
    lines = call("rules", "list", path).stdout.splitlines()
    assert sorted(line.partition("  ")[2] for line in lines if line[0] != " ") == sorted(
        RIGHT[name]
    )
