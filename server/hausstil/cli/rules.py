"""`hausstil rules`: lists, searches and tests guides."""

import sys
from collections.abc import Iterable
from pathlib import Path

import click

from hausstil.cli.endings import FORMATS
from hausstil.cli.options import language_option, profile_option, rules_option, with_profile
from hausstil.cli.output import count, printable, say, warn
from hausstil.cli.targets import Targets
from hausstil.guides.describing import matches, summary
from hausstil.guides.loading import load_guides, notices_of, shipped_guides
from hausstil.rules.model import Guide, Rule, rules_in_force

_guides_argument = click.argument("guides", metavar="[GUIDE]...", nargs=-1)


@click.group()
def rules() -> None:
    """List, search, test and export guides."""


@rules.command("list")
@_guides_argument
@rules_option
@profile_option
def list_rules(guides: tuple[str, ...], rules: tuple[str, ...], profile: str | None) -> None:
    """List the rules of these guides. Without one, list the shipped guides."""
    if named := with_profile((*guides, *rules), profile):
        for rule in rules_in_force(_loaded(named)):
            _show(rule)
        return
    for guide in load_guides(shipped_guides()):
        size = count(len(guide.rules), "rule")
        say(f"{guide.name:<15}{guide.language or 'any':<7}{size:>10}  {guide.title}".rstrip())


@rules.command()
@click.argument("word")
@rules_option
@profile_option
def search(word: str, rules: tuple[str, ...], profile: str | None) -> None:
    """Show the rules that find, write or mention a word. Searches the shipped guides by default."""
    rules = with_profile(rules, profile)
    guides = _loaded(rules or shipped_guides())
    every = rules_in_force(guides) if rules else {r.id: r for g in guides for r in g.rules}.values()
    found = [rule for rule in every if matches(rule, word)]
    for rule in found:
        _show(rule, word)
    if not found:
        warn(f"No rule mentions “{word}”.")


@rules.command()
@_guides_argument
@rules_option
@profile_option
def test(guides: tuple[str, ...], rules: tuple[str, ...], profile: str | None) -> None:
    """Run each guide's examples, and find rules that repeat, contradict or feed each other or
    can never fire. Tests the shipped guides by default."""
    from hausstil.guides.audit import audit, rules_without_model
    from hausstil.guides.reversal import reversal_warnings

    failed = False
    for guide in _loaded(with_profile((*guides, *rules), profile) or shipped_guides()):
        problems = audit(guide)
        for problem in problems:
            say(str(problem))
        warn(*(each for each in reversal_warnings(guide) if each not in guide.notices))
        if untested := rules_without_model(guide):
            warn(
                f"{guide.name}: the examples of {count(len(untested), 'rule')} were not run, since "
                "a grammar model is not ready. See “hausstil models list”."
            )
        examples = count(sum(len(rule.examples) for rule in guide.rules), "example")
        size = count(len(guide.rules), "rule")
        say(f"{guide.name}: {size}, {examples}, {count(len(problems), 'problem')}")
        failed |= bool(problems)
    sys.exit(int(failed))


@rules.command()
@_guides_argument
@rules_option
@profile_option
@click.option("--format", type=click.Choice(["languagetool", "compact"]), required=True)
@language_option
@click.option("-o", "--output", type=Path, metavar="FILE", help="Instead of standard output.")
def export(
    guides: tuple[str, ...],
    rules: tuple[str, ...],
    profile: str | None,
    format: str,
    language: str,
    output: Path | None,
) -> None:
    """Write guides as LanguageTool's XML or in the compact notation, and name the rules that
    cannot be said there."""
    from hausstil.guides.export.compact import export_compact
    from hausstil.guides.export.languagetool.grammar import export_languagetool, language_of

    if not (named := with_profile((*guides, *rules), profile)):
        raise click.UsageError("Name the guide to export.")
    loaded = _loaded(named)
    targets = Targets((), (path for guide in loaded for path in guide.files))
    target = targets.claim(output, FORMATS[format]) if output else None
    if format == "compact":
        result = export_compact(loaded, language)
    else:
        if not (language := language or language_of(loaded)):
            warn("The rules name no language, so the file is for English. --language sets another.")
        result = export_languagetool(loaded, language or "en")
    for omission in result.omissions:
        warn(f"Left out {omission}")
    if target:
        warn(*target.write(result.text.encode()))
    else:
        click.echo(result.text.encode(), nl=False)
    warn(f"Exported {result.written:,} of {count(len(rules_in_force(loaded)), 'rule')}.")


def _loaded(sources: Iterable[str]) -> list[Guide]:
    guides = load_guides(sources)
    warn(*notices_of(guides))
    return guides


def _show(rule: Rule, word: str = "") -> None:
    lines = f"{rule.id}  {summary(rule, word)}", rule.explain and f"    {rule.explain}"
    click.echo("\n".join(printable(line.replace("\n", " ")) for line in lines if line))
