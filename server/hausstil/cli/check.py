"""`hausstil check`: lists suggestions."""

import json
import sys
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import click

from hausstil.cli.batch import Checked, Outcome, run_batch
from hausstil.cli.choosing import Choice, Scope
from hausstil.cli.endings import FORMATS, report_format
from hausstil.cli.inputs import document_files
from hausstil.cli.options import language_option, profile_option, rules_option, with_profile
from hausstil.cli.output import count, printable_json, warn
from hausstil.cli.reports.listing import Reported, listed, text_lines
from hausstil.cli.targets import Targets
from hausstil.text.wire import suggestions_json

_Found = tuple[int, int, Any]
"""The numbers of suggestions and of sure ones, and what the format needs of them."""


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@rules_option
@profile_option
@language_option
@click.option(
    "--format",
    type=click.Choice(["text", "json", "html"]),
    help="html is a report to hand to an author.  [default: text, or as -o ends]",
)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Write to this file.")
def check(
    paths: tuple[str, ...],
    rules: tuple[str, ...],
    profile: str | None,
    language: str,
    format: str | None,
    output: Path | None,
) -> None:
    """List the suggestions for Word and text files, or folders of them.

    Without --rules and --profile, each document gets the guides of its languages.
    """
    choice = Choice.of(with_profile(rules, profile), language)
    guide_files = [file for guide in choice.guides for file in guide.files]
    format = format or report_format(output)
    files = [each.path for each in document_files(paths, guide_files)]
    target = Targets(files, guide_files).claim(output, FORMATS[format]) if output else None
    totals = _Totals()
    outcomes = totals.count(run_batch(files, choice, partial(_found, format, bool(rules))))
    pieces = _pieces(format, outcomes, totals)
    if target:
        warn(*target.write("".join(pieces).encode(errors="backslashreplace")))
    else:
        sys.stdout.writelines(pieces)
        sys.stdout.flush()
    if choice.by_language or not totals.all:
        warn(*totals.scope.sentences())
    if totals.files:
        shares = f" ({totals.sure:,} sure, {count(totals.all - totals.sure, 'ask')})" * bool(
            totals.all
        )
        caveat = ", but grammar was not checked" if totals.lacks_model else ""
        warn(f"{count(totals.all, 'suggestion')}{shares} in {count(totals.files, 'file')}{caveat}.")
    is_unknown = totals.lacks_model and not totals.all
    sys.exit(2 if totals.failed or is_unknown else 1 if totals.all else 0)


class _Totals:
    files = failed = all = sure = 0
    lacks_model = False
    scope = Scope()

    def count(self, outcomes: Iterable[Outcome[_Found]]) -> Iterator[Any]:
        for outcome in outcomes:
            if outcome.result is None:
                self.failed += 1
                continue
            self.files += 1
            self.lacks_model |= outcome.lacks_model
            self.scope |= outcome.scope
            self.all += outcome.result[0]
            self.sure += outcome.result[1]
            yield outcome.result[2]


def _found(format: str, with_ids: bool, checked: Checked) -> _Found:
    content: Any
    path, suggestions = str(checked.path), checked.suggestions
    if format == "json":
        entries = suggestions_json(suggestions, checked.document.paragraphs)
        spared = {"spared": checked.spared} if checked.spared else {}
        file = {"path": path, "suggestions": entries, **spared}
        content = printable_json(json.dumps(file, ensure_ascii=False, check_circular=False))
    elif format == "html":
        content = Reported.of(checked)
    else:
        content = "".join(text_lines(path, e, with_ids) for e in listed(checked))
    return len(suggestions), sum(suggestion.sure for suggestion in suggestions), content


def _pieces(format: str, contents: Iterable[Any], totals: _Totals) -> Iterator[str]:
    if format == "html":
        from hausstil.cli.reports.suggestions import report

        reported = list(contents)  # Only then are the totals complete.
        yield report(reported, totals.scope)
    elif format == "json":
        yield '{"files": ['
        yield from (", " * (number > 0) + content for number, content in enumerate(contents))
        yield "]}\n"
    else:
        yield from contents
