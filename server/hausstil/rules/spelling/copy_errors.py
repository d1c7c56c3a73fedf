"""What copying leaves behind: hyphens from the ends of lines, and spaces lost after full stops."""

import re
from collections.abc import Iterator

from hausstil.language.detection import function_words
from hausstil.language.spelling.speller import Speller, Spellers
from hausstil.messages import translated
from hausstil.rules.protocol import Finding
from hausstil.rules.spelling.foreign import frequency_abroad
from hausstil.rules.spelling.words import Word
from hausstil.text.model import Paragraph
from hausstil.text.tokens import HYPHENS, key_of

_LETTER = r"[^\W\d_]"
_HYPHEN = re.compile(rf"[{HYPHENS}](?<={_LETTER}{{2}}.)(?:[ \n]{{0,2}}[a-zß-ÿ]{{2}}|\s*$)")
_STOP = re.compile(rf"[.!?](?<={_LETTER}{{2}}.)[A-ZÀ-Þ]")


def copy_errors(
    paragraph: Paragraph, following: Paragraph | None, speller: Spellers
) -> Iterator[Finding]:
    for pattern in (_HYPHEN, _STOP):
        for mark in pattern.finditer(paragraph.text):
            if known := speller(paragraph.language_at(mark.start())):
                index = paragraph.tokens.within(mark.start(), mark.start() + 1).start - 1
                word = Word(paragraph, index, known)
                found = _lost_space(word) if pattern is _STOP else _broken(word, following)
                if found and not paragraph.is_protected(found.start, found.end):
                    yield found


def continues_word(word: Word, previous: Paragraph | None) -> bool:
    """Whether this is the rest of a word that the line before broke off."""
    if word.index or not previous or len(previous.tokens) < 2:
        return False
    first = Word(previous, len(previous.tokens) - 2, word.speller)
    return first.hyphen_on(1) and word.speller.accepts(first.text + word.text)


def _broken(word: Word, following: Paragraph | None) -> Finding | None:
    known, first, tokens = word.speller, word.text, word.paragraph.tokens
    rest = word.token(2) or "".join(following.tokens.texts[:1] if following else ())
    if not (rest.isalpha() and rest.islower()) or word.hyphen_on(-1):
        return None
    whole, spaced = first + rest, not word.touches(2)
    if not _was_one_word(first, rest, spaced, known) or (word.token(3) == "-" and word.touches(3)):
        return None
    message = translated("spelling.line_end_hyphen", known.language, whole=whole)
    if not word.token(2):  # An edit cannot reach into the next paragraph.
        return Finding(word.span[0], tokens.end(word.index + 1), (), False, message)
    sure = not (known.accepts(first.capitalize()) or known.accepts(rest.capitalize()))
    sure = sure and spaced and word.typed == first
    both_words = spaced and known.dictionary.lists(first) and known.dictionary.lists(rest)
    choices = (whole, f"{first}-{rest}") if both_words and not known.compounds else (whole,)
    return Finding(word.span[0], tokens.end(word.index + 2), choices, sure, message)


def _was_one_word(first: str, rest: str, spaced: bool, known: Speller) -> bool:
    if spaced and rest in known.word_list("after_hyphen"):
        return False
    whole = first + rest
    if spaced and key_of(rest) in function_words().get(known.code, ()):
        return known.dictionary.lists(whole) and known.frequency(whole) >= 3
    if spaced:
        reading = known.reading(whole)
        return known.accepts(whole) or bool(reading and reading.attested and not reading.doubts)
    prefixed = first.lower() in known.word_list("prefixes") and known.accepts(rest)
    if prefixed or known.dictionary.lists(f"{first}-{rest}"):
        return False
    if (
        min(frequency_abroad(first, known), frequency_abroad(rest, known))
        > known.frequency(whole) + 1.5
    ):
        return False
    return known.accepts(whole) and not (known.accepts(first) and known.accepts(rest))


def _lost_space(word: Word) -> Finding | None:
    known, first, second = word.speller, word.text, word.token(2)
    if word.joined(-1, "./") or not second.isalpha() or second[1:] != second[1:].lower():
        return None
    if word.token(-1) in ("[", "<", "{", "$") and word.touches(-1):
        return None
    if word.token(3) in (".", "(") and word.touches(3) and (len(second) < 3 or word.touches(4)):
        return None
    opens = key_of(second) in function_words().get(known.code, ())
    if not opens and (len(first) < 3 or len(second) < 3):
        return None
    if not opens and not (known.accepts(first) and known.accepts(second)):
        return None
    if not opens and first[0].isupper() and not known.capitalises_nouns:
        return None
    start, end = word.paragraph.tokens.starts[word.index + 1 : word.index + 3]
    sure = opens and len(first) > 2 and len(second) > 1 and known.accepts(first)
    message = translated("spelling.missing_space", known.language)
    sure = sure and not word.touches(3) and word.token(3).isalpha()
    return Finding(start, end, (word.token(1) + " ",), sure, message)
