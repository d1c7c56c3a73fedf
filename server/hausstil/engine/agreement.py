"""Hits that say the same thing, and wide hits that have something else in their span."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from hausstil.engine.overlaps import Hit
from hausstil.text.model import Paragraph


def reconciled(paragraph: Paragraph, hits: Sequence[Hit]) -> Sequence[Hit]:
    """Returns the hits with `sure_with` applied, and the crowded ones split into their parts."""
    if len(hits) == 1 or not any(hit.rule.sure_with or hit.finding.parts for hit in hits):
        return hits
    return [hit for row in _touching(hits) for hit in _reconciled_row(paragraph, row)]


def _touching(hits: Sequence[Hit]) -> list[list[Hit]]:
    """Returns the hits from left to right, in rows whose spans touch."""
    rows: list[list[Hit]] = []
    reach = -1
    for hit in sorted(hits, key=lambda hit: hit.finding.start):
        if hit.finding.start > reach:
            rows.append([])
        rows[-1].append(hit)
        reach = max(reach, hit.finding.end)
    return rows


def _reconciled_row(paragraph: Paragraph, hits: list[Hit]) -> list[Hit]:
    # A hit that makes another rule's edit and more takes its place, unless it has to be split.
    contained = {id(hit) for hit in hits if _agreeing(paragraph, hit, hits)}
    others = [hit for hit in hits if id(hit) not in contained]
    split = [part for hit in others for part in _split_if_crowded(paragraph, hit, others)]
    result = list(split)
    for hit in (hit for hit in hits if id(hit) in contained):
        second = _agreeing(paragraph, hit, split)
        if second is None:
            result.append(hit)
        elif second.edits(paragraph.text) == hit.edits(paragraph.text):
            result = [other for other in result if other is not second]
            result.append(replace(hit, confirmed=True))
    return sorted(result, key=lambda hit: hit.finding.start)


def _agreeing(paragraph: Paragraph, hit: Hit, hits: Sequence[Hit]) -> Hit | None:
    """Returns a hit of the rule named in `sure_with` that makes all the edits of this one."""
    if not hit.rule.sure_with:
        return None
    edits = set(hit.edits(paragraph.text))
    for other in hits:
        is_named = other.rule.id == hit.rule.sure_with
        if edits and is_named and edits <= set(other.edits(paragraph.text)):
            return other
    return None


def _split_if_crowded(paragraph: Paragraph, hit: Hit, hits: Sequence[Hit]) -> Iterator[Hit]:
    start, end = hit.finding.start, hit.finding.end
    is_crowded = hit.finding.parts and any(
        other is not hit
        and other.finding.start < end
        and other.finding.end > start
        and not other.says_right(paragraph.text)
        for other in hits
    )
    if is_crowded:
        yield from (replace(hit, finding=part) for part in hit.finding.parts)
    else:
        yield hit
