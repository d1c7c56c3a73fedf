"""English `a` and `an`, which go by the next word's first sound."""

import re

from hausstil.language.facts import facts

_FIRST_WORD = re.compile(r"""[\s"“‘'(\[]{0,4}([^\W\d_]+|\d[\d,]*)""")
_LETTERS_WITH_AN = "AEFHILMNORSX"


def indefinite_article(following: str) -> str | None:
    """Returns the article for this text, or None if speakers differ or the spelling cannot tell."""
    match = _FIRST_WORD.match(following)
    if not match:
        return None
    word = match[1]
    if word[0].isdigit():
        return _before_number(word.rstrip(","))
    by_letter = "an" if word[0].upper() in _LETTERS_WITH_AN else "a"
    if len(word) == 1:
        return by_letter
    by_sound = _before_word(word.lower())
    if not word[:2].isupper() or by_sound == by_letter:
        return by_sound
    capitals = re.sub("[a-z].*", "", word)
    is_spelt_out = len(capitals) == 2 or not set(capitals) & set("AEIOUY")
    return by_letter if is_spelt_out else None


def _before_word(word: str) -> str | None:
    beginnings = facts("en/articles")
    for article in ("either", "an", "a"):
        if re.match(beginnings[article], word):
            return None if article == "either" else article
    return "an" if word[0] in "aeioué" else "a"


def _before_number(digits: str) -> str | None:
    bare = digits.replace(",", "")
    if bare.startswith(("11", "18")):
        return None if len(bare) == 4 else "an" if len(bare) % 3 == 2 else "a"
    return "an" if bare[0] == "8" else "a"
