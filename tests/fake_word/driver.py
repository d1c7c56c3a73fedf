"""Puts a simulated Word behind a Playwright page, and plays the person who sits at it."""

import json
import uuid

from tests.fake_word.bundle import start_function
from tests.fake_word.package import Package

HOST = "https://appsforoffice.microsoft.com"
OFFICE_JS = f"{HOST}/lib/1/hosted/office.js"
NEW_HOST = "https://officeapis.public.onecdn.static.microsoft"
NEW_OFFICE_JS = f"{NEW_HOST}/1/office.js"

QUIRKS = {
    "deleted_text_visible": "`text` and `search` see tracked deletions; no hit crosses their edge",
    "search_skips_deletions": "no hit lies in or across a deletion, whether `text` has it or not",
    "loose_search": "straight quotes find curly ones; space and NBSP, ß and ss find each other",
    "raw_break_search_fails": "searching for U+000B finds nothing; `^l` still works",
    "whole_word_misses_accents": "`matchWholeWord` misses words with an accent at either end",
    "wildcard_splits_surrogates": "`?` finds each half of an emoji",
    "hidden_text_omitted": "`text` and `search` leave hidden text out",
    "marks_in_text": "`text` has U+0005 for a comment and U+0001 for a picture",
    "note_mark_garbled": "`text` has U+FFFD instead of U+0002 for a note reference",
    "stale_ranges": "a range keeps its offsets when text before it changes",
    "trailing_paragraph": "an export ends with an empty paragraph that the document lacks",
    "german_style_names": "`style` is German, and so are the style ids in an export",
    "export_fails": "`getOoxml` throws on the document's body, and works on anything smaller",
    "every_export_fails": "`getOoxml` always throws",
    "export_has_headers": "the body's export includes the header and footer parts",
    "cell_export_returns_row": "exporting a cell's last paragraph gives the whole row (Mac)",
    "para_id_changes": "`w14:paraId` differs in each export",
    "null_local_ids": "`uniqueLocalId` is null",
    "read_only": "every write throws GeneralException",
    "throws_after_write": "`insertText` inserts, then throws GeneralException (web)",
    "replace_deletes_untracked": "`Replace` tracks the insertion but not the deletion (Mac)",
    "start_misplaces_spaces": "a tracked `Start` insertion at a run's edge jumps a space (Mac)",
    "smart_cut": "`delete` takes a space along if two would meet, or one precede punctuation",
    "format_from_other_side": "inserted text looks like the neighbour outside the range",
    "comments_refused": "`insertComment` throws NotAllowed (web)",
    "deletion_text_empty": "a tracked change that is a deletion has no `text` (Mac)",
    "moves_break_tracked_changes": "`getTrackedChanges` throws where text was moved",
    "tracking_will_not_start": "switching tracking on does nothing, and raises no error",
    "tracking_locked": "tracking is on, and switching it off throws AccessDenied",
    "web": "the platform is OfficeOnline, which has no WordApiDesktop set",
    "text_box_search_freezes": "after a search with a hit in a text box, no sync ever returns",
    "missing_header_is_added": "asking for a header or footer that a section lacks adds it",
    "one_header_adds_all": "asking for any header adds all that the section lacks (Mac)",
    "insertion_unformatted": "inserted text has no formatting of its own (web)",
    "hit_takes_comment_mark": "a hit that ends at a comment's mark includes it as U+0005 (web)",
    "joining_rewrites_runs": "as `web`; reading `expandTo` in a paragraph drops `vanish`, `rtl`",
    "export_fails_on_deletion": "`getOoxml` throws on anything with a tracked deletion (web)",
}


class FakeWord:
    """Word with one open document. Make it before `page.goto`; it outlives a reload.

    Paragraphs are counted from 0 in the body, and offsets in UTF-16 units of `texts()`.
    `addresses` are those at which office.js can be had. With `never_ready` it loads, but
    `Office.onReady` does not resolve.
    """

    def __init__(
        self,
        page,
        docx_bytes,
        *,
        quirks=(),
        api="1.9",
        language="en-US",
        theme=None,
        author="Hausstil",
        tracking="Off",
        url="",
        addresses=(OFFICE_JS, NEW_OFFICE_JS),
        never_ready=False,
    ):
        self._page = page
        self._package = Package(docx_bytes)
        self._id = f"fakeWord{uuid.uuid4().hex}"
        self._options = {
            "api": api,
            "language": language,
            "theme": theme,
            "author": author,
            "url": url,
            "neverReady": never_ready,
        }
        self._addresses = addresses
        self._state = {
            "quirks": [_known(name) for name in quirks],
            "tracking": tracking,
            "changed": {},
        }
        self._install()

    def save(self):
        """The .docx as it is now. Parts that nothing wrote to are the same byte for byte."""
        state = self._call("state") if self._is_open() else self._state
        return self._package.with_parts(state["changed"])

    @property
    def syncs(self):
        """Round trips to Word so far. A `context.sync()` with nothing queued makes none."""
        return self._call("syncs")

    @property
    def gaps(self):
        """What the page asked for that is not simulated, even if it caught the error."""
        return self._call("gaps")

    @property
    def exports(self):
        """The length of each answer to `getOoxml` so far."""
        return self._call("exports")

    def reset_syncs(self):
        """Starts counting `syncs` and `exports` anew."""
        self._call("resetSyncs")

    def stall(self, call):
        """Holds up the next sync that has this call, such as "insertText", until `resume`."""
        self._call("stall", call)

    def wait_until_stalled(self):
        while not self._call("isStalled"):
            pass

    def resume(self):
        self._call("resume")

    @property
    def tracking(self):
        return self._call("tracking")

    @tracking.setter
    def tracking(self, mode):
        self._call("setTracking", mode)

    def texts(self):
        """The body's paragraphs without their deleted text, whatever the switches."""
        return self._call("texts")

    def select(self, paragraph, start, end, *, end_paragraph=None):
        last = paragraph if end_paragraph is None else end_paragraph
        self._call("select", paragraph, start, last, end)

    def selected_text(self):
        return self._call("selectedText")

    def type(self, paragraph, offset, text):
        """Types as the user does, so it is tracked only while tracking is on."""
        self._call("type", paragraph, offset, text)

    def erase(self, paragraph, start, end, *, end_paragraph=None):
        """Deletes as the user does."""
        last = paragraph if end_paragraph is None else end_paragraph
        self._call("erase", paragraph, start, last, end)

    def reply(self, comment_text, reply_text):
        """Answers the first comment that has this text in it."""
        self._call("reply", comment_text, reply_text)

    def revisions(self):
        """Each as {"type": "Added" or "Deleted", "author", "text"}, the body's first."""
        return self._call("revisions")

    def accept(self, n):
        """Accepts `revisions()[n]`. A replacement is two revisions."""
        self._call("settle", n, True)

    def reject(self, n):
        self._call("settle", n, False)

    def accept_all(self):
        self._call("settleAll", True)

    def reject_all(self):
        self._call("settleAll", False)

    def set_quirk(self, name, on=True):
        others = [quirk for quirk in self._state["quirks"] if quirk != _known(name)]
        self._state["quirks"] = [*others, name] if on else others
        if self._is_open():
            self._call("setQuirk", name, on)

    def _install(self):
        self._page.expose_function(self._id, self._keep)
        for host in (HOST, NEW_HOST):
            self._page.unroute(f"{host}/**")
            self._page.route(f"{host}/**", self._serve)

    def _opened(self):
        file = {"id": self._id, "parts": self._package.parts}
        return json.dumps(file | self._options | self._state)

    def _is_open(self):
        return self._page.evaluate("(id) => globalThis.fakeWordDesk?.id === id", self._id)

    def _call(self, action, *arguments):
        return self._page.evaluate(
            """([id, action, values]) => {
                const desk = globalThis.fakeWordDesk;
                if (desk?.id !== id) throw new Error("This Word is not loaded in the page.");
                return desk[action](...values);
            }""",
            [self._id, action, list(arguments)],
        )

    def _keep(self, state):
        self._state = json.loads(state)

    def _serve(self, route):
        if route.request.url.partition("?")[0] not in self._addresses:
            route.fulfill(status=404)
            return
        route.fulfill(
            body=f"{start_function()}({self._opened()});",
            content_type="text/javascript; charset=utf-8",
            headers={"Access-Control-Allow-Origin": "*", "Cache-Control": "no-store"},
        )


class StartedWord(FakeWord):
    """Starts at once in the page as it is, in place of any earlier Word, and ends with the page.

    That is several times as fast as loading a page with office.js.
    """

    def _install(self):
        if not self._page.evaluate("'startWord' in globalThis"):
            self._page.evaluate(f"void (globalThis.startWord = {start_function()})")
        self._page.evaluate("(opened) => startWord(JSON.parse(opened))", self._opened())


def _known(quirk):
    if quirk not in QUIRKS:
        raise ValueError(f"No quirk is called {quirk!r}. There are: {', '.join(QUIRKS)}.")
    return quirk
