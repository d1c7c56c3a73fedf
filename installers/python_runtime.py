"""Unpacks conda-forge's Python for another system. No file is altered, so signatures hold."""

import hashlib
import json
import os
import shutil
import tarfile
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path
from urllib.request import urlopen

import zstandard

from installers.licences import Component
from installers.targets import PYTHON, BuildError, Target, cache_folder

_CHANNEL = "https://conda.anaconda.org/conda-forge"
_TIMEOUT_SECONDS = 180
_WINDOWS_FILES = {
    "python*.exe": ".",
    "*.dll": ".",
    "Library/bin/*.dll": ".",  # Beside python.exe, Windows finds them without a search path.
    "DLLs/*.pyd": "DLLs",
    "Lib/*": "Lib",
}
_MAC_FILES = {
    f"bin/python{PYTHON}": "bin",
    "lib/*.dylib": "lib",
    f"lib/python{PYTHON}/*": f"lib/python{PYTHON}",
}
_UNUSED = shutil.ignore_patterns(
    *("__pycache__", "test", "idlelib", "lib2to3", "ensurepip", "venv", "config-*", "*_test*"),
    *("turtle*", "*tkinter*", "*curses*", "readline.*", "libpython*", "xx*"),
)


def unpack_python(target: Target, program: Path) -> list[Component]:
    """Puts Python into the folder, isolated from any other on the user's computer."""
    components = []
    for name, checksum in _pinned(target):
        with tempfile.TemporaryDirectory() as folder:
            package = Path(folder)
            _unpack(_downloaded(name, checksum), package)
            _take(package, _WINDOWS_FILES if target.is_windows else _MAC_FILES, program)
            components.append(_component(package))
    # With this file, Python ignores PYTHONPATH, PYTHONHOME, the registry and the user's packages.
    if target.is_windows:
        paths, file = ["DLLs", "Lib", r"Lib\site-packages"], f"python{PYTHON.replace('.', '')}._pth"
    else:
        paths = [f"../{target.library}{part}" for part in ("", "/lib-dynload", "/site-packages")]
        file = f"bin/python{PYTHON}._pth"
    (program / file).write_text("\n".join([*paths, ""]))
    return components


def _pinned(target: Target) -> Iterator[list[str]]:
    lines = target.python_lock.read_text("utf-8").splitlines()
    return (line.split() for line in lines if not line.startswith("#"))


def _downloaded(name: str, checksum: str) -> Path:
    file = cache_folder() / name.replace("/", "-")
    if not file.exists() or hashlib.sha256(file.read_bytes()).hexdigest() != checksum:
        address = f"{os.environ.get('HAUSSTIL_CONDA_CHANNEL', _CHANNEL)}/{name}"
        try:
            with urlopen(address, timeout=_TIMEOUT_SECONDS) as response:
                content = response.read()
        except OSError as error:
            raise BuildError(f"{address} cannot be downloaded ({error}).") from None
        if hashlib.sha256(content).hexdigest() != checksum:
            raise BuildError(f"{address} does not have the pinned checksum.")
        file.write_bytes(content)
    return file


def _unpack(package: Path, folder: Path) -> None:
    with zipfile.ZipFile(package) as outer:
        for name in outer.namelist():
            if name.endswith(".tar.zst"):
                with (
                    zstandard.ZstdDecompressor().stream_reader(outer.open(name)) as stream,
                    tarfile.open(fileobj=stream, mode="r|") as inner,
                ):
                    inner.extractall(folder, filter="data")


def _take(package: Path, wanted: dict[str, str], program: Path) -> None:
    for pattern, folder in wanted.items():
        for path in package.glob(pattern):
            copy = program / folder / path.name
            if _UNUSED(folder, [path.name]) or os.path.lexists(copy):
                continue
            copy.parent.mkdir(parents=True, exist_ok=True)
            if path.is_dir():
                shutil.copytree(path, copy, ignore=_UNUSED)
            else:
                shutil.copy2(path, copy, follow_symlinks=False)


def _component(package: Path) -> Component:
    index = json.loads((package / "info/index.json").read_bytes())
    texts = sorted(path for path in (package / "info/licenses").rglob("*") if path.is_file())
    return Component.with_files(f"{index['name']} {index['version']}", index["license"], texts)
