"""Which quotation marks open and close, and which belong together."""

import re
from dataclasses import dataclass

from hausstil.text.tokens import SPACES

DOUBLE = '"„“”«»'
SINGLE = "'‚‘’‹›"

_MARK = re.compile(f"[{DOUBLE}{SINGLE}]")
_CAN_QUOTE = re.compile(rf"[{DOUBLE}]|(?<!\w)[{SINGLE}]")
_LEADS_IN = "([{/-‑–—:" + DOUBLE + SINGLE
_ELISION = re.compile(r"(?:\d\d(?:s|er)?|n|ne[mnr]?|s|em|tis|til|twas|cause|mal|nauf|raus)\b")
_SPACED_QUOTATION = re.compile(r'" \w[^"\t]{1,300}"(?!\w)')
_INCH = '"”“'


@dataclass(frozen=True, slots=True)
class Quotation:
    """The offsets of its marks. One is None where the paragraph does not hold it."""

    opening: int | None
    closing: int | None
    double: bool = True
    depth: int = 0
    """How many quotations in double marks are around it."""


def find_quotations(text: str) -> list[Quotation]:
    """Returns the quotations. Inch marks, apostrophes and unpaired single marks make none."""
    if not _CAN_QUOTE.search(text):
        return []
    marks = [mark.start() for mark in _MARK.finditer(text)]
    found = _doubles(text, [at for at in marks if text[at] in DOUBLE])
    found += _singles(text, [at for at in marks if text[at] in SINGLE])
    return sorted(found, key=lambda q: q.closing or 0 if q.opening is None else q.opening)


def _opens(text: str, at: int) -> bool | None:
    """Returns whether the mark opens a quotation, or None where its neighbours do not tell."""
    before, after = text[max(at - 1, 0) : at] or " ", text[at + 1 : at + 2] or " "
    if before.isspace():
        ends = after in ",;:!?)" or (after == "." and text[at + 2 : at + 3] != ".")
        return None if after.isspace() or ends else True
    if after.isalnum():
        return True if before in _LEADS_IN else None
    if before in "([{" or (before in "'’" and text[at] == "«" and text[at - 2 : at - 1].isalpha()):
        return None if after.isspace() else True
    leads_in = before in DOUBLE + SINGLE and (at == 1 or text[at - 2].isspace())
    return leads_in and not after.isspace()


def _doubles(text: str, marks: list[int]) -> list[Quotation]:
    pairs: list[tuple[int | None, int | None]] = []
    open_marks: list[int] = []
    for at in marks:
        opens = _opens(text, at)
        if opens is None or (opens and text[at] == "»" and _is_spaced(text, open_marks)):
            opens = _by_shape(text, at, open_marks)
        if opens:
            open_marks.append(at)
        elif opens is None:
            continue
        elif open_marks and not _is_inch_in(text, at, open_marks[-1]):
            pairs.append((open_marks.pop(), at))
        elif not _may_be_inch(text, at):
            if pairs and pairs[-1][0] is not None and _may_be_inch(text, pairs[-1][1] or 0):
                pairs.append((pairs.pop()[0], at))
            else:
                pairs.append((None, at))
    return _with_depths(pairs) + [Quotation(at, None) for at in open_marks]


def _with_depths(pairs: list[tuple[int | None, int | None]]) -> list[Quotation]:
    """Returns the quotations with their depths, for which only whole pairs count."""
    quotations = [Quotation(None, closing) for opening, closing in pairs if opening is None]
    around: list[int] = []
    for opening, closing in sorted((o, c) for o, c in pairs if o is not None and c is not None):
        while around and around[-1] < opening:
            around.pop()
        quotations.append(Quotation(opening, closing, depth=len(around)))
        around.append(closing)
    return quotations


def _is_spaced(text: str, open_marks: list[int]) -> bool:
    return bool(open_marks) and text[open_marks[-1] + 1 : open_marks[-1] + 2] in SPACES


def _by_shape(text: str, at: int, open_marks: list[int]) -> bool | None:
    """Returns whether a mark between two spaces or letters opens, or None if it is no quote."""
    last = text[open_marks[-1]] if open_marks else ""
    if last + text[at] in ("«»", "»«", "„“", "“”"):
        return False
    partner = {"«": "»", "„": "“"}.get(text[at])
    if partner and text.find(partner, at, at + 2000) > 0:
        return True
    if text[at] != '"' or text[max(at - 2, 0) : at].strip()[-1:].isdigit():
        return None
    if last == '"':
        return False
    return True if _SPACED_QUOTATION.match(text, at) else None


def _may_be_inch(text: str, at: int) -> bool:
    return text[at] in _INCH and text[max(at - 1, 0) : at].isnumeric()


def _is_inch_in(text: str, at: int, opening: int) -> bool:
    return _may_be_inch(text, at) and text[opening] in "«»"


def _singles(text: str, marks: list[int]) -> list[Quotation]:
    """Returns the pairs of a single mark that opens and the only one that could close it."""
    groups: list[list[int]] = []
    for at in marks:
        opens = _opens(text, at)
        if opens and text[at] != "’" and not (text[at] in "'‘" and _ELISION.match(text, at + 1)):
            groups.append([at])
        elif opens is False and groups:
            groups[-1].append(at)
    pairs = (
        [opening, *(at for at in rest if _fits(text, opening, at))] for opening, *rest in groups
    )
    return [Quotation(pair[0], pair[1], double=False) for pair in pairs if len(pair) == 2]


def _fits(text: str, opening: int, closing: int) -> bool:
    return (text[opening] in "‹›") == (text[closing] in "‹›")
