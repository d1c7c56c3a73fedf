"""Tells whether a new noun has the old one's gender, where articles and endings show it.

The facts are in each language's `nouns.toml`.
"""

from functools import cache

from hausstil.language.facts import facts
from hausstil.language.noun_fit import Misfit, is_respelling
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph
from hausstil.text.tokens import bare_keys

_MOST_ADJECTIVES = 2
_OPEN = "mf"
_TOO_SHORT = 2
"""A word of so few letters is no noun."""


def fit_noun(paragraph: Paragraph, start: int, end: int, new: str) -> Misfit | None:
    code = primary(paragraph.language)
    shown = _gender_before(paragraph, start, code)
    was, now = _head(paragraph.text[start:end], code), _head(new, code)
    if not shown or not was or not now or new.isupper():
        return None
    old, wanted = (_gender(word, code) for word in (was, now))
    is_certain = old != wanted and _OPEN not in (old, wanted) and was[-1] != now[-1]
    same_letters = "".join(bare_keys(paragraph.text[start:end])) == "".join(bare_keys(new))
    if was == now or same_letters or (is_respelling(was, now) and not is_certain):
        return None
    old = old if shown == _OPEN else shown
    if old == wanted != _OPEN:
        return None
    note = "noun_swap.unknown_gender" if _OPEN in (old, wanted) else "noun_swap.article"
    return Misfit(start, (new,), note)


def _gender_before(paragraph: Paragraph, start: int, code: str) -> str:
    """Returns `m`, `f` or both as the noun's determiner shows it, or nothing if it has none."""
    tokens = paragraph.tokens
    first = tokens.within(start, start + 1).start
    opening = tokens.within(*paragraph.sentence_at(start)).start
    keys = [key for key in tokens.keys[max(opening, first - 8) : first] if key not in "'«“\""]
    for key in keys[: -2 - _MOST_ADJECTIVES : -1]:
        if gender := _table(code, "determiners").get(key):
            return gender
        if not key.isdigit() and key not in _table(code, "between"):
            break
    return ""


def _head(text: str, code: str) -> str:
    """Returns the first word that is no adjective, or nothing if a text is no noun phrase."""
    words = [word for word in bare_keys(text) if len(word) > 1]
    head = next((word for word in words if word not in _table(code, "between")), "")
    is_noun = len(head) > _TOO_SHORT and head.isalpha() and head not in _table(code, "determiners")
    return head if is_noun else ""


def _gender(word: str, code: str) -> str:
    nouns, endings = _table(code, "nouns"), _table(code, "endings")
    forms = [word, word.removesuffix(facts(f"{code}/nouns")["plural"])]
    if listed := next(filter(None, map(nouns.get, forms)), ""):
        return listed
    ends = (forms[-1][at:] for at in range(len(forms[-1]) + 1))
    return next(filter(None, map(endings.get, ends)), facts(f"{code}/nouns")["otherwise"])


@cache
def _table(code: str, name: str) -> dict[str, str]:
    """Returns, by word or ending, the key under which it is listed."""
    lists = facts(f"{code}/nouns")[name]
    return {word: key for key, words in lists.items() for word in words.split()}
