"""Random edits of random paragraphs, in a Word with random faults."""

import random

import pytest

from tests.addin.word_host.hosting import (
    SURVIVABLE,
    TRAPS,
    codes,
    formatted,
    text_of,
    units,
    without_ours,
)
from tests.documents.builder import (
    bookmark,
    control,
    deleted,
    docx,
    field,
    ins,
    link,
    note,
    note_mark,
    p,
    r,
    table,
)

WORDS = ["a", "aa", "ab", "ss", "ß", " ", " ", " ", "\u00a0", ".", ",", "'", "’", "😀", "^", "?"]
LOOKS = [(), (), (), ("b",), ("i",), ("vertAlign=superscript",)]
FIXED = [r("<w:tab/>"), r("<w:br/>"), r("<w:noBreakHyphen/>"), r("a", "vanish"), note_mark()]
WRAPPERS = [link, bookmark, control, ins, deleted, lambda run: field("REF a", run)]


def some_text(dice, most=4):
    return "".join(dice.choices(WORDS, k=dice.randint(1, most)))


def some_part(dice):
    run, chance = r(some_text(dice), *dice.choice(LOOKS)), dice.random()
    if chance < 0.65:
        return run
    return dice.choice(WRAPPERS)(run) if chance < 0.9 else dice.choice(FIXED)


def some_paragraph(dice):
    return p(*(some_part(dice) for _ in range(dice.randint(1, 7))))


def some_changes(dice, paragraph):
    """Each with its offsets in code points too, as `span`."""
    text = text_of(paragraph)
    for n in range(dice.randint(1, 4)):
        start = dice.randint(0, len(text))
        end = min(len(text), start + dice.choice([0, 1, 1, 2, 3, 5]))
        new = some_text(dice, 2) if start == end or dice.random() < 0.8 else ""
        where = {"start": units(text[:start]), "end": units(text[:end])}
        yield where | {
            "key": f"{paragraph['id']}#{n}",
            "paragraph": paragraph["id"],
            "edits": [where | {"text": new}],
            "span": (start, end),
        }


def with_changes(paragraph, changes):
    text = text_of(paragraph)
    own = [change for change in changes if change["paragraph"] == paragraph["id"]]
    for change in sorted(own, key=lambda change: change["span"], reverse=True):
        start, end = change["span"]
        text = text[:start] + change["edits"][0]["text"] + text[end:]
    return text


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 4, 5, 12, 37, 38, 39])
def test_what_is_applied_is_there_and_all_else_is_untouched(open_word, seed):
    dice = random.Random(seed)
    blocks = [some_paragraph(dice) for _ in range(25)]
    document = docx(table(*blocks[:3]), *blocks[3:], footnotes=note(1, p()))
    quirks = [quirk for quirk in SURVIVABLE if dice.random() < 0.4]
    host = open_word(document, quirks=quirks + TRAPS * (seed % 2))
    before = [each for each in host.read()["paragraphs"] if each["place"] != "footnote"]
    changes = [change for paragraph in before for change in some_changes(dice, paragraph)]

    outcome = host.write(changes)

    assert (len(before), outcome.get("stopped")) == (25, None)
    # Between two other formats, such a Word cannot always be made to give the right one.
    unformattable = {"format"} if "format_from_other_side" in quirks else set()
    assert set(codes(outcome)) <= {"locked", "overlap", *unformattable}
    applied = [change for change in changes if change["key"] in outcome["applied"]]
    assert len(applied) > len(changes) / 3
    after = list(map(text_of, host.read()["paragraphs"][:25]))
    assert after == [with_changes(paragraph, applied) for paragraph in before]
    assert formatted(without_ours(host.word.save())) == formatted(document)
