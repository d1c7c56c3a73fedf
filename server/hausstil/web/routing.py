"""How a route is declared. The declaration validates requests and gives the OpenAPI description.

A module of routes has a list `ROUTES`, and is named in `app.ROUTES`.
"""

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Annotated, Any

from flask import Response, request
from pydantic import BaseModel, ConfigDict, Field
from pydantic.alias_generators import to_camel

from hausstil.guides.library import Library
from hausstil.messages import Message, catalogue_language
from hausstil.store.memory import Memory
from hausstil.web.model_fetching import Fetches
from hausstil.web.open_file import OpenFile
from hausstil.web.warming import RecentGuides

PREFIX = "/api/v1"
REQUEST_LIMIT = 32 << 20

Name = Annotated[str, Field(min_length=1, max_length=300)]
"""An id or a name. Unlike a plain `str`, it refuses half an emoji."""


class Model(BaseModel):
    """JSON with camelCase names."""

    model_config = ConfigDict(alias_generator=to_camel)


@dataclass(frozen=True)
class Services:
    """What lives as long as the server."""

    library: Library
    memory: Memory
    recent: RecentGuides
    fetches: Fetches = field(default_factory=Fetches)
    open_file: OpenFile = field(default_factory=OpenFile)


@dataclass(frozen=True)
class Route:
    """`handler` gets the services, then `body`, `query` and the path's `{names}` as keywords.

    It returns a dict in the shape of `response`, or a Flask response, such as a file. The first
    line of its docstring is the summary. It may raise `ApiError` or any `InputError`. Every
    `Message` in the dict or the error reaches the caller in their language.
    """

    method: str
    path: str
    handler: Callable[..., dict[str, Any] | Response]
    response: type[BaseModel] | None
    body: type[BaseModel] | None = None
    query: type[BaseModel] | None = None
    limit: int = REQUEST_LIMIT
    needs_token: bool = True


class ApiError(Exception):
    def __init__(self, status: int, code: str, message: str) -> None:
        super().__init__(message)
        self.status = status
        self.code = code


def invalid_request(message: str) -> ApiError:
    return ApiError(400, "invalid-request", message)


def caller_language() -> str:
    """Returns the catalogue's language that the current request's `Accept-Language` asks for."""
    return catalogue_language((request.accept_languages.best or "").lower())


def json_bytes(value: object, language: str = "en") -> bytes:
    """Returns JSON in UTF-8, with every `Message` in it worded in this language.

    Half an emoji is written as the escape that JavaScript reads back.
    """
    worded = value if language == "en" else _worded(value, language)
    text = json.dumps(worded, ensure_ascii=False, separators=(",", ":"))
    return text.encode("utf-8", "backslashreplace")


def error_bytes(code: str, message: str, language: str = "en") -> bytes:
    return json_bytes({"error": {"code": code, "message": message}}, language)


def _worded(value: object, language: str) -> object:
    if isinstance(value, dict):
        return {key: _worded(item, language) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_worded(item, language) for item in value]
    return value.word(language) if isinstance(value, Message) else value
