"""Finds thousands of entries in a paragraph in one pass over its tokens."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import compress, count, product
from typing import Generic, TypeVar

from hausstil.text.tokens import TOKEN, Tokens, is_word, key_of, plain
from hausstil.text.wildcards import WILD, wildcard_spans

Value = TypeVar("Value")
_MOST_LOOSE_PARTS = 4
_CLUE = 4
_FEW = 100


@dataclass(frozen=True, slots=True)
class Match(Generic[Value]):
    """Tokens `first` to `last` are equal to an entry, in any letter case."""

    value: Value
    entry: str
    first: int
    last: int
    captures: tuple[str, ...] = ()
    """What the entry's wildcards stand for."""


class Matcher(Generic[Value]):
    """Entries are as `mark_wildcards` gives them. Fill it before the first `find`."""

    def __init__(self) -> None:
        # A trie, flattened: each prefix of an entry's keys leads to the entries that end there.
        self._exact: dict[str, list[tuple[Value, str]]] = {}
        self._loose: dict[str, list[tuple[Value, str]]] = {}
        # Entries with wildcards, by up to four letters from their most telling word.
        self._wild: defaultdict[str, list[_WildEntry[Value]]] = defaultdict(list)
        self._inner: set[str] = set()
        self._wild_for = lru_cache(maxsize=1 << 16)(self._wild_entries)

    def add(self, entry: str, value: Value, *, loose: bool = False) -> None:
        if WILD in entry:
            for variant in _spellings(entry) if loose else (entry,):
                for spelling in {variant, variant.replace("ß", "ss")}:
                    wild = _WildEntry.of(spelling, value)
                    self._wild[self._clue(wild.words[wild.anchor])].append(wild)
        elif loose:
            joined = "".join(key_of(entry).replace("-", " ").split()) or key_of(entry)
            for length in range(1, len(joined)):
                self._loose.setdefault(joined[:length], [])
            self._loose.setdefault(joined, []).append((value, entry))
        elif entry.isalnum():
            self._exact.setdefault(plain(entry).casefold(), []).append((value, entry))
        else:
            path = ""
            for step in _steps(entry):
                path += step
                entries = self._exact.setdefault(path, [])
            if path:
                entries.append((value, entry))

    def _clue(self, pieces: Sequence[str]) -> str:
        """Returns a word's beginning after ^, or its end before $, or letters from within it."""
        longest = max(pieces, key=len)[:_CLUE]
        if longest and len(pieces[0]) >= len(longest):
            return f"^{pieces[0][:_CLUE]}"
        if longest and len(pieces[-1]) >= len(longest):
            return f"{pieces[-1][-_CLUE:]}$"
        self._inner.add(longest)
        return longest

    def find(self, tokens: Tokens) -> Iterator[Match[Value]]:
        keys = tokens.keys
        if self._exact:
            for first in compress(count(), map(self._exact.__contains__, keys)):
                yield from self._exact_from(tokens, first)
        if self._loose:
            for first in compress(count(), map(self._loose.__contains__, keys)):
                yield from self._loose_from(tokens, first)
        if self._wild:
            found = list(map(self._wild_for, tokens.texts))
            for index in compress(count(), found):
                for entry in found[index]:
                    if match := entry.match(tokens, index - entry.anchor):
                        yield match

    def _exact_from(self, tokens: Tokens, first: int) -> Iterator[Match[Value]]:
        keys, path, last = tokens.keys, tokens.keys[first], first
        while True:
            for value, entry in self._exact[path]:
                yield Match(value, entry, first, last)
            last += 1
            if last == len(keys):
                return
            spaced, tight = f"{path} {keys[last]}", f"{path}\0{keys[last]}"
            if spaced not in self._exact and tight not in self._exact:
                return
            gap = tokens.gap(last)
            path = spaced if _is_spaced(gap) else tight
            if path not in self._exact or _is_break(gap):
                return

    def _loose_from(self, tokens: Tokens, first: int) -> Iterator[Match[Value]]:
        joined = ""
        for last in range(first, len(tokens)):
            if last > first and _is_break(tokens.gap(last)):
                return
            if last > first and tokens.keys[last] == "-":
                if _has_space_around(tokens, last) or tokens.keys[last - 1] == "-":
                    return
                continue
            joined += tokens.keys[last]
            if joined not in self._loose:
                return
            for value, entry in self._loose[joined]:
                yield Match(value, entry, first, last)

    def _wild_entries(self, token: str) -> tuple["_WildEntry[Value]", ...]:
        word = plain(token).lower()
        marked = f"^{word}$"
        if len(self._inner) <= _FEW:
            parts = [clue for clue in self._inner if clue in word]
        else:
            parts = [word[i : i + n] for n in range(_CLUE + 1) for i in range(len(word) - n + 1)]
        parts += (marked[:2], marked[:3], marked[:4], marked[:5])
        parts += (marked[-2:], marked[-3:], marked[-4:], marked[-5:])
        if not (clues := self._wild.keys() & parts):
            return ()
        return tuple(
            entry
            for part in sorted(clues)
            for entry in self._wild[part]
            if wildcard_spans(entry.words[entry.anchor], word) is not None
        )


@dataclass(frozen=True, slots=True)
class _WildEntry(Generic[Value]):
    value: Value
    entry: str
    words: Sequence[Sequence[str]]
    """Each token in lower case, cut at its wildcards."""
    spaced: Sequence[bool]
    anchor: int

    @classmethod
    def of(cls, entry: str, value: Value) -> "_WildEntry[Value]":
        tokens = Tokens(plain(entry).lower())
        words = [token.split(WILD) for token in tokens.texts]
        anchor = max(range(len(words)), key=lambda i: max(map(len, words[i])))
        return cls(value, entry, words, [bool(tokens.gap(i)) for i in range(len(words))], anchor)

    def match(self, tokens: Tokens, first: int) -> Match[Value] | None:
        last = first + len(self.words) - 1
        if first < 0 or last >= len(tokens):
            return None
        captures: list[str] = []
        for index, (pieces, spaced) in enumerate(zip(self.words, self.spaced, strict=True), first):
            word = plain(tokens.texts[index])
            spans = wildcard_spans(pieces, word.lower())
            if spans is None or len(word.lower()) != len(word):
                return None
            gap = tokens.gap(index)
            if index > first and (_is_spaced(gap) != spaced or _is_break(gap)):
                return None
            captures += (word[start:end] for start, end in spans)
        if all(capture.isalpha() for capture in captures if capture):
            return Match(self.value, self.entry, first, last, tuple(captures))
        return None


def _steps(entry: str) -> Iterator[str]:
    """Yields an entry's keys. A later one begins with a space, or with NUL if none precedes it."""
    text, end = plain(entry).casefold(), 0
    for token in TOKEN.finditer(text):
        yield token[0] if not end else f"{' ' if token.start() > end else chr(0)}{token[0]}"
        end = token.end()


def _spellings(entry: str) -> Iterable[str]:
    """Returns the entry with its parts spaced, hyphenated and joined."""
    head, *rest = entry.replace("-", " ").split()
    if len(rest) >= _MOST_LOOSE_PARTS or not all(map(is_word, rest)):
        return (entry,)
    return [
        head + "".join(joint + part for joint, part in zip(joints, rest, strict=True))
        for joints in product((" ", "-", ""), repeat=len(rest))
    ]


def _is_spaced(gap: str) -> bool:
    return bool(plain(gap))


def _is_break(gap: str) -> bool:
    """Returns whether the gap has a tab or line break, which no phrase reaches over."""
    return bool(plain(gap).strip(" "))


def _has_space_around(tokens: Tokens, index: int) -> bool:
    return index + 1 == len(tokens) or bool(tokens.gap(index) or tokens.gap(index + 1))
