"""The checks of `doctor`. They change nothing."""

import os
from collections.abc import Callable, Container, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from typing import Literal

from hausstil.desktop.certificates import RENEWAL, authority_file, stored_authority, stored_server
from hausstil.desktop.installation import AUTHORITY_RENEWAL, secret_files
from hausstil.desktop.launcher import launcher_file, log_file
from hausstil.desktop.manifest import central_mark, installed_manifest, manifest, served_manifest
from hausstil.desktop.probe import HAUSSTIL, occupant
from hausstil.desktop.system import System
from hausstil.desktop.token import stored_token
from hausstil.errors import InputError
from hausstil.files import data_folder
from hausstil.guides.library import Library
from hausstil.guides.team import team_folder
from hausstil.language.model.catalogue import catalogue
from hausstil.settings import Settings, read_settings
from hausstil.store.memory import Memory, memory_file

INSTALL = "Run “hausstil install”."
DICTIONARIES = ("de-CH", "de-DE", "en-GB", "en-US", "fr", "it", "rm")

State = Literal["ok", "note", "problem"]
Findings = Iterator[tuple[State, str]]


@dataclass(frozen=True)
class Diagnosis:
    topic: str
    state: State
    message: str
    """Unless all is well, it ends with how to mend it."""

    def lines(self, *, quotes: bool = True) -> list[str]:
        """Returns its lines of a table. Without `quotes`, a guide's mistakes are not spelled out,
        since a guide's examples may come from documents."""
        text = self.message
        if not quotes and (self.topic, self.state) == ("Guides", "problem"):
            text = "A guide or the team's folder cannot be used."
        heading = f"{self.state:<9}{self.topic:<14}"
        first, *rest = _lines(text)
        return [heading + first, *(" " * len(heading) + line for line in rest)]


def _lines(text: str) -> list[str]:
    """Splits a message at its own line breaks, but not at those in the data folder's name."""
    folder = str(data_folder())
    return text.replace(folder, folder.replace("\n", " ")).split("\n")


def diagnose(system: System | None, topics: Container[str] | None = None) -> Iterator[Diagnosis]:
    """Yields the findings on these topics, or on all."""
    settings = Settings()
    try:
        settings = read_settings()
    except InputError as error:
        yield Diagnosis("Settings", "problem", str(error))
    examinations: dict[str, Callable[[], Findings]] = {
        "Word": partial(_word, system),
        "Certificate": partial(_certificate, system),
        "Secrets": _secrets,
        "Server": partial(_server, system, settings),
        "Manifest": partial(_manifest, system, settings),
        "Login": partial(_login, system),
        "Guides": partial(_guides, settings),
        "Memory": _memory,
        "Dictionaries": _dictionaries,
        "Models": _models,
    }
    for topic, examine in examinations.items():
        if topics is not None and topic not in topics:
            continue
        try:
            yield from (Diagnosis(topic, *finding) for finding in examine())
        except (InputError, OSError) as error:
            yield Diagnosis(topic, "problem", str(error))


def _word(system: System | None) -> Findings:
    if not system:
        return
    system.require_suitable_python()
    for restriction in system.office_restrictions():
        blocked = f"The setting {restriction.setting} keeps the add-in out of Word."
        if not restriction.allows_central:
            yield "problem", f"{blocked} Ask your IT department to change it, or use the browser."
        elif not central_mark().exists():
            yield (
                "problem",
                f"{blocked} Switch on “optional connected experiences” in Word's privacy "
                "settings, or ask your IT department to deploy the add-in centrally.",
            )


def _certificate(system: System | None) -> Findings:
    authority, server = stored_authority(), stored_server()
    if not authority or not server or not server.is_signed_by(authority):
        yield "problem", f"It is missing or damaged. {INSTALL}"
        return
    until = f"{min(authority.expires, server.expires):%Y-%m-%d}"
    if not authority.is_valid() or not server.is_valid():
        yield "problem", f"It has expired, or this computer's date is wrong. {INSTALL}"
    elif not authority.is_valid(AUTHORITY_RENEWAL) or not server.is_valid(RENEWAL):
        yield "note", f"It is due for renewal, and valid until {until}. {INSTALL}"
    else:
        yield "ok", f"Valid until {until}."
    if not system:
        yield "note", f"For Word on the web, import {authority_file()} into your browser."
    elif system.trusts_authority():
        yield "ok", f"Trusted in {system.trust_store}."
    else:
        yield "problem", f"It is not trusted, so Word shows an empty pane. {INSTALL}"


def _secrets() -> Findings:
    if not stored_token():
        yield "problem", f"There is no access token. {INSTALL}"
    for path in secret_files():
        if os.name == "posix" and path.exists() and path.stat().st_mode & 0o077:
            yield "problem", f"Other users can read {path}. {INSTALL}"


def _server(system: System | None, settings: Settings) -> Findings:
    other_ports = "End it, or run “hausstil install” with --port and --http-port."
    plain = occupant(settings.http_port)
    secure = occupant(settings.port, secure=True)
    if plain == secure == "hausstil":
        yield "ok", f"It answers on ports {settings.port} and {settings.http_port}."
    elif plain == secure == "nothing":
        start = "install" if system else "serve"
        log = f" If it ends again, see {log_file()}." if log_file().exists() else ""
        yield "problem", f"It is not running. Run “hausstil {start}”.{log}"
    elif secure == "another version":
        yield "problem", f"Another version of Hausstil runs. End it if it has a terminal. {INSTALL}"
    elif plain in HAUSSTIL:
        yield (
            "problem",
            f"A Hausstil runs, but not with your certificate on port {settings.port}. It may be "
            f"another user's, or older than the certificate. {other_ports}",
        )
    else:
        port = settings.http_port if plain == "other" else settings.port
        yield "problem", f"Another program has port {port}. {other_ports}"


def _manifest(system: System | None, settings: Settings) -> Findings:
    if central_mark().exists():
        yield "ok", "Word gets the add-in by central deployment."
        return
    if system:
        path = system.registered_manifest()
    else:
        path = installed_manifest() if installed_manifest().exists() else served_manifest()
    if not path or not path.exists():
        yield "problem", f"Word has none. {INSTALL}"
    elif path.read_bytes() != manifest(settings.port, stored_token() or ""):
        yield "problem", f"{path} has an old port, token or version. {INSTALL} Then restart Word."
    else:
        yield "ok", f"{path} is up to date."


def _login(system: System | None) -> Findings:
    if not system:
        yield "note", "On this system, start the server yourself with “hausstil serve”."
    elif system.starts_at_login() and launcher_file().exists():
        yield "ok", "The server starts at login."
    else:
        yield "problem", f"This copy of Hausstil does not start at login. {INSTALL}"


def _guides(settings: Settings) -> Findings:
    team = team_folder(settings)
    if team and not team.is_reachable():
        yield "problem", team.unreachable_message
    guides = Library().guides()
    for _, version in guides:
        if version.error and not (team and version.error == team.unreachable_message):
            yield "problem", version.error
    usable = [entry.name for entry, version in guides if version.guide]
    yield "ok", f"Usable: {', '.join(usable) or 'none'}."


def _memory() -> Findings:
    total = 0
    if memory_file().exists():
        with closing(Memory()) as memory:
            total = len(memory.decisions(None, None, limit=-1, offset=0)[1])
    yield "ok", f"Decisions stored: {total}."


def _dictionaries() -> Findings:
    from hausstil.language.spelling.dictionary import dictionary, user_folder

    found = [language for language in DICTIONARIES if dictionary(language)]
    if found:
        yield "ok", f"Found for {', '.join(found)}."
    if missing := [language for language in DICTIONARIES if language not in found]:
        yield (
            "note",
            f"None for {', '.join(missing)}, so spelling is not checked there. Put Hunspell files, "
            f"such as {missing[0]}.dic and {missing[0]}.aff, into {user_folder()}.",
        )


def _models() -> Findings:
    for entry in catalogue().values():
        state = entry.state(thorough=True)
        if state == "ready":
            yield "ok", f"The {entry.name} grammar model is ready in {entry.folder}."
        else:
            yield (
                "note" if state == "missing" else "problem",
                f"The {entry.name} grammar model is {state}, so grammar is not checked. "
                f"Run “hausstil models fetch {entry.language}”.",
            )
