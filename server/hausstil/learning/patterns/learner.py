"""Learns candidate patterns from passages, one language at a time."""

import zlib
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from hausstil.learning.corpus import Passage
from hausstil.learning.patterns.analyses import Analyses, Analysis
from hausstil.learning.patterns.rule_table import rule_table
from hausstil.learning.patterns.selection import select
from hausstil.learning.patterns.table import Table
from hausstil.learning.progress import Progress, part, silent
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph

_MOST_CHARACTERS = 6_000_000
"""Of more text in one language a sample is read, which bounds the time and the memory."""
_TAGGING = 0.4
"""The share of the time that tagging takes."""


def learn_patterns(
    passages: Sequence[Passage],
    progress: Progress = silent,
    *,
    clean: Sequence[Paragraph] = (),
    analyses: Analyses | None = None,
) -> list[dict[str, Any]]:
    """Returns candidate rules as TOML tables, the strongest last, since a later rule wins a tie.

    Each has `id` (the same for the same `find` and `replace`), `kind`, `language`, `find`,
    `replace`, `explain`, `examples`, and `evidence` with `category`, `corrected` and `left`: the
    places in the training text where it agrees with the proofreaders, and where it does not,
    without those that a stronger rule takes. None has `ask`: that is for held-out data to decide.
    """
    groups = _by_language([*passages, *(Passage(each, each.text) for each in clean)])
    total, done = sum(map(len, groups.values())), 0
    rules = []
    for language, group in groups.items():
        step = part(progress, done / total, (done + len(group)) / total)
        rules += _learn(group, language, analyses or Analyses(), step)
        done += len(group)
    progress(1.0)
    return rules


def _by_language(passages: Sequence[Passage]) -> dict[str, list[Passage]]:
    """Returns the passages of each language that has corrections, a repeated one only once."""
    groups: dict[str, dict[tuple[str, str], Passage]] = defaultdict(dict)
    for passage in passages:
        key = passage.before.text, passage.after
        groups[primary(passage.before.language)].setdefault(key, passage)
    return {
        language: _sample(list(group.values()))
        for language, group in sorted(groups.items())
        if any(passage.changed for passage in group.values())
    }


def _sample(passages: list[Passage]) -> list[Passage]:
    """Samples by checksum, so that the folds of one corpus take mostly the same passages."""
    size = sum(len(passage.before.text) for passage in passages)
    limit = (1 << 32) * _MOST_CHARACTERS / max(size, 1)
    return [p for p in passages if zlib.crc32(p.before.text.encode(errors="replace")) < limit]


def _learn(
    passages: Sequence[Passage], language: str, analyses: Analyses, progress: Progress
) -> list[dict[str, Any]]:
    sentences: list[Analysis] = []
    for count, passage in enumerate(passages):
        sentences += analyses.of(passage)
        if not count % 100:
            progress(_TAGGING * count / len(passages))
    table = Table(sentences, analyses)
    chosen = select(table, part(progress, _TAGGING, 1))
    tables = (rule_table(rule, table, language) for rule in reversed(chosen))
    return list(filter(None, tables))
