"""The pane starts where it can, and says why where it cannot."""

import re

import pytest
from playwright.sync_api import expect

from tests.addin.pane import Pane, document_bytes, serious_axe_findings
from tests.fake_word.driver import NEW_OFFICE_JS, FakeWord
from tests.shared import ROOT

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

LOOKBEHIND = re.compile(r"\(\?<[=!]")


def answer_script(page, name, body):
    page.route(f"**/{name}", lambda route: route.fulfill(body=body, content_type="text/javascript"))


def test_no_script_has_a_lookbehind_which_webkit_before_16_4_cannot_parse():
    scripts = (ROOT / "addin").rglob("*.js")
    assert [each.name for each in scripts if LOOKBEHIND.search(each.read_text("utf-8"))] == []


@pytest.fixture
def tolerant_page(browser, request):
    """A second page, whose script errors do not fail the test."""
    context = browser.new_context(ignore_https_errors=True, locale=getattr(request, "param", "en"))
    yield context.new_page()
    context.close()


def start(page, server, address="/taskpane.html"):
    word = FakeWord(page, document_bytes(["Pay in cash."]))
    return Pane(page, server, word).load(f"{address}?token={server.token}")


@pytest.mark.parametrize(("address", "theme"), [("/taskpane.html", "dark"), ("/", "light")])
def test_a_script_that_cannot_be_parsed_is_named(tolerant_page, serve, address, theme):
    tolerant_page.emulate_media(color_scheme=theme)
    answer_script(tolerant_page, "ui/changes.js", "export const pattern = /(?<?a)/;")
    start(tolerant_page, serve(), address).shows("Hausstil could not start")
    expect(tolerant_page.get_by_role("alert")).to_contain_text(re.compile("SyntaxError.*changes"))
    assert serious_axe_findings(tolerant_page) == []


def test_a_script_that_does_not_arrive_is_explained_and_trying_again_works(tolerant_page, serve):
    tolerant_page.route("**/ui/changes.js", lambda route: route.abort("connectionrefused"))
    pane = start(tolerant_page, serve())
    pane.shows("Open Hausstil from the Start menu")
    tolerant_page.unroute("**/ui/changes.js")
    assert len(pane.press("Try again").check().sentences()) == 1


@pytest.mark.parametrize("tolerant_page", ["de-CH"], indirect=True)
def test_too_old_a_browser_is_explained_in_the_users_language(tolerant_page, serve):
    tolerant_page.add_init_script("delete AbortSignal.prototype.throwIfAborted")
    start(tolerant_page, serve()).shows("Aktualisieren Sie")


def test_a_view_that_fails_while_it_is_drawn_is_named(tolerant_page, serve):
    view = "{ id: 'x', title: () => 'X', stylesheet: 'pane.css', create() { throw Error('Oh') } }"
    answer_script(tolerant_page, "views/registry.js", f"export const VIEWS = [{view}];")
    start(tolerant_page, serve()).shows("report this message: Oh")


def test_a_word_that_never_gets_ready_is_explained(page, serve):
    server = serve()
    pane = Pane(page, server, FakeWord(page, document_bytes(["Text"]), never_ready=True))
    page.clock.install()
    page.goto(f"{server.https}/taskpane.html")
    pane.shows("Starting Hausstil")
    page.clock.fast_forward("01:00")
    pane.shows("No connection to Word")


def test_the_policy_allows_office_js_from_its_new_address(open_pane):
    assert len(open_pane(["Pay in cash."], addresses=[NEW_OFFICE_JS]).check().sentences()) == 1


def test_without_office_js_the_cause_is_named(open_pane):
    open_pane(["Text"], addresses=[]).shows("No connection to Word")
