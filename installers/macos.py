"""Builds the installer for a Mac: a zip file with an app that installs into the user's home."""

import os
import plistlib
import shutil
import stat
import tempfile
import zipfile
from pathlib import Path

from hausstil import __version__
from installers import mach_o
from installers.program import assemble, icon
from installers.targets import HERE, OLDEST_MACOS, PYTHON, BuildError, Target, run

INSTALLER = "Install Hausstil.app"
_SCRIPTS = HERE / "macos_files"


def build_macos(target: Target, dist: Path) -> Path:
    """Returns the zip file, after checking each binary in it."""
    archive = dist.absolute() / f"Hausstil-{__version__}-{target.name}.zip"
    dist.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        program = write_apps(target, Path(folder))
        assemble(target, program)
        _require_loadable(target, program)
        if signer := os.environ.get("HAUSSTIL_SIGN"):
            run(signer, Path(folder, INSTALLER))
        write_zip(Path(folder), archive)
    return archive


def write_apps(target: Target, stage: Path) -> Path:
    """Writes the installer's app with the two that it installs. Returns the program's place."""
    contents = _write_app(stage / INSTALLER, "install", target)
    installed = contents / "Resources/Hausstil"
    _write_app(installed / "Hausstil.app", "open", target)
    _write_app(installed / "Uninstall Hausstil.app", "uninstall", target)
    _write_script("hausstil", installed / "hausstil", target)
    return installed / "hausstil-files"


def write_zip(stage: Path, archive: Path) -> None:
    """Keeps links as links and programs executable, and lets only the owner write."""
    with zipfile.ZipFile(archive, "w") as packed:
        for path in sorted(stage.rglob("*")):
            if path.is_dir():
                continue
            entry = zipfile.ZipInfo.from_file(
                path, path.relative_to(stage), strict_timestamps=False
            )
            if path.is_symlink():
                mode, content = stat.S_IFLNK | 0o755, os.fsencode(path.readlink())
            else:
                is_program = path.stat().st_mode & stat.S_IXUSR
                mode, content = stat.S_IFREG | (0o755 if is_program else 0o644), path.read_bytes()
            entry.external_attr = mode << 16
            packed.writestr(entry, content, zipfile.ZIP_DEFLATED)


def _write_app(app: Path, script: str, target: Target) -> Path:
    contents = app / "Contents"
    _write_script(script, contents / "MacOS" / script, target)
    (contents / "Resources").mkdir()
    shutil.copyfile(_SCRIPTS / "dialogs.sh", contents / "Resources/dialogs.sh")
    icon().save(contents / "Resources/hausstil.icns")
    description = {
        "CFBundleExecutable": script,
        "CFBundleIconFile": "hausstil",
        "CFBundleIdentifier": f"local.hausstil.{script}",
        "CFBundleName": app.stem,
        "CFBundlePackageType": "APPL",
        "CFBundleShortVersionString": __version__,
        "CFBundleVersion": __version__,
        # Without this, macOS asks for Rosetta to run an app that is a script.
        "LSArchitecturePriority": [target.architecture],
        "LSMinimumSystemVersion": OLDEST_MACOS,
    }
    (contents / "Info.plist").write_bytes(plistlib.dumps(description))
    return contents


def _write_script(name: str, path: Path, target: Target) -> None:
    text = (_SCRIPTS / f"{name}.sh").read_text("utf-8")
    text = text.replace("@PYTHON@", f"bin/python{PYTHON}")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text.replace("@ARCHITECTURE@", target.architecture), "utf-8")
    path.chmod(0o755)


def _require_loadable(target: Target, program: Path) -> None:
    python = program / f"bin/python{PYTHON}"
    found = list(mach_o.binaries(program))
    faults = [
        f"{path.relative_to(program)} {fault}."
        for path in found
        for fault in mach_o.faults(path, target.architecture)
    ]
    if python not in found or not python.stat().st_mode & stat.S_IXUSR:
        faults.append("Python is missing, or is not executable.")
    if faults:
        raise BuildError("\n".join(faults))
    print(f"{target.name}: checked {len(found)} binaries. Nothing has run on a Mac.")
