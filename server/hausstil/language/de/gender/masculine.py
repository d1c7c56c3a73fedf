"""Masculine nouns for people that may be meant for all genders."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from hausstil.language.de.declension import PLURAL, Declension
from hausstil.language.de.gender.person_context import (
    follows_body,
    has_plural_verb,
    is_adjective,
    is_anyone,
    is_name,
    is_one,
    is_plainly_no_role,
    may_be_anyone,
)
from hausstil.language.de.gender.persons import (
    Person,
    is_ambiguous,
    listed_head,
    listed_masculines,
    person_words,
    persons_of_masculine,
)
from hausstil.language.de.gender.wording import (
    both_genders,
    marked_noun,
    marked_word,
    pairs_in,
    singular_pair,
    takes_mark,
)
from hausstil.language.de.noun_phrases import compound_start, lead
from hausstil.language.de.nouns import plural_of
from hausstil.language.gender import Rewording
from hausstil.language.tagging.tagger import tag_sentence
from hausstil.text.model import Paragraph
from hausstil.text.tokens import key_of, plain

Neutral = tuple[tuple[str, str], ...]
"""Masculine nouns, each with its neutral wordings."""

_REACH = 12


def bare_masculines(
    paragraph: Paragraph, form: str, neutral: Neutral, taken: set[int]
) -> Iterator[Rewording]:
    """`taken` holds the tokens of the forms that name both genders."""
    tokens, tails = paragraph.tokens, _tails(neutral)
    for index in [i for i, key in enumerate(tokens.keys) if key[-4:] in tails and i not in taken]:
        person = _person(tokens.texts[index], neutral)
        if person and _stands_alone(paragraph, index, person):
            found = _masculine(paragraph, index, person, form, neutral)
            if found:
                yield found


@lru_cache(maxsize=64)
def _forms(neutral: Neutral) -> tuple[str, ...]:
    """Returns the keys with which a known masculine noun may end."""
    nouns = (person.masculine for person in _own_persons(neutral))
    return tuple(map(key_of, listed_masculines().union(*(n.paradigm().forms for n in nouns))))


@lru_cache(maxsize=64)
def _tails(neutral: Neutral) -> frozenset[str]:
    return frozenset(form[-4:] for form in _forms(neutral))


@lru_cache(maxsize=64)
def _own_persons(neutral: Neutral) -> frozenset[Person]:
    return frozenset(person for entry, _ in neutral for person in persons_of_masculine(entry))


@lru_cache(maxsize=1 << 14)
def _person(token: str, neutral: Neutral) -> Person | None:
    word = plain(token)
    if not (word.istitle() and word.isalpha()) or is_ambiguous(word):
        return None
    if not key_of(word).endswith(_forms(neutral)):
        return None
    own = _own_persons(neutral)
    return next((p for p in persons_of_masculine(word) if p in own or listed_head(p)), None)


def _stands_alone(paragraph: Paragraph, index: int, person: Person) -> bool:
    """Returns False for the first part of a compound, and where women or men are named near it."""
    tokens = paragraph.tokens
    following = tokens.keys[index + 1] if index + 1 < len(tokens) else ""
    if following in ("-", "/", "(") and not tokens.gap(index + 1):
        return False
    if following in person_words("firms"):
        return False
    feminines = tuple(
        key_of(person.feminine(plural))[-7 - 3 * plural :] for plural in (False, True)
    )
    near = tokens.keys[max(index - _REACH, 0) : index + _REACH]
    return not any(
        (key.endswith(feminines) and key.isalpha()) or key.removesuffix("n") in person_words("male")
        for key in near
    )


def _masculine(
    paragraph: Paragraph, index: int, person: Person, form: str, neutral: Neutral
) -> Rewording | None:
    tokens = paragraph.tokens
    first, own = compound_start(tokens, index), person.readings(plain(tokens.texts[index]))
    if not any(r.gender == PLURAL for r in own) and not may_be_anyone(tokens, first, person):
        return None
    if follows_body(tokens, first) or is_plainly_no_role(paragraph, first, index):
        return None
    tags = tag_sentence(paragraph, tokens.starts[index])
    if index not in tags or is_name(tags, first, index) or is_adjective(tags, index):
        return None
    found = lead(paragraph, index)
    feminine = any(reading.gender == "f" for reading in found.readings)
    if (
        feminine
        and tokens.keys[index] in person_words("also_feminine")
        and not has_plural_verb(tags, index)
    ):
        return None
    readings = [reading for reading in found.readings if reading in own]
    words = [tokens.keys[i] for i in found.declined]
    if any(word.startswith("beide") for word in words):
        return None
    opening = (*found.declined, first)[0]
    front, end = paragraph.text[tokens.starts[first] : tokens.starts[index]], tokens.end(index)
    plurals = [reading for reading in readings if reading.gender == PLURAL]
    singulars = [reading for reading in readings if reading.gender != PLURAL]
    if singulars and is_one(tags, opening, index, words, person):
        plurals = []
    many = _plural_wordings(person, front, form, neutral, plurals) if plurals else []
    may_be_one = (
        singulars
        and words
        and first - opening == len(words)
        and not (plurals and words[0] == "der")
    )
    if not may_be_one or not is_anyone(paragraph, found.declined, index, person):
        return Rewording(tokens.starts[first], end, many, "masculine") if many else None
    before = paragraph.text[tokens.starts[opening] : tokens.starts[first]]
    wordings = [before + wording for wording in many]
    wordings += _singular_wordings(person, front, form, words, singulars)
    return Rewording(tokens.starts[opening], end, wordings, "masculine")


def _plural_wordings(
    person: Person, front: str, form: str, neutral: Neutral, readings: Sequence[Declension]
) -> list[str]:
    wordings = [front + word for word in _neutral(person, neutral, readings)]
    if takes_mark(person, True, form):
        return [*wordings, front + marked_noun(person.stem, True, form)]
    return wordings + pairs_in(readings, front, person)


def _singular_wordings(
    person: Person, front: str, form: str, words: Sequence[str], readings: Sequence[Declension]
) -> Iterator[str]:
    for hers, his, reading in both_genders([[word] for word in words]):
        if reading not in readings or his != words:
            continue
        if takes_mark(person, False, form):
            marked = (marked_word(f, m, form) for f, m in zip(hers, his, strict=True))
            yield " ".join([*marked, front + marked_noun(person.stem, False, form)])
        else:
            masculine = front + person.masculine.forms(reading)[0]
            yield singular_pair(hers, his, front + person.feminine(False), masculine)


def _neutral(person: Person, neutral: Neutral, readings: Sequence[Declension]) -> list[str]:
    """Returns the rule's neutral wordings for the noun, or for the last part of a compound."""
    lemma, found = person.masculine.lemma, []
    for entry, wordings in neutral:
        heads = [p.masculine.lemma for p in persons_of_masculine(entry)]
        head = next((head for head in heads if _has_head(person, head)), "")
        front = lemma.removesuffix(head.lower()) if lemma != head else ""
        for wording in map(str.strip, wordings.split(",") if head else ()):
            if wording and not (front and " " in wording):
                plurals = (plural_of(wording, reading) for reading in readings)
                found += [front + word.lower() if front else word for word in plurals]
    return found


def _has_head(person: Person, head: str) -> bool:
    lemma = person.masculine.lemma
    return lemma == head or (
        lemma.endswith(head.lower()) and listed_head(person) == head.casefold()
    )
