import os

import pytest

from hausstil.web.routes import check
from hausstil.web.routes.check import CheckResponse


def spans(answer):
    return [(s["start"], s["end"], s["runs"]) for s in answer["suggestions"]]


def test_the_documented_request_gets_the_documented_answer(server):
    runs = [{"text": "Pay in ca"}, {"text": "sh", "style": "Strong"}]
    request = {
        "rules": ["acme"],
        "language": "en-GB",
        "paragraphs": [{"id": "p1", "style": "Title", "runs": runs}],
    }
    answer = server.call("POST", "check", request).json
    CheckResponse.model_validate(answer)
    assert "funds" in answer["suggestions"][0].pop("message")
    assert answer == {
        "suggestions": [
            {
                "paragraph": "p1",
                "start": 7,
                "end": 11,
                "runs": [0, 1],
                "original": "cash",
                "replacements": [
                    {"text": "funds", "edits": [{"start": 7, "end": 11, "text": "funds"}]}
                ],
                "certainty": "sure",
                "rule": "acme:3",
            }
        ]
    }


def test_offsets_count_utf16_units_also_in_edits(server):
    [suggestion] = server.check("😀😀 Muster")["suggestions"]
    assert (suggestion["start"], suggestion["end"]) == (5, 11)
    assert suggestion["replacements"][0]["edits"] == [{"start": 11, "end": 11, "text": " AG"}]


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["\ud83d bills"], (2, 7, [0])),
        (["\ude00\ud83d ", "bills \ud83d"], (3, 8, [1])),
        (["\ud83d", "\ude00 bills"], (3, 8, [1])),
        (["\ud83d", "", "\ude00", " bills"], (3, 8, [3])),
    ],
    ids=["alone", "in the wrong order", "split between runs", "split around an empty run"],
)
@pytest.mark.parametrize("document", [None, "d"])
def test_half_an_emoji_moves_no_offset(server, texts, expected, document):
    assert spans(server.check([{"text": t} for t in texts], document=document)) == [expected]


def test_a_locked_run_is_read_but_never_edited(server):
    runs = [{"text": "bil"}, {"text": "ls", "locked": True}, {"text": " and bills"}]
    locked, free = server.check(runs)["suggestions"]
    assert (locked["certainty"], locked["replacements"], locked["locked"]) == ("ask", [], True)
    assert (free["certainty"], free["start"], "locked" in free) == ("sure", 10, False)


def test_text_marked_do_not_check_is_left_alone(server):
    assert spans(server.check([{"text": "bills", "unchecked": True}])) == []


def test_only_limits_the_report_to_some_paragraphs(server):
    answer = server.check("bills", "bills", only=["p2"])
    assert [s["paragraph"] for s in answer["suggestions"]] == ["p2"]


def test_empty_documents_paragraphs_and_runs_are_fine(server):
    assert server.check() == server.check([], "", [{"text": ""}] * 2) == {"suggestions": []}


def test_an_edited_rule_file_takes_effect_at_the_next_check(server, acme):
    for word in ("alpha", "gamma", "delta"):
        acme.write_text(f"(bills):({word}):()")
        assert server.check("bills")["suggestions"][0]["replacements"][0]["text"] == word


def test_a_guides_version_changes_only_when_it_is_edited(server, acme):
    def version():
        return server.call("GET", "guides").json["guides"][0]["version"]

    os.utime(acme, (1, 1))
    version()
    before = version()
    assert version() == before
    acme.write_text("(bills):(notes):()")
    assert version() != before


def test_a_broken_rule_file_leaves_the_last_good_version_and_shows_its_error(server, acme):
    good = server.check("bills")
    acme.write_text("(bills):(notes):()\n(oops")
    answer = server.check("bills")
    assert answer["suggestions"] == good["suggestions"]
    assert "acme.txt, line 2" in answer["notices"][0]
    listed = server.call("GET", "guides").json["guides"][0]
    assert (listed["name"], listed["origin"], listed["ruleCount"]) == ("acme", "given", 3)
    assert "acme.txt, line 2" in listed["error"]
    acme.write_text("(bills):(notes):()")
    assert "notices" not in server.check("bills")


def test_a_guide_that_never_was_good_is_refused_with_its_error(server):
    (server.home / "guides").mkdir()
    (server.home / "guides/mine.txt").write_text("(oops")
    answer = server.call("POST", "check", {"rules": ["mine"], "paragraphs": []})
    assert answer.error == (422, "broken-guide")


def test_a_guide_is_never_named_by_its_path(server, acme):
    for name in (str(acme), "acme.txt", "../acme"):
        answer = server.call("POST", "check", {"rules": [name], "paragraphs": []})
        assert answer.error == (404, "unknown-guide")


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"", "not JSON"),
        (b"\xff\xfe\xfd", "not JSON"),
        (b"[" * 100_000, "nested too deeply"),
        ([], "object"),
        ({}, "paragraphs"),
        ({"paragraphs": [{"id": "1", "runs": [{"text": 5}]}]}, "paragraphs.0.runs.0.text"),
        ({"paragraphs": [{"id": "1", "runs": []}] * 2}, "Two have the id"),
        ({"paragraphs": [], "language": "Swiss German"}, "language"),
        ({"paragraphs": [], "rules": ["acme"] * 51}, "at most 50"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_wrong_request_is_refused_with_its_cause(server, body, cause):
    answer = server.call("POST", "check", body)
    assert answer.error == (400, "invalid-request")
    assert cause in answer.json["error"]["message"]


def test_one_paragraph_of_a_long_document_does_not_wait_for_a_long_check(server):
    with check._long_check:
        answer = server.check("Text. " * check.LONG_CHECK, "Two bills.", only=["p2"])
    assert [suggestion["paragraph"] for suggestion in answer["suggestions"]] == ["p2"]


def texts(*lines):
    return [{"id": str(n), "runs": [{"text": line}]} for n, line in enumerate(lines)]


def test_a_described_check_names_topics_variants_and_what_it_covered(server):
    request = {
        "rules": ["consistency"],
        "language": "en-GB",
        "describe": True,
        "paragraphs": texts("Send an email.", "We read emails.", "No e-mail came."),
    }
    answer = server.call("POST", "check", request).json
    CheckResponse.model_validate(answer)
    [found] = answer["suggestions"]
    assert (found["title"], found["kind"]) == ("Mixed hyphens", "consistency")
    assert found["variants"] == [{"text": "email", "count": 2}, {"text": "e-mail", "count": 1}]
    [covered] = answer["coverage"]
    assert [covered[name] for name in ("spelling", "consistency")] == ["off", "checked"]

    request["variant"] = {"rule": found["rule"], "text": "e-mail"}
    others = server.call("POST", "check", request).json["suggestions"]
    assert [each["replacements"][0]["text"] for each in others] == ["e-mail", "e-mails"]
    request["variant"]["rule"] = "acme:1"
    assert "variant.rule" in server.call("POST", "check", request).json["error"]["message"]


def test_an_own_wording_gets_small_edits_in_utf16_units(server):
    wordings = [{"original": "😀 in cash now", "text": "😀 in coins now"}]
    [replacement] = server.call("POST", "check/edits", {"wordings": wordings}).json["replacements"]
    assert replacement["edits"] == [{"start": 6, "end": 10, "text": "coins"}]
