"""What a model proposes for a sentence, read from its scores."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from hausstil.language.model.labels import (
    COMMA,
    DELETE,
    HYPHEN,
    OPEN_HYPHEN,
    REPLACE,
    Labels,
    edited,
    with_other_case,
)

Action = Literal[
    "add_comma",
    "drop_comma",
    "capital",
    "small_letter",
    "join",
    "ending",
    "replace_word",
    "add_word",
    "drop_word",
]
GAP_ACTIONS = ("add_comma", "join", "add_word")
"""These change what stands after their word. The others change the word."""
CASE_ACTIONS = ("capital", "small_letter")
COMMA_ACTIONS = ("add_comma", "drop_comma")

LEAST_PROBABILITY = 0.2
_SECOND_CHOICE = 0.15
"""From this share of the best answer's probability, another answer is offered beside it."""
_MOST_CHOICES = 3


@dataclass(frozen=True, slots=True)
class Sentence:
    """Words and marks, and for each whether a space stands before it."""

    words: tuple[str, ...]
    spaced: tuple[bool, ...]


@dataclass(frozen=True, slots=True)
class Proposal:
    """One edit of a sentence."""

    place: int
    action: Action
    choices: tuple[str, ...]
    """The new word, or the new gap after the word. The likeliest comes first."""
    probability: float


@dataclass(frozen=True, slots=True)
class Answers:
    """All that the model says of a sentence."""

    proposals: tuple[Proposal, ...]
    doubts: tuple[float, ...]
    """For each word, the probability that it is misspelt or has the wrong form or case."""


def answers_of(sentence: Sentence, scores: NDArray[np.float32], labels: Labels) -> Answers:
    count = len(labels.edits)
    allowed = np.stack([labels.allowed(_key(word)) for word in sentence.words])
    edits = _softmax(np.where(allowed, scores[:, :count], -np.inf))
    gaps = _softmax(scores[:, count:-2])
    cases, typos = (0.5 + 0.5 * np.tanh(scores[:, -2:] / 2)).T
    found = [
        *(_edit(sentence, n, edits[n], labels) for n in _doubted(edits[:, 0])),
        *(_gap(sentence, n, gaps[n], labels) for n in _doubted(gaps[:-1, 0])),
        *(_case(sentence, n, float(cases[n])) for n in _doubted(1 - cases)),
    ]
    likely = (p for p in found if p and p.probability >= LEAST_PROBABILITY)
    doubts = 1 - (1 - typos) * (1 - cases) * edits[:, 0]
    return Answers(tuple(likely), tuple(doubts.tolist()))


def _key(word: str) -> str:
    return word.lower().replace("ß", "ss")


def _softmax(scores: NDArray[np.float32]) -> NDArray[np.float32]:
    powers: NDArray[np.float32] = np.exp(scores - scores.max(axis=1, keepdims=True))
    powers /= powers.sum(axis=1, keepdims=True)
    return powers


def _doubted(unchanged: NDArray[np.floating]) -> list[int]:
    return [int(place) for place in np.flatnonzero(unchanged <= 1 - LEAST_PROBABILITY)]


def _best(probabilities: NDArray[np.float32], among: Sequence[int]) -> list[int]:
    ranked = sorted(among, key=lambda index: -probabilities[index])[:_MOST_CHOICES]
    return [n for n in ranked if probabilities[n] >= _SECOND_CHOICE * probabilities[ranked[0]]]


def _edit(sentence: Sentence, place: int, odds: NDArray[np.float32], labels: Labels) -> Proposal:
    word = sentence.words[place]
    best = _best(odds, (np.argsort(-odds[1:])[:_MOST_CHOICES] + 1).tolist())
    probability, edit = float(odds[best[0]]), labels.edits[best[0]]
    if edit == DELETE:
        return Proposal(place, "drop_comma" if word == "," else "drop_word", ("",), probability)
    choices = tuple(edited(word, labels.edits[n]) for n in best if labels.edits[n] != DELETE)
    is_form = edit[0] != REPLACE or labels.are_forms_of_one_word(_key(word), edit[1:])
    return Proposal(place, "ending" if is_form else "replace_word", choices, probability)


def _gap(
    sentence: Sentence, place: int, odds: NDArray[np.float32], labels: Labels
) -> Proposal | None:
    """Returns the proposal for a gap. The probabilities of hyphen and closed compound add up."""
    joints = [labels.gap_index[gap] for gap in (HYPHEN, OPEN_HYPHEN, *labels.joints)]
    words = _best(odds, range(max(joints) + 1, len(odds)))
    comma = labels.gap_index[COMMA]
    options: list[tuple[Action, list[int], float]] = [("add_word", words, odds[words[0]])]
    if sentence.spaced[place + 1]:
        options.append(("add_comma", [comma], odds[comma]))
        options.append(("join", _best(odds, joints), odds[joints].sum()))
    elif sentence.words[place + 1] not in ".,;:!?":
        return None
    action, best, probability = max(options, key=lambda option: option[2])
    return Proposal(place, action, tuple(labels.gaps[n] for n in best), float(probability))


def _case(sentence: Sentence, place: int, probability: float) -> Proposal | None:
    word = sentence.words[place]
    if len(word) < 2 or not word.isalpha() or not word[1:].islower():
        return None
    action: Action = "capital" if word.islower() else "small_letter"
    return Proposal(place, action, (with_other_case(word),), probability)
