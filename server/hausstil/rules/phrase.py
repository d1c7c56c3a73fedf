"""Words and phrases, and what to write instead."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from hausstil.language.conventions import conventions
from hausstil.matching.phrase_trie import Match, Matcher
from hausstil.messages import message
from hausstil.rules.character import Characters, is_character
from hausstil.rules.fitting import fit, is_among_capitals, keep_variants
from hausstil.rules.protocol import Admits, Entry, Finding, Index, IndexedCheck
from hausstil.text.casing import case_matches, follow_case, is_upper, upper
from hausstil.text.languages import is_swiss_german
from hausstil.text.model import Paragraph
from hausstil.text.tokens import TOKEN, Tokens, key_of, plain
from hausstil.text.wildcards import WILD, entry_tokens, mark_wildcards, wildcard_spans

LONGEST_ENTRY = 500
_Target = tuple[int, tuple[str, ...], "Phrase"]
"""The rule's position, the entry's replacements, and the rule."""


@dataclass(frozen=True, slots=True)
class Phrase(IndexedCheck):
    """Replaces each entry of `find` by `replace`, and each key of `pairs` by its value."""

    find: tuple[str, ...] = ()
    replace: tuple[str, ...] = ()
    loose: bool = False
    exact: bool = False
    """Only in the letter case that the entry has."""
    dictionary: bool = False
    """An entry with `*` fires only where it turns what is no word into a word."""
    pairs: Mapping[str, str] = field(default_factory=dict, hash=False)

    def __post_init__(self) -> None:
        if not self.find and not self.pairs:
            raise ValueError(message("phrase.nothing"))
        if self.loose and self.exact:
            raise ValueError(message("phrase.loose_and_exact"))
        for entry, replacements in self.entries():
            if not entry or (len(entry) > 1 and not plain(entry)):
                raise ValueError(message("phrase.empty"))
            if len(entry) > LONGEST_ENTRY:
                raise ValueError(message("phrase.too_long", most=LONGEST_ENTRY))
            stars = "*" in entry and mark_wildcards(entry).count(WILD)
            if stars and any(mark_wildcards(r).count(WILD) > stars for r in replacements):
                raise ValueError(message("phrase.more_stars", entry=entry))

    def entries(self) -> Iterator[Entry]:
        for entry in self.find:
            yield entry, self.replace
        for entry, replacement in self.pairs.items():
            yield entry, (replacement,)

    def names(self) -> Sequence[str]:
        return self.find

    def wordings(self) -> Sequence[str]:
        return *self.replace, *self.pairs.values()

    @classmethod
    def index(cls, checks: Sequence["Phrase"], admits: Admits) -> Index:
        matcher: Matcher[_Target] = Matcher()
        characters = Characters()
        for position, phrase in enumerate(checks):
            for entry, replacements in phrase.entries():
                marked = mark_wildcards(entry)
                if WILD in marked:
                    written = tuple(WILD if r == "*" else mark_wildcards(r) for r in replacements)
                else:
                    written = tuple(r.replace(r"\*", "*") for r in replacements)
                if is_character(marked):
                    characters.add(marked, position, written)
                else:
                    matcher.add(marked, (position, written, phrase), loose=phrase.loose)

        def check(paragraph: Paragraph) -> Iterator[tuple[int, Finding]]:
            tokens = paragraph.tokens
            for match in matcher.find(tokens):
                position, span = (
                    match.value[0],
                    (tokens.starts[match.first], tokens.end(match.last)),
                )
                if admits(position, paragraph, *span) and (
                    found := _finding(paragraph, match, *span)
                ):
                    yield position, found
            yield from characters.find(paragraph)

        return check


def _finding(paragraph: Paragraph, match: Match[_Target], start: int, end: int) -> Finding | None:
    tokens, (_, replacements, phrase) = paragraph.tokens, match.value
    loose = phrase.loose
    original = paragraph.text[start:end]
    entry, found = plain(_filled(match.entry, match.captures)), plain(original)
    if is_swiss_german(paragraph.language):
        entry, found = entry.replace("ß", "ss"), found.replace("ß", "ss")
    if found != entry and not loose and (phrase.exact or not case_matches(entry, found)):
        return None
    if _is_part_of_more(paragraph, match) or any(_is_done(tokens, match, r) for r in replacements):
        return None
    shouted = is_upper(found) and (
        is_among_capitals(paragraph, start, end) or (loose and original == paragraph.text.strip())
    )
    written = []
    for replacement in replacements:
        text = _filled(replacement, match.captures)
        text = upper(text) if shouted else text if loose else follow_case(entry, found, text)
        if _is_about_variants(match.entry, replacement, loose):
            if not loose and original.casefold() != _filled(match.entry, match.captures).casefold():
                return None
        else:
            text = keep_variants(original, text, paragraph)
            if plain(text) == plain(original):
                return None
        written.append(text)
    if phrase.dictionary and match.captures and not _makes_words(original, written, paragraph):
        return None
    finding = fit(paragraph, start, end, tuple(written))
    return None if paragraph.text[finding.start : finding.end] in finding.replacements else finding


def _makes_words(original: str, written: Sequence[str], paragraph: Paragraph) -> bool:
    """Returns whether the dictionary, if there is one, has all new words and lacks the old one."""
    from hausstil.language.spelling.dictionary import dictionary

    known = dictionary(paragraph.language)
    if known is None:
        return True
    if is_swiss_german(paragraph.language):
        written = [text.replace("ß", "ss") for text in written]
    words = (word for text in written for word in text.split())
    return not known.lists(original) and all(map(known.knows, words))


def _filled(text: str, captures: Sequence[str]) -> str:
    for capture in captures:
        text = text.replace(WILD, capture, 1)
    return text


def _is_about_variants(entry: str, replacement: str, loose: bool) -> bool:
    """Returns whether the rule is about a kind of space, apostrophe or accent, and nothing else."""
    if loose:
        return plain(replacement) != replacement
    return entry != replacement and plain(entry) == plain(replacement)


def _is_part_of_more(paragraph: Paragraph, match: Match[_Target]) -> bool:
    """Returns whether the match is only part of a unit: `can` of `can't`, or `u.` of `u.a.`."""
    tokens, first, last = paragraph.tokens, match.first, match.last
    keys = tokens.keys

    def joined(index: int) -> str:
        """Returns the key of a token that touches the one before it."""
        return keys[index] if 0 < index < len(keys) and not tokens.gap(index) else ""

    if not keys[first][0].isalnum() and len(set(keys[first : last + 1])) == 1:
        return keys[first] == joined(last + 1) or (
            bool(joined(first)) and keys[first - 1] == keys[first]
        )
    if keys[last] == "." and len(keys[first]) <= 2:
        continues = len(joined(last + 1)) in (1, 2) and joined(last + 2) == "."
        if continues or (joined(first) and joined(first - 1) == "."):
            return True
    if conventions(paragraph.language).elides:
        return False
    if joined(last + 1) == "'" and joined(last + 2).isalpha():
        return keys[last + 2] == "t"
    return len(keys[first]) <= 2 and bool(joined(first)) and joined(first - 1) == "'"


def _is_done(tokens: Tokens, match: Match[_Target], replacement: str) -> bool:
    """Returns whether the match lies inside the rule's own replacement."""
    matched = tokens.keys[match.first : match.last + 1]
    if WILD in replacement:
        found, wanted = " ".join(matched), " ".join(_keys(replacement))
        entry = " ".join(map(key_of, entry_tokens(match.entry)))
        again = entry != wanted and wildcard_spans(entry.split(WILD), wanted) is not None
        if again and wildcard_spans(wanted.split(WILD), found) is not None:
            return True
    keys = _keys(_filled(replacement, match.captures))
    if len(keys) <= len(matched):
        return False
    lefts = range(max(match.last + 1 - len(keys), 0), match.first + 1)
    return any(tokens.keys[left : left + len(keys)] == keys for left in lefts)


@lru_cache(maxsize=4096)
def _keys(text: str) -> list[str]:
    return [key_of(token) for token in TOKEN.findall(text)]
