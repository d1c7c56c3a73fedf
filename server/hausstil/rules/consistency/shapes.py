"""Capitals that no sentence start explains: `GitHub` and `Github`, `NATO` and `Nato`."""

import re
from collections import defaultdict
from collections.abc import Iterator, Set

from hausstil.language.conventions import conventions
from hausstil.rules.consistency.parts import Found, Part, role_of, small_words
from hausstil.rules.consistency.voting import Use, outvoted
from hausstil.rules.consistency.words import Words, occurrences, wanted_vocabulary
from hausstil.text.casing import capitalise
from hausstil.text.model import Paragraph
from hausstil.text.tokens import plain

_GENDER_CAPITAL = re.compile(r"[a-zäöü]In(?:nen|$)")
_NO_NAME = re.compile(r"_|^[a-z]{3,}[A-Z]|^\w-\w$")
_LONGEST_SPELT_OUT = 4
_LONGEST_ACRONYM = 7


def mixed_shapes(part: Part, typed: Set[str]) -> Iterator[Found]:
    lowered = set(map(str.lower, wanted_vocabulary(part)))
    typed = {word for word in typed if word.lower() in lowered}
    inner = (word for word in typed if not (word.islower() or word[1:].islower()))
    shaped = {word.lower() for word in inner if _has_own_shape(word, part.code)}
    forms = defaultdict(set)
    for word in typed:
        if word.lower() in shaped:
            forms[word.lower()].add(word)
    wanted = {word for same in forms.values() for word in _rival_shapes(same, part.code)}
    families = defaultdict(list)
    opens_sentence = set()
    for paragraph, words, index in occurrences(part, wanted):
        word = words.typed[index]
        is_code = words.gap(index).endswith((".", "<", "/", "_"))
        if not is_code and (not word.isupper() or _is_acronym(paragraph, words, index)):
            flaw = word.islower() or (word.isupper() and len(word) > _LONGEST_SPELT_OUT)
            use = Use(paragraph, *words.span(index), word[1:], flaw)
            families[word.lower()].append(use)
            if not words.is_within_sentence(index):
                opens_sentence.add(id(use))
    for uses in families.values():
        for use, vote in outvoted(part, uses):
            model = plain(vote.model.text)
            is_raised = id(use) in opens_sentence and use.text[0].isupper()
            written = capitalise(model) if is_raised else model
            yield from vote.ask("capitals", use, written)


def _has_own_shape(word: str, code: str) -> bool:
    if len(word) < 3 or word[1:] == word[1:].lower() or _NO_NAME.search(word):
        return False
    if conventions(code).capitalises_nouns:
        return not _GENDER_CAPITAL.search(word)
    return any(piece[1:] != piece[1:].lower() for piece in word.split("-"))


def _rival_shapes(same: set[str], code: str) -> set[str]:
    """Returns the forms that compete. A long or ordinary word in capitals is only emphasised."""
    word = next(iter(same)).lower()
    is_ordinary = word in same or word in small_words(code)
    if (is_ordinary and word.isalpha()) or len(word.split("-")[0]) > _LONGEST_ACRONYM:
        same = {form for form in same if not form.isupper()}
    if len(word) == 3 and word.isalpha() and conventions(code).capitalises_nouns:
        return set()
    return same if len({form[1:] for form in same}) > 1 else set()


def _is_acronym(paragraph: Paragraph, words: Words, index: int) -> bool:
    """Returns False for a label such as `NOTE:`, and amid other capitals."""
    around = (words.before(index), words.after(index))
    return (
        any(around)
        and not any(len(word) > 1 and word.isupper() for word in around)
        and not words.gap(index + 1).startswith((":", "!"))
        and role_of(paragraph) != "heading"
    )
