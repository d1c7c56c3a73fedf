"""Chooses the rules that an export holds, and notes those that it has to leave out."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from hausstil.rules.model import Guide, Rule, rules_in_force
from hausstil.rules.phrase import Phrase
from hausstil.text.languages import is_swiss_german, primary
from hausstil.text.tokens import key_of

Written = TypeVar("Written")


class InexpressibleError(Exception):
    """A rule cannot be written in the notation. The message can follow the rule's name."""


@dataclass
class Export:
    text: str = ""
    written: int = 0
    """The rules of which all or some entries are in the text."""
    omissions: list[str] = field(default_factory=list)
    """Each names a rule or some of its entries, and the reason."""

    def expressed(
        self, guides: Sequence[Guide], language: str, express: Callable[[Rule], Written]
    ) -> Iterator[tuple[Rule, list[Written]]]:
        """Yields each rule with what `express` makes of its entries, and notes what is left out."""
        rules = rules_in_force(guides)
        last_words = {change: rule.guide for rule in rules for change in _changes(rule)}
        places = {rule.guide: place for place, rule in enumerate(rules)}
        for rule in rules:
            written: list[Written] = []
            refused: dict[str, list[str]] = {}
            for name, part in _parts(rule):
                opposed = (last_words.get((new, old), rule.guide) for old, new in _changes(part))
                try:
                    if any(places[guide] > places[rule.guide] for guide in opposed):
                        raise InexpressibleError("a later guide wants the opposite")
                    written.append(express(_for_language(part, language)))
                except InexpressibleError as error:
                    refused.setdefault(str(error), []).append(f"“{name}”")
            for reason, names in refused.items():
                which = f" ({', '.join(names)})" if written else ""
                self.omissions.append(f"{rule.id}{which}: {reason}.")
            if written:
                self.written += 1
                yield rule, written


def _parts(rule: Rule) -> list[tuple[str, Rule]]:
    check = rule.check
    if rule.kind != "phrase" or not isinstance(check, Phrase):
        return [("", rule)]
    return [
        (entry, replace(rule, check=replace(check, find=(entry,), replace=new, pairs={})))
        for entry, new in check.entries()
    ]


def _changes(rule: Rule) -> Iterator[tuple[str, str]]:
    """Yields each text that the rule surely replaces in any context, with its replacement."""
    bound = rule.ask or rule.styles or rule.places or rule.left or rule.right
    if isinstance(rule.check, Phrase) and not bound:
        for entry, new in rule.check.entries():
            if len(new) == 1:
                recased = key_of(entry) == key_of(new[0])
                yield (entry, new[0]) if recased else (key_of(entry), key_of(new[0]))


def _for_language(rule: Rule, language: str) -> Rule:
    if rule.language not in ("", language, primary(language)):
        raise InexpressibleError(
            f"it is only for {rule.language}; export it with --language {rule.language}"
        )
    new: tuple[str, ...] = getattr(rule.check, "replace", ())
    if rule.language == "de" and is_swiss_german(language) and "ß" in "".join(new):
        swiss = tuple(text.replace("ß", "ss") for text in new)
        return replace(rule, check=replace(rule.check, replace=swiss))  # type: ignore[type-var]
    return rule
