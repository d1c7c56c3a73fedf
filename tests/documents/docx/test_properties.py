"""Random paragraphs and edits: rejecting gives the original, accepting the suggestion."""

import random
import re
from itertools import pairwise

import pytest
from lxml import etree

from hausstil.documents.model import Change
from hausstil.text.model import Edit, apply_edits
from tests.documents import builder as b
from tests.documents.outcomes import assert_intact, read

PIECES = ("a", "Bc", "def", " ", " ", ".", "-", "ü", "😀", "2", "\u00a0", "&<", "e\u0301")
LOOKS = ("rStyle=Strong", "b", "i", "vertAlign=superscript", "lang=fr-CH")
MARKS = ("<w:tab/>", "<w:br/>", "<w:noBreakHyphen/>", "<w:lastRenderedPageBreak/>", "<w:sym/>")
SEEDS = range(4)


def words(chance, least=1):
    return "".join(chance.choices(PIECES, k=chance.randint(least, 4)))


def run(chance):
    looks = [look for look in LOOKS if chance.random() < 0.2]
    looks += chance.choices([[], ["vanish"], [b.reformatted("u")]], [12, 1, 2])[0]
    if chance.random() < 0.8:
        return b.r(words(chance), *looks)
    return b.r(f"<w:t> x y</w:t>{chance.choice(MARKS)}<w:t>z </w:t>", *looks)


def inline(chance, depth=0):
    def runs():
        return [run(chance) for _ in range(chance.randint(1, 3))]

    def inner():
        return [inline(chance, depth + 1) for _ in range(chance.randint(0, 3))]

    makers = [
        lambda: b.ins(*runs()),
        lambda: b.ins(run(chance), b.deleted(run(chance), author="Other"), run(chance)),
        lambda: b.ins(b.field(chance.choice(["REF x", "HYPERLINK x"]), *runs()), run(chance)),
        lambda: b.deleted(*runs()),
        lambda: b.revision(chance.choice(["moveTo", "moveFrom"]), *runs()),
        lambda: b.link(*inner()),
        lambda: b.bookmark(*inner()),
        lambda: b.field(chance.choice(["REF x", "HYPERLINK x"]), *inner()),
        lambda: b.control(*inner(), kind=chance.choice([None, "text", "date"])),
        lambda: f'<w:fldSimple w:instr="PAGE">{b.content(*inner())}</w:fldSimple>',
        lambda: f'<w:smartTag w:element="x">{b.content(*inner())}</w:smartTag>',
        b.note_mark,
    ]
    return run(chance) if depth > 2 or chance.random() < 0.5 else chance.choice(makers)()


def random_changes(chance, paragraph):
    offsets = sorted(chance.choices(range(len(paragraph.text) + 1), k=12))
    for start, end in pairwise(offsets):
        end = chance.choice([start, end, min(end, start + 3)])
        edits = chance.choices([(Edit(start, end, words(chance, 0)),), ()], [4, 1])[0]
        yield Change(paragraph.id, start, end, edits, chance.choice(["", "", f"{chance.random()}"]))


def corrected_at_random(chance, data, author):
    document = read(data)
    changes = [change for p in document.paragraphs for change in random_changes(chance, p)]
    corrected = document.corrected(changes, author)
    assert_intact(data, corrected.data, author)
    assert not [reason for _, reason in corrected.skipped if "read back" in reason]
    skipped = {id(change) for change, _ in corrected.skipped}
    assert len(skipped) < len(changes) / 2
    for old, new in zip(document.paragraphs, read(corrected.data).paragraphs, strict=True):
        made = [c for c in changes if c.paragraph == old.id and id(c) not in skipped]
        assert new.text == apply_edits(old.text, [edit for c in made for edit in c.edits])
        assert locked_text(new) == locked_text(old)
    return corrected.data


def locked_text(paragraph):
    return "".join(run.text for run in paragraph.runs if run.locked)


def random_document(chance, paragraphs=25):
    return b.docx(*(b.p(*(inline(chance) for _ in range(4))) for _ in range(paragraphs)))


@pytest.mark.parametrize("seed", SEEDS)
def test_random_edits_keep_the_document_also_in_a_second_round(seed):
    chance = random.Random(seed)
    first = corrected_at_random(chance, random_document(chance), "Hausstil")
    corrected_at_random(chance, first, chance.choice(["Hausstil", "Second"]))


@pytest.mark.parametrize("seed", SEEDS)
def test_every_comment_has_a_start_an_end_and_a_mark_in_this_order(seed):
    chance = random.Random(-seed - 1)
    parts = b.unzipped(corrected_at_random(chance, random_document(chance), "Hausstil"))
    marks = {id: [] for id in re.findall(rb'<w:comment w:id="(\d+)"', parts["word/comments.xml"])}
    for name, id in re.findall(rb'<w:comment(\w+) w:id="(\d+)"', parts["word/document.xml"]):
        marks[id].append(name)
    assert {tuple(names) for names in marks.values()} == {
        (b"RangeStart", b"RangeEnd", b"Reference")
    }
    for mark in etree.fromstring(parts["word/document.xml"]).iter("{*}commentReference"):
        assert not list(mark.iterancestors("{*}ins", "{*}del", "{*}moveTo", "{*}moveFrom"))


@pytest.mark.parametrize("seed", SEEDS)
def test_new_text_is_formatted_like_some_of_the_text_it_replaces(seed):
    chance = random.Random(seed)
    languages = ("de", "en", "fr", "it")
    blocks = (
        b.p(*(b.r(words(chance), f"lang={chance.choice(languages)}") for _ in range(3)))
        for _ in range(40)
    )
    document = read(b.docx(*blocks))
    changes = []
    for paragraph in document.paragraphs:
        start, end = sorted(chance.sample(range(len(paragraph.text) + 1), 2))
        changes.append(Change(paragraph.id, start, end, (Edit(start, end, words(chance)),)))
    after = read(document.corrected(changes, "Hausstil").data).paragraphs
    for change, old, new in zip(changes, document.paragraphs, after, strict=True):
        inserted = range(change.start, change.start + len(change.edits[0].text))
        replaced = range(change.start, change.end)
        assert set(map(new.language_at, inserted)) <= set(map(old.language_at, replaced))
