"""The training text of one language, indexed so that counting is a look-up."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hausstil.learning.patterns.actions import Action
from hausstil.learning.patterns.analyses import (
    CHANGE,
    CUT_BEFORE,
    MARK_BEFORE,
    REACH,
    WORD_BEFORE,
    Analyses,
    Analysis,
)
from hausstil.matching.features import FEATURES
from hausstil.matching.notation import Atom
from hausstil.rules.pattern.editors import AGREEING, read_editor
from hausstil.rules.pattern.placing import CLOSING

Rows = NDArray[np.int32]

COLUMNS = {name: column for column, name in enumerate(FEATURES)}


class Test(NamedTuple):
    """An atom that the token at a distance from the edit has, or lacks."""

    offset: int
    atom: int
    negated: bool = False


class Table:
    """Atoms are numbered by feature and value, so nothing depends on what else was analysed."""

    def __init__(self, sentences: Sequence[Analysis], analyses: Analyses) -> None:
        self.sentences = sentences
        self._analyses = analyses
        margin = np.zeros((2 * REACH, len(FEATURES) + 2), np.int32)
        cells = np.concatenate([*(sentence.cells for sentence in sentences), margin])
        self.size = len(cells)
        self._starts = np.cumsum([0, *(len(sentence.cells) for sentence in sentences)])
        self._spellings, self._permits = cells[:, -2].copy(), cells[:, -1].astype(np.uint8)
        used = np.zeros(len(analyses.atoms.items), np.bool_)
        used[cells[:, :-2]] = True
        named = [(analyses.atoms.items[old], old) for old in np.flatnonzero(used).tolist() if old]
        named.sort(key=lambda pair: (COLUMNS[pair[0][0]], pair[0][1]))
        self.atoms: list[Atom] = [("", ""), *(atom for atom, _ in named)]
        self.numbers = {atom: number for number, atom in enumerate(self.atoms)}
        renumbered = np.zeros(len(used), np.int32)
        renumbered[[old for _, old in named]] = np.arange(1, len(self.atoms))
        self.cells = renumbered[cells[:, :-2]]
        self._columns = np.ascontiguousarray(self.cells.T)
        self._postings: dict[int, Rows] = {}

    @cached_property
    def done(self) -> dict[Action, Rows]:
        """For each action, the rows at which a proofreader took it."""
        rows = defaultdict(list)
        for sentence, start in zip(self.sentences, self._starts.tolist(), strict=False):
            for row, action in sentence.done:
                rows[action].append(start + row)
        return {action: np.array(sorted(rows[action]), np.int32) for action in sorted(rows)}

    def rows_with(self, atom: int) -> Rows:
        if atom not in self._postings:
            column = self._columns[COLUMNS[self.atoms[atom][0]]]
            self._postings[atom] = np.flatnonzero(column == atom).astype(np.int32)
        return self._postings[atom]

    def passing(self, rows: Rows, test: Test) -> Rows:
        column = self._columns[COLUMNS[self.atoms[test.atom][0]]]
        return rows.compress((column.take(rows + test.offset) == test.atom) != test.negated)

    def required(self, action: Action) -> list[Test]:
        return [Test(place, self.numbers[name, value]) for place, name, value in action.required]

    def places_for(self, action: Action, tests: Sequence[Test] = ()) -> Rows:
        """Returns the rows at which a rule with this action and these tests changes something."""
        tests = [*self.required(action), *tests]
        wanted = [(len(self.rows_with(test.atom)), test) for test in tests if not test.negated]
        rows = np.arange(self.size - 2 * REACH, dtype=np.int32)
        if wanted:
            rarest = min(wanted)[1]
            rows = self.rows_with(rarest.atom) - rarest.offset
        for test in tests:
            rows = self.passing(rows, test)
        if not action.length:
            permits = MARK_BEFORE if action.replace.startswith(CLOSING) else WORD_BEFORE
            return self._not_beside_itself(action, self._with_permits(rows, 0, permits))
        for edge in (0, action.length):
            rows = self._with_permits(rows, edge, CUT_BEFORE)
        for place in range(action.length):
            rows = self._with_permits(rows, place, CHANGE)
        for _, form in read_editor(action.replace, action.length).forms:
            if action.length == 1 and form not in ("", AGREEING):
                words = self._spellings[rows]
                changed = self._analyses.changed_by(form, np.unique(words).tolist())
                rows = rows[np.isin(words, changed)]
        return rows

    def sentence_at(self, row: int) -> Analysis:
        return self.sentences[int(np.searchsorted(self._starts, row, "right")) - 1]

    def usual_spelling(self, word: int) -> str:
        """Returns the commonest spelling of a word, whose atom has neither capitals nor ß."""
        numbers, counts = np.unique(self._spellings[self.rows_with(word)], return_counts=True)
        written = (self._analyses.spellings.items[number][0] for number in numbers.tolist())
        return str(max(zip(counts.tolist(), written, strict=True))[1])

    def _with_permits(self, rows: Rows, offset: int, permits: int) -> Rows:
        return rows.compress(self._permits.take(rows + offset) & permits)

    def _not_beside_itself(self, action: Action, rows: Rows) -> Rows:
        """Drops the rows at which the action would insert a word next to the same word."""
        if word := self.numbers.get(("word", action.replace.casefold())):
            return self.passing(self.passing(rows, Test(-1, word, True)), Test(0, word, True))
        return rows
