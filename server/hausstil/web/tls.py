"""HTTPS for Word. Waitress has no TLS, so this unwraps it and passes the bytes on."""

import asyncio
import socket
import ssl
import threading
from collections.abc import Sequence
from contextlib import suppress

from hausstil.desktop.certificates import ensure_certificates, server_file
from hausstil.errors import InputError

SILENCE_SECONDS = 30.0
"""How long a new connection may say nothing."""
RENEWAL_CHECK_SECONDS = 3600.0
MOST_CONNECTIONS = 200
"""Each takes two sockets, and `select` fails on Windows with more than 512."""
_PAUSE_SECONDS = 0.02
_CHUNK = 1 << 18


class TlsFront:
    def __init__(self, sockets: Sequence[socket.socket], http_port: int) -> None:
        self._sockets = sockets
        self._http_port = http_port
        self._context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self._load_certificate()
        self._loop = asyncio.SelectorEventLoop()
        self._relays: set[asyncio.Task[None]] = set()
        self._stopping = asyncio.Event()
        self._thread = threading.Thread(target=self._run, name="tls", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._loop.call_soon_threadsafe(self._stopping.set)
        self._thread.join()

    def _load_certificate(self) -> None:
        ensure_certificates()
        self._context.load_cert_chain(server_file())

    def _run(self) -> None:
        with asyncio.Runner(loop_factory=lambda: self._loop) as runner:
            runner.run(self._serve())

    async def _serve(self) -> None:
        accepting = [asyncio.create_task(self._accept(listener)) for listener in self._sockets]
        while not self._stopping.is_set():
            try:
                await asyncio.wait_for(self._stopping.wait(), RENEWAL_CHECK_SECONDS)
            except TimeoutError:
                with suppress(InputError, OSError):
                    self._load_certificate()
        for task in accepting:
            task.cancel()

    async def _accept(self, listener: socket.socket) -> None:
        """Accepts for ever. asyncio's own server gives up on Windows after one failed accept."""
        listener.setblocking(False)
        while True:
            while len(self._relays) >= MOST_CONNECTIONS:
                await asyncio.sleep(_PAUSE_SECONDS)
            try:
                connection, _ = await self._loop.sock_accept(listener)
            except OSError:
                await asyncio.sleep(_PAUSE_SECONDS)
                continue
            relay = asyncio.create_task(self._unwrap(connection))
            self._relays.add(relay)
            relay.add_done_callback(self._relays.discard)

    async def _unwrap(self, connection: socket.socket) -> None:
        client = asyncio.StreamReader(_CHUNK)
        protocol = asyncio.StreamReaderProtocol(client)
        with suppress(OSError):
            transport, _ = await self._loop.connect_accepted_socket(
                lambda: protocol,
                connection,
                ssl=self._context,
                ssl_handshake_timeout=SILENCE_SECONDS,
            )
            await self._relay(client, asyncio.StreamWriter(transport, protocol, client, self._loop))

    async def _relay(self, client: asyncio.StreamReader, to_client: asyncio.StreamWriter) -> None:
        try:
            with suppress(OSError):
                if first := await asyncio.wait_for(client.read(_CHUNK), SILENCE_SECONDS):
                    await self._forward(first, client, to_client)
            to_client.close()
            await to_client.wait_closed()
        except asyncio.CancelledError:
            to_client.transport.abort()
            raise

    async def _forward(
        self, first: bytes, client: asyncio.StreamReader, to_client: asyncio.StreamWriter
    ) -> None:
        server, to_server = await asyncio.open_connection(
            "127.0.0.1", self._http_port, limit=_CHUNK
        )
        to_server.write(first)
        await asyncio.gather(_copy(client, to_server), _copy(server, to_client))


async def _copy(source: asyncio.StreamReader, target: asyncio.StreamWriter) -> None:
    try:
        with suppress(OSError):
            while data := await source.read(_CHUNK):
                target.write(data)
                await target.drain()
    finally:
        target.close()
