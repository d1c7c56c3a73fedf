"""Past corrections, as the learners and the evaluation get them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from hausstil.text.alignment import distance
from hausstil.text.model import Edit, Paragraph, apply_edits
from hausstil.text.tokens import units

_STRETCHES = 10
"""How many stretches of passages each fold gets when there are too few documents."""


@dataclass(frozen=True, slots=True)
class Passage:
    """A paragraph or sentence as it was written, and its text after proofreading.

    Both are ordinary text, even from a tokenized corpus. The language is settled, and the id is
    the passage's number in its document.
    """

    before: Paragraph
    after: str

    @property
    def changed(self) -> bool:
        return self.before.text != self.after

    def is_made_by(self, edits: Iterable[Edit]) -> bool:
        """Whether the edits are all that the proofreader did."""
        return apply_edits(self.before.text, edits) == self.after

    def confirms(self, edits: Iterable[Edit]) -> bool:
        """Whether the edits lie on a shortest way to the proofread text, however it is aligned."""
        if not self.changed:
            return False
        edited = apply_edits(self.before.text, edits)
        before, between, after = map(units, (self.before.text, edited, self.after))
        return distance(before, between) + distance(between, after) == distance(before, after)


@dataclass(frozen=True, slots=True)
class CorrectedDocument:
    """The passages of one source, in order. Those left unchanged are evidence too."""

    name: str
    passages: tuple[Passage, ...]


@dataclass(frozen=True)
class Corpus:
    documents: tuple[CorrectedDocument, ...] = ()
    clean: tuple[Paragraph, ...] = ()
    """Text that is taken to be right: whatever a rule finds there counts against it."""
    rewritten: int = 0
    """How many passages were left out because they were rewritten, added or removed whole."""
    problems: tuple[str, ...] = ()
    """A message for each file that could not be read."""

    @property
    def passages(self) -> list[Passage]:
        return [passage for document in self.documents for passage in document.passages]

    @property
    def languages(self) -> list[str]:
        """The passages' languages, the commonest first."""
        counts = Counter(passage.before.language for passage in self.passages)
        return [language for language, _ in counts.most_common()]

    def fold_numbers(self, count: int) -> list[int]:
        """Returns for each of `passages` which of `count` folds holds it.

        A document stays whole. With fewer documents than folds, stretches of passages are dealt
        out instead, since neighbours share an author. A repeated passage goes where it first stood.
        """
        if len(self.documents) < count:
            texts = [passage.before.text for passage in self.passages]
            stretch = max(len(texts) // (count * _STRETCHES), 1)
            first: dict[str, int] = {}
            return [first.setdefault(text, n // stretch % count) for n, text in enumerate(texts)]
        work = [sum(passage.changed for passage in each.passages) for each in self.documents]
        loads = [(0, 0)] * count
        folds = [0] * len(work)
        for index in sorted(range(len(work)), key=lambda index: -work[index]):
            folds[index] = fold = loads.index(min(loads))
            loads[fold] = (loads[fold][0] + work[index], loads[fold][1] + 1)
        return [f for f, each in zip(folds, self.documents, strict=True) for _ in each.passages]

    def splits(self, count: int) -> Iterator[tuple["Corpus", "Corpus"]]:
        """Yields for each fold the rest to learn from and the fold to judge on."""
        numbers = self.fold_numbers(count)
        for fold in range(count):
            yield (
                self._keeping([number != fold for number in numbers]),
                replace(self._keeping([number == fold for number in numbers]), clean=()),
            )

    def _keeping(self, wanted: list[bool]) -> "Corpus":
        flags = iter(wanted)
        documents = (
            replace(each, passages=tuple(p for p in each.passages if next(flags)))
            for each in self.documents
        )
        return replace(self, documents=tuple(each for each in documents if each.passages))
