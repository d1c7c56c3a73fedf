"""From a hit that stands to the suggestion that the proofreader sees."""

import re

from hausstil.engine.overlaps import Hit
from hausstil.engine.stored_text import as_stored
from hausstil.language.styles import has_style
from hausstil.messages import translated
from hausstil.messages.lookalikes import spelled_out
from hausstil.text.edits import small_edits
from hausstil.text.languages import in_regional_spelling
from hausstil.text.model import Edit, Paragraph, Replacement, Suggestion
from hausstil.text.tokens import TOKEN


def suggestion_of(paragraph: Paragraph, hit: Hit) -> Suggestion:
    start, end = hit.finding.start, hit.finding.end
    original, language = paragraph.text[start:end], paragraph.language_at(start)
    texts = [text for text in dict.fromkeys(hit.finding.replacements) if text != original]
    reason = hit.rule.explain or hit.finding.message or _reason(paragraph, hit, texts, language)
    if hit.on_document and hit.finding.message:
        # Only the kind knows the counts, and an explanation for all languages is in just one.
        reason = f"{hit.finding.message} {hit.rule.explain if hit.rule.language else ''}".rstrip()
    reason = _respelt(reason, hit.rule.language, language, original)
    replacements = tuple(
        Replacement(text, small_edits(paragraph.text, start, end, text)) for text in texts
    )
    editable = replacements
    if any(paragraph.runs[index].locked for index in paragraph.run_indexes(start, end)):
        editable = tuple(r for r in replacements if not _is_locked(paragraph, start, end, r.edits))
    locked = bool(replacements) and not editable
    notes = (
        reason,
        hit.finding.note,
        translated("reason.locked", language, wanted=texts[0]) if locked else "",
    )
    message = " ".join(filter(None, notes))
    sure = hit.sure and bool(editable)
    found = paragraph.id, start, end, original, editable
    suggestion = Suggestion(*found, sure, hit.rule.id, message, locked, hit.finding.variants)
    return as_stored(paragraph, paragraph.origin, suggestion) if paragraph.origin else suggestion


def _respelt(reason: str, written_for: str, language: str, original: str) -> str:
    """Returns the reason in the region's spelling, except for the words that it speaks about."""
    if "ß" not in reason:
        return reason
    words, kept = set(TOKEN.findall(reason)), {"ß", *TOKEN.findall(original)}

    def respelt(word: re.Match[str]) -> str:
        regional = in_regional_spelling(word[0], written_for, language)
        return word[0] if word[0] in kept or regional in words else regional

    return TOKEN.sub(respelt, reason)


def _is_locked(paragraph: Paragraph, start: int, end: int, edits: tuple[Edit, ...]) -> bool:
    """Returns whether an edit changes locked text, or inserts where all around is locked."""

    def locks(first: int, last: int) -> list[bool]:
        return [paragraph.runs[index].locked for index in paragraph.run_indexes(first, last)]

    return any(
        any(locks(edit.start, edit.end))
        if edit.start < edit.end
        else all(locks(max(edit.start - 1, start), min(edit.end + 1, end)))
        for edit in edits
    )


def _reason(paragraph: Paragraph, hit: Hit, texts: list[str], language: str) -> str:
    """Returns a reason for a rule that gives none."""

    def quoted(text: str | None) -> str:
        return translated("reason.quoted", language, text=text)

    typed = paragraph.text[hit.finding.start : hit.finding.end]
    old = quoted(spelled_out(typed, texts[0], language).strip() if texts else typed.strip())
    shown = (quoted(spelled_out(text, typed, language)) for text in texts)
    new = translated("reason.or", language).join(shown)
    if not texts:
        reason = translated("reason.check", language, old=old)
    elif texts == [""]:
        reason = translated("reason.leave_out", language, old=old)
    else:
        reason = translated("reason.replace", language, new=new, old=old)
    if not hit.rule.styles:
        return reason
    runs = paragraph.run_indexes(hit.finding.start, hit.finding.end)
    own = has_style(paragraph, hit.rule.styles) or not runs
    style = quoted(paragraph.style if own else paragraph.runs[runs[0]].style)
    return translated(
        "reason.in_style",
        language,
        style=style,
        reason=reason,
        continued=reason[0].lower() + reason[1:],
    )
