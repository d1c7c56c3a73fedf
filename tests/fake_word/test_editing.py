import random

import pytest
from playwright.sync_api import Error

from tests.fake_word.driver import OFFICE_JS, FakeWord
from tests.fake_word.scripting import paragraph, revision, run, word_file


def changes(word):
    return [(one["type"], one["author"], one["text"]) for one in word.revisions()]


@pytest.mark.parametrize(
    ("location", "whole", "held"),
    [
        ("Before", "a Xb c", "b"),
        ("Start", "a Xb c", "Xb"),
        ("End", "a bX c", "bX"),
        ("After", "a bX c", "b"),
        ("Replace", "a X c", "X"),
    ],
)
def test_text_goes_where_the_location_says(open_word, location, whole, held):
    word = open_word("a b c", tracking="TrackAll")
    script = """const held = find("b");
        const added = held.insertText("X", argument);
        return [await read(held, "text"), await read(added, "text")];"""

    assert word.run(script, location) == [held, "X"]
    assert word.texts() == [whole]
    word.reject_all()
    assert word.texts() == ["a b c"]


def test_an_edit_inside_anothers_insertion_keeps_it_theirs(open_word):
    word = open_word(paragraph(revision("ins", "abc")), tracking="TrackAll")

    word.run("find('b').insertText('X', 'Replace')")

    assert changes(word) == [
        ("Added", "Anna", "ab"),
        ("Deleted", "Hausstil", "b"),
        ("Added", "Hausstil", "X"),
        ("Added", "Anna", "c"),
    ]


def test_deleting_ones_own_insertion_leaves_no_trace(open_word):
    word = open_word("a", tracking="TrackAll")

    word.run("body.insertText('b', 'End').delete()")

    assert "<w:ins" not in word.part()
    assert word.texts() == ["a"]


def test_reviewed_text_has_both_versions(open_word):
    word = open_word(paragraph("a", revision("del", "old"), revision("ins", "newer")))
    script = (
        "return [await value(body.getReviewedText('Original')), await value(first().getText())]"
    )

    assert word.run(script) == ["aold", "anewer"]


def test_a_locked_content_control_refuses_edits(open_word):
    lock = '<w:sdtPr><w:lock w:val="contentLocked"/></w:sdtPr>'
    word = open_word(paragraph(f"<w:sdt>{lock}<w:sdtContent>{run('a')}</w:sdtContent></w:sdt>"))

    assert word.run("find('a').delete()") == "AccessDenied"
    assert word.run("find('a').insertText('b', 'End')") == "AccessDenied"
    assert word.texts() == ["a"]


def test_ranges_follow_their_text_when_paragraphs_split_and_join(open_word):
    script = """const held = find("cd");
        const mark = find("a").insertText("\\n", "After");
        const seen = [await texts(body.paragraphs), await read(held, "text")];
        mark.delete();
        return [...seen, await texts(body.paragraphs), await read(held, "text")];"""

    assert open_word("ab cd").run(script) == [["a", "b cd"], "cd", ["ab cd"], "cd"]


def test_paragraphs_come_and_go_as_revisions(open_word):
    word = open_word(paragraph("a") + paragraph("b"), tracking="TrackAll")

    word.run("first().delete(); body.insertParagraph('c', 'End')")

    assert changes(word) == [("Deleted", "Hausstil", "a\r"), ("Added", "Hausstil", "\rc")]
    word.accept(0)
    word.reject(0)
    assert word.texts() == ["b"]


def test_an_add_in_can_settle_tracked_changes(open_word):
    word = open_word(paragraph(revision("del", "old"), revision("ins", "newer")))

    word.run("body.getTrackedChanges().getFirst().reject(); body.getTrackedChanges().acceptAll()")

    assert (word.texts(), word.revisions()) == (["oldnewer"], [])


def test_a_comment_lists_its_own_replies(open_word):
    word = open_word("a b")
    word.run("find('a').insertComment('One'); find('b').insertComment('Two')")
    word.reply("Two", "Agreed")
    script = """const all = await items(body.getComments());
        return Promise.all(all.map(async (one) => (await items(one.replies)).length));"""
    assert word.run(script) == [0, 1]


def test_a_comment_is_saved_with_its_anchor_and_can_be_deleted(open_word):
    word = open_word("a b c")
    word.run("find('b').insertComment('<Why>')")

    word = open_word(word.save())
    comment = "const one = body.getComments().getFirst();"
    script = f"{comment} return [await read(one, 'content'), await read(one.getRange(), 'text')]"
    assert word.run(script) == ["<Why>", "b"]
    word.run(f"{comment} one.delete()")
    assert "<w:comment" not in word.part()


def test_the_user_and_the_add_in_share_one_selection(open_word):
    word = open_word(paragraph("one two") + paragraph("three"))

    word.select(0, 4, 2, end_paragraph=1)
    assert word.run("return read(context.document.getSelection(), 'text')") == "two\rth"
    word.run("find('one').select()")
    word.type(0, 0, "and ")
    assert word.selected_text() == "one"
    with pytest.raises(Error, match="has no offset 99"):
        word.select(0, 0, 99)


def test_settings_travel_with_the_file(open_word):
    word = open_word("a")
    word.run("context.document.settings.add('guide', {name: 'Swiss'})")

    word = open_word(word.save())
    setting = "context.document.settings.getItemOrNullObject(argument)"
    assert word.run(f"return read({setting}, 'value')", "guide") == {"name": "Swiss"}
    assert word.run(f"return read({setting}, 'isNullObject')", "other") is True
    assert word.run("return Office.context.document.settings.get('guide')") == {"name": "Swiss"}


def test_the_document_outlives_a_reload(page):
    word = FakeWord(page, word_file("a"))
    address, html = "https://localhost/blank.html", f'<script src="{OFFICE_JS}"></script>'
    page.route(address, lambda route: route.fulfill(body=html, content_type="text/html"))
    page.goto(address)
    word.tracking = "TrackAll"
    word.type(0, 1, "b")

    page.reload()

    assert (changes(word), word.tracking) == ([("Added", "Hausstil", "b")], "TrackAll")


def test_reading_changes_nothing_in_the_file(open_word):
    original = word_file("a b c")
    word = open_word(original)

    word.run("find('b').getOoxml(); body.paragraphs.load(); body.getOoxml()")

    assert word.save() == original


@pytest.mark.parametrize("seed", range(4))
def test_random_tracked_edits_give_the_intended_text_and_can_be_rejected(open_word, seed):
    chance = random.Random(seed)
    runs = [run("ab cd", chance.choice(["", "<w:b/>"])) for _ in range(4)]
    word = open_word(paragraph(*runs, f"<w:hyperlink>{run('link')}</w:hyperlink>"))
    word.tracking = "TrackAll"
    [original] = [text] = word.texts()
    edits = []
    for _ in range(25):
        start = chance.randrange(len(text))
        end = min(len(text), start + chance.randint(1, 3))
        new = chance.choice(["X", "Y\tZ", " W "])
        edits.append([start, end, new])
        text = text[:start] + new + text[end:]
    script = """for (const [start, end, text] of argument) {
        const characters = await items(first().search("?", { matchWildcards: true }));
        characters[start].expandTo(characters[end - 1]).insertText(text, "Replace");
    }"""

    word.run(script, edits)

    edited = word.save()
    word.accept_all()
    assert word.texts() == [text]
    word = open_word(edited)
    word.reject_all()
    assert word.texts() == [original]
