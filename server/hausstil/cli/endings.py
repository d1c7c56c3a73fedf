"""Which endings the name of an output file may have."""

from dataclasses import dataclass
from pathlib import Path

from hausstil.documents.folders import OTHER_PROGRAMS, OTHER_WORD_PROCESSORS
from hausstil.documents.opening import WORD_SUFFIXES, is_text

_NOT_PLAIN_TEXT = frozenset(
    (
        *WORD_SUFFIXES,
        *OTHER_WORD_PROCESSORS,
        *(ending for endings in OTHER_PROGRAMS.values() for ending in endings),
        *(".json", ".toml", ".xml", ".m2", ".sqlite", ".dic", ".aff", ".png", ".jpg", ".jpeg"),
    )
)


@dataclass(frozen=True)
class OutputFormat:
    """A format fits its own endings, and those that stand for no other format, such as `.log`."""

    endings: tuple[str, ...]
    demand: str
    """What the user is told if the ending does not fit."""
    needs_own_ending: bool = False
    foreign_endings: frozenset[str] = _NOT_PLAIN_TEXT

    def fits(self, path: Path) -> bool:
        ending = path.suffix.lower()
        is_foreign = self.needs_own_ending or ending in self.foreign_endings
        return ending in self.endings or not is_foreign


FORMATS = {
    "text": OutputFormat((".txt",), "the report is plain text. Give it the ending .txt."),
    "json": OutputFormat((".json",), "the report is JSON. Give it the ending .json."),
    "html": OutputFormat((".html", ".htm"), "the report is a web page. Give it the ending .html."),
    "languagetool": OutputFormat((".xml",), "the export is XML. Give it the ending .xml."),
    "compact": OutputFormat((".txt",), "the export is text. Give it the ending .txt."),
    "guide": OutputFormat(
        (".toml",), "the guide is a TOML file. Give it the ending .toml.", needs_own_ending=True
    ),
}


def report_format(output: Path | None) -> str:
    """Returns the format that the ending of a report's file asks for."""
    ending = output.suffix.lower() if output else ""
    return next((name for name in ("json", "html") if ending in FORMATS[name].endings), "text")


def copy_format(source: Path) -> OutputFormat:
    """Returns the format of a document's corrected copy."""
    ending = source.suffix.lower()
    foreign = _NOT_PLAIN_TEXT if is_text(source.name) else _NOT_PLAIN_TEXT | {".txt", ".md"}
    demand = f"the copy of a {ending} file must end in {ending} too."
    return OutputFormat((ending,), demand, foreign_endings=foreign)
