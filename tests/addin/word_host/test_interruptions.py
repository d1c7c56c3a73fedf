"""What the user or Word does between reading and writing, or in the middle of it."""

import pytest

from tests.addin.word_host.hosting import SABOTAGE, codes, formatted, texts
from tests.documents.builder import docx, p, r, sketch

LINES = [f"cat {n}" for n in range(70)]
WRITE_AND_INTERRUPT = """([changes, action]) => {
    const stop = new AbortController();
    const actions = { cancel: () => stop.abort(), untrack: () => fakeWordDesk.setTracking("Off") };
    const seen = [];
    const onProgress = (done, total) => seen.push([done, total]) === 2 && actions[action]();
    return host.write(changes, { signal: stop.signal, onProgress }).then((o) => ({ ...o, seen }));
}"""


def prepared(open_word, *paragraphs, **options):
    host = open_word(docx(*paragraphs), **options)
    host.read()
    return host, host.changes("cat", "dog")


@pytest.mark.parametrize("mode", ["Off", "TrackAll", "TrackMineOnly"])
def test_the_tracking_mode_is_left_as_it_was(open_word, mode):
    host, changes = prepared(open_word, "cat", tracking=mode)
    host.write(changes)
    assert (host.word.tracking, len(host.word.revisions())) == (mode, 2)


@pytest.mark.parametrize(
    ("quirk", "mode", "code"),
    [
        ("read_only", "Off", "read-only"),
        ("read_only", "TrackAll", "read-only"),
        ("tracking_will_not_start", "Off", "no-tracking"),
    ],
)
@pytest.mark.parametrize("count", [1, 70])
def test_nothing_is_written_where_it_cannot_be_tracked(open_word, quirk, mode, code, count):
    host, changes = prepared(open_word, *LINES[:count], quirks=[quirk], tracking=mode)
    outcome = host.write(changes)
    assert (outcome["stopped"], codes(outcome)) == ({"code": code}, ["skipped"] * count)
    assert (host.word.texts(), host.word.tracking) == (LINES[:count], mode)
    assert host.word.syncs < 25


def test_a_paragraph_edited_meanwhile_is_handed_back_unwritten(open_word):
    host, changes = prepared(open_word, "cat one", "cat two")
    host.word.type(0, 0, "bob")
    outcome = host.write(changes)
    assert outcome["failed"] == [{"key": "1@0", "code": "changed"}]
    assert texts(outcome) == host.word.texts() == ["bobcat one", "dog two"]
    host.paragraphs = outcome["paragraphs"]
    assert texts(host.write(host.changes("cat", "dog"))) == ["bobdog one"]


def test_paragraphs_are_followed_when_others_come_and_go(open_word):
    host, changes = prepared(open_word, "top", "cat", "a cat", "middle", "cat", "end")
    host.word.erase(2, 0, 0, end_paragraph=3)
    host.word.type(0, 0, "new\nlines\n")
    outcome = host.write(changes[1:])
    assert outcome["failed"] == [{"key": "3@2", "code": "gone"}]
    assert host.word.texts() == ["new", "lines", "top", "cat", "middle", "dog", "end"]


def test_a_change_of_the_markup_view_is_no_change_of_the_text(open_word):
    host, changes = prepared(open_word, "cat cat", "cat cat")
    host.paragraphs = host.write(changes[::2])["paragraphs"]
    host.word.set_quirk("deleted_text_visible")
    assert host.write(host.changes("cat", "dog"))["failed"] == []
    assert host.word.texts() == ["dog dog"] * 2


@pytest.mark.parametrize(("action", "code"), [("cancel", "cancelled"), ("untrack", "no-tracking")])
def test_writing_stops_between_batches_and_keeps_what_is_done(open_word, action, code):
    host, changes = prepared(open_word, *LINES)
    outcome = host.page.evaluate(WRITE_AND_INTERRUPT, [changes, action])
    assert (outcome["stopped"], outcome["seen"][:2]) == ({"code": code}, [[0, 70], [30, 70]])
    assert (len(outcome["applied"]), codes(outcome)) == (30, ["skipped"] * 40)
    assert (len(host.word.revisions()), host.word.tracking) == (60, "Off")


@pytest.mark.parametrize(
    ("member", "body"),
    [
        ("insertText", "return real(text + '!', location)"),
        ("delete", "this.context.document.changeTrackingMode = 'Off'; real()"),
        ("delete", ""),
    ],
    ids=["wrong text", "untracked", "half done"],
)
def test_a_word_that_writes_wrongly_spoils_one_paragraph_and_is_stopped(open_word, member, body):
    host, changes = prepared(open_word, *LINES[:5])
    host.page.evaluate(SABOTAGE, [member, body])
    outcome = host.write(changes)
    assert outcome["stopped"] == {"code": "mismatch", "paragraph": "5"}
    assert codes(outcome) == ["skipped"] * 4 + ["mismatch"]
    assert (host.word.texts()[:4], host.word.tracking) == (LINES[:4], "Off")


def test_a_word_that_always_formats_like_the_left_neighbour_is_not_misjudged(open_word):
    host = open_word(docx(p("a ", r("cat", "b"), " b"), p("a ", r("ant", "b"))))
    body = "fakeWordDesk.setQuirk('format_from_other_side', location === 'Before');"
    host.page.evaluate(SABOTAGE, ["insertText", f"{body} return real(text, location)"])
    assert host.replace("(?=ant)", "gi")["failed"] == host.replace("cat", "dog")["failed"] == []
    host.word.accept_all()
    # No call makes such a Word begin a bold word in bold. The next edit must not suffer for it.
    assert formatted(host.word.save()) == "a <b>dog</> b¶a gi<b>ant</>"


def test_one_refused_edit_does_not_hold_up_the_others(open_word):
    host, changes = prepared(open_word, *LINES[:5])
    changes[2]["edits"][0]["text"] = "no"
    body = "return real(text, text === 'no' ? 'Nowhere' : location)"
    host.page.evaluate(SABOTAGE, ["insertText", body])
    outcome = host.write(changes)
    assert (outcome["failed"], outcome.get("stopped")) == (
        [{"key": "3@0", "code": "refused"}],
        None,
    )
    assert host.word.texts() == ["dog 0", "dog 1", "cat 2", "dog 3", "dog 4"]


def test_one_refused_comment_neither_loses_nor_doubles_the_others(open_word):
    host, changes = prepared(open_word, *LINES[:5])
    body = "return text === '2' ? this.insertText('', 'Nowhere') : real(text)"
    host.page.evaluate(SABOTAGE, ["insertComment", body])
    outcome = host.write([change | {"comment": f"{n}"} for n, change in enumerate(changes)])
    assert outcome["uncommented"] == ["3@0"]
    assert sorted(sketch(host.word.save(), "comments").split("¶")) == ["0", "1", "3", "4"]


def test_a_write_that_cannot_be_seen_is_not_called_done(open_word):
    host, changes = prepared(open_word, "cat")
    body = "fakeWordDesk.setQuirk('every_export_fails', true); real()"
    host.page.evaluate(SABOTAGE, ["delete", body])
    outcome = host.write(changes)
    assert (outcome["stopped"]["code"], outcome["applied"]) == ("unverified", [])
    assert host.word.tracking == "Off"


def test_tracking_that_stays_on_is_reported(open_word):
    host, changes = prepared(open_word, "cat")
    host.page.evaluate(
        SABOTAGE, ["delete", "fakeWordDesk.setQuirk('tracking_locked', true); real()"]
    )
    outcome = host.write(changes)
    assert (outcome["stopped"], outcome["applied"]) == ({"code": "tracking-left-on"}, ["1@0"])
