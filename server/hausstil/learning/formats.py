"""One rule for all the changes to dates, times, amounts, quotes or a character."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from hausstil.guides.mistakes import GuideError
from hausstil.learning.conditions import Conditions, Setting, Site
from hausstil.learning.cross_validation import FOLDS, CrossValidation, cross_validated
from hausstil.learning.drafts import DraftRule, Table
from hausstil.learning.format_guesses import guesses
from hausstil.learning.judging import Judged, judged
from hausstil.learning.language_corpus import LanguageCorpus, sample
from hausstil.learning.progress import Progress
from hausstil.learning.trial import Outcome, outcomes

_LEAST_RIGHT = 2
_LEAST_PRECISION = 0.6
"""A format rule fires in many places, so it needs more than other asks do."""
_PRIOR_PRECISION = 0.7
_MOST_PASSAGES = 600
_EXPECTED_GROUPS = 8
_REACH = 40
_NEIGHBOUR = re.compile(r" ?\w+")


class _Tried(NamedTuple):
    table: Table
    sites: list[Site]
    conditions: Conditions
    validation: CrossValidation

    def gain(self, fold: int) -> int:
        right, fired = self.validation.learned[fold]
        return 2 * right - fired


def format_rules(corpus: LanguageCorpus, progress: Progress) -> Judged:
    rules: list[DraftRule] = []
    concerned: set[int] = set()
    for done, (tables, concerns) in enumerate(guesses(corpus.passages)):
        progress(done / (done + _EXPECTED_GROUPS))
        if tables:
            numbers = [n for n, p in enumerate(corpus.passages) if concerns(replace(p.before))]
            some = sample(numbers, _MOST_PASSAGES)
            chosen = list(_chosen([each for t in tables for each in _tried(t, corpus, some)]))
            rules += chosen
            concerned.update(numbers if chosen else ())
    return judged(rules, corpus, sorted(concerned), lambda _: progress(1))


def _tried(table: Table, corpus: LanguageCorpus, numbers: Sequence[int]) -> Iterator[_Tried]:
    try:
        (found,) = outcomes([table], corpus, numbers)
    except GuideError:
        return  # Not every format that a text can have is one that a rule may ask for.
    is_character = "kind" not in table
    sites = [_site(each, corpus, is_character) for each in found if not each.doubted]
    yield _Tried(table, sites, *cross_validated(sites))


def _site(outcome: Outcome, corpus: LanguageCorpus, may_be_excepted: bool) -> Site:
    paragraph = corpus.passages[outcome.passage].before
    start, end, text = outcome.start, outcome.end, paragraph.text
    surroundings = []
    if may_be_excepted and text[start:end].isalpha():
        surroundings.append(text[start:end])
    elif may_be_excepted:
        before = _NEIGHBOUR.match(text[max(start - _REACH, 0) : start][::-1])
        after = _NEIGHBOUR.match(text[end : end + _REACH])
        left, right = before[0][::-1] if before else "", after[0] if after else ""
        sides = ((left, right), (left, ""), ("", right))
        surroundings += (a + text[start:end] + b for a, b in sides if a or b)
    setting = Setting.at(paragraph, start, end)
    return Site(corpus.folds[outcome.passage], outcome.right, setting, tuple(surroundings))


def _chosen(tried: list[_Tried]) -> Iterator[DraftRule]:
    """Yields the best rule, and then the best for the styles or places that it leaves alone."""
    while tried:
        best = max(tried, key=lambda each: each.gain(FOLDS))
        rule = _draft(best, tried)
        if rule.right < _LEAST_RIGHT or rule.precision < _LEAST_PRECISION:
            return
        yield rule
        tried = [
            each
            for each in tried
            if best.conditions.is_bound
            and each.conditions.is_bound
            and not any(each.conditions.allow(s) and best.conditions.allow(s) for s in each.sites)
            and each is not best
        ]


def _draft(best: _Tried, rivals: list[_Tried]) -> DraftRule:
    """Returns the rule, judged on each fold without which it would also have been the best."""
    unseen = [
        best.validation.unseen[fold]
        for fold in range(FOLDS)
        if best.validation.learned[fold][0] and best.gain(fold) >= max(r.gain(fold) for r in rivals)
    ]
    right, fired = sum(count[0] for count in unseen), sum(count[1] for count in unseen)
    precision = round((right + _PRIOR_PRECISION) / (fired + 1), 3)
    made, tried = best.validation.learned[FOLDS]
    table = best.conditions.added_to(best.table)
    return DraftRule(table, "phrases", precision, made, tried, right, fired, tried - made)
