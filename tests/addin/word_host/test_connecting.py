import pytest

from tests.addin.word_host.hosting import ORIGIN, serve_addin
from tests.documents.builder import docx
from tests.fake_word.driver import HOST, NEW_HOST, NEW_OFFICE_JS, OFFICE_JS, FakeWord

CONNECT = "import('/hosts/word/index.js').then((m) => m.connectWord())"


def test_a_word_that_cannot_track_for_us_is_refused(open_word):
    assert open_word(docx("a"), api="1.3").error == "word-too-old"


def load_with_office_js(page, folder):
    """Loads a page that asks for office.js, as the pane's does."""
    serve_addin(page, folder)
    html = f'<!doctype html><script src="{OFFICE_JS}"></script>'
    page.route(f"{ORIGIN}/", lambda route: route.fulfill(body=html, content_type="text/html"))
    page.reload()


def test_without_office_js_the_cause_is_named(page, bundled_pane):
    for host in (HOST, NEW_HOST):
        page.route(f"{host}/**", lambda route: route.abort())
    load_with_office_js(page, bundled_pane)
    assert page.evaluate(f"{CONNECT}.catch((e) => e.code)") == "no-office"


@pytest.mark.parametrize("theme", ["light", "dark", None])
def test_the_language_and_theme_are_those_of_word(open_word, theme):
    host = open_word(docx("a"), language="de-CH", theme=theme)
    assert (host.page.evaluate("host.language"), host.call("theme")) == ("de-CH", theme)


def test_a_value_travels_with_the_document(open_word):
    host = open_word(docx("a"))
    assert host.call("recall", "guides") is None
    host.call("remember", "guides", '["<acme>"]')
    assert open_word(host.word.save()).call("recall", "guides") == '["<acme>"]'


def test_office_js_is_taken_from_its_new_address_if_the_old_one_fails(page, bundled_pane):
    FakeWord(page, docx("a"), addresses=[NEW_OFFICE_JS])
    load_with_office_js(page, bundled_pane)
    assert len(page.evaluate(f"{CONNECT}.then((host) => host.read('document'))")["paragraphs"]) == 1
    assert page.evaluate("[...document.scripts].map(({ src }) => src)") == [NEW_OFFICE_JS]
