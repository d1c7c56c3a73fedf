"""A file in the browser: open, accept, undo, download."""

import codecs
import io
import re

import docx
import pytest
from playwright.sync_api import expect

from tests.addin.desk import Desk
from tests.addin.pane import document_bytes, serious_axe_findings
from tests.documents import builder
from tests.documents.builder import p, r, sketch

pytestmark = pytest.mark.usefixtures("one_shipped_guide")

TEXTS = ["😀 Pay in cash or by e-mail.", "We utilise cash very often."]
SPACE, NO_BREAK_SPACE = re.compile("^space", re.I), re.compile("break", re.I)


def test_a_click_accepts_a_suggestion_and_the_download_has_it_as_a_tracked_change(open_desk):
    original = builder.docx(
        p(r("😀 Pay in "), r("cash", "b"), r(" or by e-mail.")), TEXTS[1], header=p("Cash report")
    )
    desk = open_desk().open("Brief für Zoë.docx", original)
    assert desk.paragraphs() == [
        "😀 Pay in <cash>(money) or by <e-mail>(email).",
        "We <utilise> <cash>(money) <very> often.",
        "Header: <Cash>(Money) report",
    ]
    desk.accept("money").press("Accept: apply", desk.click_mark("utilise"))
    assert desk.paragraphs()[:2] == [
        "😀 Pay in [-cash-]{+money+} or by <e-mail>(email).",
        "We [-utilise-]{+apply+} <cash>(money) <very> often.",
    ]
    name, data = desk.insert_sure().download()
    assert name == "Brief für Zoë (corrected).docx"
    assert sketch(data) == (
        "😀 Pay in [-<b>cash</>-][+<b>money</>+] or by [-e-mail-][+email+].¶"
        "We [-utilise-][+apply+] [-cash-][+money+] very often."
    )
    assert sketch(data, "header") == "[-Cash-][+Money+] report"


def test_undo_goes_back_step_by_step_and_offers_the_suggestions_again(open_desk):
    original = document_bytes(TEXTS)
    desk = open_desk().open("a.docx", original)
    untouched = desk.paragraphs()
    after_one = desk.accept("email").paragraphs()
    assert desk.insert_sure().undo().paragraphs() == after_one
    desk.page.keyboard.press("Control+z")
    assert desk.settle().paragraphs() == untouched
    expect(desk.button("Undo")).to_be_disabled()
    assert desk.download()[1] == original
    assert desk.server.call("GET", "decisions").json["total"] == 0


def test_reasons_and_asks_become_comments(open_desk):
    desk = open_desk().open("a.docx", document_bytes(["Cash is very good."]))
    desk.page.get_by_label("Add the reasons as comments").check()
    _, data = desk.insert_sure().press("Add comment").download()
    comments = docx.Document(io.BytesIO(data)).comments
    assert [comment.text for comment in comments] == ["We say money.", "Is it needed?"]
    assert "«very»" in sketch(data)


def test_a_text_file_keeps_its_encoding_and_line_ends_and_takes_no_comments(open_desk):
    def saved(text):
        return codecs.BOM_UTF16_LE + text.encode("utf-16-le")

    desk = open_desk().open("notes.TXT", saved("Grüsse: cash\r\n\r\nvery 😀 e-mail\n"))
    expect(desk.page.get_by_text("comment").and_(desk.page.locator(":visible"))).to_have_count(0)
    assert desk.insert_sure().download() == (
        "notes (corrected).TXT",
        saved("Grüsse: money\r\n\r\nvery 😀 email\n"),
    )


def test_what_the_file_cannot_take_is_reported_at_once_with_the_reason(open_desk):
    desk = open_desk({"arrows.txt": "(to):(→):()\n(cash):(money):()"})
    desk.open("old.txt", "Zürich to cash".encode("cp1252")).insert_sure()
    desk.shows("Save the file as UTF-8")
    assert desk.paragraphs() == ["Zürich to [-cash-]{+money+}"]
    assert desk.download()[1] == "Zürich to money".encode("cp1252")
    desk.shows("is in your downloads")


def test_a_rule_gets_one_comment_in_the_sheet_and_in_the_download(open_desk):
    desk = open_desk().open("a.docx", builder.docx("In cash.", "More cash.", header=p("Cash")))
    desk.page.get_by_label("Add the reasons as comments").check()
    _, data = desk.insert_sure().download()
    comments = docx.Document(io.BytesIO(data)).comments
    assert [comment.text for comment in comments] == ["We say money. (3 places like this)"]
    expect(desk.page.locator(".sheet .icon-comment")).to_have_count(1)
    expect(desk.page.get_by_text("refused")).to_have_count(0)


def test_struck_spaces_and_dashes_are_shown_by_name(open_desk):
    guide = '[[rule]]\nid = "x"\nkind = "regex"\nfind = " (?=%)"\nreplace = "\\u00a0"\n'
    desk = open_desk({"g.toml": guide}).open("a.txt", b"Only 5 % of it.").insert_sure()
    expect(desk.page.locator(".sheet del [role=img]")).to_have_accessible_name(SPACE)
    expect(desk.page.locator(".sheet ins [role=img]")).to_have_accessible_name(NO_BREAK_SPACE)


def test_a_file_that_cannot_be_read_is_explained_and_the_open_one_stays(open_desk):
    desk = open_desk().open("a.txt", b"Pay in cash.")
    for name, data in [("b.docx", b"PK\3\4 cut"), ("c.pdf", b"%PDF-1.7"), ("d.docx", b"")]:
        expect(desk.open(name, data).page.get_by_role("alert")).to_contain_text(name)
    assert desk.marks() == ["cash"]
    assert serious_axe_findings(desk.page) == []


def test_a_german_page_explains_it_in_german(browser, serve):
    with browser.new_context(locale="de-CH") as context:
        desk = Desk(context.new_page(), serve({})).load().open("c.pdf", b"%PDF-1.7")
        expect(desk.page.get_by_role("alert")).to_contain_text("c.pdf ist ein PDF.")


def test_a_dropped_file_opens_but_not_over_typed_text_without_asking(open_desk, page):
    def drop(text):
        transfer = page.evaluate_handle(
            """(text) => {
                const transfer = new DataTransfer();
                transfer.items.add(new File([text], "dropped.txt"));
                return transfer;
            }""",
            text,
        )
        page.dispatch_event(".sheet", "drop", {"dataTransfer": transfer})

    desk = open_desk()
    desk.type("In cash.")
    drop("By e-mail.")
    expect(desk.press("Cancel").area).to_have_value("In cash.")
    drop("By e-mail.")
    assert desk.press("Discard").paragraphs() == ["By <e-mail>(email)."]
    expect(desk.button("Undo")).to_be_disabled()


def test_the_work_outlasts_a_server_that_was_away(open_desk, page):
    desk = open_desk().open("a.txt", b"Pay in cash.").accept("money")
    page.route("**/api/**", lambda route: route.abort("connectionrefused"))
    desk.press("Download").shows("Hausstil is not running")
    page.unroute("**/api/**")
    assert desk.download()[1] == b"Pay in money."


def test_the_selected_text_alone_can_be_checked(open_desk, page):
    desk = open_desk().open("a.txt", b"One cash, two cash, e-mail\nor cash")
    first, second = (page.locator(".marked").nth(n).bounding_box() for n in (1, 2))
    page.mouse.move(first["x"] - 10, first["y"] + 8)
    page.mouse.down()
    page.mouse.move(second["x"] - 2, second["y"] + 8, steps=3)
    page.mouse.up()
    desk.choose(desk.button("Other ways to check"), "Check the selection")
    assert desk.paragraphs() == ["One cash, two <cash>(money), e-mail", "or cash"]


def test_markup_in_a_file_its_name_a_rule_and_a_style_name_stays_text(open_desk, page):
    markup = "<img src=x onerror=alert(1)>"
    document = docx.Document()
    document.styles.add_style("'><b>", docx.enum.style.WD_STYLE_TYPE.PARAGRAPH)
    document.add_paragraph(f"{markup} cash", style="'><b>")
    guide = '[[rule]]\nid = "html"\nfind = "cash"\nreplace = "<i>x</i>"\nexplain = "<script>"\n'
    desk = open_desk({"html.toml": guide}).open("<b>.docx", document_bytes(document))
    expect(desk.click_mark("cash")).to_contain_text("<script>")
    assert desk.insert_sure().paragraphs() == [markup + " [-cash-]{+<i>x</i>+}"]
    expect(page.locator("body").locator("img[src=x], b, i, script")).to_have_count(0)


def test_five_thousand_suggestions_are_accepted_at_once(open_desk):
    text = "\n".join(f"Item {n} is cash, unlike item {n + 7}." for n in range(5000))
    desk = open_desk().open("long.txt", text.encode())
    desk.press("Accept 5,000 sure corrections")
    assert desk.download()[1].decode() == text.replace("cash", "money")
