"""Which of several ways a document prefers, and how that is told."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from hausstil.language.conventions import PRESUMED
from hausstil.language.spelling.dictionary import dictionary
from hausstil.messages import translated
from hausstil.rules.consistency.parts import Found, Part
from hausstil.rules.protocol import Finding
from hausstil.text.model import Paragraph, Variants
from hausstil.text.tokens import plain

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
    is_wrong: bool = False
    """The way is an error in itself, so that it loses however common it is."""
    sample: str = ""
    """What shows the way to the reader, where the text does not."""

    @property
    def text(self) -> str:
        return self.paragraph.text[self.start : self.end]

    @property
    def shown(self) -> str:
        return self.sample or self.text


@dataclass(frozen=True)
class Figure(Generic[_Value]):
    """A date, time or amount, with the traits of style that it shows, the most striking first."""

    start: int
    end: int
    found: _Value
    traits: Mapping[str, str]


@dataclass(frozen=True)
class Vote:
    """The commonest way that is not wrong wins, and of equally good ones the first."""

    model: Use
    """The first use of the winning way in its commonest spelling."""
    counts: Counter[Hashable]
    variants: Variants
    is_picked: bool = False
    """The guide's `words` decided the vote."""

    @classmethod
    def among(cls, uses: Sequence[Use], accepted: Collection[str] = ()) -> "Vote":
        """Counts the uses. A way whose text is `accepted` wins however rare or wrong it is."""
        counts, spellings = Counter(use.way for use in uses), Counter(use.shown[1:] for use in uses)
        picked = {use.shown for use in uses}.intersection(accepted)
        best = min(
            uses,
            key=lambda use: (use.shown not in picked, use.is_wrong, -counts[use.way], use.flaw),
        )
        alike = [use for use in uses if use.way == best.way and use.is_wrong == best.is_wrong]
        model = best if picked else max(alike, key=lambda use: spellings[use.shown[1:]])
        shortest = {use.way: use.shown for use in sorted(uses, key=lambda u: len(u.shown))[::-1]}
        ways = sorted(counts, key=lambda way: (way != model.way, -counts[way]))
        return cls(model, counts, tuple((shortest[way], counts[way]) for way in ways), bool(picked))

    def is_clear_against(self, use: Use) -> bool:
        """Returns whether the winner is more than just as common as this use's way."""
        return self.is_picked or self.counts[self.model.way] > self.counts[use.way]

    def tell(self, topic: str, use: Use) -> str:
        """Returns the message with both counts."""
        return explanation(
            topic,
            use.paragraph.language,
            usual=self.model.shown,
            usual_count=self.counts[self.model.way],
            this=use.shown,
            this_count=self.counts[use.way],
        )

    def ask(self, topic: str, use: Use, replacement: str | None) -> Iterator[Found]:
        """Yields the ask for a use that lost, with all the ways for the reader to pick from."""
        for paragraph, finding in ask(use, replacement, self.tell(topic, use)):
            is_common_error = use.is_wrong and not self.is_clear_against(use)
            note = explanation("wrong", paragraph.language) if is_common_error else ""
            yield paragraph, replace(finding, note=note, variants=self.variants)


def outvoted(part: Part, uses: Sequence[Use]) -> list[tuple[Use, Vote]]:
    """Returns the uses that lose. What the guides say of a word counts for more than numbers."""
    if len({use.way for use in uses}) < 2:
        return []
    survey = part.survey
    uses = [use for use in uses if not survey.would_change(use.text, use.paragraph.language)]
    if not uses:
        return []
    vote = Vote.among(uses, survey.vocabulary)
    if vote.model.is_wrong and not vote.is_picked:
        return []
    lost = (use for use in uses if use.way != vote.model.way)
    return [(use, vote) for use in lost if use.text not in survey.vocabulary]


def is_known(text: str, language: str) -> bool:
    """Returns whether the dictionary has all the words of the text, or True if there is none."""
    known = dictionary(language or PRESUMED)
    return known is None or all(map(known.knows, plain(text).split()))


def ask(use: Use, replacement: str | None, text: str) -> Iterator[Found]:
    if replacement != use.text:
        choices = () if replacement is None else (replacement,)
        yield use.paragraph, Finding(use.start, use.end, choices, sure=False, message=text)


def explanation(topic: str, language: str, **fields: object) -> str:
    return translated(f"consistency.{topic}", language, **fields)
