"""Listing, importing and deleting guides, and setting the team's folder."""

from collections.abc import Container
from typing import Annotated, Any, Literal

from pydantic import Field

from hausstil.guides.editing import importing
from hausstil.guides.editing.sources import takes_rules
from hausstil.guides.entry import Entry, Origin, Version
from hausstil.guides.profiles.bases import CHECKS, checks_in
from hausstil.guides.profiles.storing import delete_profile
from hausstil.guides.team import set_team_folder
from hausstil.guides.titles import guide_description, guide_title
from hausstil.rules.model import Guide
from hausstil.settings import settings_file
from hausstil.web.routes.files import File
from hausstil.web.routing import Model, Name, Route, Services


class GuideSummary(Model):
    name: str
    title: str
    description: str
    language: str
    rule_count: int
    origin: Origin
    whole_document: bool
    uses_model: bool
    error: str | None
    notation: Literal["full", "compact", "terms"]
    editable: bool
    version: str
    notices: list[str]
    profile: str | None
    includes: list[str]


class Team(Model):
    folder: str | None
    reachable: bool
    settings: str


class TeamChange(Model):
    folder: Annotated[str, Field(max_length=1000)]


class GuideList(Model):
    guides: list[GuideSummary]
    team: Team
    notices: list[str]


class GuideFile(File):
    if_taken: importing.IfTaken | None = None


class GuideName(Model):
    name: Name


class ImportedGuide(GuideName):
    notices: list[str] = Field(default_factory=list)


def list_guides(services: Services) -> dict[str, Any]:
    """Lists the guides that a check can name."""
    personal = services.library.personal()
    guides = services.library.guides()
    names = {entry.name for entry, _ in guides}
    return {
        "guides": [_summary(*guide, personal, names) for guide in guides],
        "team": _team(services),
        "notices": services.library.folder_notices(),
    }


def import_guide(services: Services, body: GuideFile) -> dict[str, Any]:
    """Copies a rule file into the user's guides."""
    if_taken = body.if_taken or "refuse"
    library = services.library
    name, warnings = importing.import_guide(library, body.name, body.content(), if_taken)
    return {"name": name} | ({"notices": warnings} if warnings else {})


def delete_guide(services: Services, body: GuideName) -> dict[str, Any]:
    """Deletes an imported guide. A profile is kept among the deleted ones."""
    is_profile = services.library.guide(body.name)[1].described.profile
    (delete_profile if is_profile else importing.delete_guide)(services.library, body.name)
    return {"name": body.name}


def change_team(services: Services, body: TeamChange) -> dict[str, Any]:
    """Sets the team's folder, or with an empty path none."""
    set_team_folder(body.folder, services.library.personal_folder)
    return _team(services)


def _team(services: Services) -> dict[str, Any]:
    folder, reachable = services.library.team() or (None, False)
    return {
        "folder": folder and str(folder),
        "reachable": reachable,
        "settings": str(settings_file()),
    }


def _summary(
    entry: Entry, version: Version, personal: Version | None, names: Container[str]
) -> dict[str, Any]:
    used = [version, personal] if personal else [version]
    guide, described = version.guide or Guide(entry.name), version.described
    return {
        "name": entry.name,
        "title": guide_title(described) or entry.name,
        "description": guide_description(described),
        "language": guide.language,
        "ruleCount": len(guide.rules),
        "origin": entry.origin,
        "wholeDocument": any(each.reads_whole_document for each in used),
        "usesModel": any(each.uses_model for each in used),
        "error": version.error,
        "notation": {".toml": "full", ".txt": "compact"}.get(entry.path.suffix.lower(), "terms"),
        "editable": takes_rules(entry, version),
        "version": "-".join(f"{each.read_at:x}" for each in used),
        "notices": guide.notices,
        "profile": described.profile or None,
        "includes": _included(guide, names),
    }


def _included(guide: Guide, names: Container[str]) -> list[str]:
    """Returns the library's guides that it extends, without a check that it switches off."""
    bases = dict.fromkeys(file.stem for file in guide.files[1:] if file.stem in names)
    off = set(CHECKS).difference(checks_in(guide)) if guide.disable else ()
    return [name for name in bases if name not in off]


ROUTES = [
    Route("GET", "/guides", list_guides, GuideList),
    Route("POST", "/guides/import", import_guide, ImportedGuide, GuideFile),
    Route("POST", "/guides/delete", delete_guide, GuideName, GuideName),
    Route("POST", "/team", change_team, Team, TeamChange),
]
