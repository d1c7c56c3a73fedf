"""The forms of a word in any language that has an `Inflector`."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module

from hausstil.language.conventions import CODES, conventions
from hausstil.language.facts import facts
from hausstil.language.form_choice import Choice, Hit
from hausstil.language.paradigm import Paradigm
from hausstil.language.tagging.tagger import tag_word
from hausstil.text.tokens import plain

_LONGEST_LEMMA = 200

Stated = Sequence[Sequence[str]]
"""The principal parts of each word in a rule's `forms`."""


@dataclass(frozen=True)
class Inflector:
    """What a language supplies so that rules can inflect. Its `Conventions` name the module."""

    parts_of_speech: Callable[[str, str], Sequence[str]]
    """Takes a lemma and a language tag."""
    paradigm: Callable[[str, str, str, Stated], Paradigm]
    """Takes a lemma, its part of speech, a language tag and the stated forms."""
    choose: Callable[[Hit, Paradigm], Choice | None]
    """Returns the new word's forms that fit the hit, or None if the hit is another word."""
    spellings: Callable[[Paradigm], list[tuple[str, bool]]] = lambda word: [
        (form, False) for form in sorted(word.forms)
    ]
    """Returns each form to look for, and whether it is a verb without its particle."""
    stated_lemma: Callable[[Sequence[str]], str] = lambda parts: parts[0]
    """Returns the lemma of some principal parts."""


@cache
def inflector(language: str) -> Inflector:
    found: Inflector = import_module(conventions(language).inflector).INFLECTOR
    return found


def can_inflect(language: str) -> bool:
    return bool(conventions(language).inflector)


def reinflect(word: str, target_tag: str, language: str) -> str | None:
    """Returns the word in the form that a tag names, or None if it names no single sure form."""
    pos, _, slot = facts("tags")["slots"].get(target_tag, "").partition(" ")
    readings = [t for t in tag_word(word, language) if t.pos == pos] if slot else []
    if not readings:
        return None
    inflected = paradigm(readings[0].lemma, pos, language)
    if slot in inflected.doubtful or slot not in inflected.cells:
        return None
    form = inflected.cells[slot][0]
    return form[0].upper() + form[1:] if word[0].isupper() else form


@lru_cache(maxsize=1 << 14)
def parts_of_speech(lemma: str, language: str) -> Sequence[str]:
    """Returns which of noun, verb and adjective a word or phrase can be, the likeliest first."""
    if not can_inflect(language) or not lemma.strip() or len(lemma) > _LONGEST_LEMMA:
        return ()
    return inflector(language).parts_of_speech(lemma, language)


@lru_cache(maxsize=1 << 14)
def paradigm(lemma: str, pos: str, language: str, stated: tuple[str, ...] = ()) -> Paradigm:
    """Returns a word's forms. `stated` is a rule's `forms`, which may be about other words too."""
    return inflector(language).paradigm(
        plain(lemma), pos, language, [*map(principal_parts, stated)]
    )


def principal_parts(entry: str) -> list[str]:
    """Returns the lemma and the forms of an entry such as `go, went, gone`."""
    return [" ".join(part.split()) for part in plain(entry).split(",")]


def stated_lemmas(parts: Sequence[str]) -> Iterator[str]:
    """Yields the lemma that each language would read in these principal parts."""
    return (inflector(code).stated_lemma(parts) for code in CODES if can_inflect(code))


def stated_forms(lemma: str, stated: Stated) -> Sequence[str]:
    return next((parts[1:] for parts in stated if parts[0] == lemma), ())
