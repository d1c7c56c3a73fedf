"""Which models there are, where they are kept, and whether they are ready. It loads none."""

import hashlib
import json
import os
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

from hausstil.errors import InputError
from hausstil.files import data_folder, shipped
from hausstil.language.facts import facts
from hausstil.messages import message
from hausstil.text.languages import primary

FORMAT = 1
"""The version of an installed model's folder. Raising it has every model built again."""
NETWORK_FILE = "network.onnx"
RECEIPT_FILE = "installed.json"

State = Literal["ready", "missing", "outdated", "damaged"]


@dataclass(frozen=True)
class ModelFile:
    name: str
    size: int
    sha256: str


@dataclass(frozen=True)
class ModelEntry:
    """The model of one language."""

    language: str
    name: str
    repository: str
    revision: str
    layers: int
    weights: ModelFile
    vocabulary: ModelFile

    @property
    def files(self) -> tuple[ModelFile, ...]:
        return self.vocabulary, self.weights

    @property
    def download_size(self) -> int:
        return sum(file.size for file in self.files)

    @property
    def own_weights(self) -> Path:
        """Names the file with the weights that we trained, which comes with Hausstil."""
        return Path(__file__).parent / "weights" / f"{self.language}.safetensors"

    @property
    def folder(self) -> Path:
        """Names the model that an installer brought, unless `HAUSSTIL_MODELS` names a folder."""
        brought = shipped("models") / self.language
        if brought.is_dir() and not os.environ.get("HAUSSTIL_MODELS"):
            return brought
        return models_folder() / self.language

    @property
    def version(self) -> str:
        """Changes whenever the installed network must be built again."""
        return f"{FORMAT}-{self.weights.sha256[:12]}-{_checksum(self.own_weights)[:12]}"

    def absence_notice(self) -> str:
        """Tells the user that a check had to do without this model."""
        return message("model.not_ready", model=self, state=message(f"model.{self.state()}"))

    def state(self, *, thorough: bool = False) -> State:
        """Compares versions and sizes. Checksums take a moment, so only `thorough` does them."""
        if not self.folder.exists() or not can_run_models():
            return "missing"
        try:
            receipt = json.loads((self.folder / RECEIPT_FILE).read_bytes())
            if receipt["version"] != self.version:
                return "outdated"
            network = ModelFile(NETWORK_FILE, receipt["size"], receipt["sha256"])
            is_whole = all(
                (self.folder / file.name).stat().st_size == file.size
                and (not thorough or file_checksum(self.folder / file.name) == file.sha256)
                for file in (network, self.vocabulary)
            )
        except (OSError, ValueError, LookupError, TypeError):
            return "damaged"
        return "ready" if is_whole else "damaged"


@cache
def can_run_models() -> bool:
    """Returns whether ONNX Runtime is there. It is left out for a Python that it lacks."""
    return find_spec("onnxruntime") is not None


def models_folder() -> Path:
    """Returns the folder in which models are installed. It may not exist yet."""
    moved = os.environ.get("HAUSSTIL_MODELS")
    return Path(moved).expanduser() if moved else data_folder() / "models"


@cache
def catalogue() -> dict[str, ModelEntry]:
    """Returns the models by their language's code."""
    return {
        language: ModelEntry(
            language,
            **entry | {part: ModelFile(**entry[part]) for part in ("weights", "vocabulary")},
        )
        for language, entry in facts("models").items()
    }


def entry_for(language: str) -> ModelEntry:
    """Returns the model for a language that the user named, such as `de` or `de-CH`."""
    entry = catalogue().get(primary(language).lower())
    if entry is None:
        known = ", ".join(catalogue())
        raise InputError(message("model.no_such", language=language, known=known))
    return entry


def file_checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


_checksum = cache(file_checksum)
