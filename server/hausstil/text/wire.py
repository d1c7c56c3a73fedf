"""Suggestions as JSON. Its offsets count UTF-16 units, as JavaScript and Word do."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable
from itertools import groupby
from typing import Any

from hausstil.text.model import Edit, Paragraph, Suggestion

_TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")


def utf16_offsets(text: str) -> Callable[[int], int]:
    """Returns a function from offsets in code points to offsets in UTF-16 units."""
    wide = [match.start() for match in _TWO_UNITS.finditer(text)]
    return lambda offset: offset + bisect_left(wide, offset)


def suggestions_json(
    suggestions: Iterable[Suggestion], paragraphs: Iterable[Paragraph]
) -> list[dict[str, Any]]:
    by_id = {paragraph.id: paragraph for paragraph in paragraphs}
    result = []
    for id, group in groupby(suggestions, key=lambda suggestion: suggestion.paragraph):
        units = utf16_offsets(by_id[id].text)
        result += [_suggestion_json(suggestion, by_id[id], units) for suggestion in group]
    return result


def edits_json(edits: Iterable[Edit], units: Callable[[int], int]) -> list[dict[str, Any]]:
    return [{"start": units(e.start), "end": units(e.end), "text": e.text} for e in edits]


def _suggestion_json(
    suggestion: Suggestion, paragraph: Paragraph, units: Callable[[int], int]
) -> dict[str, Any]:
    return {
        "paragraph": suggestion.paragraph,
        "start": units(suggestion.start),
        "end": units(suggestion.end),
        "runs": list(paragraph.run_indexes(suggestion.start, suggestion.end)),
        "original": suggestion.original,
        "replacements": [
            {"text": replacement.text, "edits": edits_json(replacement.edits, units)}
            for replacement in suggestion.replacements
        ],
        "certainty": "sure" if suggestion.sure else "ask",
        "rule": suggestion.rule,
        "message": suggestion.message,
    } | ({"locked": True} if suggestion.locked else {})
