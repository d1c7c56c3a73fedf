"""Takes docs/pane.png: Hausstil in a browser, reviewing its sample text in reading order.

Needs Playwright, Pillow and Chromium. HAUSSTIL_CHROMIUM names a Chromium that is not on the PATH.
"""

import io
import os
import secrets
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import expect, sync_playwright

from hausstil.guides.library import Library
from hausstil.web.server import Server

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from tests.fake_word.browser import chromium_path  # noqa: E402

PICTURE = ROOT / "docs" / "pane.png"
ACCEPTED = 5


def take_screenshot(address: str) -> bytes:
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium_path()).new_page(
            viewport={"width": 1120, "height": 620}, device_scale_factor=1.5, locale="en-GB"
        )
        page.goto(address)
        page.get_by_role("button", name="Try a sample text").click()
        page.get_by_text("Not everything was checked").click()
        page.get_by_role("button", name="Switch these on").click()
        page.get_by_text("What was checked").click()
        page.get_by_role("button", name="In order").click()
        for _ in range(ACCEPTED):
            page.keyboard.press("a")
        expect(page.locator(".sheet ins")).to_have_count(ACCEPTED, timeout=30_000)
        expect(page.locator("[aria-busy=true]:visible")).to_have_count(0, timeout=30_000)
        page.mouse.move(0, 0)
        return page.screenshot()


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        os.environ["HAUSSTIL_HOME"] = home
        with Server(Library([]), secrets.token_hex(), 0, 0) as server:
            screenshot = take_screenshot(f"{server.http}/#token={server.token}")
    picture = Image.open(io.BytesIO(screenshot)).convert("RGB")
    picture.quantize(256).save(PICTURE, optimize=True)
    print(f"{PICTURE}: {PICTURE.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main()
