"""A sentence for training: its words as written, each with the answers that correct it."""

from dataclasses import dataclass
from itertools import pairwise

from hausstil.language.model.labels import KEEP, UNCHANGED
from hausstil.language.model.words import word_starts
from hausstil.text.tokens import Tokens


@dataclass(slots=True)
class Word:
    """A word or mark. The answers are those of `hausstil.language.model.labels`."""

    text: str
    spaced: bool = True
    """Whether a space stands before it."""
    edit: str = KEEP
    gap: str = UNCHANGED
    wrong_case: bool = False
    typo: bool = False
    weight: float = 1.0
    """How far the answers can be trusted. At 0 they are unknown."""
    settled: bool = False
    """True where no further error may be made up."""

    @property
    def is_right(self) -> bool:
        return self.edit == KEEP and self.gap == UNCHANGED and not (self.wrong_case or self.typo)


Sentence = list[Word]


def words_of(text: str, language: str = "") -> Sentence:
    """Returns the words and marks of a text, all taken to be right."""
    tokens = Tokens(text)
    starts = word_starts(tokens, range(len(tokens)), language)
    return [
        Word("".join(tokens.texts[at:to]), not at or tokens.gap(at)[-1:].isspace())
        for at, to in pairwise((*starts, len(tokens)))
    ]


def text_of(sentence: Sentence) -> str:
    """Returns the sentence as it is written."""
    return "".join(f" {word.text}" if word.spaced else word.text for word in sentence).strip()
