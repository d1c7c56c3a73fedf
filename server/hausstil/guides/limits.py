"""The most that a rule file may hold. Text is counted before it is parsed, which is far slower."""

import re
from itertools import islice

from hausstil.messages import message

FILE_BYTES = 100 << 20
MOST_RULES = 500_000
MOST_MISTAKES = 10_000
"""Reading stops after so many."""
MOST_ITEMS = 1_000_000
"""Pairs, words and other texts of a TOML guide, beyond those that its rules usually have."""
_ITEMS_PER_RULE = 40
_LINES_PER_ROW = 4

_COMPACT_RULE = re.compile(r"(?m)^[ \t]*[({\[]")
_FULL_RULE = re.compile(r"(?m)^[ \t]*\[\[[ \t]*rule\b|\{[ \t]*(?:id|find|kind)[ \t]*=")
_FULL_ITEM = re.compile(r"""[=,]\s*["']""")
_ROW = re.compile(r"(?m)^[^\n\w]*+\w")


def too_many_rules() -> str:
    return message("mistake.too_many_rules", count=MOST_RULES)


def excess(text: str, suffix: str) -> str:
    """Returns what a rule file has too much of, as far as counting tells, or else nothing."""
    if len(text) <= MOST_RULES:
        return ""
    if suffix not in (".txt", ".toml"):
        # A cell can have several lines, so the exact count is left to the reader.
        most = _LINES_PER_ROW * MOST_RULES
        return too_many_rules() if _count(_ROW, text, most) > most else ""
    rules = _count(_COMPACT_RULE if suffix == ".txt" else _FULL_RULE, text, MOST_RULES)
    if rules > MOST_RULES:
        return too_many_rules()
    most = MOST_ITEMS + _ITEMS_PER_RULE * rules
    if suffix == ".toml" and _count(_FULL_ITEM, text, most) > most:
        return message("mistake.too_many_items", count=MOST_ITEMS)
    return ""


def _count(pattern: re.Pattern[str], text: str, most: int) -> int:
    """Stops counting at the first match beyond `most`."""
    return sum(1 for _ in islice(pattern.finditer(text), most + 1))
