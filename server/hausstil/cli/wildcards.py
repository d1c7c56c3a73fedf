"""Expands wildcards on Windows, whose shells leave that to each program."""

import glob
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

LOCK_FILE_PREFIX = "~$"
"""Word keeps a small file of this name beside each open document."""


def expanded(arguments: Iterable[str]) -> Iterator[str]:
    """Yields the files that `*` and `?` stand for, and each other argument as it is.

    A bracket is part of a name, as in `Vertrag [1].docx`. `~` and `%NAME%` are replaced, unless a
    file has that very name.
    """
    for argument in arguments:
        if os.path.lexists(argument) or argument.startswith(LOCK_FILE_PREFIX):
            yield argument
            continue
        path = os.path.expandvars(os.path.expanduser(argument))  # noqa: PTH111
        if "*" not in path and "?" not in path:
            yield path
            continue
        found = glob.glob(path.replace("[", "[[]"), recursive=True)  # noqa: PTH207
        files = [name for name in found if not Path(name).name.startswith(LOCK_FILE_PREFIX)]
        yield from sorted(files) or [path]
