"""Proposes rules for a corpus, and writes the chosen ones as a guide."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from hausstil.learning.corpus import Corpus
from hausstil.learning.drafts import DraftRule, Table
from hausstil.learning.finishing import finished
from hausstil.learning.formats import format_rules
from hausstil.learning.judging import Judged, corrected_spans, judged
from hausstil.learning.language_corpus import LanguageCorpus, corpora
from hausstil.learning.learned_guide import learned_text
from hausstil.learning.phrases.learner import phrase_rules
from hausstil.learning.progress import Progress, part, silent

Method = Literal["phrases", "patterns", "all"]
Ranking = Literal["precision", "recall"]

# For each method, the progress that is reached after the phrases, and after all learning.
_SHARE_OF_PHRASES = {"phrases": 0.75, "patterns": 0.0, "all": 0.15}
_SHARE_OF_LEARNING = {"phrases": 0.75, "patterns": 0.95, "all": 0.85}
_HIGH_PRECISION = 0.7


@dataclass(frozen=True)
class ProposedRule:
    table: Table
    """The rule as a guide holds it: with `id`, `explain`, `examples` and `evidence`."""
    method: str
    precision_rank: int
    """From 1: first the sure rules, then those whose words are rarest in correct text."""
    recall_rank: int
    """From 1, by the number of corrections."""
    highly_ranked: bool

    @property
    def id(self) -> str:
        return str(self.table["id"])

    @property
    def sure(self) -> bool:
        return not self.table.get("ask")


def propose_rules(
    corpus: Corpus, method: Method = "all", language: str = "", progress: Progress = silent
) -> list[ProposedRule]:
    """Returns the rules by `precision_rank`. The same corpus gives the same rules.

    `language` gives them its region. `progress` is called often, and may raise to stop the work.
    """
    found = corpora(corpus, language)
    total, done = sum(len(language_corpus.passages) for language_corpus in found), 0
    tables: dict[DraftRule, Table] = {}
    for language_corpus in found:
        step = part(progress, done / total, (done + len(language_corpus.passages)) / total)
        rules = _by_precision(_learned(language_corpus, method, step))
        tables |= finished(rules, language_corpus, part(step, _SHARE_OF_LEARNING[method], 1))
        done += len(language_corpus.passages)
    progress(1)
    rules = _by_precision(tables)
    recall = {rule: n for n, rule in enumerate(sorted(rules, key=lambda rule: -rule.right), 1)}
    return [
        ProposedRule(tables[rule], rule.method, rank, recall[rule], _is_high(rule))
        for rank, rule in enumerate(rules, 1)
    ]


def write_guide(
    rules: Iterable[ProposedRule], *, examples: bool = True, ranking: Ranking = "precision"
) -> str:
    """Returns a TOML guide. Without `examples` it quotes only the words that rules find."""
    ranked = sorted(rules, key=lambda rule: getattr(rule, f"{ranking}_rank"))
    return learned_text((rule.table for rule in ranked), examples=examples)


def _learned(corpus: LanguageCorpus, method: Method, progress: Progress) -> Sequence[DraftRule]:
    middle, end = _SHARE_OF_PHRASES[method], _SHARE_OF_LEARNING[method]
    phrases = {} if method == "patterns" else _phrases(corpus, part(progress, 0, middle))
    if method == "phrases":
        return list(phrases)
    from hausstil.learning.pattern_judging import pattern_rules, without_duplicates

    patterns = pattern_rules(corpus, phrases, part(progress, middle, end))
    return [*without_duplicates(phrases, patterns, corpus.language), *patterns]


def _phrases(corpus: LanguageCorpus, progress: Progress) -> Judged:
    formats = format_rules(corpus, part(progress, 0, 0.1))
    phrases = phrase_rules(corpus, corrected_spans(formats), part(progress, 0.1, 0.65))
    return formats | judged(phrases, corpus, range(len(corpus.passages)), part(progress, 0.65, 1))


def _by_precision(rules: Iterable[DraftRule]) -> list[DraftRule]:
    return sorted(
        rules,
        key=lambda rule: (
            not rule.is_sure,
            not _is_high(rule),
            round(rule.in_correct_text / (rule.right + rule.in_correct_text), 1),
            -rule.precision,
            -rule.right,
        ),
    )


def _is_high(rule: DraftRule) -> bool:
    return rule.is_sure or (rule.precision >= _HIGH_PRECISION and rule.right > 1)
