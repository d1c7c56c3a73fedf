"""Finding the sites of earlier decisions in a document that has been edited since.

Each decision gets the spot whose neighbours fit best, and no two get the same.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from hausstil.store.decisions import Decision
from hausstil.store.sites import EDGE, Site, Words, whole_words
from hausstil.store.spots import ANYWHERE, Search, SiteText, Spot
from hausstil.text.model import Edit, Paragraph

_COMMON = 50
"""A word that occurs more often is no lead to a site whose neighbours were rewritten."""
_ANCHORS = 3
_WORDS_IN_PARAGRAPH, _SHARE_IN_PARAGRAPH = 2, 0.5
_WORDS_ANYWHERE, _SHARE_ANYWHERE = 4, 0.7
"""How many of its neighbours a site must keep to be found in its own paragraph, or in any."""


class SiteIndex:
    """A document's decisions by their rarest words, so that a paragraph finds its own quickly."""

    def __init__(self) -> None:
        self.decisions: dict[SiteText, list[Decision]] = {}
        self.anchors: dict[SiteText, list[Words]] = {}
        """Rarest first. Each holds words of which one must stand near the site."""
        self.texts: dict[str, list[SiteText]] = {}
        self._counts: Counter[str] = Counter()

    def add(self, decisions: Iterable[Decision]) -> None:
        new: dict[SiteText, list[Words]] = {}
        for decision in decisions:
            site = decision.site
            sought = SiteText(
                site.original,
                site.replacement,
                *site.neighbours(),
                frozenset(site.loose),
                site.repeats(site.before),
            )
            if sought not in self.decisions:
                new[sought] = _possible_anchors(site, sought)
                self._counts.update({word for anchor in new[sought] for word in anchor})
            self.decisions.setdefault(sought, []).append(decision)
        for sought, possible in new.items():
            self.anchors[sought] = sorted(possible, key=self._commonness)[:_ANCHORS]
            for word in {word for anchor in self.anchors[sought] for word in anchor}:
                self.texts.setdefault(word, []).append(sought)

    def _commonness(self, anchor: Words) -> tuple[bool, int, int]:
        return ANYWHERE in anchor, max(self._counts[w] for w in anchor), -min(map(len, anchor))


def _possible_anchors(site: Site, sought: SiteText) -> list[Words]:
    text, start = site.before + site.original + site.after, len(site.before)
    own = [
        whole_words(text, start, start + len(site.original), wording)
        for wording in (site.original, site.replacement)
        if wording is not None
    ]
    others = [(word,) for word in dict.fromkeys(sought.left + sought.right) if word != EDGE]
    anchors = [tuple(max(found, key=len, default=ANYWHERE) for found in own), *others]
    return [anchor for anchor in anchors if ANYWHERE not in anchor] or anchors


def recognise(
    index: SiteIndex,
    paragraphs: Sequence[Paragraph],
    pending: Mapping[str, Sequence[Edit]],
    partial: bool,
) -> dict[Decision, Spot]:
    """With `partial`, a site's true place may be in a paragraph that was not sent."""
    if not index.decisions:
        return {}
    text = Search(paragraphs, pending, index.texts)
    texts = list(dict.fromkeys(sought for word in text.places for sought in index.texts[word]))
    claims = _Claims()
    for sought in texts:
        if exact := _exact_spots(text, sought, index):
            _share_out(exact, index.decisions[sought], claims, partial)
    fits = [
        fit
        for sought in texts
        for fit in _rough_fits(
            text, sought, index, claims.waiting(index.decisions[sought]), partial
        )
    ]
    for _, decision, spot in sorted(fits, key=lambda fit: fit[0]):
        claims.claim(decision, spot)
    return claims.spots


def _exact_spots(text: Search, sought: SiteText, index: SiteIndex) -> list[Spot]:
    exact = text.spots_between(sought, index.anchors[sought][0])
    if len(exact) < 2:
        return exact
    site = index.decisions[sought][0].site
    return [spot for spot in exact if site.repeats(text.before(spot)) == sought.repeats] or exact


class _Claims:
    def __init__(self) -> None:
        self.spots: dict[Decision, Spot] = {}
        self._taken: set[tuple[int, int, str]] = set()

    def claim(self, decision: Decision, spot: Spot) -> bool:
        key = (spot.position, spot.start, decision.site.original)
        if decision in self.spots or key in self._taken:
            return False
        self.spots[decision] = spot
        self._taken.add(key)
        return True

    def waiting(self, decisions: Iterable[Decision]) -> list[Decision]:
        return [decision for decision in decisions if decision not in self.spots]


def _share_out(
    spots: list[Spot], decisions: list[Decision], claims: _Claims, partial: bool
) -> None:
    """Gives spots that read alike to decisions: by their order, else by paragraph, else any."""
    originals = [spot for spot in spots if spot.is_original]
    by_paragraph = defaultdict(list)
    for spot in spots:
        by_paragraph[spot.paragraph].append(spot)
    for decision in decisions:
        site = decision.site
        in_order = spots if len(spots) == site.twins else originals
        # Among several, a site without twins is better told by its paragraph.
        if len(in_order) == site.twins and (site.twins > 1 or len(spots) == 1):
            claims.claim(decision, in_order[site.nth % site.twins])
    for decision in claims.waiting(decisions):
        same = by_paragraph.get(decision.site.paragraph, ())
        for spot in sorted(same, key=lambda spot: (not spot.is_pending, not spot.is_original)):
            claims.claim(decision, spot)
    if not partial:
        # In doubt, a suggestion is offered again rather than taken for rejected.
        left = iter(sorted(spots, key=lambda spot: (not spot.is_pending, spot.is_original)))
        for decision in claims.waiting(decisions):
            any(claims.claim(decision, spot) for spot in left)


def _rough_fits(
    text: Search, sought: SiteText, index: SiteIndex, decisions: list[Decision], partial: bool
) -> Iterator[tuple[tuple[float, bool], Decision, Spot]]:
    """Yields a rank, a decision and a spot wherever most of the neighbours fit."""
    # An accepted site that is gone must not attach itself to a similar sentence.
    decisions = [decision for decision in decisions if decision.verdict != "accepted"]
    wanted = [[word for word in side if word != EDGE] for side in (sought.left, sought.right)]
    total = sum(map(len, wanted))
    if not decisions or not total:
        return
    rare = [a for a in index.anchors[sought] if text.count(a) <= _COMMON]
    for spot in text.spots(sought, tuple(word for anchor in rare for word in anchor)):
        shared = sum(
            (Counter(side) & Counter(found)).total()
            for side, found in zip(wanted, text.neighbours(spot, sought), strict=True)
        )
        is_alike = not partial and shared >= max(_WORDS_ANYWHERE, _SHARE_ANYWHERE * total)
        is_near = shared >= max(_WORDS_IN_PARAGRAPH, _SHARE_IN_PARAGRAPH * total)
        for decision in decisions:
            in_paragraph = spot.paragraph == decision.site.paragraph
            if is_alike or (in_paragraph and is_near):
                yield (-shared / total, not in_paragraph), decision, spot
