"""Real Word files, corrected by rules and judged by a program that shares no code with ours."""

import re
from pathlib import Path

import pytest

from hausstil.documents.model import Change
from hausstil.documents.opening import open_document
from hausstil.engine import Engine
from hausstil.guides.loading import parse_guide
from tests.shared import needs_shared, shared_tool, shared_word_files

pytestmark = needs_shared

WORDS = ("the", "and", "und", "die", "der")
RULES = "\n".join(f"({word}):({word}qq):()" for word in WORDS)
COMMON = re.compile(rf"\b(?:{'|'.join(WORDS)})\b", re.IGNORECASE)


@pytest.fixture(scope="module")
def judge():
    return shared_tool("judge_docx")


@pytest.fixture(scope="module")
def checked():
    engine = Engine([parse_guide(RULES.encode(), Path("common.txt"))])
    documents = {path: open_document(path) for path in shared_word_files()}
    return {path: (d, engine.check(d.paragraphs)) for path, d in documents.items()}


def corrected(document, suggestions, comments):
    changes = [
        Change(
            s.paragraph,
            s.start,
            s.end,
            s.replacements[0].edits if s.sure else (),
            s.message if comments else "",
        )
        for s in suggestions
    ]
    outcome = document.corrected(changes, "Hausstil")
    assert not outcome.skipped
    return outcome.data


@pytest.mark.parametrize("comments", [False, True])
def test_every_file_stays_intact_and_97_percent_of_the_words_are_replaced(
    judge, checked, comments, tmp_path
):
    faults, before, after = {}, 0, 0
    for path, (document, suggestions) in checked.items():
        copy = tmp_path / path.name
        copy.write_bytes(corrected(document, suggestions, comments))
        faults |= {path.name: found} if (found := judge.faults(path, copy)) else {}
        before += len(COMMON.findall(" ".join(judge.accepted_text(path))))
        after += len(COMMON.findall(" ".join(judge.accepted_text(copy))))
    print(f"{before - after} of {before} words replaced")
    assert not faults
    assert len(checked) >= 82
    assert (before - after) / before >= 0.97
