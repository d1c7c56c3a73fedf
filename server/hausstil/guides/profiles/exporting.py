"""Writes a profile as one file that needs nothing but the shipped guides."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import platformdirs

from hausstil.errors import InputError
from hausstil.guides.describing import entries_of
from hausstil.guides.editing.file import RuleFile
from hausstil.guides.folders import file_stem
from hausstil.guides.formats.rule_table import table_of, zones_value
from hausstil.guides.formats.toml_writer import guide_text
from hausstil.guides.loading import is_shipped, parse_guide, read_outline, shipped_file
from hausstil.guides.profiles.finding import Profile
from hausstil.guides.profiles.storing import numbered_names
from hausstil.messages import message
from hausstil.rules.model import Guide, Rule
from hausstil.rules.phrase import Phrase
from hausstil.text.languages import primary
from hausstil.text.tokens import key_of


@dataclass(frozen=True)
class Export:
    file_name: str
    text: str


def export_profile(profile: Profile) -> Export:
    """Returns the profile with the rules, words and exceptions of the user's and team's bases.

    A profile that builds only on shipped guides is given as it is written, with its comments.
    """
    guide = profile.sound_guide()
    path = Path(f"{file_stem(profile.title)}.toml")
    names_itself = any(
        name.startswith(f"{guide.name}:") for name in (*guide.disable, *dict(guide.allow))
    )
    is_complete = all(map(shipped_file, guide.extends)) and not names_itself
    text = RuleFile(profile.entry.path).text if is_complete else _merged(guide)
    parse_guide(text.encode(), path, follow_paths=False)
    return Export(path.name, text)


def save_in_downloads(export: Export) -> Path:
    """Writes the export into the user's Downloads folder, under a name that no file has."""
    folder = platformdirs.user_downloads_path()
    paths = (folder / f"{stem}.toml" for stem in numbered_names(Path(export.file_name).stem))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        while True:
            path = next(paths)
            with suppress(FileExistsError), path.open("xb") as file:
                file.write(export.text.encode())
                return path
    except OSError as error:
        cause = message("guide_files.unwritable", path=folder, reason=error.strerror)
        raise InputError(cause) from None


def _merged(guide: Guide) -> str:
    files = [file for file in guide.files if not is_shipped(file)]
    places = tuple(f"{file}, line " for file in files)
    rules = [rule for rule in guide.rules if rule.origin.startswith(places)]
    ids = _new_ids(guide.name, rules)
    tables = [_table(guide, rule, ids[rule.id, rule.origin]) for rule in _not_overruled(rules)]
    # The rules of these guides are in the file now, without those that were switched off.
    merged = tuple(f"{file.stem}:" for file in files if not shipped_file(file.stem))
    allow: dict[str, list[str]] = {}
    for name, exception in guide.allow:
        if not name.startswith(merged):
            allow.setdefault(name, []).append(exception)
    outlines = filter(None, map(read_outline, [*files[:0:-1], files[0]]))
    bases = (shipped_file(base) for outline in outlines for base in outline.extends)
    head = {
        "title": guide.title or guide.name,
        "description": guide.description or None,
        "profile": guide.profile,
        "spare": None if guide.spare is None else zones_value(guide.spare),
        "extends": list(dict.fromkeys(base.stem for base in bases if base)),
        "disable": [id for id in guide.disable if ":" in id and not id.startswith(merged)] or None,
        "words": guide.words or None,
        "allow": allow or None,
    }
    return guide_text(head, tables)


def _new_ids(profile: str, rules: Sequence[Rule]) -> dict[tuple[str, str], str]:
    """Returns an id for each rule. The profile's own keep theirs, and others name their guide."""
    ids: dict[tuple[str, str], str] = {}
    taken: set[str] = set()
    for rule in sorted(rules, key=lambda rule: rule.guide != profile):
        wanted = rule.id.removeprefix(f"{profile}:").replace(":", "-")
        id = next(id for id in numbered_names(wanted, "{}-{}") if id not in taken)
        ids[rule.id, rule.origin] = id
        taken.add(id)
    return ids


def _table(guide: Guide, rule: Rule, id: str) -> dict[str, Any]:
    table = table_of(rule) | {"id": id}
    if guide.spare is None and rule.spared:
        table["spare"] = zones_value(rule.spared)
    return table


def _not_overruled(rules: Sequence[Rule]) -> list[Rule]:
    """Returns the rules without the entries that a later guide turns the other way round.

    The engine settles that between guides. Within one file the two would take turns.
    """
    later: dict[tuple[str, str], list[Rule]] = {}
    kept = []
    for rule in reversed(rules):
        overruled = {
            find
            for find, new in _single_changes(rule)
            for other in later.get((key_of(new), key_of(find)), ())
            if other.guide != rule.guide and _share_language(rule, other)
        }
        if rest := _without(rule, overruled):
            kept.append(rest)
        if not (rule.ask or rule.styles or rule.left or rule.right):
            for find, new in _single_changes(rule):
                later.setdefault((key_of(find), key_of(new)), []).append(rule)
    return kept[::-1]


def _single_changes(rule: Rule) -> Iterator[tuple[str, str]]:
    return ((find, new[0]) for find, new in entries_of(rule) if len(new) == 1)


def _share_language(one: Rule, other: Rule) -> bool:
    return len({primary(one.language), primary(other.language)} - {""}) < 2


def _without(rule: Rule, entries: set[str]) -> Rule | None:
    """Returns the rule without these entries, or None if it has no others."""
    if not entries or rule.styles or not isinstance(check := rule.check, Phrase):
        return rule
    find = tuple(entry for entry in check.find if entry not in entries)
    pairs = {entry: new for entry, new in check.pairs.items() if entry not in entries}
    if not (find or pairs):
        return None
    rest = replace(check, find=find, replace=check.replace if find else (), pairs=pairs)
    return replace(rule, check=rest, examples=())
