"""Does one job to many documents, on all cores where that pays. A bad file stops no other."""

import atexit
import gc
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

from hausstil.cli.output import explain_failure, warn
from hausstil.cli.parallel_check import check_shared
from hausstil.cli.progress import progress_bar
from hausstil.documents.model import Document
from hausstil.documents.opening import open_document
from hausstil.engine import Engine
from hausstil.guides.loading import load_guides, notices_of
from hausstil.text.model import Paragraph, Suggestion

if TYPE_CHECKING:
    from multiprocessing.pool import Pool

Result = TypeVar("Result")
Job = Callable[[Path, Document, list[Suggestion]], Result]
"""It must be picklable."""

_WORTH_A_POOL_BYTES = 1 << 20
_WORTH_A_POOL_SECONDS = 1.0
_MOST_SHARING = 3
"""Workers on one document. Each loads the models for itself, so that more would gain little."""
_MOST_WORKERS = 60
"""Windows allows no more."""

_engines: dict[tuple[str, ...], Engine] = {}


@dataclass(frozen=True)
class Outcome(Generic[Result]):
    path: Path
    result: Result | None = None
    error: Sequence[str] = ()
    """The lines that say why there is no result."""
    notices: Sequence[str] = field(default_factory=list)
    lacks_model: bool = False
    """The guides ask for grammar, and its model is not ready."""


def engine_for(rules: tuple[str, ...]) -> Engine:
    """Loaded once in each process."""
    if rules not in _engines:
        # Rules and tokens are many small objects without cycles; collecting them is wasted time.
        gc.set_threshold(100_000, 20, 100)
        atexit.register(gc.freeze)
        _engines[rules] = Engine(load_guides(rules))
    return _engines[rules]


def run_batch(
    paths: Sequence[Path], rules: tuple[str, ...], language: str, job: Job[Result]
) -> Iterator[Outcome[Result]]:
    """The outcomes in the order of the paths. It prints each error, and each notice once."""
    warn(*notices_of(engine_for(rules).guides))
    for guide in engine_for(rules).guides:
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
        for outcome in _outcomes(paths, sum(sizes), (rules, language, job), advance):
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
    paths: Sequence[Path], size: int, task: tuple[Any, ...], advance: Callable[[float], None]
) -> Iterator[Outcome[Any]]:
    started = time.monotonic()
    for index, path in enumerate(paths):
        # A model uses all cores by itself, and each worker would load its own copy.
        cores = 1 if engine_for(task[0]).uses_model else _cores()
        workers = min(cores, len(paths) - index, _MOST_WORKERS)
        is_long = size > _WORTH_A_POOL_BYTES or time.monotonic() - started > _WORTH_A_POOL_SECONDS
        if workers > 1 and is_long:
            yield from _in_pool(paths[index:], task, workers)
            return
        yield _one(path, task, advance)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_pool(paths: Sequence[Path], task: tuple[Any, ...], workers: int) -> Iterator[Outcome[Any]]:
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


_worker_task: list[tuple[Any, ...]] = []


def _start_worker(task: tuple[Any, ...]) -> None:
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


def _one(
    path: Path, task: tuple[Any, ...], advance: Callable[[float], None] | None = None
) -> Outcome[Any]:
    rules, language, job = task
    try:
        engine, document = engine_for(rules), open_document(path)
        settled = engine.with_languages(document.paragraphs, language)
        suggestions, notices = _check(settled, task, advance), engine.notices(settled)
        notices += [f"{path}: {gap}" for gap in document.gaps]
        lacks_model = any(entry.state() != "ready" for entry in engine.models_for(settled))
        return Outcome(path, job(path, document, suggestions), (), notices, lacks_model)
    except Exception as error:
        return Outcome(path, error=explain_failure(error, str(path)))


def _check(
    settled: Sequence[Paragraph], task: tuple[Any, ...], advance: Callable[[float], None] | None
) -> list[Suggestion]:
    """Only the main process has `advance`, and only it may share out a long document."""
    engine, workers = engine_for(task[0]), min(_cores() - 1, _MOST_SHARING)
    if advance and workers and not engine.reads_whole_document:
        check = partial(_check_stretch, task[0])
        return check_shared(settled, check, partial(_start_pool, workers, task), advance)
    return engine.check_settled(settled, progress=advance)


def _start_pool(workers: int, task: tuple[Any, ...]) -> "Pool":
    import multiprocessing

    return multiprocessing.Pool(workers, _start_worker, (task,))


def _check_stretch(rules: tuple[str, ...], settled: Sequence[Paragraph]) -> list[Suggestion]:
    return engine_for(rules).check_settled(settled)


def _size(path: Path) -> int:
    with suppress(OSError, ValueError):
        return path.stat().st_size + 1
    return 1
