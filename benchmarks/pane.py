"""Times the pane on 10,000 words, and counts the presses that a whole review takes.

    python benchmarks/pane.py ../shared/data/clean/de-CH-federal-press.txt

The pane runs in Chromium with the default guides, as a page of its own and in the simulated Word.
Each round opens a part of the text that the server has not seen. The first round only warms the
server up. Both times are taken in the page, from the moment at which the document is opened.
"""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click
from playwright.sync_api import sync_playwright

from hausstil.language.model.catalogue import models_folder

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tests.addin.desk import Desk
from tests.addin.pane import Pane, document_bytes
from tests.fake_word.browser import FLAGS, chromium_path
from tests.fake_word.driver import FakeWord
from tests.web.running import running_server

WORDS = 10_000
STOPWATCH = """
globalThis.times = {};
addEventListener("change", () => { times = { start: performance.now() }; }, true);
new MutationObserver(() => {
  const now = performance.now();
  if (document.querySelector(".review")) times.start ??= now;
  if (document.querySelector(".review .card, .review .group")) times.first ??= now;
  const busy = [...document.querySelectorAll("[aria-busy=true]")].some((each) => each.offsetParent);
  times.end = busy ? undefined : (times.end ?? now);
}).observe(document, { subtree: true, childList: true, attributes: true });
"""


def parts_of(source: Path) -> Iterator[list[str]]:
    part: list[str] = []
    words = 0
    for line in filter(str.strip, source.read_text(encoding="utf-8").splitlines()):
        part.append(line)
        words += len(line.split())
        if words >= WORDS:
            yield part
            part, words = [], 0


def opened(page: Any, server: Any, host: str, texts: list[str]) -> Any:
    page.add_init_script(STOPWATCH)
    if host == "Word":
        return Pane(page, server, FakeWord(page, document_bytes(texts))).load()
    return Desk(page, server).load().open("text.docx", document_bytes(texts))


def review(pane: Any) -> str:
    """Inserts the sure corrections, and accepts or ignores each other card with one key."""
    suggestions = pane.page.locator(".review-modes option").first.text_content()
    pane.press("In order").keys("s")
    decisions = 0
    while pane.page.locator(".stage:visible").count():
        may_accept = pane.page.locator(".stage [aria-keyshortcuts~=A]").count()
        pane.keys("a" if may_accept and decisions % 2 else "i")
        decisions += 1
    return f"{suggestions}: 1 click, 1 key for the sure ones, {decisions} keys for as many cards"


@click.command(help=__doc__)
@click.argument("source", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--rounds", default=3)
def main(source: Path, rounds: int) -> None:
    os.environ["HAUSSTIL_MODELS"] = str(models_folder())
    parts = parts_of(source)
    with sync_playwright() as playwright, running_server() as server:
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=FLAGS)
        for number, host in enumerate(["warm-up", *["browser"] * rounds, *["Word"] * rounds]):
            texts = next(parts, None)
            if texts is None:
                raise click.UsageError(f"The text has fewer than {WORDS * (number + 1):,} words.")
            page = browser.new_context(ignore_https_errors=True, locale="en-GB").new_page()
            pane = opened(page, server, host, texts)
            times = page.evaluate("times")
            first, full = ((times[name] - times["start"]) / 1000 for name in ("first", "end"))
            print(f"{host}: first {first:.2f} s, all {full:.2f} s, ratio {first / full:.2f}")
            if number and number % rounds == 0:
                print(f"  {review(pane)}", flush=True)
            page.context.close()


if __name__ == "__main__":
    main()
