"""A rule's example: a few words around a correction that it makes."""

import re
from collections.abc import Sequence

from hausstil.learning.drafts import DraftRule, Table
from hausstil.learning.language_corpus import LanguageCorpus
from hausstil.learning.trial import Outcome
from hausstil.text.model import OBJECT, Edit, apply_edits

_REACH = 150
_MOST_COMPARED = 50
_MOST_TRIED = 2
_WORDS = {
    count: re.compile(rf"[^\s{OBJECT}]*+(?:[^\S\n\t]++[^\s{OBJECT}]++){{0,{count}}}")
    for count in (4, 1, 0)
}


def examples_for(rule: DraftRule, found: Sequence[Outcome], corpus: LanguageCorpus) -> list[Table]:
    """Returns examples from the passages with the fewest other corrections, the longest first."""

    def distraction(outcome: Outcome) -> tuple[bool, bool]:
        return outcome.doubted, not corpus.passages[outcome.passage].is_made_by(outcome.edits)

    right = sorted((each for each in found[:_MOST_COMPARED] if each.right), key=distraction)
    best = right[:_MOST_TRIED] or [each for each in found if each.right][:1]
    examples: list[Table] = []
    for words in _WORDS.values():
        for outcome in best:
            beside = [each for each in found if each.passage == outcome.passage and each.right]
            example = _example(rule.table, outcome, beside, corpus, words)
            if example not in examples:
                examples.append(example)
    return examples


def _example(
    table: Table,
    outcome: Outcome,
    beside: list[Outcome],
    corpus: LanguageCorpus,
    words: re.Pattern[str],
) -> Table:
    paragraph = corpus.passages[outcome.passage].before
    text = paragraph.text
    before = words.match(text[max(outcome.start - _REACH, 0) : outcome.start][::-1])
    after = words.match(text[outcome.end : outcome.end + _REACH])
    start, end = outcome.start - (before.end() if before else 0), outcome.end
    end += after.end() if after else 0
    if table.get("kind") == "quotes":
        first, last = paragraph.sentence_at(outcome.start)
        start, end = min(first, start), max(last, end)
    edits = [
        Edit(edit.start - start, edit.end - start, edit.text)
        for each in beside
        if start <= each.start and each.end <= end
        for edit in each.edits
    ]
    example = {"wrong": text[start:end], "right": apply_edits(text[start:end], edits)}
    is_regional = "kind" in table and paragraph.language not in ("", corpus.language)
    return example | ({"language": paragraph.language} if is_regional else {})
