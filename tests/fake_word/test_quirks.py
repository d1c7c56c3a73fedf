"""Each switch makes the same script give another answer."""

from typing import NamedTuple

import pytest

from tests.fake_word.driver import QUIRKS
from tests.fake_word.scripting import paragraph, revision, run, table, word_file


class Case(NamedTuple):
    document: str | bytes
    script: str
    without: object
    shown: object


def hits(text, options="{ matchCase: true }"):
    return f"return texts(body.search({text!r}, {options}));"


def in_export(pattern, source="body"):
    return f"return (await value({source}.getOoxml())).match(/{pattern}/g)?.length ?? 0;"


TEXT = "return read(body, 'text');"
TRACK = "context.document.changeTrackingMode = 'TrackAll';"
MODE = "return read(context.document, 'changeTrackingMode');"
CHANGES = "return texts(body.getTrackedChanges());"
DELETION = paragraph("a", revision("del", "old"), "b")
BOLD_MIDDLE = paragraph("a ", run("b", "<w:b/>"), " c")
HEADING = word_file(
    '<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr></w:p>',
    styles='<w:style w:styleId="Heading1"><w:name w:val="heading 1"/></w:style>',
)
WITH_HEADER = word_file(
    '<w:p/><w:sectPr><w:headerReference w:type="default" r:id="header"/></w:sectPr>',
    header=paragraph("b"),
)
SECTION = "context.document.sections.getFirst()"
REFERENCES = in_export("erReference")

CASES = {
    "deleted_text_visible": Case(
        DELETION,
        "return [await read(body, 'text'), await texts(body.search('o')), "
        "await texts(body.search('ao'))];",
        ["ab", [], []],
        ["aoldb", ["o"], []],
    ),
    "search_skips_deletions": Case(DELETION, hits("ab"), ["ab"], []),
    "loose_search": Case("Maß\u00a0l’a", hits("Mass l'a"), [], ["Maß\u00a0l’a"]),
    "raw_break_search_fails": Case(paragraph("<w:r><w:br/></w:r>"), hits("\v"), ["\v"], []),
    "whole_word_misses_accents": Case("un été", hits("été", "{matchWholeWord: true}"), ["été"], []),
    "wildcard_splits_surrogates": Case(
        "a😀", "return (await items(body.search('?', {matchWildcards: true}))).length", 2, 3
    ),
    "hidden_text_omitted": Case(paragraph("a", run("b", "<w:vanish/>")), TEXT, "ab", "a"),
    "marks_in_text": Case(
        paragraph("a", "<w:r><w:drawing/><w:commentReference/></w:r>"), TEXT, "a", "a\x01\x05"
    ),
    "note_mark_garbled": Case(
        paragraph("<w:r><w:footnoteReference/></w:r>"), TEXT, "\x02", "\ufffd"
    ),
    "stale_ranges": Case(
        "ab cd",
        "const held = find('cd'); body.insertText('x', 'Start'); return read(held, 'text');",
        "cd",
        " c",
    ),
    "trailing_paragraph": Case("a", in_export("<w:p\\b"), 1, 2),
    "german_style_names": Case(
        HEADING,
        """const ids = (await value(body.getOoxml())).match(/\\w+1(?=")/g);
        return [await read(first(), "style"), await read(first(), "styleBuiltIn"), ...ids];""",
        ["Heading 1", "Heading1", "Heading1", "Heading1"],
        ["Überschrift 1", "Heading1", "berschrift1", "berschrift1"],
    ),
    "export_fails": Case(
        "a",
        "await value(first().getOoxml()); return value(body.getOoxml()).then(Boolean, () => false)",
        True,
        False,
    ),
    "every_export_fails": Case("a", in_export("<w:body", "first()"), 1, "GeneralException"),
    "export_has_headers": Case(word_file("a", header=paragraph("b")), in_export("<w:hdr"), 0, 1),
    "cell_export_returns_row": Case(table(["a", "b"]), in_export("<w:tc>", "first()"), 0, 2),
    "para_id_changes": Case('<w:p w14:paraId="0A0A0A0A"/>', in_export("0A0A0A0A"), 1, 0),
    "null_local_ids": Case(
        "a", "return await read(first(), 'uniqueLocalId') === null", False, True
    ),
    "read_only": Case("a", f"body.insertText('b', 'End'); {TEXT}", "ab", "GeneralException"),
    "throws_after_write": Case(
        "a",
        """body.insertText("b", "End");
        return [await context.sync().then(() => "", (e) => e.code), await read(body, "text")];""",
        ["", "ab"],
        ["GeneralException", "ab"],
    ),
    "replace_deletes_untracked": Case(
        "a", f"{TRACK} find('a').insertText('b', 'Replace'); {CHANGES}", ["a", "b"], ["b"]
    ),
    "start_misplaces_spaces": Case(
        BOLD_MIDDLE, f"{TRACK} find('b').insertText('x', 'Start'); {TEXT}", "a xb c", "ax b c"
    ),
    "smart_cut": Case("a b c", f"find('b').delete(); {TEXT}", "a  c", "a c"),
    "format_from_other_side": Case(
        BOLD_MIDDLE, "return read(find('b').insertText('x', 'After').font, 'bold')", True, False
    ),
    "comments_refused": Case(
        "a", "return read(find('a').insertComment('Why'), 'content')", "Why", "NotAllowed"
    ),
    "deletion_text_empty": Case(DELETION, CHANGES, ["old"], [""]),
    "moves_break_tracked_changes": Case(
        paragraph(revision("moveTo", "a")), CHANGES, ["a"], "GeneralException"
    ),
    "tracking_will_not_start": Case("a", TRACK + MODE, "TrackAll", "Off"),
    "tracking_locked": Case(
        "a", f"context.document.changeTrackingMode = 'Off'; {MODE}", "Off", "AccessDenied"
    ),
    "web": Case(
        "a",
        """const { platform, requirements } = Office.context;
        return [platform, requirements.isSetSupported("WordApiDesktop", "1.1")];""",
        ["PC", True],
        ["OfficeOnline", False],
    ),
    "text_box_search_freezes": Case(
        paragraph(f"<w:r><w:pict><w:txbxContent>{paragraph('a')}</w:txbxContent></w:pict></w:r>"),
        """const hits = texts(body.shapes.getFirst().body.search("a"));
        return Promise.race([hits, fakeWordDesk.whenFrozen.then(() => "frozen")]);""",
        ["a"],
        "frozen",
    ),
    "missing_header_is_added": Case(
        WITH_HEADER, f"{SECTION}.getFooter('Primary'); {REFERENCES}", 1, 2
    ),
    "one_header_adds_all": Case(WITH_HEADER, f"{SECTION}.getHeader('Primary'); {REFERENCES}", 1, 6),
    "insertion_unformatted": Case(
        paragraph(run("b", "<w:b/>")),
        "return read(find('b').insertText('x', 'After').font, 'bold')",
        True,
        False,
    ),
    "hit_takes_comment_mark": Case(
        paragraph("ab", "<w:r><w:commentReference/></w:r>"), hits("b"), ["b"], ["b\x05"]
    ),
    "joining_rewrites_runs": Case(
        paragraph("a", run("b", "<w:vanish/><w:rtl/>"), "c"),
        f"find('a').expandTo(find('c')).select(); {in_export('<w:(vanish|rtl)')}",
        2,
        0,
    ),
    "export_fails_on_deletion": Case(DELETION, in_export("<w:body"), 1, "GeneralException"),
}


@pytest.mark.parametrize("quirk", QUIRKS)
def test_a_quirk_shows_only_while_its_switch_is_on(open_word, quirk):
    case = CASES[quirk]

    assert open_word(case.document).run(case.script) == case.without
    assert open_word(case.document, quirks=[quirk]).run(case.script) == case.shown


def test_a_switch_can_be_thrown_while_word_runs(open_word):
    word = open_word(DELETION)

    word.set_quirk("deleted_text_visible")
    assert word.run(TEXT) == "aoldb"
    word.set_quirk("deleted_text_visible", on=False)
    assert word.run(TEXT) == "ab"


def test_a_misspelt_quirk_is_refused(open_word):
    with pytest.raises(ValueError, match="No quirk is called 'readonly'"):
        open_word("a", quirks=["readonly"])
