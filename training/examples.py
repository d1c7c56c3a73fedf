"""The stream of sentences that a model is trained on."""

from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path
from random import Random
from typing import Protocol

from training.chance import Chance
from training.lexicon import Lexicon
from training.pairs import answered
from training.recipe import Recipe, Round
from training.sentence import Sentence, words_of
from training.sources import (
    english_nouns,
    fingerprint,
    fingerprints,
    read_lines,
    read_marked,
    read_pairs,
    sentences_of,
)
from training.table_writer import TableWriter

POOL_WORDS = 25_000
"""Sentences are drawn in pools of this size, and sorted into batches by their length."""

_LONGEST_SENTENCE = 90


class Writer(Protocol):
    """Makes a language's errors: `TableWriter`, or a `Writer` in `training/LANGUAGE/writer.py`."""

    lexicon: Lexicon

    def vary(self, sentence: Sentence, chance: Chance) -> None:
        """Changes a clean sentence into another clean one."""

    def spoil(self, sentence: Sentence, chance: Chance) -> None:
        """Makes errors, and notes their corrections."""


def writer_for(recipe: Recipe, lines: Iterable[str], english: Sequence[str]) -> Writer:
    """Returns the language's writer, which learns from the lines how common each word is."""
    if recipe.errors:
        return TableWriter(recipe, lines, english)
    writer: Writer = import_module(f"training.{recipe.language}.writer").Writer(
        recipe.labels, lines, english
    )
    return writer


class Examples:
    """Goes through each source in order. `positions` is all that a resumed run needs of it."""

    def __init__(self, recipe: Recipe, data: Path) -> None:
        self.recipe = recipe
        self.texts = {name: read_lines(data / file) for name, file in recipe.texts.items()}
        self.pairs = {name: read_pairs(data, pairs) for name, pairs in recipe.pairs.items()}
        self.pairs["written"] = read_marked(
            recipe.written_files(), recipe.language, Random(recipe.seed)
        )
        for pairs in self.pairs.values():
            Random(recipe.seed).shuffle(pairs)
        self.never = set().union(*(fingerprints(data / f, recipe.language) for f in recipe.never))
        self.positions = dict.fromkeys((*self.texts, *self.pairs), 0)
        lines = (line for text in self.texts.values() for line in text)
        self.writer = writer_for(recipe, lines, english_nouns(data / recipe.english))

    def pool(self, stage: Round, number: int) -> list[Sentence]:
        """Returns the next sentences. `number` seeds their errors."""
        chance = Chance(f"{self.recipe.seed} {number}", self.recipe.rates | stage.rates)
        found: list[Sentence] = []
        for name, share in stage.mix.items():
            wanted = POOL_WORDS * share / sum(stage.mix.values())
            while wanted > 0:
                for sentence in self._next(name, stage, chance):
                    wanted -= len(sentence)
                    if 0 < len(sentence) <= _LONGEST_SENTENCE:
                        found.append(sentence)
        return found

    def _next(self, name: str, stage: Round, chance: Chance) -> list[Sentence]:
        position = self.positions.get(name, 0)
        self.positions[name] = position + 1
        if name in self.texts:
            line = self.texts[name][position % len(self.texts[name])]
            texts = sentences_of(line, self.recipe.language)
            clean = (words_of(text, self.recipe.language) for text in texts if self._is_free(text))
            return [self._spoilt(sentence, stage, chance) for sentence in clean]
        source, target = self.pairs[name][position % len(self.pairs[name])]
        if not (self._is_free(source) and self._is_free(target)):
            return []
        trust = self.recipe.pairs[name].trust if name in self.recipe.pairs else 1.0
        if not chance.happens(stage.own_errors):
            return [
                self._spoilt(answered(target, target, self.writer.lexicon, trust), stage, chance)
            ]
        return [answered(source, target, self.writer.lexicon, trust)]

    def _is_free(self, sentence: str) -> bool:
        return fingerprint(sentence) not in self.never

    def _spoilt(self, sentence: Sentence, stage: Round, chance: Chance) -> Sentence:
        if sentence:
            self.writer.vary(sentence, chance)
            chance.carelessness = chance.choice(stage.carelessness)
            self.writer.spoil(sentence, chance)
        return sentence
