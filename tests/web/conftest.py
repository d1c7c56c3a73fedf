from functools import cache

import pytest

from hausstil.desktop import report
from hausstil.settings import Settings, write_settings
from tests.web.running import running_server

ACME = """\
(bills):(invoices):()
(Muster):(Muster AG):()
{cash}:{funds}:{title}
"""


@pytest.fixture
def acme(tmp_path):
    path = tmp_path / "acme.txt"
    path.write_text(ACME, encoding="utf-8")
    return path


@pytest.fixture
def one_examination(server, monkeypatch):
    """A diagnosis examines the test's server, reuses the first findings, and shows no file."""
    write_settings(Settings(port=server.server.port, http_port=server.server.http_port))
    for name in ("diagnose", "distributions"):
        monkeypatch.setattr(report, name, _remembered(getattr(report, name)))
    monkeypatch.setattr("hausstil.web.routes.support.system_of", lambda calls: None)


def _remembered(find):
    return cache(lambda *arguments: list(find(*arguments)))


@pytest.fixture
def server(acme, data_folder):
    with running_server([acme], data_folder) as running:
        yield running
