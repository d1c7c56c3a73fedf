"""Chooses, for each character of a new text, the old character whose formatting it takes.

A format is a number here: characters with equal numbers are formatted alike.
"""

import re
from collections import Counter
from collections.abc import Container, Sequence
from itertools import groupby

from rapidfuzz.distance import Postfix, Prefix

from hausstil.text.alignment import Block, aligned

_WORD_OR_GAP = re.compile(r"\s+|\S+")
_MOST_WORDS_ALIGNED = 200


def new_formats(old: str, formats: Sequence[int], raised: Container[int], new: str) -> list[int]:
    """`formats` has one for each old character; `raised` are the superscript and subscript ones."""
    old_words = list(_WORD_OR_GAP.finditer(old))
    new_words = _WORD_OR_GAP.findall(new)
    result = []
    for word, partner in zip(
        new_words, _partners([w[0] for w in old_words], new_words), strict=True
    ):
        start, end = old_words[partner].span()
        if word.isspace():
            result += [main_format(formats[start:end], raised)] * len(word)
        else:
            result += _word_formats(old[start:end], formats[start:end], raised, word)
    return result


def main_format(formats: Sequence[int], raised: Container[int]) -> int:
    """Returns the commonest format on the base line. In a tie it is the last, not an initial's."""
    counts = Counter(reversed(formats))
    return max(counts, key=lambda format: (format not in raised, counts[format]))


def _partners(old: list[str], new: list[str]) -> list[int]:
    """Returns for each new word or gap the index of the old one in its place, in rising order."""
    if len(old) == len(new) or max(len(old), len(new)) > _MOST_WORDS_ALIGNED:
        blocks = [Block(0, len(old), 0, len(new))]
    else:
        blocks = [block for block, _ in aligned(_matchable(old, " "), _matchable(new, "\t"))]
    partners = []
    for first, stop, new_first, new_stop in blocks:
        words = [n for n in range(first, stop) if not old[n].isspace()]
        for n in range(new_first, new_stop):
            partner = min(first + n - new_first, stop - 1)
            if old[partner].isspace() and not new[n].isspace():
                following = min(partner + 1, len(old) - 1)
                partner = min(following, words[-1]) if words else following
            partners.append(max(partner, 0))
    return partners


def _matchable(words: list[str], gap: str) -> list[str]:
    """Gaps are all alike, so they must not decide which words belong together."""
    return [gap if word.isspace() else word.casefold() for word in words]


def _word_formats(old: str, formats: Sequence[int], raised: Container[int], new: str) -> list[int]:
    main = main_format(formats, raised)
    result = [main] * len(new)
    level = [main if format in raised else format for format in formats]
    head = Prefix.similarity(old[1:], new[1:]) + 1
    tail = Postfix.similarity(old[head:], new[head:])
    result[len(new) - tail :] = level[len(old) - tail :]
    if old[0].isalnum() == new[0].isalnum():
        result[:head] = level[:head]
    start = searched = 0
    for format, group in groupby(formats):
        end = start + len(list(group))
        if format in raised and format != main:
            # The 2 of CO₂ stays lowered only where it still follows its O.
            before = min(start, 1)
            found = new.find(old[start - before : end + 1 - before], searched)
            if found >= 0:
                searched = found + before + end - start
                result[found + before : searched] = [format] * (end - start)
            elif before and (found := _shortened(old[start - 1 : end], new)):
                result[found:] = [format] * (len(new) - found)
        start = end
    return result


def _shortened(old: str, new: str) -> int:
    """Returns where the raised ending begins if an ordinal such as 1ère became 1re, else 0."""
    number = re.fullmatch(r"(\d+)[^\W\d]{1,3}", new)
    return number.end(1) if number and old[0].isdigit() and old[1:].isalpha() else 0
