"""`hausstil models`: lists, fetches and removes the grammar models."""

from pathlib import Path

import click

from hausstil.cli.output import say, warn
from hausstil.cli.progress import progress_bar
from hausstil.language.model.catalogue import ModelEntry, catalogue, entry_for, models_folder

_language_argument = click.argument("language")


@click.group()
def models() -> None:
    """List, fetch and remove the models that check grammar."""


@models.command("list")
def list_models() -> None:
    """Show each model, and whether it is ready."""
    for entry in catalogue().values():
        state = entry.state(thorough=True)
        advice = "" if state == "ready" else f"  Run “hausstil models fetch {entry.language}”."
        say(f"{entry.language}  {entry.name:<10}{state:<10}{_size(entry)}{advice}")
    say(f"Models are kept in {models_folder()}.")


@models.command()
@_language_argument
@click.option(
    "--from",
    "source",
    type=click.Path(path_type=Path),
    metavar="FOLDER",
    help="Take the publisher's files from this folder, and use no network.",
)
def fetch(language: str, source: Path | None) -> None:
    """Download a language's model and make it ready. No text is sent."""
    fetch_model(entry_for(language), source)


@models.command()
@_language_argument
def remove(language: str) -> None:
    """Delete a language's model."""
    from hausstil.language.model.installing import remove_model

    entry = entry_for(language)
    outcome = "was removed" if remove_model(entry) else "is not installed"
    say(f"The {entry.name} model {outcome}.")


def fetch_model(entry: ModelEntry, source: Path | None = None) -> None:
    """Installs the model with a progress bar, unless it is ready."""
    if entry.state(thorough=True) != "ready":
        from hausstil.language.model.installing import install_model

        warn(f"Getting the {entry.name} grammar model ({_size(entry)}).")
        with progress_bar(entry.download_size, "Fetching") as bar:
            install_model(entry, source, bar.update)
    say(f"The {entry.name} model is ready in {entry.folder}.")


def _size(entry: ModelEntry) -> str:
    return f"{entry.download_size / 1e6:.0f} MB"
