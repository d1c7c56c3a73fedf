"""The `time` kind."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from hausstil.language.figures.clocks import Clock, FoundTime
from hausstil.language.figures.doubts import Doubt
from hausstil.language.figures.strftime import (
    TIME_CODES,
    check_format,
    has_words,
    spelt_out,
    write_time,
)
from hausstil.language.figures.times import find_times
from hausstil.messages import message, translated
from hausstil.rules.formats.rewriting import CodedFormat, closest, rewrite
from hausstil.rules.protocol import Finding
from hausstil.text.model import Paragraph

_CLOSING_WORDS = re.compile(r"\s[^%]*\Z")


@dataclass(frozen=True)
class TimeFormat(CodedFormat):
    """Writes every time of day in one format."""

    def __post_init__(self) -> None:
        check_format(self.format, TIME_CODES, "time", "%H:%M")
        if not self._has("HI"):
            raise ValueError(message("bad_format.no_hour", format=self.format))
        if self._has("H") and self._has("pP"):
            raise ValueError(message("bad_format.both_clocks", format=self.format))
        for format in self.also:
            TimeFormat(format)

    def check(self, paragraph: Paragraph) -> Iterator[Finding]:
        for found in find_times(paragraph):
            formats = self._accepted
            if "%M" in found.format:
                formats = [one for one in formats if one._has("M")] or formats
            yield closest(paragraph, [one._finding(paragraph, found) for one in formats])

    def _finding(self, paragraph: Paragraph, found: FoundTime) -> Finding:
        sample = write_time(8, 15, 0, self.format)
        told = translated("format.time", paragraph.language_at(found.start), sample=sample)
        doubt = found.doubt if self._holds(found.value) else Doubt.LOSS
        return rewrite(paragraph, (found.start, found.end), [self._write(found)], doubt, told)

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
