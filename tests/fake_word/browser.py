"""Pytest fixtures for a headless Chromium. Playwright is imported only when a test asks for one."""

import os
import shutil

import pytest

COMMANDS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
"""The headless shell opens a page in half the time, as it has no window around it."""
FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)


def chromium_path():
    """None leaves the choice to Playwright, which then takes its own download."""
    on_path = next(filter(None, map(shutil.which, COMMANDS)), None)
    return os.environ.get("HAUSSTIL_CHROMIUM") or on_path


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=chromium_path(), args=FLAGS)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    context = browser.new_context(ignore_https_errors=True)
    yield context.new_page()
    context.close()
