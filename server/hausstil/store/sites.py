"""Where a suggestion stood, told by its text and neighbours, since offsets do not last.

A fingerprint is a site in writing. It travels with the suggestion and comes back with the
decision, so nothing is stored about a suggestion on which nobody decided.
"""

import base64
import json
import re
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import takewhile
from typing import Annotated, NamedTuple

from pydantic import Field, TypeAdapter

from hausstil.text.model import Edit, Paragraph, Suggestion
from hausstil.text.tokens import BARE_WORD

REACH = 60
"""Characters kept on each side."""
CUT = "…"
"""Marks where the paragraph goes on."""
EDGE = ""
"""Stands among the neighbours for the paragraph's start or end."""

_FORMAT = "1."
_WORD_END = re.compile(rf"\w{{0,{REACH}}}")

Words = tuple[str, ...]


class Site(NamedTuple):
    rule: str
    original: str
    replacement: str | None
    before: str
    after: str
    loose: Words
    """Words nearby that another correction may bring or take away."""
    language: str
    style: str | None
    paragraph: str
    nth: int = 0
    twins: Annotated[int, Field(ge=1)] = 1
    """How many sites of that check read just like this one. It is the `nth` of them."""

    def neighbours(self) -> tuple[Words, Words]:
        return neighbours(self.before, self.after, self.loose)

    def repeats(self, before: str) -> int:
        """Counts how often its own words stand among the loose ones that end this text.

        That tells apart two sites which have only loose words between them.
        """
        own = words(f"{self.original} {self.replacement or ''}")
        gap = takewhile(self.loose.__contains__, reversed(words(before)))
        return sum(word in own for word in gap)

    def fingerprint(self) -> str:
        return _FORMAT + base64.urlsafe_b64encode(self.to_json().encode()).decode()

    def to_json(self) -> str:
        return json.dumps(self, ensure_ascii=False, separators=(",", ":"))


_SITE = TypeAdapter(Site)


def site_from_json(data: str | bytes) -> Site:
    return _SITE.validate_json(data)


def site_from_fingerprint(fingerprint: str) -> Site:
    """Raises `ValueError` if it is not one of ours."""
    if not fingerprint.startswith(_FORMAT):
        raise ValueError("unknown format")
    return site_from_json(base64.urlsafe_b64decode(fingerprint.removeprefix(_FORMAT)))


def words(text: str) -> list[str]:
    return [word.casefold() for word in BARE_WORD.findall(text)]


def surroundings(text: str, start: int, end: int, reach: int = REACH) -> tuple[str, str]:
    """Returns the text before and after a span, cut between words."""
    before, after = text[max(start - reach, 0) : start], text[end : end + reach]
    if start > reach:
        before = CUT + before[_word_length(before, 0) :]
    if end + reach < len(text):
        after = after[: len(after) - _word_length(after[::-1], 0)] + CUT
    return before, after


def neighbours(before: str, after: str, loose: Collection[str]) -> tuple[Words, Words]:
    """Returns the words on the left and on the right, nearest first, without the loose ones."""
    left = words(before)[::-1] + ([] if before.startswith(CUT) else [EDGE])
    right = words(after) + ([] if after.endswith(CUT) else [EDGE])
    return (
        tuple(word for word in left if word not in loose),
        tuple(word for word in right if word not in loose),
    )


def whole_words(text: str, start: int, end: int, replacement: str) -> list[str]:
    """Returns the words that the span is part of, once the replacement stands in its place."""
    before, after = text[max(start - REACH, 0) : start], text[end : end + REACH]
    head = before[len(before) - _word_length(before[::-1], 0) :]
    return words(head + replacement + after[: _word_length(after, 0)])


def sites_of(
    suggestions: Sequence[Suggestion],
    paragraphs: Sequence[Paragraph],
    pending: Mapping[str, Sequence[Edit]],
    language: str = "",
) -> list[Site]:
    """Returns a distinct site for each suggestion of a check. `language` overrides the marks."""
    by_id = {paragraph.id: paragraph for paragraph in paragraphs}
    grouped = defaultdict(list)
    for suggestion in suggestions:
        grouped[suggestion.paragraph].append(suggestion)
    loose = {
        id: _LooseWords(by_id[id].text, group, pending.get(id, ())) for id, group in grouped.items()
    }
    sites = [_site(s, by_id[s.paragraph], loose[s.paragraph], language) for s in suggestions]
    texts = [(s.original, s.neighbours(), s.loose, s.repeats(s.before)) for s in sites]
    twins = Counter(texts)
    seen: Counter[object] = Counter()
    for index, sought in enumerate(texts):
        if twins[sought] > 1:
            sites[index] = sites[index]._replace(nth=seen[sought], twins=twins[sought])
            seen[sought] += 1
    return sites


class _LooseWords:
    """The words of a paragraph that depend on which suggestions and revisions are accepted."""

    def __init__(
        self, text: str, suggestions: Iterable[Suggestion], pending: Iterable[Edit]
    ) -> None:
        edits = [Edit(s.start, s.end, new.text) for s in suggestions for new in s.replacements]
        self._words_at: dict[int, set[str]] = defaultdict(set)
        for edit in (*edits, *pending):
            old = Counter(whole_words(text, edit.start, edit.end, text[edit.start : edit.end]))
            new = Counter(whole_words(text, edit.start, edit.end, edit.text))
            # Of a long revision, only the ends can be near another site.
            changed = list((old - new) + (new - old))
            self._words_at[edit.start].update(changed[:REACH])
            self._words_at[edit.end].update(changed[-REACH:])
        self._offsets = sorted(self._words_at)

    def near(self, start: int, end: int) -> set[str]:
        first = bisect_left(self._offsets, start - REACH)
        last = bisect_right(self._offsets, end + REACH)
        return set().union(*(self._words_at[offset] for offset in self._offsets[first:last]))


def _site(
    suggestion: Suggestion, paragraph: Paragraph, loose_words: _LooseWords, language: str
) -> Site:
    text, start, end = paragraph.text, suggestion.start, suggestion.end
    before, after = surroundings(text, start, end)
    loose = loose_words.near(start, end)
    if _is_inside_word(text, start):
        loose.update(words(before)[-1:])
    if _is_inside_word(text, end):
        loose.update(words(after)[:1])
    return Site(
        rule=suggestion.rule,
        original=suggestion.original,
        replacement=suggestion.replacements[0].text if suggestion.replacements else None,
        before=before,
        after=after,
        loose=tuple(sorted(loose)),
        language=language or paragraph.language_at(start),
        style=paragraph.style,
        paragraph=paragraph.id,
    )


def _is_inside_word(text: str, offset: int) -> bool:
    return offset > 0 and _word_length(text, offset - 1) > 1


def _word_length(text: str, offset: int) -> int:
    match = _WORD_END.match(text, offset)
    return len(match[0]) if match else 0
