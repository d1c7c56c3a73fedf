"""Listening on loopback, under both addresses that `localhost` may stand for."""

import errno
import socket
import sys

from hausstil.errors import InputError

_BUSY = (errno.EADDRINUSE, errno.EACCES)
_TRIES_FOR_FREE_PORT = 10


class PortBusyError(InputError):
    def __init__(self, port: int) -> None:
        super().__init__(
            f"Port {port} is in use or reserved. End the program that has it, "
            "or choose other ports with --port and --http-port."
        )


def listen(port: int) -> list[socket.socket]:
    """Listens on IPv4, and on IPv6 if there is any. Port 0 takes one that is free in both."""
    for _ in range(1 if port else _TRIES_FOR_FREE_PORT):
        sockets: list[socket.socket] = []
        try:
            sockets.append(_listener(socket.AF_INET, "127.0.0.1", port))
            sockets.append(_listener(socket.AF_INET6, "::1", port_of(sockets)))
        except OSError as error:
            if error.errno in _BUSY:
                close_all(sockets)
                continue
            if not sockets:
                raise InputError(f"Cannot listen on port {port} ({error.strerror}).") from None
        return sockets
    raise PortBusyError(port)


def port_of(sockets: list[socket.socket]) -> int:
    return int(sockets[0].getsockname()[1])


def close_all(sockets: list[socket.socket]) -> None:
    for listener in sockets:
        listener.close()


def _listener(family: socket.AddressFamily, address: str, port: int) -> socket.socket:
    # asyncio switches off Nagle's 40 ms delay only on sockets that name their protocol.
    listener = socket.socket(family, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        if sys.platform == "win32":  # There, SO_REUSEADDR would let others take over the port.
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
        else:
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((address, port))
        listener.listen(128)
    except OSError:
        listener.close()
        raise
    return listener
