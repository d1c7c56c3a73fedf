"""Writes one comment for all changes that have the same topic, such as those of one rule."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from hausstil.documents.model import Change, Corrected, Document
from hausstil.messages import translated
from hausstil.messages.lookalikes import look_alike, spelled_out
from hausstil.text.model import Edit, Paragraph, apply_edits


def corrected_by_topic(
    document: Document, changes: Sequence[Change], author: str, settled: Sequence[Paragraph]
) -> Corrected:
    """Corrects the document with each topic's comment at the first place that can take one.

    The comment counts the topic's places, in the language of its paragraph in `settled`. The result
    names the changes as they were given, and a missing comment only if its whole topic has none.
    """
    paragraphs = {paragraph.id: paragraph for paragraph in settled}
    written = {change: change for change in changes}
    positions = {id: position for position, id in enumerate(paragraphs)}
    in_order = sorted(
        changes, key=lambda change: (positions.get(change.paragraph, 0), change.start)
    )
    for group in _groups(document, in_order, author):
        written |= {change: replace(change, comment="") for change in group}
        first = group[0]
        if first.paragraph in paragraphs:
            comment = _comment(first, len(group), paragraphs[first.paragraph])
            written[first] = replace(first, comment=comment)
    given = {new: change for change, new in written.items()}
    corrected = document.corrected([written[change] for change in changes], author)
    return Corrected(
        corrected.data,
        [(given[change], why) for change, why in corrected.skipped],
        [(given[change], why) for change, why in corrected.uncommented],
    )


def _groups(document: Document, changes: Sequence[Change], author: str) -> list[list[Change]]:
    """Returns the changes of each topic that can be written, the one to be commented first."""
    commented = [change for change in changes if change.topic and change.comment]
    skipped: dict[Change, str] = {}
    uncommented: dict[Change, str] = {}
    if len({change.topic for change in commented}) < len(commented):
        trial = document.corrected(changes, author, trial=True)
        skipped, uncommented = dict(trial.skipped), dict(trial.uncommented)
    groups = defaultdict(list)
    for change in sorted(commented, key=uncommented.__contains__):
        if change not in skipped:
            groups[change.topic].append(change)
    return [group for group in groups.values() if group[0] not in uncommented]


def _comment(change: Change, places: int, paragraph: Paragraph) -> str:
    """Adds the change in words if its revision shows no difference, and the number of places."""
    start, language = change.start, paragraph.language_at(change.start)
    old = paragraph.text[start : change.end]
    new = apply_edits(old, (Edit(e.start - start, e.end - start, e.text) for e in change.edits))
    parts = [change.comment]
    before, after = spelled_out(old, new, language), spelled_out(new, old, language)
    if look_alike(old, new) and not (before in change.comment and after in change.comment):
        parts.append(f"{before or '∅'} → {after or '∅'}")
    if places > 1:
        parts.append(translated("comment.places", language, count=places))
    return " ".join(parts)
