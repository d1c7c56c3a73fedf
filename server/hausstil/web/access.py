"""Who may talk to the server: this computer, our own pages, and whoever has the token."""

import hmac
import re
from dataclasses import dataclass, field

from flask import Request

from hausstil.messages import message
from hausstil.web.pairing import Pairing
from hausstil.web.routing import PREFIX, ApiError

PAIRING_PATH = "/pairing/token"
"""The one route that takes a pairing code in place of the token."""
_LOOPBACK = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(?::(\d{1,5}))?", re.IGNORECASE)


@dataclass(frozen=True, repr=False)
class Access:
    token: str
    port: int
    http_port: int
    run_token: str = ""
    """A second token, which may be printed, since it holds only until this server stops."""
    pairing: Pairing = field(default_factory=Pairing)

    def require_local(self, request: Request) -> None:
        """Keeps out other sites' pages, also those whose name was pointed at this computer."""
        if not _LOOPBACK.fullmatch(request.headers.get("Host", "")):
            raise ApiError(403, "forbidden", message("access.host"))
        origin = request.headers.get("Origin")
        if origin is not None and not self._is_own(origin):
            raise ApiError(403, "forbidden", message("access.origin"))

    def require_token(self, request: Request) -> None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if request.path == PREFIX + PAIRING_PATH:
            is_right = scheme.lower() == "pairing" and self.pairing.redeem(secret)
        else:
            is_right = scheme.lower() == "bearer" and self.is_token(secret)
        if not is_right:
            raise ApiError(401, "unauthorized", message("access.token"))

    def is_token(self, text: str) -> bool:
        shown = text.strip().encode(errors="replace")
        tokens = filter(None, (self.token, self.run_token))
        return any(hmac.compare_digest(shown, token.encode()) for token in tokens)

    def _is_own(self, origin: str) -> bool:
        scheme, _, host = origin.partition("://")
        match = _LOOPBACK.fullmatch(host)
        if not match:
            return False
        port = int(match[2] or (443 if scheme == "https" else 80))
        return (scheme, port) in (("https", self.port), ("http", self.http_port))
