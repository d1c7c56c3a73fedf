"""Creating, changing, exchanging and deleting profiles, and moving rules into them."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Annotated, Any

from pydantic import Field

from hausstil.errors import InputError
from hausstil.guides.draft import Draft
from hausstil.guides.editing import Allowed, change_allowed
from hausstil.guides.editing.file import RuleFile
from hausstil.guides.editing.sources import UnknownRuleError, disabled_ids, source_of
from hausstil.guides.library import personal_file
from hausstil.guides.profiles import storing
from hausstil.guides.profiles.bases import CHECKS, Bases, checks_in
from hausstil.guides.profiles.changing import (
    ProfileChange,
    change_profile,
    releasing,
    writable_file,
)
from hausstil.guides.profiles.exporting import export_profile, save_in_downloads
from hausstil.guides.profiles.finding import Profile, profile_file, profile_named
from hausstil.guides.profiles.moving import Selection, move
from hausstil.store.database import StoreError
from hausstil.store.decisions import rule_alone
from hausstil.text.zones import Zone
from hausstil.web.routes.guides import GuideFile, GuideName
from hausstil.web.routes.rules import FEW_ENTRIES, Line, Lines, RuleJson, rule_json
from hausstil.web.routes.rules_following import follow_named_rules
from hausstil.web.routing import Model, Name, Route, Services

MOST_SWITCHES = 200
MOST_MOVED = 10_000

Title = Annotated[str, Field(max_length=100, pattern=r"^[^\x00-\x08\x0a-\x1f\x7f]*$")]
Switches = Annotated[dict[Name, bool], Field(max_length=MOST_SWITCHES)]


class NewProfile(Model):
    title: Title
    bases: Annotated[list[Name], Field(max_length=MOST_SWITCHES, fail_fast=True)] | None = None


class ProfileCopy(GuideName):
    title: Title


class AllowedJson(Model):
    rule: Name
    text: Line


Exceptions = Annotated[list[AllowedJson], Field(max_length=MOST_MOVED, fail_fast=True)]


class ProfileChangeJson(GuideName):
    title: Title | None = None
    bases: Switches | None = None
    spare: dict[Zone, bool] | None = None
    rules: Switches | None = None
    remove_exceptions: Exceptions | None = None


class Contents(Model):
    rule_count: int
    words: list[str]
    exceptions: list[AllowedJson]


class ProfileJson(Contents):
    name: str
    title: str
    file: str
    editable: bool
    bases: list[str]
    spare: list[Zone]
    switched_off: list[RuleJson]


class DeletedNumber(Model):
    number: Annotated[int, Field(ge=1)]


class DeletedJson(DeletedNumber):
    title: str


class Overview(Model):
    personal: Contents | None
    deleted: list[DeletedJson]


class ExportRequest(GuideName):
    save: bool | None = None


class ExportJson(Model):
    file_name: str
    text: str
    saved_as: str | None


class Move(Model):
    source: Name
    target: Name
    rules: Annotated[list[Name], Field(max_length=MOST_MOVED, fail_fast=True)] | None = None
    words: Lines | None = None
    exceptions: Exceptions | None = None


class Moved(Model):
    rules: list[str]


def get_overview(services: Services) -> dict[str, Any]:
    """Gives what applies to every profile, and the deleted profiles."""
    personal = None
    with suppress(InputError):
        personal = _contents(RuleFile(personal_file()).draft)
    deleted = storing.deleted_profiles(services.library)
    return {
        "personal": personal,
        "deleted": [{"number": each.number, "title": each.title} for each in deleted],
    }


def get_profile(services: Services, query: GuideName) -> dict[str, Any]:
    """Gives a profile's bases, checks and zones, and what it holds itself."""
    library = services.library
    profile = profile_named(library, query.name)
    draft, guide = profile.draft(), profile.version.guide
    bases = Bases(library, profile.entry.origin, profile.entry.path.parent)
    names = list(dict.fromkeys(map(bases.name_of, draft.extends)))
    checks = checks_in(guide) if guide and not profile.version.error else names
    off = [id for id in draft.disable if id.partition(":")[0] not in set(CHECKS) - set(checks)]
    return _contents(draft) | {
        "name": profile.entry.name,
        "title": profile.title,
        "file": str(profile.entry.path),
        "editable": _is_editable(services, profile),
        "bases": [name for name in names if name not in CHECKS]
        + [check for check in CHECKS if check in checks],
        "spare": sorted(draft.spare or ()),
        "switchedOff": list(filter(None, (_switched_off(services, id) for id in off))),
    }


def create_profile(services: Services, body: NewProfile) -> dict[str, Any]:
    """Creates a profile. Without `bases` it has the checks and no other guide."""
    bases = CHECKS if body.bases is None else body.bases
    return {"name": storing.create_profile(services.library, body.title, bases)}


def save_profile(services: Services, body: ProfileChangeJson) -> dict[str, Any]:
    """Renames a profile, switches its bases, checks, zones and rules, or removes exceptions."""
    change = ProfileChange(body.title, body.bases or {}, body.spare or {}, body.rules or {})
    change_profile(services.library, body.name, change)
    if body.remove_exceptions:
        path = profile_named(services.library, body.name).entry.path
        change_allowed(remove=_pairs(body.remove_exceptions), path=path)
    return {"name": body.name}


def duplicate_profile(services: Services, body: ProfileCopy) -> dict[str, Any]:
    """Copies a profile into the user's own folder, under another name."""
    return {"name": storing.duplicate_profile(services.library, body.name, body.title)}


def export(services: Services, body: ExportRequest) -> dict[str, Any]:
    """Gives a profile as one file, and with `save` also puts that into the Downloads folder."""
    exported = export_profile(profile_named(services.library, body.name))
    saved_as = str(save_in_downloads(exported)) if body.save else None
    return {"fileName": exported.file_name, "text": exported.text, "savedAs": saved_as}


def import_profile(services: Services, body: GuideFile) -> dict[str, Any]:
    """Stores a profile that was exported."""
    if_taken = body.if_taken or "refuse"
    return {"name": storing.import_profile(services.library, body.name, body.content(), if_taken)}


def delete_profile(services: Services, body: GuideName) -> dict[str, Any]:
    """Puts a profile among the deleted ones."""
    return {"number": storing.delete_profile(services.library, body.name)}


def restore_profile(services: Services, body: DeletedNumber) -> dict[str, Any]:
    """Brings a deleted profile back."""
    return {"name": storing.restore_profile(services.library, body.number)}


def move_contents(services: Services, body: Move) -> dict[str, Any]:
    """Moves rules, words and exceptions between the personal guide and profiles."""
    library = services.library
    source, target = (
        profile_file(library, name) or personal_file() for name in (body.source, body.target)
    )
    selection = Selection(body.rules or (), body.words or (), _pairs(body.exceptions or ()))
    follow_named_rules(services, selection.rules)
    with releasing(library, set(selection.rules)):
        ids = move(selection, source, target, disabled_ids(library))
    with suppress(StoreError):  # A rule that was switched off stays so under its new id.
        for old, new in zip(selection.rules, ids, strict=True):
            if old != new and services.memory.forget_rule_off(old):
                services.memory.record("", [("ruleOff", rule_alone(new))])
    return {"rules": ids}


def _pairs(exceptions: Iterable[AllowedJson]) -> list[Allowed]:
    return [(each.rule, each.text) for each in exceptions]


def _contents(draft: Draft) -> dict[str, Any]:
    exceptions = [{"rule": rule, "text": text} for rule, text in draft.allow]
    return {"ruleCount": len(draft.rules), "words": draft.words, "exceptions": exceptions}


def _is_editable(services: Services, profile: Profile) -> bool:
    with suppress(InputError):
        return bool(writable_file(services.library, profile))
    return False


def _switched_off(services: Services, id: str) -> dict[str, Any] | None:
    with suppress(UnknownRuleError):
        return rule_json(source_of(services.library, id).rule, {}, FEW_ENTRIES)
    return None


ROUTES = [
    Route("GET", "/profiles", get_overview, Overview),
    Route("GET", "/profile", get_profile, ProfileJson, query=GuideName),
    Route("POST", "/profile/create", create_profile, GuideName, NewProfile),
    Route("POST", "/profile/save", save_profile, GuideName, ProfileChangeJson),
    Route("POST", "/profile/duplicate", duplicate_profile, GuideName, ProfileCopy),
    Route("POST", "/profile/export", export, ExportJson, ExportRequest),
    Route("POST", "/profile/import", import_profile, GuideName, GuideFile),
    Route("POST", "/profile/delete", delete_profile, DeletedNumber, GuideName),
    Route("POST", "/profile/restore", restore_profile, GuideName, DeletedNumber),
    Route("POST", "/profile/move", move_contents, Moved, Move),
]
