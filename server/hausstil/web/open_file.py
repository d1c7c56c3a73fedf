"""Holds the file that a browser has open, so that trying a change need not send it again."""

import secrets
import threading

from hausstil.documents.model import Document

IDLE_SECONDS = 30 * 60


class OpenFile:
    """Holds one document, in memory only, until another comes or it has long been unused."""

    def __init__(self) -> None:
        self._held: dict[str, Document] = {}
        self._timer: threading.Timer | None = None
        self._lock = threading.Lock()

    def hold(self, document: Document) -> str:
        """Returns the handle by which `get` finds the document."""
        handle = secrets.token_urlsafe()
        with self._lock:
            self._held = {handle: document}
        self.get(handle)
        return handle

    def get(self, handle: str) -> Document | None:
        with self._lock:
            if document := self._held.get(handle):
                if self._timer:
                    self._timer.cancel()
                self._timer = threading.Timer(IDLE_SECONDS, self._held.clear)
                self._timer.daemon = True
                self._timer.start()
            return document
