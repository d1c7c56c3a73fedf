"""Compounds written apart, and missing hyphens."""

from hausstil.language.model.labels import HYPHEN, OPEN_HYPHEN
from training.chance import Chance
from training.de.lexicon import GermanLexicon, listed
from training.sentence import Sentence, Word


def drop_hyphens(sentence: Sentence, chance: Chance, lexicon: GermanLexicon) -> None:
    """Writes spaces for all hyphens of a compound, or for all but its last."""
    place = len(sentence) - 2
    while place > 0:
        hyphens = _hyphens_ending_at(sentence, place)
        if hyphens and chance.errs("missing_hyphen", _ease(sentence, hyphens, lexicon)):
            keeps_last = len(hyphens) > 1 and chance.happens(0.45)
            for hyphen in hyphens[keeps_last:]:
                _open(sentence, hyphen, chance)
        elif _is_open_hyphen(sentence, place) and chance.errs("missing_hyphen", 0.3):
            sentence[place - 1].gap, sentence[place - 1].settled = OPEN_HYPHEN, True
            del sentence[place]
        place = (hyphens[-1] if hyphens else place) - 1


def split_words(sentence: Sentence, chance: Chance, lexicon: GermanLexicon) -> None:
    for place in range(len(sentence) - 1, -1, -1):
        word = sentence[place]
        if word.settled or len(word.text) < 5 or not word.text.isalpha():
            continue
        if word.text.istitle():
            parts = _split_noun(word.text, chance, lexicon)
        else:
            parts = _split_other(word.text, chance, lexicon) if word.text.islower() else []
        if parts:
            parts[0].spaced, parts[-1].gap = word.spaced, word.gap
            sentence[place : place + 1] = parts


def _hyphens_ending_at(sentence: Sentence, place: int) -> list[int]:
    """The places of a compound's hyphens, from the last to the first."""
    found = []
    while (
        place > 0
        and sentence[place].text == "-"
        and not (sentence[place].spaced or sentence[place + 1].spaced)
        and sentence[place - 1].text[0].isalnum()
        and sentence[place + 1].text[0].isalnum()
    ):
        found.append(place)
        place -= 2
    return found


def _ease(sentence: Sentence, hyphens: list[int], lexicon: GermanLexicon) -> float:
    """Only the last part tells a compound from a double name or a range of figures."""
    first, last = sentence[hyphens[-1] - 1].text, sentence[hyphens[0] + 1].text
    if lexicon.is_noun(last) or last in listed("english_nouns"):
        return 1.0 if len(first) > 1 or len(hyphens) > 1 else 0.5
    if last.islower() and not first.islower() and lexicon.adjective_stem(last):
        return 0.6
    return 0.15 if last[0].isalpha() and lexicon.dictionary.knows(last) else 0.0


def _is_open_hyphen(sentence: Sentence, place: int) -> bool:
    word = sentence[place]
    return word.text == "-" and not word.spaced and sentence[place + 1].text in ("und", "oder")


def _open(sentence: Sentence, hyphen: int, chance: Chance) -> None:
    first, last = sentence[hyphen - 1], sentence[hyphen + 1]
    first.gap, first.settled, last.spaced = HYPHEN, True, True
    if first.spaced and first.text in ("Online", "Offline", "Live") and chance.happens(0.3):
        first.text, first.wrong_case = first.text.lower(), True
    del sentence[hyphen]


def _split_noun(text: str, chance: Chance, lexicon: GermanLexicon) -> list[Word]:
    """The rarer a compound, the more often writers leave it open."""
    rarity = min(max(4.2 - lexicon.frequency(text), 0.1), 2.5) / 2.5
    if not chance.errs("split_noun", rarity) or not (parts := lexicon.parts(text)):
        return []
    first, last = Word(parts[0], gap="", settled=True), Word(parts[1], settled=True)
    if first.text.endswith("s") and lexicon.counts[first.text[:-1]] > lexicon.counts[first.text]:
        if chance.happens(0.4):
            first.text, first.gap = first.text[:-1], "s"
    elif lexicon.counts[first.text.lower()] > lexicon.counts[first.text] and chance.happens(0.5):
        first.text, first.wrong_case = first.text.lower(), True
    if chance.happens(0.1):
        last.text = last.text.lower()
    return [first, last]


def _split_other(text: str, chance: Chance, lexicon: GermanLexicon) -> list[Word]:
    """Splits verbs after their particle, adverbs, and adjectives after their noun."""
    if not chance.errs("split_other"):
        return []
    for place in range(len(text) - 3, 1, -1):
        first, last = text[:place], text[place:]
        if first in listed("particles"):
            if last.startswith("zu") and lexicon.verb_stem(last[2:]):
                if chance.happens(0.5):
                    return _apart(first + "zu", last[2:])
                return _apart(first, "zu", last[2:])
            is_verb = lexicon.verb_stem(last) or last.startswith("ge")
            if is_verb and lexicon.counts[last] > 5 and chance.happens(len(first) / 7):
                return _apart(first, last)
        if lexicon.counts[last] < 20:
            continue
        if first in listed("adverb_parts") and not lexicon.verb_stem(text):
            return _apart(first, last) if chance.happens(0.4) else []
        noun = first.capitalize()
        if len(first) > 3 and len(last) > 3 and lexicon.is_noun(noun.removesuffix("s")):
            parts = _apart(first, last)
            if chance.happens(0.7):
                parts[0].text, parts[0].wrong_case = noun, True
            return parts
    return []


def _apart(*texts: str) -> list[Word]:
    return [Word(text, gap="", settled=True) for text in texts]
