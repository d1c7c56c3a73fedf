"""Reads the notation of patterns and contexts: `many|several [<tag:NN1>] !<noun>`."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from hausstil.matching.features import FEATURES, Sentence
from hausstil.messages import message
from hausstil.text.tokens import TOKEN, key_of, plain
from hausstil.text.wildcards import WILD, entry_tokens, word_matches

MOST_TOKENS = 5
ANY = "<any>"
CLASS = re.compile(r"<([a-zA-Z]+)(?::([^<>\s]*))?>")

_LONGEST = 20_000
_PIECE = re.compile(r"\\.|<[^<>\s]+>|\s+|[\[\]&|!]|[^\\<\s\[\]&|!]+|.", re.DOTALL)
_OPERATOR = re.compile(r"\||^![\w<*\\]|^&|&$|&.*[<*!]|[>*].*&")
"""An `&` between plain words is text, since no token is two words at once."""
_SPECIAL = re.compile(r"[\\<\[\]&|!*]")
_CLASSES = {
    feature.written.format(value): (name, value)
    for name, feature in FEATURES.items()
    if feature.written == "<{}>"
    for value in feature.values
}
_NAMED = [name for name, feature in FEATURES.items() if ":" in feature.written]

Atom = tuple[str, str]
"""A feature and a value, which may hold `WILD`."""


class Condition(NamedTuple):
    """The token at this place in the pattern has one of the atoms, or if negated, none."""

    place: int
    atoms: tuple[Atom, ...]
    negated: bool = False

    @property
    def cost(self) -> int:
        return max(list(FEATURES).index(feature) for feature, _ in self.atoms)

    @property
    def needs_tags(self) -> bool:
        return any(FEATURES[feature].tagged for feature, _ in self.atoms)

    def holds(self, sentence: Sentence, origin: int) -> bool:
        index = origin + self.place
        found = any(word_matches(value, sentence.value(name, index)) for name, value in self.atoms)
        return found != self.negated


@dataclass(frozen=True)
class Detector:
    conditions: tuple[Condition, ...]
    """The cheapest first."""
    marked: range
    """The places in brackets."""
    typed_lower: bool
    """Whether the brackets hold words, and all in lower case."""

    @property
    def needs_tags(self) -> bool:
        return any(condition.needs_tags for condition in self.conditions)

    def matches(self, sentence: Sentence, origin: int) -> bool:
        """Returns whether it matches with its first token at `origin`, perhaps outside the text."""
        inside = origin + self.marked.start >= 0 and origin + self.marked.stop <= len(sentence.keys)
        return inside and all(each.holds(sentence, origin) for each in self.conditions)


def read_detector(find: str) -> Detector:
    """Raises ValueError with a message for the guide's author."""
    if len(find) > _LONGEST:
        raise ValueError(message("notation.too_long"))
    items = list(_items(plain(find)))
    brackets = [item for item in items if isinstance(item, str)]
    if brackets not in ([], ["[", "]"]):
        raise ValueError(message("notation.brackets"))
    tokens: list[list[str]] = []
    edges = []
    for item in items:
        if isinstance(item, str):
            edges.append(len(tokens))
        else:
            tokens += _split(item)
    if not 0 < len(tokens) <= MOST_TOKENS:
        raise ValueError(
            message("notation.length", most=MOST_TOKENS, find=find[:80], count=len(tokens))
        )
    conditions = [each for place, token in enumerate(tokens) for each in _conditions(place, token)]
    if mistake := impossible_value(conditions):
        raise ValueError(mistake)
    if all(each.negated for each in conditions):
        raise ValueError(message("notation.all_negated"))
    marked = range(*edges) if edges else _without_edges(tokens)
    typed = "".join(piece for place in marked for piece in tokens[place] if piece[0] != "<")
    conditions.sort(key=lambda each: each.cost)
    return Detector(tuple(conditions), marked, typed.islower())


@lru_cache(maxsize=1 << 14)
def read_item(item: str) -> tuple[tuple[Condition, ...], int]:
    """Returns the conditions of a context's item, the cheapest first, and its number of tokens.

    An item has no brackets, and signs that make no sense as operators are plain text in it.
    Raises ValueError for an unknown class.
    """
    tokens: list[list[str]] = []
    for stretch in plain(item).split():
        pieces = _PIECE.findall(stretch)
        tokens += [pieces] if has_operators(stretch) else _as_text(pieces)
    conditions = (each for place, token in enumerate(tokens) for each in _conditions(place, token))
    return tuple(sorted(conditions, key=lambda each: each.cost)), len(tokens)


def has_operators(item: str) -> bool:
    """Returns whether a context's item uses `|`, `&` or `!` as a pattern does."""
    for stretch in item.split():
        with suppress(ValueError):
            if _OPERATOR.search(stretch) and list(_conditions(0, _PIECE.findall(stretch))):
                return True
    return False


def impossible_value(conditions: Iterable[Condition]) -> str:
    """Returns a message for the first value that no token has, such as a misspelt tag, or ""."""
    for name, value in (atom for condition in conditions for atom in condition.atoms):
        known = list(FEATURES[name].values)
        if known and not any(word_matches(value, each) for each in known):
            typed = write_atom(name, value.replace(WILD, "*"))
            meant = nearest_name(typed, (write_atom(name, each) for each in known))
            return message("notation.no_such_token", typed=typed, hint=meant)
    return ""


def write_atom(feature: str, value: str) -> str:
    if feature == "tag":
        value = value.upper()
    elif "<" not in FEATURES[feature].written:
        value = _SPECIAL.sub(r"\\\g<0>", value)
    return FEATURES[feature].written.format(value)


def nearest_name(word: str, known: Iterable[str]) -> str:
    """Returns a sentence that names what the author may have meant."""
    choices = list(known)
    if nearest := get_close_matches(word[:80], choices, 1):
        return message("notation.did_you_mean", name=nearest[0])
    return message("notation.choices", names=", ".join(choices))


def _without_edges(tokens: list[list[str]]) -> range:
    first, last = ("".join(tokens[place]).lower() for place in (0, -1))
    inner = range(first == "<start>", len(tokens) - (last == "<end>"))
    if not inner:
        raise ValueError(message("notation.only_edges"))
    return inner


def _items(find: str) -> Iterator[str | list[str]]:
    """Yields the brackets, and the pieces of each stretch between spaces and brackets."""
    pieces: list[str] = []
    for piece in (*_PIECE.findall(find), " "):
        if piece.isspace() or piece in "[]":
            yield from filter(None, (pieces, piece.strip()))
            pieces = []
        else:
            pieces.append(piece)


def _split(pieces: list[str]) -> list[list[str]]:
    """Returns the pieces of each token in a stretch without spaces."""
    has_signs = pieces[0] == "!" or any(piece[0] == "\\" for piece in pieces)
    is_one = has_signs or _OPERATOR.search("".join(pieces))
    return [pieces] if is_one else _as_text(pieces)


def _as_text(pieces: list[str]) -> list[list[str]]:
    """Splits plain text, such as `don't` or `H&M`, into the tokens it has in a document."""
    tokens: list[list[str]] = []
    for is_class, group in groupby(pieces, key=lambda piece: bool(CLASS.fullmatch(piece))):
        if is_class:
            tokens += ([piece] for piece in group)
        else:
            tokens += ([f"\\{token}"] for token in entry_tokens(f" {''.join(group)}"))
    return tokens


def _conditions(place: int, pieces: list[str]) -> Iterator[Condition]:
    if [piece.lower() for piece in pieces] == [ANY]:
        return
    for part in _separated(pieces, "&"):
        negated = len(part) > 1 and part[:2] != ["!", "|"] and part[0] == "!"
        choices = _separated(part[negated:], "|")
        if not all(choices):
            raise ValueError(message("notation.empty_choice", typed="".join(pieces)))
        yield Condition(place, tuple(map(_atom, choices)), negated)


def _separated(pieces: list[str], separator: str) -> list[list[str]]:
    parts: list[list[str]] = [[]]
    for piece in pieces:
        if piece == separator:
            parts.append([])
        else:
            parts[-1].append(piece)
    return parts


def _atom(pieces: list[str]) -> Atom:
    typed = "".join(pieces)
    if len(pieces) == 1 and len(typed) > 2 and typed[0] == "<":
        return _class(typed)
    word = "".join(p[1:] if p[0] == "\\" else re.sub(r"\*+", WILD, p) for p in pieces)
    if len(TOKEN.findall(word)) != 1:
        raise ValueError(message("notation.not_one_token", typed=typed))
    return "word", key_of(word)


def _class(typed: str) -> Atom:
    if typed.lower() in _CLASSES:
        return _CLASSES[typed.lower()]
    name, _, value = key_of(typed[1:-1]).partition(":")
    if name == "any":
        raise ValueError(message("notation.any_alone"))
    if name not in _NAMED or not value:
        known = [*_CLASSES, ANY, *(f"<{name}:…>" for name in _NAMED)]
        raise ValueError(
            message("notation.unknown_class", typed=typed, hint=nearest_name(typed, known))
        )
    return name, re.sub(r"\*+", WILD, value)
