"""The likeliest tags of a sentence by a HanTa model.

HanTa's own search reads each word anew and tries every tag for it. This one remembers the
words and tries only their own tags, with the same result.
"""

from functools import lru_cache
from math import inf
from typing import Any

_EMPTY, _START, _END, _UNKNOWN = range(4)
"""The model's numbers for what is no tag."""
_BEAM = 5
_CUTOFF = 5

_Path = tuple[int, "_Path"] | None
"""Tags from the last to the first."""


def likeliest_tags(model: Any, words: list[str]) -> list[str]:
    paths: dict[tuple[int, int], tuple[float, _Path]] = {(_EMPTY, _START): (0.0, None)}
    for index, word in enumerate(words):
        readings = _readings(model, word, index > 0)
        floor = -inf
        if len(paths) > _BEAM:
            floor = sorted(score for score, _ in paths.values())[-_BEAM - 1] - 1
        longer: dict[tuple[int, int], tuple[float, _Path]] = {}
        for state, (score, path) in paths.items():
            if score < floor:
                continue
            steps = model.LP_trans_word[state]
            for tag, fit in readings or [(tag, 0.0) for tag in steps if tag != _END]:
                total, key = score + steps.get(tag, -inf) + fit, (state[1], tag)
                if total > (longer[key][0] if key in longer else -inf):
                    longer[key] = total, (tag, path)
        paths = longer
    if not paths:
        return [""] * len(words)
    last = max(paths, key=lambda key: paths[key][0] + model.LP_trans_word[key].get(_END, -inf))
    names, path = [], paths[last][1]
    while path:
        tag, path = path
        names.append(model.int2tag[tag])
    return names[::-1]


@lru_cache(maxsize=1 << 16)
def _readings(model: Any, word: str, by_case: bool) -> list[tuple[int, float]]:
    """Returns the word's tags with their scores, or none where the model does not know."""
    readings = model._tag_word(word, cutoff=_CUTOFF, casesensitive=by_case, conditional=True)
    return [(tag, float(fit)) for tag, fit in readings if tag != _UNKNOWN]
