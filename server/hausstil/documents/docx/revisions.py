"""A corrected Word file's paragraphs before and after its tracked changes."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import groupby

from hausstil.documents.docx.markup import DELETED, REVISIONS, Element, attribute, child, name_of
from hausstil.documents.docx.paragraph_reader import Undone
from hausstil.documents.docx.parts import Parts
from hausstil.documents.docx.stories import Stored, StoryReader, paragraph_elements
from hausstil.documents.opening import is_text, refuse_unreadable
from hausstil.files import file_error
from hausstil.messages import message
from hausstil.text.model import Paragraph, Run

_BREAK = Run("\n", locked=True)


def revised_paragraphs(
    data: bytes, name: str, authors: Collection[str] = ()
) -> list[tuple[Paragraph, Paragraph]]:
    """Returns each paragraph before and after the revisions of `authors`, or of anyone.

    Other revisions stand as accepted on both sides. So do moves, which leaves the corrections
    inside moved text. A paragraph that was added or removed is empty on one side. Paragraphs that
    were split or joined make one pair, with a locked line break on the side where they are apart.
    """

    def counts(revision: Element) -> bool:
        by_author = not authors or (attribute(revision, "author") or "") in authors
        return by_author and name_of(revision.tag) in ("ins", "del")

    parts = _parts(data, name)
    before, after = StoryReader(parts.styles, counts), StoryReader(parts.styles)
    pairs: list[tuple[Paragraph, Paragraph]] = []
    for part, root, place in parts.stories():
        for reader in (before, after):
            reader.stored.clear()
            reader.read(part, root, place)
        pairs += _pairs(before.stored, after.stored, paragraph_elements(root), counts)
    return pairs


def revision_authors(data: bytes, name: str) -> Counter[str]:
    """Counts each author's insertions and deletions. A text box counts once."""
    authors: Counter[str] = Counter()
    for _, root, _ in _parts(data, name).stories():
        for node in root.iter("{*}ins", "{*}del"):
            if name_of(node.tag) and next(node.iterancestors("{*}Fallback"), None) is None:
                authors[attribute(node, "author") or ""] += 1
    return authors


def _parts(data: bytes, name: str) -> Parts:
    refuse_unreadable(data, name)
    if is_text(name):
        raise file_error(name, message("bad_file.no_revisions"))
    return Parts(data, name)


def _pairs(
    before: list[Stored], after: list[Stored], elements: list[Element], counts: Undone
) -> Iterator[tuple[Paragraph, Paragraph]]:
    old_runs = {stored.copies[0].position: stored.paragraph.runs for stored in before}
    old: list[Run] = []
    new: list[Run] = []
    first = None
    for stored in after:
        element = elements[stored.copies[0].position]
        first = first or stored.paragraph
        old += old_runs.get(stored.copies[0].position, ())
        new += stored.paragraph.runs
        ends_old, ends_new = _mark_exists(element, counts)
        runs_on = (old and not ends_old) or (new and not ends_new)
        if runs_on and _is_followed(element):
            old += [_BREAK] if old and ends_old else []
            new += [_BREAK] if new and ends_new else []
            continue
        if old or new or ends_old or ends_new:
            yield replace(first, runs=_merged(old)), replace(first, runs=_merged(new))
        old, new, first = [], [], None


def _mark_exists(paragraph: Element, counts: Undone) -> tuple[bool, bool]:
    """Returns whether the paragraph's mark is there before the revisions, and after them."""
    properties = child(child(paragraph, "pPr"), "rPr")
    marks = [n for n in (() if properties is None else properties) if name_of(n.tag) in REVISIONS]
    before = all((name_of(mark.tag) in DELETED) == counts(mark) for mark in marks)
    return before, not any(name_of(mark.tag) in DELETED for mark in marks)


def _is_followed(paragraph: Element) -> bool:
    """Text runs on only into a paragraph right after it, never into a table or out of a cell."""
    names = (name_of(sibling.tag) for sibling in paragraph.itersiblings())
    return next((name for name in names if name in ("p", "tbl", "sdt", "customXml")), "") == "p"


def _merged(runs: list[Run]) -> tuple[Run, ...]:
    if len(runs) < 2:
        return tuple(runs)
    groups = groupby(runs, lambda run: replace(run, text=""))
    return tuple(replace(like, text="".join(run.text for run in group)) for like, group in groups)
