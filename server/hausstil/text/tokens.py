"""The one tokenizer: a text's words and marks, and the keys under which they are compared."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from functools import lru_cache

from hausstil.text.lazy import lazy

Span = tuple[int, int]

SPACES = " \u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f"
APOSTROPHES = "'’ʼ"
HYPHENS = "-\u2010\u2011"
INVISIBLE = "\u00ad\u200b\u200c\u200d\u2060\ufeff"

LETTER = rf"[\w\u0300-\u036f{INVISIBLE}]"
"""A pattern for what a word is made of: decomposed accents and soft hyphens belong to it."""

_GENDER_ENDING = (
    rf"(?i:[*:·](?:in(?:nen)?|e[nmrs]?|[nrm])(?!{LETTER})|[*:·]innen{LETTER}+"
    rf"|/-?in(?:nen)?(?!{LETTER})|/-(?:e[nmrs]?|[nrm])(?!{LETTER})|\(-?in(?:nen)?\))"
)
TOKEN = re.compile(
    rf"\d+(?:[.,'’]\d+)+{LETTER}*|\w{LETTER}*(?:(?=[*:·/(])(?<!\d){_GENDER_ENDING})?"
    rf"|[^\s{INVISIBLE}]"
)
_TOKENS = re.compile(rf" ?+([A-Za-zÀ-ÖØ-öø-ÿ]++(?=[ ,.])|[,.]|{TOKEN.pattern})")
"""The same tokens, with a short cut for the commonest."""
_UNIT = re.compile(rf"{TOKEN.pattern}|[\s\S]")
HYPHENATED = re.compile(rf"(\w{LETTER}*+(?:[{HYPHENS}]\w{LETTER}*+)*+)")
"""A word with all that hyphens join to it. It is one group, so `split` also returns the words."""
BARE_WORD = re.compile(r"\w+")
"""Letters and digits in a row, however they are joined to others: `1.5` and `Autor*in` are two."""

_LIGATURES = "ﬀﬁﬂﬃﬄﬅﬆ"
_VARIANT = re.compile(f"[{INVISIBLE}{SPACES[1:]}{APOSTROPHES[1:]}{HYPHENS[1:]}{_LIGATURES}]")
_PLAIN = str.maketrans(
    dict.fromkeys(INVISIBLE)
    | dict.fromkeys(SPACES, " ")
    | dict.fromkeys(APOSTROPHES, "'")
    | dict.fromkeys(HYPHENS, "-")
    | {ligature: unicodedata.normalize("NFKC", ligature) for ligature in _LIGATURES}
)


def plain(text: str) -> str:
    """Returns the text with composed accents and plain spaces, apostrophes, hyphens and `fi`."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", text.translate(_PLAIN) if _VARIANT.search(text) else text)


@lru_cache(maxsize=1 << 17)
def key_of(token: str) -> str:
    """Returns the `plain` token in lower case and with ss for ß."""
    return plain(token).casefold()


def is_word(token: str) -> bool:
    return token[:1].isalnum()


def units(text: str) -> list[str]:
    """Returns the tokens and each character between them. Together they are the text."""
    return _UNIT.findall(text)


def bare_keys(text: str) -> list[str]:
    """Returns the key of each `BARE_WORD`, for telling which words a text has."""
    return BARE_WORD.findall(key_of(text))


class Tokens:
    """A text's words and marks, in parallel lists that are made on first use."""

    def __init__(self, text: str) -> None:
        self.text = text

    def __len__(self) -> int:
        return len(self.texts)

    @lazy
    def texts(self) -> list[str]:
        return _TOKENS.findall(self.text)

    @lazy
    def keys(self) -> list[str]:
        return list(map(key_of, self.texts))

    @lazy
    def starts(self) -> list[int]:
        find, starts, end = self.text.find, [], 0
        for token in self.texts:
            start = find(token, end)
            starts.append(start)
            end = start + len(token)
        return starts

    def end(self, index: int) -> int:
        return self.starts[index] + len(self.texts[index])

    def gap(self, index: int) -> str:
        """Returns the white space between a token and the one before it."""
        return self.text[self.end(index - 1) if index else 0 : self.starts[index]]

    def within(self, start: int, end: int) -> range:
        """Returns the indexes of the tokens that the span touches."""
        first = bisect_right(self.starts, start) - 1
        if first < 0 or self.end(first) <= start:
            first += 1
        return range(first, max(first, bisect_left(self.starts, end)))
