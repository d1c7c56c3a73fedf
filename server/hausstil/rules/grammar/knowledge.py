"""What a language's `grammar.toml` says: thresholds, reasons and number words."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from hausstil.language.facts import facts, pattern_with_classes

_NEVER = 2.0
_CONDITIONS = ("before", "old", "new", "after")


@dataclass(frozen=True)
class Reason:
    """A proofreader's reason, and the patterns that the text must match for it to hold."""

    action: str
    text: str
    patterns: Mapping[str, re.Pattern[str]]
    opens: bool
    """True for a comma that opens a clause, which the next comma then closes."""


@dataclass(frozen=True)
class Knowledge:
    ask_from: Mapping[str, float]
    sure_from: Mapping[str, float]
    reasons: tuple[Reason, ...]
    notes: Mapping[str, str]
    number: re.Pattern[str]
    polite: re.Pattern[str]
    """Finds a polite address inside a sentence."""
    needs_linking_letter: re.Pattern[str]
    """Finds the nouns that a bare hyphen cannot join to the next word."""
    infix: str
    """The word that can stand inside a closed compound of three: `auf zu rufen`."""
    comma_of_taste: re.Pattern[str]
    """Finds the words before which a comma is the house's choice."""
    judges_spelling: bool
    """True if the model was trained to tell rare words from misspelt ones."""

    def reason(self, action: str, **texts: str) -> Reason:
        """Returns the first reason that fits. Each action's last one has no patterns."""
        return next(
            reason
            for reason in self.reasons
            if reason.action == action
            and all(pattern.search(texts[name]) for name, pattern in reason.patterns.items())
        )


@cache
def knowledge_of(code: str) -> Knowledge:
    table = facts(f"{code}/grammar")
    thresholds = table["thresholds"]
    return Knowledge(
        {action: limits["ask"] for action, limits in thresholds.items()},
        {action: limits.get("sure", _NEVER) for action, limits in thresholds.items()},
        tuple(_reason(entry, table["classes"]) for entry in table["reason"]),
        table["notes"],
        re.compile(table["number"]),
        re.compile(table.get("polite", "(?!)")),
        re.compile(table.get("needs_linking_letter", "(?!)")),
        table.get("infix", ""),
        re.compile(table.get("comma_of_taste", "(?!)")),
        table.get("judges_spelling", False),
    )


def _reason(entry: Mapping[str, Any], classes: Mapping[str, str]) -> Reason:
    patterns = {
        name: pattern_with_classes(entry[name], classes) for name in _CONDITIONS if name in entry
    }
    return Reason(entry["action"], entry["text"], patterns, entry.get("opens", False))
