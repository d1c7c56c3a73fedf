import base64
import io
import zipfile
from unittest.mock import Mock

import pytest

from tests.documents.builder import docx, field, p, r, sketch
from tests.web.running import running_server


@pytest.fixture(scope="module")
def server():
    with running_server() as running:
        yield running


def file(name, data, **more):
    return {"name": name, "data": base64.b64encode(data).decode(), **more}


def change(paragraph, start, end, text, **more):
    span = {"start": start, "end": end}
    return {"paragraph": paragraph, **span, "edits": [span | {"text": text}], **more}


def correct(server, name, data, changes):
    answer = server.call("POST", "files/correct", file(name, data, changes=changes)).json
    return base64.b64decode(answer["data"]), answer["skipped"], answer["uncommented"]


def first_id(server, data):
    return server.call("POST", "files/read", file("a.docx", data)).json["paragraphs"][0]["id"]


def test_a_word_file_is_read_as_the_paragraphs_that_a_check_takes(server):
    data = docx(p(r("Page "), field("PAGE", "1")), header=p("Top"))
    body, header = server.call("POST", "files/read", file("a.docx", data)).json["paragraphs"]
    assert body["runs"] == [{"text": "Page "}, {"text": "1", "locked": True}]
    assert (body["place"], header["place"]) == ("body", "header")
    checked = server.call("POST", "check", {"rules": ["example"], "paragraphs": [body, header]})
    assert checked.status == 200


def test_offsets_count_utf16_units(server):
    data = docx("😀😀 cash")
    corrected, skipped, _ = correct(
        server, "a.docx", data, [change(first_id(server, data), 5, 9, "money")]
    )
    assert (sketch(corrected), skipped) == ("😀😀 [-cash-][+money+]", [])


def test_what_is_left_out_is_named_by_its_position_with_the_reason(server):
    changes = [
        change("1", 0, 4, "Money", comment="Why"),
        change("1", 5, 99, "x"),
        change("7", 0, 1, "x"),
        change("2", 0, 1, "\ud83d"),
    ]
    corrected, skipped, uncommented = correct(server, "a.txt", b"Cash now\r\nb", changes)
    assert corrected == b"Money now\r\nb"
    reasons = {omission["change"]: omission["reason"] for omission in skipped}
    assert sorted(reasons) == [1, 2, 3]
    assert "outside" in reasons[1]
    assert [omission["change"] for omission in uncommented] == [0]


def test_half_an_emoji_in_a_comment_does_no_harm(server):
    data = docx("cash")
    changes = [change(first_id(server, data), 0, 4, "money", comment="\ud83d\0")]
    answer = server.call("POST", "files/correct", file("a.docx", data, changes=changes))
    assert answer.status < 500


@pytest.mark.parametrize(
    ("body", "error", "cause"),
    [
        (file("a.docx", b"PK\3\4 cut off"), (422, "unusable-input"), "a.docx"),
        (file("a.pdf", b"%PDF-1.7"), (422, "unusable-input"), "PDF"),
        ({"name": "a.txt", "data": "nö"}, (400, "invalid-request"), "Base64"),
        ({"name": "a.txt", "data": "a b"}, (400, "invalid-request"), "Base64"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(server, body, error, cause):
    answer = server.call("POST", "files/read", body)
    assert answer.error == error
    assert cause in answer.json["error"]["message"]


def test_nothing_of_the_file_is_kept_or_logged(server, caplog, capfd):
    correct(server, "secret.txt", b"secret words", [change("1", 0, 6, "open")])
    server.call("POST", "files/read", file("secret.docx", b"secret words"))
    kept = [path.read_bytes() for path in server.home.rglob("*") if path.is_file()]
    assert not any(b"secret" in content for content in kept)
    assert "secret" not in caplog.text + "".join(capfd.readouterr())


def held(server, data):
    return server.call("POST", "files/read", file("a.docx", data, hold=True)).json["handle"]


def test_changes_can_be_tried_on_the_file_that_was_last_held(server):
    earlier = held(server, docx("other"))
    handle = held(server, docx(p("cash ", field("REF x", "cash"))))
    changes = [change("1", 0, 4, "money"), change("1", 5, 9, "money")]
    answer = server.call("POST", "files/try", {"handle": handle, "changes": changes}).json
    assert ([each["change"] for each in answer["skipped"]], answer["uncommented"]) == ([1], [])
    gone = server.call("POST", "files/try", {"handle": earlier, "changes": []})
    assert gone.error == (404, "unknown-file")


def test_a_held_file_is_dropped_when_its_time_is_up(server, monkeypatch):
    monkeypatch.setattr("threading.Timer", timer := Mock())
    body = {"handle": held(server, docx("cash")), "changes": []}
    timer.call_args.args[1]()
    assert server.call("POST", "files/try", body).status == 404


def test_a_garbled_picture_shows_at_the_first_try_and_not_only_at_the_download(server):
    buffer = io.BytesIO(docx("cash"))
    with zipfile.ZipFile(buffer, "a") as archive:
        archive.writestr("word/media/a.png", b"the picture")
    handle = held(server, buffer.getvalue().replace(b"the picture", b"the garbage"))
    answer = server.call("POST", "files/try", {"handle": handle, "changes": []})
    assert "is damaged" in answer.json["error"]["message"]
