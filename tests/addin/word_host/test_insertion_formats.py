"""One table for both writers: inserted text gets the same format in a file and in Word."""

import re

import pytest

from tests.addin.word_host.hosting import Hosted
from tests.documents.builder import docx, link, p, r, sketch
from tests.documents.outcomes import changes, correct, read

UP, DOWN = "vertAlign=superscript", "vertAlign=subscript"
CASES = [
    (["a ", r("old", "b"), " b"], "old", "new", "a <b>new</> b"),
    ([r("a ", "i"), "old", r(" b", "b")], "old", "new", "<i>a </>new<b> b</>"),
    ([r("C", "b"), "at"], "Cat", "Cow", "<b>C</>ow"),
    ([r("O", "b"), "ld"], "Old", "Newer", "<b>N</>ewer"),
    (["o", r("lder", "i")], "older", "owner", "o<i>wner</>"),
    ([r("aa", "b"), " ", r("bb", "i")], "aa bb", "cc dd", "<b>cc</> <i>dd</>"),
    ([r("aa", "b"), " ", r("bb", "i")], "aa bb", "cc\u00a0dd", "<b>cc</>\u00a0<i>dd</>"),
    (["CO", r("2", DOWN), "Wert"], "CO2Wert", "CO2-Wert", "CO<subscript>2</>-Wert"),
    (["5 m", r("2", UP)], "m2", "km2", "5 km<superscript>2</>"),
    (["2", r("ème", UP), " x"], "2ème", "2e", "2<superscript>e</> x"),
    (["1", r("st", UP), " x"], "1st", "first", "first x"),
    (["m", r("2", UP), " x"], "(?= x)", ",", "m<superscript>2</>, x"),
    (["a ", r("b", "i"), " c"], "b", "«b»", "a <i>«b»</> c"),
    ([r("Muster", "b"), " pays"], "Muster", "Muster AG", "<b>Muster AG</> pays"),
    ([r("b", "b")], "b", "a b", "<b>a b</>"),
    (["a ", link(r("site", "u=single")), " b"], "(?= b)", ",", "a link(<single>site</>), b"),
]
DIFFERENT_IN_WORD = {
    # Word gives a whole insertion one format, so these keep that of most of the old text.
    "<b>N</>ewer": "Newer",
    "<b>cc</>\u00a0<i>dd</>": "<i>cc\u00a0dd</>",
}


def accepted(data):
    """Returns the sketch of each paragraph with its revisions accepted and equal runs joined."""
    text, count = re.sub(r"\[-.*?-\]|\[\+|\+\]", "", sketch(data)), 1
    while count:
        text, count = re.subn(r"(<(\w+)>[^<]*)</><\2>", r"\1", text)
    return text.split("¶")


@pytest.mark.parametrize(("content", "old", "new", "expected"), CASES)
def test_the_format_in_a_file(content, old, new, expected):
    assert accepted(correct(docx(p(*content)), old, new).data) == [expected]


@pytest.fixture(scope="module")
def written_in_word(shared_page):
    """All cases are paragraphs of one document, so that Word starts once."""
    host = Hosted(shared_page, docx(*(p(*content) for content, *_ in CASES)))
    wanted = []
    for paragraph, (content, old, new, _) in zip(host.read()["paragraphs"], CASES, strict=True):
        (change,) = changes(read(docx(p(*content))), old, new)
        edits = [{"start": e.start, "end": e.end, "text": e.text} for e in change.edits]
        span = {"start": change.start, "end": change.end}
        wanted.append({"key": paragraph["id"], "paragraph": paragraph["id"], "edits": edits} | span)
    host.write(wanted)
    return accepted(host.word.save())


@pytest.mark.parametrize("number", range(len(CASES)))
def test_the_format_in_word(written_in_word, number):
    expected = CASES[number][-1]
    assert written_in_word[number] == DIFFERENT_IN_WORD.get(expected, expected)
