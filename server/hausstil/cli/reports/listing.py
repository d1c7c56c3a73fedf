"""Suggestions with the text around them, as the command line and the report show them."""

from collections import Counter
from dataclasses import dataclass

from hausstil.cli.batch import Checked
from hausstil.cli.output import printable
from hausstil.guides.titles import rule_title
from hausstil.rules.model import Rule
from hausstil.text.languages import primary
from hausstil.text.model import OBJECT, Paragraph, Suggestion
from hausstil.text.tokens import plain

_LINE_CONTEXT, _REPORT_CONTEXT = 30, 90
"""The characters that are shown on each side of a suggestion."""
SPACE_MARKS = str.maketrans({" ": "·", "\u00a0": "⍽", "\u202f": "⍽", "\u2009": "⍽", "\t": "⇥"})


@dataclass(frozen=True, slots=True)
class Listed:
    suggestion: Suggestion
    place: str
    before: str
    after: str
    title: str
    source: str
    """Where the rule is laid down."""

    @property
    def wordings(self) -> list[str]:
        """Returns the original and each replacement, with spaces marked where they differ."""
        texts = [self.suggestion.original, *(r.text for r in self.suggestion.replacements)]
        bare = {"".join(plain(text).split()) for text in texts}
        if len(bare) < len(texts) or not texts[0].strip():
            return [text.translate(SPACE_MARKS) for text in texts]
        return texts


@dataclass(frozen=True)
class Reported:
    """What the HTML report shows of one file."""

    path: str
    language: str
    entries: list[Listed]
    gaps: list[str]
    """A message for each kind of text that was not read, or was left alone."""

    @classmethod
    def of(cls, checked: Checked) -> "Reported":
        entries = listed(checked, _REPORT_CONTEXT)
        return cls(str(checked.path), _main_language(checked), entries, checked.gaps)


def listed(checked: Checked, reach: int = _LINE_CONTEXT) -> list[Listed]:
    """Returns the suggestions with about `reach` characters on each side."""
    paragraphs = {paragraph.id: paragraph for paragraph in checked.settled}
    ids = {suggestion.rule for suggestion in checked.suggestions}
    rules = {rule.id: rule for rule in checked.engine.rules if rule.id in ids}
    return [_listed(s, paragraphs[s.paragraph], rules[s.rule], reach) for s in checked.suggestions]


def _main_language(checked: Checked) -> str:
    """Returns the language of the guide that covers most of the text, or else of the last guide."""
    lengths: Counter[str] = Counter()
    for paragraph in checked.settled:
        lengths[primary(paragraph.language)] += len(paragraph.text)
    codes = [primary(guide.language) for guide in reversed(checked.engine.guides) if guide.language]
    return max(codes, key=lengths.__getitem__, default="")


def _listed(suggestion: Suggestion, paragraph: Paragraph, rule: Rule, reach: int) -> Listed:
    text, start, end = paragraph.text, suggestion.start, suggestion.end
    before, after = text[max(start - reach, 0) : start], text[end : end + reach]
    if start > reach:
        before = "…" + before[before.find(" ") + 1 :]
    if end + reach < len(text):
        after = (after.rpartition(" ")[0] or after) + "…"
    before, after = before.replace(OBJECT, ""), after.replace(OBJECT, "")
    title = rule_title(rule.id, rule.kind)
    return Listed(suggestion, paragraph.place, before, after, title, rule.source)


def text_lines(path: str, entry: Listed, with_id: bool) -> str:
    """Returns two lines: the change in its text, and the reason with the rule's id or title."""
    suggestion, (original, *choices) = entry.suggestion, entry.wordings
    change = f"{original} → {' | '.join(choices)}" if choices else original
    place = "" if entry.place == "body" else f" ({entry.place})"
    rule = suggestion.rule if with_id else entry.title
    lines = (
        f"{path}:{suggestion.paragraph}{place}: {entry.before}[{change}]{entry.after}",
        f"    {'sure' if suggestion.sure else 'ask'}: {suggestion.message} ({rule})",
    )
    return "".join(printable(line) + "\n" for line in lines)
