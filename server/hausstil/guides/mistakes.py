"""Mistakes in rule files, gathered so that their author hears of all at once."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import PurePath

from hausstil.errors import InputError

_MOST_SHOWN = 200
_MOST_NOTICES = 10


@dataclass(frozen=True)
class Mistake:
    path: PurePath
    line: int
    """0 for the file as a whole."""
    cause: str
    part: str = ""
    """The sheet or table, in a file that has several."""

    def as_left_out(self) -> "Mistake":
        """Returns the notice for a mistake that costs only its row or sheet."""
        return replace(self, cause=f"{self.cause}. Until then it is left out")

    def __str__(self) -> str:
        cause = self.cause.rstrip(". ")
        place = origin(self.path, self.line) + (f" ({self.part})" if self.part else "")
        return f"{place}: {cause}{'' if cause.endswith('?') else '.'}"


class GuideError(InputError):
    """A guide cannot be used. The message has a line for each mistake."""

    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = tuple(dict.fromkeys(mistakes))
        lines = [str(mistake) for mistake in self.mistakes[:_MOST_SHOWN]]
        if more := len(self.mistakes) - len(lines):
            lines.append(f"There are {more:,} more mistakes. Is this a rule file at all?")
        super().__init__("\n".join(lines))


def summarised(notices: Sequence[Mistake]) -> list[str]:
    """Returns the first notices about one file, and how many more there are."""
    lines = list(map(str, notices[:_MOST_NOTICES]))
    if more := len(notices) - len(lines):
        lines.append(f"{notices[0].path}: there are {more:,} more notices like these.")
    return lines


def origin(path: PurePath, line: int) -> str:
    return f"{path}, line {line}" if line else str(path)


def advice(name: str, known: Iterable[str]) -> str:
    """Points to the nearest known name, or else lists them."""
    names = {each.lower(): each for each in known}
    if near := get_close_matches(name.lower()[:100], names, 1):
        return f"Did you mean “{names[near[0]]}”?"
    return f"Choose from: {', '.join(names.values())}." if 0 < len(names) <= 40 else ""


def excerpt(text: str) -> str:
    text = " ".join(text.split())
    return f"“{text}”" if len(text) <= 50 else f"“{text[:49]}…”"
