"""Writes one comment for all changes that have the same topic, such as those of one rule."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from hausstil.documents.model import Change, Corrected, Document
from hausstil.messages import translated
from hausstil.messages.lookalikes import look_alike, spelled_out
from hausstil.text.model import Edit, Paragraph, apply_edits
from hausstil.text.sentences import sentence_spans


def corrected_by_topic(
    document: Document, changes: Sequence[Change], author: str, settled: Sequence[Paragraph]
) -> Corrected:
    """Corrects the document with each topic's comment at the first place that can take one.

    The comment counts the topic's places, in the language of its paragraph in `settled`. The result
    names the changes as they were given, and a missing comment only if its whole topic has none.
    A topic's first line names its rule, whose explanation only its first comment gives in full.
    """
    paragraphs = {paragraph.id: paragraph for paragraph in settled}
    written = {change: change for change in changes}
    positions = {id: position for position, id in enumerate(paragraphs)}
    in_order = sorted(
        changes, key=lambda change: (positions.get(change.paragraph, 0), change.start)
    )
    explained: defaultdict[str, set[str]] = defaultdict(set)
    for group in _groups(document, in_order, author):
        written |= {change: replace(change, comment="") for change in group}
        first = group[0]
        if first.paragraph in paragraphs:
            paragraph = paragraphs[first.paragraph]
            reason = _without_repeats(first.comment, paragraph.language, explained[_rule(first)])
            comment = " ".join((reason, *_additions(first, len(group), paragraph)))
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
    if len(set(map(_rule, commented))) < len(commented):
        trial = document.corrected(changes, author, trial=True)
        skipped, uncommented = dict(trial.skipped), dict(trial.uncommented)
    groups = defaultdict(list)
    for change in sorted(commented, key=uncommented.__contains__):
        if change not in skipped:
            groups[change.topic].append(change)
    return [group for group in groups.values() if group[0] not in uncommented]


def _rule(change: Change) -> str:
    return change.topic.partition("\n")[0]


def _without_repeats(comment: str, language: str, said: set[str]) -> str:
    """Drops the opening sentences that are in `said`, and adds the others to it.

    The last sentence before the choices always stays, so that the comment still gives a reason.
    """
    *opening, last = sentence_spans(comment.partition(" → ")[0], language) or [(0, 0)]
    start = next((start for start, end in opening if comment[start:end] not in said), last[0])
    said.update(comment[start:end] for start, end in opening)
    return comment[start:]


def _additions(change: Change, places: int, paragraph: Paragraph) -> Iterator[str]:
    """Yields the change in words if its revision shows no difference, and the number of places."""
    start, language = change.start, paragraph.language_at(change.start)
    old = paragraph.text[start : change.end]
    new = apply_edits(old, (Edit(e.start - start, e.end - start, e.text) for e in change.edits))
    before, after = spelled_out(old, new, language), spelled_out(new, old, language)
    if look_alike(old, new) and not (before in change.comment and after in change.comment):
        yield f"{before or '∅'} → {after or '∅'}"
    if places > 1:
        yield translated("comment.places", language, count=places)
