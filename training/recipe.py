"""A language's recipe: its data, its rates of errors and its rounds of training."""

import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from hausstil.language.model.labels import Labels

_FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Pairs:
    """A file of real corrections."""

    file: str
    trust: float
    tokenized: bool = False
    left_out: tuple[int, int] = (0, 0)
    """The first and the last line that are not trained on."""


@dataclass(frozen=True)
class Written:
    """Our own texts in the language's folder `written`, with errors marked `{wrong|right}`."""

    left_out: list[str]
    """Patterns for the files that are kept for setting thresholds."""


@dataclass(frozen=True)
class Round:
    words: int
    learning_rate: tuple[float, float]
    carelessness: list[float]
    mix: dict[str, float]
    own_errors: float
    """The share of real corrections that keep their errors. The others get made-up ones."""
    rates: dict[str, float] = field(default_factory=dict)
    """The rates that differ from the recipe's."""


@dataclass(frozen=True)
class Recipe:
    language: str
    labels: Labels
    seed: int
    rank: int
    english: str
    never: list[str]
    texts: dict[str, str]
    pairs: dict[str, Pairs]
    written: Written
    rates: dict[str, float]
    rounds: list[Round]
    errors: dict[str, Any] = field(default_factory=dict)
    """The language's `errors.toml`, if its errors are given as a table."""

    def written_files(self, *, left_out: bool = False) -> list[Path]:
        files = sorted((_FOLDER / self.language / "written").glob("*.txt"))
        return [file for file in files if any(map(file.match, self.written.left_out)) == left_out]


def read_recipe(language: str) -> Recipe:
    """Reads `recipe.toml`, `labels.toml` and any `errors.toml` in the language's folder."""
    table, labels = (
        tomllib.loads((_FOLDER / language / name).read_text("utf-8"))
        for name in ("recipe.toml", "labels.toml")
    )
    if (errors := _FOLDER / language / "errors.toml").exists():
        table["errors"] = tomllib.loads(errors.read_text("utf-8"))
    table["pairs"] = {name: Pairs(**entry) for name, entry in table.get("pairs", {}).items()}
    table["written"] = Written(**table.get("written", {"left_out": []}))
    table["rounds"] = [Round(**entry) for entry in table["rounds"]]
    return Recipe(language, Labels(labels), **table)
