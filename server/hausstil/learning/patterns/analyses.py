"""Passages as rows of numbers: a row for each token, a column for each feature."""

from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from hausstil.language.tagging.tagger import can_tag
from hausstil.learning.corpus import Passage
from hausstil.learning.patterns.actions import Action, Change, actions, category, changes
from hausstil.matching.features import FEATURES, Sentence, sentences_of
from hausstil.matching.notation import Atom
from hausstil.rules.pattern.editors import reshaped
from hausstil.rules.pattern.placing import cuts_word, takes_mark, takes_word
from hausstil.text.model import Paragraph
from hausstil.text.tokens import TOKEN, plain

REACH = 3
"""How far from an edit a condition may stand. So many rows lie before each sentence."""
CHANGE, CUT_BEFORE, WORD_BEFORE, MARK_BEFORE = 1, 2, 4, 8
"""The bits of a token's permits, which say what an editor may do there."""

_Item = TypeVar("_Item")


class Numbering(Generic[_Item]):
    """Numbers things in the order in which they come. 0 is for the one that it starts with."""

    def __init__(self, nothing: _Item) -> None:
        self.items = [nothing]
        self.numbers = {nothing: 0}

    def add(self, item: _Item) -> int:
        if (number := self.numbers.get(item)) is None:
            number = self.numbers[item] = len(self.items)
            self.items.append(item)
        return number


class Done(NamedTuple):
    """An action that the proofreader took at a row."""

    row: int
    action: Action


@dataclass(frozen=True, slots=True)
class Analysis:
    """One sentence, with `REACH` rows before it and one, its end, after it."""

    text: str
    language: str
    cells: NDArray[np.int32]
    """The number of each feature's atom, then that of the word as written, then the permits."""
    done: tuple[Done, ...]


class Analyses:
    """Tagged passages. Give one to every `learn_patterns` call on parts of the same corpus."""

    def __init__(self) -> None:
        self.atoms = Numbering[Atom](("", ""))
        self.spellings = Numbering(("", ""))
        """Words as written, each with its language."""
        self._passages: dict[tuple[str, str, str], list[Analysis]] = {}
        self._reshapes: dict[str, dict[int, bool]] = {}

    def of(self, passage: Passage) -> list[Analysis]:
        key = passage.before.text, passage.after, passage.before.language
        if key not in self._passages:
            self._passages[key] = self._analysed(passage)
        return self._passages[key]

    def changed_by(self, form: str, spellings: list[int]) -> list[int]:
        """Returns those of the words that would change if they were put into this form."""
        known = self._reshapes.setdefault(form, {})
        for number in spellings:
            if number not in known:
                word, language = self.spellings.items[number]
                known[number] = reshaped(word, form, language) not in (None, word)
        return [number for number in spellings if known[number]]

    def _analysed(self, passage: Passage) -> list[Analysis]:
        # A copy, so that the corpus does not keep every passage's tokens.
        paragraph = Paragraph("", passage.before.runs, language=passage.before.language)
        old = list(map(plain, paragraph.tokens.texts))
        new = list(map(plain, TOKEN.findall(passage.after))) if passage.changed else old
        made = sorted(set(changes(old, new)))
        return [
            self._sentence(paragraph, first, sentence, made)
            for first, sentence in sentences_of(paragraph)
        ]

    def _sentence(
        self, paragraph: Paragraph, first: int, sentence: Sentence, made: list[Change]
    ) -> Analysis:
        size, tokens, add = len(sentence.words), paragraph.tokens, self.atoms.add
        cells = np.zeros((REACH + size + 1, len(FEATURES) + 2), np.int32)
        for column, (name, feature) in enumerate(FEATURES.items()):
            if can_tag(sentence.language) or name in ("word", "edge", "shape"):
                values = [
                    sentence.value(name, -1),
                    *(feature.read(sentence, index) for index in range(size)),
                    sentence.value(name, size),
                ]
                cells[REACH - 1 :, column] = [add((name, v)) if v else 0 for v in values]
        cells[REACH:-1, -2] = [self.spellings.add((w, sentence.language)) for w in sentence.words]
        cells[REACH:, -1] = [_permits(paragraph, first, own, size) for own in range(size + 1)]
        done = {
            Done(REACH + start - first, action): None
            for start, stop, new in made
            if first <= start and stop <= first + size
            for action in actions(sentence, start - first, stop - first, new)
        }
        text = paragraph.text[tokens.starts[first] : tokens.end(first + size - 1)]
        return Analysis(text, sentence.language, cells, tuple(done))


def category_of(action: Action, analysis: Analysis) -> str:
    """Returns the category of an action that was taken in this sentence."""
    row = next(done.row for done in analysis.done if done.action == action)
    return category(action, Sentence(TOKEN.findall(analysis.text), analysis.language), row - REACH)


def _permits(paragraph: Paragraph, first: int, own: int, size: int) -> int:
    """Returns the bits for the token `own` of a sentence of this size, or for its end."""
    tokens, index = paragraph.tokens, first + own
    at = tokens.starts[index] if own < size else tokens.end(index - 1)
    if paragraph.is_protected(at, at + 1):
        return CUT_BEFORE
    if 0 < own < size and tokens.texts[index - 1].isalpha() and tokens.texts[index].isalpha():
        return CHANGE + CUT_BEFORE + WORD_BEFORE + MARK_BEFORE
    return (
        CHANGE * (own < size)
        + CUT_BEFORE * (not cuts_word(tokens, index))
        + WORD_BEFORE * takes_word(tokens, index)
        + MARK_BEFORE * (own > 0 and takes_mark(tokens, index))
    )
