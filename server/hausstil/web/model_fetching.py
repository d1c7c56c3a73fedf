"""Fetches a grammar model in the background, while the pane asks how far it has got."""

import threading

from hausstil.errors import InputError
from hausstil.language.model.catalogue import ModelEntry
from hausstil.messages import message
from hausstil.web.log import log_failure


class _CancelledError(Exception):
    pass


class Fetch:
    """One attempt, which starts at once. It outlasts the pane that asked for it."""

    def __init__(self, entry: ModelEntry) -> None:
        self.error = ""
        self._entry = entry
        self._bytes_done = 0
        self._cancelled = threading.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()

    @property
    def share(self) -> float | None:
        """The share of the download that is done, or None once the attempt has ended."""
        if not self._thread.is_alive():
            return None
        return min(self._bytes_done / self._entry.download_size, 1.0)

    def cancel(self) -> None:
        self._cancelled.set()

    def _run(self) -> None:
        from hausstil.language.model.installing import install_model

        try:
            if self._entry.state(thorough=True) != "ready":
                install_model(self._entry, None, self._advance)
        except _CancelledError:
            pass
        except InputError as error:
            self.error = str(error)
        except Exception as error:
            log_failure("fetching a model", error)
            self.error = message("server.failed")

    def _advance(self, count: int) -> None:
        if self._cancelled.is_set():
            raise _CancelledError
        self._bytes_done += count


class Fetches:
    """The latest attempt for each language."""

    def __init__(self) -> None:
        self.latest: dict[str, Fetch] = {}
        self._lock = threading.Lock()

    def start(self, entry: ModelEntry) -> None:
        """Does nothing while an attempt for this language runs."""
        with self._lock:
            earlier = self.latest.get(entry.language)
            if earlier is None or earlier.share is None:
                self.latest[entry.language] = Fetch(entry)
