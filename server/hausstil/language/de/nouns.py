"""The gender and forms of German nouns: from a list of heads, by ending, or as a rule states."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from hausstil.language.de.declension import (
    PLURAL,
    READINGS,
    Declension,
    adjective_ending,
    adjective_stem,
)
from hausstil.language.facts import facts
from hausstil.language.paradigm import Paradigm
from hausstil.language.spelling.dictionary import dictionary

Knows = Callable[[str], bool]

_ARTICLES = {"der": "m", "die": "f", "das": "n"}
_STATED = re.compile(r"(der|die|das) (\S+), (?:des|der) (\S+)(?:, die (\S+))?")
_LAST_VOWEL = re.compile(r"(?i)(au|[aou])(?=[^aeiouäöü]*(?:e[lnr])?$)")
_UMLAUTS = str.maketrans("aouAOU", "äöüÄÖÜ")
_VOWELS = re.compile(r"(?i)[aeiouyäöü]+")
_MARKED = re.compile(r"[*:_·]in$")
_LONGEST_HEAD = 24
_LINKS = ("", "s", "es", "n", "en", "e", "er")


@dataclass(frozen=True)
class Noun:
    lemma: str
    genders: str
    genitives: tuple[str, ...]
    plural: str
    """Empty if it has none."""
    adjectival: bool = False
    guessed: bool = False
    has_singular: bool = True

    def forms(self, reading: Declension) -> tuple[str, ...]:
        if self.adjectival:
            return (self.lemma[:-1] + adjective_ending(reading),)
        if reading.gender == PLURAL:
            takes_n = reading.case == "dative" and self.plural.endswith(("e", "el", "er"))
            return (self.plural + ("n" if takes_n else ""),) if self.plural else ()
        if not self.has_singular:
            return ()
        if reading.case == "genitive":
            return self.genitives
        oblique = self.genitives[0].removesuffix("s")
        weak = self.genders == "m" and oblique != self.lemma and oblique.endswith("n")
        return (oblique if weak and reading.case != "nominative" else self.lemma,)

    def paradigm(self) -> Paradigm:
        readings = [r for r in READINGS if r.gender in (self.genders[0], PLURAL)]
        cells = {r.slot: forms for r in readings if (forms := self.forms(r))}
        guesses = (r.slot for r in readings if r.gender == PLURAL or r.case == "genitive")
        doubtful = frozenset(guesses if self.guessed else ())
        return Paradigm(self.lemma, "noun", cells, doubtful, self.genders)


def umlaut(word: str) -> str:
    return _LAST_VOWEL.sub(lambda m: m[0][0].translate(_UMLAUTS) + m[0][1:], word, count=1)


def stated_noun(parts: str) -> Noun | None:
    """Returns the noun of `das Konto, des Kontos, die Konten`, whose plural may be left out."""
    match = _STATED.fullmatch(parts)
    return match and Noun(match[2], _ARTICLES[match[1]], (match[3],), match[4] or "")


def german_noun(lemma: str, knows: Knows | None) -> Noun:
    """Returns the noun with its likeliest forms, marked as guessed unless they are confirmed."""
    if listed := listed_noun(lemma, knows):
        return listed
    if lemma.endswith("er") and (declined := german_noun(lemma[:-1], knows)).adjectival:
        return declined
    if _MARKED.search(lemma) or (lemma.endswith("in") and knows and knows(lemma + "nen")):
        return noun_of_class(lemma, "f nen")
    stem = lemma.rpartition("-")[2]
    if knows and re.search(r"(?:nd|t|ig|lich|en|los)e$", stem) and knows(stem.lower() + "m"):
        return noun_of_class(lemma, "m adjective")
    ending = next((e for e in suffixes(stem.lower()[1:]) if e in _endings()), None)
    noun = noun_of_class(lemma, _endings()[ending]) if ending and not stem.isupper() else None
    if noun and knows and knows(lemma):
        return noun if _confirmed(noun, knows) else _guess(lemma, knows)
    if noun:
        return replace(noun, guessed=len(ending or "") < 3 and ending != "e")
    return _guess(lemma, knows)


def is_listed_noun(lemma: str) -> bool:
    return lemma.casefold() in _heads()


def is_adjectival(word: str, language: str) -> bool:
    """Returns whether the word is a noun that is declined like an adjective: `Vorgesetzter`."""
    words = dictionary(language)
    return german_noun(adjective_stem(word) + "e", words.knows if words else None).adjectival


def plural_of(wording: str, reading: Declension) -> str:
    """Puts a plural such as `Fachleute`, `Studierende` or `Personen mit Kindern` into a case."""
    head, space, rest = wording.partition(" ")
    noun = listed_noun(head, None) or listed_noun(head.removesuffix("n"), None)
    if head.islower() and rest:
        return adjective_stem(head) + adjective_ending(reading) + space + plural_of(rest, reading)
    if head.endswith(("ende", "enden")) or (noun and noun.adjectival):
        noun = noun_of_class(head.removesuffix("n"), "m adjective")
    elif not (noun and noun.plural):
        noun = Noun(head, "m", (head,), head)
    return noun.forms(reading)[0] + space + rest


def suffixes(word: str) -> list[str]:
    """Returns the ends of a word that could be the head of a compound, the longest first."""
    return [word[at:] for at in range(max(len(word) - _LONGEST_HEAD, 0), len(word))]


def listed_noun(lemma: str, knows: Knows | None) -> Noun | None:
    """Returns the noun if it, or the last part of the compound that it is, is in our list."""
    for suffix in suffixes(lemma):
        head = _heads().get(suffix.casefold())
        front = lemma[: len(lemma) - len(suffix)]
        if head and (not front or front.endswith("-") or _is_front(front, suffix, knows)):
            noun = _compound(front, suffix, head)
            checkable = front and knows and knows(lemma) and noun.plural
            if not (checkable and knows and not knows(noun.plural)):
                return noun
    return None


def _is_front(front: str, head: str, knows: Knows | None) -> bool:
    """Returns whether two parts make a compound, unlike `Quad-rat`. With a long head they do."""
    if len(front) < 2 or len(head) < 3:
        return False
    if len(head) > 4 or front.lower() in facts("de/verbs")["separable"].split():
        return True
    stems = [front.removesuffix(link) for link in _LINKS if len(front) - len(link) > 2]
    return bool(knows and any(knows(s) or knows(s + "e") or knows(s + "en") for s in stems))


def _compound(front: str, typed: str, head: Noun) -> Noun:
    def joined(form: str) -> str:
        form = form.replace("ss", "ß") if "ß" in typed else form
        return form and front + (form if typed[0].isupper() else form.lower())

    genitives = tuple(map(joined, sorted(head.genitives, key=len) if front else head.genitives))
    return replace(head, lemma=front + typed, genitives=genitives, plural=joined(head.plural))


def _confirmed(noun: Noun, knows: Knows) -> bool:
    if noun.genders == "f":
        linking = noun.lemma.endswith(("ung", "eit", "aft", "ion", "tät"))
        return linking or (knows(noun.plural) and not knows(noun.lemma + "s"))
    return knows(noun.plural) and any(map(knows, noun.genitives))


def _guess(lemma: str, knows: Knows | None) -> Noun:
    """Returns a noun of unknown gender, with the first plural that the dictionary has."""
    if lemma.endswith(("el", "er", "en")):
        plurals = ["-"]
    elif lemma.endswith("e"):
        plurals = ["en", "s"]
    else:
        plurals = ["s"] if lemma.isupper() or lemma[-1] in "aiouy" else ["e", "¨e", "en", "s"]
    nouns = [noun_of_class(lemma, f"mfn {plural}") for plural in plurals]
    known = (noun for noun in nouns if knows and knows(noun.plural))
    return replace(next(known, nouns[0]), guessed=True)


def noun_of_class(lemma: str, name: str) -> Noun:
    """Declines a noun by a class of `nouns.toml`, such as `m ¨e`."""
    genders, ending = name.split()
    if ending == "only":
        return Noun(lemma, genders, (lemma,), lemma, has_singular=False)
    plural = _plural(lemma, ending)
    if ending == "weak":
        genitives: tuple[str, ...] = (plural,)
    elif genders[0] == "f" or lemma.endswith("ismus"):
        genitives = (lemma,)
    elif lemma.endswith(("s", "ß", "x", "z")):
        genitives = (_plural(lemma, "e") + "s",)
    elif ending == "s" or lemma.endswith(("e", "el", "er", "en", "or", "ium", "ment")):
        genitives = (lemma + "s",)
    else:
        short = len(_VOWELS.findall(lemma)) == 1
        genitives = (lemma + "es", lemma + "s") if short else (lemma + "s", lemma + "es")
    return Noun(lemma, genders, genitives, plural, adjectival=ending == "adjective")


def _plural(lemma: str, ending: str) -> str:
    if ending in ("en", "weak"):
        return lemma + ("n" if lemma.endswith(("e", "el", "er", "bar")) else "en")
    if ending in ("-en", "-ismen"):
        return lemma[:-2] + "en"
    if ending in ("none", "adjective"):
        return ""
    stem = umlaut(lemma) if ending.startswith("¨") else lemma
    return stem + ("s" if lemma.endswith("nis") else "") + ending.lstrip("¨-")


@cache
def _heads() -> dict[str, Noun]:
    data = facts("de/nouns")
    nouns = [noun_of_class(w, name) for name, words in data["nouns"].items() for w in words.split()]
    nouns += filter(None, map(stated_noun, data["irregular"]))
    return {noun.lemma.casefold(): noun for noun in nouns}


@cache
def _endings() -> dict[str, str]:
    classes = facts("de/nouns")["endings"]
    return {ending: name for name, endings in classes.items() for ending in endings.split()}
