"""Learns phrase rules: counts the candidates, forecasts their precision and keeps the best."""

from collections.abc import Mapping, Sequence

import numpy as np

from hausstil.learning.cross_validation import Count
from hausstil.learning.drafts import DraftRule
from hausstil.learning.language_corpus import LanguageCorpus
from hausstil.learning.phrases.candidates import Candidate, Candidates
from hausstil.learning.phrases.condensing import condensed
from hausstil.learning.phrases.corrections import Corrections
from hausstil.learning.phrases.forecast import Forecast
from hausstil.learning.phrases.index import WordIndex
from hausstil.learning.progress import Progress, part
from hausstil.text.tokens import Span


def phrase_rules(
    corpus: LanguageCorpus, explained: Mapping[int, Sequence[Span]], progress: Progress
) -> list[DraftRule]:
    """`explained` has, by passage, the spans whose changes another rule accounts for."""
    corrections = Corrections(corpus, explained, part(progress, 0, 0.3))
    index, source = corrections.written, Candidates(corrections)
    candidates: list[Candidate] = []
    support = []
    rewordings = corrections.rewordings()
    total, done = sum(len(found.positions) for _, found in rewordings), 0
    for rewording, found in rewordings:
        by_fold = index.by_fold(found.positions)
        for candidate in source.of(rewording, found):
            candidates.append(candidate)
            support.append(by_fold)
            progress(0.3 + 0.6 * done / total)
        done += len(found.positions)
    if not candidates:
        return []
    forecast = Forecast(candidates, np.array(support), corrections)
    unseen = {id(each): row for each, row in zip(candidates, forecast.unseen.tolist(), strict=True)}
    rated = zip(candidates, forecast.precision().tolist(), strict=True)
    drafts = (
        _draft(candidate, precision, unseen[id(candidate)], index)
        for candidate, precision in condensed(rated, corrections.reader.speller)
    )
    return [draft for draft in drafts if draft.is_kept]


def _draft(candidate: Candidate, precision: float, unseen: Count, index: WordIndex) -> DraftRule:
    return DraftRule(
        candidate.table(),
        "phrases",
        precision,
        *candidate.validation.learned[-1],
        *unseen,
        in_correct_text=sum(candidate.in_correct_text),
        passages=sorted(set(map(index.passage, candidate.made))),
    )
