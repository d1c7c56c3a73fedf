"""The whole check, with the grammar model, beside its peers: errors found, alarms and speed.

    python benchmarks/grammar.py ../shared [--peers FOLDER] [--language CODE] [PART...]

FOLDER has `languagetool`, a conda environment with the package ltex-ls. It needs a Java compiler.
Grammalecte is compared where `grammalecte-cli` is installed.
"""

import json
import runpy
import shutil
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

from hausstil.text.model import Edit, apply_edits

HERE = Path(__file__).resolve().parent
SWISS = {"de": "de-CH", "en": "en-GB", "fr": "fr-CH", "it": "it-CH"}
"""The guide for the federal press releases in each language."""
NATIVES = SWISS | {"de": "de-DE", "en": "en-US"}
LEARNERS = {
    "de": ("Falko-MERLIN", "falko-merlin", "de-DE"),
    "en": ("Write & Improve", "wi", "en-GB"),
}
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
    code: str

    @property
    def swiss(self) -> str:
        return SWISS[self.code]

    @property
    def press(self) -> Path:
        return next((self.shared / "data/clean").glob(f"{self.code}*-federal-press.txt"))

    def languagetool(self, file: Path, language: str) -> Command:
        path = f"{self.jars}/*:{self.folder}"
        language = self.code if self.code in ("fr", "it") else language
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

    found: dict[str, Corrector] = {
        "Hausstil": ours("spelling", "grammar"),
        "  only sure": ours("spelling", "grammar", flags=()),
        "  without grammar": ours("spelling"),
    }
    if setting.code == "fr" and shutil.which("grammalecte-cli"):
        found["Grammalecte"] = grammalecte
    return found | ({"LanguageTool": theirs} if setting.jars else {})


def grammalecte(file: Path, _language: str) -> list[str]:
    """Applies the first suggestion of each of Grammalecte's grammar and spelling errors."""
    lines = file.read_text("utf-8").removesuffix("\n").split("\n")
    output = run(("grammalecte-cli", "--json", "--with_spell_sugg", "--file", file)).output
    for paragraph in json.loads(output[output.index("{") :])["data"]:
        number, edits = paragraph["iParagraph"] - 1, list[Edit]()
        for error in (*paragraph["lGrammarErrors"], *paragraph["lSpellingErrors"]):
            is_free = all(error["nEnd"] <= e.start or e.end <= error["nStart"] for e in edits)
            if is_free and error["aSuggestions"]:
                edits.append(Edit(error["nStart"], error["nEnd"], error["aSuggestions"][0]))
        lines[number] = apply_edits(lines[number], edits)
    return lines


def test_sets(shared: Path, code: str) -> dict[str, dict[str, Pairs]]:
    """Returns the pairs of each of a language's sets by their language tag."""
    sys.path.insert(0, str(shared / "tools"))
    scorer = runpy.run_path(str(shared / "tools/score.py"))
    recipe = tomllib.loads((HERE.parent / f"training/{code}/recipe.toml").read_text("utf-8"))
    first, last = recipe["pairs"]["natives"]["left_out"] if "pairs" in recipe else (1, None)
    natives = scorer["read_pairs"](shared / f"data/corrections/{code}.dev.tsv")[first - 1 : last]
    sets = {"Corrections in git histories, left-out sources": {NATIVES[code]: natives}}
    if code in LEARNERS:
        title, name, language = LEARNERS[code]
        learners = scorer["read_pairs"](shared / f"data/pairs/{name}.dev.tsv")
        sets[title] = {language: [(scorer["untokenize"](s), t) for s, t in learners]}
    if (proofread := shared / f"data/corrections/{code}.proofread.jsonl").exists():
        applied = runpy.run_path(str(shared / "tools/score_proofread.py"))["applied"]
        by_language = sets["Proofread paragraphs"] = {}
        for row in map(json.loads, scorer["lines"](proofread)):
            pair = applied(row["text"], []), applied(row["text"], row["edits"])
            by_language.setdefault(row["language"], []).append(pair)
    return sets


def errors(setting: Setting) -> None:
    score = runpy.run_path(str(setting.shared / "tools/score.py"))["score"]
    for title, by_language in test_sets(setting.shared, setting.code).items():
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
    lines = setting.press.read_text("utf-8").removesuffix("\n").split("\n")
    thousands = sum(len(line.split()) for line in lines) / 1000
    flags = guides(setting.swiss, "spelling", "grammar")
    output = run((*HAUSSTIL, "check", setting.press, *flags, "--format=json")).output
    found = json.loads(output)["files"][0]["suggestions"]
    groups = [(s["rule"].partition(":")[0], s["certainty"]) for s in found]
    print(f"In 1,000 of {1000 * thousands:,.0f} words of press text: {len(found) / thousands:.2f}")
    for (guide, certainty), count in sorted(Counter(groups).items()):
        print(f"  {guide:<24}{certainty:<6}{count / thousands:.2f}")
    if setting.jars:
        sample = write_lines(setting.folder / "sample.txt", lines[::10])
        count = sum(count for count, _ in setting.languagetool_results(sample, setting.swiss))
        print(f"  LanguageTool: {1000 * count / len(' '.join(lines[::10]).split()):.2f}")


def speed(setting: Setting) -> None:
    text = write_lines(setting.folder / "text.txt", lines_of(setting.press, TIMED_WORDS))
    flags = guides(setting.swiss, "spelling", "grammar")
    commands: list[Command] = [(*HAUSSTIL, "check", text, *flags)]
    ours, *theirs = best(
        *commands, *[setting.languagetool(text, setting.swiss)] * bool(setting.jars), repeats=2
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
@click.option("--language", "code", type=click.Choice(list(SWISS)), default="de")
def main(shared: Path, parts: tuple[str, ...], peers: Path, code: str) -> None:
    run((*HAUSSTIL, "models", "fetch", code))
    jars = peers.resolve() / "languagetool/libexec/ltex-ls/lib"
    with tempfile.TemporaryDirectory() as folder:
        if jars.is_dir():
            source = HERE / "LanguageToolCheck.java"
            subprocess.run(["javac", "-cp", f"{jars}/*", "-d", folder, source], check=True)
        else:
            print("LanguageTool is not installed")
        for part in parts or PARTS:
            PARTS[part](Setting(shared, Path(folder), jars if jars.is_dir() else None, code))


if __name__ == "__main__":
    main()
