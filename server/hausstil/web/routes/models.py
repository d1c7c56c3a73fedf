"""Listing and fetching the grammar models."""

from typing import Any

from hausstil.language.model.catalogue import ModelEntry, State, catalogue, entry_for
from hausstil.web.routing import Model, Name, Route, Services


class GrammarModel(Model):
    language: str
    state: State
    size: int
    fetching: float | None
    error: str | None


class GrammarModels(Model):
    models: list[GrammarModel]


class ModelLanguage(Model):
    language: Name


def list_models(services: Services) -> dict[str, Any]:
    """Lists the grammar models, and how far each download has got."""
    return {"models": [_summary(services, entry) for entry in catalogue().values()]}


def fetch_model(services: Services, body: ModelLanguage) -> dict[str, Any]:
    """Starts to download a grammar model."""
    entry = entry_for(body.language)
    services.fetches.start(entry)
    return _summary(services, entry)


def cancel_fetch(services: Services, body: ModelLanguage) -> dict[str, Any]:
    """Stops the download of a grammar model."""
    entry = entry_for(body.language)
    if fetch := services.fetches.latest.get(entry.language):
        fetch.cancel()
    return _summary(services, entry)


def _summary(services: Services, entry: ModelEntry) -> dict[str, Any]:
    fetch = services.fetches.latest.get(entry.language)
    share = fetch.share if fetch else None  # Read first: once it is None, the rest is final.
    return {
        "language": entry.language,
        "state": entry.state(),
        "size": entry.download_size,
        "fetching": share,
        "error": fetch.error if fetch and fetch.error else None,
    }


ROUTES = [
    Route("GET", "/models", list_models, GrammarModels),
    Route("POST", "/models/fetch", fetch_model, GrammarModel, ModelLanguage),
    Route("POST", "/models/cancel", cancel_fetch, GrammarModel, ModelLanguage),
]
