"""Carries a suggestion from the text that a reader sees to the text that is stored."""

from dataclasses import replace

from hausstil.messages import translated
from hausstil.text.as_read import stored_edit, stored_span
from hausstil.text.model import Edit, Origin, Paragraph, Replacement, Suggestion, edited_span


def as_stored(seen: Paragraph, origin: Origin, suggestion: Suggestion) -> Suggestion:
    """Returns the suggestion for the stored text, as an ask if it cannot be written there."""
    text, (start, end) = origin.stored.text, stored_span(origin, suggestion.start, suggestion.end)
    mapped = ([stored_edit(seen, origin, e) for e in r.edits] for r in suggestion.replacements)
    choices = [list(filter(None, edits)) for edits in mapped if all(edits)]
    if choices and text[start:end] != suggestion.original:
        start = min(edit.start for edits in choices for edit in edits)
        end = max(edit.end for edits in choices for edit in edits)
    replacements = tuple(_replacement(text, start, end, edits) for edits in choices)
    stored = replace(
        suggestion, start=start, end=end, original=text[start:end], replacements=replacements
    )
    if suggestion.replacements and not replacements:
        note = translated("reason.by_hand", seen.language, wanted=suggestion.replacements[0].text)
        return replace(stored, sure=False, locked=True, message=f"{stored.message} {note}")
    if stored.sure and any(_extends_base(text, edit, origin) for edit in choices[0]):
        note = translated("note.before_raised", seen.language)
        return replace(stored, sure=False, message=f"{stored.message} {note}")
    return stored


def _replacement(text: str, start: int, end: int, edits: list[Edit]) -> Replacement:
    return Replacement(edited_span(text, start, end, edits), tuple(edits))


def _extends_base(text: str, edit: Edit, origin: Origin) -> bool:
    """Returns whether the edit rewrites a figure whose exponent or minutes may follow, raised."""
    runs = origin.stored.run_indexes(edit.end, edit.end + 1)
    is_raised = any(origin.stored.runs[index].raised for index in runs)
    return is_raised and text[max(edit.end - 1, 0) : edit.end + 1].isdigit()
