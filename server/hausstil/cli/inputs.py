"""The documents that the paths on a command line stand for."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from hausstil.cli.output import warn
from hausstil.cli.wildcards import LOCK_FILE_PREFIX
from hausstil.documents.folders import files_below
from hausstil.documents.opening import SUFFIXES
from hausstil.errors import InputError


@dataclass(frozen=True)
class Input:
    path: Path
    relative: Path
    """This is the path below the folder that was named, or else the file's own name."""


def document_files(paths: Iterable[str | Path], leave_out: Sequence[Path] = ()) -> list[Input]:
    """Returns each file once, and prints what it skips in folders, other than `leave_out`."""
    inputs: dict[str, Input] = {}
    named = list(map(Path, paths))
    # A shell's `*.docx` takes in Word's lock files. One that is named alone fails with its cause.
    for path in [path for path in named if not path.name.startswith(LOCK_FILE_PREFIX)] or named:
        found = [Input(path, Path(path.name))]
        if os.path.isdir(path):  # noqa: PTH112
            below = files_below(path, SUFFIXES, warn, leave_out)
            found = [Input(file, file.relative_to(path)) for file in below]
        for each in found:
            inputs.setdefault(os.path.realpath(each.path), each)
    if not inputs:
        folders = ", ".join(map(str, named))
        raise InputError(f"{folders}: there is no document here ({', '.join(SUFFIXES)}).")
    return list(inputs.values())
