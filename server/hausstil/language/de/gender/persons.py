"""German nouns for people: the feminine stem and the masculine noun that belong together."""

from dataclasses import dataclass
from functools import cache, lru_cache

from hausstil.language.de.declension import PLURAL, READINGS, Declension
from hausstil.language.de.nouns import Noun, noun_of_class, suffixes
from hausstil.language.facts import facts
from hausstil.language.spelling.dictionary import dictionary

_MASCULINE_ENDINGS = ("ern", "ers", "er", "es", "en", "s", "n", "e", "")
_WITHOUT_UMLAUT = str.maketrans("äöü", "aou")
_SHORTEST_HEAD = 4


@dataclass(frozen=True)
class Person:
    stem: str
    """The feminine without its -in: `Ärzt`, `Kolleg`."""
    masculine: Noun

    def feminine(self, plural: bool) -> str:
        return self.stem + ("innen" if plural else "in")

    def masculine_forms(self, plural: bool) -> set[str]:
        gender = PLURAL if plural else "m"
        return {form for r in READINGS if r.gender == gender for form in self.masculine.forms(r)}

    def readings(self, word: str) -> list[Declension]:
        """Returns the readings that a word has as a form of the masculine noun."""
        readings = (r for r in READINGS if r.gender in ("m", PLURAL))
        key = word.casefold()
        return [r for r in readings if key in map(str.casefold, self.masculine.forms(r))]


def person_words(name: str) -> frozenset[str]:
    """Returns one of the word lists in `de/persons.toml`, in lower case."""
    return _word_lists()[name]


@lru_cache(maxsize=1 << 14)
def person_of_stem(stem: str) -> Person | None:
    """Returns the person whose feminine is the stem with -in, if its ending is that of a person."""
    for suffix in suffixes(stem):
        front = stem[: len(stem) - len(suffix)]
        if irregular := facts("de/persons")["stems"].get(suffix.lower()):
            head, plural = irregular.split()
            lemma = front + (head if suffix[0].isupper() else head.lower())
            return Person(stem, noun_of_class(lemma, f"m {plural}"))
        if name := _endings().get(suffix.casefold()):
            plural, _, ending = name.partition("+")
            if name == "none":
                return None
            return Person(stem, noun_of_class(stem + ending, f"m {plural}"))
    return None


@lru_cache(maxsize=1 << 14)
def persons_of_masculine(word: str) -> tuple[Person, ...]:
    """Returns the persons of whom the word may be a masculine form, the likeliest first."""
    bases = [word.removesuffix(ending) for ending in _MASCULINE_ENDINGS if word.endswith(ending)]
    stems = dict.fromkeys([*filter(None, map(_irregular_stem, bases)), *bases])
    return tuple(p for p in map(person_of_stem, stems) if p and p.readings(word))


@lru_cache(maxsize=1 << 14)
def person_before_mark(written: str, language: str) -> Person | None:
    """Returns the person for a stem before a gender mark, or for a noun as in `Ärzte/-innen`."""
    if is_ambiguous(written):
        return person_of_stem(written)
    persons = [p for p in (person_of_stem(written), *persons_of_masculine(written)) if p]
    return min(persons, key=lambda p: -_attested_length(p, language), default=None)


def is_attested(person: Person, language: str) -> bool:
    """Returns whether our list or the dictionary has the feminine of the noun or its last part."""
    return _attested_length(person, language) > 0


def is_regular(person: Person, language: str) -> bool:
    """Returns whether the masculine forms can be trusted."""
    words, noun = dictionary(language), person.masculine
    if is_ambiguous(person.stem):
        return False
    if listed_head(person) or noun.adjectival or person.stem.endswith(tuple(person_words("safe"))):
        return True
    return words is not None and words.knows(noun.lemma) and words.knows(noun.plural)


def listed_head(person: Person) -> str:
    """Returns the entry of `persons` that the noun is or ends with, unless the noun is a thing."""
    ends = suffixes(person.masculine.lemma.casefold())
    if any(end in person_words("things") for end in ends):
        return ""
    heads = (end for end in ends if end in person_words("persons"))
    return next((head for head in heads if len(ends[0]) - len(head) != 1), "")


@cache
def listed_masculines() -> frozenset[str]:
    """Returns every form of a listed person, in lower case."""
    nouns = [p.masculine for head in person_words("persons") for p in persons_of_masculine(head)]
    return frozenset(form for noun in nouns for form in noun.paradigm().forms)


def is_ambiguous(stem: str) -> bool:
    """Returns whether a compound may be of two declensions, as those in -bauer are."""
    return stem.endswith(tuple(person_words("ambiguous")))


def _attested_length(person: Person, language: str) -> int:
    if listed_head(person):
        irregular = not person.masculine.lemma.startswith(person.stem)
        return len(person.stem) + irregular
    words = dictionary(language)
    ends = (
        end for end in suffixes(person.stem) if len(end) >= min(_SHORTEST_HEAD, len(person.stem))
    )
    return next((len(end) for end in ends if words and words.lists(end.capitalize() + "innen")), 0)


def _irregular_stem(base: str) -> str:
    """Returns `Zahnärzt` for `Zahnarzt`, but nothing for `Demokrat`."""
    for suffix in suffixes(base):
        if stem := _irregular_stems().get(suffix.lower().translate(_WITHOUT_UMLAUT)):
            front = base[: len(base) - len(suffix)]
            return front + (stem.capitalize() if suffix[0].isupper() else stem)
        if suffix.casefold() in _endings():
            break
    return ""


@cache
def _irregular_stems() -> dict[str, str]:
    return {stem.translate(_WITHOUT_UMLAUT): stem for stem in facts("de/persons")["stems"]}


@cache
def _endings() -> dict[str, str]:
    classes = facts("de/persons")["endings"]
    return {ending: name for name, endings in classes.items() for ending in endings.split()}


@cache
def _word_lists() -> dict[str, frozenset[str]]:
    lists = facts("de/persons")["words"]
    return {name: frozenset(words.casefold().split()) for name, words in lists.items()}
