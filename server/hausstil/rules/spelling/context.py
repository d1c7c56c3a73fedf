"""What a word's neighbours say: which correction fits there, and whether a name is likelier."""

import re
from dataclasses import replace

from hausstil.language.spelling.corrections import Correction
from hausstil.language.spelling.speller import Speller
from hausstil.rules.spelling.foreign import frequency_abroad
from hausstil.rules.spelling.usage import Usage
from hausstil.rules.spelling.words import Word
from hausstil.text.tokens import key_of

MOST_GAINED = 1.0
"""About how far the context can lift a correction."""

_ADJECTIVE = re.compile(r"[a-zäöü].*e[mnrs]?")
_SEEN_TOGETHER = 0.5
_WRONG_KIND = 0.8

# How much likelier each sign makes a name.
_STRONG_SIGN = 2.5
_WEAK_SIGN = 1.0
_IN_LIST = 1.5
_NAME_ENDING = 1.0
_AFTER_NOUN = 1.0
_AFTER_PREPOSITION = 0.9
MOST_FOR_NAME = _STRONG_SIGN + _NAME_ENDING + _AFTER_PREPOSITION


def in_context(found: Correction, word: Word, usage: Usage) -> Correction:
    """Returns the correction in the letter case that fits here, with its frequency here."""
    found = _recased(found, word)
    text, before, after = found.text, word.token(-1), word.token(1)
    gain = _fit(text, word)
    if usage.count(text) and key_of(text) != key_of(word.text):
        gain += usage.raises(text, found.frequency)
        pairs = ((before, text), (text, after))
        gain += sum(_SEEN_TOGETHER for a, b in pairs if (a + b).isalpha() and usage.follows(a, b))
    return replace(found, frequency=found.frequency + gain)


def name_evidence(word: Word) -> float:
    """Returns how much likelier a name is in this place than elsewhere, on the Zipf scale."""
    known = word.speller
    step = -2 if word.token(-1) in (".", "-") else -1
    before = word.token(step)
    if before.lower() in known.word_list("titles") or (len(before) == 1 and before.isupper()):
        return _STRONG_SIGN
    if not set(word.text.lower()) <= set(known.letters):
        return _STRONG_SIGN
    evidence = max(_neighbouring_name(word, -1), _neighbouring_name(word, 1))
    if not known.capitalises_nouns:
        return evidence + (0 if word.opens_sentence() else _WEAK_SIGN)
    ending = _NAME_ENDING * word.text.endswith(tuple(known.word_list("name_endings")))
    if _after_determiner(word):
        return evidence / 2 + ending
    is_place = word.token(-1).lower() in known.word_list("before_places")
    return evidence + ending + _AFTER_PREPOSITION * is_place


def follows_name(word: Word) -> bool:
    """Whether an unknown word with a capital stands just before: `Drosophila suzukii`."""
    before, known = word.token(-1), word.speller
    if before == "." and word.token(-2).isupper():
        return len(word.token(-2)) == 1
    return before.istitle() and not known.accepts(before) and not known.reading(before)


def _neighbouring_name(word: Word, side: int) -> float:
    """A name may be one step further: after a hyphen, a particle, or in a list."""
    known, between = word.speller, word.token(side)
    is_particle = between.lower() in known.word_list("name_particles")
    is_listed = between in (",", "/", "–") or between in known.word_list("after_hyphen")
    step = 2 * side if word.hyphen_on(side) or is_particle or is_listed else side
    other, words = word.token(step), known.dictionary
    if not other.istitle() and not (step == side and other[:1].isupper()):
        return _STRONG_SIGN * (is_particle and between.istitle() and not word.opens_sentence(side))
    is_common = words.lists(other.lower())
    if is_common and word.opens_sentence(step):
        return 0.0
    if not known.capitalises_nouns:
        return _WEAK_SIGN if is_common or is_listed else _STRONG_SIGN
    if step == side and frequency_abroad(word.text, known) and _is_foreign(other, known):
        return _STRONG_SIGN
    if is_common or words.ends_compounds(other) or words.joins(other, 3):
        return _AFTER_NOUN if step == -1 else 0.0
    return _STRONG_SIGN if step == side else _IN_LIST


def _is_foreign(text: str, known: Speller) -> bool:
    return frequency_abroad(text, known) > known.frequency(text)


def in_lower_case(text: str, word: Word) -> str | None:
    """Returns the correction of a capitalised word in lower case, if it is no noun."""
    known, small = word.speller, text[0].lower() + text[1:]
    if not (known.capitalises_nouns and word.text[0].isupper()) or word.opens_sentence():
        return None
    if small == text or word.hyphen_on(1) or not known.accepts(small.split()[0]):
        return None
    if _before_noun(word) and _ADJECTIVE.fullmatch(small) and known.accepts(_stem(small) + "em"):
        return small
    words = known.dictionary
    return None if words.is_noun(text) or words.has_capital_entry(text) else small


def _recased(found: Correction, word: Word) -> Correction:
    """Any German word can be used as a noun, so the author's capital stays unless it cannot be."""
    small = in_lower_case(found.text, word)
    if not small:
        return found
    qualifies = _before_noun(word) and _ADJECTIVE.fullmatch(small)
    text = small if qualifies or _expected(small, word) > 0 else found.text
    return Correction(text, found.frequency, found.cost + _WRONG_KIND * (not qualifies))


def _stem(adjective: str) -> str:
    return adjective[: adjective.rindex("e")]


def _expected(text: str, word: Word) -> float:
    before = word.token(-1).lower()
    return sum(
        float(rule["weight"])
        for rule in word.speller.facts["expect"]
        if before in rule["after"].split() and re.search(rule["fits"], text)
    )


def _fit(text: str, word: Word) -> float:
    fit = _expected(text, word)
    if word.speller.capitalises_nouns and _after_determiner(word):
        fits = _ADJECTIVE.fullmatch(text) if _before_noun(word) else text[0].isupper()
        fit += _WRONG_KIND / 2 if fits else -_WRONG_KIND / 2
    return fit


def _after_determiner(word: Word) -> bool:
    return word.token(-1).lower() in word.speller.word_list("determiners")


def _before_noun(word: Word) -> bool:
    return word.token(1)[:1].isupper()
