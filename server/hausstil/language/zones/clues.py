"""The word lists of `zones.toml`, and what the names of styles and fonts say of a text."""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from itertools import groupby

from hausstil.language.conventions import CODES
from hausstil.language.facts import facts
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph, Run
from hausstil.text.tokens import Span

_WORD_OF_NAME = re.compile(r"[A-ZÄÖÜÉ]+(?![a-zäöüé])|[^\W\d_][a-zäöüé]*")


@cache
def words_for(name: str, language: str = "") -> frozenset[str]:
    """Returns a language's list, or without a language the lists of all of them."""
    codes = [primary(language)] if language else CODES
    lists = (facts("zones").get(code, {}).get(name, "") for code in codes)
    return frozenset(word.replace("_", " ") for words in lists for word in words.split())


@lru_cache(maxsize=4096)
def style_says(kind: str, name: str | None) -> bool:
    """Returns whether a style's name has a word of this list in `[styles]`."""
    words = {word.lower() for word in _WORD_OF_NAME.findall(name or "")}
    return not words.isdisjoint(facts("zones")["styles"][kind].split())


def paragraph_style_says(kind: str, paragraph: Paragraph) -> bool:
    """Returns whether its style is of this kind, and is not that of a caption for such text."""
    names = (paragraph.style, *paragraph.aliases)
    return any(style_says(kind, name) and not style_says("captions", name) for name in names)


@lru_cache(maxsize=1024)
def font_says(kind: str, font: str | None) -> bool:
    return bool(font and re.search(facts("zones")["fonts"][kind], font))


def spans_of_runs(paragraph: Paragraph, wanted: Callable[[Run], bool]) -> Iterator[Span]:
    """Yields the stretches of wanted runs, without the white space at their edges."""
    start = 0
    for is_wanted, runs in groupby(paragraph.runs, wanted):
        text = "".join(run.text for run in runs)
        if is_wanted and text.strip():
            yield start + len(text) - len(text.lstrip()), start + len(text.rstrip())
        start += len(text)


def italic_phrases(paragraph: Paragraph) -> Iterator[Span]:
    """Yields the whole words in italics, unless all of the paragraph is."""
    text = paragraph.text
    for start, end in spans_of_runs(paragraph, lambda run: run.italic):
        cuts_word = text[max(start - 1, 0) : start].isalnum() or text[end : end + 1].isalnum()
        if not cuts_word and any(map(str.isalpha, text[:start] + text[end:])):
            yield start, end
