"""One awkward document comes out the same, whichever of its known faults Word has."""

import pytest

from tests.addin.word_host.hosting import SURVIVABLE, TRAPS, codes, formatted, texts, without_ours
from tests.documents.builder import (
    bookmark,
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

DOCUMENT = docx(
    p("The cat", note_mark(), " and the ", r("cat", "b"), " or a cat", style="Heading1"),
    p(
        "cat ",
        deleted("cat "),
        "cat, ",
        ins("a cat "),
        "c",
        deleted("h"),
        "at ",
        r("cat", "vanish"),
    ),
    p(link(r("cat", "rStyle=Hyperlink")), " ", bookmark("a cat"), " ", field("REF cat", "cat")),
    p("It’s 'so', 5 % and 5\u00a0%, Maß and Mass - a", r("<w:br/>"), "cat - x , y x."),
    p("😀 a___b 😀 ", r("Muster", "i"), " élan cat ", r("-", "b"), " z"),
    table(p("cat"), p(r("cat", "i")), p("cat")),
    p(),
    footnotes=note(1, p(r("<w:footnoteRef/>"), " a cat")),
    header=p("cat"),
)
PARTS = ("document", "footnotes", "header")
RULES = {
    "cat": "dog",
    "'": "’",
    " (?=%)": "\u00a0",
    "ß": "ss",
    "(?<= )-": "–",
    "x": "",
    "__(?=b)": "+",
    "(?<=Muster)": " AG",
    "élan": "Élan",
    "^(?=It)": "So: ",
}


def corrected(open_word, quirks):
    host = open_word(DOCUMENT, quirks=quirks)
    reading, mode = host.read(), host.word.tracking
    outcome = host.write([each for rule in RULES.items() for each in host.changes(*rule)])
    unread = ["header", "footer"] if "export_fails" in quirks else []
    assert ([gap["place"] for gap in reading["gaps"]], host.word.gaps) == (unread, [])
    assert (codes(outcome), outcome.get("stopped")) == (["locked"] * 2, None)
    assert host.word.tracking == mode
    assert texts(outcome) == texts(host.read())[:8] + texts(host.read())[9:]
    return host


@pytest.mark.parametrize(
    "quirks",
    [[], *([quirk] for quirk in SURVIVABLE + TRAPS), SURVIVABLE + TRAPS],
    ids=lambda quirks: "all" if len(quirks) > 1 else "".join(quirks) or "none",
)
def test_accepting_gives_the_suggestions_and_rejecting_the_original(open_word, quirks):
    host = corrected(open_word, quirks)
    written = host.word.save()
    host.word.accept_all()
    assert [formatted(host.word.save(), part) for part in PARTS] == [
        "The dog<superscript>†</> and the <b>dog</> or a dog¶"
        "dog dog, a dog dog <vanish>cat</>¶"
        "link(<Hyperlink>dog</>) ⟦a dog⟧ {|cat}¶"
        "So: It’s ’so’, 5\u00a0% and 5\u00a0%, Mass and Mass – adog –  , y .¶"
        "😀 a_+b 😀 <i>Muster AG</> Élan dog <b>–</> z¶"
        "dog¶<i>dog</>¶dog¶",
        " a dog",
        "cat" if "export_fails" in quirks else "dog",
    ]
    for part in PARTS:
        assert formatted(without_ours(written, part), part) == formatted(DOCUMENT, part)
