"""Reads the text that a rule finds or writes as a German noun phrase."""

from dataclasses import dataclass

from hausstil.language.de.declension import adjective_stem, is_determiner
from hausstil.language.de.inflection.noun_forms import noun_form
from hausstil.language.de.verbs import ADJECTIVE_ENDINGS
from hausstil.language.detection import function_words
from hausstil.language.spelling.dictionary import dictionary
from hausstil.text.tokens import key_of


@dataclass(frozen=True)
class NounPhrase:
    """The text of a rule, as a noun with what goes before and after it."""

    declined: list[str]
    """The determiner and the adjectives."""
    front: list[str]
    """Words without endings, such as `Schweizer`."""
    head: str
    rest: list[str]


def read_phrase(text: str, language: str) -> NounPhrase | None:
    """Returns None for a text that does not begin with a noun phrase."""
    words, known = text.split(), dictionary(language)
    if not words or not known:
        return None

    def is_declined(word: str) -> bool:
        key = word.lower()
        is_adjective = key.endswith(ADJECTIVE_ENDINGS) and known.lists(adjective_stem(key) + "em")
        return is_determiner(key_of(word)) or is_adjective

    count = 0
    while words[count + 1 :] and is_declined(words[count]):
        if (
            words[count][0].isupper()
            and words[count + 1].islower()
            and not is_declined(words[count + 1])
        ):
            break
        count += 1
    first = words[count]
    is_noun = first[0].isupper() and (known.is_noun(first) or noun_form(first, language).noun)
    is_loan = len(words) > count + 1 and not known.knows(words[count + 1].capitalize())
    is_loan = is_loan and key_of(first) not in function_words()["de"]  # As in `Best Practice`.
    if not first[0].isalpha() or (known.lists(first.lower()) and not (is_noun or is_loan)):
        return None
    stop = count + 1
    while words[stop:] and (words[stop][0].isupper() or words[stop - 1].islower()):
        stop += 1
    return NounPhrase(words[:count], words[count : stop - 1], words[stop - 1], words[stop:])


def letters_of(word: str) -> str:
    return "".join(filter(str.isalnum, key_of(word)))


def is_abbreviation(short: str, long: str) -> bool:
    """An abbreviation has the gender of what it stands for."""
    letters = iter(letters_of(long))
    is_short = short.endswith(".") or sum(map(str.isupper, short.rpartition("-")[2])) > 1
    return is_short and all(letter in letters for letter in letters_of(short))
