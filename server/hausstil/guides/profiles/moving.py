"""Moves rules, words and exceptions between the personal guide and a profile."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from hausstil.errors import InputError
from hausstil.guides import editing
from hausstil.guides.editing import Allowed
from hausstil.guides.editing.file import RuleFile
from hausstil.guides.editing.sources import UnknownRuleError
from hausstil.guides.formats.rule_table import table_of
from hausstil.messages import message
from hausstil.rules.model import Guide, rules_in_force


@dataclass(frozen=True)
class Selection:
    rules: Sequence[str] = ()
    words: Sequence[str] = ()
    exceptions: Sequence[Allowed] = ()


def move(selection: Selection, source: Path, target: Path, disabled: Collection[str]) -> list[str]:
    """Returns the ids that the rules have in the target, in the order of the selection.

    All is added before anything is removed, so a failure leaves a duplicate and loses nothing.
    A rule among the `disabled` ids, which guides name in `disable`, is refused.
    """
    draft, there = RuleFile(source).draft, RuleFile(target).draft
    stated = {rule.id: rule for rule in draft.rules}
    for id in selection.rules:
        if id not in stated:
            raise UnknownRuleError(message("library.no_such_rule", id=id))
        if id in disabled:
            raise InputError(message("saving.named_in_disable", id=id))
    if source == target:
        return list(selection.rules)
    wanted = set(selection.rules)
    rules = tuple(rule for rule in draft.rules if rule.id in wanted)
    words = [word for word in selection.words if word in draft.words]
    exceptions = [pair for pair in selection.exceptions if pair in draft.allow]

    # A rule takes along the exceptions that name it, since its name changes.
    complete = rules_in_force([Guide(draft.name, rules, allow=draft.allow + there.allow)])
    tables = [{"language": "", **table_of(rule)} for rule in complete]
    new_ids = editing.append_rules(tables, target)
    editing.change_words(add=words, path=target)
    editing.change_allowed(add=exceptions, path=target)
    editing.delete_rules(source, rules)
    editing.change_words(remove=set(words), path=source)
    editing.change_allowed(remove=set(exceptions), path=source)
    moved = dict(zip((rule.id for rule in rules), new_ids, strict=True))
    return [moved[id] for id in selection.rules]
