"""Chooses, for each character of a new text, the old character whose formatting it takes.

A look is a number here: characters with equal numbers are formatted alike.
"""

import re
from collections import Counter
from collections.abc import Container, Sequence
from difflib import SequenceMatcher
from itertools import groupby

from rapidfuzz.distance import Postfix, Prefix

_WORD_OR_GAP = re.compile(r"\s+|\S+")
_MOST_WORDS_ALIGNED = 200


def new_looks(old: str, looks: Sequence[int], raised: Container[int], new: str) -> list[int]:
    """`looks` has one for each old character; `raised` are the superscript and subscript ones."""
    old_words = list(_WORD_OR_GAP.finditer(old))
    new_words = _WORD_OR_GAP.findall(new)
    result = []
    for word, partner in zip(
        new_words, _partners([w[0] for w in old_words], new_words), strict=True
    ):
        start, end = old_words[partner].span()
        if word.isspace():
            result += [main_look(looks[start:end], raised)] * len(word)
        else:
            result += _word_looks(old[start:end], looks[start:end], raised, word)
    return result


def main_look(looks: Sequence[int], raised: Container[int]) -> int:
    """That of most characters on the base line; in a tie the last, as initials stand out."""
    counts = Counter(reversed(looks))
    return max(counts, key=lambda look: (look not in raised, counts[look]))


def _partners(old: list[str], new: list[str]) -> list[int]:
    """For each new word or gap the old one in its place, never going backwards."""
    if len(old) == len(new) or max(len(old), len(new)) > _MOST_WORDS_ALIGNED:
        blocks = [(0, len(old), 0, len(new))]
    else:
        matcher = SequenceMatcher(str.isspace, _matchable(old, " "), _matchable(new, "\t"), False)
        blocks = [opcode[1:] for opcode in matcher.get_opcodes()]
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


def _word_looks(old: str, looks: Sequence[int], raised: Container[int], new: str) -> list[int]:
    main = main_look(looks, raised)
    result = [main] * len(new)
    level = [main if look in raised else look for look in looks]
    head = Prefix.similarity(old[1:], new[1:]) + 1
    tail = Postfix.similarity(old[head:], new[head:])
    result[len(new) - tail :] = level[len(old) - tail :]
    if old[0].isalnum() == new[0].isalnum():
        result[:head] = level[:head]
    start = searched = 0
    for look, group in groupby(looks):
        end = start + len(list(group))
        if look in raised and look != main:
            # The 2 of CO₂ stays lowered only where it still follows its O.
            before = min(start, 1)
            found = new.find(old[start - before : end + 1 - before], searched)
            if found >= 0:
                searched = found + before + end - start
                result[found + before : searched] = [look] * (end - start)
            elif before and (found := _shortened(old[start - 1 : end], new)):
                result[found:] = [look] * (len(new) - found)
        start = end
    return result


def _shortened(old: str, new: str) -> int:
    """Where the raised ending begins if an ordinal such as 2ème or 1ère became 2e or 1re."""
    number = re.fullmatch(r"(\d+)[^\W\d]{1,3}", new)
    return number.end(1) if number and old[0].isdigit() and old[1:].isalpha() else 0
