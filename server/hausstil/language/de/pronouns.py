"""Finds German pronouns that may point back to a noun."""

from collections.abc import Collection

from hausstil.language.de.declension import grammar
from hausstil.text.model import Paragraph

PRONOUN_REACH = 40


def may_be_referred_to(
    paragraph: Paragraph, noun: int, old: Collection[str], new: str, reach: int = PRONOUN_REACH
) -> bool:
    """Returns whether a pronoun follows this token that fits an old gender, but no new one."""
    if not old:
        return False

    def only_old(name: str) -> set[str]:
        words = {word for gender in old for word in grammar(f"{name}_{gender}")}
        return words - grammar(f"{name}_{new}") if len(new) == 1 else words

    tokens = paragraph.tokens
    sentence = tokens.within(*paragraph.sentence_at(tokens.starts[noun]))
    pronouns, relatives = only_old("pronouns"), only_old("relatives")
    for index in range(noun + 1, min(noun + reach, len(tokens))):
        key = tokens.keys[index]
        after_comma = index in sentence and "," in tokens.keys[max(index - 2, 0) : index]
        stands_alone = not tokens.texts[min(index + 1, len(tokens) - 1)].istitle()
        if key in pronouns or (after_comma and key in relatives):
            return True
        if key.startswith("diese") and stands_alone:
            return True
    return False
