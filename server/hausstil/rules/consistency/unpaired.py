"""Brackets and quotation marks without a partner."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from hausstil.language.quotations import DOUBLE, SINGLE, find_quotations
from hausstil.rules.consistency.parts import Found, Part, is_prose, remembered
from hausstil.rules.consistency.voting import Use, ask, explanation
from hausstil.text.model import Paragraph

_NUMBER = r"[-−+]?(?:[0-9][0-9.,]{0,12}|∞|[a-zA-Z])"
_BRACKET = re.compile(
    rf"(?=[][(){{}}:;])(?:(?P<other>(?<!\w)[:;][-'^]?[()]+(?![\w])|[:;]-[()]|:\)(?!\S)"
    rf"|[][(] ?{_NUMBER} ?[,;] ?{_NUMBER} ?[][)])|[][(){{}}])"
)
_HAS_BRACKET = re.compile(r"[][(){}]")
_NAMED = re.compile(r"(?<= )[{}](?=[ ,])")
"""A brace by itself is being talked about."""
_OPENERS = {")": "(", "]": "[", "}": "{"}
_LETTER_LABEL = re.compile(
    r"(?:^|[\s,;/–(-])(?:[0-9]{0,2}[a-zA-Z]|([a-z])\1{1,2}|[ivx]{2,4}|[IVX]{2,4}|\*{1,3})\.?\Z"
)
_LABEL = r"[0-9]{1,2}(?:\.[0-9]{0,2})*\Z"
_NUMBERED = re.compile(rf"(?<![0-9]){_LABEL}")
_PLACED_NUMBER = re.compile(rf"(?:[\t\n•–-]\s*|[:;,]\s+|\w{{5}}\.\s+|[a-zäöü]{{3}}){_LABEL}")
_LONE_SINGLE = re.compile(rf"[‘‚‹](?<!\w.)(?=[^\W\d]{{3}})(?!tis|til|twas|cause)[^{SINGLE}]*+\Z")
_FARTHEST = 12
"""How many paragraphs a quotation or bracket may span."""


class _Lone(NamedTuple):
    """A mark that has no partner in its paragraph."""

    at: int
    opens: bool
    family: str


def unpaired_brackets(part: Part) -> Iterator[Found]:
    return _unpaired(part, _lone_brackets)


def unpaired_quotes(part: Part) -> Iterator[Found]:
    return _unpaired(part, _lone_quotes)


def _unpaired(part: Part, read: Callable[[Paragraph], Sequence[_Lone]]) -> Iterator[Found]:
    if not any(map(read, part.wanted)):
        return
    paragraphs = part.paragraphs
    lone = [list(read(paragraph)) for paragraph in paragraphs]
    for number, marks in enumerate(lone):
        if marks and marks[-1].opens:
            _pair_across(paragraphs, lone, number)
        for mark in marks:
            use = Use(paragraphs[number], mark.at, mark.at + 1, None)
            if is_prose(use.paragraph, use.start, use.end):
                topic = "never_closed" if mark.opens else "never_opened"
                yield from ask(use, None, explanation(topic, use.paragraph.language, this=use.text))


def _pair_across(paragraphs: Sequence[Paragraph], lone: list[list[_Lone]], first: int) -> None:
    """Strikes out the paragraph's last mark, and its partner, if a later paragraph closes it.

    Each paragraph of a long quotation may open it anew.
    """
    mark, text = lone[first][-1], paragraphs[first].text
    lead = text[: mark.at].rstrip()
    is_block = mark.family != "quote" or not lead or lead[-1] in ":.!?,"
    is_cut_off = text.rstrip()[-1] not in ".!?"
    settled: list[int] = []
    for number in range(first + 1, min(first + 1 + _FARTHEST, len(lone))):
        marks, later = lone[number], paragraphs[number].text.rstrip()
        reopens = mark.family == "quote" and later.startswith(text[mark.at])
        if reopens and marks and marks[0].at == 0:
            settled.append(number)
            continue
        if marks:
            at, opens, family = marks[0]
            ends_block = len(later) - at < 4 or later[at - 1] in ".!?"
            if opens or family != mark.family or not (is_cut_off or (is_block and ends_block)):
                return
            settled.append(number)
        elif not (reopens and is_block and number == first + 1 + len(settled)):
            continue
        lone[first].pop()
        for done in settled:
            lone[done].pop(0)
        return


@remembered
def _lone_brackets(paragraph: Paragraph) -> tuple[_Lone, ...]:
    text = paragraph.text
    if not _HAS_BRACKET.search(text) or len(text.split(maxsplit=1)) < 2:
        return ()
    waiting: dict[str, list[int]] = {opener: [] for opener in _OPENERS.values()}
    closers: list[int] = []
    doubtful = 0  # Brackets closed by what may be a label or a smiley: (see a) and b)).
    for match in _BRACKET.finditer(text):
        sign, at = match[0][-1], match.end() - 1
        is_smiley = match[0][0] in ":;"
        if match["other"] and not (is_smiley and sign == ")"):
            continue
        if sign in waiting:
            waiting[sign].append(at)
            continue
        lead = text[max(at - 12, 0) : at]
        is_optional = is_smiley or (sign == ")" and _LETTER_LABEL.search(lead) is not None)
        if waiting[_OPENERS[sign]]:
            doubtful += at - waiting[_OPENERS[sign]].pop() > 4 and is_optional
        elif not is_optional and sign == ")" and doubtful:
            doubtful -= 1
        elif not is_optional:
            closers.append(at)
    lone = [_Lone(at, False, _OPENERS[text[at]]) for at in _without_numbering(text, closers)]
    lone += (_Lone(at, True, sign) for sign, offsets in waiting.items() for at in offsets)
    return tuple(sorted(mark for mark in lone if not _NAMED.match(text, mark.at)))


def _without_numbering(text: str, closers: list[int]) -> list[int]:
    """Returns the brackets without those that number an item or a note, as in `1)`."""
    leads = {at: ("\n" * (at < 12)) + text[max(at - 12, 0) : at] for at in closers}
    numbered = {at for at in closers if text[at] == ")" and _NUMBERED.search(leads[at])}
    if len(numbered) == 1:
        numbered = {at for at in numbered if _PLACED_NUMBER.search(leads[at])}
    return [at for at in closers if at not in numbered]


@remembered
def _lone_quotes(paragraph: Paragraph) -> tuple[_Lone, ...]:
    text, lone = paragraph.text, []
    for quotation in find_quotations(text):
        if quotation.opening is None and quotation.closing is not None:
            lone.append(_Lone(quotation.closing, False, "quote"))
        elif quotation.closing is None and quotation.opening is not None:
            lone.append(_Lone(quotation.opening, True, "quote"))
    if len(lone) == 1 and text[lone[0].at] == '"' and text.count('"') % 2 == 0:
        return ()
    if single := _LONE_SINGLE.search(text):
        is_mismatched = any(not mark.opens and text[mark.at] in DOUBLE for mark in lone)
        lone += [] if is_mismatched else [_Lone(single.start(), True, "quote")]
    return tuple(sorted(lone))
