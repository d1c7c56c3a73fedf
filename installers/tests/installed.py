"""Hausstil as the installer leaves it in a Wine prefix."""

import json
import ssl
import tomllib
from contextlib import closing
from http.client import HTTPSConnection

from hausstil.web.sockets import close_all, listen, port_of
from installers.tests.wine import PATIENCE_SECONDS


class Installed:
    def __init__(self, wine, installer):
        self.wine, self.installer = wine, installer
        self.folder = wine.home / "AppData/Local/Programs/Hausstil"
        self.python = self.folder / "hausstil-files/python.exe"
        self.data = wine.home / "AppData/Local/Hausstil"
        self.shortcut = (
            wine.home / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Hausstil.lnk"
        )

    def install(self):
        """Takes free ports, since the developer's own Hausstil may have the usual ones."""
        secure, plain = listen(0), listen(0)
        ports = (f"/PORT={port_of(secure)}", f"/HTTPPORT={port_of(plain)}")
        close_all(secure + plain)
        self.wine.run(self.installer, "/S", *ports)

    def hausstil(self, *arguments, **options):
        return self.wine.run(self.python, "-m", "hausstil", *arguments, **options)

    def registry(self):
        """Returns all of the user's registry as text, in which a backslash stands doubled."""
        self.wine.run("reg", "export", r"HKCU\Software", r"C:\registry.reg", "/y")
        return (self.wine.drive / "registry.reg").read_text("utf-16")

    @property
    def settings(self):
        return tomllib.loads((self.data / "settings.toml").read_text("utf-8"))

    def call(self, route, body=None, port=None):
        """Calls the API as Word would: over TLS, trusting only this installation's authority."""
        trust = ssl.create_default_context(cafile=self.data / "certificates/authority.crt")
        address = ("127.0.0.1", port or self.settings["port"])
        headers = {"Authorization": f"Bearer {(self.data / 'token').read_text()}"}
        with closing(HTTPSConnection(*address, timeout=PATIENCE_SECONDS, context=trust)) as server:
            content = None if body is None else json.dumps(body)
            server.request("POST" if content else "GET", f"/api/v1/{route}", content, headers)
            response = server.getresponse()
            answer = json.loads(response.read())
        assert response.status == 200, answer
        return answer

    def check(self, texts, **fields):
        paragraphs = [{"id": str(n), "runs": [{"text": text}]} for n, text in enumerate(texts)]
        return self.call("check", {"paragraphs": paragraphs, **fields})["suggestions"]
