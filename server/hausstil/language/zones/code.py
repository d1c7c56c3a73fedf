"""Finds code, logs and commands: whole paragraphs of them, and stretches of a paragraph."""

import re
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import Literal

from hausstil.language.detection import function_words
from hausstil.language.zones.clues import font_says, paragraph_style_says, spans_of_runs, style_says
from hausstil.language.zones.inline_code import inline_code
from hausstil.text.memory import TextMemory
from hausstil.text.model import Paragraph, Run
from hausstil.text.tokens import Span

Look = Literal["code", "prose", "unclear", "blank"]

_LINE_OF_CODE = re.compile(
    r"""
    \s*(?:
        (?:\$|>>>|PS[ ][^>]{0,80}>|[A-Z]:\\[^>]{0,80}>|\w+@[\w.-]+:\S{0,80}[$\#])[ ]?[a-z./A-Z]
      | (?://|/\*\*?[ ]|\*/|<!--|<[?!]\w|\#!/|\#(?:include|define|ifn?def|pragma)\b|\#\[\w)
      | \[?\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d                          # a log's time stamp
      | \[?\d\d:\d\d:\d\d[.,]\d{3} | [A-Z][a-z]{2}[ ]+\d\d?[ ]\d\d:\d\d:\d\d[ ]
      | (?:\d{1,3}\.){3}\d{1,3}[ ]-[ ]
      | \[?(?:TRACE|DEBUG|WARN|FATAL)\b | ERROR:
      | \[(?:INFO|ERROR|WARNING)\] | (?:INFO|ERROR)[ ]+[\[\d]
      | (?:at[ ][\w$]+(?:\.[\w$<>]+)+\(|File[ ]".*",[ ]line[ ]\d|Traceback[ ]\()
      | [\w.]+(?:Exception|Error):[ ] | (?:error|warning)(?:\[\w+\])?:[ ][a-z`]
      | <[A-Za-z/][^<>]*>(?:.*>)?\s*$ | [\[{]\s*["'{\[].*[\]},]\s*$ | [\]})][\]}),;\s]*$
      | ["'][\w$@ .-]+["']\s?:\s?(?:["'\[{\d-]|true|false|null)[^.]*$
      | ["'][\w$@.-]+["']\s?:\s?["'].*["'],?\s*$
      | (?:(?:let|var|const|int|final|export|set)[ ](?:mut[ ])?)?
        (?:[a-z_$][\w$.\[\]]*|[A-Z]+_\w+)[ ]?(?::[ ]\w+[ ])?[+:-]?=[ ]?(?:["'\[{]|\S+$|.*[;)]\s*$)
      | (?:def|fn|func|function|class)[ ]\w+[(<:] | import[ ][\w.]+(?:[ ]as[ ]\w+|\.?\*?;)?\s*$
      | from[ ][\w.]+[ ]import[ ] | (?:if|elif|for|while)[ ].*(?:[=<>]|\w\(|\w\[).*:\s*$
      | (?:SELECT[ ].*[ ]FROM|INSERT[ ]INTO|UPDATE[ ]\S+[ ]SET|DELETE[ ]FROM|CREATE[ ]TABLE)[ ]
      | (?:-[ ])?[a-z_][\w.-]*:[ ](?:"[^"]*"|'[^']*'|true|false),?\s*$        # key: "value"
      | [a-z./][\w./-]*[ ](?:\S+[ ]){0,2}(?:--[a-z][\w-]*|-[a-zA-Z]{1,3})     # name -option
        (?:[ =]\S+){0,8}(?<![.,;:])\s*$
      | (?:GET|POST|PUT|PATCH|DELETE)[ ](?:/|https?:)
    )
  | .*(?:[\w)>"'][ ]?\{|\w\((?![a-z]{1,5}\);).{0,300}\);)\s*$
    """,
    re.VERBOSE,
)
_FENCE = re.compile(r"\s*(?:```|~~~)[\w,+-]*\s*$")
_ENDS_AS_PROSE = re.compile(r"""[.!?:…][\s"'»“”’›)\ufffc]*$""")
_LONGEST_LINE = 2000
"""The characters of a paragraph that decide whether all of it is code."""
_LEAST_SHARE_OF_CODE = 0.6
_LONGEST_GAP = 6
"""The most unclear lines that count as code because they stand between two lines of it."""

_known: TextMemory[tuple[Look, tuple[Span, ...]]] = TextMemory()


def code_spans(paragraphs: Sequence[Paragraph]) -> list[list[Span]]:
    """Returns the spans of code in each paragraph. They may overlap."""
    read = [_read(paragraph) for paragraph in paragraphs]
    looks = [look for look, _ in read]
    whole = [_is_styled_as_code(p, look) for p, look in zip(paragraphs, looks, strict=True)]
    typewritten = list(map(_is_typewritten, paragraphs))
    for index in (*_in_font_of_code(paragraphs, looks, typewritten), *_fenced(paragraphs)):
        whole[index] = True
    for index in _between_code(paragraphs, looks, whole):
        whole[index] = True
    return [
        [(0, len(paragraph.text))]
        if whole[index]
        else [*read[index][1], *_formatted_as_code(paragraph, typewritten[index])]
        for index, paragraph in enumerate(paragraphs)
    ]


def _read(paragraph: Paragraph) -> tuple[Look, tuple[Span, ...]]:
    key = paragraph.text, paragraph.language, None
    if known := _known.recall(key):
        return known
    spans = tuple(inline_code(paragraph.text))
    return _known.keep(key, (_look(paragraph, spans), spans))


def _look(paragraph: Paragraph, spans: Sequence[Span]) -> Look:
    text = paragraph.text
    if not text.strip():
        return "blank"
    lines = text[:_LONGEST_LINE].split("\n")
    if 2 * sum(bool(_LINE_OF_CODE.match(line)) for line in lines) > len(lines):
        return "code"
    keys = set(paragraph.tokens.keys[:200])
    short_words = max(len(keys & words) for words in function_words().values())
    is_mostly_code = sum(end - start for start, end in spans) >= _LEAST_SHARE_OF_CODE * len(text)
    if is_mostly_code and short_words < 2 and " " in text.strip():
        return "code"
    is_sentence = _ENDS_AS_PROSE.search(text[-12:]) and not text.lstrip()[0].islower()
    return "prose" if short_words >= (0 if is_sentence else 4) else "unclear"


def _is_styled_as_code(paragraph: Paragraph, look: Look) -> bool:
    return (
        look == "code"
        or paragraph_style_says("code", paragraph)
        or (look == "unclear" and paragraph_style_says("code_unless_prose", paragraph))
    )


def _is_typewritten(paragraph: Paragraph) -> bool:
    """Returns whether all its letters and digits are in a font of fixed width."""
    if not any(run.font and font_says("code", run.font) for run in paragraph.runs):
        return False
    others = (run.text for run in paragraph.runs if not font_says("code", run.font))
    return not any(character.isalnum() for text in others for character in text)


def _in_font_of_code(
    paragraphs: Sequence[Paragraph], looks: Sequence[Look], typewritten: Sequence[bool]
) -> list[int]:
    """Returns the blocks in such a font, unless they are mostly prose, as a manuscript is."""
    found: list[int] = []
    filled = (index for index, look in enumerate(looks) if look != "blank")
    for is_typewritten, group in groupby(filled, typewritten.__getitem__):
        block = list(group) if is_typewritten else []
        prose = sum(len(paragraphs[index].text) for index in block if looks[index] == "prose")
        if 2 * prose <= sum(len(paragraphs[index].text) for index in block):
            found += block
    return found


def _fenced(paragraphs: Sequence[Paragraph]) -> list[int]:
    """Returns the lines from one row of backticks to the next, as Markdown marks code."""
    fences = [index for index, each in enumerate(paragraphs) if _FENCE.match(each.text)]
    pairs = zip(fences[::2], fences[1::2], strict=False)
    return [index for first, last in pairs for index in range(first, last + 1)]


def _between_code(
    paragraphs: Sequence[Paragraph], looks: Sequence[Look], whole: Sequence[bool]
) -> list[int]:
    """Returns the unclear lines between two lines of code, if they have the same style."""
    found: list[int] = []
    lines = [index for index, is_code in enumerate(whole) if is_code]
    for first, last in pairwise(lines):
        gap, model = range(first + 1, last), paragraphs[first]
        if len(gap) <= _LONGEST_GAP and all(
            looks[index] != "prose"
            and paragraphs[index].style == model.style
            and paragraphs[index].place != "table"
            for index in gap
        ):
            found += gap
    return found


def _formatted_as_code(paragraph: Paragraph, is_typewritten: bool) -> list[Span]:
    def is_code(run: Run) -> bool:
        has_font = font_says("code", run.font) and not is_typewritten
        return has_font or font_says("symbols", run.font) or style_says("code", run.style)

    if not any(run.font or run.style for run in paragraph.runs):
        return []
    return list(spans_of_runs(paragraph, is_code))
