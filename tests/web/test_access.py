import logging
import re
from unittest import mock

import pytest

from hausstil.engine import Engine
from hausstil.web.app import ROUTES


def test_only_health_is_open(server):
    for route in ROUTES:
        path = re.sub(r"\{\w+\}", "x", route.path[1:])
        answer = server.call(route.method, path, headers={"Authorization": None})
        assert answer.status == (200 if path == "health" else 401), path


def test_nothing_but_the_whole_token_is_accepted(server):
    token = server.token
    for wrong in ("", "Bearer", "Bearer ü", token, f"Basic {token}", f"Bearer {token[:-1]}"):
        answer = server.call("GET", "guides", headers={"Authorization": wrong})
        assert answer.error == (401, "unauthorized")
    assert (
        server.call("GET", f"guides?token={token}", headers={"Authorization": None}).status == 401
    )


def test_the_host_must_be_loopback(server):
    for host in ("localhost", "LOCALHOST:1", "127.0.0.1:80", "[::1]:8"):
        assert server.call("GET", "decisions", headers={"Host": host}).status == 200
    for host in ("", "site.test", "localhost.site.test", "127.0.0.1.test", "localhost@site.test"):
        for path in ("decisions", "/taskpane.html"):
            assert server.call("GET", path, headers={"Host": host}).error == (403, "forbidden")


def test_an_origin_must_be_the_servers_own(server):
    for origin in (server.https, server.http, server.http.replace("localhost", "127.0.0.1")):
        assert server.call("GET", "decisions", headers={"Origin": origin}).status == 200
    wrong_scheme = server.https.replace("https", "http")
    for origin in ("null", "", "https://site.test", "http://localhost", wrong_scheme):
        answer = server.call("GET", "decisions", headers={"Origin": origin})
        assert answer.error == (403, "forbidden")
        assert "Access-Control-Allow-Origin" not in answer.headers


def test_unknown_routes_and_methods_get_the_error_shape(server):
    assert server.call("GET", "nothing").error == (404, "not-found")
    assert server.call("GET", "check").error == (405, "method-not-allowed")
    assert server.call("POST", "/taskpane.html").error == (405, "method-not-allowed")


def test_the_pane_needs_no_token_and_holds_none(server):
    page = server.call("GET", "/taskpane.html", headers={"Authorization": None})
    assert (page.status, page.headers.get_content_type()) == (200, "text/html")
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    assert server.token.encode() not in page.body


def test_icons_have_no_cache_header_since_office_would_drop_them(server):
    icon = server.call("GET", "/icons/icon-32.png")
    assert (icon.status, icon.headers["Cache-Control"]) == (200, None)


def test_no_file_outside_the_pane_is_served(server, acme):
    for path in ("/../package.json", "/%2e%2e/package.json", "/..%5cpackage.json", "/a%00.js"):
        assert server.call("GET", path).error == (404, "not-found")
    assert server.call("GET", f"/{acme.as_posix()}").status == 404


@pytest.mark.parametrize("secure", [False, True])
def test_neither_text_nor_token_is_logged_even_on_a_failure(server, caplog, capfd, secure):
    caplog.set_level(logging.DEBUG)
    text = "Confidential bills"
    request = {"document": "d", "paragraphs": [{"id": "1", "runs": [{"text": text}]}]}
    connection = server.connect(secure)
    server.call("GET", f"/taskpane.html?token={server.token}", connection=connection)
    server.call("POST", "check", request, connection=connection)
    server.call("POST", "check", {"paragraphs": [text]}, connection=connection)
    with mock.patch.object(Engine, "check_settled", side_effect=KeyError(text)):
        failure = server.call("POST", "check", request, connection=connection)
    connection.close()
    assert failure.error == (500, "internal-error")
    output = caplog.text + "".join(capfd.readouterr()) + failure.body.decode()
    assert "KeyError" in output
    assert "Confidential" not in output
    assert server.token not in output
    stored = [path.read_bytes() for path in server.home.rglob("*") if path.is_file()]
    assert not any(b"Confidential" in content for content in stored)
