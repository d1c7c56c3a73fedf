"""Who may talk to the server: this computer, our own pages, and whoever has the token."""

import hmac
import re
from dataclasses import dataclass

from flask import Request

from hausstil.messages import message
from hausstil.web.routing import ApiError

_LOOPBACK = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(?::(\d{1,5}))?", re.IGNORECASE)


@dataclass(frozen=True, repr=False)
class Access:
    token: str
    port: int
    http_port: int

    def require_local(self, request: Request) -> None:
        """Keeps out other sites' pages, also those whose name was pointed at this computer."""
        if not _LOOPBACK.fullmatch(request.headers.get("Host", "")):
            raise ApiError(403, "forbidden", message("access.host"))
        origin = request.headers.get("Origin")
        if origin is not None and not self._is_own(origin):
            raise ApiError(403, "forbidden", message("access.origin"))

    def require_token(self, request: Request) -> None:
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        is_right = hmac.compare_digest(token.strip().encode(), self.token.encode())
        if scheme.lower() != "bearer" or not is_right:
            raise ApiError(401, "unauthorized", message("access.token"))

    def _is_own(self, origin: str) -> bool:
        scheme, _, host = origin.partition("://")
        match = _LOOPBACK.fullmatch(host)
        if not match:
            return False
        port = int(match[2] or (443 if scheme == "https" else 80))
        return (scheme, port) in (("https", self.port), ("http", self.http_port))
