"""Pairing a centrally deployed pane, and saving a diagnosis."""

from typing import Any

from flask import current_app, request
from pydantic import Field

from hausstil.desktop.calls import Calls
from hausstil.desktop.system import system_of
from hausstil.web.access import PAIRING_PATH, Access
from hausstil.web.pairing import LIFE_SECONDS
from hausstil.web.routing import Model, Route, Services


class PairingCode(Model):
    code: str
    minutes: int


class Token(Model):
    token: str


class DiagnosisRequest(Model):
    pane: str = Field("", max_length=2_000, description="The versions of Word and the browser.")
    self_test: str = Field("", max_length=100_000)


class SavedDiagnosis(Model):
    path: str
    text: str


def _access() -> Access:
    access: Access = current_app.extensions["access"]
    return access


def make_code(services: Services) -> dict[str, Any]:
    """Gives a code with which one pane can get the token."""
    token = request.headers["Authorization"].partition(" ")[2].strip()
    return {"code": _access().pairing.new_code(token), "minutes": LIFE_SECONDS // 60}


def get_token(services: Services) -> dict[str, Any]:
    """Gives the token to a caller who sends `Authorization: Pairing CODE` in its place."""
    return {"token": _access().pairing.token}


def save_diagnosis(services: Services, body: DiagnosisRequest) -> dict[str, Any]:
    """Saves a diagnosis without document text in the data folder, and shows the file."""
    from hausstil.desktop.report import save_report

    path, text = save_report(system_of(Calls()), {"Pane": body.pane, "Self-test": body.self_test})
    return {"path": str(path), "text": text}


ROUTES = [
    Route("POST", "/pairing/code", make_code, PairingCode),
    Route("POST", PAIRING_PATH, get_token, Token),
    Route("POST", "/diagnosis", save_diagnosis, SavedDiagnosis, body=DiagnosisRequest),
]
