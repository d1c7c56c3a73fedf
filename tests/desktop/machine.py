"""Stand-ins for Windows and macOS that know only the documented forms of the calls we use."""

import plistlib
from pathlib import Path

from cryptography import x509

from hausstil.desktop.calls import Result
from hausstil.desktop.certificates import thumbprint


class Machine:
    """Takes the place of `Calls`, and of the ports."""

    def __init__(self, platform, home):
        self.platform, self._home = platform, home
        self.registry, self.roots, self.agents, self.occupants = {}, {}, {}, {}
        self.confirmations = 0
        self.user_agrees = True
        self.on_start = None
        self.started = []
        self.preferences, self.warnings, self.shown = {}, [], []

    def home(self):
        return self._home

    def registry_value(self, key, name):
        return self.registry.get((key, name))

    def set_registry_value(self, key, name, value):
        assert self.platform == "win32"
        self.registry.pop((key, name), None)
        if value is not None:
            self.registry[key, name] = value

    def message_box(self, text):
        self.warnings.append(text)

    def start_detached(self, command):
        if command[0].endswith(r"\explorer.exe"):
            self.shown.append(command[2])
            return
        self.started.append(list(command))
        self.on_start()

    def run(self, command):
        program, *arguments = command
        if self.platform == "win32" and program.endswith(r"\System32\certutil.exe"):
            return self._certutil(arguments)
        assert self.platform == "darwin"
        tools = {"/usr/bin/security": self._security, "/bin/launchctl": self._launchctl}
        return tools[program](arguments) if program in tools else self._desktop(command)

    def _desktop(self, command):
        match command:
            case ["/usr/bin/defaults", "read", domain, name]:
                value = self.preferences.get((domain, name))
                return Result(value is not None, f"{value or 'It does not exist.'}\n")
            case ["/usr/bin/osascript", "-e", _, "-e", _, "-e", _, "--", text]:
                self.warnings.append(text)
            case ["/usr/bin/open", "-R", file]:
                self.shown.append(file)
            case _:
                raise AssertionError(command)
        return Result(True)

    def _certutil(self, arguments):
        match arguments:
            case ["-user", "-addstore", "Root", file]:
                return self._trust(file)
            case ["-user", "-store", "Root", hash]:
                return Result(hash in self.roots)
            case ["-user", "-delstore", "Root", hash]:
                return self._distrust(hash)
        raise AssertionError(arguments)

    def _security(self, arguments):
        match arguments:
            case ["add-trusted-cert", "-r", "trustRoot", "-p", "ssl", "-k", _, file]:
                return self._trust(file)
            case ["verify-cert", "-c", leaf, "-c", issuer, "-p", "ssl", "-L"]:
                read(leaf).verify_directly_issued_by(read(issuer))
                return Result(any(read(issuer).issuer == r.subject for r in self.roots.values()))
            case ["find-certificate", "-a", "-Z", "-c", "Hausstil", _]:
                return Result(True, "".join(f"SHA-1 hash: {hash}\n" for hash in self.roots))
            case ["delete-certificate", "-Z", hash, "-t", _]:
                return self._distrust(hash)
        raise AssertionError(arguments)

    def _launchctl(self, arguments):
        match arguments:
            case ["bootstrap", domain, file]:
                agent = plistlib.loads(Path(file).read_bytes())
                service = f"{domain}/{agent['Label']}"
                assert service not in self.agents
                self.agents[service] = agent
                self.start_detached(agent["ProgramArguments"])
                return Result(True)
            case ["bootout", service]:
                return Result(self.agents.pop(service, None) is not None)
            case ["print", service]:
                return Result(service in self.agents)
        raise AssertionError(arguments)

    def _trust(self, file):
        self.confirmations += 1
        if self.user_agrees:
            self.roots[thumbprint(Path(file))] = read(file)
        return Result(self.user_agrees, "The operation was cancelled.")

    def _distrust(self, hash):
        if self.user_agrees:
            del self.roots[hash]
        return Result(self.user_agrees, "The operation was cancelled.")


def read(file):
    return x509.load_pem_x509_certificate(Path(file).read_bytes())
