"""German words with a gender mark: `Kund:innen`, `LehrerIn`, `jede*r`, `der/die`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from hausstil.language.de.declension import adjective_stem, determiner_stem
from hausstil.language.de.gender.persons import (
    Person,
    is_attested,
    person_before_mark,
    person_words,
)
from hausstil.language.de.nouns import is_adjectival
from hausstil.language.facts import facts
from hausstil.text.casing import is_upper
from hausstil.text.model import Paragraph
from hausstil.text.tokens import HYPHENS, INVISIBLE, SPACES, plain

_LETTER = rf"(?:[^\W\d_]|[\u0300-\u036f{INVISIBLE}])"
_DASH = f"[{HYPHENS}–]"
_MARK = rf"[*:_·∗]|/{_DASH}?"
_NOUN_ENDING = re.compile(
    rf"(?=[*:_·∗/(I])(?<={_LETTER})"
    rf"(?:(?P<mark>{_MARK})(?i:inn[*:_/]{_DASH}?en|innen|in(?!{_LETTER}))"
    rf"|\({_DASH}?(?i:inn\)en|innen\)|in\))|(?<=[a-zäöüß])I(?:nnen|n(?!{_LETTER})))"
)
_SECOND_WORD = re.compile(
    rf"(?=[*:_·∗/(ERN])(?<={_LETTER})(?:(?P<mark>{_MARK})(?P<word>{_LETTER}{{1,9}})"
    rf"|\({_DASH}?(?P<ending>e?[mnrs]|e)\)|(?<=[en])(?P<capital>[ERN]))(?![\w*/])"
)
_WORD_BEFORE = re.compile(rf"{_LETTER}+")
_FRONT_BEFORE = re.compile(rf"(?:[{HYPHENS}][\w+&]+)*")
_GOES_ON = re.compile(rf"{_LETTER}|[{HYPHENS}](?![{HYPHENS}])")
_ADJECTIVES = re.compile(rf"(?:[{SPACES}][a-zäöü]\S{{1,40}}){{0,3}}[{SPACES}]")
_LONGEST_WORD = 80
_ONLY_FOR_GENDER = ("*", ":", "·")


@dataclass(frozen=True)
class MarkedNoun:
    """The span starts at the first part of a hyphenated compound, and ends after -in or -innen."""

    start: int
    end: int
    style: str
    """`*`, `:`, `_`, `·`, `/`, `/-`, `()` or `I`."""
    front: str
    """`IT-` in `IT-Berater*innen`."""
    written: str
    """What stands between that and the mark."""
    person: Person | None
    plural: bool
    leads_compound: bool
    certain: bool
    """False if this may be something else, such as a missing space in `Fehler:in Zeile 3`."""


@dataclass(frozen=True)
class MarkedWord:
    """An article, pronoun or adjective, or a noun declined like one, in both genders."""

    start: int
    end: int
    style: str
    words: tuple[str, str]
    """Both in full and in the order written: `ein` and `eine`."""
    certain: bool


def marked_nouns(paragraph: Paragraph) -> Iterator[MarkedNoun]:
    text, done = paragraph.text, 0
    for ending in _NOUN_ENDING.finditer(text):
        written = _before(_WORD_BEFORE, text, ending.start())
        front = _before(_FRONT_BEFORE, text, ending.start() - len(written))
        start = ending.start() - len(written) - len(front)
        if start < done:
            front, start = "", start + len(front)
        stem = plain(written).capitalize() if is_upper(written) else plain(written)
        if start < done or len(stem) < 2 or stem.lower() in person_words("no_stems"):
            continue
        person = person_before_mark(stem, paragraph.language or "de")
        style, plural = _style(ending), "inn" in ending[0].lower()
        leads = bool(_GOES_ON.match(text, ending.end()))
        evident = style == "*" or (plural and style in _ONLY_FOR_GENDER)
        attested = person is not None and is_attested(person, paragraph.language or "de")
        likely = person is not None and stem[0].isupper() and plural and style != "()"
        if evident or (attested and (stem[0].isupper() or plural)) or likely:
            certain = (evident or attested or style in ("I", "_", "/-")) and not (
                style == ":" and not plural and _opens_phrase(text, start, ending.end())
            )
            done = ending.end()
            yield MarkedNoun(start, done, style, front, written, person, plural, leads, certain)


def marked_words(paragraph: Paragraph, nouns: list[MarkedNoun]) -> list[MarkedWord]:
    """Slashes and brackets also join other things, so they count only before a marked noun."""
    text, found = paragraph.text, list[MarkedWord]()
    singulars = {noun.start for noun in nouns if not noun.plural}
    for second in reversed(list(_SECOND_WORD.finditer(text))):
        first = _before(_WORD_BEFORE, text, second.start())
        start, style = second.start() - len(first), _style(second)
        words = _both(plain(first), plain(second["word"] or second["ending"] or second["capital"]))
        if (
            not words
            or text[start - 1 : start] in ("/", "_")
            or (found and second.end() > found[-1].start)
        ):
            continue
        between = _ADJECTIVES.match(text, second.end())
        leads = between is not None and between.end() in singulars
        if _is_noun(words, paragraph.language or "de"):
            singulars.add(start)
            certain = words[1].endswith("r") or style in _ONLY_FOR_GENDER
            found.append(MarkedWord(start, second.end(), style, words, certain))
        elif leads or (style in _ONLY_FOR_GENDER and _stands_alone(words, style)):
            found.append(MarkedWord(start, second.end(), style, words, True))
        elif _is_personal(words):
            found.append(MarkedWord(start, second.end(), style, words, style in ("_", "I")))
    return found[::-1]


def are_two_genders(first: str, second: str) -> bool:
    """Returns whether these are one article, pronoun or adjective in two forms."""
    first, second = first.lower(), second.lower()
    stems = {determiner_stem(first), determiner_stem(second)}
    if None not in stems:
        return (
            first != second
            and (len(stems) == 1 or stems == {"sein", "ihr"})
            and "das" not in (first, second)
        )
    short, long = sorted((first, second), key=len)
    return (
        _is_pronoun_pair(first, second)
        or (short.endswith("e") and long[:-1] == short and long[-1] in "mnrs")
        or (
            short[-2:] in ("em", "en", "er")
            and first != second
            and adjective_stem(first) == adjective_stem(second)
        )
    )


def _before(pattern: re.Pattern[str], text: str, end: int) -> str:
    """Returns what the pattern matches when the text is read backwards from an offset."""
    match = pattern.match(text[max(end - _LONGEST_WORD, 0) : end][::-1])
    return match[0][::-1] if match else ""


def _style(match: re.Match[str]) -> str:
    mark = match["mark"] or ("()" if match[0].startswith("(") else "I")
    return "/-" if mark[0] == "/" and mark[1:] else mark.replace("∗", "*")


def _opens_phrase(text: str, start: int, end: int) -> bool:
    """Returns whether `:in` may be a label's colon and a preposition: `Lehrer:in der Aula`."""
    following = text[end : end + 8].split()[:1]
    return start == 0 and following in (["der"], ["den"], ["dem"], ["einer"], ["einem"])


def _both(first: str, second: str) -> tuple[str, str] | None:
    """Returns the two words of `ein*e`, `einem*r` or `der*die`."""
    ending = second.lower()
    candidates = [second]
    if ending in ("e", "m", "n", "r", "s", "em", "en", "er", "es"):
        stem = (
            adjective_stem(first)
            if first.lower().endswith(("e", "em", "en", "er", "es"))
            else first
        )
        endings = [first + ending, stem + "e" + ending.removeprefix("e")]
        candidates += [word.upper() if is_upper(first) else word for word in endings]
    return next(((first, word) for word in candidates if are_two_genders(first, word)), None)


def _is_noun(words: tuple[str, str], language: str) -> bool:
    """Returns whether the words are a noun that is declined like an adjective: `Vorgesetzte/r`."""
    first = words[0].lower()
    declined = determiner_stem(first) is None and adjective_stem(first) not in ("lieb", "geehrt")
    return (
        words[0].istitle()
        and declined
        and words[1][-1] in "nr"
        and is_adjectival(words[0], language)
    )


def _stands_alone(words: tuple[str, str], style: str) -> bool:
    """A colon between two whole words is more often a missing space."""
    return style != ":" or words[1].startswith(words[0][:-1]) or _is_personal(words)


def _is_personal(words: tuple[str, str]) -> bool:
    first, second = (word.lower() for word in words)
    stems = {determiner_stem(first), determiner_stem(second)}
    return stems in ({"jed"}, {"sein", "ihr"}) or _is_pronoun_pair(first, second)


def _is_pronoun_pair(first: str, second: str) -> bool:
    pairs = facts("de/persons")["pronouns"]["pairs"]
    return f"{first} {second}" in pairs or f"{second} {first}" in pairs
