"""Which of several ways a document prefers, and how that is told."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from hausstil.messages import translated
from hausstil.rules.consistency.parts import Found, Part
from hausstil.rules.protocol import Finding
from hausstil.text.model import Paragraph

_Value = TypeVar("_Value")


@dataclass(frozen=True, slots=True)
class Use:
    """A place where the document chose one way of writing something."""

    paragraph: Paragraph
    start: int
    end: int
    way: Hashable
    flaw: int = 0
    """Of equally common ways, the one with the least flaw wins."""

    @property
    def text(self) -> str:
        return self.paragraph.text[self.start : self.end]


@dataclass(frozen=True)
class Figure(Generic[_Value]):
    """A date, time or amount, with the traits of style that it shows, the most striking first."""

    start: int
    end: int
    found: _Value
    traits: Mapping[str, str]


@dataclass(frozen=True)
class Vote:
    """The commonest way wins, and of equally good ones the first."""

    model: Use
    """The first use of the way that won."""
    counts: Counter[Hashable]

    @classmethod
    def among(cls, uses: Sequence[Use], favoured: Hashable = None) -> "Vote":
        """Counts the uses. `favoured` wins however rare it is, if it is used at all."""
        counts = Counter(use.way for use in uses)
        model = min(uses, key=lambda use: (use.way != favoured, -counts[use.way], use.flaw))
        return cls(model, counts)

    def tell(self, topic: str, use: Use, theirs: str = "", ours: str = "") -> str:
        """Returns the message with both counts. `theirs` and `ours` stand in for the two texts."""
        return message(
            topic,
            use.paragraph.language,
            usual=theirs or self.model.text,
            usual_count=self.counts[self.model.way],
            this=ours or use.text,
            this_count=self.counts[use.way],
        )


def outvoted(part: Part, uses: Sequence[Use], favoured: Hashable = None) -> list[tuple[Use, Vote]]:
    """Returns the uses that lose. What the guides say of a word counts for more than numbers."""
    if len({use.way for use in uses}) < 2:
        return []
    survey = part.survey
    uses = [use for use in uses if not survey.would_change(use.text, use.paragraph.language)]
    if not uses:
        return []
    accepted = {use.text for use in uses}.intersection(survey.vocabulary)
    vote = Vote.among(uses, next((use.way for use in uses if use.text in accepted), favoured))
    return [(use, vote) for use in uses if use.way != vote.model.way and use.text not in accepted]


def ask(use: Use, replacement: str | None, text: str) -> Iterator[Found]:
    if replacement != use.text:
        choices = () if replacement is None else (replacement,)
        yield use.paragraph, Finding(use.start, use.end, choices, sure=False, message=text)


def message(topic: str, language: str, **fields: object) -> str:
    return translated(f"consistency.{topic}", language, **fields)
