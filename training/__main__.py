"""`python -m training LANGUAGE`: from the data to the weights that Hausstil ships."""

import sys
from pathlib import Path

import click
import torch

from hausstil.errors import InputError
from hausstil.language.model.catalogue import ModelEntry, entry_for
from hausstil.language.model.download import download
from hausstil.language.model.encoder_weights import read_encoder, read_vocabulary
from hausstil.language.model.encoding import WordEncoder
from hausstil.language.spelling.frequencies import frequencies
from training.batches import batches_of
from training.examples import Examples
from training.export import export
from training.fitting import Fitting
from training.network import Network
from training.recipe import read_recipe

_FOLDER = click.Path(file_okay=False, path_type=Path)
_EVERY_NTH_SENTENCE = 4
_PIECES_A_BATCH = 1024


@click.command()
@click.argument("language")
@click.option("--data", type=_FOLDER, default="../shared/data", show_default=True)
@click.option("--work", type=_FOLDER, required=True, help="For the encoder and the checkpoints.")
@click.option("--minutes", default=float("inf"), help="Stop after this long. Run again to go on.")
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), help="Write here, even if unfinished."
)
def train(language: str, data: Path, work: Path, minutes: float, output: Path | None) -> None:
    """Trains a language's model, or goes on from its checkpoint."""
    entry = entry_for(language)
    recipe = read_recipe(entry.language)
    torch.set_num_threads(1)
    torch.manual_seed(recipe.seed)
    _fetch_encoder(entry, work)
    weights = read_encoder(work / entry.weights.name, entry.layers)
    network = Network(weights, recipe.rank, len(recipe.labels.edits), recipe.labels.output_count)
    encoder = WordEncoder(
        read_vocabulary(work / entry.vocabulary.name), frequencies(entry.language)
    )
    examples = Examples(recipe, data)
    has_ended = Fitting(network, examples, encoder, work).run(minutes * 60)
    if has_ended or output:
        sample = examples.pool(recipe.rounds[-1], -1)[::_EVERY_NTH_SENTENCE]
        batches = batches_of(sample, encoder, recipe.labels, _PIECES_A_BATCH)
        export(network, recipe.labels, batches, output or entry.own_weights)
        click.echo(f"Wrote {output or entry.own_weights}.")
    if not has_ended:
        click.echo("The time is up. Run the same command again to go on.")


def _fetch_encoder(entry: ModelEntry, work: Path) -> None:
    work.mkdir(parents=True, exist_ok=True)
    for file in entry.files:
        if not (work / file.name).exists():
            download(entry, file, work / "download.partial", lambda _: None)
            (work / "download.partial").replace(work / file.name)


if __name__ == "__main__":
    try:
        train()
    except (InputError, FileNotFoundError) as error:
        sys.exit(str(error))
