"""What browser mode keeps: across a reload, and from one opening of a file to the next."""

import pytest
from playwright.sync_api import expect

from tests.addin.desk import Desk
from tests.addin.pane import serious_axe_findings
from tests.documents.builder import docx, sketch

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

FILE = docx("Pay the Zebra in cash.", "It is very good.", "Send an e-mail.")
UNTOUCHED = ["Pay the Zebra in <cash>(money).", "It is <very> good.", "Send an <e-mail>(email)."]
WORKED_ON = ["Pay the Zebra in [-cash-]{+money+}.", "It is very good.", UNTOUCHED[2]]
STORED = """async () => {
    const done = (call) => new Promise((ok) => { call.onsuccess = () => ok(call.result); });
    const database = await done(indexedDB.open("hausstil"));
    const values = await done(database.transaction("values").objectStore("values").getAll());
    database.close();
    return values.map(({ secret }) => new TextDecoder().decode(secret));
}"""


@pytest.fixture
def desk(open_desk):
    """The file is open, with one suggestion accepted and one ignored."""
    desk = open_desk().open("a.docx", FILE).accept("money")
    return desk.press("Ignore", desk.click_mark("very"))


def test_a_review_goes_on_after_a_reload(desk, page):
    assert desk.reload().paragraphs() == WORKED_ON
    desk.shows("Your work on this file is back: 1 change.")
    assert serious_axe_findings(page) == []
    name, data = desk.accept("email").download()
    assert name == "a (corrected).docx"
    assert sketch(data).count("[+") == 2
    assert desk.undo().paragraphs() == WORKED_ON

    page.locator(".sheet ins").click()
    assert desk.press("Take back").paragraphs()[0] == UNTOUCHED[0]
    assert desk.reload().paragraphs()[0] == UNTOUCHED[0]


def test_a_file_is_known_again_under_any_name_and_so_is_its_corrected_copy(desk):
    _, copy = desk.download()
    assert desk.open("copy.docx", copy).marks() == ["e-mail"]
    assert desk.open("renamed.docx", FILE).paragraphs() == WORKED_ON
    desk.press("Start again").press("Start again", desk.page.get_by_role("dialog"))
    desk.page.locator(".marked", has_text="cash").wait_for()  # The dialog answers a moment later.
    assert desk.paragraphs() == UNTOUCHED


def test_another_browser_gets_what_was_ignored_and_is_offered_the_rest_again(desk, browser):
    with browser.new_context() as context:
        other = Desk(context.new_page(), desk.server).load().open("a.docx", FILE)
        assert other.marks() == ["cash", "e-mail"]
    desk.open_view("Memory").shows("1 accepted")


def test_a_change_is_tried_even_if_the_server_holds_another_file_by_now(desk):
    desk.server.call("POST", "files/read", {"name": "b.txt", "data": "", "hold": True})
    assert desk.accept("email").paragraphs()[2] == "Send an [-e-mail-]{+email+}."


def test_the_browser_stores_no_readable_text_and_deletes_all_on_request(desk, page):
    stored = page.evaluate(STORED)
    assert len(stored) == 2
    assert not any(word in value for value in stored for word in ("Zebra", "a.docx", "UEsD"))
    desk.open_view("Memory").press("Delete everything").press("Delete")
    assert page.evaluate(STORED) == []
    assert desk.reload().open("a.docx", FILE).paragraphs() == UNTOUCHED


def test_stored_changes_are_not_applied_to_a_paragraph_that_now_reads_otherwise(desk, page):
    def read_otherwise(route):
        response = route.fetch()
        route.fulfill(response=response, body=response.text().replace("Pay the", "Pay all the"))

    page.route("**/files/read", read_otherwise)
    assert desk.reload().paragraphs()[0] == "Pay all the Zebra in <cash>(money)."
    desk.shows("Your changes in 1 paragraph could not be restored.")


def test_typed_text_outlasts_a_reload_until_a_new_one_is_begun(open_desk):
    desk = open_desk().type("Very much cash.")
    desk.press("Ignore", desk.click_mark("Very"))
    desk.page.on("dialog", lambda dialog: dialog.accept())
    assert desk.reload().marks() == ["cash"]
    expect(desk.press("New").press("Discard").reload().area).to_have_value("")


def test_a_browser_that_denies_storage_says_so_and_asks_before_work_is_lost(open_desk, page):
    page.add_init_script("IDBFactory.prototype.open = () => { throw new Error('denied'); }")
    desk = open_desk().open("a.docx", FILE).accept("money")
    desk.shows("This browser cannot keep your work.")
    desk.button("New").click()
    desk.shows("Discard your changes?")


def test_the_printed_address_works_when_pasted_over_the_bare_one(serve_bundled, page):
    server = serve_bundled()
    desk = Desk(page, server).load("/")
    desk.shows("hausstil serve --open")
    with page.expect_event("load"):
        page.goto(f"{server.http}/#token={server.server.run_token}")
    assert desk.settle().open("a.docx", FILE).paragraphs() == UNTOUCHED
