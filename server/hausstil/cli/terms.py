"""`hausstil terms`: the house vocabulary of a set of documents, as a guide."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from hausstil.cli.endings import FORMATS
from hausstil.cli.inputs import document_files
from hausstil.cli.options import language_option
from hausstil.cli.output import say, warn
from hausstil.cli.progress import progress_bar
from hausstil.cli.targets import Targets
from hausstil.documents.opening import open_document
from hausstil.errors import InputError
from hausstil.text.model import Paragraph


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="OUT.toml",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The guide to write.",
)
@language_option
@click.option("--no-examples", is_flag=True, help="Quote nothing from the documents.")
def terms(paths: tuple[str, ...], output: Path, language: str, no_examples: bool) -> None:
    """Find the house vocabulary of documents, and write it as a guide."""
    from hausstil.learning.terms import find_terms
    from hausstil.learning.terms_guide import terms_guide

    files = [each.path for each in document_files(paths)]
    target = Targets(files).claim(output, FORMATS["guide"])
    unreadable: list[Path] = []
    found = find_terms(_documents(files, unreadable), language)
    if len(unreadable) == len(files):
        raise InputError(f"No document could be read, so {output} was not written.")
    warn(*target.write(terms_guide(found, examples=not no_examples).encode()))
    kinds = Counter(term.kind for term in found)
    say(
        f"{output}: unknown words {kinds['word']}, terms in capitals {kinds['capitals']}, "
        f"words with several spellings {kinds['variants']}; "
        f"documents read {len(files) - len(unreadable)}."
    )
    if found and not no_examples:
        warn("Its examples quote the documents; --no-examples leaves them out.")
    if unreadable:
        raise click.exceptions.Exit(2)


def _documents(files: Sequence[Path], unreadable: list[Path]) -> Iterator[Sequence[Paragraph]]:
    with progress_bar(len(files), "Reading", "documents") as bar:
        for file in files:
            try:
                paragraphs = open_document(file).paragraphs
            except InputError as error:
                unreadable.append(file)
                warn(str(error))
            else:
                yield paragraphs
            bar.update()
