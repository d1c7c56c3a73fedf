"""Where a paragraph uses abbreviations, and where it says what they stand for."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from hausstil.rules.consistency.parts import listed, remembered, small_words
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import SPACES, Span, key_of

_CAPITAL = "A-ZÄÖÜÉ"
_ABBREVIATION = re.compile(
    rf"[{_CAPITAL}](?<!\w.)[a-zäöü&]{{0,4}}[{_CAPITAL}][{_CAPITAL}a-zäöü0-9&]{{0,8}}+(?!\w)"
)
_ROMAN = re.compile(r"X{0,3}(?:IX|IV|V?I{0,3})")
_OPENING = re.compile(rf"[{SPACES}]?\((?P<cue>[^\W\d][^()\d]{{0,32}}?[ :])??[«„“\"‘']? ?\Z")
_CLOSING = re.compile(r" ?[»“”\"’']?(?:(?P<alone>\))|[;,] )")
_EXPLAINED = re.compile(rf"[{SPACES}]\(([^()]{{6,120}})\)")
_ENTRY = re.compile(r"\s*(?:\Z|\t|[:=–—] |- )")
_CLAUSE_EDGE = re.compile(r".*(?:[;:!?()\[\]\t\n]|[a-z]{3}\. )", re.DOTALL)
_WORD = re.compile(r"[^\W_]+")
_UNACCENTED = str.maketrans("äàâéèêîïöôüù", "aaaeeeiioouu")
_REACH = 160


class Mention(NamedTuple):
    name: str
    """Without the s of a plural."""
    start: int
    end: int
    meaning: str = ""
    """The words that it is said to stand for, if its letters bear that out."""
    bracket: Span | None = None
    """The brackets that hold nothing else, with the space before them."""
    is_use: bool = True
    introduces: bool = False
    """It is explained in some way, if only in another language or in a list of abbreviations."""


@remembered
def mentions_in(paragraph: Paragraph) -> tuple[Mention, ...]:
    code = primary(paragraph.language)
    return tuple(
        _mention(paragraph.text, match, code)
        for match in _ABBREVIATION.finditer(paragraph.text)
        if not _ROMAN.fullmatch(match[0])
    )


def _mention(text: str, match: re.Match[str], code: str) -> Mention:
    start, end = match.span()
    name = match[0][:-1] if match[0][-1] == "s" and match[0][-2].isupper() else match[0]
    closing = _CLOSING.match(text, end)
    opening = closing and _OPENING.search(text, max(start - 40, 0), start)
    if opening and closing and _is_cue(opening["cue"], code):
        meaning = meaning_before(text, opening.start(), name, code)
        bracket = (opening.start(), closing.end()) if closing["alone"] else None
        return Mention(name, start, end, meaning, bracket, is_use=not meaning, introduces=True)
    if explained := _EXPLAINED.match(text, end):
        meaning = meaning_before(explained[1], len(explained[1]), name, code)
        is_whole = len(meaning) > 0.7 * len(explained[1])
        return Mention(name, start, end, meaning if is_whole else "", introduces=bool(meaning))
    if start < 4 and _ENTRY.match(text, end):
        return Mention(name, start, end, introduces=True)
    return Mention(name, start, end)


def _is_cue(lead: str | None, code: str) -> bool:
    """Returns whether the words that open a bracket announce a short form: `hereinafter`."""
    words = _WORD.findall((lead or "").lower())
    return not words or words[0] in listed("short_form_cues", code)


def meaning_before(text: str, end: int, name: str, code: str) -> str:
    """Returns the words before the offset whose letters make up the abbreviation, or ""."""
    start = max(end - _REACH, 0)
    if edge := _CLAUSE_EDGE.match(text, start, end):
        start = edge.end()
    letters = [letter for letter in folded(name) if letter.isalnum()]
    found = list(_WORD.finditer(text, start, end))[-(3 * len(letters) + 1) :]
    words = [folded(word[0]) for word in found]
    small = _small_words(code)
    starts = [
        index
        for index in reversed(range(len(words)))
        if words[index][0] == letters[0] and words[index] not in small
    ]
    first = next((i for i in starts if _are_initials(letters, words[i:], small)), None)
    if first is None:
        fitting = [i for i in starts if _lie_in(letters, words[i:])]
        raised = (i for i in fitting if found[i][0][0].isupper() and found[i].start() > start + 1)
        first = next(raised, next(iter(fitting), None))
    if first is None or words[-1] in small or name in (word[0] for word in found[first:]):
        return ""
    meaning = text[found[first].start() : found[-1].end()]
    is_place = len(letters) == 2 and first == len(words) - 1 and len(meaning) < 14
    return "" if is_place or len(meaning) < len(name) + 3 else meaning


def folded(text: str) -> str:
    """Returns the text in lower case and without accents, as `Ämter` gives the A of `AFA`."""
    return key_of(text).translate(_UNACCENTED)


@cache
def _small_words(code: str) -> frozenset[str]:
    return frozenset(map(folded, small_words(code)))


def _are_initials(letters: list[str], words: Sequence[str], small: frozenset[str]) -> bool:
    """Returns whether the letters are the words' initials, with or without the small words."""
    return any(
        letters == [word[0] for word in words if word not in left_out]
        for left_out in (frozenset[str](), small, _small_words(""))
    )


def _lie_in(letters: Sequence[str], words: Sequence[str]) -> bool:
    """Returns whether the words hold the letters in order, as Schwartz and Hearst (2003) demand.

    The last word must have a share in them, or the name ended earlier.
    """
    rest = iter("".join(words))
    is_near = sum(len(word) > 5 for word in words) <= len(letters) + 2
    return is_near and words[-1][0] in letters and all(letter in rest for letter in letters)
