"""The running server: waitress for HTTP, and the TLS front before it."""

import gc
import secrets
import socket
import threading
from contextlib import ExitStack
from typing import Any, Self

from flask import Flask
from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server
from waitress.task import ErrorTask

from hausstil.guides.library import Library
from hausstil.store.memory import Memory
from hausstil.web.access import Access
from hausstil.web.app import ROUTES, create_app
from hausstil.web.log import censor_library_logs, log_failure
from hausstil.web.routing import REQUEST_LIMIT, Services, error_bytes
from hausstil.web.sockets import close_all, listen, port_of
from hausstil.web.tls import TlsFront
from hausstil.web.warming import RecentGuides, warm_up


class Server:
    """Answers in the background inside a `with` block. Port 0 takes a free one."""

    def __init__(self, library: Library, token: str, port: int, http_port: int) -> None:
        self.services = Services(library, Memory(), RecentGuides())
        self.token = token
        self.run_token = secrets.token_urlsafe(32)
        self.port = port
        self.http_port = http_port

    def __enter__(self) -> Self:
        censor_library_logs()
        with ExitStack() as stack:
            stack.callback(self.services.memory.close)
            secure = listen(self.port)
            stack.callback(close_all, secure)
            plain = listen(self.http_port)
            stack.callback(close_all, plain)
            self.port, self.http_port = port_of(secure), port_of(plain)
            front = TlsFront(secure, self.http_port)
            access = Access(self.token, self.port, self.http_port, self.run_token)
            app = create_app(self.services, access)
            app.extensions["access"] = access
            for part in (_Waitress(app, plain), front):
                part.start()
                stack.callback(part.stop)
            self._running = stack.pop_all()
        return self

    def __exit__(self, *exception: object) -> None:
        self._running.close()

    @property
    def https(self) -> str:
        return f"https://localhost:{self.port}"

    @property
    def http(self) -> str:
        return f"http://localhost:{self.http_port}"

    def warm_up_in_background(self) -> None:
        def run() -> None:
            try:
                warm_up(self.services.library, self.services.recent)
            except Exception as error:
                log_failure("loading the guides", error)
            gc.freeze()  # Or each full collection would walk the models while all requests wait.

        threading.Thread(target=run, name="warm-up", daemon=True).start()


class _JsonErrorTask(ErrorTask):  # type: ignore[misc]
    """Gives what waitress itself refuses the API's error shape."""

    def execute(self) -> None:
        error = self.request.error
        status, code = {
            413: ("413 Content Too Large", "too-large"),
            500: ("500 Internal Server Error", "internal-error"),
        }.get(error.code, ("400 Bad Request", "invalid-request"))
        body = error_bytes(code, f"{error.reason}.")
        self.status = status
        self.response_headers.append(("Content-Type", "application/json"))
        self.set_close_on_finish()
        self.content_length = len(body)
        self.write(body)


class _Channel(HTTPChannel):  # type: ignore[misc]
    error_task_class = _JsonErrorTask


class _Waitress:
    def __init__(self, app: Flask, sockets: list[socket.socket]) -> None:
        largest = max(route.limit for route in ROUTES)
        self._channels: dict[int, Any] = {}
        self._server = create_server(
            app,
            self._channels,
            sockets=sockets,
            ident="Hausstil",
            threads=16,
            connection_limit=200,
            channel_timeout=60,
            recv_bytes=1 << 18,
            # Up to here a request is read to its end, so that the client gets to see the refusal.
            max_request_body_size=largest + REQUEST_LIMIT,
            # Beyond these, waitress would put document text into temporary files.
            inbuf_overflow=largest + REQUEST_LIMIT,
            outbuf_overflow=1 << 40,
        )
        self._listeners = [c for c in self._channels.values() if isinstance(c, BaseWSGIServer)]
        for listener in self._listeners:
            listener.channel_class = _Channel
        self._stopping = False
        self._thread = threading.Thread(target=self._run, name="http", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._server.task_dispatcher.shutdown(timeout=2)
        self._stopping = True
        self._listeners[0].pull_trigger()
        self._thread.join()
        wasyncore.close_all(self._channels)

    def _run(self) -> None:
        while not self._stopping:
            wasyncore.loop(timeout=1, map=self._channels, count=1)
