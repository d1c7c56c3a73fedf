"""Saves a planned import: into a profile, or as a guide of its own."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hausstil.errors import InputError
from hausstil.guides.draft import Draft
from hausstil.guides.editing import append_rules
from hausstil.guides.editing.full import FullNotation
from hausstil.guides.editing.importing import IfTaken, store_guide
from hausstil.guides.editing.sources import file_for_new_rules
from hausstil.guides.formats.rule_table import table_of
from hausstil.guides.formats.toml_writer import guide_text
from hausstil.guides.importing.plan import Plan, as_sentence
from hausstil.guides.library import Library
from hausstil.guides.loading import parse_guide
from hausstil.guides.mistakes import excerpt
from hausstil.guides.profiles.changing import add_base
from hausstil.messages import message
from hausstil.rules.model import Guide, Rule


@dataclass(frozen=True)
class Saved:
    guide: str
    """The guide or profile that now has the rules."""
    in_profile: bool


def target_profile(library: Library, name: str | None) -> Guide | None:
    """Returns the profile of this name. Raises InputError if it cannot take rules."""
    if name is None:
        return None
    file_for_new_rules(library, name)
    return library.guide(name)[1].guide


def save_import(
    library: Library, plan: Plan, data: bytes, profile: Guide | None, if_taken: IfTaken
) -> Saved:
    if plan.whole:
        is_profile = bool(plan.whole.profile)
        name = store_guide(library, plan.path.name, data, if_taken, is_profile=is_profile)
        if profile and not is_profile:
            add_base(library, profile.name, name)
        return Saved(name, bool(profile) and not is_profile)
    if problem := next((each.problem for each in plan.planned if each.use and each.problem), ""):
        raise InputError(as_sentence(problem))
    if not plan.rules:
        raise InputError(message("import.no_rule", file=plan.path))
    tables = list(map(_table, plan.rules))
    if profile:
        append_rules(tables, file_for_new_rules(library, profile.name))
        return Saved(profile.name, True)
    path = Path(f"{plan.path.stem}.toml")
    text, _ = FullNotation(guide_text({"spare": True}), Draft(path)).with_rules(tables)
    parse_guide(text.encode(), path, follow_paths=False)
    return Saved(store_guide(library, path.name, text.encode(), if_taken), False)


def clashes(plan: Plan, profile: Guide) -> Iterator[str]:
    """Yields a notice for each entry that a rule of the profile itself treats in another way."""
    own = (rule for rule in profile.rules if rule.guide == profile.name)
    known = {(entry, r.styles): _effect(r, new) for r in own for entry, new in r.check.entries()}
    for rule in plan.rules:
        for entry, new in rule.check.entries():
            if known.get((entry, rule.styles), _effect(rule, new)) != _effect(rule, new):
                yield message("import_preview.clash", entry=excerpt(entry))


def _effect(rule: Rule, new: tuple[str, ...]) -> tuple[object, ...]:
    return new, rule.ask, rule.kind


def _table(rule: Rule) -> dict[str, Any]:
    """The rule gets an id from its words, since the row's number means nothing in its new file."""
    return {key: value for key, value in table_of(rule).items() if key != "id"}
