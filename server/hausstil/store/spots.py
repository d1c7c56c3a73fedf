"""Where in a check's paragraphs the original or the replacement of a site stands now."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import filterfalse, islice
from typing import NamedTuple

from hausstil.store.sites import REACH, Words, neighbours, surroundings, words
from hausstil.text.model import Edit, Paragraph
from hausstil.text.tokens import BARE_WORD

_WINDOW = 2 * REACH
"""Wider than what is kept, since corrected neighbours may have grown."""
ANYWHERE = ""
"""The anchor of last resort: the start of any paragraph."""


class Spot(NamedTuple):
    position: int
    """The paragraph's index in the check."""
    paragraph: str
    start: int
    end: int
    is_original: bool
    is_pending: bool


@dataclass(frozen=True)
class SiteText:
    """What a site reads like. Decisions with the same text are searched for together."""

    original: str
    replacement: str | None
    left: Words
    right: Words
    loose: frozenset[str]
    repeats: int


class Search:
    """The paragraphs of a check, and where the anchors stand in them."""

    def __init__(
        self,
        paragraphs: Sequence[Paragraph],
        pending: Mapping[str, Sequence[Edit]],
        anchors: Collection[str],
    ) -> None:
        self._paragraphs = paragraphs
        self._pending = pending
        self._masks: dict[str, bytearray] = {}
        self._spots: dict[tuple[object, ...], list[Spot]] = {}
        self._neighbours: dict[Spot, tuple[Words, Words]] = {}
        self._readings: dict[tuple[object, ...], dict[tuple[Words, Words], list[Spot]]] = {}
        self.places: dict[str, list[tuple[int, int]]] = defaultdict(list)
        for position, paragraph in enumerate(paragraphs):
            if ANYWHERE in anchors:
                self.places[ANYWHERE].append((position, 0))
            if not any(word in anchors for word in words(paragraph.text)):
                continue
            for match in BARE_WORD.finditer(paragraph.text):
                if (word := match[0].casefold()) in anchors:
                    self.places[word].append((position, match.start()))

    def count(self, anchor: Words) -> int:
        return sum(len(self.places.get(word, ())) for word in anchor)

    def spots(self, sought: SiteText, anchor: Words) -> list[Spot]:
        """Returns the spots near any of these words, in reading order."""
        key = sought.original, sought.replacement, anchor
        if key not in self._spots:
            self._spots[key] = self._search(sought, anchor)
        return self._spots[key]

    def spots_between(self, sought: SiteText, anchor: Words) -> list[Spot]:
        """Returns the spots that have just the site's neighbours.

        In tables and forms many spots read alike, so each reading is compared only once.
        """
        key = sought.original, sought.replacement, anchor
        if key not in self._readings:
            readings = self._readings[key] = defaultdict(list)
            for spot in self.spots(sought, anchor):
                readings[self._all_neighbours(spot)].append(spot)
        return sorted(
            spot
            for (left, right), spots in self._readings[key].items()
            if _begins_with(left, sought.left, sought.loose)
            and _begins_with(right, sought.right, sought.loose)
            for spot in spots
        )

    def _search(self, sought: SiteText, anchor: Words) -> list[Spot]:
        reach = _WINDOW + max(len(sought.original), len(sought.replacement or ""))
        spans = {
            (position, span)
            for word in anchor
            for position, offset in self.places.get(word, ())
            for span in _spans(
                self._paragraphs[position].text, sought, max(offset - reach, 0), offset + reach
            )
        }
        return [self._spot(position, *span) for position, span in sorted(spans)]

    def neighbours(self, spot: Spot, sought: SiteText) -> tuple[Words, Words]:
        """Returns as many neighbours as the site has."""
        left, right = (
            tuple(word for word in side if word not in sought.loose)
            for side in self._all_neighbours(spot)
        )
        return left[: len(sought.left)], right[: len(sought.right)]

    def _all_neighbours(self, spot: Spot) -> tuple[Words, Words]:
        if spot not in self._neighbours:
            text = self._paragraphs[spot.position].text
            around = surroundings(text, spot.start, spot.end, _WINDOW)
            self._neighbours[spot] = neighbours(*around, loose=())
        return self._neighbours[spot]

    def before(self, spot: Spot) -> str:
        return surroundings(self._paragraphs[spot.position].text, spot.start, spot.end, _WINDOW)[0]

    def _spot(self, position: int, start: int, end: int, is_original: bool) -> Spot:
        paragraph = self._paragraphs[position]
        # A deletion is found at the next word, and may lie anywhere in the gap before it.
        first = _gap_start(paragraph.text, start) if start == end else start
        is_pending = self._pending_mask(paragraph).find(1, first, end + 1) >= 0
        return Spot(position, paragraph.id, start, end, is_original, is_pending)

    def _pending_mask(self, paragraph: Paragraph) -> bytearray:
        """Returns a byte for each offset, which is set if an open revision touches it."""
        if paragraph.id not in self._masks:
            mask = self._masks[paragraph.id] = bytearray(len(paragraph.text) + 1)
            done = 0
            for edit in sorted(self._pending.get(paragraph.id, ()), key=lambda edit: edit.start):
                start, done = max(edit.start, done), max(edit.end + 1, done)
                mask[start:done] = b"\1" * (done - start)
        return self._masks[paragraph.id]


def _begins_with(found: Words, wanted: Words, loose: frozenset[str]) -> bool:
    firm = filterfalse(loose.__contains__, found)
    return tuple(islice(firm, len(wanted))) == wanted


def _spans(text: str, sought: SiteText, low: int, high: int) -> Iterator[tuple[int, int, bool]]:
    """Yields the spans of the original and the replacement, or of the one that holds the other."""
    original, replacement = sought.original, sought.replacement
    for start, end in _occurrences(text, original, low, high):
        if not (replacement and _is_part_of(replacement, text, start, end)):
            yield start, end, True
    if replacement is not None:
        for start, end in _occurrences(text, replacement, low, high):
            if not _is_part_of(original, text, start, end):
                yield start, end, False


def _occurrences(text: str, wording: str, low: int, high: int) -> Iterator[tuple[int, int]]:
    """An empty wording stands before every word, and at the end."""
    if not wording:
        yield from ((match.start(),) * 2 for match in BARE_WORD.finditer(text, low, high))
        if high >= len(text):
            yield len(text), len(text)
        return
    while (start := text.find(wording, low, high)) >= 0:
        low = start + len(wording)
        yield start, low


def _is_part_of(wording: str, text: str, start: int, end: int) -> bool:
    if len(wording) <= end - start:
        return False
    first = _gap_start(text, start) if start == end else end
    return wording in text[max(first - len(wording), 0) : start + len(wording)]


def _gap_start(text: str, offset: int) -> int:
    """Returns the end of the word before the offset."""
    start = offset
    while start > max(offset - REACH, 0) and not text[start - 1].isalnum():
        start -= 1
    return start
