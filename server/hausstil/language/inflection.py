"""All forms of a German or English word, and one word in the form of another."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from hausstil.language.conventions import conventions
from hausstil.language.de.declension import PLURAL, READINGS, adjective_ending
from hausstil.language.de.nouns import Knows, german_noun, stated_noun
from hausstil.language.de.verbs import (
    german_adjective,
    german_verb,
    looks_like_verb,
)
from hausstil.language.en.forms import english_parts_of_speech, english_word
from hausstil.language.facts import facts
from hausstil.language.paradigm import Paradigm
from hausstil.language.spelling.dictionary import dictionary
from hausstil.language.tagging.tagger import tag_word
from hausstil.text.languages import is_swiss_german, primary
from hausstil.text.tokens import key_of, plain


def can_inflect(language: str) -> bool:
    return bool(conventions(language).form_chooser)


def forms(lemma: str, language: str) -> set[str]:
    """The word with all its forms. Of a word that no list has, these are the likeliest."""
    found = {lemma}
    for pos in parts_of_speech(lemma, language):
        found |= paradigm(lemma, pos, language).forms
    return {form for form in found if form.count(" ") == lemma.count(" ")}


def reinflect(word: str, target_tag: str, language: str) -> str | None:
    """The word in the form that a tag of the tagger names, if the tag names just one form."""
    pos, _, slot = facts("tags")["slots"].get(target_tag, "").partition(" ")
    readings = [t for t in tag_word(word, language) if t.pos == pos] if slot else []
    if not readings:
        return None
    inflected = paradigm(readings[0].lemma, pos, language)
    if slot in inflected.doubtful or slot not in inflected.cells:
        return None
    form = inflected.cells[slot][0]
    return form[0].upper() + form[1:] if word[0].isupper() else form


def slots_of(word: str, source: Paradigm) -> list[str]:
    """The slots that a word can fill. Another paradigm has its own word for them in `cells`."""
    key = key_of(word)
    return [slot for slot, forms in source.cells.items() if key in map(key_of, forms)]


@lru_cache(maxsize=1 << 14)
def parts_of_speech(lemma: str, language: str) -> Sequence[str]:
    """Which of noun, verb and adjective a word or phrase can be, the likeliest first."""
    if not can_inflect(language) or not lemma.strip() or len(lemma) > 200:
        return ()
    words = plain(lemma).split()
    if primary(language) == "en":
        possible = english_parts_of_speech(lemma) or ["noun"]
        likely = [t.pos for t in tag_word(words[0], language)] + possible
        return sorted(possible, key=likely.index)
    if looks_like_verb(words[-1]):
        knows = _knows(language)
        declinable = knows and words[-1] != "sein" and knows(words[-1] + "em")
        if not declinable:
            return ("verb",)
        return (
            ("adjective", "verb") if german_verb(lemma, knows).doubtful else ("verb", "adjective")
        )
    return ("adjective",) if words[-1].rpartition("-")[2].islower() else ("noun",)


@lru_cache(maxsize=1 << 14)
def paradigm(lemma: str, pos: str, language: str, stated: tuple[str, ...] = ()) -> Paradigm:
    """A word's forms. `stated` holds principal parts, as in a rule's `forms`, of any words."""
    lemma = plain(lemma)
    parts = next((p[1:] for p in map(principal_parts, stated) if p[0] == lemma), ())
    if primary(language) == "en":
        return english_word(lemma, pos, language, parts)
    knows = _knows(language)
    if pos == "noun":
        found = _german_noun_phrase(lemma, knows, stated)
    elif pos == "verb":
        found = german_verb(lemma, knows, parts if len(parts) == 3 else ())
    else:
        found = german_adjective(lemma, knows, parts if len(parts) == 2 else ())
    if not is_swiss_german(language):
        return found
    cells = {slot: tuple(f.replace("ß", "ss") for f in found.cells[slot]) for slot in found.cells}
    return replace(found, cells=cells)


def principal_parts(entry: str) -> list[str]:
    """The lemma and forms of `go, went, gone`."""
    return [" ".join(part.split()) for part in plain(entry).split(",")]


def _knows(language: str) -> Knows | None:
    words = dictionary(language)
    if words is None:
        return None
    if is_swiss_german(language):
        return lambda word: words.knows(word.replace("ß", "ss"))
    return words.knows


def _german_noun_phrase(lemma: str, knows: Knows | None, stated: Sequence[str]) -> Paradigm:
    """A noun, with adjectives before it and anything after it: `letzter Stand der Technik`."""
    words = lemma.split()
    last = next(
        (i for i, word in enumerate(words) if word.islower() and i and not words[i - 1].islower()),
        len(words),
    )
    front, head, after = words[: last - 1], words[last - 1], words[last:]
    nouns = (stated_noun(", ".join(principal_parts(entry))) for entry in stated)
    noun = next((n for n in nouns if n and n.lemma == head), None) or german_noun(head, knows)
    stems = [_adjective_stem(word, knows) for word in front]
    endings = {word[len(stem) :] for word, stem in zip(front, stems, strict=True) if stem}
    if gender := next(
        (g for g, end in (("m", "er"), ("n", "es"), ("f", "e")) if end in endings), ""
    ):
        noun = replace(noun, genders=gender) if len(noun.genders) > 1 else noun
    found = noun.paradigm()
    cells = {}
    for reading in READINGS:
        if reading.gender in (noun.genders[0], PLURAL) and reading.slot in found.cells:
            ending = adjective_ending(reading)
            lead = [
                stem + ending if stem else word for word, stem in zip(front, stems, strict=True)
            ]
            cells[reading.slot] = tuple(
                " ".join([*lead, f, *after]) for f in found.cells[reading.slot]
            )
    return replace(found, lemma=lemma, cells=cells)


def _adjective_stem(word: str, knows: Knows | None) -> str:
    """Empty for a word that takes no endings, such as `Schweizer`."""
    stem = word.removesuffix("r").removesuffix("s")
    declined = word.islower() or (knows is not None and knows(stem.lower() + "m"))
    return stem[:-1] if declined and stem.endswith("e") else ""
