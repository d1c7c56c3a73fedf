"""Judges whether the words of a simple German noun phrase agree with its noun and preposition."""

from collections.abc import Sequence
from functools import lru_cache

from hausstil.language.agreement import Agreement
from hausstil.language.de.declension import (
    CASES,
    PLURAL,
    READINGS,
    Declension,
    adjective_stem,
    agreeing,
    determiner_stem,
    grammar,
    is_determiner,
    readings_after,
)
from hausstil.language.de.noun_phrases import RELATIVES
from hausstil.language.de.nouns import german_noun
from hausstil.language.de.verbs import ADJECTIVE_ENDINGS
from hausstil.language.spelling.dictionary import dictionary
from hausstil.language.tagging.tagger import Tagged
from hausstil.text.alignment import distance
from hausstil.text.tokens import key_of, plain

_GENDERS = {"m": "masculine", "f": "feminine", "n": "neuter", PLURAL: "plural"}


def judge_phrase(tagged: Sequence[Tagged], chunk: range, found: Agreement) -> None:
    noun = tagged[chunk[-1]]
    forms = _noun_forms(plain(noun.word), noun.lemma, noun.language)
    own = [reading for reading in forms if plain(noun.word) in forms[reading]]
    genders = {reading.gender for reading in own}
    head = _GENDERS[own[0].gender] if len(genders) == 1 else "" if PLURAL in genders else "singular"
    found.heads[chunk.start : chunk.stop] = [head if own else ""] * len(chunk)
    hyphenated = chunk.stop < len(tagged) and tagged[chunk.stop].word == "-"
    declined = [index for index in chunk[:-1] if _is_declined(tagged[index], index == chunk.start)]
    if not own or hyphenated:
        return
    words = [key_of(tagged[index].word) for index in declined]
    before = key_of(tagged[chunk.start - 1].word) if chunk.start else ""
    if _needs_no_agreement(words, noun, before):
        return
    written = [*words, plain(noun.word)]
    repairs = _repairs(written, forms, before)
    if not repairs:
        return
    costs = {repair: _cost(written, repair) for repair in repairs}
    nearest, *others = sorted(costs, key=costs.__getitem__)
    clear = not others or costs[others[0]][0] > costs[nearest][0]
    for index, old, new in zip((*declined, chunk[-1]), written, nearest, strict=True):
        if old == new:
            found.verdicts[index] = "right"
        else:
            found.verdicts[index] = "wrong" if clear else "unclear"
            found.forms[index] = _respelt(tagged[index].word, old, new)


def _needs_no_agreement(words: Sequence[str], noun: Tagged, before: str) -> bool:
    """A bare singular takes no ending, and `das` after a comma may be a relative pronoun."""
    if words:
        return before == "," and words[0] in RELATIVES
    return key_of(noun.word) == key_of(noun.lemma) and not noun.word.endswith(("el", "er"))


def _is_declined(token: Tagged, first: bool) -> bool:
    key = key_of(token.word)
    if is_determiner(key):
        return first
    of_place = token.word[0].isupper() and key.endswith("er")
    return token.tag in ("ADJ(A)", "PIAT") and key.endswith(ADJECTIVE_ENDINGS) and not of_place


def _repairs(
    written: list[str], forms: dict[Declension, tuple[str, ...]], before: str
) -> list[tuple[str, ...]]:
    """Returns the phrase in every reading that its preposition and its kind of article allow."""
    *words, noun = written
    stem = determiner_stem(words[0]) if words else None
    contracted = stem is not None and any(stem in grammar(case) for case in CASES[1:3])
    cases = [case for case in CASES[1:] if (stem if contracted else before) in grammar(case)]
    declension = readings_after(words[:1])[0].declension if stem is not None else "strong"
    repairs = []
    for reading, nouns in forms.items():
        if reading.declension == declension and (not cases or reading.case in cases):
            lead = agreeing(words, reading)
            if reading in readings_after(lead) or (lead and " " in lead[0]):
                repairs.append((*lead, noun if noun in nouns else nouns[0]))
    return repairs


def _cost(written: Sequence[str], repair: Sequence[str]) -> tuple[int, int]:
    """Counts the changed words, then letters. Writers get nouns right more often than articles."""
    words = sum(old != new for old, new in zip(written, repair, strict=True))
    words = 2 * words + (written[-1] != repair[-1])
    return words, distance(" ".join(written), " ".join(repair))


def _respelt(word: str, key: str, form: str) -> str:
    """Returns the form with the capital and the ß of the word."""
    stem = adjective_stem(key)
    if "ß" in word and key != word and form.startswith(stem):
        return word[: len(word) - len(key) + len(stem)] + form[len(stem) :]
    return form[0].upper() + form[1:] if word[0].isupper() else form


@lru_cache(maxsize=1 << 13)
def _noun_forms(word: str, lemma: str, language: str) -> dict[Declension, tuple[str, ...]]:
    """Returns the noun's forms by reading, or nothing for a word that the dictionary lacks."""
    words = dictionary(language)
    if words is None or not words.knows(word):
        return {}
    noun = german_noun(lemma, words.knows)
    genders = ("mf" if noun.adjectival else noun.genders) + PLURAL
    return {r: forms for r in READINGS if r.gender in genders and (forms := noun.forms(r))}
