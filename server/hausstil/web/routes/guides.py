"""Listing, importing and deleting guides."""

from typing import Any, Literal

from pydantic import Field

from hausstil.guides.editing import importing
from hausstil.guides.editing.sources import takes_rules
from hausstil.guides.entry import Entry, Origin, Version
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


class Team(Model):
    folder: str | None
    reachable: bool
    settings: str


class GuideList(Model):
    guides: list[GuideSummary]
    team: Team
    notices: list[str]


class RuleFile(File):
    if_taken: importing.IfTaken | None = None


class GuideName(Model):
    name: Name


class ImportedGuide(GuideName):
    notices: list[str] = Field(default_factory=list)


def list_guides(services: Services) -> dict[str, Any]:
    """Lists the guides that a check can name."""
    personal = services.library.personal()
    folder, reachable = services.library.team() or (None, False)
    return {
        "guides": [_summary(*guide, personal) for guide in services.library.guides()],
        "team": {
            "folder": folder and str(folder),
            "reachable": reachable,
            "settings": str(settings_file()),
        },
        "notices": services.library.folder_notices(),
    }


def import_guide(services: Services, body: RuleFile) -> dict[str, Any]:
    """Copies a rule file into the user's guides."""
    if_taken = body.if_taken or "refuse"
    library = services.library
    name, warnings = importing.import_guide(library, body.name, body.content(), if_taken)
    return {"name": name} | ({"notices": warnings} if warnings else {})


def delete_guide(services: Services, body: GuideName) -> dict[str, Any]:
    """Deletes an imported guide."""
    importing.delete_guide(services.library, body.name)
    return {"name": body.name}


def _summary(entry: Entry, version: Version, personal: Version | None) -> dict[str, Any]:
    used = [version, personal] if personal else [version]
    guide = version.guide or Guide(entry.name)
    return {
        "name": entry.name,
        "title": guide.title or entry.name,
        "description": guide.description,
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
    }


ROUTES = [
    Route("GET", "/guides", list_guides, GuideList),
    Route("POST", "/guides/import", import_guide, ImportedGuide, RuleFile),
    Route("POST", "/guides/delete", delete_guide, GuideName, GuideName),
]
