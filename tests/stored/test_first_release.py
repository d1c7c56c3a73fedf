"""What users stored with the first release (commit 286c4177) still opens whole.

That release wrote the data folder `first_release` through its commands and its API, and gave the
answers in `first_release.json`. Never write them again: add another folder for a new format.
"""

import json
import shutil
from pathlib import Path

import pytest

from hausstil.settings import Settings, read_settings
from tests.web.running import running_server

STORED = Path(__file__).with_name("first_release")
ANSWERS = json.loads(STORED.with_suffix(".json").read_bytes())


@pytest.fixture
def server(data_folder):
    shutil.copytree(STORED, data_folder, dirs_exist_ok=True)
    with running_server(home=data_folder) as running:
        yield running


def found(server, check):
    fields = {key: check[key] for key in ("rules", "document") if key in check}
    suggestions = server.check(*check["texts"], language="en-GB", **fields)["suggestions"]
    return [
        [s["rule"], s["original"], [choice["text"] for choice in s["replacements"]], s["certainty"]]
        for s in suggestions
    ]


@pytest.mark.parametrize("check", ANSWERS["checks"], ids=lambda check: "+".join(check["rules"]))
def test_guides_term_lists_and_decisions_give_the_same_suggestions(server, check):
    assert found(server, check) == check["found"]


@pytest.mark.parametrize(("route", "key"), [("decisions", "decisions"), ("statistics", "rules")])
def test_every_decision_is_listed_with_all_that_it_had(server, route, key):
    listed = server.call("GET", route).json[key]
    for now, then in zip(listed, ANSWERS[route], strict=True):
        assert now.items() >= then.items()


def test_settings_and_words_are_read(server):
    assert read_settings() == Settings(port=9747, http_port=9746, team_folder="team")
    assert server.call("GET", "words").json["words"] == ANSWERS["words"]


def test_saving_more_loses_nothing_that_was_stored(server):
    for guide in ("personal", "house"):
        body = {"guide": guide, "fields": {"find": ["whilst"], "replace": ["while"]}}
        assert server.call("POST", "rule/save", body).status == 200
    decisions = [{"action": "ruleOff", "rule": "personal:whilst"}]
    assert server.call("POST", "decisions", {"decisions": decisions}).status == 200
    assert server.call("GET", "decisions").json["total"] == len(ANSWERS["decisions"]) + 1
    for check in ANSWERS["checks"]:
        assert found(server, check) == check["found"]
