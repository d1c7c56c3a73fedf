"""The Word host on a bare page, in the simulated Word."""

import json
import re

from lxml import etree

from tests.documents.builder import W, sketch, unzipped, zipped
from tests.fake_word.driver import QUIRKS, StartedWord

COMMONEST = r"\b(the|and|und|die|der)\b"
BAR_ALL_WRITING = {"read_only", "every_export_fails", "tracking_will_not_start"}
BAR_SOME_WRITING = {"insertion_unformatted", "export_fails_on_deletion"}
# These do harm only to an add-in that makes a certain call.
TRAPS = [
    "text_box_search_freezes",
    "missing_header_is_added",
    "one_header_adds_all",
    "hit_takes_comment_mark",
    "joining_rewrites_runs",
]
SURVIVABLE = [each for each in QUIRKS if each not in {*BAR_ALL_WRITING, *BAR_SOME_WRITING, *TRAPS}]
ORIGIN = "https://localhost"
PAGE = '<!doctype html><script src="/word-host.js"></script>'
CONNECT = """delete globalThis.host;
    Office.onReady().then(() => connectTo(Office, Word, OfficeExtension))
    .then((host) => { globalThis.host = host; }, (e) => e.code ?? e.stack)"""
CALL = """async ([name, values]) => {
    const frozen = fakeWordDesk.whenFrozen.then(() => Promise.reject(new Error("Word froze.")));
    const result = await Promise.race([host[name](...values), frozen]);
    return JSON.stringify(result ?? null, (_, v) => v instanceof Map ? Object.fromEntries(v) : v);
}"""
# Members of the real API, made to misbehave in ways that no switch of the simulation covers.
SABOTAGE = """([member, body]) => Word.run(async (context) => {
    const type = Object.getPrototypeOf(context.document.body.getRange("Whole"));
    const real = type[member];
    const act = new Function("real", "text", "location", body);
    type[member] = function (...values) { return act.call(this, real.bind(this), ...values); };
})"""


def serve_addin(page, folder):
    """Opens the bare page, from which the modules in `folder` can be imported."""

    def serve(route):
        path = route.request.url.removeprefix(f"{ORIGIN}/")
        if path.endswith(".js"):
            route.fulfill(path=folder / path, content_type="text/javascript")
        else:
            route.fulfill(body=PAGE, content_type="text/html")

    page.route(f"{ORIGIN}/**", serve)
    page.goto(f"{ORIGIN}/")


class Hosted:
    """`word` is the person at the keyboard; the methods are the Host's."""

    def __init__(self, page, data, **options):
        self.page = page
        self.word = StartedWord(page, data, **options)
        self.paragraphs = []
        self.error = page.evaluate(CONNECT)

    def call(self, name, *values):
        return json.loads(self.page.evaluate(CALL, [name, list(values)]))

    def read(self, scope="document"):
        reading = self.call("read", scope)
        self.paragraphs = reading["paragraphs"]
        return reading

    def write(self, changes):
        return self.call("write", changes)

    def changes(self, pattern, new, **fields):
        """One for each match in the last reading. `new` may refer to groups; None makes no edit."""
        found = []
        for paragraph in self.paragraphs:
            text = text_of(paragraph)
            for match in re.finditer(pattern, text):
                start, end = (units(text[:at]) for at in match.span())
                span = {"start": start, "end": end}
                edits = [] if new is None else [span | {"text": match.expand(new)}]
                key = f"{paragraph['id']}@{start}"
                found.append({"key": key, "paragraph": paragraph["id"], "edits": edits} | span)
        return [change | fields for change in found]

    def replace(self, pattern, new, **fields):
        self.read()
        return self.write(self.changes(pattern, new, **fields))


def text_of(paragraph):
    return "".join(run["text"] for run in paragraph["runs"])


def texts(reading):
    return [text_of(paragraph) for paragraph in reading["paragraphs"]]


def units(text):
    return len(text.encode("utf-16-le")) // 2


def codes(outcome):
    return [failure["code"] for failure in outcome["failed"]]


def formatted(data, part="document"):
    """A part's sketch, however it is cut into runs and revisions."""
    text, count = sketch(data, part).replace("+][+", ""), 1
    while count:
        text, count = re.subn(r"(<(\w+)>[^<]*)</><\2>", r"\1", text)
    return text


def without_ours(data, part="document"):
    """The file with Hausstil's revisions rejected, as far as `sketch` can tell."""
    files = unzipped(data)
    root = etree.fromstring(files[f"word/{part}.xml"])
    for node in root.xpath("//*[@w:author='Hausstil']", namespaces={"w": W}):
        if node.tag.endswith("}ins"):
            node.getparent().remove(node)
        else:
            node.tag = "kept"
    return zipped(files | {f"word/{part}.xml": etree.tostring(root)})
