"""`hausstil install`, `uninstall` and `doctor`: the integration with Word."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import click

from hausstil.cli.models import fetch_model
from hausstil.desktop.calls import Calls
from hausstil.desktop.certificates import authority_file
from hausstil.desktop.installation import Step, install_steps, uninstall_steps
from hausstil.desktop.manifest import installed_manifest
from hausstil.desktop.system import system_of
from hausstil.errors import InputError
from hausstil.files import data_folder
from hausstil.language.model.catalogue import entry_for
from hausstil.settings import Settings, read_settings

PORT = click.IntRange(1, 65535)
USUAL_MODEL = "de"

dry_run_option = click.option("--dry-run", is_flag=True, help="Only show what would be done.")


@click.command()
@click.option("--port", type=PORT, help="For Word, over HTTPS.")
@click.option("--http-port", type=PORT, help="For a browser or script.")
@click.option("--team-folder", metavar="FOLDER", help='Where your team keeps guides; "" for none.')
@click.option("--no-model", is_flag=True, help="Do not download the German grammar model.")
@dry_run_option
def install(
    port: int | None, http_port: int | None, team_folder: str | None, no_model: bool, dry_run: bool
) -> None:
    """Set up Hausstil in Word, for this user. Safe to repeat."""
    earlier = read_settings()
    settings = replace(
        earlier,
        port=port or earlier.port,
        http_port=http_port or earlier.http_port,
        team_folder=earlier.team_folder if team_folder is None else _existing(team_folder),
    )
    if settings.port == settings.http_port:
        raise InputError("--port and --http-port must differ.")
    system = system_of(Calls())
    _take(install_steps(system, settings, earlier), dry_run)
    if not no_model:
        _fetch_usual_model(dry_run)
    if dry_run:
        return
    if system:
        click.echo("\nRestart Word, and choose Hausstil under Home, Add-ins.")
    else:
        click.echo(
            f"\nThis system has no desktop Word. Import {authority_file()} into your browser as a "
            "certificate authority, and run “hausstil serve”."
        )
    click.echo(
        "In Word on the web, choose Home, Add-ins, More Settings, Upload My Add-in, and pick "
        f"{installed_manifest()}. Allow access to this device when the browser asks."
    )


@click.command()
@dry_run_option
def uninstall(dry_run: bool) -> None:
    """Undo "install". Your guides, settings and decisions are kept."""
    settings = Settings()
    with suppress(InputError):
        settings = read_settings()
    _take(uninstall_steps(system_of(Calls()), settings), dry_run)
    click.echo(f"\nYour guides, settings and decisions stay in {data_folder()}.")


@click.command()
def doctor() -> None:
    """Check the installation, and say how to mend it."""
    from hausstil.desktop.diagnosis import diagnose

    states = set()
    for diagnosis in diagnose(system_of(Calls())):
        message = diagnosis.message.replace("\n", "\n" + " " * 23)
        click.echo(f"{diagnosis.state:<9}{diagnosis.topic:<14}{message}")
        states.add(diagnosis.state)
    if "problem" in states:
        raise click.exceptions.Exit(1)


def _fetch_usual_model(dry_run: bool) -> None:
    """All but grammar works without it, so a failure is no failure of the installation."""
    entry = entry_for(USUAL_MODEL)
    if dry_run:
        click.echo(f"Would do: Fetch the {entry.name} grammar model into {entry.folder}")
        return
    try:
        fetch_model(entry)
    except InputError as error:
        click.echo(
            f"{error}\nHausstil works without the model, but checks no grammar until you run "
            f"“hausstil models fetch {entry.language}”.",
            err=True,
        )


def _existing(folder: str) -> str:
    if not folder:
        return ""
    path = Path(folder).expanduser().absolute()
    if not path.is_dir():
        raise InputError(f"{folder}: there is no such folder. Is the drive connected?")
    return str(path)


def _take(steps: list[Step], dry_run: bool) -> None:
    """A step that fails does not stop the others."""
    failures = 0
    for step in steps:
        click.echo(f"Would do: {step.description}" if dry_run else step.description)
        if dry_run:
            continue
        try:
            step.take()
        except (InputError, OSError) as error:
            click.echo(f"  Failed: {error}", err=True)
            failures += 1
    if failures:
        raise InputError(f"{failures} of {len(steps)} steps failed. Mend that, and run this again.")
