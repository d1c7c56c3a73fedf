"""The part of a corpus that is in one language. Each is learned from by itself."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from hausstil.learning.corpus import Corpus, Passage
from hausstil.learning.cross_validation import FOLDS
from hausstil.text.languages import primary

Item = TypeVar("Item")


@dataclass
class LanguageCorpus:
    language: str
    """The language tag that the rules get."""
    passages: list[Passage] = field(default_factory=list)
    """Clean text comes last, as passages without a change."""
    folds: list[int] = field(default_factory=list)
    documents: list[int] = field(default_factory=list)
    """For each passage, its document's number; -1 for clean text."""


def corpora(corpus: Corpus, language: str = "") -> list[LanguageCorpus]:
    """Returns a corpus for each language with corrections, the largest first.

    Rules get no region unless `language` has one, since documents' marks are often wrong in that.
    """
    main = primary(next(filter(None, corpus.languages), language))
    found: defaultdict[str, list[tuple[Passage, int, int]]] = defaultdict(list)
    documents = [n for n, document in enumerate(corpus.documents) for _ in document.passages]
    rows = [*zip(corpus.passages, corpus.fold_numbers(FOLDS), documents, strict=True)]
    rows += ((Passage(p, p.text), n % FOLDS, -1) for n, p in enumerate(corpus.clean))
    for row in rows:
        found[primary(row[0].before.language) or main].append(row)
    return [
        LanguageCorpus(
            language if code == primary(language) else code, *map(list, zip(*group, strict=True))
        )
        for code, group in sorted(found.items(), key=lambda item: -len(item[1]))
        if any(passage.changed for passage, _, _ in group)
    ]


def sample(items: Sequence[Item], most: int) -> Sequence[Item]:
    """Returns at most so many of the items, evenly spread."""
    return items[:: (len(items) - 1) // most + 1] if items else items
