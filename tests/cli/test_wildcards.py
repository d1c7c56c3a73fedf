from pathlib import Path

import pytest

from hausstil.cli.inputs import document_files
from hausstil.cli.wildcards import expanded

NAMES = ("Vertrag 1.docx", "Vertrag [1].docx", "~$rtrag 1.docx", "%OWN%.txt")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("OWN", "other")
    for name in NAMES:
        Path(name).write_text("Text")


@pytest.mark.parametrize(
    ("argument", "files"),
    [
        ("Vertrag [1].docx", ["Vertrag [1].docx"]),
        ("Vertrag [12].docx", ["Vertrag [12].docx"]),
        ("*[1].docx", ["Vertrag [1].docx"]),
        ("*.docx", ["Vertrag 1.docx", "Vertrag [1].docx"]),
        ("Vertrag ?.docx", ["Vertrag 1.docx"]),
        ("*.pdf", ["*.pdf"]),
        ("%OWN%.txt", ["%OWN%.txt"]),
        ("~$rtrag 1.docx", ["~$rtrag 1.docx"]),
        ("", [""]),
    ],
)
def test_only_stars_and_question_marks_are_wildcards(argument, files):
    assert list(expanded([argument])) == files


def test_a_lock_file_that_a_shell_has_listed_is_left_out_unless_it_is_alone():
    assert [each.path.name for each in document_files(NAMES[:3])] == list(NAMES[:2])
    assert [each.path.name for each in document_files(NAMES[2:3])] == [NAMES[2]]
