"""Texts that a paragraph must hold for a pattern to match, so that most are never searched.

Only plain syntax is read. A pattern with anything else has no clues, and searches every paragraph.
"""

import re
from collections.abc import Iterator

Clue = frozenset[str]
"""One of these is in every text in which the pattern matches."""

DIGIT: Clue = frozenset({""})
"""Stands for any digit."""

_MOST_CHOICES = 16
_UNREAD = re.compile(
    r"\(\?(?![:=!>|]|<[=!])|\(\*|\[[^\]]*\[|\[\^?\]|\\[LNUg0]|\\x(?![0-9a-fA-F]{2})|(?<!\\[pP])\{(?!\d*,?\d*\})"
)
_PART = re.compile(
    r"(?P<atom>\(\?(?:[:=!>|]|<[=!])|[(|]|\)|\[(?:\\.|[^\]\\])*\]"
    r"|\\(?:[pP](?:\{.*?\}|.)|u[0-9a-fA-F]{4}|x..|\d+|.)|.)(?P<repeat>(?:[*+?]|\{\d*,?\d*\})*)",
    re.DOTALL,
)
_SET_ITEM = re.compile(r"\\u[0-9a-fA-F]{4}|\\x..|\\.|.", re.DOTALL)
_ONLY_DIGITS = re.compile(r"\\d|\[(?:\\d|[0-9](?:-[0-9])?)+\]")
_NEEDED = re.compile(r"(?:\+|\{[1-9]\d*,?\d*\})?[+?]?")


def clues(pattern: str) -> list[Clue]:
    """Returns the clues that a text must all hold for the pattern to match, the rarest first."""
    if _UNREAD.search(pattern):
        return []
    found, _ = _group(iter(_PART.findall(pattern)))
    return sorted(set(found), key=lambda clue: (-_merit(clue), sorted(clue)))[:3]


def _group(parts: Iterator[tuple[str, str]]) -> tuple[list[Clue], str]:
    """Returns the clues up to the closing bracket, and the repeat that follows it."""
    branches: list[list[Clue]] = [[]]
    literal = closing = ""
    for atom, repeat in parts:
        character = _literal(atom)
        if character and _is_needed(repeat):
            literal += character
            if not repeat:
                continue
        branches[-1] += [frozenset({literal})] if literal else []
        literal = ""
        if atom == ")":
            closing = repeat
            break
        if atom == "|":
            branches.append([])
        elif atom[0] == "(":
            inner, repeat = _group(parts)
            branches[-1] += inner if _is_needed(repeat) and atom[-1] != "!" else []
        elif _is_needed(repeat):
            branches[-1] += _one_of(atom)
    branches[-1] += [frozenset({literal})] if literal else []
    return _in_any(branches), closing


def _is_needed(repeat: str) -> bool:
    return not repeat.startswith("?") and bool(_NEEDED.fullmatch(repeat))


def _literal(atom: str) -> str:
    if (atom[:2], len(atom)) in (("\\u", 6), ("\\x", 4)):
        return chr(int(atom[2:], 16))
    if len(atom) == 2 and atom[0] == "\\":
        return "" if atom[1].isalnum() else atom[1]
    return atom if len(atom) == 1 and atom not in ".^$|()[" else ""


def _one_of(atom: str) -> list[Clue]:
    if _ONLY_DIGITS.fullmatch(atom):
        return [DIGIT]
    if atom[0] != "[" or atom[1:2] == "^" or "-" in atom[2:-2]:
        return []
    characters = [
        _literal(item) if len(item) > 1 else item for item in _SET_ITEM.findall(atom[1:-1])
    ]
    return [frozenset(characters)] if characters and all(characters) else []


def _in_any(branches: list[list[Clue]]) -> list[Clue]:
    if len(branches) == 1:
        return branches[0]
    found = [DIGIT] if all(DIGIT in branch for branch in branches) else []
    texts = [[clue for clue in branch if clue != DIGIT] for branch in branches]
    if all(texts):
        union = frozenset().union(*(max(branch, key=_merit) for branch in texts))
        found += [union] if len(union) <= _MOST_CHOICES else []
    return found


def _merit(clue: Clue) -> float:
    """Estimates how seldom the commonest of the clue's texts stands in a paragraph."""
    if clue == DIGIT:
        return 3.5
    return min(sum(1 if c.islower() or c in " .," else 3 for c in text) for text in clue)
