"""Which guides check a document when nobody has chosen any."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from hausstil.guides.loading import shipped_guides
from hausstil.language.conventions import CODES
from hausstil.language.detection import identifier, settle_languages
from hausstil.language.facts import facts
from hausstil.language.model.catalogue import catalogue
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph

ALWAYS_ON = ("spelling", "consistency")
GRAMMAR = "grammar"

_FEWEST_SIGNS = 3
_CLEAR_LEAD = 10
"""A text shows its region if it has this many times more signs of it than of all others."""
_SAMPLE = 2000
"""The characters from which a language is guessed."""
_LIKELY, _CERTAIN = 0.1, 0.9
"""The probability that a guess needs, for a language with a guide and for any other."""


def default_guides(
    paragraphs: Sequence[Paragraph], language: str = "", *, fallback: str = "de"
) -> list[str]:
    """Returns the names of the shipped guides for a document.

    First comes the guide of each of its languages, the main one first. Spelling and consistency
    follow, and grammar if the model for one of the languages is ready. `language` overrides the
    document's marks. `fallback` is the language of a document that has too few words to tell.
    """
    by_language = defaultdict(list)
    for paragraph in settle_languages(paragraphs, language):
        if paragraph.language and any(map(str.isalpha, paragraph.text)):
            by_language[primary(paragraph.language)].append(paragraph)
    if not by_language:
        text = "\n".join(paragraph.text for paragraph in paragraphs)
        by_language[primary(language) or _likeliest_language(text) or fallback] = [*paragraphs]
    codes = sorted(by_language, key=lambda code: -sum(len(p.text) for p in by_language[code]))
    guides = [_language_guide(code, by_language[code], language) for code in codes]
    models = (catalogue()[code] for code in codes if code in catalogue())
    grammar = [GRAMMAR] if any(model.state() == "ready" for model in models) else []
    return [*filter(None, guides), *ALWAYS_ON, *grammar]


def _likeliest_language(text: str) -> str:
    """Guesses at a text without marks or telling words. Returns "" if it tells too little."""
    if not any(map(str.isalpha, text)):
        return ""
    ranking: list[tuple[str, float]] = identifier().rank(text[:_SAMPLE])
    likely = (code for code, p in ranking if p > (_LIKELY if code in CODES else _CERTAIN))
    return next(likely, "")


def _language_guide(code: str, paragraphs: Sequence[Paragraph], named: str) -> str:
    """Returns the guide of the region, else that of the whole language, else ""."""
    own = [name for name in shipped_guides() if primary(name) == code and name != code]
    regions = facts("regions").get(code) or {name: {} for name in own}
    if named.startswith(f"{code}-"):
        region = _guide_for(named, regions)
    elif len(regions) > 1:
        region = _evident_region(code, paragraphs, regions)
    else:
        region = next(iter(regions), "")
    return region or (code if code in shipped_guides() else "")


def _evident_region(code: str, paragraphs: Sequence[Paragraph], regions: Mapping[str, Any]) -> str:
    """Returns "" where the marks and the text leave doubt, so that no regional spelling changes.

    A mark of the Swiss users' region is taken at its word. Any other may be Word's factory
    setting, so it counts only if the text does not speak against it.
    """
    marks: Counter[str] = Counter()
    for paragraph in paragraphs:
        if paragraph.marked.startswith(f"{code}-"):
            marks[paragraph.marked] += len(paragraph.text)
    mark = max(marks, key=marks.__getitem__, default="")
    marked, usual = _guide_for(mark, regions), next(iter(regions))
    if marked == usual:
        return usual
    text = "\n".join(paragraph.text for paragraph in paragraphs)
    signs = Counter({tag: len(re.findall(each["signs"], text)) for tag, each in regions.items()})
    if marked and 2 * signs[marked] >= signs.total():
        return marked
    if not mark and signs[usual] == signs.total():
        return usual
    shown, number = signs.most_common(1)[0]
    is_clear = number >= max(_FEWEST_SIGNS, _CLEAR_LEAD * (signs.total() - number))
    # Austrians write ß too, so a region without a guide gives way only to the Swiss one.
    return shown if is_clear and (marked or not mark or shown == usual) else ""


def _guide_for(tag: str, regions: Mapping[str, Any]) -> str:
    return next(
        (name for name, each in regions.items() if tag in (name, *each.get("also", ()))), ""
    )
