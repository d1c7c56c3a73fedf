"""The words that a model reads: the tokens, but with an apostrophe as part of its word."""

from hausstil.language.conventions import conventions
from hausstil.text.tokens import APOSTROPHES, Tokens

_LONGEST_CLITIC = 2
_VOWELS = "aeiouyhàâéèêëîïôöùœ"


def word_starts(tokens: Tokens, indexes: range, language: str) -> list[int]:
    """Returns the index of each word's first token. `l'`, `it's` and `users'` are one word each."""
    rules = conventions(language)
    if not (rules.elides or rules.negative_contractions):
        return list(indexes)
    texts = tokens.texts

    def is_apostrophe_of_word(index: int) -> bool:
        follows_word = index > indexes.start and texts[index - 1].isalpha()
        return follows_word and texts[index] in APOSTROPHES and not tokens.gap(index)

    def is_clitic(index: int) -> bool:
        is_short = len(texts[index]) <= _LONGEST_CLITIC and texts[index].isalpha()
        return is_short and not rules.elides and not tokens.gap(index)

    return [
        index
        for index in indexes
        if not is_apostrophe_of_word(index)
        and not (index > indexes.start and is_apostrophe_of_word(index - 1) and is_clitic(index))
    ]


def is_letters(word: str) -> bool:
    """Returns whether it has only letters, and perhaps an apostrophe after the first."""
    return word[:1].isalpha() and word.replace("'", "").isalpha()


def is_spaced_after(old: str, new: str, following: str, was_spaced: bool, elides: bool) -> bool:
    """Returns whether a space follows a word once `new` stands for `old`: `le eau`, `l'eau`."""
    if not elides or old.endswith("'") == new.endswith("'") or not following[:1].isalnum():
        return was_spaced
    return not (new.endswith("'") and begins_with_vowel(following))


def begins_with_vowel(word: str) -> bool:
    """Returns whether the word before it may be elided. An h counts, as it is usually silent."""
    return bool(word) and word[0].lower() in _VOWELS
