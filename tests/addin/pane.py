"""The real pane in Chromium, with a real server and a simulated Word, as an editor uses it."""

import io
import re

import docx
from playwright.sync_api import expect

from tests.shared import ROOT

SIZE = {"width": 320, "height": 720}
AXE = ROOT / "node_modules/axe-core/axe.min.js"

expect.set_options(timeout=60_000)


def document_bytes(document):
    """A .docx from its bytes, a python-docx document, or a list of paragraphs' texts."""
    if isinstance(document, bytes):
        return document
    if isinstance(document, list):
        texts, document = document, docx.Document()
        for text in texts:
            document.add_paragraph(text)
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


def axe_findings(page, impacts=("minor", "moderate", "serious", "critical")):
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text(encoding="utf-8"))
    violations = page.evaluate("async () => (await axe.run()).violations")
    return [
        f"{violation['id']}: {node['html']} {node['failureSummary']}"
        for violation in violations
        for node in violation["nodes"]
        if node["impact"] in impacts
    ]


def serious_axe_findings(page):
    return axe_findings(page, ("serious", "critical"))


class Pane:
    """`word` is the FakeWord, `server` the running server, `checks` each check's request."""

    def __init__(self, page, server, word=None):
        self.page, self.server, self.word = page, server, word
        self.checks = []
        page.set_viewport_size(SIZE)
        page.on("request", self._note_check)

    def load(self, address=None):
        self.page.goto(self.server.https + (address or f"/taskpane.html?token={self.server.token}"))
        return self.settle()

    def reload(self):
        self.page.reload()
        return self.settle()

    def settle(self):
        """Waits until the pane has started and the review has done all that it was asked to."""
        expect(self.page.locator("main")).to_be_visible()
        expect(self.page.locator("[aria-busy=true]:visible, .spinner:visible")).to_have_count(0)
        return self

    def button(self, name, within=None):
        return (within or self.page).get_by_role("button", name=name, exact=True)

    def press(self, name, within=None):
        self.button(name, within).click()
        return self.settle()

    def choose(self, opener, item):
        """Opens a menu and picks an item."""
        opener.click()
        self.page.get_by_role("menuitem", name=item).click()
        return self.settle()

    def open_view(self, title):
        tab = self.page.get_by_role("tab", name=title)
        if not tab.is_visible():
            return self.choose(self.page.locator("nav [aria-haspopup]"), title)
        tab.click()
        return self.settle()

    def check(self):
        return self.press(re.compile("^(Check|Prüfen|Vérifier|Controlla)$"))

    def insert_sure(self):
        return self.press(
            re.compile(r"sure correction|sichere Korrektur|\d correction|\d correzion")
        )

    def keys(self, *keys):
        """Presses the keys without waiting between them."""
        for key in keys:
            self.page.keyboard.press(key)
        return self.settle()

    def undo(self):
        return self.press("Undo", self.page.locator(".review"))

    @property
    def cards(self):
        return self.page.locator("main .card:visible")

    def card(self, text):
        return self.cards.filter(has=self.page.locator(".sentence", has_text=text))

    def card_menu(self, text, item):
        return self.choose(self.card(text).locator("[aria-haspopup]"), item)

    def sentences(self):
        """The drawn cards' sentences, as "Pay in [-cash-]{+money+} or <so>."."""
        return self.cards.locator(".sentence").evaluate_all(
            """(sentences) => sentences.map((sentence) => [...sentence.childNodes].map((node) => {
                const [open, close] = { DEL: ["[-", "-]"], INS: ["{+", "+}"], MARK: ["<", ">"] }[
                    node.nodeName] ?? ["", ""];
                return node.nodeName === "SPAN" ? "" : open + node.textContent + close;
            }).join(""))"""
        )

    def shows(self, text):
        """Fails unless this text comes into sight."""
        found = self.page.get_by_text(text).and_(self.page.locator(":visible:not(.spoken *)"))
        expect(found.first).to_be_visible()

    def _note_check(self, request):
        if request.url.endswith("/api/v1/check"):
            self.checks.append(request.post_data_json)


def open_in(host, request, texts, guides=None):
    """Returns the checked pane on these paragraphs, in "word" or in a "browser".

    Its `corrected()` gives their texts as they are in Word, or in the file that is downloaded.
    """
    if host == "word":
        pane = request.getfixturevalue("open_pane")(texts, guides)
        pane.corrected = pane.word.texts
        return pane if pane.checks else pane.check()
    desk = request.getfixturevalue("open_desk")(guides).open("text.docx", document_bytes(texts))

    def corrected():
        body = docx.Document(io.BytesIO(desk.download()[1])).element.body
        return ["".join(paragraph.xpath(".//w:t/text()")) for paragraph in body.p_lst]

    desk.corrected = corrected
    return desk
