"""Drops a hit, or makes an ask of it, where its rule spares the zone that it lies in."""

import re
from collections.abc import Mapping
from dataclasses import replace

from hausstil.engine.overlaps import Hit
from hausstil.language.conventions import conventions
from hausstil.language.zones.foreign import is_foreign_text, is_in_foreign_phrase
from hausstil.language.zones.names import is_name, is_name_by_itself
from hausstil.messages import joined, message, translated
from hausstil.rules.protocol import Finding
from hausstil.text.casing import is_upper
from hausstil.text.languages import is_swiss_german
from hausstil.text.model import Paragraph
from hausstil.text.tokens import BARE_WORD, plain
from hausstil.text.zones import Zone

_WORDING = re.compile(r"[^\W\d_]+(?:['*:_/-]+[^\W\d_]+)*|,(?!\d|\s*,)")
"""Words, and the commas between them. All else is typography."""
_APOSTROPHES = str.maketrans("´`‘", "'''")


def spared(paragraph: Paragraph, hit: Hit) -> Hit | None:
    """Returns the hit as its zones allow it: unchanged, as an ask, or None."""
    spares, start, end = hit.rule.spared, hit.finding.start, hit.finding.end
    if not spares or hit.says_right(paragraph.text):
        return hit
    zones = paragraph.zones_at(start, end) & spares
    if "code" in zones or ("code" in spares and _is_space_beside_code(paragraph, start, end)):
        return None
    runs = paragraph.run_indexes(start, end) if "references" in zones else ()
    if any(paragraph.runs[index].locked for index in runs):
        return None
    old, new = _wordings(paragraph, hit)
    if old != new and "quotations" in zones and paragraph.is_mention(start, end):
        return None
    zone = _cause_to_ask(paragraph, hit, zones, old, new)
    if zone is None:
        return hit
    note = translated(f"zone.{zone}", paragraph.language_at(start))
    return replace(hit, finding=_as_ask(hit.finding, note))


def spared_notice(words: Mapping[Zone, int]) -> str:
    """Returns the sentences that say how many words were spared and why, or "" if none were."""
    sentences = [message(f"spared.{zone}", count=count) for zone, count in words.items()]
    return joined(" ", sentences) if sentences else ""


def _as_ask(finding: Finding, note: str) -> Finding:
    parts = tuple(_as_ask(part, note) for part in finding.parts)
    return replace(finding, sure=False, note=f"{finding.note} {note}".lstrip(), parts=parts)


def _is_space_beside_code(paragraph: Paragraph, start: int, end: int) -> bool:
    """Returns whether the span is the space that parts a sign, such as `?`, from the prose."""
    text = paragraph.text
    return (start == end or text[start:end].isspace()) and any(
        not text[at].isalnum() and "code" in paragraph.zones_at(at, at + 1)
        for at in (start - 1, end)
        if 0 <= at < len(text)
    )


def _wordings(paragraph: Paragraph, hit: Hit) -> tuple[list[str], list[str]]:
    """Returns the words and commas around the hit, before and after its first replacement."""
    finding, tokens, text = hit.finding, paragraph.tokens, paragraph.text
    touched = tokens.within(max(finding.start - 1, 0), finding.end + 1)
    before = text[min(tokens.starts[touched[0]], finding.start) : finding.start] if touched else ""
    after = text[finding.end : tokens.end(touched[-1])] if touched else ""
    old, new = (
        _WORDING.findall(plain(before + each + after).translate(_APOSTROPHES))
        for each in (text[finding.start : finding.end], *finding.replacements[:1], "")[:2]
    )
    return old, new


def _cause_to_ask(
    paragraph: Paragraph, hit: Hit, zones: set[Zone], old: list[str], new: list[str]
) -> Zone | None:
    spares, finding = hit.rule.spared, hit.finding
    if old == new:
        is_foreign = "foreign" in spares and _is_in_foreign_quotation(paragraph, hit)
        return "foreign" if is_foreign else None
    is_swiss = is_swiss_german(paragraph.language_at(finding.start))
    only_writes_ss = is_swiss and list(map(_with_ss, old)) == new
    if zones and not only_writes_ss:
        return "references" if "references" in zones else "quotations"
    changed = _changed_words(paragraph, hit) if hit.sure or hit.rule.sure_with else []
    if "names" in spares and _changes_name(paragraph, hit, changed):
        return "names"
    span = range(changed[0], changed[-1] + 1) if changed else range(0)
    return "foreign" if "foreign" in spares and is_in_foreign_phrase(paragraph, span) else None


def _with_ss(word: str) -> str:
    return re.sub("[ßẞ]", "SS" if is_upper(word) else "ss", word)


def _changed_words(paragraph: Paragraph, hit: Hit) -> list[int]:
    """Returns the indexes of the words that the hit's edits touch."""
    tokens = paragraph.tokens
    touched = (tokens.within(edit.start, edit.end) for edit in hit.edits(paragraph.text))
    return [index for indexes in touched for index in indexes if tokens.texts[index][0].isalpha()]


def _changes_name(paragraph: Paragraph, hit: Hit, changed: list[int]) -> bool:
    if any(is_name(paragraph, index) for index in changed):
        return not _is_about_name(hit, paragraph.language)
    if len(changed) != 1:
        return False
    # A rule on a letter, such as ß, knows nothing of the word that it changes.
    start, end = paragraph.tokens.starts[changed[0]], paragraph.tokens.end(changed[0])
    finding, text = hit.finding, paragraph.text
    is_inside = start <= finding.start and finding.end <= end and finding.end - finding.start == 1
    word = text[start : finding.start] + finding.replacements[0] + text[finding.end : end]
    return is_inside and is_name_by_itself(paragraph, changed[0], plain(word))


def _is_about_name(hit: Hit, language: str) -> bool:
    """Returns whether the rule itself spells out a name, as one that writes `ETH Zürich` does."""
    written = hit.finding.replacements[0]
    capitals = [word for word in BARE_WORD.findall(written) if not word.islower()]
    is_plain_noun = len(capitals) == 1 and capitals[0].istitle()
    if not capitals or (is_plain_noun and conventions(language).capitalises_nouns):
        return False
    return any(written == wording for wording in hit.rule.check.wordings())


def _is_in_foreign_quotation(paragraph: Paragraph, hit: Hit) -> bool:
    """Returns whether the hit lies within a quotation in another language, and not at its edge."""
    start, end, tokens = hit.finding.start, hit.finding.end, paragraph.tokens
    return any(
        each.zone == "quotations"
        and each.start < start
        and end < each.end
        and is_foreign_text(
            [tokens.texts[index] for index in tokens.within(each.start, each.end)[:200]],
            paragraph.language_at(start),
        )
        for each in paragraph.stretches_near(start, end)
    )
