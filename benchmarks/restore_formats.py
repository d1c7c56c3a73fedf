"""Spoils dates, times, quotes and thousands in real text, and counts what a guide restores.

    python benchmarks/restore_formats.py ../shared/data/clean/de-CH-federal-press.txt

Every figure that the text already has in the Federal Chancellery's form is spoilt in each of the
ways below, one at a time, in its sentence. It counts as restored if the sure suggestions of
`ch-federal-de` give that form back, with its no-break spaces.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import click

from hausstil.engine import Engine
from hausstil.files import decode
from hausstil.guides.loading import load_guide
from hausstil.language.figures.calendar_names import names
from hausstil.text.model import Paragraph, Suggestion, apply_edits

LANGUAGE = "de-CH"
MONTHS = names("months", LANGUAGE)
DATE = re.compile(rf"(?<![\w.])([1-9]\d?)\.\s({'|'.join(MONTHS)})\s(\d{{4}})(?!\d)")
TIME = re.compile(r"(?<![\w.:])([12]?\d)[.:](\d\d)\sUhr\b")
QUOTE = re.compile(r"«(?!\s)([^«»‹›\"„“”]+)(?<!\s)»")
NUMBER = re.compile(r"(?<![\w.,'’])(?<!\d\s)[1-9]\d{0,2}(?:['’\s]\d{3})+(?![\w'’]|[.,\s]\d)")

DATE_WAYS = (
    *("{d:02}.{m:02}.{y}", "{d}.{m}.{y}", "{d}. {m}. {y}", "{d:02}.{m:02}.{yy}", "{d}.{m}.{yy}"),
    *("{y}-{m:02}-{d:02}", "{d:02}/{m:02}/{y}", "{d:02}-{m:02}-{y}", "{d:02}. {name} {y}"),
    *("{d}. {name} {y}", "{d}.{name} {y}", "{d} {name} {y}", "{d}. {name:.3}. {y}"),
)
TIME_WAYS = (
    *("{h}:{m} Uhr", "{h:02}:{m} Uhr", "{h:02}.{m} Uhr", "{h}.{m}Uhr", "{h},{m} Uhr"),
    *("{h}.{m} h", "{h:02}:{m}h", "{h}h{m}", "{h:02}:{m}", "{h} Uhr {m}"),
)
QUOTE_WAYS = ('"{}"', "„{}“", "“{}”", "„{}”", "»{}«", "« {} »")
GROUP_MARKS = ("'", "’", "‘", "´", " ", "\u2009", "", ".", ",")


@dataclass(frozen=True)
class Trial:
    """A sentence with one spoilt figure, and the right form of that figure."""

    kind: str
    way: str
    before: str
    spoilt: str
    after: str
    right: str


Spoiler = Callable[[re.Match[str]], tuple[str, dict[str, str]]]
"""Gives a figure's right form, and its spoilt forms by the way of spoiling."""


def spoil_date(match: re.Match[str]) -> tuple[str, dict[str, str]]:
    day, name, year = match.groups()
    fields = {"d": int(day), "m": MONTHS.index(name) + 1, "name": name, "y": year, "yy": year[2:]}
    # A two-digit year of the last century is rightly an ask.
    ways = [way for way in DATE_WAYS if "{yy}" not in way or "2000" <= year < "2040"]
    return f"{day}.\u00a0{name} {year}", {way: way.format(**fields) for way in ways}


def spoil_time(match: re.Match[str]) -> tuple[str, dict[str, str]]:
    hour, minute = match.groups()
    return f"{hour}.{minute} Uhr", {way: way.format(h=int(hour), m=minute) for way in TIME_WAYS}


def spoil_quote(match: re.Match[str]) -> tuple[str, dict[str, str]]:
    return match[0], {way: way.format(match[1]) for way in QUOTE_WAYS}


def spoil_number(match: re.Match[str]) -> tuple[str, dict[str, str]]:
    groups = re.findall(r"\d+", match[0])
    right = ("\u00a0" if len("".join(groups)) > 4 else "").join(groups)
    return right, {f"12{mark}500": mark.join(groups) for mark in GROUP_MARKS}


KINDS: dict[str, tuple[re.Pattern[str], Spoiler]] = {
    "dates": (DATE, spoil_date),
    "times": (TIME, spoil_time),
    "quotes": (QUOTE, spoil_quote),
    "thousands": (NUMBER, spoil_number),
}


def trials_in(sentence: str) -> Iterator[Trial]:
    for kind, (pattern, spoil) in KINDS.items():
        for match in pattern.finditer(sentence):
            right, ways = spoil(match)
            before, after = sentence[: match.start()], sentence[match.end() :]
            for way, spoilt in ways.items():
                if spoilt != right:
                    yield Trial(kind, way, before, spoilt, after, right)


def sure_suggestions(engine: Engine, texts: Sequence[str]) -> list[list[Suggestion]]:
    paragraphs = [Paragraph.of(text, id=str(number)) for number, text in enumerate(texts)]
    found: list[list[Suggestion]] = [[] for _ in texts]
    for suggestion in engine.check(paragraphs, LANGUAGE):
        if suggestion.sure:
            found[int(suggestion.paragraph)].append(suggestion)
    return found


def corrected(text: str, suggestions: Iterable[Suggestion]) -> str:
    return apply_edits(text, (edit for one in suggestions for edit in one.replacements[0].edits))


def is_restored(trial: Trial, suggestions: Iterable[Suggestion]) -> bool:
    """Whether the edits that touch the spoilt figure give its right form."""
    start, end = len(trial.before), len(trial.before) + len(trial.spoilt)
    touching = [one for one in suggestions if one.start < end and one.end > start]
    if trial.kind == "quotes":
        touching = [one for one in touching if one.start == start or one.end == end]
    result = corrected(trial.before + trial.spoilt + trial.after, touching)
    after = (trial.after, re.sub(r"^\.-+", ".–", trial.after))  # The dash is part of an amount.
    return result in (trial.before + trial.right + rest for rest in after)


def second_pass(engine: Engine, texts: Sequence[str]) -> list[Suggestion]:
    once = list(map(corrected, texts, sure_suggestions(engine, texts)))
    return [suggestion for found in sure_suggestions(engine, once) for suggestion in found]


def report(trials: Sequence[Trial], missed: Sequence[Trial], show_misses: bool) -> None:
    for kind in KINDS:
        tried = Counter(trial.way for trial in trials if trial.kind == kind)
        failed = Counter(trial.way for trial in missed if trial.kind == kind)
        rows = [(f"  {way!r}", tried[way], failed[way]) for way in tried]
        for label, total, misses in ((kind, tried.total(), failed.total()), *rows):
            click.echo(
                f"{label:<28}{total - misses:>7} of {total:<7}{1 - misses / (total or 1):.1%}"
            )
    for trial in missed if show_misses else ():
        click.echo(f"missed: {trial.before[-40:]}[{trial.spoilt}]{trial.after[:25]}")


@click.command(help=__doc__)
@click.argument("text", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--misses", is_flag=True, help="List the figures that were not restored.")
def main(text: Path, misses: bool) -> None:
    engine = Engine([load_guide("ch-federal-de")])
    lines = decode(text.read_bytes(), text.name).text.splitlines()
    sentences = dict.fromkeys(
        line[start:end] for line in lines for start, end in Paragraph.of(line, LANGUAGE).sentences
    )
    trials = [trial for sentence in sentences for trial in trials_in(sentence)]
    found = sure_suggestions(engine, [one.before + one.spoilt + one.after for one in trials])
    results = zip(trials, found, strict=True)
    report(trials, [trial for trial, sure in results if not is_restored(trial, sure)], misses)
    left = second_pass(engine, lines)
    click.echo(f"sure suggestions in a second pass: {len(left)}")
    for suggestion in left if misses else ():
        click.echo(
            f"line {int(suggestion.paragraph) + 1}: {suggestion.rule} {suggestion.original!r}"
        )


if __name__ == "__main__":
    main()
