"""Finds quotations, also over several paragraphs, and words that are only mentioned."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from hausstil.language.quotations import DOUBLE, SINGLE, Quotation, find_quotations
from hausstil.language.styles import has_style, is_heading
from hausstil.language.zones.clues import (
    italic_phrases,
    paragraph_style_says,
    spans_of_runs,
    style_says,
    words_for,
)
from hausstil.text.model import Paragraph
from hausstil.text.tokens import Span

_MOST_PARAGRAPHS = 12
"""Further away, a closing mark more likely lacks its own opening mark than closes this one."""
_SIC = re.compile(r"(?i)[\[(]\s?(?:sic\s?[!.]?|so!|recte\b[^\])]{1,40})[\])]|\[!\]|\bsic!")
_LAST_WORD = re.compile(rf"[\w'’*:-]+(?=[\s.,{DOUBLE}{SINGLE}]*$)")
_LONGEST_MENTION = 3
"""In words."""
_NOUN_REACH = 4
"""The tokens before a mention in which a noun such as "word" may stand."""


@dataclass
class Quoted:
    """What is quoted in one paragraph. The spans leave out the quotation marks."""

    spans: list[Span] = field(default_factory=list)
    mentions: list[Span] = field(default_factory=list)
    """Words that are mentioned or marked [sic], so that any change would falsify the text."""
    paired_marks: list[int] = field(default_factory=list)
    """The offsets of marks whose partner stands in another paragraph."""


def quoted_in(paragraphs: Sequence[Paragraph], code: Sequence[Sequence[Span]]) -> list[Quoted]:
    """Returns what each paragraph quotes. Marks in the spans of `code` do not count."""
    texts = (_without(p.text, spans) for p, spans in zip(paragraphs, code, strict=True))
    found = list(map(find_quotations, texts))
    result = [_within(p, quotations) for p, quotations in zip(paragraphs, found, strict=True)]
    for first, quotations in enumerate(found):
        opening = next((q.opening for q in quotations if q.closing is None), None)
        if opening is not None and opening not in result[first].paired_marks:
            for index, span, marks in _continued(paragraphs, found, first, opening):
                result[index].spans.append(span)
                result[index].paired_marks += marks
    return result


def _without(text: str, spans: Sequence[Span]) -> str:
    """Returns the text with letters in place of the spans, so that all offsets stay."""
    characters = list(text) if spans else []
    for start, end in spans:
        characters[start:end] = "x" * (end - start)
    return "".join(characters) or text


def _within(paragraph: Paragraph, quotations: Sequence[Quotation]) -> Quoted:
    pairs = [
        (q.opening + 1, q.closing)
        for q in quotations
        if q.opening is not None and q.closing is not None
    ]
    spans = [*pairs, *spans_of_runs(paragraph, lambda run: style_says("quotations", run.style))]
    if paragraph_style_says("quotations", paragraph) or has_style(paragraph, ("block text",)):
        spans.append((0, len(paragraph.text)))
    marked = sorted((*pairs, *italic_phrases(paragraph)))
    return Quoted(spans, [*_before_sic(paragraph.text, pairs), *_mentioned(paragraph, marked)])


def _continued(
    paragraphs: Sequence[Paragraph], found: Sequence[Sequence[Quotation]], first: int, opening: int
) -> list[tuple[int, Span, list[int]]]:
    """Returns each paragraph's part of the quotation with its marks, or nothing if it never closes.

    A later paragraph may repeat the opening mark, as English and French do.
    """
    parts = [(first, (opening + 1, len(paragraphs[first].text)), [opening])]
    later = range(first + 1, min(first + 2 * _MOST_PARAGRAPHS, len(paragraphs)))
    for index in [index for index in later if paragraphs[index].text.strip()][:_MOST_PARAGRAPHS]:
        paragraph, quotations = paragraphs[index], found[index]
        if paragraph.place != paragraphs[first].place or is_heading(paragraph):
            break
        indent = len(paragraph.text) - len(paragraph.text.lstrip())
        repeat = next((q for q in quotations if q.opening == indent and q.double), None)
        closing = next((q.closing for q in quotations if q.opening is None), None)
        if closing is not None:
            return [*parts, (index, (0, closing), [closing])]
        if repeat and repeat.closing is not None and all(marks for _, _, marks in parts):
            return parts
        if any(q.closing is None and q is not repeat for q in quotations):
            break
        start, marks = (indent + 1, [indent]) if repeat else (0, [])
        parts.append((index, (start, len(paragraph.text)), marks))
    return []


def _before_sic(text: str, pairs: Sequence[Span]) -> Iterator[Span]:
    """Yields the word before each [sic], or the whole quotation if that ends there."""
    for sic in _SIC.finditer(text):
        word = _LAST_WORD.search(text, max(sic.start() - 100, 0), sic.start())
        if word:
            closed = (pair for pair in pairs if word.start() < pair[1] < sic.start())
            yield next(closed, word.span())
        yield sic.span()


def _mentioned(paragraph: Paragraph, marked: Sequence[Span]) -> Iterator[Span]:
    """Yields the short marked phrases of a sentence that speaks of words."""
    text, tokens = paragraph.text, paragraph.tokens
    short = [span for span in marked if len(text[slice(*span)].split()) <= _LONGEST_MENTION]
    nouns, contrasts = (words_for(name, paragraph.language) for name in ("word_nouns", "contrasts"))
    sentences = set()
    for before, (start, end) in zip((None, *short), short, strict=False):
        first = tokens.within(start, end).start
        lead = tokens.keys[max(first - _NOUN_REACH, 0) : first]
        is_contrasted = before and not contrasts.isdisjoint(lead) and start - before[1] < 20
        if is_contrasted or not nouns.isdisjoint(lead):
            sentences.add(paragraph.sentence_at(start))
    if sentences:
        yield from (span for span in short if paragraph.sentence_at(span[0]) in sentences)
