"""Lets the engine apply rules to passages, and compares that with what the proofreaders did."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from hausstil.engine import Engine
from hausstil.learning.drafts import Table
from hausstil.learning.language_corpus import LanguageCorpus
from hausstil.learning.learned_guide import as_guide
from hausstil.learning.progress import Progress, silent
from hausstil.text.model import Edit

_AT_ONCE = 500


class Outcome(NamedTuple):
    """One suggestion."""

    passage: int
    start: int
    end: int
    edits: tuple[Edit, ...]
    right: bool
    doubted: bool
    """The engine made it an ask, whatever its rule says."""


def outcomes(
    tables: Sequence[Table],
    corpus: LanguageCorpus,
    numbers: Sequence[int],
    progress: Progress = silent,
) -> list[list[Outcome]]:
    """Returns for each rule what it suggests in these passages beside all the others."""
    found: list[list[Outcome]] = [[] for _ in tables]
    named = [table | {"id": str(n), "language": corpus.language} for n, table in enumerate(tables)]
    # Passages are parts of many documents, in which no zone can be told from what goes before.
    engine = Engine([as_guide(named, spare=False)])
    for first in range(0, len(numbers) if tables else 0, _AT_ONCE):
        chosen = numbers[first : first + _AT_ONCE]
        for each in engine.check([replace(corpus.passages[n].before, id=str(n)) for n in chosen]):
            if each.replacements:
                number, edits = int(each.paragraph), each.replacements[0].edits
                right = corpus.passages[number].confirms(edits)
                outcome = Outcome(number, each.start, each.end, edits, right, not each.sure)
                found[int(each.rule.partition(":")[2])].append(outcome)
        progress((first + len(chosen)) / len(numbers))
    return found
