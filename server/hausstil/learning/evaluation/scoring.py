"""Compares a guide's suggestions with what the proofreaders did."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from hausstil.engine import Engine
from hausstil.learning.corpus import Corpus, Passage
from hausstil.learning.evaluation.corrections import Correction, category, corrections
from hausstil.learning.evaluation.sections import Placed, sections
from hausstil.learning.progress import Progress
from hausstil.rules.model import Guide
from hausstil.text.model import Edit, Suggestion, apply_edits

_AT_ONCE = 5000
_LEAST_FALSE_ALARMS = 2


@dataclass
class Score:
    corrections: int = 0
    """The corrections that the proofreaders made."""
    made: int = 0
    """Those that the guide makes too, in full."""
    right: int = 0
    """Suggestions that are a correction or a part of one."""
    false_alarms: int = 0

    @property
    def precision(self) -> float:
        return self.right / max(self.right + self.false_alarms, 1)

    @property
    def recall(self) -> float:
        return self.made / max(self.corrections, 1)

    @property
    def f05(self) -> float:
        precision, recall = self.precision, self.recall
        return 1.25 * precision * recall / (0.25 * precision + recall) if recall else 0.0


@dataclass
class Evaluation:
    """Adds up over any number of corpora and engines, as cross-validation needs."""

    with_asks: bool = False
    """Whether the first choice of each ask counts in all but `sure` and `everything`."""
    sure: Score = field(default_factory=Score)
    everything: Score = field(default_factory=Score)
    documents: defaultdict[str, Score] = field(default_factory=lambda: defaultdict(Score))
    categories: defaultdict[str, Score] = field(default_factory=lambda: defaultdict(Score))
    rules: defaultdict[str, Score] = field(default_factory=lambda: defaultdict(Score))
    misses: Counter[tuple[str, str]] = field(default_factory=Counter)
    false_alarms: Counter[tuple[str, str, str]] = field(default_factory=Counter)
    """By rule, original and replacement."""
    notices: set[str] = field(default_factory=set)
    """Why the figures say less than the guides could do."""

    @property
    def overall(self) -> Score:
        return self.everything if self.with_asks else self.sure

    def harmful_rules(self) -> list[str]:
        """Returns the rules that were wrong more often than right, and more than once."""
        return sorted(
            id
            for id, score in self.rules.items()
            if score.false_alarms > score.right and score.false_alarms >= _LEAST_FALSE_ALARMS
        )

    def rule_score(self, id: str) -> Score:
        """A rule's recall is its share of all corrections."""
        return replace(self.rules[id], corrections=self.overall.corrections)

    def add(
        self, corpus: Corpus, guides: Sequence[Guide], language: str, progress: Progress
    ) -> None:
        """Checks the corpus and counts. In its clean text, every suggestion is a false alarm."""
        engine = Engine(guides)
        clean = tuple(Passage(paragraph, paragraph.text) for paragraph in corpus.clean)
        named = [(document.name, document.passages) for document in corpus.documents]
        done, total = 0, len(corpus.passages) + len(clean)
        for name, passages in [*named, ("(clean text)", clean)]:
            for start in range(0, len(passages), _AT_ONCE):
                part = passages[start : start + _AT_ONCE]
                paragraphs = [replace(each.before, id=str(n)) for n, each in enumerate(part)]
                settled = engine.with_languages(paragraphs, language)
                self._add_passages(name, part, engine.check_settled(settled))
                models = engine.models_for(settled)
                self.notices |= {m.absence_notice() for m in models if m.state() != "ready"}
                done += len(part)
                progress(done / total)

    def _add_passages(
        self, name: str, passages: Sequence[Passage], suggestions: Sequence[Suggestion]
    ) -> None:
        found: defaultdict[str, list[Suggestion]] = defaultdict(list)
        for suggestion in suggestions:
            if suggestion.replacements:
                found[suggestion.paragraph].append(suggestion)
        for number, passage in enumerate(passages):
            for section, placed in sections(passage, found[str(number)]):
                self._add_section(name, section, placed)

    def _add_section(self, name: str, section: Passage, placed: list[Placed]) -> None:
        wanted = corrections(section.before.text, section.after)
        judged = [(s, edits, section.confirms(edits)) for s, edits in placed]
        for score, asks in ((self.sure, False), (self.everything, True)):
            chosen = [(s, edits, right) for s, edits, right in judged if asks or s.sure]
            counted = [(s, right) for s, _, right in chosen]
            made = _made(section, wanted, [e for _, edits, right in chosen if right for e in edits])
            _count([score], [right for _, right in counted], made)
            if asks == self.with_asks:
                _count([self.documents[name]], [right for _, right in counted], made)
                self._add_details(counted, list(zip(wanted, made, strict=True)))

    def _add_details(
        self, judged: list[tuple[Suggestion, bool]], wanted: list[tuple[Correction, bool]]
    ) -> None:
        for correction, made in wanted:
            _count([self.categories[category(correction.old, correction.new)]], [], [made])
            if not made:
                self.misses[correction.old, correction.new] += 1
        for suggestion, right in judged:
            old, new = suggestion.original, suggestion.replacements[0].text
            first = corrections(old, new)[0]
            kind = self.categories[category(first.old, first.new)]
            _count([kind, self.rules[suggestion.rule]], [right], [])
            self.rules[suggestion.rule].made += right
            if not right:
                self.false_alarms[suggestion.rule, old, new] += 1


def _count(scores: Sequence[Score], right: Sequence[bool], made: Sequence[bool]) -> None:
    for score in scores:
        score.corrections += len(made)
        score.made += sum(made)
        score.right += sum(right)
        score.false_alarms += len(right) - sum(right)


def _made(passage: Passage, wanted: list[Correction], right: list[Edit]) -> list[bool]:
    """Returns for each correction whether nothing is left to do in its place."""
    if not right:
        return [False] * len(wanted)
    text = apply_edits(passage.before.text, right)
    left = corrections(text, passage.after)
    # A repeated word lets the same correction be aligned in another place.
    unmoved = {correction.target for correction in wanted}
    moved = {(c.old, c.new) for c in left if c.target not in unmoved}
    return [(c.old, c.new) not in moved and not any(map(c.touches, left)) for c in wanted]
