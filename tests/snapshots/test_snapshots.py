"""All findings of the shipped guides on our sample texts, so that any change shows as a diff.

After a change that is meant, run this with HAUSSTIL_UPDATE_SNAPSHOTS=1, and read the diff.
`grammar` has no snapshot, since a model's probabilities differ a little between processors.
"""

import os
from pathlib import Path

import pytest

from hausstil.engine import Engine
from hausstil.guides.loading import load_guide, shipped_guides
from tests.checking import paragraphs_of

HERE = Path(__file__).parent
LANGUAGES = ("de-CH", "de-DE", "en-GB", "en-US", "fr-CH", "it-CH", "rm-CH")
GUIDES = sorted(set(shipped_guides()) - {"grammar"})


def findings(name):
    guide = load_guide(name)
    for language in (tag for tag in LANGUAGES if tag.startswith(guide.language)):
        text = (HERE / "texts" / f"{language[:2]}.txt").read_text(encoding="utf-8")
        yield f"# {language}"
        for found in Engine([guide]).check(paragraphs_of(text), language):
            choices = " | ".join(f"[{choice.text}]" for choice in found.replacements)
            certainty = "sure" if found.sure else "ask"
            yield f"{found.paragraph}:{found.start} [{found.original}] → {choices} {certainty}"
            yield f"    {found.rule}: {found.message}"


@pytest.mark.parametrize("name", GUIDES)
def test_a_guide_finds_what_its_snapshot_says(name):
    snapshot, found = HERE / "findings" / f"{name}.txt", "\n".join(findings(name)) + "\n"
    if os.environ.get("HAUSSTIL_UPDATE_SNAPSHOTS"):
        snapshot.write_text(found, encoding="utf-8", newline="\n")
    assert found == snapshot.read_text(encoding="utf-8")
