"""Finds lists of references, citations and the titles of works."""

import re
from collections.abc import Iterator, Sequence

from hausstil.language.styles import has_style, is_heading, style_matches
from hausstil.language.zones.clues import (
    italic_phrases,
    paragraph_style_says,
    spans_of_runs,
    style_says,
    words_for,
)
from hausstil.text.model import Paragraph, Run
from hausstil.text.tokens import Span, key_of

_SURNAME = r"(?:(?:v[ao]n|de[nr]?|di|du)[ ]){0,2}[A-ZÀ-Þ][\w'’-]{1,30}(?:[ ][A-ZÀ-Þ][\w'’-]{1,30})?"
_YEAR = r"(?:1[5-9]|20)\d\d[a-z]?"
_NUMBER = r"(?:\s*\[\w{1,12}\]|\s*\d{1,3}[.)]?|\s*\ufffc|\s*[-–•*])?\s*"
_AUTHOR_FIRST = re.compile(
    rf"""\s*\[\d{{1,3}}\]\s+(?:[A-ZÀ-Þ]\.[ -]?){{1,3}}{_SURNAME}       # [1] J. Smith
    | {_NUMBER}(?:
        {_SURNAME},[ ][A-ZÀ-Þ]\.                                    # Smith, J.
      | {_SURNAME}[ ][A-Z]{{1,2}}(?:,[ ]{_SURNAME}[ ][A-Z]{{1,2}})+[.,]     # Smith J, Doe AB.
      | {_SURNAME},[ ][A-ZÀ-Þ][^()\d]{{1,120}}\({_YEAR}\)[.:,]      # Meier, Hans (1978):
      | {_SURNAME},[ ][A-ZÀ-Þ]\w+(?:[ ][A-Z]\w*\.?)?(?:[:/]|\.[ ](?={_YEAR}\.|[“"]))
      | [A-ZÀ-Þ][^.:;()\d]{{1,60}}\.?[ ]\({_YEAR}\)(?::|\.)[ ][A-ZÀ-Þ“„«"](?<![a-z]{{3}}[ ][a-z])
    )""",
    re.VERBOSE,
)
_HAS_YEAR = re.compile(rf"\b{_YEAR}\b")
_DETAILS = tuple(
    map(
        re.compile,
        (
            r"\b(?:S|pp?)\.\s?\d|\d ?\(\d{1,2}\)[,:] ?\d|\d; ?\d+(?:\(\d+\))?:\d|\d ff?\.",
            r"(?i)\bdoi[:.]|\bISBN\b|\bISSN\b|\barXiv\b|https?://",
            rf"[.,:(] ?[A-ZÀ-Þ][a-zà-ÿ]+(?:/[A-Z]\w+)* {_YEAR}[,.)]",
            r"\bet al\b|[.,] [Ii]n: |\b[A-Z]\. ?[A-Z][a-z]+,",
            r"Verlag|\bPress\b|\bJournal\b|Zeitschrift|\bProceedings\b|\bRevue\b|\bRivista\b",
        ),
    )
)
"""Pages, an identifier, a place with its year, further authors, and a publisher."""
_NUMBERING = re.compile(r"^(?:[\dIVX]+[.\d]*|[A-Z]\.)\s+|[\s:]+$")
_LONGEST_ENTRY = 600
_LONGEST_HEADING = 50
_SHORTEST_TITLE = 6
"""In characters."""
_LONGEST_TITLE = 20
"""In words."""
_MOST_STRAYS = 3
"""A list of references has ended after so many paragraphs in a row that are no entry."""
_GENERATED_LISTS = ("toc *", "table of figures", "index *")


def reference_spans(paragraphs: Sequence[Paragraph]) -> Iterator[list[Span]]:
    """Yields the spans of each paragraph. They may overlap."""
    strays = _MOST_STRAYS
    for paragraph in paragraphs:
        text = paragraph.text
        is_listed = strays < _MOST_STRAYS and paragraph.place in ("body", "table")
        if _heads_references(text):
            strays = 0
        elif is_heading(paragraph):
            strays = _MOST_STRAYS
        elif _is_marked_as_entry(paragraph) or _is_entry(paragraph, is_listed):
            strays = 0 if is_listed else strays
            yield [(0, len(text))]
            continue
        else:
            strays += bool(text.strip())
        yield [*spans_of_runs(paragraph, _is_cited), *_titles_in_italics(paragraph)]


def is_generated_entry(paragraph: Paragraph) -> bool:
    """Returns whether Word wrote it into a table of contents or an index, from other text."""
    has_field = any(run.locked and any(map(str.isalpha, run.text)) for run in paragraph.runs)
    return has_field and has_style(paragraph, _GENERATED_LISTS)


def _heads_references(text: str) -> bool:
    is_short = len(text) < _LONGEST_HEADING
    return is_short and key_of(_NUMBERING.sub("", text)) in words_for("reference_headings")


def _is_marked_as_entry(paragraph: Paragraph) -> bool:
    return is_generated_entry(paragraph) or paragraph_style_says("references", paragraph)


def _is_entry(paragraph: Paragraph, is_listed: bool) -> bool:
    """Returns whether it reads as a reference. Below a heading for them, less evidence will do."""
    text = paragraph.text
    if len(text) > _LONGEST_ENTRY or not (is_listed or _HAS_YEAR.search(text)):
        return False
    if _AUTHOR_FIRST.match(text):
        return True
    details = sum(bool(detail.search(text)) for detail in _DETAILS)
    details += any(f"{word}." in text.lower() for word in _abbreviations_in(paragraph))
    if is_listed:
        marks = sum(map(text.count, ",.:("))
        is_terse = 5 * marks >= len(text.split())
        return is_terse and bool(details or _HAS_YEAR.search(text))
    return details >= (2 if paragraph.place in ("footnote", "endnote") else 3)


def _abbreviations_in(paragraph: Paragraph) -> frozenset[str]:
    return words_for("reference_words").intersection(paragraph.tokens.keys)


def _is_cited(run: Run) -> bool:
    is_title = bool(run.style) and style_matches(("book title",), run.style)
    return run.citation or is_title or style_says("references", run.style)


def _titles_in_italics(paragraph: Paragraph) -> Iterator[Span]:
    """Yields the phrases in italics that begin with a capital, other than a lead-in."""
    for start, end in italic_phrases(paragraph):
        words = paragraph.text[start:end].split()
        fits = 1 < len(words) <= _LONGEST_TITLE and end - start >= _SHORTEST_TITLE
        is_lead_in = not paragraph.text[:start].strip()
        if fits and words[0][0].isupper() and not is_lead_in:
            yield start, end
