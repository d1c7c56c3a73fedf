"""The Flask application: access checks, routes and errors."""

import json
from collections.abc import Callable
from typing import Any

from flask import Flask, Response, request
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound

from hausstil.errors import InputError
from hausstil.guides.editing.file import ReadOnlyError
from hausstil.guides.editing.importing import NameTakenError
from hausstil.guides.editing.sources import UnknownRuleError
from hausstil.guides.library import BrokenGuideError, UnknownGuideError
from hausstil.guides.locking import ConflictError
from hausstil.guides.mistakes import GuideError
from hausstil.messages import message
from hausstil.store.database import StoreError
from hausstil.web.access import Access
from hausstil.web.log import log_failure
from hausstil.web.openapi import describe
from hausstil.web.pane import pane_file
from hausstil.web.routes import (
    check,
    decisions,
    dictionaries,
    files,
    guides,
    health,
    importing,
    learn,
    models,
    profiles,
    rules,
    rules_editing,
    support,
    words,
)
from hausstil.web.routing import (
    PREFIX,
    ApiError,
    Route,
    Services,
    caller_language,
    error_bytes,
    invalid_request,
    json_bytes,
)


def get_description(services: Services) -> dict[str, Any]:
    """Gives this description."""
    return describe(ROUTES)


ROUTES: list[Route] = [
    *health.ROUTES,
    *guides.ROUTES,
    *profiles.ROUTES,
    *importing.ROUTES,
    *check.ROUTES,
    *decisions.ROUTES,
    *files.ROUTES,
    *rules.ROUTES,
    *rules_editing.ROUTES,
    *words.ROUTES,
    *dictionaries.ROUTES,
    *learn.ROUTES,
    *models.ROUTES,
    *support.ROUTES,
    Route("GET", "/openapi.json", get_description, None),
]

_MOST_MISTAKES = 5
_INPUT_ERRORS: list[tuple[type[InputError], int, str]] = [
    (UnknownGuideError, 404, "unknown-guide"),
    (BrokenGuideError, 422, "broken-guide"),
    (GuideError, 422, "broken-guide"),
    (UnknownRuleError, 404, "unknown-rule"),
    (ConflictError, 409, "changed-meanwhile"),
    (NameTakenError, 409, "name-taken"),
    (ReadOnlyError, 409, "read-only"),
    (StoreError, 409, "memory-unavailable"),
    (InputError, 422, "unusable-input"),
]


def create_app(services: Services, access: Access) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.url_map.merge_slashes = False
    app.config["PROVIDE_AUTOMATIC_OPTIONS"] = False
    open_paths = {PREFIX + route.path for route in ROUTES if not route.needs_token}

    @app.before_request
    def admit() -> Response | None:
        if request.path in open_paths:
            return None
        access.require_local(request)
        if request.path.startswith("/api/"):
            access.require_token(request)
            return None
        if request.method not in ("GET", "HEAD"):
            raise MethodNotAllowed(["GET", "HEAD"])
        return pane_file(request.path[1:] or "index.html")

    for route in ROUTES:
        rule = PREFIX + route.path.replace("{", "<").replace("}", ">")
        endpoint = f"{route.method} {route.path}"
        app.add_url_rule(rule, endpoint, _view(route, services), methods=[route.method])
    app.register_error_handler(Exception, _error_response)
    app.after_request(_add_safety_headers)
    return app


def _view(route: Route, services: Services) -> Callable[..., Response]:
    def view(**arguments: Any) -> Response:
        if (request.content_length or 0) > route.limit:
            raise ApiError(413, "too-large", message("server.too_large", size=route.limit >> 20))
        if route.query:
            arguments["query"] = _validated(route.query, request.args.to_dict(), strict=False)
        if route.body:
            arguments["body"] = _validated(route.body, _request_json(), strict=True)
        answer = route.handler(services, **arguments)
        if isinstance(answer, Response):
            return answer
        return _json_response(json_bytes(answer, caller_language()))

    return view


def _request_json() -> object:
    """Avoids pydantic's parser, which refuses the half emoji that JavaScript can send."""
    try:
        return json.loads(request.get_data(cache=False))
    except json.JSONDecodeError as error:
        raise invalid_request(f"The request is not JSON: {error}.") from None
    except (ValueError, RecursionError):
        raise invalid_request(
            "The request is not JSON in UTF-8, or is nested too deeply."
        ) from None


def _validated(model: type[BaseModel], data: object, *, strict: bool) -> BaseModel:
    if not isinstance(data, dict):
        raise invalid_request("The request must be a JSON object.")
    try:
        return model.model_validate(data, strict=strict)
    except ValidationError as error:
        mistakes = [
            f"{'.'.join(map(str, mistake['loc']))}: {mistake['msg']}."
            for mistake in error.errors(include_input=False, include_url=False)[:_MOST_MISTAKES]
        ]
        raise invalid_request(" ".join(mistakes)) from None


def _error_response(error: Exception) -> Response:
    known = _api_error(error)
    response = _json_response(error_bytes(known.code, str(known), caller_language()), known.status)
    if isinstance(error, MethodNotAllowed):
        response.headers["Allow"] = ", ".join(error.valid_methods or ())
    if known.status == 401:
        response.headers["WWW-Authenticate"] = "Bearer"
    return response


def _api_error(error: Exception) -> ApiError:
    if isinstance(error, ApiError):
        return error
    for kind, status, code in _INPUT_ERRORS:
        if isinstance(error, kind):
            return ApiError(status, code, str(error))
    if isinstance(error, NotFound):
        return ApiError(404, "not-found", message("server.not_found"))
    if isinstance(error, MethodNotAllowed):
        return ApiError(405, "method-not-allowed", message("server.wrong_method"))
    if isinstance(error, HTTPException):
        return invalid_request(error.description or error.name)
    log_failure(f"answering {request.endpoint}", error)
    return ApiError(500, "internal-error", message("server.failed"))


def _json_response(body: bytes, status: int = 200) -> Response:
    return Response(body, status, {"Cache-Control": "no-store"}, mimetype="application/json")


def _add_safety_headers(response: Response) -> Response:
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers["Referrer-Policy"] = "strict-origin"  # The pane's address holds the token.
    return response
