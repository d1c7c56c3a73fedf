import pytest

from tests.addin.word_host.hosting import ORIGIN, serve_addin
from tests.documents.builder import docx
from tests.fake_word.driver import HOST, NEW_HOST, NEW_OFFICE_JS


def test_a_word_that_cannot_track_for_us_is_refused(open_word):
    assert open_word(docx("a"), api="1.3").error == "word-too-old"


def test_without_office_js_the_cause_is_named(page, bundled_pane):
    serve_addin(page, bundled_pane)
    for host in (HOST, NEW_HOST):
        page.route(f"{host}/**", lambda route: route.abort())
    page.goto(f"{ORIGIN}/")
    script = "import('/hosts/word/index.js').then((m) => m.connectWord()).catch((e) => e.code)"
    assert page.evaluate(script) == "no-office"


@pytest.mark.parametrize("theme", ["light", "dark", None])
def test_the_language_and_theme_are_those_of_word(open_word, theme):
    host = open_word(docx("a"), language="de-CH", theme=theme)
    assert (host.page.evaluate("host.language"), host.call("theme")) == ("de-CH", theme)


def test_a_value_travels_with_the_document(open_word):
    host = open_word(docx("a"))
    assert host.call("recall", "guides") is None
    host.call("remember", "guides", '["<acme>"]')
    assert open_word(host.word.save()).call("recall", "guides") == '["<acme>"]'


def test_office_js_is_taken_from_its_new_address_if_the_old_one_fails(open_word):
    host = open_word(docx("a"), addresses=[NEW_OFFICE_JS])
    assert (host.error, len(host.read()["paragraphs"])) == (None, 1)
    assert host.page.evaluate("[...document.scripts].map(({ src }) => src)") == [NEW_OFFICE_JS]
