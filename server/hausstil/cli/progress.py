"""The progress bar, on standard error."""

from typing import Any

_DELAY_SECONDS = 1.0
_SHARE = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}<{remaining}"


def progress_bar(total: float | None, description: str, unit: str = "") -> Any:
    """Returns a bar that shows only in a terminal, after a second. Without a unit it shows %."""
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # Its thread would make forking unsafe.
    return tqdm(
        total=total,
        desc=description,
        unit=f" {unit}",
        bar_format=None if unit else _SHARE,
        delay=_DELAY_SECONDS,
        disable=None,
        leave=False,
    )
