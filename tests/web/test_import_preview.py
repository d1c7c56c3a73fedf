"""Importing after a preview: nothing is saved before, and what is saved is what was shown."""

import base64
import tomllib

import pytest

from tests.spreadsheets import xlsx

TERMS = "falsch;richtig;Hinweis\nHandy;Mobiltelefon;Umgangssprache\nMeeting;Sitzung;\n;Rad;\n"
TEXT = "Das Handy lag bei den Handys, als wir im Meeting waren."
PARAGRAPHS = [{"id": "p1", "runs": [{"text": TEXT, "language": "de-CH"}]}]
PROFILE = 'profile = "k1"\ntitle = "Kunde"\nspare = true\n'


@pytest.fixture(autouse=True)
def one_shipped_guide(monkeypatch):
    monkeypatch.setattr("hausstil.guides.library.shipped_guides", dict)


@pytest.fixture
def profile(data_folder):
    path = data_folder / "guides/kunde.toml"
    path.parent.mkdir(parents=True)
    path.write_text(PROFILE, "utf-8")
    return path


def send(server, route, name, content, headers=(), **fields):
    data = base64.b64encode(content.encode() if isinstance(content, str) else content).decode()
    return server.call("POST", f"import/{route}", {"name": name, "data": data, **fields}, headers)


def preview(server, name, content, **fields):
    answer = send(server, "preview", name, content, **{"limit": 50, **fields})
    assert answer.status == 200, answer.body
    return answer.json


def pairs(shown):
    entries = (entry for rule in shown["rules"] if rule["use"] for entry in rule["entries"])
    return [(entry["find"], *entry["replace"]) for entry in entries]


def choice(shown, place=0, **changes):
    return [shown["lists"][place]["choice"] | {"list": place} | changes]


def changes(suggestions):
    return [(s["original"], s["replacements"][0]["text"], s["certainty"]) for s in suggestions]


def guides(server):
    return sorted(path.name for path in server.home.glob("guides/[!.]*"))


def test_a_preview_shows_columns_rows_left_out_rows_and_changes_and_saves_nothing(server):
    shown = preview(server, "haus.csv", TERMS, paragraphs=PARAGRAPHS)
    [only] = shown["lists"]
    assert only["choice"] == {
        "use": True,
        "hasHeader": True,
        "find": [0],
        "replace": 1,
        "explain": 2,
    }
    assert only["columns"][0] == {
        "column": 0,
        "header": "falsch",
        "cells": ["Handy", "Meeting", ""],
    }
    assert pairs(shown) == [("Handy", "Mobiltelefon"), ("Meeting", "Sitzung")]
    cause = "“Rad” has nothing to replace. Fill in the wrong form."
    assert shown["leftOut"] == [{"label": "", "line": 4, "cause": cause}]
    assert changes(shown["hits"]["suggestions"]) == [
        ("Handy", "Mobiltelefon", "sure"),
        ("im Meeting", "in der Sitzung", "ask"),
    ]
    assert (shown["sureCount"], guides(server)) == (1, [])


def test_the_preview_speaks_the_caller_s_language(server):
    shown = send(server, "preview", "haus.csv", TERMS, {"Accept-Language": "de-CH"}).json
    assert shown["leftOut"][0]["cause"].startswith("«Rad» ersetzt nichts.")


@pytest.mark.parametrize("into", [None, "kunde"])
def test_what_is_saved_finds_what_the_preview_showed(profile, server, into):
    fields = {"inflect": True, "profile": into}
    shown = preview(server, "haus.csv", TERMS, paragraphs=PARAGRAPHS, **fields)
    saved = send(server, "save", "haus.csv", TERMS, **fields).json
    assert saved == {"name": into or "haus", "inProfile": bool(into), "ruleCount": 2}
    found = server.check(PARAGRAPHS[0]["runs"], rules=[saved["name"]])["suggestions"]
    assert changes(found) == changes(shown["hits"]["suggestions"])
    assert ("Handys", "Mobiltelefonen", "sure") in changes(found)
    assert guides(server) == (["kunde.toml"] if into else ["haus.toml", "kunde.toml"])
    assert tomllib.loads((profile.parent / f"{saved['name']}.toml").read_text("utf-8"))["spare"]


def test_an_imported_rule_can_be_changed_afterwards(server):
    send(server, "save", "haus.xlsx", xlsx([["falsch", "richtig"], ["Handy", "Mobiltelefon"]]))
    form = server.call("GET", "rule?id=haus:handy").json["form"]
    fields = {"ask": True, "inflect": True, "replace": ["Telefon"]}
    body = {"rule": "haus:handy", "version": form["version"], "fields": fields}
    assert server.call("POST", "rule/save", body).status == 200
    found = server.check(PARAGRAPHS[0]["runs"], rules=["haus"])["suggestions"]
    assert changes(found) == [("Handy", "Telefon", "ask"), ("Handys", "Telefonen", "ask")]


def test_columns_can_be_swapped_and_a_reversed_list_is_named(server):
    rows = "nämlich;nähmlich\nAdresse;Addresse\n"
    shown = preview(server, "a.csv", rows)
    assert "looks reversed" in shown["lists"][0]["doubt"]
    swapped = preview(server, "a.csv", rows, choices=choice(shown, find=[1], replace=0))
    assert pairs(swapped) == [("nähmlich", "nämlich"), ("Addresse", "Adresse")]
    assert not swapped["lists"][0]["doubt"]


def test_columns_are_chosen_where_the_file_does_not_tell_them(server):
    rows = "Rad;x;Velo;Mundart\nAuto;y;Karre;Salopp\n"
    shown = preview(server, "a.csv", rows)
    assert shown["lists"][0]["doubt"] == "There are more than two columns. Choose the columns here."
    chosen = preview(server, "a.csv", rows, choices=choice(shown, find=[2], replace=0, explain=3))
    assert pairs(chosen) == [("Velo", "Rad"), ("Karre", "Auto")]
    assert [rule["explain"] for rule in chosen["rules"]] == ["Mundart", "Salopp"]
    twice = send(server, "preview", "a.csv", rows, choices=choice(shown, replace=0))
    assert twice.error == (400, "invalid-request")


def test_the_first_row_is_a_header_or_an_entry_as_the_user_says(server):
    for rows, has_header, count in (
        ("Hüben,Jenseits\ncolor,colour", True, 1),
        ("alt,neu\na1,b1", False, 2),
    ):
        shown = preview(server, "a.csv", rows)
        chosen = preview(server, "a.csv", rows, choices=choice(shown, hasHeader=has_header))
        assert (shown["ruleCount"], chosen["ruleCount"]) == (3 - count, count)


def test_a_row_with_a_third_cell_is_left_out_until_that_column_has_a_use(server):
    rows = "Velo,Rad\nKarre,Auto,salopp\nNatel,Handy\nTram,Bahn\n"
    shown = preview(server, "a.csv", rows)
    assert ([row["line"] for row in shown["leftOut"]], shown["ruleCount"]) == ([2], 3)
    chosen = preview(server, "a.csv", rows, choices=choice(shown, explain=2))
    assert (chosen["leftOut"], pairs(chosen)[1]) == ([], ("Karre", "Auto"))


def test_a_cover_sheet_is_offered_but_not_used(server):
    book = xlsx([["Version", "1.2"], ["Autorin", "A. B."]], [["Velo", "Rad"], ["Karre", "Auto"]])
    shown = preview(server, "a.xlsx", book)
    assert [each["choice"]["use"] for each in shown["lists"]] == [False, True]
    assert "cover sheet" in shown["lists"][0]["doubt"]
    nothing = preview(server, "a.xlsx", book, choices=choice(shown, 1, use=False))
    assert (shown["canSave"], nothing["canSave"]) == (True, False)


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("a.csv", "eigentlich\nquasi\n", [("eigentlich",), ("quasi",)]),
        ("a.txt", "alt\tneu\r\nVelo\tRad\r\n".encode("utf-16"), [("Velo", "Rad")]),
        ("a.txt", "(halt):():()\n(a*b):(c):()\n", [("halt", ""), ("a\\*b", "c")]),
    ],
    ids=["one column", "tabs from Excel", "compact"],
)
def test_other_shapes_are_saved_as_they_were_shown(server, name, content, expected):
    assert pairs(preview(server, name, content)) == expected
    send(server, "save", name, content)
    rules = server.call("GET", "rules?guide=a").json["rules"]
    assert pairs({"rules": [rule | {"use": True} for rule in rules]}) == expected


def test_all_forms_leaves_signs_and_set_phrases_as_they_are(server):
    rows = "alt;neu\nAuto;Wagen\nß;ss\nz.B.;z. B.\nin Bezug auf;zu\n"
    rules = preview(server, "a.csv", rows, inflect=True, ask=True)["rules"]
    assert [rule["kind"] for rule in rules] == ["inflected", "phrase", "phrase", "phrase"]
    assert all(rule["ask"] for rule in rules)


def test_single_rules_are_edited_or_dropped_and_a_faulty_edit_saves_nothing(server):
    handy, meeting = (rule["key"] for rule in preview(server, "a.csv", TERMS)["rules"])
    faulty = {handy: {"find": []}}
    shown = preview(server, "a.csv", TERMS, edits=faulty)
    assert (shown["rules"][0]["problem"], shown["canSave"]) == ("There is nothing to find.", False)
    assert send(server, "save", "a.csv", TERMS, edits=faulty).status == 422
    assert guides(server) == []

    edits = {handy: {"replace": ["Natel"], "ask": True}, meeting: {"use": False}}
    send(server, "save", "a.csv", TERMS, edits=edits)
    assert tomllib.loads((server.home / "guides/a.toml").read_text("utf-8"))["rule"] == [
        {
            "id": "handy",
            "find": "Handy",
            "replace": "Natel",
            "ask": True,
            "explain": "Umgangssprache",
        }
    ]


def test_importing_again_adds_nothing_twice_and_names_a_changed_row(profile, server):
    send(server, "save", "a.csv", TERMS, profile="kunde")
    once = profile.read_bytes()
    assert preview(server, "a.csv", TERMS, profile="kunde")["notices"] == []
    send(server, "save", "a.csv", TERMS, profile="kunde")
    assert profile.read_bytes() == once
    changed = preview(server, "a.csv", TERMS.replace("Sitzung", "Treffen"), profile="kunde")
    assert "another rule for “Meeting”" in changed["notices"][0]


def test_a_list_never_replaces_a_profile(profile, server):
    assert preview(server, "Kunde.csv", TERMS)["taken"] == {"replaceable": False}
    assert send(server, "save", "Kunde.csv", TERMS, ifTaken="replace").error == (409, "name-taken")
    assert send(server, "save", "Kunde.csv", TERMS, ifTaken="rename").json["name"] == "Kunde-2"
    assert profile.read_text("utf-8") == PROFILE


def test_a_whole_guide_is_kept_as_it_is_and_the_profile_extends_it(profile, server):
    guide = '# Ours.\nwords = ["Acme"]\n[[rule]]\nfind = "Handy"\nreplace = "Natel"\n'
    assert send(server, "save", "basis.toml", guide, profile="kunde").json["inProfile"]
    assert (profile.parent / "basis.toml").read_text("utf-8") == guide
    found = server.check(PARAGRAPHS[0]["runs"], rules=["kunde"])["suggestions"]
    assert changes(found) == [("Handy", "Natel", "sure")]

    before = profile.read_bytes()
    other = send(server, "save", "b.toml", PROFILE.replace("k1", "k2"), profile="kunde").json
    assert (other["inProfile"], profile.read_bytes()) == (False, before)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.xlsx", "no workbook", "it is damaged"),
        ("a.csv", "", "there is no rule in this file"),
        ("a.csv", 'a;"b\nc;d\ne;"f', "never closed"),
        ("a.pdf", "%PDF", "a rule file ends in"),
    ],
)
def test_a_file_that_cannot_be_read_gets_its_cause(server, name, content, cause):
    answer = send(server, "preview", name, content)
    assert (answer.status, cause in answer.json["error"]["message"]) == (422, True)
