import pytest

from tests.addin.word_host.hosting import Hosted, serve_addin


@pytest.fixture(scope="session")
def shared_page(browser, bundled_pane):
    context = browser.new_context()
    page = context.new_page()
    serve_addin(page, bundled_pane)
    yield page
    context.close()


@pytest.fixture
def open_word(shared_page):
    """Opens a .docx, with the options of `FakeWord`, and connects the host."""
    return lambda data, **options: Hosted(shared_page, data, **options)
