"""Writes a German noun for people, and the words before it, in a house's form."""

from collections.abc import Iterable, Sequence
from itertools import product

from hausstil.language.de.declension import (
    CASES,
    PLURAL,
    READINGS,
    Declension,
    agreeing,
    readings_after,
)
from hausstil.language.de.gender.persons import Person
from hausstil.language.de.noun_phrases import lead
from hausstil.text.model import Paragraph

SLASHES = ("/", "/-")

_PLURALS = [reading for reading in READINGS if reading.gender == PLURAL]


def takes_mark(person: Person, plural: bool, form: str) -> bool:
    """A slash may follow only a whole word: `Leiter/-in`, but not `Kund/-in`."""
    whole = person.masculine.plural if plural else person.masculine.lemma
    return form != "pair" and (form not in SLASHES or whole == person.stem)


def marked_noun(stem: str, plural: bool, form: str) -> str:
    ending = "innen" if plural else "in"
    return stem + (ending.capitalize() if form == "I" else form + ending)


def marked_word(first: str, second: str, form: str) -> str:
    """Returns `ein*e` for `ein` and `eine`, and `die*der` for `die` and `der`."""
    if first.lower() == second.lower():
        return first
    short, long = sorted((first, second), key=len)
    if long.lower().startswith(short.lower()) and len(long) - len(short) <= 2:
        stem, ending = first[: len(short)], long[len(short) :]
        return stem + (ending.upper() if form == "I" else form + ending)
    return first + ("/" if form in (*SLASHES, "I") else form) + second


def plural_readings(paragraph: Paragraph, offset: int) -> list[Declension]:
    """Returns the cases that the sentence allows for the plural noun at the offset."""
    found = lead(paragraph, paragraph.tokens.within(offset, offset + 1).start)
    return [reading for reading in found.readings if reading.gender == PLURAL] or _PLURALS


def plural_pairs(paragraph: Paragraph, offset: int, front: str, person: Person) -> list[str]:
    """Returns the pair in each case that fits. The sentence is tagged only if the case shows."""
    shows = len(person.masculine_forms(plural=True)) > 1
    readings = plural_readings(paragraph, offset) if shows else _PLURALS
    return pairs_in(readings, front, person)


def pairs_in(readings: Iterable[Declension], front: str, person: Person) -> list[str]:
    masculines = dict.fromkeys(person.masculine.forms(reading)[0] for reading in readings)
    return [f"{front}{person.feminine(True)} und {front}{word}" for word in masculines]


def both_genders(words: Sequence[Sequence[str]]) -> list[tuple[list[str], list[str], Declension]]:
    """Returns articles and adjectives in the feminine and masculine, with the masculine reading.

    Each word comes in the one or two forms that the text gives.
    """
    found = []
    for chosen in product(*words):
        for reading in readings_after(chosen):
            if reading.gender in "mf":
                masculine = reading._replace(gender="m")
                hers, his = (
                    agreeing(chosen, reading._replace(gender="f")),
                    agreeing(chosen, masculine),
                )
                if all({*given} <= {f, m} for given, f, m in zip(words, hers, his, strict=True)):
                    found.append((hers, his, masculine))
    return sorted(found, key=lambda both: CASES.index(both[2].case))


def singular_pair(hers: Sequence[str], his: Sequence[str], feminine: str, masculine: str) -> str:
    link = "und" if hers and hers[0].startswith("jede") else "oder"
    return " ".join([*hers, feminine, link, *his, masculine])
