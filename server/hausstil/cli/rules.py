"""`hausstil rules`: lists, searches and tests guides."""

import sys
from pathlib import Path

import click

from hausstil.cli.options import language_option, rules_option
from hausstil.cli.output import count, printable, warn
from hausstil.errors import InputError
from hausstil.files import write_atomically
from hausstil.guides.describing import matches, summary
from hausstil.guides.loading import load_guides, shipped_guides
from hausstil.rules.model import Rule, rules_in_force

_guides_argument = click.argument("guides", metavar="[GUIDE]...", nargs=-1)


@click.group()
def rules() -> None:
    """List, search, test and export guides."""


@rules.command("list")
@_guides_argument
@rules_option(required=False)
def list_rules(guides: tuple[str, ...], rules: tuple[str, ...]) -> None:
    """List the rules of these guides. Without one, list the shipped guides."""
    if guides or rules:
        for rule in rules_in_force(load_guides((*guides, *rules))):
            _show(rule)
        return
    for guide in load_guides(shipped_guides()):
        size = count(len(guide.rules), "rule")
        click.echo(
            f"{guide.name:<15}{guide.language or 'any':<7}{size:>10}  {guide.title}".rstrip()
        )


@rules.command()
@click.argument("word")
@rules_option(required=False)
def search(word: str, rules: tuple[str, ...]) -> None:
    """Show the rules that find, write or mention a word. Searches the shipped guides by default."""
    guides = load_guides(rules or shipped_guides())
    every = rules_in_force(guides) if rules else {r.id: r for g in guides for r in g.rules}.values()
    found = [rule for rule in every if matches(rule, word)]
    for rule in found:
        _show(rule, word)
    if not found:
        warn(f"No rule mentions “{word}”.")


@rules.command()
@_guides_argument
@rules_option(required=False)
def test(guides: tuple[str, ...], rules: tuple[str, ...]) -> None:
    """Run each guide's examples, and find rules that repeat, contradict or feed each other or
    can never fire. Tests the shipped guides by default."""
    from hausstil.guides.audit import audit, rules_without_model

    failed = False
    for guide in load_guides((*guides, *rules) or shipped_guides()):
        problems = audit(guide)
        for problem in problems:
            click.echo(printable(str(problem)))
        if untested := rules_without_model(guide):
            warn(
                f"{guide.name}: the examples of {count(len(untested), 'rule')} were not run, since "
                "a grammar model is not ready. See “hausstil models list”."
            )
        examples = count(sum(len(rule.examples) for rule in guide.rules), "example")
        size = count(len(guide.rules), "rule")
        click.echo(f"{guide.name}: {size}, {examples}, {count(len(problems), 'problem')}")
        failed |= bool(problems)
    sys.exit(int(failed))


@rules.command()
@_guides_argument
@rules_option(required=False)
@click.option("--format", type=click.Choice(["languagetool", "compact"]), required=True)
@language_option
@click.option("-o", "--output", type=Path, metavar="FILE", help="Instead of standard output.")
def export(
    guides: tuple[str, ...], rules: tuple[str, ...], format: str, language: str, output: Path | None
) -> None:
    """Write guides as LanguageTool's XML or in the compact notation, and name the rules that
    cannot be said there."""
    from hausstil.guides.export.compact import export_compact
    from hausstil.guides.export.languagetool.grammar import export_languagetool, language_of

    if not (guides or rules):
        raise click.UsageError("Name the guide to export.")
    loaded = load_guides((*guides, *rules))
    sources = (path for guide in loaded for path in guide.files)
    if output and output.exists() and any(map(output.samefile, sources)):
        raise InputError(f"{output}: this is one of the guide's own files. Choose another name.")
    if format == "compact":
        result = export_compact(loaded, language)
    else:
        if not (language := language or language_of(loaded)):
            warn("The rules name no language, so the file is for English. --language sets another.")
        result = export_languagetool(loaded, language or "en")
    for omission in result.omissions:
        warn(f"Left out {omission}".replace("\n", " "))
    if output:
        write_atomically(output, result.text.encode())
    else:
        click.echo(result.text.encode(), nl=False)
    warn(f"Exported {result.written:,} of {count(len(rules_in_force(loaded)), 'rule')}.")


def _show(rule: Rule, word: str = "") -> None:
    lines = f"{rule.id}  {summary(rule, word)}", rule.explain and f"    {rule.explain}"
    click.echo("\n".join(printable(line.replace("\n", " ")) for line in lines if line))
