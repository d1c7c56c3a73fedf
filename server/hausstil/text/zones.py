"""The kinds of text that are not the author's own prose, and that a guide can spare."""

from typing import Literal, NamedTuple, get_args

Zone = Literal["code", "quotations", "references", "names", "foreign", "hidden"]
ZONES: frozenset[Zone] = frozenset(get_args(Zone))


class Stretch(NamedTuple):
    """A span of a paragraph that lies in a zone."""

    start: int
    end: int
    zone: Zone
    is_mention: bool = False
    """True for a word that the text speaks about, or marks with [sic]."""

    def touches(self, start: int, end: int) -> bool:
        """Returns whether a span overlaps it, or an empty span lies inside it."""
        return start < self.end and end > self.start
