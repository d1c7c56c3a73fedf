"""The forms of one word, whatever its language."""

from collections.abc import Mapping
from dataclasses import dataclass

from hausstil.text.tokens import key_of


@dataclass(frozen=True, eq=False)
class Paradigm:
    """A word or phrase in all its forms. Those of one language and `pos` share their slots."""

    lemma: str
    pos: str
    cells: Mapping[str, tuple[str, ...]]
    """By slot, the forms, with the usual one first. A word may lack a slot, such as a plural."""
    doubtful: frozenset[str] = frozenset()
    """The slots whose form is a guess."""
    genders: str = ""
    """Of a noun: those of `m`, `f` and `n` that it may have."""
    particle: str = ""
    """Of a verb: what a main clause puts at its end, as `mit` or `in Kraft`."""
    perfect_with_be: bool = False
    """Of a verb: whether its perfect is made with “to be”."""

    @property
    def forms(self) -> set[str]:
        return {form for forms in self.cells.values() for form in forms}

    def separated(self, form: str) -> str:
        """Returns a finite form without its particle."""
        return form.removeprefix(self.particle).lstrip()


def slots_of(word: str, source: Paradigm) -> list[str]:
    """Returns the slots that a word can fill."""
    key = key_of(word)
    return [slot for slot, forms in source.cells.items() if key in map(key_of, forms)]
