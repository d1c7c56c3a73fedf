"""Progress as the share that is done. A callback stops the work by raising an exception."""

from collections.abc import Callable

Progress = Callable[[float], None]


def silent(share: float) -> None:
    """Ignores the progress."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """Returns the progress of a step that takes the whole from `start` to `end`."""
    return lambda share: progress(start + (end - start) * share)
