"""The commands that set Hausstil up for Word, open it, and say what is amiss."""

import sys
import webbrowser
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import click

from hausstil.cli.models import fetch_model
from hausstil.cli.output import say, warn
from hausstil.desktop.calls import Calls
from hausstil.desktop.certificates import authority_file
from hausstil.desktop.diagnosis import diagnose
from hausstil.desktop.installation import Step, install_steps, stop_server, uninstall_steps
from hausstil.desktop.manifest import ADDIN_ID, central_mark, installed_manifest, manifest
from hausstil.desktop.mending import browser_address, mend
from hausstil.desktop.report import report_file, save_report
from hausstil.desktop.system import System, system_of
from hausstil.errors import InputError
from hausstil.files import data_folder, read_bytes, write_atomically
from hausstil.language.model.catalogue import entry_for
from hausstil.messages import in_language, joined, message
from hausstil.settings import Settings, read_settings

PORT = click.IntRange(1, 65535)
USUAL_MODEL = "de"
_LARGEST_MANIFEST = 1 << 20

dry_run_option = click.option("--dry-run", is_flag=True, help="Only show what would be done.")
unattended_option = click.option(
    "--unattended", is_flag=True, help="Skip the step for which the system asks the user."
)


@click.command()
@click.option("--port", type=PORT, help="For Word, over HTTPS.")
@click.option("--http-port", type=PORT, help="For a browser or script.")
@click.option("--team-folder", metavar="FOLDER", help='Where your team keeps guides; "" for none.')
@click.option("--no-model", is_flag=True, help="Do not download the German grammar model.")
@click.option(
    "--central/--no-central", default=None, help="Whether Word gets the add-in from your IT."
)
@unattended_option
@dry_run_option
def install(
    port: int | None,
    http_port: int | None,
    team_folder: str | None,
    no_model: bool,
    central: bool | None,
    unattended: bool,
    dry_run: bool,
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
    central = central_mark().exists() if central is None else central
    _take(install_steps(system, settings, earlier, central=central), dry_run, unattended)
    if not no_model:
        _fetch_usual_model(dry_run)
    if dry_run:
        return
    if system:
        warn(*(each.message for each in diagnose(system, ["Word"])))
        say("", "Restart Word, and choose Hausstil under Home, Add-ins.")
    else:
        say(
            "",
            f"This system has no desktop Word. Import {authority_file()} into your browser as a "
            "certificate authority, and run “hausstil serve”.",
        )
    say(
        "In Word on the web, choose Home, Add-ins, More Settings, Upload My Add-in, and pick "
        f"{installed_manifest()}. Allow access to this device when the browser asks."
    )


@click.command()
@unattended_option
@dry_run_option
def uninstall(unattended: bool, dry_run: bool) -> None:
    """Undo "install". Your guides, settings and decisions are kept."""
    _take(uninstall_steps(system_of(Calls()), _usable_settings()), dry_run, unattended)
    say("", f"Your guides, settings and decisions stay in {data_folder()}.")


@click.command("open")
@click.option("--no-browser", is_flag=True, help="Only start and mend.")
def open_hausstil(no_browser: bool) -> None:
    """Start or mend the server if need be, and open the browser."""
    system = system_of(Calls())
    if not system:
        raise InputError("On this system, run “hausstil serve --open”.")
    outcome = mend(system)
    if not no_browser and (address := browser_address()):
        webbrowser.open(address)
    if outcome.failures:
        failures = joined("\n\n", outcome.failures)
        with suppress(InputError, OSError):
            save_report(system, {"Opening": failures})
        _tell(system, message("opening.failed", failures=failures, path=report_file()))
        raise click.exceptions.Exit(2)
    if outcome.has_moved:
        _tell(system, message("opening.moved"))


def _tell(system: System, text: str) -> None:
    """Prints the text on a terminal, and otherwise shows it in a dialog."""
    if sys.stderr and sys.stderr.isatty():
        warn(*text.split("\n"))
    else:
        system.show_warning(in_language(text, system.language()))


@click.command()
def stop() -> None:
    """Stop the server that runs in the background, until the next login."""
    stop_server(_usable_settings())
    say("No server runs in the background.")


@click.command("manifest")
@click.option("--port", type=PORT, default=Settings.port, help="The port that all users have.")
@click.option("-o", "--output", type=click.Path(path_type=Path), metavar="FILE", required=True)
def central_manifest(port: int, output: Path) -> None:
    """Write a manifest without a token, for central deployment."""
    if output.exists() and ADDIN_ID.encode() not in read_bytes(output, _LARGEST_MANIFEST):
        raise InputError(f"{output}: exists, and is no manifest of Hausstil. Choose another name.")
    write_atomically(output, manifest(port, None))
    say(f"Wrote {output}. Users install with --central, and pair their pane once.")


@click.command()
def doctor() -> None:
    """Check the installation, and say how to mend it."""
    states = set()
    for diagnosis in diagnose(system_of(Calls())):
        say(*diagnosis.lines())
        states.add(diagnosis.state)
    if "problem" in states:
        raise click.exceptions.Exit(1)


def _usable_settings() -> Settings:
    with suppress(InputError):
        return read_settings()
    return Settings()


def _fetch_usual_model(dry_run: bool) -> None:
    """All but grammar works without it, so a failure is no failure of the installation."""
    entry = entry_for(USUAL_MODEL)
    if dry_run:
        say(f"Would do: Fetch the {entry.name} grammar model into {entry.folder}")
        return
    try:
        fetch_model(entry)
    except InputError as error:
        warn(
            str(error),
            "Hausstil works without the model, but checks no grammar until you run "
            f"“hausstil models fetch {entry.language}”.",
        )


def _existing(folder: str) -> str:
    if not folder.strip():
        return ""
    path = Path(folder.strip()).expanduser().absolute()
    if not path.is_dir():
        raise InputError(f"{folder}: there is no such folder. Is the drive connected?")
    return str(path)


def _take(steps: list[Step], dry_run: bool, unattended: bool) -> None:
    """Takes all the steps, even after one has failed."""
    failures = 0
    for step in steps:
        if unattended and step.asks_user:
            say(f"Skipped, as the system would ask: {step.description}")
            continue
        say(f"Would do: {step.description}" if dry_run else step.description)
        if dry_run:
            continue
        try:
            step.take()
        except (InputError, OSError) as error:
            warn(f"  Failed: {error}")
            failures += 1
    if failures:
        raise InputError(f"{failures} of {len(steps)} steps failed. Mend that, and run this again.")
