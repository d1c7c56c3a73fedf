"""Patterns in which `*` stands for any characters. Matching never backtracks."""

import re
from collections.abc import Sequence

from hausstil.text.tokens import TOKEN, Span, plain

WILD = "\u01c2"
"""Holds a wildcard's place in an entry. It is a letter without case, so it stays in its word."""

_STAR = re.compile(r"\\\*|\*+")


def escape_stars(text: str) -> str:
    """Returns an entry that means exactly this text."""
    return text.replace("*", r"\*")


def mark_wildcards(entry: str) -> str:
    r"""Returns the entry with `WILD` for each `*`, except `\*` and a `*` on its own."""
    if "*" not in entry or entry == "*":
        return entry
    return _STAR.sub(lambda star: "*" if star[0] == r"\*" else WILD, entry)


def entry_tokens(entry: str) -> list[str]:
    return TOKEN.findall(plain(mark_wildcards(entry)))


def wildcard_spans(pieces: Sequence[str], text: str) -> list[Span] | None:
    """Returns the spans between the pieces if the text has them in order, and else None."""
    if len(pieces) == 1:
        return [] if text == pieces[0] else None
    position, limit = len(pieces[0]), len(text) - len(pieces[-1])
    if position > limit or not text.startswith(pieces[0]) or not text.endswith(pieces[-1]):
        return None
    spans = []
    for piece in pieces[1:-1]:
        found = text.find(piece, position, limit)
        if found < 0:
            return None
        spans.append((position, found))
        position = found + len(piece)
    return [*spans, (position, limit)]


def word_matches(pattern: str, key: str) -> bool:
    """Returns whether a token's key fits a pattern's key, which may hold `WILD`."""
    if WILD not in pattern:
        return pattern == key
    return key[:1].isalnum() and wildcard_spans(pattern.split(WILD), key) is not None
