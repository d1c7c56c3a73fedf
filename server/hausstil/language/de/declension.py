"""German articles and adjective endings, and which cases a row of them allows."""

from collections.abc import Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from hausstil.language.facts import facts

CASES = ("nominative", "accusative", "dative", "genitive")
DECLENSIONS = ("strong", "weak", "mixed")
PLURAL = "p"


class Declension(NamedTuple):
    """One way to understand a noun phrase."""

    gender: str
    """`m`, `f`, `n`, or `p` for the plural."""
    case: str
    declension: str

    @property
    def slot(self) -> str:
        return f"{'plural' if self.gender == PLURAL else 'singular'}.{self.case}.{self.declension}"


READINGS = tuple(Declension(*parts) for parts in product("mfnp", CASES, DECLENSIONS))


def grammar(name: str) -> frozenset[str]:
    """Returns one of the word lists in `declension.toml`."""
    return _word_lists()[name]


def adjective_ending(reading: Declension) -> str:
    return _cell(reading.declension, reading)


def adjective_stem(word: str) -> str:
    return word[:-1] if word.endswith("e") else word[:-2]


def is_determiner(word: str) -> bool:
    return word in _determiners()


def determiner_stem(word: str) -> str | None:
    """Returns `ein` for `einem`, `zu` for `zum`, "" for `der`, and None for no determiner."""
    return _determiners()[word][0] if is_determiner(word) else None


def readings_after(words: Sequence[str]) -> list[Declension]:
    """Returns the readings that these lower-case determiners and adjectives allow."""
    if words and is_determiner(words[0]):
        readings, adjectives = list(_determiners()[words[0]][1]), words[1:]
    else:
        readings, adjectives = [r for r in READINGS if r.declension == "strong"], words
    return [r for r in readings if all(word.endswith(adjective_ending(r)) for word in adjectives)]


def agreeing(words: Sequence[str], reading: Declension) -> list[str]:
    """Returns the determiners and adjectives in the forms that the reading wants."""
    return [
        _determiner(_determiners()[word][0], reading)
        if index == 0 and is_determiner(word)
        else adjective_stem(word) + adjective_ending(reading)
        for index, word in enumerate(words)
    ]


def _cell(table: str, reading: Declension) -> str:
    row: str = facts("de/declension")["endings"][table][reading.gender]
    return row.split()[CASES.index(reading.case)].strip("-")


def _determiner(stem: str, reading: Declension) -> str:
    if stem in grammar("ein_words"):
        ending = _cell("ein", reading)
        return "euer" if stem == "eur" and not ending else stem + ending
    if stem in grammar("der_words"):
        return stem + _cell("dieser", reading)
    phrase = f"{stem} {_cell('der', reading)}".strip()
    contracted: str = facts("de/declension")["contractions"].get(phrase, phrase)
    return contracted


@cache
def _determiners() -> dict[str, tuple[str, list[Declension]]]:
    """Returns, by form, the stem as `determiner_stem` gives it and the readings."""
    prepositions = {phrase.split()[0] for phrase in facts("de/declension")["contractions"]}
    found: dict[str, tuple[str, list[Declension]]] = {}
    for stem in ("", *prepositions, *grammar("der_words"), *grammar("ein_words")):
        declension = "mixed" if stem in grammar("ein_words") else "weak"
        for reading in READINGS:
            lacking = reading.gender == PLURAL and stem in ("ein", "irgendein", "jed")
            if reading.declension == declension and not lacking:
                found.setdefault(_determiner(stem, reading), (stem, []))[1].append(reading)
    return found


@cache
def _word_lists() -> dict[str, frozenset[str]]:
    lists = facts("de/declension")["words"]
    return {name: frozenset(words.split()) for name, words in lists.items()}
