"""Serving the pane's files."""

from flask import Response
from werkzeug.exceptions import NotFound
from werkzeug.security import safe_join

from hausstil.files import shipped

# Not `mimetypes`: on Windows it reads the registry, where .js is often text/plain.
_TYPES = {
    ".css": "text/css",
    ".html": "text/html",
    ".ico": "image/x-icon",
    ".js": "text/javascript",
    ".json": "application/json",
    ".mjs": "text/javascript",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".txt": "text/plain",
    ".woff2": "font/woff2",
}
_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
    "object-src 'none'; base-uri 'none'; form-action 'none'"
)
# Word on the web frames the pane from hosts that vary, so it has no `frame-ancestors`.
_WORD_POLICY = (
    f"{_POLICY}; script-src 'self' https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com "
    "https://officeapis.public.onecdn.static.microsoft"
)
_BROWSER_POLICY = f"{_POLICY}; frame-ancestors 'none'"


def pane_file(name: str) -> Response:
    root = shipped("addin")
    if safe_join(str(root), name) is None:
        raise NotFound
    path = root / name
    try:
        response = Response(path.read_bytes(), mimetype=_TYPES[path.suffix])
    except (OSError, KeyError, ValueError):
        raise NotFound from None
    policy = _BROWSER_POLICY if name == "index.html" else _WORD_POLICY
    response.headers["Content-Security-Policy"] = policy
    if not name.startswith("icons/"):  # Office shows a generic image for an icon with this header.
        response.headers["Cache-Control"] = "no-store"
    return response
