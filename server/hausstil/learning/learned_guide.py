"""Writes learned rules as a guide, and reads them back as a user's check would."""

from collections.abc import Iterable
from pathlib import Path

from hausstil.guides.formats.toml_writer import guide_text
from hausstil.guides.loading import parse_guide
from hausstil.learning.drafts import Table
from hausstil.rules.model import Guide

_QUOTING = "# The examples quote the documents that these rules were learned from.\n"


def learned_text(tables: Iterable[Table], *, examples: bool = True, spare: bool = True) -> str:
    """Returns the guide's TOML. A language that all rules share becomes the guide's."""
    rules = [table if examples else table | {"examples": None} for table in tables]
    head: Table = {"title": "Learned rules", "spare": spare}
    languages = {rule.get("language", "") for rule in rules}
    if len(languages) == 1 and all(languages):
        head["language"] = languages.pop()
        rules = [rule | {"language": None} for rule in rules]
    warning = _QUOTING if any(rule.get("examples") for rule in rules) else ""
    return warning + guide_text(head, rules)


def as_guide(tables: Iterable[Table], *, spare: bool = True) -> Guide:
    """Returns the guide that a user would get from the file. Its name is `learned`."""
    text = learned_text(tables, spare=spare)
    return parse_guide(text.encode(), Path("learned.toml"), follow_paths=False)
