"""Warns of a list that seems to correct right to wrong."""

from hausstil.guides.describing import entries_of
from hausstil.guides.tables.direction import REVERSED, direction_of
from hausstil.messages import message
from hausstil.rules.model import Guide


def reversal_warnings(guide: Guide) -> list[str]:
    """Returns a warning for each of the guide's files whose replacements are the misspellings."""
    pairs: dict[str, list[tuple[str, str]]] = {}
    for rule in guide.rules:
        if rule.kind in ("phrase", "inflected"):
            of_file = pairs.setdefault(rule.origin.rpartition(", line ")[0], [])
            of_file += ((entry, new[0]) for entry, new in entries_of(rule) if new)
    files = (file for file, own in pairs.items() if direction_of(own) == "reversed")
    return [message("import.warning", file=file, cause=REVERSED) for file in files]
