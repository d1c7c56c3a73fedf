import socket
import struct
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from unittest import mock

import pytest

from hausstil.engine import Engine
from hausstil.errors import InputError
from hausstil.web import sockets, tls
from hausstil.web.routing import REQUEST_LIMIT


def has_ipv6():
    try:
        socket.create_server(("::1", 0), family=socket.AF_INET6).close()
    except OSError:
        return False
    return True


needs_ipv6 = pytest.mark.skipif(not has_ipv6(), reason="this computer has no IPv6")


def request(text):
    return {"paragraphs": [{"id": "1", "runs": [{"text": text}]}]}


@needs_ipv6
def test_it_listens_on_the_two_loopback_addresses_alone():
    listeners = sockets.listen(0)
    addresses = [listener.getsockname()[:2] for listener in listeners]
    sockets.close_all(listeners)
    assert addresses == [("127.0.0.1", addresses[0][1]), ("::1", addresses[0][1])]


@pytest.mark.parametrize("host", ["localhost", "127.0.0.1", pytest.param("::1", marks=needs_ipv6)])
def test_each_loopback_name_answers_over_http_and_verified_https(server, host):
    for secure in (False, True):
        with closing(server.connect(secure, host)) as connection:
            answer = server.call("POST", "check", request("bills"), connection=connection)
            assert answer.json["suggestions"][0]["original"] == "bills"


@pytest.mark.parametrize("host", ["127.0.0.1", pytest.param("::1", marks=needs_ipv6)])
def test_a_port_that_is_in_use_under_either_address_is_named(host):
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    with socket.create_server((host, 0), family=family) as other:
        port = other.getsockname()[1]
        with pytest.raises(InputError, match=f"Port {port} is in use.*--port"):
            sockets.listen(port)


def test_large_requests_and_answers_pass_through_tls_on_one_connection(server):
    with closing(server.connect(secure=True)) as connection:
        for count in (1, 2_000, 6_000, 1):
            answer = server.call("POST", "check", request("bills " * count), connection=connection)
            assert len(answer.json["suggestions"]) == count


def test_silent_and_unfinished_connections_hold_up_nobody(server):
    with ExitStack() as stack:
        for _ in range(20):
            for port in (server.server.port, server.server.http_port):
                stack.enter_context(socket.create_connection(("127.0.0.1", port)))
            unfinished = stack.enter_context(closing(server.connect(secure=True)))
            unfinished.request("POST", "/api/v1/check", b"{", {"Content-Length": "100"})
        connection = stack.enter_context(closing(server.connect(secure=True)))
        assert server.call("POST", "check", request("x"), connection=connection).status == 200


def test_a_silent_connection_is_closed(server, monkeypatch):
    monkeypatch.setattr(tls, "SILENCE_SECONDS", 0.05)
    with closing(server.connect(secure=True)) as connection:
        connection.connect()
        assert connection.sock.recv(1) == b""


def test_plain_http_on_the_secure_port_does_no_harm(server):
    with socket.create_connection(("127.0.0.1", server.server.port), 10) as plain:
        plain.sendall(b"GET / HTTP/1.1\r\n\r\n")
    with closing(server.connect(secure=True)) as connection:
        assert server.call("GET", "health", connection=connection).status == 200


def test_connections_that_are_reset_at_once_leave_the_secure_port_open(server):
    reset_on_close = struct.pack("HH" if sys.platform == "win32" else "ii", 1, 0)
    for _ in range(40):
        with socket.create_connection(("127.0.0.1", server.server.port), 10) as connection:
            connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, reset_on_close)
    with closing(server.connect(True, "127.0.0.1")) as connection:
        assert server.call("GET", "health", connection=connection).status == 200


def test_the_secure_port_stays_open_after_accepting_has_failed(server, monkeypatch):
    failures, accept = (
        [OSError(64, "The network name is no longer available")],
        socket.socket.accept,
    )

    def fail_once(listener):
        if failures and listener.getsockname()[1] == server.server.port:
            raise failures.pop()
        return accept(listener)

    monkeypatch.setattr(socket.socket, "accept", fail_once)
    with closing(server.connect(secure=True)) as connection:
        assert server.call("GET", "health", connection=connection).status == 200
    assert failures == []


def test_a_closed_connection_gives_its_place_to_the_next(server, monkeypatch):
    monkeypatch.setattr(tls, "MOST_CONNECTIONS", 1)
    for headers in ({}, {"Connection": "close"}) * 2:
        with closing(server.connect(secure=True)) as connection:
            assert server.call("GET", "health", None, headers, connection).status == 200


def test_a_request_over_the_limit_is_refused(server):
    answer = server.call("POST", "check", b" " * (REQUEST_LIMIT + 1))
    assert answer.error == (413, "too-large")
    assert "32 MB" in answer.json["error"]["message"]


@pytest.mark.parametrize(
    ("length", "error"), [(str(1 << 40), (413, "too-large")), ("many", (400, "invalid-request"))]
)
def test_an_impossible_length_is_refused_before_the_body_is_read(server, length, error):
    assert server.call("POST", "check", b"", {"Content-Length": length}).error == error


def test_a_short_check_does_not_wait_for_a_long_one(server):
    started, released, check = threading.Event(), threading.Event(), Engine.check_settled

    def slow_if_long(engine, paragraphs, *arguments, **options):
        if len(paragraphs[0].text) > 100:
            started.set()
            released.wait(20)
        return check(engine, paragraphs, *arguments, **options)

    with mock.patch.object(Engine, "check_settled", slow_if_long), ThreadPoolExecutor() as pool:
        book = pool.submit(server.check, "word " * 20_000)
        assert started.wait(20)
        assert len(server.check("bills")["suggestions"]) == 1
        assert not book.done()
        released.set()


def test_eight_clients_get_their_own_answers_while_the_rule_file_is_rewritten(server, acme):
    server.check("bills")

    def client(number):
        with closing(server.connect(secure=number % 2)) as connection:
            for turn in range(15):
                if number == 0:
                    acme.write_text(f"(bills):(invoices):()\n(x{turn}):(y):()")
                body = request("a " * number + "bills") | {"document": f"d{number}"}
                answer = server.call("POST", "check", body, connection=connection)
                assert [s["start"] for s in answer.json["suggestions"]] == [2 * number]

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(client, range(8)))
