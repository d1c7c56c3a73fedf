"""How unlikely it is that someone types one word for another.

A cost is in steps of the Zipf scale: a slip of cost 3 happens once in a thousand times.
"""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import permutations

from rapidfuzz.distance import Prefix

from hausstil.language.facts import facts

_END = "$"
_CHEAPEST = 0.5
_DIACRITIC = 1.3
"""Up to this cost a slip is one of the keyboard, and says nothing of the writer."""
_Step = tuple[float, int, int]
"""A cost, and how many letters it uses up of the typed and of the intended word."""


class TypoCosts:
    """The slips of one language, from `typo_costs.toml`."""

    def __init__(self, code: str) -> None:
        shared, own = facts("typo_costs")["all"], facts("typo_costs").get(code, {})
        self._costs: dict[str, float] = shared["costs"] | own.get("costs", {})
        self.accented: dict[str, str] = own.get("accented", {})
        self._neighbours = _neighbouring_keys(own.get("keyboard", shared["keyboard"]))
        self._mirrored = {pair for two in shared["mirrored"] for pair in (two, two[::-1])}
        self.confusions = [*_confusions(shared["confusions"]), *_confusions(own.get("confusions"))]
        """What is typed, what is meant, and the cost."""
        self._by_letters: dict[tuple[str, str], list[tuple[str, str, str, float]]]
        self._by_letters = defaultdict(list)
        for typed, meant, cost in self.confusions:
            same = Prefix.similarity(typed, meant)
            rule = typed[:same], typed[same:], meant[same:], cost
            self._by_letters[rule[1][:1], rule[2][:1]].append(rule)
        self._substitution = cache(self._substitution_cost)

    def cost(self, typed: str, meant: str, limit: float) -> float:
        """Returns the cost of the likeliest slips between words in lower case, up to `limit`."""
        typed, meant = typed + _END, meant + _END
        best = limit
        reached: dict[tuple[int, int], float] = {}
        open_ends = [(0.0, 0, 0)]
        while open_ends:
            spent, i, j = open_ends.pop()
            while i < len(typed) and j < len(meant) and typed[i] == meant[j]:
                i, j = i + 1, j + 1
            if i >= len(typed) or j >= len(meant):
                if i == len(typed) and j == len(meant):
                    best = min(best, spent)
            elif spent + _CHEAPEST < best and spent < reached.get((i, j), limit):
                reached[i, j] = spent
                spent -= self._costs["further_slip"] if spent > _DIACRITIC else 0
                steps = sorted(self._steps(typed, meant, i, j), reverse=True)
                open_ends += [(spent + c, i + a, j + b) for c, a, b in steps if spent + c < best]
        return best

    def _steps(self, typed: str, meant: str, i: int, j: int) -> Iterator[_Step]:
        """Yields the slips that could explain why the words part at these letters."""
        costs, got, wanted = self._costs, typed[i], meant[j]
        first = 0 if i else costs["first_letter"]
        yield self._substitution(got, wanted) + first, 1, 1
        doubled = j and meant[j - 1] == wanted
        yield costs["single_for_double" if doubled else "omission"] + first, 0, 1
        if i and typed[i - 1] == got:
            yield costs["double_for_single"], 1, 0
        else:
            brushed = got + wanted in self._neighbours or typed[i - 1] + got in self._neighbours
            yield costs["extra_neighbour" if brushed else "extra"] + first, 1, 0
        if typed[i : i + 2] == meant[j : j + 2][::-1]:
            yield costs["swap"] + first, 2, 2
        elif (three := meant[j : j + 3]) and typed[i : i + 3] in (
            three[::-1],
            three[1:] + wanted,
            three[2:] + three[:2],
        ):
            yield costs["far_swap"] + first, 3, 3
        if i and j + 2 < len(meant):
            yield costs["two_omitted"], 0, 2
        if i and i + 2 < len(typed):
            yield costs["two_extra"], 2, 0
        for size in (2, 3):
            if i >= size and typed[i - size : i] == typed[i : i + size]:
                yield costs["syllable"], size, 0
            if j >= size and meant[j - size : j] == meant[j : j + size]:
                yield costs["syllable"], 0, size
        for letters in ((got, wanted), (got, ""), ("", wanted)):
            for before, old, new, cost in self._by_letters.get(letters, ()):
                fits = typed.startswith(old, i) and meant.startswith(new, j)
                if fits and typed.endswith(before, 0, i):
                    yield cost, len(old), len(new)

    def _substitution_cost(self, got: str, wanted: str) -> float:
        bare, bare_wanted = (unicodedata.normalize("NFD", letter)[0] for letter in (got, wanted))
        if bare == bare_wanted:
            return self._costs["missing_accent" if got == bare else "wrong_accent"]
        if got + wanted in self._mirrored:
            return self._costs["mirrored"]
        if bare in "aeiouy" and bare_wanted in "aeiouy":
            return self._costs["vowel"]
        return self._costs["neighbour" if got + wanted in self._neighbours else "other"]


def _confusions(by_cost: dict[str, str] | None) -> Iterator[tuple[str, str, float]]:
    for cost, groups in (by_cost or {}).items():
        for group in groups.split():
            typed, one_way, meant = group.partition(">")
            pairs = [(typed, meant)] if one_way else permutations(group.split("/"), 2)
            yield from ((old, new, float(cost)) for old, new in pairs)


def _neighbouring_keys(rows: list[str]) -> set[str]:
    places = {key: (y, x + y / 2) for y, row in enumerate(rows) for x, key in enumerate(row)}
    return {
        a + b
        for (a, (ay, ax)), (b, (by, bx)) in permutations(places.items(), 2)
        if abs(ay - by) <= 1 and abs(ax - bx) <= 1
    }
