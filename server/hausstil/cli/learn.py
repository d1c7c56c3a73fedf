"""`hausstil learn`: rules from past corrections, as a guide."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from hausstil.cli.endings import FORMATS
from hausstil.cli.options import Command, language_option
from hausstil.cli.output import count, say, warn
from hausstil.cli.progress import progress_bar
from hausstil.cli.targets import Targets
from hausstil.errors import InputError

if TYPE_CHECKING:
    from hausstil.learning.corpus import Corpus

_SOURCE_OPTIONS = (
    ("--before", "PATH", "A file or folder as it was written. Repeats, each with its --after."),
    ("--after", "PATH", "The same file or folder after proofreading."),
    ("--author", "NAME", "Count only this person's tracked changes. Repeats."),
    ("--clean", "PATH", "Documents with nothing to correct, as counter-evidence. Repeats."),
)


def source_options(command: Command) -> Command:
    """Adds the options that `read_corpus` takes, except the language."""
    command = click.option(
        "--decisions", is_flag=True, help="Add what was accepted and refused in the pane."
    )(command)
    for name, metavar, help in reversed(_SOURCE_OPTIONS):
        command = click.option(name, multiple=True, metavar=metavar, help=help)(command)
    return click.argument("sources", nargs=-1, metavar="SOURCE...")(command)


def source_inputs(sources: Mapping[str, Any]) -> list[Path]:
    """Returns every file that `read_corpus` may open with these arguments."""
    from hausstil.learning.sources import input_files

    keys = ("sources", "before", "after", "clean")
    return input_files([path for key in keys for path in sources[key]])


def read_corpus(
    language: str,
    *,
    sources: tuple[str, ...],
    before: tuple[str, ...],
    after: tuple[str, ...],
    author: tuple[str, ...],
    clean: tuple[str, ...],
    decisions: bool,
) -> "Corpus":
    """Names each file that cannot be read. Raises InputError if there is no correction."""
    from hausstil.learning.sources import read_sources

    if len(before) != len(after):
        raise click.UsageError("Give one --after for each --before.")
    if not (sources or before or decisions):
        raise click.UsageError("Give a SOURCE, or --before and --after, or --decisions.")
    with shown_progress("Reading") as progress:
        corpus = read_sources(
            sources,
            versions=list(zip(before, after, strict=True)),
            authors=author,
            decisions=decisions,
            clean=clean,
            language=language,
            progress=progress,
            notify=warn,
        )
    warn(*corpus.problems)
    if not any(passage.changed for passage in corpus.passages):
        rewritten = count(corpus.rewritten, "rewritten passage")
        raise InputError(
            f"No correction was found{f', only {rewritten}' if corpus.rewritten else ''}. "
            "Give Word files with tracked changes, versions with --before and --after, "
            "or sentence pairs."
        )
    return corpus


@contextmanager
def shown_progress(description: str) -> Iterator[Callable[[float], None]]:
    with progress_bar(1, description) as bar:
        yield lambda share: share > bar.n + 0.001 and bar.update(share - bar.n)


@click.command()
@source_options
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="OUT.toml",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The guide to write.",
)
@click.option(
    "--method",
    type=click.Choice(["phrases", "patterns", "all"]),
    default="all",
    show_default=True,
    help="Words and formats, grammatical patterns, or both.",
)
@click.option(
    "--rank",
    type=click.Choice(["precision", "recall"]),
    default="precision",
    show_default=True,
    help="Put first the safest rules, or those that correct most.",
)
@language_option
@click.option("--no-examples", is_flag=True, help="Quote no sentences from the documents.")
def learn(
    output: Path, method: Any, rank: Any, language: str, no_examples: bool, **sources: Any
) -> None:
    """Learn rules from past corrections, and write them as a guide.

    A SOURCE is a Word file with tracked changes, a .tsv or .csv file of sentence pairs, an .m2
    file, or a folder of these.
    """
    from hausstil.learning.proposals import propose_rules, write_guide

    target = Targets(source_inputs(sources)).claim(output, FORMATS["guide"])
    corpus = read_corpus(language, **sources)
    with shown_progress("Learning") as progress:
        rules = propose_rules(corpus, method, language, progress)
    warn(*target.write(write_guide(rules, examples=not no_examples, ranking=rank).encode()))
    sure, passages = sum(rule.sure for rule in rules), corpus.passages
    say(
        f"{output}: {count(len(rules), 'rule')} ({sure:,} sure, {count(len(rules) - sure, 'ask')}) "
        f"from {count(len(passages), 'passage')} in {count(len(corpus.documents), 'document')}; "
        f"{sum(passage.changed for passage in passages):,} corrected, "
        f"{corpus.rewritten:,} more left out as rewritten."
    )
    if rules and not no_examples:
        warn("Its examples quote the documents; --no-examples leaves them out.")
    if corpus.problems:
        raise click.exceptions.Exit(2)
