"""The single corrections between a text and its proofread version, each with its category."""

from dataclasses import dataclass

from rapidfuzz.distance import OSA, Prefix

from hausstil.text.edits import small_edits
from hausstil.text.model import Edit
from hausstil.text.tokens import TOKEN, Span, is_word, key_of, plain

_LONGEST_ENDING = 3


@dataclass(frozen=True, slots=True)
class Correction:
    old: str
    new: str
    target: Span
    """Where the new text stands in the proofread version."""

    def touches(self, other: "Correction") -> bool:
        return self.target[0] <= other.target[1] and other.target[0] <= self.target[1]


def corrections(before: str, after: str) -> list[Correction]:
    """Returns the corrections. Edits with no space between them, as in one date, are one."""
    edits: list[Edit] = []
    for edit in small_edits(before, 0, len(before), after) if before != after else ():
        between = before[edits[-1].end : edit.start] if edits else " "
        if between.split() == [between]:
            last = edits.pop()
            edit = Edit(last.start, edit.end, last.text + between + edit.text)
        edits.append(edit)
    found, shift = [], 0
    for edit in edits:
        start = edit.start + shift
        found.append(
            Correction(before[edit.start : edit.end], edit.text, (start, start + len(edit.text)))
        )
        shift += len(edit.text) - (edit.end - edit.start)
    return found


def category(old: str, new: str) -> str:
    """Returns the kind of correction, judged by the letters alone to work in every language."""
    was, now = ([t for t in TOKEN.findall(plain(text)) if is_word(t)] for text in (old, new))
    if any(map(str.isdigit, old)) and any(map(str.isdigit, new)):
        return "numbers and dates"
    if was == now:
        marks = {"".join(text.split()) for text in (old, new)}
        return "spacing" if len(marks) == 1 else "punctuation"
    if not was or not now:
        return "unnecessary word" if was else "missing word"
    if [word.lower() for word in was] == [word.lower() for word in now]:
        return "capitals"
    was, now = list(map(key_of, was)), list(map(key_of, now))
    if len(was) != len(now) and "".join(was) == "".join(now):
        return "joined or apart"
    return _of_one_word(was[0], now[0]) if len(was) == len(now) == 1 else "wording"


def _of_one_word(old: str, new: str) -> str:
    stem, longest = Prefix.similarity(old, new), max(len(old), len(new))
    if old != new and stem >= 2 and longest - stem <= min(_LONGEST_ENDING, stem):
        return "word ending"
    return "spelling" if OSA.distance(old, new) <= longest // 3 else "wording"
