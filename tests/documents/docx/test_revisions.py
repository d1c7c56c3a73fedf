import pytest

from hausstil.documents.docx.revisions import revised_paragraphs, revision_authors
from hausstil.errors import InputError
from tests.documents.builder import deleted, docx, field, ins, note, p, revision, table, text_box
from tests.documents.outcomes import correct


def pairs(data, authors=()):
    return [(old.text, new.text) for old, new in revised_paragraphs(data, "a.docx", authors)]


@pytest.mark.parametrize(
    ("blocks", "expected"),
    [
        ([p("a ", deleted("old"), ins("new"))], [("a old", "a new")]),
        ([p("a", ins("b", deleted("c", author="Other")))], [("a", "ab")]),
        ([p(revision("moveFrom", "a"), "b", revision("moveTo", "a"))], [("ba", "ba")]),
        ([p("a", deleted(field("REF x", "b")))], [("ab", "a")]),
        ([p(ins("a"), mark=ins()), p("b")], [("", "a"), ("b", "b")]),
        ([p(deleted("a"), mark=deleted()), p("b")], [("a", ""), ("b", "b")]),
        ([p("a", mark=ins()), p("b")], [("ab", "a\nb")]),
        ([p("a", mark=deleted()), p("b")], [("a\nb", "ab")]),
        ([p("a", mark=deleted()), table(p("b"))], [("a", "a"), ("b", "b")]),
        ([p(text_box(p(ins("a"))))], [("\ufffc", "\ufffc"), ("", "a")]),
    ],
)
def test_paragraphs_come_before_and_after_their_revisions(blocks, expected):
    assert pairs(docx(*blocks)) == expected


def test_other_authors_revisions_count_as_accepted():
    data = docx(p(ins("a", deleted("b", author="Reader")), deleted("x"), ins("c", author="Reader")))
    assert pairs(data, ["Reader"]) == [("ab", "ac")]


def test_our_own_corrections_read_back_in_every_story():
    data = correct(docx("old", footnotes=note(1, p("an old"))), "old", "new").data
    assert pairs(data) == [("old", "new"), ("an old", "an new")]


def test_authors_are_counted_and_a_text_box_only_once():
    data = docx(p(ins("a"), deleted("b"), text_box(p(ins("c", author="Reader")))))
    assert revision_authors(data, "a.docx") == {"Editor": 2, "Reader": 1}


def test_a_text_file_has_no_revisions():
    with pytest.raises(InputError, match="no tracked changes"):
        revised_paragraphs(b"a", "a.txt")
