"""Judges rules by running the engine, which heeds letter case, compounds and overlaps."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from hausstil.learning.drafts import ESTABLISHED, LEAST_FOR_SURE, DraftRule
from hausstil.learning.examples import examples_for
from hausstil.learning.language_corpus import LanguageCorpus
from hausstil.learning.progress import Progress, part
from hausstil.learning.trial import Outcome, outcomes
from hausstil.text.alignment import single_steps
from hausstil.text.casing import is_upper
from hausstil.text.model import apply_edits
from hausstil.text.position import starts_sentence
from hausstil.text.tokens import Span, Tokens, plain

Judged = dict[DraftRule, list[Outcome]]


def judged(
    rules: Sequence[DraftRule], corpus: LanguageCorpus, numbers: Sequence[int], progress: Progress
) -> Judged:
    """Returns the rules that stay precise enough, each with its suggestions in these passages."""
    tables = [rule.table for rule in rules]
    found = dict(zip(rules, outcomes(tables, corpus, numbers, part(progress, 0, 0.9)), strict=True))
    # Of two rules that were learned from the same place, only one can win there.
    hidden = [rule for rule in rules if not any(outcome.right for outcome in found[rule])]
    origins = sorted({number for rule in hidden for number in rule.passages[:2]})
    again = outcomes([rule.table for rule in hidden], corpus, origins, part(progress, 0.9, 1))
    for rule, more in zip(hidden, again, strict=True):
        found[rule] += (outcome for outcome in more if outcome.right)
    for rule in rules:
        found[rule] = _with_exact_case(rule, found[rule], corpus)
        _recount(rule, found[rule])
        if rule.is_proven and "kind" not in rule.table:
            rule.is_often_partial = is_often_partial(found[rule], corpus)
        rule.examples = examples_for(rule, found[rule], corpus) if rule.is_kept else []
    return _without_repeats({rule: found[rule] for rule in rules if rule.examples}, corpus)


def is_often_partial(found: Sequence[Outcome], corpus: LanguageCorpus) -> bool:
    """Whether too few suggestions are the proofreader's in the plainest alignment of the words."""
    sure = [outcome for outcome in found if not outcome.doubted]
    whole = 0
    for outcome in sure:
        passage = corpus.passages[outcome.passage]
        text = passage.before.text
        made = _word_edits(text, apply_edits(text, outcome.edits))
        whole += outcome.right and made <= _word_edits(text, passage.after)
    return whole < LEAST_FOR_SURE * len(sure)


def _word_edits(before: str, after: str) -> set[tuple[int | str, ...]]:
    old, new = Tokens(before).texts, Tokens(after).texts
    return {(start, end, *new[first:last]) for start, end, first, last in single_steps(old, new)}


def touches(spans: Iterable[Span], start: int, end: int) -> bool:
    return any(first <= end and start <= last for first, last in spans)


def corrected_spans(found: Judged) -> dict[int, list[Span]]:
    """Returns, by passage, where these rules do what the proofreader did."""
    spans = defaultdict(list)
    for outcome in (outcome for each in found.values() for outcome in each if outcome.right):
        spans[outcome.passage].append((outcome.start, outcome.end))
    return spans


def _without_repeats(found: Judged, corpus: LanguageCorpus) -> Judged:
    """Drops the rare rules that correct only what the sure ones correct by themselves."""
    strong = [rule for rule in found if rule.is_sure and rule.right >= ESTABLISHED]
    rare = [rule for rule in found if rule.right < ESTABLISHED]
    words = {word for rule in strong for word in Tokens(rule.table.get("find", "")).keys}
    rare = [rule for rule in rare if words.intersection(Tokens(rule.table.get("find", "")).keys)]
    numbers = sorted({number for rule in rare for number in rule.passages})
    alone = outcomes([rule.table for rule in strong], corpus, numbers)
    spans = corrected_spans(dict(zip(strong, alone, strict=True)))
    repeats = {
        rule
        for rule in rare
        if all(
            touches(spans.get(outcome.passage, ()), edit.start, edit.end)
            for outcome in found[rule]
            if outcome.right
            for edit in outcome.edits
        )
    }
    for rule, more in zip(strong, alone, strict=True):
        found[rule] = list(dict.fromkeys(found[rule] + more))
    return {rule: each for rule, each in found.items() if rule not in repeats}


def _with_exact_case(
    rule: DraftRule, found: list[Outcome], corpus: LanguageCorpus
) -> list[Outcome]:
    """Makes the rule exact if its words are other words with a capital, as in `mann` and `Mann`."""
    entry = plain(rule.table.get("find", ""))
    if "kind" in rule.table or len(entry) == 1 or all(outcome.right for outcome in found):
        return found
    typed, raised, inner = [], [], []
    for outcome in found:
        paragraph = corpus.passages[outcome.passage].before
        text = paragraph.text[outcome.start : outcome.end]
        if entry in plain(text):
            typed.append(outcome)
        elif is_upper(text) or starts_sentence(paragraph, outcome.start):
            raised.append(outcome)
        else:
            inner.append(outcome)
    if _balance(inner) >= 0 or _balance(inner + raised) >= 0:
        return found
    rule.table |= {"exact": True}
    return typed


def _balance(found: list[Outcome]) -> int:
    return sum(1 if outcome.right else -1 for outcome in found)


def _recount(rule: DraftRule, found: list[Outcome]) -> None:
    """Lowers the precision for each new false alarm, but not for hits lost to longer rules."""
    sure = [outcome for outcome in found if not outcome.doubted]
    right = max(rule.right, sum(outcome.right for outcome in sure))
    wrong = max(rule.fired - right, sum(not outcome.right for outcome in sure))
    expected = (rule.right + 1) / (rule.fired + 1)
    rule.precision = round(rule.precision * min((right + 1) / (right + wrong + 1) / expected, 1), 3)
    rule.right, rule.fired = right, right + wrong
    rule.passages = sorted({*rule.passages, *(each.passage for each in found if each.right)})
