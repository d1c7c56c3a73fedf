"""Which letter case an entry matches, and how its replacement follows."""

import re
from collections.abc import Callable

_WORD = re.compile(r"[^\W\d_][\w'’*:]*")


def capitalise(text: str) -> str:
    """Raises the first letter, unless a digit comes before it or its word is a brand."""
    word = _WORD.search(text)
    if not word or is_brand(word[0]) or any(c.isdigit() for c in text[: word.start()]):
        return text
    return text[: word.start()] + word[0][0].title() + text[word.start() + 1 :]


def upper(text: str) -> str:
    """Raises every word that is no brand."""
    return _WORD.sub(lambda word: word[0] if is_brand(word[0]) else word[0].upper(), text)


def is_brand(word: str) -> bool:
    """Returns whether the word has capitals of its own, as `iPhone` and `GmbH` do."""
    return word[1:] != word[1:].lower() and not word.isupper()


def is_upper(text: str) -> bool:
    return text.replace("ß", "").isupper()


def starts_upper(text: str) -> bool:
    word = _WORD.search(text)
    return word is not None and word[0][0].isupper()


def case_matches(entry: str, text: str) -> bool:
    """Returns whether the entry accepts this text, which is equal to it but for case and ß."""
    if is_upper(text):
        return True
    pairs = zip(_WORD.findall(entry), _WORD.findall(text), strict=False)
    if starts_upper(entry):
        return all(typed == found for typed, found in pairs)
    return all(
        found in (typed, typed[0].title() + typed[1:], typed.upper()) for typed, found in pairs
    )


def follow_case(entry: str, text: str, replacement: str) -> str:
    """Returns the replacement with the capitals that the text has beyond the entry's."""
    if text == entry:
        return replacement
    typed, found = _WORD.findall(entry), _WORD.findall(text)
    shapes = [_shape(*pair) for pair in zip(typed, found, strict=False)]
    if not any(shapes):
        return replacement
    if is_upper(text):
        return (
            upper(replacement) if any(len(word) > 1 for word in found) else capitalise(replacement)
        )
    words = _WORD.findall(replacement)
    if len(words) != len(shapes):
        by_word = {word.lower(): shape for word, shape in zip(typed, shapes, strict=False)}
        rest = capitalise if len(shapes) > 1 and all(shapes) else None
        shapes = [shapes[0], *(by_word.get(word.lower(), rest) for word in words[1:])]
    steps = iter(shapes)
    return _WORD.sub(lambda word: (next(steps) or str)(word[0]), replacement)


def _shape(typed: str, found: str) -> Callable[[str], str] | None:
    if len(found) > 1 and is_upper(found) and not is_upper(typed):
        return upper
    return capitalise if found[0].isupper() and not typed[0].isupper() else None
