"""Taking changes out of Word again."""

import random

import pytest

from tests.addin.word_host.hosting import (
    SURVIVABLE,
    TRAPS,
    formatted,
    text_of,
    texts,
    units,
    without_ours,
)
from tests.addin.word_host.test_random_edits import some_changes, some_paragraph, with_changes
from tests.documents.builder import deleted, docx, ins, note, p, r

TRACKED_BOLD = (
    '<w:r><w:rPr><w:b/><w:rPrChange w:id="9" w:author="Other"><w:rPr/></w:rPrChange></w:rPr>'
    "<w:t>!</w:t></w:r>"
)


def reversal(key, start, now, before):
    edit = {"start": start, "end": start + units(now), "text": before}
    return edit | {"key": key, "paragraph": "1", "edits": [edit]}


def revisions(host):
    return [(each["type"], each["text"]) for each in host.word.revisions()]


@pytest.mark.parametrize("quirks", [[], ["deletion_text_empty", "deleted_text_visible"]])
def test_one_of_two_alike_goes_and_other_peoples_revisions_stay(open_word, quirks):
    host = open_word(docx(p("cash and cash ", ins(r("new")), deleted(r("old")))), quirks=quirks)
    host.replace("cash", "money")
    outcome = host.call("takeBack", [reversal("k", 10, "money", "cash")])
    assert (outcome["applied"], outcome["retyped"]) == (["k"], 0)
    assert texts(outcome) == ["money and cash new"]
    assert [text for _, text in revisions(host)] == ["cash", "money", "new", "old"]


@pytest.mark.parametrize(
    ("behind", "options"),
    [("!", {"api": "1.4"}), (TRACKED_BOLD, {}), (deleted(r("?")) + r("!"), {})],
    ids=["old Word", "tracked format", "beside another's deletion"],
)
def test_where_rejecting_is_unsafe_the_old_text_is_written_again(open_word, behind, options):
    document = docx(p("Pay cash", behind))
    host = open_word(document, **options)
    host.replace("cash", "money")
    outcome = host.call("takeBack", [reversal("k", 4, "money", "cash")])
    assert (texts(outcome), outcome["retyped"]) == (["Pay cash!"], 1)
    assert formatted(without_ours(host.word.save())) == formatted(document)


def test_a_change_beside_anothers_revision_does_not_keep_the_rest_from_being_rejected(open_word):
    host = open_word(docx(p("cash or cash", deleted(r("?")))))
    host.replace("cash", "money")
    both = [reversal("first", 0, "money", "cash"), reversal("last", 9, "money", "cash")]
    outcome = host.call("takeBack", both)
    assert (texts(outcome), outcome["retyped"]) == (["cash or money"], 0)
    assert outcome["failed"] == [{"key": "last", "code": "changed"}]


def test_a_read_only_document_keeps_the_change_and_says_so(open_word):
    host = open_word(docx(p("Pay cash")))
    host.replace("cash", "money")
    host.word.set_quirk("read_only")
    outcome = host.call("takeBack", [reversal("k", 4, "money", "cash")])
    assert (outcome["applied"], outcome["stopped"]) == ([], {"code": "read-only"})
    assert revisions(host) == [("Deleted", "cash"), ("Added", "money")]


@pytest.mark.parametrize("seed", range(4))
def test_taking_back_random_edits_touches_nothing_else(open_word, seed):
    dice = random.Random(seed)
    document = docx(*(some_paragraph(dice) for _ in range(25)), footnotes=note(1, p()))
    quirks = [quirk for quirk in SURVIVABLE if dice.random() < 0.3]
    host = open_word(document, quirks=quirks + TRAPS * (seed % 2))
    before = host.read()["paragraphs"][:25]
    changes = [next(some_changes(dice, paragraph)) for paragraph in before]
    written = host.write(changes)["applied"]
    reversals = [
        reversal(c["key"], c["start"], c["edits"][0]["text"], text_of(old)[slice(*c["span"])])
        | {"paragraph": old["id"]}
        for c, old in zip(changes, before, strict=True)
        if c["key"] in written
    ]

    outcome = host.call("takeBack", reversals)

    assert outcome.get("stopped") is None
    assert len(outcome["applied"]) > len(written) * 0.8
    left = [c for c in changes if c["key"] in written and c["key"] not in outcome["applied"]]
    assert texts(host.read())[:25] == [with_changes(paragraph, left) for paragraph in before]
    assert formatted(without_ours(host.word.save())) == formatted(document)
