"""Chooses among a model's proposals by having it read the corrected sentence.

The model answers for each word on its own. So it may mend one error twice, at the article and at
the noun, or miss the second comma of a pair until the first stands. A second reading settles both.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from hausstil.language.model.labels import COMMA, HYPHEN, OPEN_HYPHEN, with_other_case
from hausstil.language.model.proposals import (
    CASE_ACTIONS,
    GAP_ACTIONS,
    Answers,
    Proposal,
    Sentence,
)
from hausstil.language.model.words import is_spaced_after

_RIVALS = ("ending", "replace_word", "add_word", "drop_word")
_RIVAL_DISTANCE = 4
_REGRET = 0.4
"""A correction is dropped if the model is this sure that the corrected place is wrong."""

Read = Callable[[Sequence[Sentence]], list[Answers]]
Vet = Callable[[int, Proposal], Proposal | None]
"""For a sentence's place among all, returns the proposal as it may stand, or None."""


@dataclass(frozen=True)
class Correction:
    proposal: Proposal
    first_probability: float
    """What the model gave it before any other correction. Only this may make it sure."""


@dataclass
class _Corrected:
    """A sentence with corrections, and for each of its words the places that it comes from."""

    words: list[str] = field(default_factory=list)
    spaced: list[bool] = field(default_factory=list)
    origins: list[tuple[int, int]] = field(default_factory=list)
    """The first and last word of the original. For an inserted word, the word before it."""
    inserted: set[int] = field(default_factory=set)

    def add(self, word: str, spaced: bool, place: int, *, is_new: bool = False) -> None:
        if is_new:
            self.inserted.add(len(self.words))
        self.words.append(word)
        self.spaced.append(spaced)
        self.origins.append((place, place))


def corrections_of(
    sentences: Sequence[Sentence],
    first: Sequence[Answers],
    read: Read,
    vet: Vet,
    *,
    elides: bool = False,
) -> list[list[Correction]]:
    """Returns each sentence's corrections from left to right. `first` is the first reading."""
    chosen = [
        _without_rivals([ok for proposal in answers.proposals if (ok := vet(number, proposal))])
        for number, answers in enumerate(first)
    ]
    corrected = {
        n: _corrected(sentences[n], edits, elides) for n, edits in enumerate(chosen) if edits
    }
    again = read([Sentence(tuple(c.words), tuple(c.spaced)) for c in corrected.values()])
    for (number, sentence), answers in zip(corrected.items(), again, strict=True):
        kept, further = _reconsidered(chosen[number], sentence, answers)
        vetted = filter(None, (vet(number, proposal) for proposal in further))
        chosen[number] = kept + [
            new
            for new in _without_rivals(list(vetted))
            if not any(_needs_dropped_word(new, k) or _needs_dropped_word(k, new) for k in kept)
        ]
    return [_with_first(edits, answers) for edits, answers in zip(chosen, first, strict=True)]


def _with_first(proposals: list[Proposal], first: Answers) -> list[Correction]:
    earlier = {(p.place, p.action): p.probability for p in first.proposals}
    return [
        Correction(proposal, earlier.get((proposal.place, proposal.action), 0.0))
        for proposal in sorted(proposals, key=lambda p: (p.place, p.action in GAP_ACTIONS))
    ]


def _without_rivals(proposals: list[Proposal]) -> list[Proposal]:
    """Keeps only the likeliest of the changes to words that stand close together."""
    kept: list[Proposal] = []
    for proposal in sorted(proposals, key=lambda proposal: -proposal.probability):
        if not any(_are_rivals(proposal, other) for other in kept):
            kept.append(proposal)
    return kept


def _are_rivals(one: Proposal, other: Proposal) -> bool:
    if one.action in _RIVALS and other.action in _RIVALS:
        return abs(one.place - other.place) <= _RIVAL_DISTANCE
    return _needs_dropped_word(one, other) or _needs_dropped_word(other, one)


def _needs_dropped_word(proposal: Proposal, drop: Proposal) -> bool:
    """Returns whether the proposal gives a capital, comma or joint to a word that is dropped."""
    last = proposal.place + (proposal.action == "join")
    return drop.action == "drop_word" and proposal.place <= drop.place <= last


def _slot(proposal: Proposal) -> tuple[int, str]:
    """Returns what the proposal changes of its word: the letters, the case or the gap."""
    if proposal.action in GAP_ACTIONS:
        return proposal.place, "gap"
    return proposal.place, "case" if proposal.action in CASE_ACTIONS else "word"


def _corrected(sentence: Sentence, proposals: list[Proposal], elides: bool) -> _Corrected:
    best = {_slot(proposal): proposal.choices[0] for proposal in proposals}
    result, joint = _Corrected(), None
    for place, (word, spaced) in enumerate(zip(sentence.words, sentence.spaced, strict=True)):
        if new := best.get((place - 1, "word")):
            spaced = is_spaced_after(sentence.words[place - 1], new, word, spaced, elides)
        word = best.get((place, "word"), word)
        word = with_other_case(word) if (place, "case") in best else word
        if joint == HYPHEN:
            spaced = False
        if joint not in (None, HYPHEN) and result.words:
            result.words[-1] += f"{joint}{word.lower()}"
            result.origins[-1] = result.origins[-1][0], place
        elif word:
            result.add(word, spaced, place)
        gap, joint = best.get((place, "gap")), None
        if gap is not None and gap.strip() and (gap[0] == " " or not gap.isalpha()):
            result.add(gap.strip(), gap[0] == " ", place, is_new=True)
        if gap is not None and gap not in (COMMA, OPEN_HYPHEN) and gap[:1] != " ":
            joint = gap
    return result


def _reconsidered(
    chosen: list[Proposal], corrected: _Corrected, answers: Answers
) -> tuple[list[Proposal], list[Proposal]]:
    """Returns the proposals that hold, and the new ones with their places in the original."""
    standing = {_slot(proposal): proposal for proposal in chosen}
    dropped = {p.place for p in chosen if p.action in ("drop_comma", "drop_word")}
    further = []
    for proposal in answers.proposals:
        first, last = corrected.origins[proposal.place]
        is_gap, is_new = proposal.action in GAP_ACTIONS, proposal.place in corrected.inserted
        moved = replace(proposal, place=last if is_gap else first)
        if is_new and not is_gap:
            regretted = first, "gap"
        elif is_gap and last + 1 in dropped:
            regretted = last + 1, "word"
        else:
            regretted = _slot(moved)
        if regretted in standing and proposal.probability >= _REGRET and not (is_new and is_gap):
            chosen = [other for other in chosen if other is not standing[regretted]]
        is_changed = first != last or (first, "word") in standing or (first, "case") in standing
        if regretted not in standing and not is_new and (is_gap or not is_changed):
            further.append(moved)
    return chosen, further
