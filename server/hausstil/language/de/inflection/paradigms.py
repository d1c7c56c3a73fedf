"""The parts of speech and the forms of German words and phrases."""

from collections.abc import Sequence
from dataclasses import replace

from hausstil.language.de.declension import PLURAL, READINGS, adjective_ending
from hausstil.language.de.nouns import Knows, german_noun, stated_noun
from hausstil.language.de.verbs import german_adjective, german_verb, looks_like_verb
from hausstil.language.inflection import Stated, stated_forms
from hausstil.language.paradigm import Paradigm
from hausstil.language.spelling.dictionary import dictionary
from hausstil.text.languages import is_swiss_german
from hausstil.text.tokens import plain


def parts_of_speech(lemma: str, language: str) -> Sequence[str]:
    last = plain(lemma).split()[-1]
    if not looks_like_verb(last):
        return ("adjective",) if last.rpartition("-")[2].islower() else ("noun",)
    knows = _knows(language)
    if not (knows and last != "sein" and knows(last + "em")):
        return ("verb",)
    return ("adjective", "verb") if german_verb(lemma, knows).doubtful else ("verb", "adjective")


def paradigm(lemma: str, pos: str, language: str, stated: Stated) -> Paradigm:
    knows, parts = _knows(language), stated_forms(lemma, stated)
    if pos == "noun":
        found = _noun_phrase(lemma, knows, stated)
    elif pos == "verb":
        found = german_verb(lemma, knows, parts if len(parts) == 3 else ())
    else:
        found = german_adjective(lemma, knows, parts if len(parts) == 2 else ())
    if not is_swiss_german(language):
        return found
    cells = {slot: tuple(f.replace("ß", "ss") for f in found.cells[slot]) for slot in found.cells}
    return replace(found, cells=cells)


def _knows(language: str) -> Knows | None:
    words = dictionary(language)
    if words is None:
        return None
    if is_swiss_german(language):
        return lambda word: words.knows(word.replace("ß", "ss"))
    return words.knows


def _noun_phrase(lemma: str, knows: Knows | None, stated: Stated) -> Paradigm:
    """Declines a noun and its adjectives, and keeps the rest: `letzter Stand der Technik`."""
    words = lemma.split()
    last = next(
        (i for i, word in enumerate(words) if word.islower() and i and not words[i - 1].islower()),
        len(words),
    )
    front, head, after = words[: last - 1], words[last - 1], words[last:]
    nouns = (stated_noun(", ".join(parts)) for parts in stated)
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
    """Returns nothing for a word that takes no endings, such as `Schweizer`."""
    stem = word.removesuffix("r").removesuffix("s")
    declined = word.islower() or (knows is not None and knows(stem.lower() + "m"))
    return stem[:-1] if declined and stem.endswith("e") else ""
