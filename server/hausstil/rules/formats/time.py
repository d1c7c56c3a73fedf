"""The `time` kind."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hausstil.language.figures.clocks import Clock, FoundTime
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.strftime import (
    TIME_CODES,
    check_format,
    codes_of,
    has_words,
    spelt_out,
    write_time,
)
from hausstil.language.figures.times import find_times
from hausstil.messages import translated
from hausstil.rules.formats.rewriting import closest, rewrite
from hausstil.rules.protocol import Finding, ParagraphCheck
from hausstil.text.model import Paragraph

_CLOSING_WORDS = re.compile(r"\s[^%]*\Z")


@dataclass(frozen=True)
class TimeFormat(ParagraphCheck):
    """Writes every time of day in one format."""

    format: str
    also: tuple[str, ...] = ()
    """Further formats that the house accepts."""

    def __post_init__(self) -> None:
        check_format(self.format, TIME_CODES, "time", "%H:%M")
        if not self._has("HI"):
            raise ValueError(f"“{self.format}” has no hour. Add %H, or %I with %p.")
        if self._has("H") and self._has("pP"):
            raise ValueError(f"“{self.format}” would write 16:30 PM. Use %I with %p, or %H alone.")
        for format in self.also:
            TimeFormat(format)

    @cached_property
    def _accepted(self) -> list["TimeFormat"]:
        return [self, *map(TimeFormat, self.also)]

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        for found in find_times(paragraph):
            formats = self._accepted
            if "%M" in found.format:
                formats = [one for one in formats if one._has("M")] or formats
            yield closest(paragraph, [one._finding(paragraph, found) for one in formats])

    def _finding(self, paragraph: Paragraph, found: FoundTime) -> Finding:
        message = self._message(paragraph.language_at(found.start))
        doubt = found.doubt if self._holds(found.value) else Doubt.LOSS
        return rewrite(paragraph, (found.start, found.end), [self._write(found)], doubt, message)

    def _has(self, codes: str) -> bool:
        return not codes_of(self.format).isdisjoint(codes)

    def _holds(self, value: Clock) -> bool:
        if (value.minute and not self._has("M")) or (value.second and not self._has("S")):
            return False
        return self._has("H") or value.hour in (range(24) if self._has("pP") else range(1, 12))

    def _write(self, found: FoundTime) -> str:
        format = spelt_out(self.format)
        if found.opens_range:
            format = _CLOSING_WORDS.sub("", format)
        keeps_unit = not has_words(self.format) and not self._has("pP")
        return write_time(*found.value, format) + (found.unit if keeps_unit else "")

    def _message(self, language: str) -> str:
        sample = write_time(8, 15, 0, self.format)
        return translated("format.time", language, sample=sample)
