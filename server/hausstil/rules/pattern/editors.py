"""Reads and applies the `replace` of a pattern rule: `. {2:capital}`."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from hausstil.language.facts import facts
from hausstil.language.spelling.dictionary import dictionary
from hausstil.matching.features import Sentence
from hausstil.matching.notation import nearest_name
from hausstil.messages import message
from hausstil.text.casing import capitalise, is_brand, is_upper, upper
from hausstil.text.tokens import plain

AGREEING = "agreeing"
CASINGS = ("capital", "lower", "upper")

_REFERENCE = re.compile(r"\\(.)|\{(\d)(?::([^{}]*))?\}|[{}]")
_ENDING = re.compile(r"(?:-([^\W\d]+))?(?:\+([^\W\d]+))?")


@dataclass(frozen=True, slots=True)
class Editor:
    parts: tuple[str | tuple[int, str], ...]
    """Text as it stands, or the place of a token in the brackets with the form it is to take."""

    @property
    def forms(self) -> list[tuple[int, str]]:
        return [part for part in self.parts if not isinstance(part, str)]

    def write(self, sentence: Sentence, first: int) -> str | None:
        """Returns the text for the tokens from `first` on, or None if one lacks its form."""
        pieces = []
        for part in self.parts:
            piece = part if isinstance(part, str) else form_of(sentence, first + part[0], part[1])
            if piece is None:
                return None
            pieces.append(piece)
        return "".join(pieces)


def read_editor(replace: str, marked: int) -> Editor:
    """Reads it for `marked` tokens in brackets. Raises ValueError for the guide's author."""
    parts: list[str | tuple[int, str]] = []
    done, replace = 0, replace.strip()
    for match in _REFERENCE.finditer(replace):
        parts += [replace[done : match.start()], match[1] or _reference(match, marked)]
        done = match.end()
    return Editor(tuple(filter(None, (*parts, replace[done:]))))


def form_of(sentence: Sentence, index: int, form: str) -> str | None:
    if form == AGREEING:
        return sentence.agreement.forms[index] or None
    return reshaped(sentence.words[index], form, sentence.language)


@lru_cache(maxsize=1 << 16)
def reshaped(word: str, form: str, language: str) -> str | None:
    """Returns a word in a form that does not depend on its sentence."""
    if not form:
        return word
    if form in CASINGS:
        lower = word if is_brand(word) else word.lower()
        return {"capital": capitalise(word), "lower": lower, "upper": upper(word)}[form]
    if not plain(word).isalpha():
        return None
    if form in inflections():
        from hausstil.language.inflection import reinflect

        new = reinflect(word, inflections()[form], language)
    else:
        new = _with_ending(word, form)
    words = dictionary(language)
    if not new or " " in new or (words is not None and not words.knows(new)):
        return None
    return new


@cache
def inflections() -> dict[str, str]:
    """Returns the forms by name, such as `plural`, each with a tag that stands for it."""
    return {slot.split()[1]: tag for tag, slot in reversed(facts("tags")["slots"].items())}


def _with_ending(word: str, form: str) -> str | None:
    old, _, new = form.removeprefix("-").partition("+")
    if len(word) <= len(old) or not word.lower().endswith(old):
        return None
    return word[: len(word) - len(old)] + (new.upper() if is_upper(word[1:]) else new)


def _reference(match: re.Match[str], marked: int) -> tuple[int, str]:
    if not match[2]:
        raise ValueError(message("pattern.braces"))
    if not 0 < int(match[2]) <= marked:
        raise ValueError(message("pattern.no_such_place", typed=match[0], count=marked))
    form = (match[3] or "").strip().lower()
    named = (*CASINGS, *sorted(inflections()), AGREEING)
    if form not in named and not _ENDING.fullmatch(form):
        hint = nearest_name(form, (*named, "-e+en"))
        raise ValueError(message("pattern.unknown_form", form=form, hint=hint))
    return int(match[2]) - 1, form
