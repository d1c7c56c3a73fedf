"""From a hit that stands to the suggestion that the proofreader sees."""

from hausstil.engine.overlaps import Hit
from hausstil.language.styles import has_style
from hausstil.text.edits import small_edits
from hausstil.text.languages import in_regional_spelling, say
from hausstil.text.model import Edit, Paragraph, Replacement, Suggestion


def suggestion_of(paragraph: Paragraph, hit: Hit) -> Suggestion:
    start, end = hit.finding.start, hit.finding.end
    original, language = paragraph.text[start:end], paragraph.language_at(start)
    texts = [text for text in dict.fromkeys(hit.finding.replacements) if text != original]
    reason = hit.rule.explain or hit.finding.message or _reason(paragraph, hit, texts, language)
    if hit.on_document and hit.finding.message:
        # Only the kind knows the counts, and an explanation for all languages is in just one.
        reason = f"{hit.finding.message} {hit.rule.explain if hit.rule.language else ''}".rstrip()
    reason = in_regional_spelling(reason, hit.rule.language, language)
    replacements = tuple(
        Replacement(text, small_edits(paragraph.text, start, end, text)) for text in texts
    )
    editable = replacements
    if any(paragraph.runs[index].locked for index in paragraph.run_indexes(start, end)):
        editable = tuple(r for r in replacements if not _is_locked(paragraph, start, end, r.edits))
    locked = bool(replacements) and not editable
    notes = (reason, hit.finding.note, _locked_note(texts[0], language) if locked else "")
    message = " ".join(filter(None, notes))
    sure = hit.sure and bool(editable)
    return Suggestion(
        paragraph.id, start, end, original, editable, sure, hit.rule.id, message, locked
    )


def _is_locked(paragraph: Paragraph, start: int, end: int, edits: tuple[Edit, ...]) -> bool:
    """An insertion may stand beside locked text, if some of its suggestion's own text is free."""

    def locks(first: int, last: int) -> list[bool]:
        return [paragraph.runs[index].locked for index in paragraph.run_indexes(first, last)]

    return any(
        any(locks(edit.start, edit.end))
        if edit.start < edit.end
        else all(locks(max(edit.start - 1, start), min(edit.end + 1, end)))
        for edit in edits
    )


def _locked_note(wanted: str, language: str) -> str:
    return say(
        language,
        en=f"This text is a field or is locked: change it to “{wanted}” at its source.",
        de=f"Dieser Text ist ein Feld oder gesperrt: Bitte an der Quelle in «{wanted}» ändern.",
        fr=f"Ce texte est un champ ou est verrouillé\u00a0: corrigez sa source en «{wanted}».",
        it=f"Questo testo è un campo o è bloccato: correggerne l’origine in «{wanted}».",
    )


def _reason(paragraph: Paragraph, hit: Hit, texts: list[str], language: str) -> str:
    """For a rule that gives none."""
    marks = say(language, en="“{}”", de="«{}»", fr="«{}»", it="«{}»")
    old = marks.format(paragraph.text[hit.finding.start : hit.finding.end].strip())
    new = say(language, en=" or ", de=" oder ", fr=" ou ", it=" o ").join(map(marks.format, texts))
    if not texts:
        reason = say(
            language,
            en=f"Check {old}.",
            de=f"Bitte {old} prüfen.",
            fr=f"Vérifiez {old}.",
            it=f"Verificare {old}.",
        )
    elif texts == [""]:
        reason = say(
            language,
            en=f"Leave out {old}.",
            de=f"{old} weglassen.",
            fr=f"Supprimez {old}.",
            it=f"Omettere {old}.",
        )
    else:
        reason = say(
            language,
            en=f"Write {new} instead of {old}.",
            de=f"{new} statt {old} schreiben.",
            fr=f"Écrivez {new} au lieu de {old}.",
            it=f"Scrivere {new} invece di {old}.",
        )
    if not hit.rule.styles:
        return reason
    runs = paragraph.run_indexes(hit.finding.start, hit.finding.end)
    own = has_style(paragraph, hit.rule.styles) or not runs
    style = marks.format(paragraph.style if own else paragraph.runs[runs[0]].style)
    return say(
        language,
        en=f"In the style {style}, {reason[0].lower()}{reason[1:]}",
        de=f"In der Formatvorlage {style}: {reason}",
        fr=f"Dans le style {style}, {reason[0].lower()}{reason[1:]}",
        it=f"Nello stile {style}, {reason[0].lower()}{reason[1:]}",
    )
