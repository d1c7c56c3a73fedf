"""Where sentences begin and end."""

import re
from collections.abc import Iterator

import sentencex

from hausstil.text.languages import primary
from hausstil.text.tokens import Span

# sentencex keeps a quotation in one piece and ends a sentence at an ordinal; these mend both.
_QUOTES = str.maketrans(dict.fromkeys('"«»„“”‹›()[]', " ") | {"\u00a0": " ", "\u202f": " "})
_INNER_END = re.compile(r"[.!?…]\W*\s")
_ORDINAL = re.compile(
    r"(?i:\b(?:a[mb]|im|zu[mr]|vom|beim|bis|seit|per|und|d(?:er|ie|as|e[mns])|il|ils|dal|dals"
    r"|(?:[sm]?ein|ihr|unser|jed|dies)e[mnrs]?)\s+|[-–/]|^\s*)(?:\d{1,3}|[IVX]{1,5})\.\s*$"
)
_INITIAL = re.compile(r"(?:^|[\s.])[^\W\d]\.\s*$")
_ORDINAL_LANGUAGES = ("de", "rm", "")
_CLOSING = '"»“”›)]'


def sentence_spans(text: str, language: str) -> tuple[Span, ...]:
    """Returns each sentence without the space around it. An abbreviation or ordinal ends none."""
    spans, start = [], 0
    for end in (*_ends(text, primary(language)), len(text)):
        piece = text[start:end]
        if piece.strip():
            spans.append((end - len(piece.lstrip()), start + len(piece.rstrip())))
        start = end
    return tuple(spans)


def _ends(text: str, language: str) -> Iterator[int]:
    if not _INNER_END.search(text):
        return
    bare = text.translate(_QUOTES).encode(errors="replace").decode()
    position = 0
    for piece in sentencex.segment(language if language in ("en", "fr", "it") else "de", bare):
        sentence = piece.strip()
        found = bare.find(sentence, position)
        if not sentence or found < 0:
            continue
        position = found + len(sentence)
        tail = bare[max(position - 16, 0) : position]
        if _INITIAL.search(tail) or (language in _ORDINAL_LANGUAGES and _ORDINAL.search(tail)):
            continue
        end = position
        while end < len(text) and text[end] in _CLOSING:
            end += 1
        following = bare[end : end + 8].lstrip()
        if text[end : end + 1].isspace() and not following[:1].islower():
            yield end
