"""Regular expressions, with a time limit."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import regex

from hausstil.messages import message
from hausstil.rules.fitting import in_compound
from hausstil.rules.protocol import Entry, Finding, ParagraphCheck
from hausstil.rules.regex.clues import Clue, clues
from hausstil.text.model import Paragraph

SECONDS = 1.0
"""How long one pattern may work on one paragraph, and again on each `_LONG_TEXT` of it."""
_LONG_TEXT = 50_000
_LONGEST_PATTERN = 20_000
_MOST_REPEATS = 100_000
_DIGIT = regex.compile(r"\d")
_LEAST_COUNT = regex.compile(r"(?<!\\)\{(\d{1,12})")
_GROUP_REFERENCE = regex.compile(r"\\(?:(\d\d?)|g<(\w+)>|\\)")


@dataclass(frozen=True)
class Regex(ParagraphCheck):
    r"""Replaces what a pattern matches. `\1` in a replacement is the first group."""

    find: tuple[str, ...]
    replace: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for pattern in self._patterns:
            groups = {*map(str, range(pattern.groups + 1)), *pattern.groupindex}
            for replacement in self.replace:
                for reference in _GROUP_REFERENCE.finditer(replacement):
                    if (group := reference[1] or reference[2]) and group not in groups:
                        raise ValueError(message("regex.no_group", group=group, text=replacement))
                _try_replacement(replacement)

    @cached_property
    def _patterns(self) -> list[Any]:
        return [_compiled(source) for source in self.find]

    @cached_property
    def _searches(self) -> list[tuple[Any, list[Clue]]]:
        return list(zip(self._patterns, map(clues, self.find), strict=True))

    def entries(self) -> Iterator[Entry]:
        return ((entry, self.replace) for entry in self.find)

    def names(self) -> Sequence[str]:
        return self.find

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        """Raises TimeoutError if a pattern runs away."""
        text = paragraph.text
        for pattern, needed in self._searches:
            if not _has_clues(text, needed):
                continue
            # The limit is on the whole process's time, so other threads must not run meanwhile.
            seconds = SECONDS * (1 + len(text) // _LONG_TEXT)
            for match in list(pattern.finditer(text, timeout=seconds, concurrent=False)):
                start, end = match.span()
                written = tuple(match.expand(replacement) for replacement in self.replace)
                done = any(
                    len(new) >= end - start and text.startswith(new, start) for new in written
                )
                if start <= end and not done and (start < end or written):
                    finding = Finding(start, end, written)
                    yield in_compound(finding, paragraph) if match[0].isalpha() else finding


def _has_clues(text: str, needed: list[Clue]) -> bool:
    for clue in needed:
        for part in clue:
            if part in text if part else _has_digit(text):
                break
        else:
            return False
    return True


@lru_cache(maxsize=8)
def _has_digit(text: str) -> bool:
    # Letting go of the interpreter for a moment, many times over, would starve other requests.
    return bool(_DIGIT.search(text, concurrent=False))


def _compiled(source: str) -> Any:
    # The library unrolls counted repeats, so nested ones can fill the memory.
    counts = sorted(int(count) for count in _LEAST_COUNT.findall(source))
    if len(source) > _LONGEST_PATTERN or math.prod(c for c in counts if c > 4) > _MOST_REPEATS:
        raise ValueError(message("regex.too_long"))
    if not source:
        raise ValueError(message("regex.empty"))
    try:
        return regex.compile(source)
    except (regex.error, RecursionError, OverflowError, ValueError) as error:
        raise ValueError(message("regex.invalid", text=source[:60], cause=str(error))) from None


def _try_replacement(replacement: str) -> None:
    try:
        regex.match("", "").expand(_GROUP_REFERENCE.sub("", replacement))
    except (regex.error, IndexError) as error:
        raise ValueError(
            message("regex.invalid_replacement", text=replacement, cause=str(error))
        ) from None
