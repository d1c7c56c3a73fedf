import pytest

from tests.web.running import running_server

LIST = "falsch;richtig\n{}Handy;Telefon\nVelo;Rad\n"
TWINS = "".join(f'[[rule]]\nfind = "Velo"\nleft.any = ["{word}"]\n' for word in ("das", "ein"))


def switch_off(server, rule):
    body = {"decisions": [{"action": "ruleOff", "rule": rule}]}
    assert server.call("POST", "decisions", body).status == 200


def offered(server, text):
    return [each["start"] for each in server.check(text, document="d")["suggestions"]]


@pytest.mark.parametrize("restarts", [False, True])
def test_a_rule_switched_off_right_after_a_start_stays_off_below_a_new_row(tmp_path, restarts):
    path, home = tmp_path / "terms.csv", tmp_path / "home"
    path.write_text(LIST.format(""))
    with running_server([path], home) as server:
        switch_off(server, "terms:2")
        path.write_text(LIST.format("Lift;Aufzug\n"))
        if not restarts:
            assert offered(server, "Lift Handy Velo") == [0, 11]
    with running_server([path], home) as server:
        assert [each["rule"] for each in server.call("GET", "statistics").json["rules"]] == [
            "terms:3"
        ]
        assert offered(server, "Lift Handy Velo") == [0, 11]


def test_rules_that_differ_only_in_their_context_are_told_apart(tmp_path):
    path = tmp_path / "twins.toml"
    path.write_text(TWINS)
    with running_server([path]) as server:
        switch_off(server, "twins:1")
        path.write_text(f"\n{TWINS}")
        assert offered(server, "das Velo, ein Velo") == [14]
