"""Tells the number of an English noun phrase. Its agreement is not judged."""

from collections.abc import Sequence

from hausstil.language.agreement import Agreement
from hausstil.language.tagging.tagger import Tagged

_NUMBERS = {"NN1": "singular", "NN2": "plural"}


def judge_phrase(tagged: Sequence[Tagged], chunk: range, found: Agreement) -> None:
    found.heads[chunk.start : chunk.stop] = [_NUMBERS.get(tagged[chunk[-1]].tag, "")] * len(chunk)
