import tomllib

import pytest

from tests.shared import SHARED, needs_shared, shared_tool


def test_list_shows_the_shipped_guides_or_one_guides_rules(call):
    assert "ch-federal-de" in call("rules", "list").stdout
    assert call("rules", "list", "--rules", "house.txt").stdout == "house:1  cash → money\n"


def test_search_finds_a_word_on_either_side(call):
    assert "house:1" in call("rules", "search", "MONEY", "--rules", "house.txt").stdout
    assert call("rules", "search", "coin", "--rules", "house.txt").stdout == ""


def test_test_gives_status_1_for_a_problem(call, tmp_path):
    (tmp_path / "bad.txt").write_text("(a):(b):()\n(a):(c):()")
    assert call("rules", "test", "house.txt").returncode == 0
    done = call("rules", "test", "--rules", "bad.txt")
    assert done.returncode == 1
    assert "bad.txt, line 1" in done.stdout


@needs_shared
@pytest.mark.parametrize("cases", ["compact", "context"])
def test_the_shared_cases_pass(cases, call, monkeypatch, tmp_path):
    def fix(source, rules, language):
        target = source.with_stem(f"{source.stem}-fixed")
        done = call("fix", source, "--rules", rules, "--language", language, "-o", target)
        assert done.returncode == 0, done.stderr
        return target

    monkeypatch.syspath_prepend(SHARED / "tools")
    runner = shared_tool("run_cases")
    runner.fix = fix
    groups = tomllib.loads((SHARED / f"cases/{cases}.toml").read_text("utf-8"))["group"]
    for number, group in enumerate(groups):
        (folder := tmp_path / str(number)).mkdir()
        assert list(runner.failures(group, folder)) == []
