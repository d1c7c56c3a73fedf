"""What the kinds that rewrite figures share: the step from a new spelling to a finding."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from hausstil.language.figures.doubts import Doubt
from hausstil.rules.protocol import Finding
from hausstil.text.model import Paragraph
from hausstil.text.tokens import SPACES, Span, plain

_SPACE = re.compile(f"[{SPACES}]")


def rewrite(
    paragraph: Paragraph, span: Span, choices: Sequence[str], doubt: Doubt | None, message: str
) -> Finding:
    """The finding for a figure and its spellings. One that already stands there is right."""
    text, (start, end) = paragraph.text, span
    for choice in choices:
        if _stands_at(text, span, choice):
            return Finding(start, end, (text[start:end],))
    offered = () if doubt is Doubt.LOSS else choices
    replacements = tuple(dict.fromkeys(_fitted(choice, text, span) for choice in offered))
    note = doubt.explain(paragraph.language_at(start)) if doubt else ""
    return Finding(start, end, replacements, sure=not doubt, message=message, note=note)


def closest(paragraph: Paragraph, findings: Sequence[Finding]) -> Finding:
    """Of one figure's findings in several formats, the sure one that changes least."""

    def likeness(finding: Finding) -> float:
        typed = paragraph.text[finding.start : finding.end]
        return SequenceMatcher(None, typed, finding.replacements[0]).ratio()

    sure = [finding for finding in findings if finding.sure and len(finding.replacements) == 1]
    return max(sure, key=likeness) if len(sure) > 1 else (sure or findings)[0]


def _stands_at(text: str, span: Span, written: str) -> bool:
    """Whether the span is this spelling, or lies in it, as in a format with words of its own."""
    start, end = span
    if plain(text[start:end]) == written and any(map(str.isalpha, written)):
        return True
    return any(
        _is_spelt(text[at : at + len(written)], written)
        for at in range(max(end - len(written), 0), start + 1)
    )


def _is_spelt(typed: str, written: str) -> bool:
    """An ordinary space in a format stands for any space, and a no-break space for a narrow one."""
    return len(typed) == len(written) and all(
        a == b or (b == " " and a in SPACES) or (a, b) == ("\u202f", "\u00a0")
        for a, b in zip(typed, written, strict=True)
    )


def _fitted(written: str, text: str, span: Span) -> str:
    """With the author's no-break spaces, and without a second full stop."""
    start, end = span
    if written.endswith(".") and text.startswith(".", end):
        written = written[:-1]
    typed, wanted = _SPACE.findall(text[start:end]), _SPACE.findall(written)
    if len(typed) != len(wanted):
        return written
    spaces = (old if new == " " else new for old, new in zip(typed, wanted, strict=True))
    return _SPACE.sub(lambda _: next(spaces), written)
