"""Checks one long document on several cores."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from hausstil.text.model import Paragraph, Suggestion

if TYPE_CHECKING:
    from multiprocessing.pool import Pool

_STRETCH = 15_000
"""Characters that a process checks at a time."""
_WORTH_SHARING_SECONDS = 0.8
_SAMPLE = 4
"""Stretches by which the pace is judged. The quickest counts, as the others may load models."""

_Check = Callable[[Sequence[Paragraph]], list[Suggestion]]


def check_shared(
    paragraphs: Sequence[Paragraph],
    check: _Check,
    start_pool: Callable[[], "Pool"],
    progress: Callable[[float], None],
) -> list[Suggestion]:
    """Starts the pool only if the work would last long enough. `check` must be picklable."""
    stretches, suggestions = _stretches(paragraphs), []
    for number, found in enumerate(_results(stretches, check, start_pool), 1):
        suggestions += found
        progress(number / len(stretches))
    return suggestions


def _results(
    stretches: list[list[Paragraph]], check: _Check, start_pool: Callable[[], "Pool"]
) -> Iterator[list[Suggestion]]:
    times, rest = [], stretches[_SAMPLE:]
    for stretch in stretches[:_SAMPLE]:
        start = time.perf_counter()
        found = check(stretch)
        times.append(time.perf_counter() - start)
        yield found
    try:
        pool = start_pool() if rest and min(times) * len(rest) >= _WORTH_SHARING_SECONDS else None
    except (OSError, ImportError):  # This system has no processes to give.
        pool = None
    yield from _with_pool(rest, check, pool) if pool else map(check, rest)


def _with_pool(
    stretches: list[list[Paragraph]], check: _Check, pool: "Pool"
) -> Iterator[list[Suggestion]]:
    """Has the pool work from the end, and this process from the start until the two meet.

    So nobody waits for a worker that is slow to start, or was killed.
    """
    with pool:
        # The copies leave the tokens behind, which are quicker to make again than to send.
        theirs = [pool.apply_async(check, ([replace(p) for p in s],)) for s in reversed(stretches)]
        for stretch, result in zip(stretches, reversed(theirs), strict=True):
            yield result.get() if result.ready() and result.successful() else check(stretch)


def _stretches(paragraphs: Sequence[Paragraph]) -> list[list[Paragraph]]:
    stretches: list[list[Paragraph]] = []
    room = 0
    for paragraph in paragraphs:
        if room <= 0:
            stretches.append([])
            room = _STRETCH
        stretches[-1].append(paragraph)
        room -= len(paragraph.text)
    return stretches
