"""A pane without a token gets it for a code, and nobody else does."""

import pytest

from hausstil.web import pairing


def new_code(server):
    return server.call("POST", "pairing/code").json["code"]


def redeem(server, code, **headers):
    return server.call(
        "POST", "pairing/token", headers={"Authorization": f"Pairing {code}", **headers}
    )


def test_a_code_gives_the_token_once_however_it_is_typed(server):
    code = new_code(server)
    assert redeem(server, code.lower().replace("-", " ")).json == {"token": server.token}
    assert redeem(server, code).status == 401


@pytest.mark.parametrize("code", ["", "-", "ÄÖÜ", "AAAA-AAAA"])
def test_nothing_is_given_while_nobody_has_asked_for_a_code(server, code):
    redeem(server, new_code(server))
    assert redeem(server, code).error == (401, "unauthorized")


def test_a_code_opens_no_other_route(server):
    code = new_code(server)
    for header in (f"Pairing {code}", f"Bearer {code}"):
        for route in ("pairing/code", "diagnosis"):
            assert server.call("POST", route, {}, {"Authorization": header}).status == 401


@pytest.mark.parametrize(("wrong", "status"), [(pairing.GUESSES - 1, 200), (pairing.GUESSES, 401)])
def test_a_code_allows_few_guesses(server, wrong, status):
    code = new_code(server)
    for _ in range(wrong):
        assert redeem(server, "0000-0000").status == 401
    assert redeem(server, code).status == status


def test_a_code_ends_with_the_next_one_and_with_time(server, monkeypatch):
    first = new_code(server)
    monkeypatch.setattr(pairing, "LIFE_SECONDS", -1)
    second = new_code(server)
    assert [redeem(server, code).status for code in (first, second)] == [401, 401]


def test_another_sites_page_can_neither_use_a_code_nor_use_it_up(server):
    code = new_code(server)
    for _ in range(pairing.GUESSES):
        assert redeem(server, code, Origin="https://site.test").status == 403
        assert redeem(server, code, Host="site.test").status == 403
    assert redeem(server, code).status == 200


def test_the_printed_token_does_not_lead_to_the_stored_one(server):
    printed = server.server.run_token
    answer = server.call("POST", "pairing/code", headers={"Authorization": f"Bearer {printed}"})
    assert redeem(server, answer.json["code"]).json == {"token": printed}
