"""Puts the corrections that mend one error together, such as the two commas around a clause."""

from collections.abc import Sequence

from hausstil.language.model.proposals import COMMA_ACTIONS
from hausstil.language.model.rereading import Correction
from hausstil.rules.grammar.knowledge import Reason, knowledge_of
from hausstil.rules.grammar.passages import Passage

_LONGEST_ASIDE = 8
_FARTHEST_MOVE = 2
_CONTEXT = 30
"""The words on each side by which a reason is chosen."""


def groups_of(corrections: Sequence[Correction], passage: Passage) -> list[list[Correction]]:
    """Returns the corrections in groups, each from left to right."""
    groups: list[list[Correction]] = []
    for correction in corrections:
        last = groups[-1] if groups else []
        if last and (_continues(last, correction) or _closes(last, correction, passage)):
            last.append(correction)
        else:
            groups.append([correction])
    return groups


def reason_for(correction: Correction, passage: Passage, old: str = "", new: str = "") -> Reason:
    """Returns the reason that fits the words before and after the correction."""
    place, action = correction.proposal.place, correction.proposal.action
    last = place if action in ("add_comma", "add_word") else place - 1
    before, after = passage.text(last - _CONTEXT, last), passage.text(place + 1, place + _CONTEXT)
    texts = {"before": before, "old": old, "new": new, "after": after}
    spelt = {name: text.replace("ß", "ss") for name, text in texts.items()}
    return knowledge_of(passage.speller.code).reason(action, **spelt)


def _continues(group: list[Correction], correction: Correction) -> bool:
    """Returns whether it changes the same word or compound, or the word after a new comma."""
    last, new = group[-1].proposal, correction.proposal
    distance = new.place - last.place
    if distance == 0:
        return new.action not in ("add_comma", "add_word") and last.action != "drop_comma"
    if distance == 1 and last.action == "join":
        return new.action not in ("add_comma", "add_word", "drop_comma")
    return distance == 1 and last.action == "add_comma" and new.action == "replace_word"


def _closes(group: list[Correction], correction: Correction, passage: Passage) -> bool:
    """Returns whether it is the second comma of a pair, or the other end of a comma that moves."""
    first, new = group[0].proposal, correction.proposal
    commas = [c for c in group if c.proposal.action in COMMA_ACTIONS]
    if first.action not in COMMA_ACTIONS or new.action not in COMMA_ACTIONS or len(commas) > 1:
        return False
    distance = new.place - first.place
    if first.action != new.action:
        return distance <= _FARTHEST_MOVE + (first.action == "add_comma")
    if "," in passage.sentence.words[first.place + 1 : new.place]:
        return False
    if new.action == "drop_comma":
        return distance <= _LONGEST_ASIDE
    if reason_for(correction, passage).opens:
        return False
    return distance <= _LONGEST_ASIDE or reason_for(group[0], passage).opens
