"""What the kinds that rewrite figures share: the step from a new spelling to a finding."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.strftime import codes_of
from hausstil.rules.protocol import Finding, ParagraphCheck
from hausstil.text.alignment import similarity
from hausstil.text.model import Paragraph
from hausstil.text.tokens import SPACES, Span, plain

_SPACE = re.compile(f"[{SPACES}]")


@dataclass(frozen=True)
class CodedFormat(ParagraphCheck):
    """A kind whose format is in strftime notation."""

    format: str
    also: tuple[str, ...] = ()
    """Further formats that the house accepts."""

    @cached_property
    def _accepted(self) -> list[Self]:
        return [self, *map(type(self), self.also)]

    def _has(self, codes: str) -> bool:
        return not codes_of(self.format).isdisjoint(codes)


def rewrite(
    paragraph: Paragraph, span: Span, choices: Sequence[str], doubt: Doubt | None, message: str
) -> Finding:
    """Returns the finding for a figure. A choice that already stands there counts as right."""
    text, (start, end) = paragraph.text, span
    for choice in choices:
        if _stands_at(text, span, choice):
            return Finding(start, end, (text[start:end],))
    offered = () if doubt is Doubt.LOSS else choices
    replacements = tuple(dict.fromkeys(_fitted(choice, text, span) for choice in offered))
    note = doubt.explain(paragraph.language_at(start)) if doubt else ""
    return Finding(start, end, replacements, sure=not doubt, message=message, note=note)


def closest(paragraph: Paragraph, findings: Sequence[Finding]) -> Finding:
    """Returns the sure one that changes least, of one figure's findings in several formats."""

    def likeness(finding: Finding) -> float:
        return similarity(paragraph.text[finding.start : finding.end], finding.replacements[0])

    sure = [finding for finding in findings if finding.sure and len(finding.replacements) == 1]
    return max(sure, key=likeness) if len(sure) > 1 else (sure or findings)[0]


def _stands_at(text: str, span: Span, written: str) -> bool:
    """Returns whether the span is this text, or lies in it, as with a format that has words."""
    start, end = span
    if plain(text[start:end]) == written and any(map(str.isalpha, written)):
        return True
    return any(
        _is_spelt(text[at : at + len(written)], written)
        for at in range(max(end - len(written), 0), start + 1)
    )


def _is_spelt(typed: str, written: str) -> bool:
    """Compares two texts. A space stands for any space, and a no-break space for a narrow one."""
    return len(typed) == len(written) and all(
        a == b or (b == " " and a in SPACES) or (a, b) == ("\u202f", "\u00a0")
        for a, b in zip(typed, written, strict=True)
    )


def _fitted(written: str, text: str, span: Span) -> str:
    """Returns the new text with the author's no-break spaces, and without a second full stop."""
    start, end = span
    if written.endswith(".") and text.startswith(".", end):
        written = written[:-1]
    typed, wanted = _SPACE.findall(text[start:end]), _SPACE.findall(written)
    if len(typed) != len(wanted):
        return written
    spaces = (old if new == " " else new for old, new in zip(typed, wanted, strict=True))
    return _SPACE.sub(lambda _: next(spaces), written)
