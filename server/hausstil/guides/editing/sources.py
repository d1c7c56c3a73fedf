"""Which file of the library states a rule, and whether it may be changed."""

from dataclasses import dataclass
from pathlib import Path

from hausstil.errors import InputError
from hausstil.guides.editing.file import ReadOnlyError, is_editable
from hausstil.guides.entry import Entry, Version
from hausstil.guides.library import PERSONAL, Library, personal_file
from hausstil.messages import message
from hausstil.rules.model import Guide, Rule


class UnknownRuleError(InputError):
    """No guide has the rule."""


@dataclass(frozen=True)
class Source:
    rule: Rule
    guide: Guide
    path: Path
    editable: bool
    shared: bool
    """A change would reach the whole team."""


def source_of(library: Library, id: str) -> Source:
    """Looks in the guide that the id names, and then in those that may extend its file."""
    guides = sorted(library.guides(), key=lambda each: each[0].name != id.partition(":")[0])
    for entry, version in guides:
        rules = version.guide.rules if version.guide else ()
        if version.guide and (rule := next((rule for rule in rules if rule.id == id), None)):
            path = next(f for f in version.guide.files if rule.origin.startswith(f"{f}, line "))
            team = library.team()
            shared = entry.origin == "team" or bool(team and path.is_relative_to(team[0]))
            editable = not version.error and is_editable(path)
            return Source(rule, version.guide, path, editable, shared)
    raise UnknownRuleError(message("library.no_such_rule", id=id))


def file_to_change(library: Library, id: str) -> Path:
    """Returns the rule's file. If the rule has gone since it was shown, saving will say so."""
    try:
        source = source_of(library, id)
    except UnknownRuleError:
        return file_for_new_rules(library, id.partition(":")[0])
    if not source.editable:
        raise ReadOnlyError(source.path)
    return source.path


def disabled_ids(library: Library) -> set[str]:
    """Returns the ids that any guide names under `disable`."""
    return {id for _, version in library.guides() if version.guide for id in version.guide.disable}


def takes_rules(entry: Entry, version: Version) -> bool:
    """Looks at the error first, since a team folder that is away may not answer."""
    return not version.error and is_editable(entry.path)


def file_for_new_rules(library: Library, name: str | None) -> Path:
    if name is None or name == PERSONAL:
        return personal_file()
    entry, version = library.guide(name)
    if version.error:
        raise InputError(version.error)
    if not takes_rules(entry, version):
        raise ReadOnlyError(entry.path)
    return entry.path
