"""Measures the `spelling` guide beside plain Hunspell.

    python benchmarks/spelling.py ../shared/data

Each misspelling stands in a neutral sentence of its own. Clean text is published text, so a few
of its alarms are real mistakes. Hunspell has the same dictionaries; as it needs up to a second for
one word's suggestions, it is asked for those of a sample. Of the Wikipedia lists and the clean
texts, the first half served for tuning. With `--model`, the guide `grammar` is in force too.
"""

import os
import random
import re
import shutil
import subprocess
import sys
import time
import zlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import click

from hausstil.engine import Engine
from hausstil.guides.loading import load_guides, parse_guide
from hausstil.language.spelling.dictionary import dictionary, user_folder
from hausstil.learning.terms import find_terms
from hausstil.learning.terms_guide import terms_guide
from hausstil.rules.spelling import Spelling
from hausstil.text.model import Paragraph, Suggestion

PARTS = ("speed", "suggestions", "context", "detection", "alarms", "terms", "sure", "romansh")
SENTENCES = {"de-DE": "Wir haben hier {} geschrieben.", "en-US": "We wrote {} on this line."}
MISSPELLINGS = {"de-falko-merlin.dev": "de-DE", "en-wikipedia": "en-US"}
PRESS = "de-CH-federal-press"
CLEAN = {
    PRESS: "de-CH",
    "de-CH-grisons-press": "de-CH",
    "de-DE-federal-laws": "de-DE",
    "en-federal-press": "en-GB",
    "fr-federal-press": "fr",
    "it-federal-press": "it",
}
LEARNERS = {"falko-merlin.dev": "de-DE", "wi.dev": "en-GB"}
TYPOS = {"de-wikipedia-roest": "de-DE", "en-wikipedia": "en-US"}
WORDS = 100_000
MADE_UP_TYPOS = 1000
WORD = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)*")


@cache
def spelling() -> Engine:
    with_model = click.get_current_context().params["model"]
    return Engine(load_guides(["spelling", "grammar"] if with_model else ["spelling"]))


def check(lines: Sequence[Paragraph], language: str) -> list[Suggestion]:
    return [each for each in spelling().check(lines, language) if each.rule.startswith("spelling")]


@cache
def hunspell(language: str) -> Any:
    from hunspell import Hunspell

    words = dictionary(language)
    assert words
    return Hunspell(words.files[0].stem, str(words.files[0].parent), system_encoding="UTF-8")


@cache
def hunspell_knows(word: str, language: str) -> bool:
    try:
        return bool(hunspell(language).spell(word.replace("’", "'")))
    except UnicodeEncodeError:
        return False


def hunspell_first(word: str, language: str) -> str:
    if hunspell_knows(word, language):
        return ""
    return str(next(iter(hunspell(language).suggest(word)), ""))


def paragraphs(lines: Sequence[str]) -> list[Paragraph]:
    return [Paragraph.of(line, id=str(number)) for number, line in enumerate(lines)]


def first(suggestion: Suggestion | None) -> str:
    return suggestion.replacements[0].text if suggestion and suggestion.replacements else ""


def pairs(file: Path) -> list[tuple[str, str]]:
    return [line.partition("\t")[::2] for line in file.read_text("utf-8").splitlines()]


def in_sentences(words: Sequence[str], language: str) -> list[Suggestion | None]:
    lines = paragraphs([SENTENCES[language].format(word) for word in words])
    found = {suggestion.paragraph: suggestion for suggestion in check(lines, language)}
    return [found.get(line.id) for line in lines]


def halves(data: Path, name: str) -> tuple[list[str], list[str]]:
    """The lines of the first 100,000 words, and the second half of the text."""
    lines = (data / "clean" / f"{name}.txt").read_text("utf-8").splitlines()
    count = end = 0
    while end < len(lines) and count < WORDS:
        count, end = count + len(lines[end].split()), end + 1
    return lines[:end], lines[max(end, len(lines) // 2) :]


def length(lines: Sequence[str]) -> int:
    return sum(len(line.split()) for line in lines)


def share(hits: Sequence[bool]) -> str:
    return f"{sum(hits) / max(len(hits), 1):.1%} of {len(hits)}"


def measure_suggestions(data: Path, sample: int) -> None:
    for name, language in MISSPELLINGS.items():
        cases = pairs(data / "misspellings" / f"{name}.tsv")
        found = in_sentences([wrong for wrong, _ in cases], language)
        right = [
            first(s) in answers.split("|") for s, (_, answers) in zip(found, cases, strict=True)
        ]
        sure = [hit for hit, s in zip(right, found, strict=True) if s and s.sure]
        chosen = range(0, len(cases), max(len(cases) // sample, 1))[:sample]
        theirs = [hunspell_first(cases[i][0], language) in cases[i][1].split("|") for i in chosen]
        click.echo(
            f"First suggestion right, {name}: {share(right)}; sure ones {share(sure)}; "
            f"on the sample {share([right[i] for i in chosen])}, Hunspell {share(theirs)}"
        )


def measure_in_context(data: Path) -> None:
    """Each of the learners' misspellings stands in the first sentence in which they made it."""
    answers = dict(pairs(data / "misspellings" / "de-falko-merlin.dev.tsv"))
    sentences: dict[str, str] = {}
    for source, target in pairs(data / "pairs" / "falko-merlin.dev.tsv"):
        for word in (answers.keys() & source.split()) - set(target.split()):
            if not set(answers[word].split("|")).isdisjoint(target.split()):
                sentences.setdefault(word, re.sub(r" ([.,;:!?%)])", r"\1", source))
    lines = list(dict.fromkeys(sentences.values()))
    found = {(lines[int(s.paragraph)], s.original): s for s in check(paragraphs(lines), "de-DE")}
    right = [first(found.get((line, w))) in answers[w].split("|") for w, line in sentences.items()]
    click.echo(f"First suggestion right, de-falko-merlin.dev in its sentences: {share(right)}")


def measure_detection(data: Path, sample: int) -> None:
    """The German list is in lower case. A word gets a capital if its answer needs one."""
    for name, language in TYPOS.items():
        for half in (0, 1):
            words = [
                wrong if hunspell_knows(answers.split("|")[0], language) else wrong.capitalize()
                for wrong, answers in pairs(data / "misspellings" / f"{name}.tsv")
                if zlib.crc32(answers.encode()) % 2 == half
            ]
            ours = [found is not None for found in in_sentences(words, language)]
            some = words[:: max(len(words) // sample, 1)]
            theirs = [not hunspell_knows(word, language) for word in some]
            click.echo(f"Flagged, {name}, half {half + 1}: {share(ours)}; Hunspell {share(theirs)}")


def measure_alarms(data: Path) -> None:
    for name, language in CLEAN.items():
        text = (data / "clean" / f"{name}.txt").read_text("utf-8").splitlines()
        for half, lines in enumerate((text[: len(text) // 2], text[len(text) // 2 :]), 1):
            found = check(paragraphs(lines), language)
            some = lines[: len(lines) // 10]
            words = WORD.findall("\n".join(some).replace("\u00ad", ""))
            theirs = sum(not hunspell_knows(word, language) for word in words) / length(some)
            click.echo(
                f"Alarms per 1,000 words, {name}, half {half}: "
                f"{1000 * len(found) / length(lines):.2f}, Hunspell about {1000 * theirs:.1f}; "
                f"sure: {[suggestion.original for suggestion in found if suggestion.sure]}"
            )


def measure_romansh(data: Path) -> None:
    """It adds the dictionary to a data folder of its own."""
    lines = (data / "clean" / "rm-grisons-press.txt").read_text("utf-8").splitlines()
    with TemporaryDirectory() as folder:
        os.environ["HAUSSTIL_HOME"] = folder
        shutil.copytree(data / "dictionaries", user_folder(), copy_function=shutil.copyfile)
        user_folder().chmod(0o700)
        alarms = 1000 * len(check(paragraphs(lines), "rm-CH")) / length(lines)
        chance = random.Random(0)
        cases = [case for line in lines[-MADE_UP_TYPOS:] if (case := with_typo(line, chance))]
        checked = check(paragraphs([line for line, _, _ in cases]), "rm-CH")
    found = {(int(each.paragraph), each.original): each for each in checked}
    hits = [(found.get((n, wrong)), right) for n, (_, wrong, right) in enumerate(cases)]
    click.echo(
        f"Romansh: {alarms:.1f} alarms per 1,000 words; made-up typos flagged "
        f"{share([hit is not None for hit, _ in hits])}, "
        f"first suggestion right {share([first(hit) == right for hit, right in hits])}"
    )


def with_typo(line: str, chance: random.Random) -> tuple[str, str, str] | None:
    """Drops, adds, replaces or swaps a letter of one word. Returns the line and both words."""
    matches = list(re.finditer(r"[^\W\d_]{4,}", line))
    if not matches:
        return None
    match = chance.choice(matches)
    word, letter = match[0], chance.choice("abcdefghilmnoprstuvz")
    at = chance.randrange(1, len(word) - 1)
    pair = word[at : at + 2]
    slip = chance.choice([pair[1], letter + pair, letter + pair[1], pair[::-1]])
    wrong = word[:at] + slip + word[at + 2 :]
    spoilt = line[: match.start()] + wrong + line[match.end() :]
    return (spoilt, wrong, word) if wrong != word else None


def measure_terms(data: Path) -> None:
    lines, other = halves(data, PRESS)
    terms = find_terms([paragraphs(other)], "de-CH")
    guide = parse_guide(terms_guide(terms).encode(), Path("terms.toml"))
    found = Engine([guide]).check(paragraphs(lines), "de-CH")
    alarms = sum(suggestion.rule.startswith("spelling:") for suggestion in found)
    thousands = length(lines) / 1000
    click.echo(
        f"Alarms per 1,000 words with {len(terms)} terms from the other half: "
        f"{alarms / thousands:.1f}, and {(len(found) - alarms) / thousands:.1f} asks about variants"
    )


def measure_sure(data: Path) -> None:
    """A sure suggestion is right if the corrected sentence has its words."""
    for name, language in LEARNERS.items():
        cases = pairs(data / "pairs" / f"{name}.tsv")
        found = check(paragraphs([source for source, _ in cases]), language)
        targets = [set(WORD.findall(target.replace("ß", "ss"))) for _, target in cases]
        hits = [
            (s.sure, set(WORD.findall(first(s).replace("ß", "ss"))) <= targets[int(s.paragraph)])
            for s in found
            if s.replacements
        ]
        click.echo(
            f"Right in learners' text, {name}: sure {share([hit for sure, hit in hits if sure])}; "
            f"all first suggestions {share([hit for _, hit in hits])}"
        )


def measure_speed(data: Path) -> None:
    """In a process of its own, so that nothing is loaded or remembered."""
    subprocess.run([sys.executable, __file__, str(data), "--fresh"], check=True)


def time_fresh(data: Path) -> None:
    lines, _ = halves(data, PRESS)
    start = time.process_time()
    spelling()
    Spelling().warm_up("de-CH")
    loaded = time.process_time()
    spelling().check(paragraphs(lines), "de-CH")
    ours, memory = time.process_time() - loaded, peak_memory()
    hunspell("de-CH")
    some, before = lines[: len(lines) // 10], time.process_time()
    for word in WORD.findall("\n".join(some)):
        hunspell_knows(word, "de-CH")
    theirs = time.process_time() - before
    click.echo(
        f"Words per CPU second: {length(lines) / ours:,.0f} with suggestions, after "
        f"{loaded - start:.1f} s of loading, in {memory}; "
        f"Hunspell without suggestions, on a tenth of the text: {length(some) / theirs:,.0f}"
    )


def peak_memory() -> str:
    if sys.platform == "win32":
        return "an unknown amount of memory"
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return f"{peak >> (20 if sys.platform == 'darwin' else 10)} MB"


@click.command()
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--only", multiple=True, type=click.Choice(PARTS), help="Measure just this.")
@click.option("--sample", default=400, type=click.IntRange(1), help="Words for Hunspell.")
@click.option("--model", is_flag=True, help="Let the German grammar model help.")
@click.option("--fresh", is_flag=True, hidden=True)
def main(data: Path, only: tuple[str, ...], sample: int, model: bool, fresh: bool) -> None:
    if fresh:
        time_fresh(data)
        return
    measures = {
        "speed": lambda: measure_speed(data),
        "suggestions": lambda: measure_suggestions(data, sample),
        "context": lambda: measure_in_context(data),
        "detection": lambda: measure_detection(data, sample),
        "alarms": lambda: measure_alarms(data),
        "terms": lambda: measure_terms(data),
        "sure": lambda: measure_sure(data),
        "romansh": lambda: measure_romansh(data),
    }
    for part in only or PARTS:
        measures[part]()


if __name__ == "__main__":
    main()
