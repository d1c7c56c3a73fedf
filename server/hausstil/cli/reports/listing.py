"""Suggestions with the text around them, as the command line and the report show them."""

from collections.abc import Sequence
from dataclasses import dataclass

from hausstil.cli.output import printable
from hausstil.text.model import OBJECT, Paragraph, Suggestion
from hausstil.text.tokens import plain

_VISIBLE = str.maketrans({" ": "·", "\u00a0": "⍽", "\u202f": "⍽", "\u2009": "⍽", "\t": "⇥"})


@dataclass(frozen=True, slots=True)
class Listed:
    suggestion: Suggestion
    place: str
    before: str
    after: str

    @property
    def wordings(self) -> list[str]:
        """The original, then each replacement. Spaces show where they are what differs."""
        texts = [self.suggestion.original, *(r.text for r in self.suggestion.replacements)]
        bare = {"".join(plain(text).split()) for text in texts}
        if len(bare) < len(texts) or not texts[0].strip():
            return [text.translate(_VISIBLE) for text in texts]
        return texts


def listed(
    suggestions: Sequence[Suggestion], paragraphs: Sequence[Paragraph], reach: int
) -> list[Listed]:
    """With about `reach` characters on each side."""
    by_id = {paragraph.id: paragraph for paragraph in paragraphs}
    return [_listed(suggestion, by_id[suggestion.paragraph], reach) for suggestion in suggestions]


def _listed(suggestion: Suggestion, paragraph: Paragraph, reach: int) -> Listed:
    text, start, end = paragraph.text, suggestion.start, suggestion.end
    before, after = text[max(start - reach, 0) : start], text[end : end + reach]
    if start > reach:
        before = "…" + before[before.find(" ") + 1 :]
    if end + reach < len(text):
        after = (after.rpartition(" ")[0] or after) + "…"
    return Listed(
        suggestion, paragraph.place, before.replace(OBJECT, ""), after.replace(OBJECT, "")
    )


def text_lines(path: str, entry: Listed) -> str:
    """Two lines: the place with the change in its text, and the reason."""
    suggestion, (original, *choices) = entry.suggestion, entry.wordings
    change = f"{original} → {' | '.join(choices)}" if choices else original
    place = "" if entry.place == "body" else f" ({entry.place})"
    lines = (
        f"{path}:{suggestion.paragraph}{place}: {entry.before}[{change}]{entry.after}",
        f"    {'sure' if suggestion.sure else 'ask'}: {suggestion.message} ({suggestion.rule})",
    )
    return "".join(printable(line) + "\n" for line in lines)
