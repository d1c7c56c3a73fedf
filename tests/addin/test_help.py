"""The Help view: the self-test, the diagnosis, and pairing a centrally deployed pane."""

import pytest
from playwright.sync_api import expect

from hausstil.settings import Settings, write_settings
from tests.addin.pane import serious_axe_findings

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

CENTRAL = "/taskpane.html?pairing=code"


@pytest.fixture
def save_diagnosis(monkeypatch):
    """It examines the test's own server, and shows no file on the developer's screen."""
    monkeypatch.setattr("hausstil.web.routes.support.system_of", lambda calls: None)

    def save_diagnosis(pane):
        write_settings(Settings(pane.server.server.port, pane.server.server.http_port))
        return pane.press("Save a diagnosis")

    return save_diagnosis


def test_the_self_test_gives_a_report_to_copy_and_to_save_in_a_diagnosis(
    open_pane, page, save_diagnosis
):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    pane = open_pane([""]).open_view("Help").press("Start the self-test")
    report = page.get_by_label("Report").input_value()
    assert report.startswith("Hausstil self-test")
    pane.press("Copy the text").shows("The text is copied.")
    assert page.evaluate("navigator.clipboard.readText()") == report
    save_diagnosis(pane).shows("diagnosis.txt")
    assert report.strip() in (pane.server.home / "diagnosis.txt").read_text("utf-8")
    assert serious_axe_findings(page) == []
    assert "".join(pane.word.texts()) == ""


def test_the_self_test_refuses_a_document_with_text_and_the_diagnosis_has_none(
    open_pane, page, save_diagnosis
):
    pane = open_pane(["Confidential cash."]).check().open_view("Help").press("Start the self-test")
    expect(page.get_by_role("alert")).to_contain_text("This document is not blank")
    assert pane.word.texts() == ["Confidential cash."]
    save_diagnosis(pane)
    diagnosis = page.get_by_label("Diagnosis").input_value()
    assert "Word: " in diagnosis
    assert "Confidential" not in diagnosis


def test_a_central_pane_is_paired_once_and_again_when_its_token_is_void(open_pane, page):
    pane = open_pane(["Pay in cash."], address=CENTRAL)
    code = pane.server.call("POST", "pairing/code").json["code"]
    page.get_by_label("Code").fill("0000-ü")
    pane.press("Connect").shows("This code is wrong")
    assert serious_axe_findings(page) == []
    page.get_by_label("Code").fill(code.lower())
    page.keyboard.press("Enter")
    assert len(pane.check().sentences()) == 1
    assert len(pane.load(CENTRAL).check().sentences()) == 1
    page.evaluate("localStorage.setItem('hausstil-paired-token', 'void')")
    pane.load(CENTRAL).shows("Connect Word with Hausstil")


def test_the_browser_shows_a_code_that_gives_the_token(open_desk, page):
    desk = open_desk().open_view("Help").press("Show a code for Word")
    headers = {"Authorization": f"Pairing {page.locator('.pairing-code').inner_text()}"}
    assert desk.server.call("POST", "pairing/token", None, headers).status == 200
