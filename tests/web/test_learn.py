import base64
import json
import subprocess
import sys
import time
import tomllib

import pytest

from hausstil.guides.library import personal_file
from hausstil.text.model import Edit, Paragraph, Run
from hausstil.web.routes import learn_process
from hausstil.web.routes.learn_proposals import _undone
from tests.web.corrected import SENTENCES, corrected_docx


def file(name, data):
    return {"name": name, "data": base64.b64encode(data).decode()}


def learn(server, **sources):
    answer = server.call("POST", "learn", {"method": "phrases", **sources})
    assert answer.status == 200, answer.body
    *progress, last = map(json.loads, answer.body.splitlines())
    shares = [message["progress"] for message in progress]
    assert shares == sorted(shares)
    return last


def by_find(result):
    return {proposal["find"]: proposal for proposal in result["proposals"]}


def instead_of_the_worker(monkeypatch, program):
    started = []

    def start():
        command = [sys.executable, "-c", f"import sys, time; sys.stdin.buffer.read()\n{program}"]
        started.append(subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE))
        return started[-1]

    monkeypatch.setattr(learn_process, "_start", start)
    return started


def test_rules_are_proposed_adopted_and_refused_and_no_sentence_is_kept(server, caplog):
    files = [file("a.docx", corrected_docx()), file("bad.docx", b"no"), file("one.txt", b"Text")]
    result = learn(server, files=files)
    cash, bill = by_find(result)["cash"], by_find(result)["bill"]
    assert (cash["replace"], cash["ask"], cash["highlyRanked"]) == ("money", False, True)
    assert cash["counts"] == {"corrected": 8, "left": 0, "documents": 1}
    (edit,) = cash["example"]["edits"]
    assert cash["example"]["text"][edit["start"] : edit["end"]] == "cash"
    assert [problem.partition(":")[0] for problem in result["problems"]] == ["bad.docx", "one.txt"]

    body = {"rules": [cash["toml"]], "examples": False}
    (adopted,) = server.call("POST", "learn/adopt", body).json["rules"]
    (table,) = tomllib.loads(personal_file().read_text("utf-8"))["rule"]
    assert (table["language"], "examples" in table) == ("en", False)
    (found,) = server.check("They have no cash for the new school.")["suggestions"]
    assert found["rule"] == adopted
    refusal = {"document": "none", "decisions": [{"action": "ruleOff", "rule": bill["id"]}]}
    (decision,) = server.call("POST", "decisions", refusal).json["ids"]

    again = by_find(learn(server, files=files[:1]))
    assert (again["cash"]["adoptedAs"], again["bill"]["refusal"]) == (adopted, decision)
    stored = b"".join(path.read_bytes() for path in server.home.rglob("*") if path.is_file())
    for sentence in SENTENCES:
        assert sentence.partition("{}")[0] not in stored.decode("latin-1") + caplog.text


@pytest.mark.usefixtures("learning_in_process")
def test_two_versions_are_paired_by_name_and_a_rule_in_use_is_marked(server):
    def version(*words):
        return "\n".join(sentence.format(word) for word in words for sentence in SENTENCES).encode()

    files = [
        file("report after.txt", version("invoices", "money")),
        file("report before.txt", version("bills", "cash")),
    ]
    proposals = by_find(learn(server, files=files, rules=["acme"]))
    assert {find: each["known"] for find, each in proposals.items()} == {
        "bills": True,
        "cash": False,
    }


@pytest.mark.usefixtures("learning_in_process")
def test_rules_go_into_the_profile_and_count_as_adopted_only_there(server):
    name = server.call("POST", "profile/create", {"title": "Client"}).json["name"]
    files, text = [file("a.docx", corrected_docx())], "They have no cash for the new school."
    body = {"rules": [by_find(learn(server, files=files))["cash"]["toml"]], "profile": name}
    (adopted,) = server.call("POST", "learn/adopt", body).json["rules"]
    assert [each["rule"] for each in server.check(text, rules=[name])["suggestions"]] == [adopted]
    assert server.check(text)["suggestions"] == []
    assert by_find(learn(server, files=files, profile=name))["cash"]["adoptedAs"] == adopted
    assert by_find(learn(server, files=files))["cash"]["adoptedAs"] is None


def test_a_file_that_cannot_be_read_is_named_in_the_callers_language(server):
    body = {"files": [file("a.m2", b"A 1 2|||x|||y"), file("b.tsv", b"One column only")]}
    answer = server.call("POST", "learn", body, {"Accept-Language": "de-CH"})
    first, second = json.loads(answer.body.splitlines()[-1])["problems"]
    assert first == "a.m2, Zeile 1: Eine Korrektur steht vor dem ersten Satz («S …»)."
    assert "Es gibt keine zwei Spalten" in second


@pytest.mark.usefixtures("learning_in_process")
def test_accepted_suggestions_are_learned_from(server):
    texts = [sentence.format("bills") for sentence in SENTENCES]
    found = server.check(*texts, document="d")["suggestions"]
    decisions = [{"action": "inserted", "fingerprint": each["fingerprint"]} for each in found]
    server.call("POST", "decisions", {"document": "d", "decisions": decisions})
    server.check(*(sentence.format("invoices") for sentence in SENTENCES), document="d")
    assert by_find(learn(server, decisions=True))["bills"]["replace"] == "invoices"


@pytest.mark.parametrize(
    ("pending", "expected"),
    [
        ([Edit(4, 9, "cash")], [("Pay ", None), ("cash", "Strong"), (" now", None)]),
        (
            [Edit(13, 13, "!"), Edit(0, 4, "")],
            [("money", "Strong"), (" now", None), ("!", None)],
        ),
        ([Edit(0, 13, "a"), Edit(2, 1, "b")], [("a", None), ("b", None)]),
    ],
)
def test_a_paragraph_is_taken_back_to_before_its_revisions(pending, expected):
    paragraph = Paragraph("1", (Run("Pay "), Run("money", "Strong"), Run(" now")))
    assert [(run.text, run.style) for run in _undone(paragraph, pending).runs] == expected


def test_one_learns_at_a_time_and_hanging_up_ends_the_process(server, monkeypatch):
    endless = "while True: print('{\"progress\": 0}', flush=True); time.sleep(0.02)"
    started = instead_of_the_worker(monkeypatch, endless)
    monkeypatch.setattr(learn_process, "_SECONDS_TO_END", 0.1)
    connection = server.connect(secure=True)
    headers = {"Authorization": f"Bearer {server.token}"}
    connection.request("POST", "/api/v1/learn", '{"decisions": true}', headers)
    with connection.getresponse() as response:
        assert json.loads(response.readline()) == {"progress": 0}
        assert server.call("POST", "learn", {"decisions": True}).error == (409, "busy")
        assert server.check("Two bills.")["suggestions"]
    connection.close()
    deadline = time.monotonic() + 30
    while learn_process._turn.locked() and time.monotonic() < deadline:
        time.sleep(0.02)
    assert started[0].returncode is not None


def test_a_process_that_dies_is_reported_and_frees_its_turn(server, monkeypatch):
    instead_of_the_worker(monkeypatch, "print('{\"prog')")
    for _ in range(2):
        assert learn(server, decisions=True)["error"]["code"] == "learning-failed"


@pytest.mark.parametrize(
    ("route", "body", "error"),
    [
        ("learn", {}, (400, "invalid-request")),
        ("learn", {"files": [{"name": "a.docx", "data": "?"}]}, (400, "invalid-request")),
        ("learn", {"decisions": True, "rules": ["nothing"]}, (404, "unknown-guide")),
        ("learn", {"decisions": True, "profile": "nothing"}, (404, "unknown-guide")),
        (
            "learn/adopt",
            {"rules": ["[[rule]]\nfind = 'a'"], "profile": "en-GB"},
            (409, "read-only"),
        ),
        ("learn/adopt", {"rules": ["title = 'No rule'"]}, (400, "invalid-request")),
        ("learn/adopt", {"rules": ["[[rule]]\nfind = 'a'", "[[rule]]"]}, (422, "broken-guide")),
    ],
)
def test_a_wrong_request_is_refused_and_changes_nothing(server, route, body, error):
    assert server.call("POST", route, body).error == error
    assert not personal_file().exists()
