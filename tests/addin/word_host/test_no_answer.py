"""A sync that does not return. The page's clock stands still until a test moves it."""

import pytest

from tests.addin.word_host.hosting import Hosted, codes, serve_addin, texts
from tests.documents.builder import docx, sketch

A_MINUTE, A_MOMENT = "01:00", "00:05"
START = """([name, values]) => {
    globalThis.stopper = new AbortController();
    globalThis.result = undefined;
    host[name](...values, { signal: stopper.signal })
        .catch((error) => error.code).then((value) => { result = value; });
}"""
# A message takes its turn after all that the simulated Word can do without a timer.
RESULT = """async () => {
    for (let turn = 0; turn < 500 && result === undefined; turn += 1) {
        const { port1, port2 } = new MessageChannel();
        await new Promise((done) => { port1.onmessage = done; port2.postMessage(0); });
    }
    return result ?? "still waiting";
}"""


@pytest.fixture(scope="module")
def still_page(browser, bundled_pane):
    context = browser.new_context()
    page = context.new_page()
    serve_addin(page, bundled_pane)
    page.clock.install(time=0)
    page.clock.pause_at(3600)
    yield page
    context.close()


@pytest.fixture
def host(still_page):
    host = Hosted(still_page, docx("cat one", "cat two"))
    host.read()
    return host


def stalled(host, call, name, *values):
    host.word.stall(call)
    host.page.evaluate(START, [name, list(values)])
    host.word.wait_until_stalled()


def give_up(host, how):
    if how == "cancel":
        host.page.evaluate("stopper.abort()")
    host.page.clock.fast_forward(A_MOMENT if how == "cancel" else A_MINUTE)
    return host.page.evaluate(RESULT)


@pytest.mark.parametrize(
    "action",
    [
        ("read", "document"),
        ("read", "selection"),
        ("select", "1", {"start": 0, "end": 3}),
        ("selectedText",),
        ("recall", "guides"),
    ],
    ids=lambda action: action[0],
)
def test_an_action_times_out_and_the_next_one_works(host, action):
    stalled(host, "load", *action)
    assert give_up(host, "wait") == "no-answer"
    assert texts(host.read()) == ["cat one", "cat two"]


@pytest.mark.parametrize("call", ["load", "getOoxml"])
def test_cancel_ends_a_reading_at_once(host, call):
    stalled(host, call, "read", "document")
    host.page.evaluate("stopper.abort()")
    assert host.page.evaluate(RESULT) == "cancelled"


def test_cancel_ends_an_action_that_waits_behind_another(host):
    stalled(host, "load", "selectedText")
    host.page.evaluate(START, ["write", [host.changes("cat", "dog")]])
    host.page.evaluate("stopper.abort()")
    assert host.page.evaluate(RESULT)["stopped"] == {"code": "cancelled"}
    host.word.resume()
    assert texts(host.read()) == ["cat one", "cat two"]


def test_a_body_whose_export_never_comes_is_read_in_parts(host):
    stalled(host, "Body.getOoxml", "read", "document")
    assert texts(give_up(host, "wait")) == ["cat one", "cat two"]


@pytest.mark.parametrize("how", ["wait", "cancel"])
def test_edits_that_word_makes_late_are_tracked_and_not_made_twice(host, how):
    changes = host.changes("cat", "dog")
    stalled(host, "insertText", "write", changes)
    outcome = give_up(host, how)
    assert outcome["stopped"] == {"code": "no-answer", "paragraph": "2"}
    assert (codes(outcome), host.word.tracking) == (["skipped", "unverified"], "TrackAll")

    assert host.write(changes)["stopped"] == {"code": "no-answer"}
    host.word.resume()
    assert texts(host.read()) == texts(host.read()) == ["cat one", "dog two"]
    assert (sketch(host.word.save()), host.word.tracking) == ("cat one¶[-cat-][+dog+] two", "Off")
    assert host.replace("cat", "dog")["applied"] == ["1@0"]


@pytest.mark.parametrize("call", ["load", "search", "changeTrackingMode", "insertComment"])
def test_cancel_ends_a_writing_wherever_word_stops(host, call):
    stalled(host, call, "write", host.changes("cat", "dog", comment="Why"))
    outcome = give_up(host, "cancel")
    assert outcome["stopped"] == {"code": "no-answer"}
    assert len(outcome["applied"]) == sum("dog" in text for text in host.word.texts())


def test_cancel_lets_a_word_that_answers_finish_the_paragraph(host):
    stalled(host, "insertText", "write", host.changes("cat", "dog"))
    host.page.evaluate("stopper.abort()")
    host.word.resume()
    outcome = host.page.evaluate(RESULT)
    assert (outcome["stopped"], outcome["applied"]) == ({"code": "cancelled"}, ["2@0"])
    assert (host.word.texts(), host.word.tracking) == (["cat one", "dog two"], "Off")


def test_the_self_test_can_be_cancelled_while_word_does_not_answer(host):
    host.page.evaluate(
        """import("/hosts/word/self-test.js").then((m) => { host.selfTest = m.runSelfTest; })"""
    )
    stalled(host, "getOoxml", "selfTest")
    assert give_up(host, "cancel") == "cancelled"
