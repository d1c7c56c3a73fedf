"""The command line of `scripts/build`."""

import sys
from pathlib import Path

import click

from installers.macos import build_macos
from installers.resolving import needing_a_compiler, write_locks
from installers.targets import MACS, ROOT, BuildError
from installers.windows import build_windows

LARGEST_INSTALLER = 200_000_000
_DIST = ROOT / "dist"


@click.group()
def build() -> None:
    """Build Hausstil's installers into dist/."""


@build.command()
def windows() -> None:
    """Build the installer for Windows."""
    _report(build_windows(_DIST))


@build.command()
def macos() -> None:
    """Build the installers for Apple silicon and Intel."""
    for target in MACS:
        _report(build_macos(target, _DIST))


@build.command()
def lock() -> None:
    """Pin the newest packages that fit, in installers/locks."""
    write_locks()


@build.command()
def wheels() -> None:
    """Check that pip needs no compiler on Windows or a Mac."""
    is_sound = True
    for system, sources in needing_a_compiler():
        click.echo(f"{system:<32}{'needs a compiler: ' + ', '.join(sources) if sources else 'ok'}")
        is_sound &= not sources
    sys.exit(not is_sound)


def _report(installer: Path) -> None:
    size = installer.stat().st_size
    click.echo(f"{installer}: {size / 1e6:.0f} MB")
    if size > LARGEST_INSTALLER:
        raise BuildError(f"An installer may have at most {LARGEST_INSTALLER / 1e6:.0f} MB.")


if __name__ == "__main__":
    try:
        build(prog_name="scripts/build")
    except BuildError as error:
        sys.exit(str(error))
