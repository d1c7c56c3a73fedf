"""One word or phrase capitalised in two ways, where its place gives no reason."""

import re
from collections import defaultdict
from collections.abc import Iterator, Set
from functools import cache
from typing import NamedTuple

from hausstil.language.conventions import conventions
from hausstil.language.de.verbs import ADJECTIVE_ENDINGS
from hausstil.rules.consistency.hyphens import hyphen_asks
from hausstil.rules.consistency.parts import (
    Found,
    Part,
    is_own_wording,
    listed,
    remembered,
    role_of,
    small_words,
)
from hausstil.rules.consistency.shapes import mixed_shapes
from hausstil.rules.consistency.voting import Use, Vote, outvoted
from hausstil.rules.consistency.words import Words, vocabulary, worded, words_of
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph

_ADJECTIVE = re.compile(r"(.{3,}?)e[nmrs]?")
_SENTENCE_END = re.compile(r"[.!?:;,][\W\d]{0,6}\Z")
_ABBREVIATED = re.compile(r" \([A-Z]\w*[A-Z]\)")
"""What has an abbreviation after it is an official name."""
_LONGEST_PHRASE = 4
_MOST_SLIPS = 3

_Place = tuple[Paragraph, Words, int, tuple[bool, ...]]
"""With the index of the first word, and for each word whether it has a capital."""


class _Raised(NamedTuple):
    """Words within a sentence that have a capital which they need not have."""

    keys: tuple[str, ...]
    endings: tuple[str, ...] = ("",)
    """What may follow the first key: German adjectives are compared across their endings."""


_Candidates = dict[str, list[_Raised]]
"""By the key of a word, or the joined keys of two: what may begin there."""


def mixed_capitals(part: Part) -> Iterator[Found]:
    typed = vocabulary(part)
    asks = [*mixed_shapes(part, typed), *_mixed_initials(part, typed)]
    # A word that is to be joined in another way gets its capitals from there.
    joined = {(id(p), found.start) for p, found in hyphen_asks(part)} if asks else set()
    yield from ((p, found) for p, found in asks if (id(p), found.start) not in joined)


def _mixed_initials(part: Part, typed: Set[str]) -> Iterator[Found]:
    """Compares `the Board` with `the board`, and `Erste Hilfe` with `erste Hilfe`."""
    has_nouns = conventions(part.code).capitalises_nouns
    for places in _places(part, typed).values():
        if len({way for *_, way in places}) < 2:
            continue
        by_setting = defaultdict(list)
        for paragraph, words, index, way in places:
            setting, role = _setting(words, index, len(way), part.code), role_of(paragraph)
            if setting and role != "heading" and not _is_title(words):
                use = Use(paragraph, *words.span(index, len(way)), way, has_nouns and way[0])
                by_setting[setting, role == "table"].append(use)
        for (setting, _), uses in by_setting.items():
            if len({use.way for use in uses}) > 1:
                prose = [use for use in uses if is_own_wording(use.paragraph, use.start, use.end)]
                yield from _findings(part, prose, setting)


def _places(part: Part, typed: Set[str]) -> dict[_Raised, list[_Place]]:
    """Returns where the raised words stand, in whichever case."""
    singles: _Candidates = {}
    pairs: _Candidates = {}
    has_nouns = conventions(part.code).capitalises_nouns
    found = {raised for paragraph in part.paragraphs for raised in _raised_in(paragraph)}
    for raised in sorted(found, key=lambda raised: (-len(raised.keys), raised)):
        first, *rest = raised.keys
        forms = [first + ending for ending in raised.endings]
        is_lowered = not typed.isdisjoint(forms) or first in _hyphenless(part.code)
        if not rest and is_lowered:
            singles[first] = [raised]
        elif rest and (is_lowered or not (has_nouns or typed.isdisjoint(rest))):
            for form in forms:
                pairs.setdefault(form + rest[0], []).append(raised)
    wanted = _find([(p, words_of(p)) for p in part.wanted], singles, pairs)
    if part.is_all_wanted:
        return wanted
    singles, pairs = (
        {key: own for key, own in table.items() if not wanted.keys().isdisjoint(own)}
        for table in (singles, pairs)
    )
    places = _find(worded(part), singles, pairs)
    return {raised: own for raised, own in places.items() if raised in wanted}


def _find(
    paragraphs: list[tuple[Paragraph, Words]], singles: _Candidates, pairs: _Candidates
) -> dict[_Raised, list[_Place]]:
    places = defaultdict(list)
    for paragraph, words in paragraphs if singles or pairs else ():
        if pairs.keys().isdisjoint(words.pairs) and singles.keys().isdisjoint(words.keys):
            continue
        starts = [(i, pairs[pair]) for i, pair in enumerate(words.pairs) if pair in pairs]
        starts += [(i, singles[key]) for i, key in enumerate(words.keys) if key in singles]
        for index, candidates in starts:
            for raised in candidates:
                own = words.typed[index : index + len(raised.keys)]
                if words.keys[index + 1 : index + len(raised.keys)] == raised.keys[1:]:
                    way = tuple([word[0].isupper() for word in own])
                    places[raised].append((paragraph, words, index, way))
                    break
    return places


@cache
def _hyphenless(code: str) -> frozenset[str]:
    return frozenset(word.replace("-", "") for word in listed("capital_or_not", code))


def _findings(part: Part, uses: list[Use], setting: str) -> Iterator[Found]:
    for use, vote in outvoted(part, uses):
        if setting.startswith(("definite", "before")) and _may_differ_in_meaning(use, vote):
            continue
        models = re.split(r"(\s)", vote.model.text)
        pieces = [
            (own[0].upper() if model[0].isupper() else own[0].lower())
            + (model if "-" in own and model.lower() == own.lower() else own)[1:]
            for own, model in zip(re.split(r"(\s)", use.text), models, strict=False)
        ]
        yield from vote.ask("capitals", use, "".join(pieces))


def _may_differ_in_meaning(use: Use, vote: Vote) -> bool:
    """Returns True where neither `the Sun` nor `the sun` is so rare that it looks like a slip."""
    is_habit = vote.counts[use.way] > _MOST_SLIPS and not vote.is_picked
    return is_habit or not vote.is_clear_against(use)


@remembered
def _raised_in(paragraph: Paragraph) -> tuple[_Raised, ...]:
    words, code = words_of(paragraph), primary(paragraph.language)
    small, keys = small_words(code), words.keys
    raised = [i for i, word in enumerate(words.typed) if word[0].isupper()]
    capitals, found = set(raised), set()
    has_nouns = conventions(code).capitalises_nouns
    for index in raised:
        count = 1
        if has_nouns:
            adjective = index + 1 in capitals and _ADJECTIVE.fullmatch(keys[index])
            if adjective and keys[index] not in small and _setting(words, index, 2, code):
                found.add(_Raised((adjective[1], keys[index + 1]), ADJECTIVE_ENDINGS))
            if keys[index] not in listed("capital_or_not", code):
                continue
        elif index > 1 and index - 1 in capitals and keys[index - 1] not in small:
            continue
        while not has_nouns and index + count in capitals and words.after(index + count - 1):
            if (count := count + 1) > _LONGEST_PHRASE:
                break
        if _setting(words, index, count, code):
            found.add(_Raised(keys[index : index + count]))
    return tuple(found)


def _setting(words: Words, index: int, count: int, code: str) -> str:
    """Returns what two uses must share to be compared, or "" if the capital has a reason."""
    if not words.is_within_sentence(index) or count > _LONGEST_PHRASE:
        return ""
    if count > 1 and not all(map(words.after, range(index, index + count - 1))):
        return ""
    typed, previous = words.typed[index], words.before(index)
    word = typed.lower()
    if len(word) < 2 or not (typed[1:] == word[1:] or typed.istitle()):
        return ""
    if _ABBREVIATED.match(words.text, words.span(index, count)[1]):
        return ""
    if conventions(code).capitalises_nouns:
        after_noun = not previous.islower() and previous.lower() not in small_words(code)
        before_noun = words.typed[index + count - 1][0].isupper()
        is_free = previous and before_noun and not after_noun and not _ends_name(words, index, code)
        return "any" if count == 1 or is_free else ""
    return _setting_among_words(words, index, count, code)


def _setting_among_words(words: Words, index: int, count: int, code: str) -> str:
    word, previous = words.typed[index].lower(), words.before(index)
    following = words.after(index + count - 1)
    if not code or word in small_words(code) or word in listed("capital_differs", code):
        return ""
    if count == 1 and word in listed("numbered", code) and following[:1].isdigit():
        return "numbered"
    in_name = previous[:1].isupper() and words.is_within_sentence(index - 1)
    if in_name or following[:1].isupper() or previous.lower() in listed("titles", code):
        return ""
    if count == 1 and word in listed("capital_or_not", code):
        return "any"
    if _goes_on_as_name(words, index + count, code) or _ends_name(words, index, code):
        return ""
    return _setting_of_noun(previous.lower(), following, count, code)


def _setting_of_noun(previous: str, following: str, count: int, code: str) -> str:
    """Returns a setting that `the Board` shares with `the board`, but not with `on board`."""
    if previous in listed("indefinite", code):
        return ""
    if count > 1:
        return "any"
    if previous in listed("definite", code):
        return "definite" if _ends_phrase(following, code) else f"before {following}"
    is_bare = previous in small_words(code) and _ends_phrase(following, code)
    return f"after {previous}" if is_bare else ""


def _goes_on_as_name(words: Words, after: int, code: str) -> bool:
    """Returns True for `the Office of` and `the Research and Innovation`."""
    link = words.after(after - 1).lower()
    if link in listed("of", code):
        return True
    return link in listed("name_links", code) and any(
        word[:1].isupper() for word in words.typed[after + 1 : after + 3]
    )


def _ends_name(words: Words, index: int, code: str) -> bool:
    """Returns True for the last word of `Office for the Environment`."""
    while index > 1 and words.before(index) in small_words(code):
        index -= 1
        if words.typed[index] in listed("of", code) | listed("name_links", code):
            lead = words.typed[max(index - 2, 1) : index]
            return any(word[:1].isupper() for word in lead)
    return False


def _ends_phrase(following: str, code: str) -> bool:
    """Returns False where the next word is part of the term, as in `the state pension`."""
    if not following or following in listed("verbs", code):
        return True
    if conventions(code).adjectives_precede:
        return following.endswith(("s", "ed", "ly")) or following in small_words(code)
    return following in small_words(code) and following not in listed("name_links", code)


def _is_title(words: Words) -> bool:
    """Returns True for a line without closing punctuation whose long words are mostly raised."""
    if len(words.typed) > 16 or _SENTENCE_END.search(words.text[-12:]):
        return False
    long = [word for word in words.typed if len(word) > 3]
    return 2 * sum(word[0].isupper() for word in long) > len(long)
