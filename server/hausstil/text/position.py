"""Tells where a span stands: at the start of a sentence, or inside a compound."""

import re

from hausstil.text.model import Paragraph
from hausstil.text.tokens import HYPHENS

_REACH = 40
_SPEECH_OPENS = re.compile(r"""(?:[:,]\s*[«„“"‹‘]\s?|\t|^\W*\w{1,2}[.)]\s+)$""")


def is_in_compound(text: str, start: int, end: int) -> bool:
    """Returns whether a hyphen joins the span to more, as in `Velo-Weg` or `Velo- und Fusswege`."""
    before, after = text[max(start - 2, 0) : start].rjust(2), text[end : end + 2].ljust(2)
    return (text[start].isalnum() and before[1] in HYPHENS and before[0] not in HYPHENS) or (
        text[end - 1].isalnum() and after[0] in HYPHENS and after[1] not in HYPHENS
    )


def starts_sentence(paragraph: Paragraph, offset: int) -> bool:
    before = paragraph.text[max(offset - _REACH, 0) : offset]
    if before[-2:-1].isalnum() and before[-1:] == " ":
        return False
    opening = paragraph.text[max(paragraph.sentence_at(offset)[0], offset - _REACH) : offset]
    return not any(map(str.isalnum, opening)) or bool(_SPEECH_OPENS.search(before))
