"""What `scripts/start` and `scripts/test` do, on every system. Needs only Python itself."""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")


def run(*command: str | Path) -> None:
    if status := subprocess.call(command, cwd=ROOT):
        sys.exit(status)


def install(requirement: str) -> None:
    """Installs into the virtual environment, unless the dependencies are as they were."""
    stamp = ENVIRONMENT / "installed"
    version = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    done = stamp.read_text().split() if stamp.exists() and PYTHON.exists() else []
    if done in ([version, requirement], [version, ".[test]"]):
        return
    print("Installing Hausstil into .venv. This takes a few minutes, once.", flush=True)
    run(sys.executable, "-m", "venv", ENVIRONMENT)
    run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", requirement)
    stamp.write_text(f"{version} {requirement}")


def start(arguments: list[str]) -> None:
    install(".")
    sample, corrected = ROOT / "sample" / "letter.docx", ROOT / "sample" / "letter-corrected.docx"
    hausstil = (str(PYTHON), "-m", "hausstil")
    run(PYTHON, ROOT / "scripts" / "sample.py", sample)
    # An earlier result may still be open in Word, which is no reason not to serve.
    fix = ("fix", sample, "--rules", "example", "--comments", "-o", corrected)
    if subprocess.call([*hausstil, *fix]) == 0:
        print(f"Open {corrected} in Word to see the tracked changes.\n", flush=True)
    if subprocess.call([*hausstil, "models", "fetch", "de"]):
        print("Hausstil starts without the model, and checks no grammar until then.\n", flush=True)
    serve = ["serve", "--rules", "example", "--open", *arguments]
    if os.name != "nt":
        os.execv(PYTHON, [*hausstil, *serve])
    run(*hausstil, *serve)


def test(arguments: list[str]) -> None:
    install(".[test]")
    os.environ["PATH"] = f"{PROGRAMS}{os.pathsep}{os.environ['PATH']}"
    _install_programs()
    npm, npx = shutil.which("npm"), shutil.which("npx")
    if not npm or not npx:
        sys.exit("The pane's checks need Node.js 20 or newer. Install it from nodejs.org.")
    run(npm, "ci", "--no-audit", "--no-fund", "--loglevel=error")
    run(PROGRAMS / "ruff", "check")
    run(PROGRAMS / "ruff", "format", "--check")
    run(PROGRAMS / "mypy")
    run(PROGRAMS / "lint-imports")
    run(npx, "biome", "ci")
    run(npx, "tsc")
    os.environ.setdefault("HAUSSTIL_MODELS", str(ENVIRONMENT / "models"))
    run(PYTHON, "-m", "hausstil", "models", "fetch", "de")
    run(PYTHON, "-m", "hausstil", "rules", "test")
    run(PYTHON, "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", *arguments)


def _install_programs() -> None:
    """Installs Chromium, LibreOffice and Node with the system's package manager, if it has one."""
    browser = os.environ.get("HAUSSTIL_CHROMIUM") or _any("chromium", "google-chrome")
    if shutil.which("apt-get"):
        debian = "ID=debian" in Path("/etc/os-release").read_text().split()
        uno = Path("/usr/lib/python3/dist-packages/uno.py").exists() and _any("soffice")
        wanted = {
            "chromium": debian and not browser,  # Ubuntu's package is only a pointer to a snap.
            "fonts-liberation": not Path("/usr/share/fonts/truetype/liberation").exists(),
            "libreoffice-writer": not uno,
            "python3-uno": not uno,
            "npm": not _any("npm"),
        }
        if packages := [name for name, missing in wanted.items() if missing]:
            apt = [*(["sudo"] if _any("sudo") and os.geteuid() else []), "env"]
            apt += ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
            run(*apt, "update")
            run(*apt, "install", "--yes", *packages)
    elif _any("brew"):
        if not Path("/Applications/LibreOffice.app").exists():
            run("brew", "install", "--cask", "libreoffice")
        if not _any("npm"):
            run("brew", "install", "node")
    elif _any("winget") and not Path(os.environ["PROGRAMFILES"], "LibreOffice").exists():
        run("winget", "install", "--exact", "--id", "TheDocumentFoundation.LibreOffice")
    if not (browser or _any("chromium")):
        run(PYTHON, "-m", "playwright", "install", "--with-deps", "chromium")


def _any(*programs: str) -> bool:
    return any(map(shutil.which, programs))


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Hausstil needs Python 3.11 or newer. Get it from python.org.")
    try:
        {"start": start, "test": test}[sys.argv[1]](sys.argv[2:])
    except KeyboardInterrupt:
        sys.exit(130)
