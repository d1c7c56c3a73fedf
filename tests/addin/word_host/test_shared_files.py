"""Real Word files, read and corrected through the host."""

import pytest

from hausstil.documents.opening import open_document
from hausstil.web.paragraphs import paragraph_json
from tests.addin.word_host.hosting import COMMONEST, texts, units
from tests.shared import needs_shared, shared_tool, shared_word_files

pytestmark = needs_shared

MOST_CHANGES = 40


@pytest.fixture(scope="module")
def judge():
    return shared_tool("judge_docx")


def bar(host, change):
    """The failure code that a change must get, or None."""
    if change["paragraph"].startswith("textbox"):
        return "text-box"
    runs = next(each["runs"] for each in host.paragraphs if each["id"] == change["paragraph"])
    locks = [run.get("locked") for run in runs for _ in range(units(run["text"]))]
    return "locked" if any(locks[change["start"] : change["end"]]) else None


def body_of(paragraphs):
    fields = ("runs", "style", "place", "list", "dropCap", "columnHeading")
    in_body = (each for each in paragraphs if each["place"] in ("body", "table"))
    return [{name: each.get(name) for name in fields} for each in in_body]


@pytest.mark.parametrize("path", shared_word_files(), ids=lambda path: path.name)
def test_a_file_reads_as_in_python_and_survives_correction(open_word, judge, path, tmp_path):
    data = path.read_bytes()
    with_exported_headers = open_word(data, quirks=["export_has_headers"]).read()
    host = open_word(data, quirks=["text_box_search_freezes", "missing_header_is_added"])
    reading = host.read()
    assert (texts(reading), host.word.save()) == (texts(with_exported_headers), data)
    stored = map(paragraph_json, open_document(path).paragraphs)
    assert body_of(reading["paragraphs"]) == body_of(stored)

    changes = host.changes(COMMONEST, r"\1s", comment="Why")
    changes = changes[:: len(changes) // MOST_CHANGES + 1]
    outcome = host.write(changes)
    left = [{"key": each["key"], "code": code} for each in changes if (code := bar(host, each))]
    assert (outcome["failed"], outcome.get("stopped")) == (left, None)
    corrected = tmp_path / path.name
    corrected.write_bytes(host.word.save())
    assert judge.faults(path, corrected) == []
