"""Renames a profile, and sets its base guides, checks, zones and switched-off rules."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from hausstil.errors import InputError
from hausstil.guides.draft import Draft
from hausstil.guides.editing import change_keys
from hausstil.guides.editing.file import ReadOnlyError, is_editable
from hausstil.guides.formats.rule_table import zones_value
from hausstil.guides.library import Library
from hausstil.guides.loading import load_guide
from hausstil.guides.profiles.bases import CHECKS, Bases, checks_in
from hausstil.guides.profiles.finding import Profile, profile_named, profiles_in
from hausstil.guides.profiles.storing import checked_title
from hausstil.text.zones import Zone

Switches = Mapping[str, bool]


@dataclass(frozen=True)
class ProfileChange:
    """Names only what is to change, so that what a colleague has saved meanwhile stays."""

    title: str | None = None
    bases: Switches = field(default_factory=dict)
    """By a guide's name, whether the profile builds on it. The checks are among the guides."""
    spare: Mapping[Zone, bool] = field(default_factory=dict)
    rules: Switches = field(default_factory=dict)
    """By a rule's id, whether the profile uses it."""


def change_profile(library: Library, name: str, change: ProfileChange) -> None:
    """Saves all of the change or none. A base that has gone missing can still be taken out."""
    profile = profile_named(library, name)
    path = writable_file(library, profile)
    title = None if change.title is None else checked_title(library, change.title, profile)
    bases = Bases(library, profile.entry.origin, path.parent)

    def keys_for(draft: Draft) -> dict[str, Any]:
        present = [bases.name_of(reference) for reference in draft.extends]
        names = _switched(present, change.bases)
        extends = bases.references(names, draft.extends)
        used = {**_check_rules(library, names, change.bases, draft), **change.rules}
        disable = _switched(draft.disable, {id: not is_used for id, is_used in used.items()})
        spared = {zone for zone, is_spared in change.spare.items() if is_spared}
        zones = (draft.spare or frozenset()).difference(change.spare) | spared
        keys: dict[str, Any] = {"title": title} if title else {}
        if change.spare:
            keys["spare"] = zones_value(zones)
        if tuple(extends) != draft.extends:
            keys["extends"] = extends
        if tuple(disable) != draft.disable:
            keys["disable"] = disable or None
        return keys

    change_keys(path, keys_for)


def add_base(library: Library, profile: str, guide: str) -> None:
    change_profile(library, profile, ProfileChange(bases={guide: True}))


@contextmanager
def releasing(library: Library, ids: Collection[str]) -> Iterator[None]:
    """Drops these rules from `disable` in the user's profiles, so that they can be removed.

    If the removal fails, they are switched off there again.
    """
    listed = {
        profile.entry.name: [id for id in profile.draft().disable if id in ids]
        for profile in profiles_in(library)
        if profile.entry.origin == "personal" and not profile.version.error
    }

    def switch(is_used: bool) -> None:
        for name, off in listed.items():
            if off:
                change_profile(library, name, ProfileChange(rules=dict.fromkeys(off, is_used)))

    switch(True)
    try:
        yield
    except InputError:
        switch(False)
        raise


def writable_file(library: Library, profile: Profile) -> Path:
    """Looks at the team folder first, since one that is away may not answer."""
    _, team_is_reachable = library.team() or (None, True)
    if profile.entry.origin == "team" and not team_is_reachable:
        raise InputError(profile.version.error)
    if not is_editable(profile.entry.path):
        raise ReadOnlyError(profile.entry.path)
    return profile.entry.path


def _switched(present: Sequence[str], switches: Switches) -> list[str]:
    return [item for item in dict.fromkeys((*present, *switches)) if switches.get(item, True)]


def _check_rules(
    library: Library, bases: Collection[str], switches: Switches, draft: Draft
) -> dict[str, bool]:
    """Returns the rules to switch with a check, which another base may bring along as well."""
    guides = (version.guide for entry, version in library.guides() if entry.name in bases)
    inherited = {check for guide in guides if guide for check in checks_in(guide)}
    used: dict[str, bool] = {}
    for check in (check for check in CHECKS if check in switches):
        if switches[check]:
            used |= {id: True for id in draft.disable if id.startswith(f"{check}:")}
        elif check in inherited:
            used |= {rule.id: False for rule in load_guide(check).rules}
    return used
