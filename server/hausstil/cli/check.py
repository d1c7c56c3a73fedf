"""`hausstil check`: lists suggestions."""

import json
import sys
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import click

from hausstil.cli.batch import Outcome, engine_for, run_batch
from hausstil.cli.endings import FORMATS, report_format
from hausstil.cli.inputs import document_files
from hausstil.cli.options import language_option, rules_option
from hausstil.cli.output import count, printable_json, warn
from hausstil.cli.reports.listing import listed, text_lines
from hausstil.cli.targets import Targets
from hausstil.documents.model import Document
from hausstil.engine import Engine
from hausstil.text.model import Suggestion
from hausstil.text.wire import suggestions_json

_Found = tuple[int, int, Any]
"""The numbers of suggestions and of sure ones, and what the format needs of them."""


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@rules_option()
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
    language: str,
    format: str | None,
    output: Path | None,
) -> None:
    """List the suggestions for Word and text files, or folders of them."""
    engine = engine_for(rules)
    guide_files = [file for guide in engine.guides for file in guide.files]
    format = format or report_format(output)
    files = [each.path for each in document_files(paths, guide_files)]
    target = Targets(files, guide_files).claim(output, FORMATS[format]) if output else None
    totals = _Totals()
    outcomes = totals.count(run_batch(files, rules, language, partial(_found, format)))
    pieces = _pieces(format, outcomes, engine)
    if target:
        warn(*target.write("".join(pieces).encode(errors="backslashreplace")))
    else:
        sys.stdout.writelines(pieces)
        sys.stdout.flush()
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

    def count(self, outcomes: Iterable[Outcome[_Found]]) -> Iterator[tuple[str, Any]]:
        for outcome in outcomes:
            if outcome.result is None:
                self.failed += 1
                continue
            self.files += 1
            self.lacks_model |= outcome.lacks_model
            self.all += outcome.result[0]
            self.sure += outcome.result[1]
            yield str(outcome.path), outcome.result[2]


def _found(format: str, path: Path, document: Document, suggestions: list[Suggestion]) -> _Found:
    content: Any
    if format == "json":
        entries = suggestions_json(suggestions, document.paragraphs)
        file = {"path": str(path), "suggestions": entries}
        content = printable_json(json.dumps(file, ensure_ascii=False, check_circular=False))
    elif format == "html":
        content = listed(suggestions, document.paragraphs, 90)
    else:
        entries_listed = listed(suggestions, document.paragraphs, 30)
        content = "".join(text_lines(str(path), entry) for entry in entries_listed)
    return len(suggestions), sum(suggestion.sure for suggestion in suggestions), content


def _pieces(format: str, files: Iterable[tuple[str, Any]], engine: Engine) -> Iterator[str]:
    if format == "html":
        from hausstil.cli.reports.suggestions import report

        yield report(list(files), engine)
    elif format == "json":
        yield '{"files": ['
        yield from (", " * (number > 0) + content for number, (_, content) in enumerate(files))
        yield "]}\n"
    else:
        yield from (content for _, content in files)
