import io
from dataclasses import replace

import docx as python_docx
import pytest

from hausstil.documents.topics import corrected_by_topic
from hausstil.language.detection import settle_languages
from hausstil.messages.lookalikes import spelled_out
from tests.documents.builder import docx, field, p, sketch, text_box
from tests.documents.outcomes import AUTHOR, assert_intact, changes, read


def corrected(data, old, new, language="en", topic="rule"):
    document = read(data)
    wanted = [replace(c, topic=topic) for c in changes(document, old, new, "Why.")][::-1]
    settled = settle_languages(document.paragraphs, language)
    result = corrected_by_topic(document, wanted, AUTHOR, settled)
    assert_intact(data, result.data)
    return result


def comments(result):
    return [comment.text for comment in python_docx.Document(io.BytesIO(result.data)).comments]


def test_a_topic_gets_one_comment_at_its_first_place_which_counts_all():
    result = corrected(docx("old old", *["old"] * 108), "old", "new", "de")
    assert comments(result) == ["Why. (110 Stellen dieser Art)"]
    assert sketch(result.data).startswith("«[-old-][+new+]» [-old-][+new+]¶")
    assert sketch(result.data).count("[+new+]") == 110


def test_the_comment_avoids_places_that_cannot_take_it_and_counts_only_what_is_written():
    data = docx(p(field("REF x", "old")), p(text_box(p("old"))), "old", header=p("old"))
    result = corrected(data, "old", "new")
    assert comments(result) == ["Why. (3 places like this)"]
    assert [change.comment for change, _ in result.skipped] == ["Why."]
    assert result.uncommented == []


def test_a_topic_without_any_place_for_its_comment_is_reported():
    result = corrected(docx("a", header=p("old"), footer=p("old")), "old", "new")
    assert len(result.uncommented) == 2


def test_only_the_first_ask_of_a_rule_has_its_whole_explanation():
    document = read(docx("one two", header=p("one")))
    asks = [
        replace(change, topic=f"rule\n{change.paragraph} {word}")
        for word in ("two", "one")
        for change in changes(document, word, None, f"We name all. Is it meant? → {word}s")
    ]
    result = corrected_by_topic(document, asks, AUTHOR, document.paragraphs)
    assert comments(result) == ["We name all. Is it meant? → ones", "Is it meant? → twos"]


def test_changes_without_a_topic_keep_their_own_comments():
    assert comments(corrected(docx("5 % 6 %"), " %", "\u00a0%", topic="")) == ["Why.", "Why."]


def test_a_change_that_cannot_be_seen_is_spelled_out():
    result = corrected(docx("5 %"), "5 %", "5\u00a0%", "fr")
    assert comments(result) == ["Why. 5[espace]% → 5[espace insécable]%"]


@pytest.mark.parametrize(
    ("text", "other", "expected"),
    [
        ("a – b", "a - b", "a [en dash] b"),
        ("a\u200bb", "ab", "a[U+200B]b"),
        ("a b", "c d", "a b"),
    ],
)
def test_only_what_differs_unseen_is_named(text, other, expected):
    assert spelled_out(text, other, "en") == expected
