"""A match of an inflecting rule, what could stand there, and why that may be in doubt."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from hausstil.language.paradigm import Paradigm
from hausstil.language.tagging.tagger import Tagged, tag_sentence
from hausstil.text.model import Paragraph
from hausstil.text.position import starts_sentence


@dataclass(frozen=True)
class Hit:
    """Tokens `first` to `last` are a form of `source`."""

    paragraph: Paragraph
    first: int
    last: int
    source: Paradigm
    slots: Sequence[str]
    separated: bool
    """The match is a verb without its particle."""

    @cached_property
    def tags(self) -> Mapping[int, Tagged]:
        """Returns the tags of the sentence by token. It is tagged only if this is called."""
        return tag_sentence(self.paragraph, self.paragraph.tokens.starts[self.first])

    @property
    def text(self) -> str:
        tokens = self.paragraph.tokens
        return self.paragraph.text[tokens.starts[self.first] : tokens.end(self.last)]

    @property
    def opens_sentence(self) -> bool:
        return starts_sentence(self.paragraph, self.paragraph.tokens.starts[self.first])

    def key(self, index: int) -> str:
        keys = self.paragraph.tokens.keys
        return keys[index] if 0 <= index < len(keys) else ""

    def tag(self, index: int) -> str:
        return self.tags[index].tag if index in self.tags else ""

    def pos(self, index: int) -> str:
        """The sentence's edge counts as punctuation."""
        return self.tags[index].pos if index in self.tags else "punctuation"


@dataclass(frozen=True)
class Wording:
    """A form of the new word, and by token index what changes before it; "" deletes."""

    form: str
    before: tuple[tuple[int, str], ...] = ()


@dataclass(frozen=True)
class Choice:
    wordings: Sequence[Wording]
    doubt: str = ""
    """A key of the messages under `inflection`."""
    detail: str = ""


def choice_among(slots: Iterable[str], target: Paradigm, doubt: str = "") -> Choice:
    """Returns the target's forms for these slots. The choice is sure only if they are all one."""
    slots = list(slots)
    forms = list(dict.fromkeys(target.cells[slot][0] for slot in slots if slot in target.cells))
    if any(slot not in target.cells for slot in slots):
        doubt = doubt or ("form" if forms else "lacking")
    if target.doubtful.intersection(slots):
        doubt = doubt or "guess"
    wordings = [Wording(form) for form in forms or [target.lemma]]
    return Choice(wordings, doubt or ("form" if len(forms) > 1 else ""))
