import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

FILLER = "The committee met again and took note of the report without further debate. " * 10


def test_five_thousand_suggestions_keep_few_cards_in_the_page(open_pane, page):
    texts = [" ".join(f"Item {n}.{m} is paid in cash." for m in range(20)) for n in range(250)]
    pane = open_pane(texts).check()
    pane.shows("Insert 5,000 sure corrections")
    for share in (0.5, 0.25, 1):
        page.locator(".review-body").evaluate(
            "(body, share) => { body.scrollTop = share * body.scrollHeight; }", share
        )
        page.wait_for_function("() => new Promise((done) => requestAnimationFrame(() => done(1)))")
        page.wait_for_function("() => document.elementFromPoint(160, 300).closest('.card')")
        assert pane.cards.count() < 30
    expect(pane.cards.last).to_be_in_viewport()
    assert pane.sentences()[-1] == "Item 249.19 is paid in [-cash-]{+money+}."

    pane.cards.last.locator(".sentence").focus()
    page.keyboard.press("Home")
    expect(pane.card("Item 0.0 ")).to_be_in_viewport()
    page.keyboard.press("End")
    expect(page.locator(":focus")).to_contain_text("Item 249.19")
    expect(page.locator(":focus")).to_be_in_viewport()


def test_many_suggestions_start_as_an_overview_of_their_rules(open_pane):
    pane = open_pane([f"Send {n} in cash by e-mail." for n in range(20)]).check()
    assert pane.sentences() == []
    pane.page.get_by_role("button", name="No hyphen in email").click()
    assert pane.sentences()[0] == "Send 0 in cash by [-e-mail-]{+email+}."


def test_a_long_check_shows_progress_can_be_cancelled_and_goes_on_from_there(open_pane, page):
    pane = open_pane([f"{n} in cash. {FILLER}" for n in range(300)])
    answered = []

    def answer_only_the_first(route):
        if len(answered) < 2:  # The first shows the text's beginning.
            answered.append(route.continue_())

    page.route("**/api/v1/check", answer_only_the_first)
    pane.button("Check").click()
    expect(page.get_by_role("progressbar", name="Checking")).to_have_attribute(
        "aria-valuenow", "50"
    )
    pane.press("Cancel").shows("suggestions may be missing")
    first = len(pane.checks[1]["paragraphs"])
    pane.shows(f"Insert {first} sure corrections")

    page.unroute("**/api/v1/check")
    pane.press("Finish the check").shows("Insert 300 sure corrections")
    assert len(pane.checks[-1]["paragraphs"]) == 300 - first


def test_a_book_is_read_and_written_in_few_round_trips(open_pane):
    """About 300 pages: 1,000 paragraphs of 133 words."""
    book = [f"{n} in {'cash' if n % 25 == 0 else 'kind'}. {FILLER}" for n in range(1000)]
    pane = open_pane(book)
    pane.word.reset_syncs()
    assert pane.check().word.syncs <= 5
    pane.word.reset_syncs()
    pane.insert_sure().shows("40 tracked changes inserted.")
    assert pane.word.syncs <= 4 * 40 / 20


def test_cancelling_an_insertion_keeps_what_was_written_and_lists_the_rest(open_pane, page):
    pane = open_pane([f"Item {n} is paid in cash." for n in range(100)]).check()
    page.evaluate(
        """() => new MutationObserver((_, observer) => {
            const progress = document.querySelector(".review-footer .progress");
            if (!(progress.querySelector("[role=progressbar]").ariaValueNow > 0)) return;
            progress.querySelector("button").click();
            observer.disconnect();
        }).observe(document.body, { subtree: true, attributeFilter: ["aria-valuenow"] })"""
    )
    written = sum("money" in text for text in pane.insert_sure().word.texts())
    assert 0 < written < 100
    assert pane.word.tracking == "Off"
    pane.press(f"Insert {100 - written} sure corrections").shows("All done")
    assert all("money" in text for text in pane.word.texts())
