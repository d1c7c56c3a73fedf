"""`hausstil evaluate`: how much of the proofreaders' work a guide does."""

import json
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from hausstil.cli.endings import FORMATS, report_format
from hausstil.cli.learn import read_corpus, shown_progress, source_inputs, source_options
from hausstil.cli.options import language_option, profile_option, rules_option, with_profile
from hausstil.cli.output import count, printable_json, warn
from hausstil.cli.targets import Target, Targets

if TYPE_CHECKING:
    from hausstil.learning.corpus import Corpus
    from hausstil.learning.evaluation.scoring import Evaluation
    from hausstil.rules.model import Guide

FILE = click.Path(dir_okay=False, path_type=Path)


@click.command()
@source_options
@rules_option
@profile_option
@language_option
@click.option("--all", "everything", is_flag=True, help="Count the first choice of each ask too.")
@click.option(
    "--cross-validate",
    "folds",
    type=click.IntRange(2, 100),
    metavar="N",
    help="Learn N times, each time judging on the documents that were left out.",
)
@click.option(
    "--method",
    type=click.Choice(["phrases", "patterns", "all"]),
    default="all",
    show_default=True,
    help="How --cross-validate learns.",
)
@click.option(
    "--write-disable",
    type=FILE,
    metavar="OUT.toml",
    help="Write a guide that switches off the rules that do more harm than good.",
)
@click.option(
    "--format",
    type=click.Choice(["text", "json", "html"]),
    help="html has charts.  [default: text, or as -o ends]",
)
@click.option("-o", "--output", type=FILE, help="Write to this file.")
def evaluate(
    rules: tuple[str, ...],
    profile: str | None,
    language: str,
    everything: bool,
    folds: int | None,
    method: Any,
    write_disable: Path | None,
    format: str | None,
    output: Path | None,
    **sources: Any,
) -> None:
    """Measure how many of the proofreaders' corrections a guide makes, and its false alarms.

    The sources are those of `learn`.
    """
    from hausstil.cli.reports.evaluation import as_html, as_json, as_text
    from hausstil.guides.loading import load_guides, notices_of
    from hausstil.learning.evaluation.scoring import Evaluation

    rules = with_profile(rules, profile)
    if not rules and not folds:
        raise click.UsageError("Give --rules, or --cross-validate, or both.")
    guides, format = load_guides(rules), format or report_format(output)
    warn(*notices_of(guides))
    targets = Targets(source_inputs(sources), (file for guide in guides for file in guide.files))
    report = targets.claim(output, FORMATS[format]) if output else None
    disable_list = targets.claim(write_disable, FORMATS["guide"]) if write_disable else None
    corpus, evaluation = read_corpus(language, **sources), Evaluation(everything)
    with shown_progress("Evaluating") as progress:
        if folds:
            _cross_validate(evaluation, corpus, guides, folds, (method, language), progress)
        else:
            evaluation.add(corpus, guides, language, progress)
    result = as_json(evaluation, corpus.rewritten)
    writers: dict[str, Callable[[Any], str]] = {"text": as_text, "html": as_html, "json": _dumped}
    text = writers[format](result)
    if report:
        warn(*report.write(text.encode(errors="backslashreplace")))
    else:
        sys.stdout.write(text)
    warn(*sorted(evaluation.notices))
    if corpus.rewritten:
        warn(f"{count(corpus.rewritten, 'passage')} left out as rewritten.")
    if disable_list:
        _write_disable(disable_list, evaluation, guides)
    sys.exit(2 if corpus.problems else 0)


def _dumped(result: Any) -> str:
    return printable_json(json.dumps(result, ensure_ascii=False, indent=2)) + "\n"


def _cross_validate(
    evaluation: "Evaluation",
    corpus: "Corpus",
    guides: Sequence["Guide"],
    folds: int,
    learning: tuple[Any, str],
    progress: Callable[[float], None],
) -> None:
    from hausstil.guides.loading import parse_guide
    from hausstil.learning.proposals import propose_rules, write_guide

    if len(corpus.documents) < folds:
        warn(
            f"With fewer than {folds} documents, passages are left out, which flatters the result."
        )
    for fold, (known, unseen) in enumerate(corpus.splits(folds)):

        def advance(share: float, fold: int = fold) -> None:
            progress((fold + share) / folds)

        text = write_guide(propose_rules(known, *learning, advance), examples=False)
        learned = parse_guide(text.encode(), Path(f"fold-{fold + 1}.toml"))
        evaluation.add(unseen, [*guides, learned], learning[1], lambda _: None)


def _write_disable(target: Target, evaluation: "Evaluation", guides: Sequence["Guide"]) -> None:
    from hausstil.guides.formats.full import FORMAT

    given = {rule.id for guide in guides for rule in guide.rules}
    harmful = {id: evaluation.rules[id] for id in evaluation.harmful_rules() if id in given}
    lines = [
        "# Rules that were wrong more often than right. Use this guide beside theirs.",
        f"format = {FORMAT}",
        "disable = [",
        *(
            f"  {json.dumps(id, ensure_ascii=False)},  # {s.right} right, {s.false_alarms} wrong"
            for id, s in harmful.items()
        ),
        "]\n",
    ]
    warn(*target.write("\n".join(lines).encode()))
    warn(f"{target.path}: switches off {count(len(harmful), 'rule')}.")
