"""A second opinion: LibreOffice accepts and rejects all of our revisions."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest
from lxml import etree

from hausstil.documents.model import Change
from hausstil.text.model import Edit
from tests.documents import builder as b
from tests.documents.outcomes import read
from tests.shared import SHARED, needs_shared

SYSTEM_PYTHON = "/usr/bin/python3"
MARK = "qqq"
SAMPLE = [
    "ch-federal-apg/APG_Decision_Federal_Council_German.docx",
    "docxcompose/footnote.docx",
    "pandoc/nested_smart_tags.docx",
    "pandoc/track_changes_move.docx",
    "poi/delins.docx",
]
GENERATED = b.docx(
    b.p("the ", b.r("t", "b"), "he ", b.link("the link"), b.note_mark()),
    b.p(b.ins("in the insertion"), b.deleted(" the deletion"), " and ", b.control("the control")),
    b.table(b.p("the cell")),
    b.p(b.text_box(b.p("the box"))),
    header=b.p("the header"),
    footer=b.p("the footer"),
    footnotes=b.note(0, b.p()).replace(" w:id", ' w:type="separator" w:id')
    + b.note(1, b.p("the note")),
)


def marked(data):
    """The file with MARK before the commonest words, and how many there were."""
    document = read(data)
    changes = [
        Change(p.id, *word.span(), (Edit(*word.span(), MARK + word[0]),), "" if n % 2 else "Why.")
        for p in document.paragraphs
        for n, word in enumerate(re.finditer(r"\b(the|and|und|die|der)\b", p.text))
    ]
    corrected = document.corrected(changes, "Hausstil")
    return corrected.data, len(changes) - len(corrected.skipped)


def originals():
    files = {name: SHARED / "data/docx" / name for name in SAMPLE}
    return {"generated": GENERATED} | {n: f.read_bytes() for n, f in files.items() if f.exists()}


@pytest.fixture(scope="module")
def resolved(tmp_path_factory):
    """Gives the paragraphs of a document, before or after our changes, under a verdict."""
    soffice = shutil.which("soffice")
    probe = [SYSTEM_PYTHON, "-c", "import uno"]
    if not (soffice and shutil.which(SYSTEM_PYTHON)) or subprocess.run(probe).returncode:
        pytest.skip("LibreOffice with python3-uno is not installed")
    folder = tmp_path_factory.mktemp("libreoffice")
    paths = {}
    for name, data in originals().items():
        for state, content in (("before", data), ("after", marked(data)[0])):
            paths[name, state] = folder / f"{len(paths)}.docx"
            paths[name, state].write_bytes(content)
    script = Path(__file__).with_name("resolve_in_libreoffice.py")
    command = [SYSTEM_PYTHON, script, soffice, folder / "profile", *paths.values()]
    subprocess.run(command, check=True, timeout=600)
    return lambda name, state, verdict: paragraphs(f"{paths[name, state]}.{verdict}.fodt")


def paragraphs(path):
    root = etree.parse(path).getroot()
    assert root.find(".//{*}changed-region") is None
    etree.strip_elements(
        root, "{*}annotation", "{*}binary-data", "{*}note-citation", with_tail=False
    )
    for space in root.iter("{*}s"):
        space.text = " " * int(next(iter(space.values()), 1))
    texts = []
    for paragraph in reversed(list(root.iter("{*}p", "{*}h"))):
        texts.append(re.sub(r"\n *", "", "".join(paragraph.itertext())))
        paragraph.clear(keep_tail=True)
    return [text for text in reversed(texts) if text]


def test_accepting_all_gives_the_suggestions_in_every_story(resolved):
    assert sorted(resolved("generated", "after", "Accept")) == [
        "in qqqthe insertion qqqand qqqthe control",
        *(f"qqqthe {story}" for story in ("box", "cell", "footer", "header", "note")),
        "qqqthe qqqthe qqqthe link",
    ]


@pytest.mark.parametrize(
    "name", ["generated", *(pytest.param(n, marks=needs_shared) for n in SAMPLE)]
)
def test_rejecting_gives_the_original_and_accepting_only_our_changes(resolved, name):
    assert resolved(name, "after", "Reject") == resolved(name, "before", "Reject")
    accepted = resolved(name, "after", "Accept")
    assert [text.replace(MARK, "") for text in accepted] == resolved(name, "before", "Accept")
    assert "".join(accepted).count(MARK) == marked(originals()[name])[1] > 0
