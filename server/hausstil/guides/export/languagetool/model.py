"""The parts of a LanguageTool rule."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Token:
    """The conditions on one token, all of which must hold."""

    text: str = ""
    """A Java regular expression for the whole token."""
    cased: bool = False
    inflected: bool = False
    """Whether `text` is about the lemma."""
    postag: str = ""
    only_postag: bool = False
    """Whether every reading of the word must have the tag, rather than one."""
    unless: tuple[str, ...] = ()
    spaced: bool | None = None
    skip: int = 0
    """How many tokens may follow before the next one; -1 for any number."""
    not_next: str = ""
    """What neither a skipped token nor the next may be."""


Tokens = tuple[Token, ...]


@dataclass(frozen=True)
class Copy:
    """A part of a suggestion that repeats a marked token or a regex group, perhaps changed."""

    place: int
    find: str = ""
    write: str = ""
    case: str = ""
    postag: str = ""


Wording = tuple[str | Copy, ...]


@dataclass(frozen=True)
class Variant:
    """One `<rule>`: tokens around those that are marked, or a regular expression."""

    marked: Tokens = ()
    wordings: tuple[Wording, ...] = ()
    before: Tokens = ()
    after: Tokens = ()
    antipatterns: tuple[Tokens, ...] = ()
    regexp: str = ""
    spell_checked: bool = False
    """Whether it is silent unless the dictionary has its suggestion."""
    sample: tuple[str, tuple[str, ...]] | None = field(default=None, compare=False)
    """A text that it marks as a whole, and the suggestions for it."""


WORD = Token(r"[\p{L}\d].*")
MARK = Token(r"[^\p{L}\d]+")
START = Token(postag="SENT_START")
END = Token(MARK.text, postag="SENT_END")
