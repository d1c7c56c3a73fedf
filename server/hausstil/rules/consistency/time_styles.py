"""The traits of a time's style, and the time in another style."""

import re
from collections.abc import Mapping

from hausstil.language.conventions import conventions
from hausstil.language.figures.clocks import FoundTime
from hausstil.language.figures.times import find_times
from hausstil.rules.consistency.parts import remembered
from hausstil.rules.consistency.voting import Figure
from hausstil.rules.formats.rewriting import rewrite
from hausstil.rules.protocol import Finding
from hausstil.text.model import Paragraph
from hausstil.text.tokens import plain

_MARK = re.compile(r"%-?[HI](.*)%M")
_HALF = re.compile(r"(?i) ?[ap]\.? ?m")
_MARKS = (":", ".", "h", " h ")


@remembered
def read(paragraph: Paragraph) -> tuple[Figure[FoundTime], ...]:
    figures: list[Figure[FoundTime]] = []
    for found in reversed(find_times(paragraph)):
        mark = _MARK.match(found.format)
        if found.doubt or (mark and mark[1] not in _MARKS):
            continue
        traits = _traits(paragraph, found, mark[1] if mark else "")
        if found.opens_range:
            clock = figures[-1].traits.get("clock") if figures else None
            traits = {t: way for t, way in traits.items() if t == "mark" or clock == "24"}
            traits |= {"clock": clock} if clock else {}
        figures.append(Figure(found.start, found.end, found, traits))
    return tuple(reversed(figures))


def _traits(paragraph: Paragraph, found: FoundTime, mark: str) -> dict[str, str]:
    typed = plain(paragraph.text[found.start : found.end])
    traits = {}
    if half := _HALF.search(typed):
        style = half[0].replace("a", "p").replace("A", "P")
        traits = {"clock": "12", "half": style + "." * ("." in style)}
    elif (
        found.value.hour > 12
        or typed[0] == "0"
        or not conventions(paragraph.language).twelve_hour_clock
    ):
        traits = {"clock": "24"}
    if mark:
        traits["mark"] = mark
    if mark and found.value.hour < 10 and traits.get("clock") != "12":
        traits["hour"] = "padded" if typed[0] == "0" else "bare"
    if found.unit and mark:
        traits["unit"] = " " + found.unit.strip()
    return traits


def write(
    paragraph: Paragraph, figure: Figure[FoundTime], wanted: Mapping[str, str]
) -> list[Finding]:
    found, own = figure.found, figure.traits
    hour, minute, second = found.value
    clock = wanted["clock"] if "clock" in own else None
    has_minutes = "mark" in own or (clock == "24" and own["clock"] == "12")
    mark = wanted.get("mark", ":")
    if second and "h" in mark:
        return []
    rest = f"{mark}{minute:02}" * has_minutes + f"{mark}{second:02}" * ("%S" in found.format)
    if clock == "12":
        half = wanted["half"]
        half = half if 12 <= hour < 24 else half.replace("p", "a").replace("P", "A")
        is_implied = found.opens_range and own["clock"] == "12"
        written = f"{hour % 12 or 12}{rest}{'' if is_implied else half}"
    else:
        padded = wanted.get("hour", "padded" if own.get("clock") == "12" else "") == "padded"
        unit = found.unit
        if "unit" in own and wanted["unit"] != own["unit"]:
            unit = wanted["unit"]
        unit = "" if has_minutes and "h" in mark else unit
        written = f"{hour:0{2 if padded and has_minutes else 1}}{rest}{unit}"
    return [rewrite(paragraph, (found.start, found.end), [written], None, "")]
