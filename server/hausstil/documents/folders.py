"""Lists the files in a folder, and names the documents there that Hausstil cannot read."""

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

Notify = Callable[[str], None]

OTHER_WORD_PROCESSORS = (
    *(".doc", ".dot", ".rtf", ".odt", ".ott", ".fodt", ".sxw"),
    *(".pages", ".wpd", ".wps"),
)
"""These are listed like documents, so that each fails with its cause and the work is incomplete."""

OTHER_PROGRAMS = {
    "a spreadsheet": (".xls", ".xlsx", ".xlsm", ".xlsb", ".xlt", ".xltx", ".ods", ".numbers"),
    "a table": (".csv", ".tsv"),
    "a presentation": (".ppt", ".pptx", ".pptm", ".pps", ".ppsx", ".odp", ".key"),
    "a PDF": (".pdf",),
    "a web page": (".html", ".htm", ".mht", ".mhtml"),
    "an e-mail": (".eml", ".msg"),
    "an e-book": (".epub",),
    "a layout file": (".indd", ".idml", ".icml", ".pub"),
    "an archive": (".zip", ".7z", ".rar"),
    "a link to an online document": (".gdoc",),
}
"""These often lie beside the documents, so they get a notice and are no failure."""

_MARKED_UP = dict.fromkeys((".md", ".markdown", ".rst", ".tex"), "a text with markup")
_KINDS = {ending: kind for kind, each in OTHER_PROGRAMS.items() for ending in each} | _MARKED_UP
_MAC_BUNDLES = (".pages", ".rtfd")


def ignore_notice(notice: str) -> None:
    """Serves callers that need only the files."""


def files_below(
    root: Path, suffixes: tuple[str, ...], notify: Notify, leave_out: Iterable[Path] = ()
) -> Iterator[Path]:
    """Yields the files with these endings and those of other word processors, in a fixed order.

    It also yields each folder that cannot be listed: opening that fails like any other bad input.
    Only hidden files, Word's lock files, `leave_out` and files without prose get no notice.
    """
    skipped = {os.path.realpath(path) for path in leave_out}

    def visible(folder: str, names: list[str]) -> list[Path]:
        paths = (Path(folder, name) for name in sorted(names) if not name.startswith((".", "~$")))
        return [path for path in paths if os.path.realpath(path) not in skipped]

    unlisted: list[OSError] = []
    for folder, folders, names in os.walk(root, onerror=unlisted.append):
        for file in visible(folder, names):
            if file.name.lower().endswith((*suffixes, *OTHER_WORD_PROCESSORS)):
                yield file
            elif kind := _KINDS.get(file.suffix.lower()):
                notify(f"{file}: was skipped, as it is {kind}.")
        folders[:] = [each.name for each in visible(folder, folders) if _enters(each, notify)]
    yield from (Path(error.filename) for error in unlisted)


def _enters(folder: Path, notify: Notify) -> bool:
    if folder.is_symlink():
        notify(f"{folder}: was skipped, as it is a link to a folder. Name it to have it read.")
    elif folder.suffix.lower() in _MAC_BUNDLES:
        notify(f"{folder}: was skipped, as it is a Pages or TextEdit document. Export it to Word.")
    else:
        return True
    return False
