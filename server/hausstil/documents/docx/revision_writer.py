"""Carries out plans: splits runs, and writes w:del, w:ins and the marks of comments."""

import re
from bisect import bisect_right
from collections.abc import Container, Iterable
from copy import copy
from datetime import datetime
from itertools import count, pairwise

from hausstil.documents.docx.markup import (
    REVISIONS,
    SPACE,
    Element,
    add,
    add_text,
    attribute,
    child,
    name_of,
    namespace_of,
    parent_of,
)
from hausstil.documents.docx.paragraph_reader import HYPHEN_ELEMENTS, ParagraphReader, Piece
from hausstil.documents.docx.planning import Plan, Spot, Wording

_ELEMENTS = {"\t": "tab"} | {character: name for name, character in HYPHEN_ELEMENTS.items()}
_OWN_ELEMENT = re.compile(f"([{''.join(_ELEMENTS)}])")
_TRACKED = REVISIONS | {"rPrChange"}
_SETS_APART = _TRACKED | {"rStyle", "vertAlign", "position", "vanish", "webHidden", "color", "u"}


class Reviser:
    """Signs and numbers what one author adds to a document."""

    def __init__(self, author: str, taken_ids: Container[int]) -> None:
        self.author = author
        self.date = datetime.now().strftime("%Y-%m-%dT%H:%M:%SZ")
        """Local time: Word writes and shows it so, despite the Z."""
        self._ids = (str(n) for n in count(1) if n not in taken_ids)
        self._own: set[str | None] = set()

    def new_id(self) -> str:
        """Revisions, comments and bookmarks share one range of ids across all parts."""
        return next(self._ids)

    def revision(self, parent: Element, name: str) -> Element:
        id = self.new_id()
        self._own.add(id)
        return add(parent, name, id=id, author=self.author, date=self.date)

    def wrote(self, revision: Element) -> bool:
        return attribute(revision, "id") in self._own

    def renumber(self, annotation: Element) -> None:
        id = self.new_id()
        if self.wrote(annotation):
            self._own.add(id)
        annotation.set(namespace_of(annotation) + "id", id)


class ParagraphWriter:
    """Writes all plans for a paragraph at once, so that no text is split or moved twice."""

    def __init__(self, reading: ParagraphReader, plans: list[Plan], reviser: Reviser) -> None:
        self._paragraph = reading.paragraph
        self._plans = plans
        self._reviser = reviser
        self._starting: dict[int, tuple[Element, int]] = {}
        self._ending: dict[int, Element] = {}
        self._split_texts(reading, sorted({offset for plan in plans for offset in _cuts(plan)}))

    def write(self) -> list[tuple[Spot, Spot]]:
        """Returns the range of each planned comment, now with its plan's insertions inside."""
        waiting: dict[Spot, list[Element]] = {}
        ranges = []
        for plan in self._plans:
            for start, end in plan.deletions:
                self._delete(start, end)
            inserted = [(spot, self._insertion(wordings)) for spot, wordings in plan.insertions]
            for spot, insertion in inserted:
                waiting.setdefault(spot, []).append(insertion)
            if plan.comment:
                ranges.append(_widened(plan.comment, inserted))
        # From the right, so that splitting someone's insertion moves each run only once.
        for spot in reversed(waiting):
            self.put(spot, waiting[spot])
        return ranges

    def put(self, spot: Spot, elements: list[Element]) -> None:
        """Places elements at the spot, outside any revision that the text there is part of."""
        node = spot.outside
        if node is None:
            node = self._ending[spot.offset] if spot.after else self._starting[spot.offset][0]
        node = self._alone(node)
        while name_of(parent_of(node).tag) in REVISIONS:
            if spot.after:
                self._split_revision(node.getnext())
            elif node.getprevious() is not None:
                self._split_revision(node)
            node = parent_of(node)
        for element in reversed(elements) if spot.after else elements:
            (node.addnext if spot.after else node.addprevious)(element)

    def _split_texts(self, reading: ParagraphReader, cuts: list[int]) -> None:
        start = 0
        for piece in reading.pieces:
            end = start + len(piece.text)
            if inner := cuts[bisect_right(cuts, start) : bisect_right(cuts, end - 1)]:
                self._split_text(piece, [start, *inner, end])
            else:
                self._starting[start] = (piece.node, end)
                self._ending[end] = piece.node
            start = end

    def _split_text(self, piece: Piece, edges: list[int]) -> None:
        """Each part but the first is a copy of the run, which is quicker than a new one."""
        run = self._alone(piece.node)
        piece.node.set(SPACE, "preserve")
        piece.node.text = None
        blank, position = copy(run), run.index(piece.node)
        for start, end in pairwise(edges):
            if start > edges[0]:
                previous, run = run, copy(blank)
                previous.addnext(run)
                self._renumber_formatting(run)
            node = run[position]
            node.text = piece.text[start - edges[0] : end - edges[0]]
            self._starting[start] = (node, end)
            self._ending[end] = node

    def _renumber_formatting(self, run: Element) -> None:
        """Each copy of someone's formatting change needs an id of its own."""
        if (change := child(child(run, "rPr"), "rPrChange")) is not None:
            self._reviser.renumber(change)

    def _delete(self, start: int, end: int) -> None:
        deletion = None
        while start < end:
            node, start = self._starting[start]
            run = self._alone(node)
            if name_of(node.tag) == "t":
                node.tag = namespace_of(node) + "delText"
            if deletion is None or run.getprevious() is not deletion:
                deletion = self._reviser.revision(self._paragraph, "del")
                run.addprevious(deletion)
            deletion.append(run)

    def _insertion(self, wordings: list[Wording]) -> Element:
        insertion = self._reviser.revision(self._paragraph, "ins")
        for text, properties, bare in wordings:
            run = add(insertion, "r")
            if properties is not None:
                run.append(_without(properties, _SETS_APART if bare else _TRACKED))
            for part in filter(None, _OWN_ELEMENT.split(text)):
                if part in _ELEMENTS:
                    add(run, _ELEMENTS[part])
                else:
                    add_text(run, part)
        return insertion

    def _alone(self, node: Element) -> Element:
        """For the child of a run, a run that holds nothing else. Other elements are alone."""
        run = parent_of(node)
        if name_of(run.tag) != "r":
            return node
        if len(run) == 1:
            return run
        properties = child(run, "rPr")
        content = [sibling for sibling in run if sibling is not properties]
        for sibling in reversed(content[1:]):
            own_run = add(run, "r")
            own_run.attrib.update(run.attrib)
            run.addnext(own_run)
            if properties is not None:
                own_run.append(copy(properties))
                self._renumber_formatting(own_run)
            own_run.append(sibling)
        return parent_of(node)

    def _split_revision(self, first: Element | None) -> None:
        """Moves an element and all that follow it into a second revision like their own."""
        if first is None:
            return
        revision = parent_of(first)
        rest = [first, *first.itersiblings()]
        second = add(revision, name_of(revision.tag))
        second.attrib.update(revision.attrib)
        self._reviser.renumber(second)
        revision.addnext(second)
        second.extend(rest)


def _cuts(plan: Plan) -> Iterable[int]:
    for span in plan.deletions:
        yield from span
    yield from (spot.offset for spot, _ in plan.insertions)
    yield from (spot.offset for spot in plan.comment or ())


def _widened(marks: tuple[Spot, Spot], inserted: list[tuple[Spot, Element]]) -> tuple[Spot, Spot]:
    start, end = marks
    for spot, insertion in inserted:
        if spot.offset == start.offset and start.outside is None and not spot.after:
            start = start._replace(outside=insertion)
        if spot.offset == end.offset and marks[1].outside is None and spot.after:
            end = end._replace(outside=insertion)
    return start, end


def _without(properties: Element, names: Container[str]) -> Element:
    result = copy(properties)
    for node in [node for node in result if name_of(node.tag) in names]:
        result.remove(node)
    return result
