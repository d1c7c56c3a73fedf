"""Joins a text's tokens into the words that a phrase rule finds, such as `e-mail` or `z.B.`."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from hausstil.language.conventions import conventions
from hausstil.language.spelling.speller import speller
from hausstil.language.styles import is_heading
from hausstil.text.casing import is_upper
from hausstil.text.model import Paragraph
from hausstil.text.sentences import sentence_spans
from hausstil.text.tokens import APOSTROPHES, HYPHENS, TOKEN, is_word

_DOTTED = r"(?:[^\W\d_]{1,2}\.){2,6}"
_CLITIC = rf"(?<=\w)[{APOSTROPHES}](?!t\b)[a-z]{{1,2}}\b"
"""The engine finds a word before `'s`, but none before `'t`."""
_INNER_WORD = re.compile(r"(?<=[^\W\d_] )[^\W\d_]+|(?<=, )[^\W\d_]+")


class Words(NamedTuple):
    texts: list[str]
    gaps: list[str]
    """The space before each word, and last that after the last."""
    forms: list[str]
    """The texts as they would stand within a sentence."""
    openers: list[int]
    """The first word of each sentence."""


class WordReader:
    """Reads one language. Its corpus tells which words have a capital of their own."""

    def __init__(self, language: str, texts: Iterable[str]) -> None:
        self.language = language
        self.speller = speller(language)
        elides = conventions(language).elides
        joints = re.escape(f"&{HYPHENS}" if elides else f"&{APOSTROPHES}{HYPHENS}")
        joint = rf"(?:(?<!\d)|(?=.\D))(?!{_CLITIC})[{joints}](?=\w)"
        token = f"(?:{TOKEN.pattern})"
        whole = _DOTTED if elides else f"{_DOTTED}|{_CLITIC}"
        self._word = re.compile(rf"({whole}|(?=\w){token}(?:{joint}{token})*+|{token})")
        self._inner: Counter[str] = Counter()
        for text in texts:
            self._inner.update(_INNER_WORD.findall(text))

    def split(self, text: str) -> list[str]:
        return self._word.findall(text)

    def read(self, text: str, paragraph: Paragraph) -> Words:
        """`text` is the paragraph's, before or after proofreading."""
        pieces = self._word.split(text)
        texts, gaps = pieces[1::2], pieces[::2]
        openers = _openers(pieces, sentence_spans(text, self.language))
        forms = texts.copy()
        all_raised = (len(texts) > 1 and is_upper(text)) or (
            paragraph.style
            and not conventions(self.language).capitalises_nouns
            and is_heading(paragraph)
        )
        for index in range(len(texts)) if all_raised else openers:
            forms[index] = self._lowered(texts[index], shouted=is_upper(text))
        return Words(texts, gaps, forms, openers)

    def _lowered(self, word: str, *, shouted: bool) -> str:
        if not word[0].isupper() or (word[1:] != word[1:].lower() and not shouted):
            return word
        choices = dict.fromkeys((word, word.capitalize(), word.lower()))
        stems = {choice: self._inner[choice.partition("'")[0]] for choice in choices}
        if any(stems.values()):
            return max(stems, key=stems.__getitem__)
        known = (c for c in reversed(choices) if self.speller and self.speller.accepts(c))
        return next(known, word)


def _openers(pieces: list[str], sentences: tuple[tuple[int, int], ...]) -> list[int]:
    openers: list[int] = []
    index, offset = 1, len(pieces[0])
    for start, _ in sentences:
        while index < len(pieces) and (offset < start or not is_word(pieces[index])):
            offset += len(pieces[index]) + len(pieces[index + 1])
            index += 2
        if index < len(pieces):
            openers.append(index // 2)
    return openers
