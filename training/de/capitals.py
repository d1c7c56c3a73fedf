"""Capitals where none belong, and the reverse."""

from hausstil.language.model.labels import with_other_case
from training.chance import Chance
from training.de.lexicon import GermanLexicon, listed
from training.sentence import Sentence

_INDEFINITE = (
    "etwas",
    "nichts",
    "alles",
    "viel",
    "wenig",
    "im",
    "beim",
    "zum",
    "vom",
    "als",
    "auf",
)


def change_capitals(sentence: Sentence, chance: Chance, lexicon: GermanLexicon) -> None:
    for place, word in enumerate(sentence):
        text = word.text
        if word.settled or len(text) < 2 or not text.isalpha() or not text[1:].islower():
            continue
        before = sentence[place - 1].text if place else ""
        if text.lower() in listed("familiar_pronouns"):
            if place and chance.happens(0.3):
                word.text = with_other_case(text)
            continue
        if place == 0:
            errs = sentence[-1].text in ".?!" and chance.errs("small_start")
        elif text.islower():
            errs = chance.errs("needless_capital", _pull_of_capital(text, before, lexicon))
        else:
            errs = chance.errs("missing_capital", _pull_of_small_letter(text, before, lexicon))
        if errs:
            word.text, word.wrong_case, word.settled = with_other_case(text), True, True


def _pull_of_capital(word: str, before: str, lexicon: GermanLexicon) -> float:
    capital = word.capitalize()
    if before in ':."„«(':
        return 3.0 if before == ":" else 0.0
    if capital in listed("polite_pronouns"):
        return 6.0
    if lexicon.adjective_stem(word) and word not in listed("articles"):
        return 6.0 if "isch" in word or lexicon.counts[capital] > 10 else 3.0
    if lexicon.counts[capital] > 10 and lexicon.is_noun(capital) and len(word) > 2:
        return 8.0 if before in ("zu", "am", "ein") else 3.0
    if before in ("zu", "am"):
        return 5.0
    return 1.0 if len(word) > 4 else 0.25


def _pull_of_small_letter(word: str, before: str, lexicon: GermanLexicon) -> float:
    if word in listed("polite_pronouns"):
        return 6.0 if before[0].isalnum() else 0.0
    if before in ":.":
        return 6.0
    if not before[0].isalnum() and before not in ",-":
        return 0.3 if lexicon.is_noun(word) else 0.0
    small = word.lower()
    if lexicon.counts[small] > 3 and lexicon.dictionary.lists(small):
        is_derived = lexicon.counts[small] > lexicon.counts[word]
        return 25.0 if is_derived or before.lower() in _INDEFINITE else 4.0
    return 0.8 if lexicon.dictionary.knows(word) else 0.0
