"""Tells `Fr.` for Friday from `Fr.` for francs, before a small number."""

import re

from hausstil.language.figures import neighbours as near
from hausstil.language.figures.calendar_names import is_month, weekday_of
from hausstil.language.figures.neighbours import DASHES, words
from hausstil.language.figures.numerals import Numeral
from hausstil.text.tokens import key_of

HOURS_FOLLOW = re.compile(rf"(?: ?(?:[{DASHES}]|bis|und) ?[0-9.:]{{1,5}})? ?(?:Uhr|h)\b")
_DAY_BEFORE = re.compile(rf"\b({near.WORD})\.? ?(?:[,/&+{DASHES}]|bis|und|oder) ?\Z")
_TIMETABLE = re.compile(r"\b(?:Mo|Di|Mi|Do|Sa|So)\b\.?,? ?[0-9]")
DAY_AND_MONTH = re.compile(r"(?:0?[1-9]|[12][0-9]|3[01])\.(?:0?[1-9]|1[0-2])?")


def is_friday(text: str, sign: re.Match[str], numeral: Numeral) -> bool:
    other_day = _DAY_BEFORE.search(near.before(text, sign.start(), 20))
    if other_day and other_day[1] != "Fr" and weekday_of(other_day[1], "de") is not None:
        return True
    if (
        HOURS_FOLLOW.match(text, numeral.end)
        or key_of(near.word_before(text, sign.start())) == "am"
    ):
        return True
    if not DAY_AND_MONTH.match(text[numeral.start : numeral.end] + "."):
        return False
    dotted = text.startswith(".", numeral.end)
    following = near.word_after(text, numeral.end + dotted)
    if numeral.is_bare and is_month(following):
        return True
    return dotted and (following.islower() or text.startswith(",", numeral.end + 1))


def may_be_friday(text: str, numeral: Numeral) -> bool:
    if _TIMETABLE.search(text, max(numeral.start - 48, 0), numeral.end + 48):
        return True
    if not (numeral.mark and DAY_AND_MONTH.fullmatch(text, numeral.start, numeral.end)):
        return False
    following = key_of(near.word_after(text, numeral.end + 1))
    goes_on = bool(text[numeral.end + 1 : numeral.end + 4].strip())
    return (
        text.startswith(".", numeral.end) and goes_on and following not in words("sentence_openers")
    )
