import pytest

from tests.documents.builder import deleted, docx, p, r, sketch, table

RUN = "import('/hosts/word/self-test.js').then((m) => m.runSelfTest()).catch((e) => e.code)"


def findings(host):
    return dict(
        line.split(": ", 1) for line in host.page.evaluate(RUN).splitlines() if ": " in line
    )


def test_every_trial_runs_and_the_document_is_blank_again(open_word):
    host = open_word(docx(p()), tracking="TrackMineOnly")
    found = findings(host)
    assert [name for name, finding in found.items() if finding.startswith("failed")] == []
    assert (
        found["Hausstil corrects the second of two words, with a comment"] == '"a x b [-x-][+y+] c"'
    )
    assert found["Hausstil takes a correction back"] == '"a x b"'
    assert (sketch(host.word.save()), host.word.tracking) == ("", "TrackMineOnly")


def test_the_report_shows_the_faults_of_this_word(open_word):
    expected = {
        "trailing_paragraph": ("Paragraphs in the export of a body with one", "2"),
        "deleted_text_visible": ("Text with a tracked deletion", '"axb"'),
        "marks_in_text": ("Text with a picture", '"a<U+0001>b"'),
        "cell_export_returns_row": ("Export of a cell's paragraph", '"a" "b"'),
        "loose_search": ("Search for ss", '"ss" finds "ss" "<U+00DF>"'),
        "format_from_other_side": ("Inserting after bold text", '"a*x*[+y+]b"'),
        "smart_cut": ("Deleting between spaces", '"a [-*x*-][- -]b"'),
        "stale_ranges": ("A range after an insertion before it", "is stale"),
        "comments_refused": ("Text with a comment", "failed (NotAllowed"),
    }
    found = findings(open_word(docx(p()), quirks=expected))
    for name, beginning in expected.values():
        assert found[name].startswith(beginning)
    assert found["Export of the last two of three paragraphs"] == '"b" "c" ""'
    found = findings(open_word(docx(p()), quirks=["hit_takes_comment_mark"]))
    assert found["A hit that ends at a comment's mark"] == '"x<U+0005>"'


@pytest.mark.parametrize(
    "document",
    [
        docx("Secret"),
        docx(p(deleted("Secret"))),
        docx(p(r("<w:drawing/>"))),
        docx(table(p()), p()),
        docx(p(), header=p("Secret")),
    ],
    ids=["text", "deletion", "picture", "table", "header"],
)
def test_a_document_with_anything_in_it_is_not_touched(open_word, document):
    host = open_word(document)
    assert host.page.evaluate(RUN) == "not-blank"
    assert sketch(host.word.save()) == sketch(document)
