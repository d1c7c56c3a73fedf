"""Slips of the fingers and of spelling."""

from collections.abc import Sequence

from hausstil.language.model.labels import KEEP
from training.chance import Chance
from training.lexicon import Lexicon
from training.sentence import Sentence

_KEYBOARD = ("qwertzuiopü", "asdfghjklöä", "yxcvbnm")
_NEIGHBOURS = {
    key: row[max(place - 1, 0) : place] + row[place + 1 : place + 2]
    for row in _KEYBOARD
    for place, key in enumerate(row)
}


def make_typos(
    sentence: Sentence, chance: Chance, lexicon: Lexicon, spellings: Sequence[Sequence[str]]
) -> None:
    """Mistypes words. `spellings` are pairs of letters that writers take for each other."""
    for word in sentence:
        text = word.text
        if word.settled or len(text) < 3 or not text.isalpha() or not text[1:].islower():
            continue
        if not chance.errs("typo", min(len(text), 14) / 7) or not lexicon.dictionary.knows(text):
            continue
        typed = _misspelt(text, chance, spellings) if chance.happens(0.3) else _slip(text, chance)
        if not typed or typed.lower() == text.lower():
            continue
        edit = lexicon.labels.edit_between(typed.lower(), text.lower())
        is_word = lexicon.dictionary.knows(typed)
        word.text, word.settled = typed, True
        word.edit = edit if edit and is_word else KEEP
        word.typo = word.edit == KEEP


def _slip(text: str, chance: Chance) -> str:
    place = chance.randrange(1, len(text))
    before, letter, after = text[:place], text[place], text[place + 1 :]
    near = chance.choice(_NEIGHBOURS.get(letter, "e"))
    slips = {
        before + after: 8,
        before + after[:1] + letter + after[1:]: 4,
        before + letter * 2 + after: 2,
        before + near + after: 2,
        before + near + letter + after: 1,
        before + letter + near + after: 1,
        before + chance.choice(text.lower()) + letter + after: 2,
        before + after[1:]: 1,
    }
    return chance.choices(list(slips), list(slips.values()))[0]


def _misspelt(text: str, chance: Chance, spellings: Sequence[Sequence[str]]) -> str:
    found = [
        text[:place] + wrong + text[place + len(right) :]
        for pair in spellings
        for right, wrong in (pair, reversed(pair))
        for place in range(1, len(text))
        if text.startswith(right, place)
    ]
    return chance.choice(found) if found else ""
