"""Does one job to many documents, on all cores where that pays. A bad file stops no other."""

import os
import signal
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from hausstil.cli.choosing import Choice, Scope, engine_for, scope_of
from hausstil.cli.output import explain_failure, warn
from hausstil.cli.parallel_check import check_shared
from hausstil.cli.progress import progress_bar
from hausstil.documents.model import Document
from hausstil.documents.opening import open_document
from hausstil.engine import Engine
from hausstil.engine.sparing import spared_notice
from hausstil.guides.loading import notices_of
from hausstil.text.model import Paragraph, Suggestion
from hausstil.text.zones import Zone

if TYPE_CHECKING:
    from multiprocessing.pool import Pool

Result = TypeVar("Result")

_WORTH_A_POOL_BYTES = 1 << 20
_WORTH_A_POOL_SECONDS = 1.0
_MOST_SHARING = 3
"""Workers on one document. Each loads the models for itself, so that more would gain little."""
_MOST_WORKERS = 60
"""Windows allows no more."""


@dataclass(frozen=True)
class Checked:
    """A document after its check."""

    path: Path
    document: Document
    settled: Sequence[Paragraph]
    """Its paragraphs with their languages."""
    engine: Engine
    suggestions: list[Suggestion]
    spared: dict[Zone, int]
    """The number of words in each zone that the guides leave alone."""

    @property
    def gaps(self) -> list[str]:
        """Returns a message for each kind of text that was not read, or was left alone."""
        return list(filter(None, (*self.document.gaps, spared_notice(self.spared))))


@dataclass(frozen=True)
class _Task:
    choice: Choice
    job: Callable[[Checked], Any]


@dataclass(frozen=True)
class Outcome(Generic[Result]):
    path: Path
    result: Result | None = None
    error: Sequence[str] = ()
    """The lines that say why there is no result."""
    notices: Sequence[str] = field(default_factory=list)
    lacks_model: bool = False
    """The guides ask for grammar, and its model is not ready."""
    scope: Scope = field(default_factory=Scope)


def run_batch(
    paths: Sequence[Path], choice: Choice, job: Callable[[Checked], Result]
) -> Iterator[Outcome[Result]]:
    """Yields the outcomes in the order of the paths, and prints each error and notice once.

    The job must be picklable.
    """
    warn(*notices_of(choice.guides))
    for guide in () if choice.by_language else choice.guides:
        if not (guide.rules or guide.words or guide.disable):
            warn(f"{guide.files[0]}: this guide has no rules.")
    sizes = list(map(_size, paths))
    bar = progress_bar(sum(sizes), "Checking") if sys.stderr and sys.stderr.isatty() else None
    told: set[str] = set()
    done = number = 0

    def advance(share: float) -> None:
        if bar is not None:
            bar.update(done + share * sizes[number] - bar.n)

    try:
        for outcome in _outcomes(paths, sum(sizes), _Task(choice, job), advance):
            advance(1)
            done, number = done + sizes[number], number + 1
            if bar is not None:
                bar.clear()
            for message in (*outcome.notices, *outcome.error):
                if message not in told:
                    told.add(message)
                    warn(message)
            yield outcome
    finally:
        if bar is not None:
            bar.close()


def _outcomes(
    paths: Sequence[Path], size: int, task: _Task, advance: Callable[[float], None]
) -> Iterator[Outcome[Any]]:
    started = time.monotonic()
    for index, path in enumerate(paths):
        # A model uses all cores by itself, and each worker would load its own copy.
        cores = 1 if task.choice.may_use_model else _cores()
        workers = min(cores, len(paths) - index, _MOST_WORKERS)
        is_long = size > _WORTH_A_POOL_BYTES or time.monotonic() - started > _WORTH_A_POOL_SECONDS
        if workers > 1 and is_long:
            yield from _in_pool(paths[index:], task, workers)
            return
        yield _one(path, task, advance)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_pool(paths: Sequence[Path], task: _Task, workers: int) -> Iterator[Outcome[Any]]:
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    done = 0
    with suppress(BrokenExecutor, NotImplementedError):
        pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(task,))
        try:
            for outcome in pool.map(_in_worker, paths):
                done += 1
                yield outcome
        finally:
            pool.shutdown(cancel_futures=True)
    # A worker was killed, most likely for its memory, or this system has no processes to give.
    yield from (_one(path, task) for path in paths[done:])


_worker_task: list[_Task] = []


def _start_worker(task: _Task) -> None:
    import multiprocessing
    import threading

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()
    _worker_task[:] = [task]


def _in_worker(path: Path) -> Outcome[Any]:
    return _one(path, _worker_task[0])


def _one(path: Path, task: _Task, advance: Callable[[float], None] | None = None) -> Outcome[Any]:
    try:
        document = open_document(path)
        sources = task.choice.sources_for(document.paragraphs)
        engine = engine_for(sources)
        settled = engine.with_languages(document.paragraphs, task.choice.language)
        suggestions, notices = _check(settled, sources, task, advance), engine.notices(settled)
        checked = Checked(
            path, document, settled, engine, suggestions, engine.spared_words(settled)
        )
        notices += [f"{path}: {gap}" for gap in checked.gaps]
        states = [entry.state() for entry in engine.models_for(settled)]
        lacks_model = bool(states) and "ready" not in states
        scope = scope_of(engine, settled, task.choice)
        return Outcome(path, task.job(checked), (), notices, lacks_model, scope)
    except Exception as error:
        return Outcome(path, error=explain_failure(error, str(path)))


def _check(
    settled: Sequence[Paragraph],
    sources: tuple[str, ...],
    task: _Task,
    advance: Callable[[float], None] | None,
) -> list[Suggestion]:
    """Only the main process has `advance`, and only it may share out a long document."""
    engine, workers = engine_for(sources), min(_cores() - 1, _MOST_SHARING)
    if advance and workers and not engine.reads_whole_document:
        check = partial(_check_stretch, sources)
        return check_shared(settled, check, partial(_start_pool, workers, task), advance)
    return engine.check_settled(settled, progress=advance)


def _start_pool(workers: int, task: _Task) -> "Pool":
    import multiprocessing

    return multiprocessing.Pool(workers, _start_worker, (task,))


def _check_stretch(rules: tuple[str, ...], settled: Sequence[Paragraph]) -> list[Suggestion]:
    return engine_for(rules).check_settled(settled)


def _size(path: Path) -> int:
    with suppress(OSError, ValueError):
        return path.stat().st_size + 1
    return 1
