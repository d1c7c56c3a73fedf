"""The systems that get an installer, and what all the steps of a build share."""

import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

import platformdirs
from uv import find_uv_bin

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
PYTHON = "3.11"
OLDEST_MACOS = "13.0"
"""ONNX Runtime has no build for an older one."""


class BuildError(Exception):
    """Says what is missing or wrong, and needs no traceback."""


@dataclass(frozen=True)
class Target:
    name: str
    conda_platform: str
    wheel_platform: str
    architecture: str

    @property
    def is_windows(self) -> bool:
        return self.conda_platform.startswith("win")

    @property
    def library(self) -> str:
        """Returns the folder of Python's own modules, below the program's folder."""
        return "Lib" if self.is_windows else f"lib/python{PYTHON}"

    @property
    def python_lock(self) -> Path:
        return HERE / "locks" / f"{self.name}-python.txt"

    @property
    def library_lock(self) -> Path:
        return HERE / "locks" / f"{self.name}-libraries.txt"


WINDOWS = Target("windows-x64", "win-64", "x86_64-pc-windows-msvc", "x86_64")
MACS = (
    Target("macos-apple-silicon", "osx-arm64", "aarch64-apple-darwin", "arm64"),
    Target("macos-intel", "osx-64", "x86_64-apple-darwin", "x86_64"),
)


def cache_folder() -> Path:
    """Returns where downloads are kept between builds."""
    moved = os.environ.get("HAUSSTIL_BUILD_CACHE")
    folder = Path(moved) if moved else platformdirs.user_cache_path("hausstil-build")
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def run(*command: str | Path, given: str = "", **variables: str) -> str:
    """Returns what a program prints, which gets `given` as input and these further variables."""
    done = subprocess.run(
        command, input=given, env=os.environ | variables, capture_output=True, encoding="utf-8"
    )
    if done.returncode:
        raise BuildError(f"{Path(command[0]).name} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def uv_pip(
    *arguments: str | Path, platform: str, python: str = PYTHON, macos: str = OLDEST_MACOS
) -> str:
    """Runs uv for another system. Unlike pip, it judges a requirement's markers by that system."""
    system = ("--python-platform", platform, "--python-version", python)
    command = (find_uv_bin(), "pip", *arguments, *system, "--quiet", "--no-python-downloads")
    return run(*command, MACOSX_DEPLOYMENT_TARGET=macos, UV_SYSTEM_CERTS="1")
