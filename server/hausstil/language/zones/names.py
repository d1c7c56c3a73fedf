"""Tells whether a word is part of a name, by its capital and the words around it."""

import re
from functools import cache

from hausstil.language.conventions import conventions
from hausstil.language.detection import function_words
from hausstil.language.spelling.speller import speller
from hausstil.language.styles import is_heading
from hausstil.language.tagging import tagger
from hausstil.language.zones.clues import words_for
from hausstil.text.casing import capitalise, is_upper
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.position import is_in_compound, starts_sentence
from hausstil.text.tokens import plain

_CAPITAL = "[A-ZÀ-ÖØ-Þ]"
_PART = rf"(?:{_CAPITAL}\.|{_CAPITAL}\w+|v[oa]n|d[aeiu]|zu|&)"
_INITIAL = re.compile(rf"(?<![a-z]\.)(?<![a-z]\.\s)\b{_CAPITAL}\.\s?$")
_AFTER_AUTHOR = rf",\s{_CAPITAL}\.|\set\sal\b|\s\((?:1[5-9]|20)\d\d[a-z]?[),:]|[®™]"
_REACH = 80
"""The characters before a word in which its title may stand."""
_LONGEST_HEADING = 40
"""In tokens."""


def is_name(paragraph: Paragraph, index: int) -> bool:
    """Returns whether the token is a name or a word of one. In doubt it says yes."""
    text, tokens, language = paragraph.text, paragraph.tokens, paragraph.language
    word, start = tokens.texts[index], tokens.starts[index]
    if not word[:1].isupper() or _is_function_word(paragraph, index):
        return False
    before = text[max(start - _REACH, 0) : start]
    if _title(language).search(before) or _after_name().match(text, tokens.end(index)):
        return True
    if is_upper(word):
        return False
    if _INITIAL.search(before):
        return True
    if conventions(language).capitalises_nouns or not language:
        return _follows_first_name(paragraph, index) or _precedes_unknown(paragraph, index)
    if _is_in_title_case(paragraph):
        return False
    return not starts_sentence(paragraph, start) or _joins_capital(paragraph, index + 1)


def is_name_by_itself(paragraph: Paragraph, index: int, word: str) -> bool:
    """Returns whether `word`, in the capitalised token's place, is unknown or chiefly a name."""
    tokens, language = paragraph.tokens, paragraph.language
    known = speller(language) if tokens.texts[index].istitle() else None
    if known is None:
        return False
    if _is_unknown(word, language):
        return True
    start, end = tokens.starts[index], tokens.end(index)
    needs_capital = starts_sentence(paragraph, start) or is_in_compound(paragraph.text, start, end)
    return not (needs_capital and known.accepts(word.lower())) and _is_tagged_as_name(
        word, language
    )


@cache
def _title(language: str) -> re.Pattern[str]:
    """Returns the pattern for a title with the first parts of a name, at the end of a text."""
    titles = words_for("person_titles", language) or words_for("person_titles")
    choices = "|".join(map(re.escape, {*titles, *map(capitalise, titles)}))
    return re.compile(rf"\b(?:{choices})\s(?:{_PART}[\s-]?){{0,3}}(?<!\w)$")


@cache
def _after_name() -> re.Pattern[str]:
    """Returns the pattern for what follows an author's or a company's name."""
    companies = "|".join(words_for("companies"))
    return re.compile(rf"{_AFTER_AUTHOR}|(?:[\s-]{_PART}){{0,2}}\s(?:{companies})\b")


def _follows_first_name(paragraph: Paragraph, index: int) -> bool:
    tokens, language = paragraph.tokens, paragraph.language
    if not index or not _joins_capital(paragraph, index) or _is_function_word(paragraph, index - 1):
        return False
    is_place = index > 1 and tokens.keys[index - 2] in words_for("before_places", language)
    first = tokens.texts[index - 1]
    return first.istitle() and not is_place and _is_tagged_as_name(first, language)


def _precedes_unknown(paragraph: Paragraph, index: int) -> bool:
    """Returns whether a capitalised word follows that is no word of the language."""
    following = paragraph.tokens.texts[index + 1] if _joins_capital(paragraph, index + 1) else ""
    return following.istitle() and _is_unknown(plain(following), paragraph.language)


def _is_unknown(word: str, language: str) -> bool:
    known = speller(language)
    spellings = (word, word.replace("ß", "ss"))
    return known is not None and not any(known.accepts(w) or known.reading(w) for w in spellings)


def _is_tagged_as_name(word: str, language: str) -> bool:
    return any(reading.pos == "name" for reading in tagger.tag_word(word, language)[:1])


def _joins_capital(paragraph: Paragraph, index: int) -> bool:
    """Returns whether the token begins with a capital and follows a single space."""
    tokens = paragraph.tokens
    has_capital = index < len(tokens) and tokens.texts[index][0].isupper()
    return has_capital and plain(tokens.gap(index)) == " "


def _is_function_word(paragraph: Paragraph, index: int) -> bool:
    return paragraph.tokens.keys[index] in function_words().get(primary(paragraph.language), ())


def _is_in_title_case(paragraph: Paragraph) -> bool:
    """Returns whether it is a heading in which all but the short words have a capital."""
    texts = paragraph.tokens.texts
    if len(texts) > _LONGEST_HEADING or not is_heading(paragraph):
        return False
    return all(not t[0].islower() or _is_function_word(paragraph, i) for i, t in enumerate(texts))
