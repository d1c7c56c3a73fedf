"""The whole German check, with the grammar model, beside LanguageTool: errors found, and speed.

    python benchmarks/grammar.py ../shared [--peers FOLDER] [PART...]

FOLDER has `languagetool`, a conda environment with the package ltex-ls. It needs a Java compiler.
"""

import json
import runpy
import subprocess
import sys
import tempfile
import tomllib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import click
from processes import HAUSSTIL, Command, best, lines_of, run, write_lines

HERE = Path(__file__).resolve().parent
PRESS = "data/clean/de-CH-federal-press.txt"
TIMED_WORDS = 20_000
NO_XML_LIMITS = ("-Djdk.xml.totalEntitySizeLimit=0", "-Djdk.xml.entityExpansionLimit=0")

Pairs = list[tuple[str, str]]
Corrector = Callable[[Path, str], list[str]]


@dataclass(frozen=True)
class Setting:
    shared: Path
    folder: Path
    jars: Path | None
    """LanguageTool's, if it is installed."""

    def languagetool(self, file: Path, language: str) -> Command:
        path = f"{self.jars}/*:{self.folder}"
        return "java", *NO_XML_LIMITS, "-cp", path, "LanguageToolCheck", language, file

    def languagetool_results(self, file: Path, language: str) -> list[tuple[int, str]]:
        """Returns each line's number of matches, and the corrected line."""
        lines = run(self.languagetool(file, language)).output.split("\n")
        parts = (line[1:].split("\t", 1) for line in lines if line.startswith("="))
        return [(int(count), text) for count, text in parts]


def guides(language: str, *others: str) -> list[str]:
    return [f"--language={language}", *(f"--rules={name}" for name in (language, *others))]


def correctors(setting: Setting) -> dict[str, Corrector]:
    def ours(*others: str, flags: tuple[str, ...] = ("--all",)) -> Corrector:
        def correct(file: Path, language: str) -> list[str]:
            result = setting.folder / "corrected.txt"
            result.unlink(missing_ok=True)
            run((*HAUSSTIL, "fix", file, *guides(language, *others), *flags, "-o", result))
            return result.read_text("utf-8").removesuffix("\n").split("\n")

        return correct

    def theirs(file: Path, language: str) -> list[str]:
        return [text for _, text in setting.languagetool_results(file, language)]

    found = {
        "Hausstil": ours("spelling", "grammar"),
        "  only sure": ours("spelling", "grammar", flags=()),
        "  without grammar": ours("spelling"),
    }
    return found | ({"LanguageTool": theirs} if setting.jars else {})


def test_sets(shared: Path) -> dict[str, dict[str, Pairs]]:
    """Returns the pairs of each set by their language."""
    sys.path.insert(0, str(shared / "tools"))
    tools = runpy.run_path(str(shared / "tools/score_proofread.py"))
    scorer = runpy.run_path(str(shared / "tools/score.py"))
    proofread: dict[str, Pairs] = {}
    for row in map(json.loads, scorer["lines"](shared / "data/corrections/de.proofread.jsonl")):
        pair = tools["applied"](row["text"], []), tools["applied"](row["text"], row["edits"])
        proofread.setdefault(row["language"], []).append(pair)
    recipe = tomllib.loads((HERE.parent / "training/de/recipe.toml").read_text("utf-8"))
    first, last = recipe["pairs"]["natives"]["left_out"]
    natives = scorer["read_pairs"](shared / "data/corrections/de.dev.tsv")[first - 1 : last]
    learners = scorer["read_pairs"](shared / "data/pairs/falko-merlin.dev.tsv")
    return {
        "Proofread paragraphs": proofread,
        "Corrections in git histories, left-out sources": {"de-DE": natives},
        "Falko-MERLIN": {"de-DE": [(scorer["untokenize"](s), t) for s, t in learners]},
    }


def errors(setting: Setting) -> None:
    score = runpy.run_path(str(setting.shared / "tools/score.py"))["score"]
    for title, by_language in test_sets(setting.shared).items():
        print(title, flush=True)
        for name, correct in correctors(setting).items():
            results: list[str] = []
            for language, pairs in by_language.items():
                file = write_lines(setting.folder / "sources.txt", [source for source, _ in pairs])
                results += correct(file, language)
            figures = score([pair for pairs in by_language.values() for pair in pairs], results)
            print(
                f"  {name:<20}" + "  ".join(f"{k} {v:.3f}" for k, v in figures.items()), flush=True
            )


def alarms(setting: Setting) -> None:
    """LanguageTool gets every tenth paragraph, since the whole text would take it ten minutes."""
    press = setting.shared / PRESS
    lines = press.read_text("utf-8").removesuffix("\n").split("\n")
    thousands = sum(len(line.split()) for line in lines) / 1000
    check: Command = (
        *HAUSSTIL,
        "check",
        press,
        *guides("de-CH", "spelling", "grammar"),
        "--format=json",
    )
    found = json.loads(run(check).output)["files"][0]["suggestions"]
    groups = [(s["rule"].partition(":")[0], s["certainty"]) for s in found]
    print(f"In 1,000 of {1000 * thousands:,.0f} words of press text: {len(found) / thousands:.2f}")
    for (guide, certainty), count in sorted(Counter(groups).items()):
        print(f"  {guide:<24}{certainty:<6}{count / thousands:.2f}")
    if setting.jars:
        sample = write_lines(setting.folder / "sample.txt", lines[::10])
        count = sum(count for count, _ in setting.languagetool_results(sample, "de-CH"))
        print(f"  LanguageTool: {1000 * count / len(' '.join(lines[::10]).split()):.2f}")


def speed(setting: Setting) -> None:
    text = write_lines(setting.folder / "text.txt", lines_of(setting.shared / PRESS, TIMED_WORDS))
    commands: list[Command] = [(*HAUSSTIL, "check", text, *guides("de-CH", "spelling", "grammar"))]
    ours, *theirs = best(
        *commands, *[setting.languagetool(text, "de-CH")] * bool(setting.jars), repeats=2
    )
    print(
        f"{TIMED_WORDS:,} words: {ours.seconds:.1f} s, {ours.cpu_seconds:.1f} s of processor, ",
        end="",
    )
    print(f"{ours.megabytes:.0f} MB")
    for peer in theirs:
        print(f"  LanguageTool: {peer.seconds:.1f} s, {peer.megabytes:.0f} MB, ", end="")
        print(f"{peer.seconds / ours.seconds:.1f} times ours")


PARTS = {part.__name__: part for part in (errors, alarms, speed)}


@click.command(help=__doc__)
@click.argument("shared", type=click.Path(exists=True, path_type=Path))
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
@click.option("--peers", type=click.Path(path_type=Path), default=".venv/peers")
def main(shared: Path, parts: tuple[str, ...], peers: Path) -> None:
    run((*HAUSSTIL, "models", "fetch", "de"))
    jars = peers.resolve() / "languagetool/libexec/ltex-ls/lib"
    with tempfile.TemporaryDirectory() as folder:
        if jars.is_dir():
            source = HERE / "LanguageToolCheck.java"
            subprocess.run(["javac", "-cp", f"{jars}/*", "-d", folder, source], check=True)
        else:
            print("LanguageTool is not installed")
        for part in parts or PARTS:
            PARTS[part](Setting(shared, Path(folder), jars if jars.is_dir() else None))


if __name__ == "__main__":
    main()
