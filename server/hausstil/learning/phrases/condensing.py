"""Keeps of all candidates the shortest ones that are about as precise as the longer."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from hausstil.language.spelling.speller import Speller
from hausstil.learning.drafts import ESTABLISHED, LEAST_FOR_ASK, LEAST_FOR_SURE
from hausstil.learning.phrases.candidates import Candidate
from hausstil.learning.phrases.corrections import Rewording

Rated = tuple[Candidate, float]
"""A candidate with its expected precision."""

_WORTH_MORE_WORDS = 0.15
_LEAST_GAIN = 0.05
"""A longer candidate must be this much more precise, or the lesser amount if it becomes sure."""
_EVERYDAY_WORD = 5.0
"""On the Zipf scale: once in 10,000 words."""


def condensed(rated: Iterable[Rated], speller: Speller | None) -> list[Rated]:
    """Returns the needed candidates. No two find the same under the same conditions."""
    by_rewording: defaultdict[Rewording, list[Rated]] = defaultdict(list)
    for candidate, precision in rated:
        if precision >= LEAST_FOR_ASK:
            by_rewording[candidate.rewording].append((candidate, precision))
    best: dict[object, Rated] = {}
    for family in by_rewording.values():
        for candidate, precision in _needed(_without_halves(family, speller)):
            bound = candidate.conditions.styles, candidate.conditions.places
            key = candidate.find, candidate.left.beyond, candidate.right.beyond, bound
            rival = best.setdefault(key, (candidate, precision))
            if (precision, len(candidate.made)) > (rival[1], len(rival[0].made)):
                best[key] = candidate, precision
    return list(best.values())


def _without_halves(family: list[Rated], speller: Speller | None) -> list[Rated]:
    """Drops a rule for everyday words that were only ever changed beside one particular word."""
    old = family[0][0].rewording.old
    if not speller or any(speller.frequency(word) < _EVERYDAY_WORD for word in old.split()):
        return family
    bare = 0 if old else 1
    longer = [
        each.made
        for each, _ in family
        if each.left.words + each.right.words == each.neighbours == bare + 1
        and len(each.made) >= ESTABLISHED
        and each.find.replace(" ", "").isalpha()
    ]
    return [each for each in family if each[0].neighbours > bare or each[0].made not in longer]


def _needed(family: list[Rated]) -> Iterator[Rated]:
    """Yields those of one rewording's candidates that no shorter or longer one makes needless."""
    kept: list[Rated] = []
    keepers_at: defaultdict[int, list[Rated]] = defaultdict(list)
    for candidate, precision in sorted(family, key=lambda c: (c[0].neighbours, -len(c[0].made))):
        wider = [p for other, p in keepers_at[candidate.made[0]] if _covers(other, candidate)]
        if not wider or _is_better(precision, max(wider), len(candidate.made)):
            kept.append((candidate, precision))
            for position in candidate.made:
                keepers_at[position].append(kept[-1])
    for candidate, precision in kept:
        if _is_precise_elsewhere(candidate, precision, keepers_at):
            yield candidate, precision


def _covers(wider: Candidate, other: Candidate) -> bool:
    if _includes(wider, other):
        return True
    return len(other.made) >= ESTABLISHED and set(wider.made).issuperset(other.made)


def _includes(wider: Candidate, other: Candidate) -> bool:
    return wider.left.is_within(other.left) and wider.right.is_within(other.right)


def _is_better(precision: float, wider: float, made: int) -> bool:
    if wider >= LEAST_FOR_SURE or made < ESTABLISHED:
        return False
    return precision >= min(wider + _WORTH_MORE_WORDS, max(LEAST_FOR_SURE, wider + _LEAST_GAIN))


def _is_precise_elsewhere(
    candidate: Candidate, precision: float, keepers_at: dict[int, list[Rated]]
) -> bool:
    """Whether it is still right often enough where no longer candidate takes its place."""
    taken = 0.0
    right, fired = candidate.validation.learned[-1]
    rest = right
    for position in candidate.made:
        longer = [
            c for c, _ in keepers_at[position] if c is not candidate and _includes(candidate, c)
        ]
        if longer:
            rest -= 1
            its_right, its_fired = longer[0].validation.learned[-1]
            taken += its_fired / max(its_right, 1)
    if not taken:
        return True
    share = (max(rest, 0) + 2 * precision) / (max(fired - taken, rest, 0) + 2)
    return bool(share >= LEAST_FOR_ASK - 0.05)
