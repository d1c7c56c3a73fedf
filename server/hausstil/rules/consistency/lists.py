"""List items that differ from the others in their first capital or last punctuation."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from hausstil.language.conventions import PRESUMED, conventions
from hausstil.language.spelling.dictionary import dictionary
from hausstil.rules.consistency.parts import (
    Found,
    Part,
    is_prose,
    is_style,
    listed,
    role_of,
    small_words,
)
from hausstil.rules.consistency.voting import Use, Vote, ask, explanation
from hausstil.text.casing import is_brand
from hausstil.text.model import OBJECT, Paragraph
from hausstil.text.tokens import LETTER, plain

_MARKER = re.compile(
    r"[ \t]{0,16}(?:[•◦▪■□●○‣·*+–—\uf0b7\uf0a7-]|\(?(?:[0-9]{1,2}|[a-z]|[ivx]{2,4})[.)])\s+(?=\S)"
)
_FIRST_MARKER = re.compile(r"\s*\(?[1a][.)]")
_FIRST_WORDS = re.compile(rf"\s*([^\W\d_]{LETTER}*)(\S*)\s?(\w*)")
_INNER_SENTENCE = re.compile(r"[a-zäöüéà]{3}[.!?] [A-ZÄÖÜÉ]")
_LAST_WORD = re.compile(r"[\w.]*\Z")
_SEPARATORS = (",", ";")


@dataclass(frozen=True)
class _Item:
    paragraph: Paragraph
    start: int
    """After a typed bullet or number."""
    leads_on: bool = False
    """A list of its own follows it."""


def mixed_beginnings(part: Part) -> Iterator[Found]:
    for items in _lists(part):
        firsts = [
            (item.paragraph, first)
            for item in items
            if (first := _FIRST_WORDS.match(item.paragraph.text, item.start))
        ]
        if len({first[1][0].isupper() for _, first in firsts}) < 2:
            continue
        is_lone = _has_lone_lower_case([first for _, first in firsts], part.code)
        uses = [
            Use(paragraph, *first.span(1), first[1][0].isupper())
            for paragraph, first in firsts
            if (is_lone and first[1].istitle()) or _has_a_choice(paragraph, first, part.code)
        ]
        vote = Vote.among(uses) if uses else None
        for use in uses:
            if vote and vote.is_clear_against(use):
                topic = "list_lower" if use.way else "list_upper"
                yield from ask(use, use.text[0].swapcase() + use.text[1:], vote.tell(topic, use))


def _has_lone_lower_case(firsts: list[re.Match[str]], code: str) -> bool:
    """Returns whether just one item starts in lower case, and not like `laufende Kosten`."""
    raised = [first for first in firsts if first[1].istitle()]
    lower = [first for first in firsts if first[1].islower()]
    if len(raised) < 2 or len(lower) != 1 or lower[0][1] in small_words(code):
        return False
    if conventions(code).capitalises_nouns:
        return not lower[0][3].istitle()
    known = dictionary(code or PRESUMED)
    return known is not None and all(known.lists(first[1].lower()) for first in raised)


def _has_a_choice(paragraph: Paragraph, first: re.Match[str], code: str) -> bool:
    """Returns False for names, acronyms, abbreviations and German nouns."""
    word, rest, following = plain(first[1]), first[2], first[3]
    is_odd = is_brand(word) or (word.isupper() and word != "A") or not word.isalpha()
    if is_odd or re.match(r"[./_]\w", rest) or not is_prose(paragraph, *first.span(1)):
        return False
    if word.islower() or word.lower() in small_words(code):
        return len(word) > 1 or not rest
    known = dictionary(paragraph.language or PRESUMED)
    if not known or not known.lists(word.lower()):
        return False
    if conventions(code).capitalises_nouns:
        is_adjective = following.istitle() and not rest and not known.has_capital_entry(word)
        return following == "Sie" or is_adjective
    return not following.istitle()


def mixed_endings(part: Part) -> Iterator[Found]:
    for items in _lists(part):
        endings = [(item, _ending(item, part.code)) for item in items]
        uses = [use for _, use in endings if use]
        last = endings[-1][1]
        if last and _may_close(last, uses[:-1], items, part.code):
            uses.pop()
        if len({use.way for use in uses}) < 2:
            continue
        vote = Vote.among(uses)
        usual = str(vote.model.way)
        for use in uses:
            is_prose_item = use.way == "." and _INNER_SENTENCE.search(use.paragraph.text)
            if vote.is_clear_against(use) and use.text not in ("?", "!") and not is_prose_item:
                new = "." if use is last and usual in _SEPARATORS else usual
                yield from ask(use, new, vote.tell("list_ending", use))


def _may_close(last: Use, others: list[Use], items: list[_Item], code: str) -> bool:
    """Returns whether the last item differs because it ends the list's sentence."""
    usual = Vote.among(others).model.way if others else None
    if usual in _SEPARATORS:
        return last.way not in _SEPARATORS
    if usual != "" or last.way != ".":
        return False
    firsts = [first[1] for i in items if (first := _FIRST_WORDS.match(i.paragraph.text, i.start))]
    if conventions(code).capitalises_nouns:
        return not any(word.istitle() and word.lower() in small_words(code) for word in firsts)
    return any(word.islower() for word in firsts)


def _ending(item: _Item, code: str) -> Use | None:
    """Returns None where the item has no choice: before a list, or after `and` or `etc.`."""
    text = item.paragraph.text.rstrip().rstrip(OBJECT).rstrip()
    end, mark = len(text), text[-1:]
    word = _LAST_WORD.search(text[-24:])
    last = word[0].lower() if word else ""
    if item.leads_on or end <= item.start or last in listed("open_ends", code) or mark in ":…":
        return None
    if item.paragraph.runs[item.paragraph.run_indexes(end - 1, end)[0]].locked:
        return None
    if re.search(r"[.!?]\W{1,2}\Z|\b\w\.\s?\w\.\Z", text[-8:]):
        return None
    way = "." if mark in "?!" else mark if mark in ".,;" else ""
    if not way and not is_prose(item.paragraph, end - 1, end):
        return None
    name = explanation(f"ending{way}", item.paragraph.language)
    return Use(item.paragraph, end - len(way), end, way, sample=name)


def _lists(part: Part) -> Iterator[list[_Item]]:
    """Yields the lists. One ends at a paragraph that is no item, or where its parent goes on."""
    if not any(_list_of(paragraph)[0] for paragraph in part.wanted):
        return
    open_lists: dict[str, list[_Item]] = {}
    place, own = "", set(map(id, part.paragraphs))
    for paragraph in part.survey.paragraphs:
        key, start = _list_of(paragraph)
        if not paragraph.text.strip() or (key and id(paragraph) not in own):
            continue
        if not key or paragraph.place != place:
            yield from (items for items in open_lists.values() if len(items) > 1)
            open_lists, place = {}, paragraph.place
        if not key:
            continue
        if key not in open_lists and open_lists:
            parent = next(reversed(open_lists.values()))
            parent[-1] = replace(parent[-1], leads_on=True)
        while key in open_lists and next(reversed(open_lists)) != key:
            yield open_lists.popitem()[1]
        if key in open_lists and _FIRST_MARKER.match(paragraph.text[:start]):
            yield open_lists.pop(key)
        open_lists.setdefault(key, []).append(_Item(paragraph, start))
    yield from open_lists.values()


def _list_of(paragraph: Paragraph) -> tuple[str, int]:
    """Returns the key of the item's list and level, or "", and where the item's text starts."""
    if role_of(paragraph) in ("heading", "note"):
        return "", 0
    if paragraph.list:
        return paragraph.list, 0
    if marker := _MARKER.match(paragraph.text):
        shape = re.sub("[a-z]+", "a", re.sub("[0-9]+", "1", marker[0].rstrip()))
        return shape, marker.end()
    is_item = is_style("lists", paragraph.style, *paragraph.aliases)
    return (paragraph.style or "" if is_item else ""), 0
