"""The names that a Word style goes by."""

from collections.abc import Iterable
from functools import cache, lru_cache

from hausstil.language.facts import facts
from hausstil.text.model import Paragraph
from hausstil.text.tokens import plain
from hausstil.text.wildcards import wildcard_spans


def _folded(name: str) -> str:
    return " ".join(plain(name).casefold().split())


@cache
def _translations() -> dict[str, frozenset[str]]:
    table: dict[str, frozenset[str]] = {}
    for row in facts("styles")["names"]:
        for level in "123456789" if "#" in row[0] else "#":
            names = frozenset(_folded(name.replace("#", level)) for name in row)
            table |= {name.replace(" ", ""): names for name in names}
    return table


@lru_cache(maxsize=4096)
def style_matches(patterns: tuple[str, ...], style: str | None) -> bool:
    """Returns whether a pattern fits one of the style's names. Word joins aliases with commas."""
    if not style:
        return False
    names = {_folded(name) for name in (style, *style.split(","))}
    names = names.union(*(_translations().get(name.replace(" ", ""), ()) for name in names))
    names |= {name.replace(" ", "") for name in names}
    pieces = [_folded(pattern).split("*") for pattern in patterns]
    return any(wildcard_spans(piece, name) is not None for piece in pieces for name in names)


def has_style(paragraph: Paragraph, patterns: Iterable[str]) -> bool:
    wanted = tuple(patterns)
    return any(style_matches(wanted, name) for name in (paragraph.style, *paragraph.aliases))


def is_heading(paragraph: Paragraph) -> bool:
    return has_style(paragraph, ("title", "subtitle", "heading *"))
