"""Characters that a reader cannot see or tell apart: kinds of spaces and of dashes."""

import re

from hausstil.messages import translated

_NAMES = {
    " ": "space",
    "\u00a0": "no_break_space",
    "\u202f": "narrow_no_break_space",
    "\u2009": "thin_space",
    "\t": "tab",
    "\u00ad": "soft_hyphen",
    "\u2011": "no_break_hyphen",
    "-": "hyphen",
    "\u2013": "en_dash",
    "\u2014": "em_dash",
    "\u2212": "minus",
}
_INKLESS = re.compile("[\\s\u00ad\u200b\u2060\ufeff]")
_DASH = re.compile("[-\u2010-\u2014\u2212]")
LOOKALIKE = re.compile(f"{_INKLESS.pattern}|{_DASH.pattern}")


def look_alike(one: str, other: str) -> bool:
    """Returns whether two texts differ, but only in their spaces and the kind of their dashes."""
    first, second = (_DASH.sub("-", _INKLESS.sub("", text)) for text in (one, other))
    return first == second and one != other


def character_name(character: str, language: str) -> str:
    if character not in _NAMES:
        return f"U+{ord(character):04X}"
    return translated(f"character.{_NAMES[character]}", language)


def spelled_out(text: str, other: str, language: str) -> str:
    """Returns `5[no-break space]%` for a text that looks like the other, else the text itself.

    A character that both texts have equally often stays as it is.
    """

    def named(found: re.Match[str]) -> str:
        is_shared = text.count(found[0]) == other.count(found[0])
        return found[0] if is_shared else f"[{character_name(found[0], language)}]"

    return LOOKALIKE.sub(named, text) if look_alike(text, other) else text
