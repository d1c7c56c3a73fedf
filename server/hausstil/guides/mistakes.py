"""Mistakes in rule files, gathered so that their author hears of all at once."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import partial
from pathlib import PurePath

from hausstil.errors import InputError
from hausstil.messages import Message, in_language, joined, message

_MOST_SHOWN = 200
_MOST_NOTICES = 10
_MOST_CHOICES = 40
_LONGEST_COMPARED = 100
_LONGEST_EXCERPT = 50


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
        return replace(self, cause=message("mistake.left_out", cause=self.cause))

    def __str__(self) -> str:
        path, line = self.path, self.line
        place = message("mistake.in_line", path=path, line=line) if line else str(path)
        part = (" (", self.part, ")") if self.part else ()
        return joined("", (place, *part, ": ", reworded(self.cause, with_full_stop)))


class GuideError(InputError):
    """A guide cannot be used. The message has a line for each mistake."""

    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = tuple(dict.fromkeys(mistakes))
        lines = [str(mistake) for mistake in self.mistakes[:_MOST_SHOWN]]
        if more := len(self.mistakes) - len(lines):
            lines.append(message("mistake.more_mistakes", count=more))
        super().__init__(joined("\n", lines))


def summarised(notices: Sequence[Mistake]) -> list[str]:
    """Returns the first notices about one file, and how many more there are."""
    lines = list(map(str, notices[:_MOST_NOTICES]))
    if more := len(notices) - len(lines):
        lines.append(message("mistake.more_notices", path=notices[0].path, count=more))
    return lines


def reworded(text: str, change: Callable[[str], str]) -> Message:
    """Returns the message with a change made to its wording in every language."""
    return Message(partial(_reworded, text, change))


def _reworded(text: str, change: Callable[[str], str], language: str) -> str:
    return change(in_language(text, language))


def with_full_stop(cause: str) -> str:
    cause = cause.rstrip(". ")
    return cause if cause.endswith("?") else f"{cause}."


def origin(path: PurePath, line: int) -> str:
    return f"{path}, line {line}" if line else str(path)


def advice(name: str, known: Iterable[str]) -> str:
    """Returns a sentence that points to the nearest known name, or else lists them."""
    names = {each.lower(): each for each in known}
    if near := get_close_matches(name.lower()[:_LONGEST_COMPARED], names, 1):
        return message("mistake.did_you_mean", name=names[near[0]])
    choices = message("mistake.choose_from", names=", ".join(names.values()))
    return choices if 0 < len(names) <= _MOST_CHOICES else ""


def excerpt(text: str) -> str:
    """Returns the beginning of the text, in quotation marks."""
    text = " ".join(text.split())
    if len(text) > _LONGEST_EXCERPT:
        text = f"{text[: _LONGEST_EXCERPT - 1]}…"
    return message("mistake.quoted", text=text)
