import subprocess
from contextlib import ExitStack

import pytest

from hausstil.guides.loading import shipped_guides
from tests.addin.desk import Desk
from tests.addin.pane import Pane, document_bytes
from tests.fake_word.driver import FakeWord
from tests.shared import ROOT
from tests.web.running import running_server

ACME = """
title = "Acme house style"

[[rule]]
id = "money"
find = "cash"
replace = "money"
explain = "We say money."

[[rule]]
id = "email"
find = "e-mail"
replace = "email"
explain = "No hyphen in email."

[[rule]]
id = "use"
find = "utilise"
replace = ["use", "apply"]
explain = "Prefer a plain verb."

[[rule]]
id = "very"
find = "very"
explain = "Is it needed?"
"""


@pytest.fixture
def one_shipped_guide(monkeypatch):
    """Each new server would otherwise read them all, which takes longer than most tests."""
    example = shipped_guides()["example"]
    monkeypatch.setattr("hausstil.guides.library.shipped_guides", lambda: {"example": example})


@pytest.fixture(scope="session")
def bundled_pane(tmp_path_factory):
    """A copy of `addin` in which each page loads one script, and not a hundred modules."""
    folder = tmp_path_factory.mktemp("addin")
    subprocess.run(["node", ROOT / "tests/addin/bundle.js", folder], check=True)
    return folder


@pytest.fixture
def serve_bundled(serve, bundled_pane, monkeypatch, request):
    """As `serve`, but with the bundled pane, unless the test is marked `unbundled`."""
    if not request.node.get_closest_marker("unbundled"):
        monkeypatch.setattr("hausstil.web.pane.shipped", lambda name: bundled_pane)
    return serve


@pytest.fixture
def serve(page, tmp_path, data_folder):
    """`serve(guides)` gives a running server. The test fails if the page throws.

    `guides` maps file names to their text; they are saved in `tmp_path` and start out chosen.
    """
    errors = []
    page.on("pageerror", lambda error: errors.append(error.stack))
    with ExitStack() as stack:

        def serve(guides=None):
            guides = {"acme.toml": ACME} if guides is None else guides
            for name, text in guides.items():
                (tmp_path / name).write_text(text, encoding="utf-8")
            files = [tmp_path / name for name in guides]
            return stack.enter_context(running_server(files, home=data_folder))

        yield serve
        page.close()
    assert errors == []


@pytest.fixture
def open_pane(page, serve_bundled):
    """`open_pane(document, guides, **word_options)` gives a loaded Pane in the simulated Word."""

    def open_pane(document, guides=None, address=None, **word_options):
        word = FakeWord(page, document_bytes(document), **word_options)
        return Pane(page, serve_bundled(guides), word).load(address)

    return open_pane


@pytest.fixture
def open_desk(page, serve_bundled):
    """`open_desk(guides)` gives a loaded Desk: the pane in a browser, without Word."""
    return lambda guides=None: Desk(page, serve_bundled(guides)).load()
