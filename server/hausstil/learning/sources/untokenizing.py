"""Turns the sentences of a tokenized corpus back into what a person would type."""

import re
from collections.abc import Iterable
from functools import cache

from hausstil.language.facts import facts

_SPACED_MARK = re.compile(r"\S [.,](?: |$)")
_TIGHT_MARK = re.compile(r"[^\W\d]{4}[.,](?: |$)")
_CLOSES = re.compile(r"[.,;:!?%)\]}”…]+")
_OPENING = frozenset("([{„")
_QUOTES = frozenset('"“«»')


def is_tokenized(sentences: Iterable[str]) -> bool:
    """Whether nearly all commas and full stops have a space before them."""
    text = " ".join(sentences)
    return len(_SPACED_MARK.findall(text)) > 4 * len(_TIGHT_MARK.findall(text))


def untokenized(sentence: str) -> str:
    pieces: list[str] = []
    tight, quoting = True, False
    tokens = sentence.split()
    quotes_left = sum(token in _QUOTES or token == "”" for token in tokens)
    for index, token in enumerate(tokens):
        closes = bool(_CLOSES.fullmatch(token)) or token.lower().replace("’", "'") in _clitics()
        opens = token in _OPENING
        if token in _QUOTES:
            quotes_left -= 1
            closes = quoting or (not quotes_left and index >= len(tokens) - 2)
            opens = not closes
        if token in _QUOTES or token in "„”":
            quoting = opens
        pieces.append(token if tight or closes else f" {token}")
        tight = opens
    return "".join(pieces)


@cache
def _clitics() -> frozenset[str]:
    return frozenset(" ".join(facts("corrections")["clitics"].values()).split())
