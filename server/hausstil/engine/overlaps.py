"""Which of a paragraph's overlapping findings stand."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from hausstil.rules.fitting import fit
from hausstil.rules.model import Rule
from hausstil.rules.protocol import Finding
from hausstil.text.edits import small_edits
from hausstil.text.model import Edit, Paragraph, apply_edits
from hausstil.text.tokens import Span

_PUNCTUATION = frozenset(",;:.!?")


@dataclass(frozen=True, slots=True)
class Hit:
    """A finding whose rule's conditions hold."""

    rule: Rule
    position: int
    finding: Finding
    on_document: bool = False
    confirmed: bool = False
    """True if the rule that its rule names in `sure_with` makes the same edit."""

    @property
    def sure(self) -> bool:
        asks = self.rule.ask and not self.confirmed
        return self.finding.sure and not asks and len(self.finding.replacements) == 1

    def edits(self, text: str) -> tuple[Edit, ...]:
        """Returns the smallest edits of its first replacement."""
        start, end, replacements = self.finding.start, self.finding.end, self.finding.replacements
        return small_edits(text, start, end, replacements[0]) if replacements else ()

    def says_right(self, text: str) -> bool:
        return self.finding.replacements == (text[self.finding.start : self.finding.end],)


def settle(paragraph: Paragraph, hits: Sequence[Hit]) -> list[Hit]:
    """Returns the hits that stand, from left to right, on whole words and without overlap."""
    if _are_apart(paragraph, hits):
        return list(hits)
    hits = _without_echoes(paragraph.text, hits)
    winners = _strongest(paragraph, [*hits, *_removals_in_a_row(paragraph, hits)])
    winners.sort(key=lambda hit: (hit.finding.start, hit.finding.end))
    return [_merged(paragraph, group) for group in _in_same_words(paragraph, winners)]


def _are_apart(paragraph: Paragraph, hits: Sequence[Hit]) -> bool:
    """Returns whether the hits are in order, on whole words and apart, as they usually are."""
    reach = -1
    for hit in hits:
        start, end = hit.finding.start, hit.finding.end
        if start <= reach or hit.finding.removal or hit.says_right(paragraph.text):
            return False
        if hit.rule.evidence or _whole_words(paragraph, hit) != (start, end):
            return False
        reach = end
    return True


def _without_echoes(text: str, hits: Sequence[Hit]) -> Sequence[Hit]:
    """Drops a learned rule's ask where a sure rule makes the same edit."""

    def is_learned_ask(hit: Hit) -> bool:
        return bool(hit.rule.evidence and hit.rule.ask and hit.finding.replacements)

    if not any(map(is_learned_ask, hits)):
        return hits
    certain = {hit.edits(text) for hit in hits if hit.sure}
    return [hit for hit in hits if not (is_learned_ask(hit) and hit.edits(text) in certain)]


def _removals_in_a_row(paragraph: Paragraph, hits: Sequence[Hit]) -> Iterator[Hit]:
    """Yields one hit for removals in a row, so that the words around fit once all are gone."""
    removals = ((h.finding.match, h) for h in hits if h.finding.removal and h.finding.match)
    rows: list[tuple[int, int, list[Hit]]] = []
    for (start, end), hit in sorted(removals, key=lambda removal: removal[0]):
        if rows and start - rows[-1][1] < 3 and paragraph.text[rows[-1][1] : start] in (" ", ", "):
            first, _, row = rows.pop()
            row.append(hit)
            rows.append((first, end, row))
        else:
            rows.append((start, end, [hit]))
    for start, end, row in rows:
        if len(row) > 1 and all(hit.sure for hit in row):
            yield replace(row[0], finding=fit(paragraph, start, end, ("",)))


def _strongest(paragraph: Paragraph, hits: Sequence[Hit]) -> list[Hit]:
    def strength(hit: Hit) -> tuple[int, ...]:
        start, end = hit.finding.start, hit.finding.end
        # An ask on a word must not hide the ß in it.
        letter = hit.sure and end - start == 1 and _whole_words(paragraph, hit) != (start, end)
        hidden = letter and all(other.sure is False for other in covering.get(start, ()))
        bound = bool(hit.rule.styles or hit.rule.places)
        first, last = hit.finding.match or (start, end)
        return not hit.on_document, hidden, bound, last - first, end - start, hit.position, -start

    covering = _longer_hits_by_offset(hits)
    text = paragraph.text
    taken = bytearray(len(text) + 1)
    right: dict[str, bytearray] = {}
    punctuated: set[int] = set()
    winners = []
    for hit in sorted(hits, key=strength, reverse=True) if len(hits) > 1 else hits:
        start, end = _claim(hit.finding)
        if hit.says_right(text):
            if hit.rule.kind not in right:
                right[hit.rule.kind] = bytearray(len(text) + 1)
            right[hit.rule.kind][start:end] = b"\1" * (end - start)
        elif (
            taken.find(1, start, end) < 0 and right.get(hit.rule.kind, b"").find(1, start, end) < 0
        ):
            marks = _new_marks(text, hit.finding)
            if marks & punctuated:
                continue
            punctuated |= marks
            taken[start:end] = b"\1" * (end - start)
            winners.append(hit)
    return winners


def _new_marks(text: str, finding: Finding) -> set[int]:
    """Returns the edges at which the finding adds punctuation."""
    old, new = text[finding.start : finding.end], "".join(finding.replacements[:1])
    edges = ((finding.start, old[:1], new[:1]), (finding.end, old[-1:], new[-1:]))
    return {at for at, was, now in edges if now in _PUNCTUATION and was not in _PUNCTUATION}


def _longer_hits_by_offset(hits: Sequence[Hit]) -> dict[int, list[Hit]]:
    """Returns, for each offset with a hit on one character, the longer hits that cover it."""
    single = {hit.finding.start for hit in hits if hit.finding.end - hit.finding.start == 1}
    covering: dict[int, list[Hit]] = {}
    for hit in hits if single else ():
        if hit.finding.end - hit.finding.start > 1 and not hit.on_document:
            for offset in single.intersection(range(hit.finding.start, hit.finding.end)):
                covering.setdefault(offset, []).append(hit)
    return covering


def _claim(finding: Finding) -> Span:
    """Returns the finding's span, or for an insertion the character that it follows."""
    if finding.start < finding.end:
        return finding.start, finding.end
    return max(finding.start - 1, 0), max(finding.end, 1)


def _whole_words(paragraph: Paragraph, hit: Hit) -> Span:
    start, end = _claim(hit.finding)
    text = paragraph.text
    if text[start - 1 : start] == " " == text[end : end + 1] and text[start:end].isalpha():
        return start, end
    tokens = paragraph.tokens
    if touched := tokens.within(start, end):
        return min(start, tokens.starts[touched[0]]), max(end, tokens.end(touched[-1]))
    return start, min(end, len(paragraph.text))


def _in_same_words(paragraph: Paragraph, hits: Sequence[Hit]) -> Iterator[list[Hit]]:
    group: list[Hit] = []
    reach = 0
    for hit in hits:
        start, end = _whole_words(paragraph, hit)
        if group and start >= reach:
            yield group
            group = []
        group.append(hit)
        reach = max(reach, end)
    if group:
        yield group


def _merged(paragraph: Paragraph, group: list[Hit]) -> Hit:
    """Returns one hit for all the hits in one word. If any is sure, the asks are dropped."""
    first = next((hit for hit in group if hit.sure), group[0])
    others = [
        hit
        for hit in group
        if hit is not first
        and (hit.sure or (not first.sure and hit.rule is first.rule and hit.finding.replacements))
    ]
    spans = [_whole_words(paragraph, hit) for hit in (first, *others)]
    start, end = min(span[0] for span in spans), max(span[1] for span in spans)
    if not others and (start, end) == (first.finding.start, first.finding.end):
        return first

    def edit(hit: Hit, text: str) -> Edit:
        return Edit(hit.finding.start - start, hit.finding.end - start, text)

    rest = [edit(hit, hit.finding.replacements[0]) for hit in others]
    replacements = tuple(
        apply_edits(paragraph.text[start:end], [edit(first, text), *rest])
        for text in first.finding.replacements
    )
    return replace(
        first, finding=replace(first.finding, start=start, end=end, replacements=replacements)
    )
