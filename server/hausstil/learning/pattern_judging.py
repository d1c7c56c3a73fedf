"""Judges pattern rules on passages that they were not learned from, beside the phrase rules."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from hausstil.learning.corpus import Passage
from hausstil.learning.cross_validation import FOLDS
from hausstil.learning.drafts import ESTABLISHED, DraftRule, Table
from hausstil.learning.judging import Judged, corrected_spans, is_often_partial, touches
from hausstil.learning.language_corpus import LanguageCorpus, sample
from hausstil.learning.patterns import Analyses, learn_patterns
from hausstil.learning.progress import Progress, part
from hausstil.learning.trial import Outcome, outcomes
from hausstil.text.model import Paragraph

_SMALL_CORPUS = 400_000
"""In characters. Up to here every fold is tried in turn; beyond, one is set aside."""
_MOST_TRIED = 8000
_FORECAST_WORTH = 6
"""The forecast counts as much as this many of a rule's own trials."""
_PRIOR_RIGHT, _PRIOR_PROMISED = 3, 5
_OVERALL_WORTH = 10
"""All categories together count as much as this many trials of one."""
_LEAST_BESIDE_OTHERS = 0.3
_DOUBTFUL = 0.5
_CLEARLY_BETTER = 0.1
_LEAST_NEW = 0.2
"""The share of a pattern's corrections that no established phrase may make."""

Trials = list[tuple[Table, list[Outcome]]]


def pattern_rules(corpus: LanguageCorpus, others: Judged, progress: Progress) -> list[DraftRule]:
    """Returns the patterns that are precise enough in unseen text, and add to the other rules."""
    is_small = sum(len(passage.before.text) for passage in corpus.passages) <= _SMALL_CORPUS
    tables, trials = _tried(corpus, range(FOLDS + 1 if is_small else 1), progress)
    established = corrected_spans({r: o for r, o in others.items() if r.right >= ESTABLISHED})
    by_id: defaultdict[str, list[Outcome]] = defaultdict(list)
    for table, found in trials:
        by_id[table["id"]] += found
    kept_share = _precision_kept(trials)
    rules = []
    for table in tables:
        found = by_id[table["id"]]
        rule = _draft(table, found, kept_share[table["evidence"]["category"]])
        right = [each for each in found if each.right]
        news = sum(not touches(established.get(o.passage, ()), o.start, o.end) for o in right)
        is_needed = news > _LEAST_NEW * len(right) if right else not is_small
        beside_others = (news + 1) / (news + rule.unseen_fired - rule.unseen_right + 2)
        if rule.is_kept and is_needed and beside_others >= _LEAST_BESIDE_OTHERS:
            rule.is_often_partial = rule.is_proven and is_often_partial(found, corpus)
            rules.append(rule)
    return rules


def _tried(corpus: LanguageCorpus, folds: range, progress: Progress) -> tuple[list[Table], Trials]:
    """Returns the rules of the last round, and how those of each round did in its fold."""
    analyses = Analyses()
    trials: Trials = []
    for fold in folds:
        step = part(progress, fold / len(folds), (fold + 1) / len(folds))
        rest = [p for p, f in zip(corpus.passages, corpus.folds, strict=True) if f != fold]
        tables = learn_patterns(rest, part(step, 0, 0.85), analyses=analyses)
        unseen = sample([n for n, f in enumerate(corpus.folds) if f == fold], _MOST_TRIED)
        trials += zip(tables, outcomes(tables, corpus, unseen, part(step, 0.85, 1)), strict=True)
    return tables, trials


def without_duplicates(
    phrases: Iterable[DraftRule], patterns: Sequence[DraftRule], language: str
) -> list[DraftRule]:
    """Returns the phrase rules, but for rare ones whose example a better pattern corrects too.

    Doubtful ones go too if the patterns do clearly better, since the longer match would win.
    """
    fired = sum(pattern.unseen_fired for pattern in patterns)
    theirs = sum(pattern.unseen_right for pattern in patterns) / max(fired, 1)
    least = min(theirs - _CLEARLY_BETTER, _DOUBTFUL)
    rules = [rule for rule in phrases if rule.precision >= least]
    rare = [rule for rule in rules if rule.right < ESTABLISHED and "kind" not in rule.table]
    examples = (rule.examples[0] for rule in rare)
    corpus = LanguageCorpus(
        language, [Passage(Paragraph.of(e["wrong"], language), e["right"]) for e in examples]
    )
    found = outcomes([pattern.table for pattern in patterns], corpus, range(len(rare)))
    repeated = {
        rare[outcome.passage]
        for pattern, made in zip(patterns, found, strict=True)
        for outcome in made
        if pattern.precision >= rare[outcome.passage].precision
        and corpus.passages[outcome.passage].is_made_by(outcome.edits)
    }
    return [rule for rule in rules if rule not in repeated]


def _share(table: Table) -> float:
    evidence = table["evidence"]
    return float((evidence["corrected"] + 1) / (evidence["corrected"] + evidence["left"] + 2))


def _precision_kept(trials: Trials) -> defaultdict[str, float]:
    """Returns, by category, how much of their precision rules keep in unseen text."""
    right: Counter[str] = Counter()
    promised: defaultdict[str, float] = defaultdict(float)
    for table, found in trials:
        category, tried = table["evidence"]["category"], found[:_FORECAST_WORTH]
        right[category] += sum(outcome.right for outcome in tried)
        promised[category] += _share(table) * len(tried)
    overall = (right.total() + _PRIOR_RIGHT) / (sum(promised.values()) + _PRIOR_PROMISED)
    prior = _OVERALL_WORTH * overall
    kept = {n: min((right[n] + prior) / (promised[n] + _OVERALL_WORTH), 1) for n in promised}
    return defaultdict(lambda: overall, kept)


def _draft(table: Table, found: list[Outcome], kept_share: float) -> DraftRule:
    right, evidence = sum(outcome.right for outcome in found), table["evidence"]
    forecast = _FORECAST_WORTH * kept_share * _share(table)
    return DraftRule(
        {key: value for key, value in table.items() if key not in ("evidence", "examples")},
        "patterns",
        round((right + forecast) / (len(found) + _FORECAST_WORTH), 3),
        evidence["corrected"],
        evidence["corrected"] + evidence["left"],
        right,
        len(found),
        in_correct_text=evidence["left"],
        examples=table["examples"],
    )
