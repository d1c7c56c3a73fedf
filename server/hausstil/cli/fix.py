"""`hausstil fix`: writes corrected copies."""

import os
import sys
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import click

from hausstil.cli.batch import Checked, run_batch
from hausstil.cli.choosing import Choice, Scope
from hausstil.cli.endings import copy_format
from hausstil.cli.inputs import Input, document_files
from hausstil.cli.options import language_option, profile_option, rules_option, with_profile
from hausstil.cli.output import count, say, warn
from hausstil.cli.targets import Target, Targets
from hausstil.documents.folders import files_below, ignore_notice
from hausstil.documents.model import Change
from hausstil.documents.opening import SUFFIXES, WORD_SUFFIXES, is_text
from hausstil.documents.topics import corrected_by_topic
from hausstil.errors import InputError
from hausstil.messages.lookalikes import spelled_out
from hausstil.text.model import Paragraph, Suggestion


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@rules_option
@profile_option
@language_option
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="OUT",
    help="The corrected file. With a folder or several inputs, a folder.",
)
@click.option("--all", "everything", is_flag=True, help="Also apply the first choice of each ask.")
@click.option("--comments", is_flag=True, help="Attach reasons and asks as Word comments.")
@click.option("--author", default="Hausstil", show_default=True, help="Whose revisions they are.")
def fix(
    paths: tuple[str, ...],
    rules: tuple[str, ...],
    profile: str | None,
    language: str,
    output: str,
    everything: bool,
    comments: bool,
    author: str,
) -> None:
    """Write corrected copies: Word files get tracked changes, text files corrected text.

    Without --rules and --profile, each document gets the guides of its languages.
    """
    choice = Choice.of(with_profile(rules, profile), language)
    guide_files = [file for guide in choice.guides for file in guide.files]
    inputs = document_files(paths, [Path(output), *guide_files])
    is_one_file = len(paths) == 1 and inputs[0].path == Path(paths[0])
    allowed = Targets((each.path for each in inputs), guide_files)
    if is_one_file and not output.endswith(("/", os.sep)) and not Path(output).is_dir():
        targets = {inputs[0].path: _single_target(inputs[0].path, Path(output), allowed)}
    else:
        targets = _targets_in(Path(output), inputs, allowed)
        _name_left_out(Path(output), paths, targets.values())
    failed = len(targets) < len(inputs)
    job = _Fixing(targets, everything, comments, author)
    scope = Scope()
    for outcome in run_batch(list(targets), choice, job):
        if outcome.result:
            summary, *left = outcome.result
            say(summary)
            warn(*left)
        failed |= bool(outcome.error)
        scope |= outcome.scope
    if choice.by_language:
        warn(*scope.sentences())
    sys.exit(2 if failed else 0)


def _single_target(source: Path, path: Path, allowed: Targets) -> Target:
    ending = source.suffix.lower()
    # A source of any other kind fails with its own message, and nothing is written.
    target = allowed.claim(path, copy_format(source if ending in SUFFIXES else path))
    if ending in WORD_SUFFIXES and path.suffix.lower() != ending:
        warn(f"{path}: Word will open it only with the ending {ending}.")
    return target


def _targets_in(folder: Path, inputs: list[Input], allowed: Targets) -> dict[Path, Target]:
    """Names and leaves out each input whose copy may not be written."""
    if folder.is_file():
        raise InputError(f"{folder}: is a file. With a folder or several inputs, -o is a folder.")
    for each in inputs:
        allowed.refuse_input(folder / each.relative)
    first: dict[str, Path] = {}
    targets = {}
    for each in inputs:
        name = str(each.relative)
        if sys.platform != "linux":
            name = unicodedata.normalize("NFC", name).casefold()
        if first.setdefault(name, each.path) != each.path:
            warn(
                f"{each.path}: its copy would replace that of {first[name]}. Correct it on its own."
            )
            continue
        try:
            targets[each.path] = allowed.claim(folder / each.relative, copy_format(each.path))
        except InputError as error:
            warn(str(error))
    return targets


def _name_left_out(folder: Path, paths: Iterable[str], targets: Iterable[Target]) -> None:
    """An output folder inside an input folder is not read, although it may hold documents."""
    parents = Path(os.path.realpath(folder)).parents
    if folder.is_dir() and any(Path(os.path.realpath(path)) in parents for path in paths):
        copies = [target.path for target in targets]
        if others := list(files_below(folder, SUFFIXES, ignore_notice, copies)):
            documents = count(len(others), "document")
            warn(f"{folder}: is the output folder, so {documents} in it went uncorrected.")


@dataclass(frozen=True)
class _Fixing:
    targets: dict[Path, Target]
    everything: bool
    comments: bool
    author: str

    def __call__(self, checked: Checked) -> list[str]:
        """Writes the copy. Returns its summary, and a line for all that is not in it."""
        path, suggestions = checked.path, checked.suggestions
        comments = self.comments and not is_text(path.name)
        paragraphs = {paragraph.id: paragraph for paragraph in checked.settled}
        changes = {
            change: s
            for s in suggestions
            if (change := self._change(s, paragraphs[s.paragraph], comments))
        }
        corrected = corrected_by_topic(checked.document, [*changes], self.author, checked.settled)
        kept = self.targets[path].write(corrected.data)
        skipped = dict(corrected.skipped)
        made = sum(bool(change.edits) and change not in skipped for change in changes)
        asks = sum(not self._applies(s) and not s.locked for s in suggestions)
        summary = f"{self.targets[path].path}: {count(made, 'correction')}"
        if asks:
            summary += f", {count(asks, 'ask')} {'as comments' if comments else 'left (see check)'}"
        left = [(s, "was not corrected", s.message) for s in suggestions if s.locked]
        left += [(changes[change], "was not corrected", why) for change, why in skipped.items()]
        left += [(changes[change], "has no comment", why) for change, why in corrected.uncommented]
        lines = [f"{path}:{s.paragraph}: “{s.original}” {what}. {why}" for s, what, why in left]
        if self.comments and not comments:
            lines.append(f"{path}: a text file cannot hold comments. Use check for the reasons.")
        return [summary, *kept, *lines]

    def _applies(self, suggestion: Suggestion) -> bool:
        return bool(suggestion.replacements) and (suggestion.sure or self.everything)

    def _change(
        self, suggestion: Suggestion, paragraph: Paragraph, comments: bool
    ) -> Change | None:
        edits = suggestion.replacements[0].edits if self._applies(suggestion) else ()
        place = (suggestion.paragraph, suggestion.start, suggestion.end)
        if not comments:
            return Change(*place, edits) if edits else None
        comment = _comment(suggestion, paragraph.language_at(suggestion.start), bool(edits))
        return Change(*place, edits, comment, _topic(suggestion, comment, bool(edits)))


def _comment(suggestion: Suggestion, language: str, applied: bool) -> str:
    """Returns the reason, with the choices that neither it nor the revision shows."""
    choices = [spelled_out(r.text, suggestion.original, language) for r in suggestion.replacements]
    if all(choice in suggestion.message for choice in choices[applied:]):
        return suggestion.message
    return f"{suggestion.message} → {' / '.join(choice or '∅' for choice in choices)}"


def _topic(suggestion: Suggestion, comment: str, applied: bool) -> str:
    """Sure corrections share one comment a rule. Asks share one only if they say the same."""
    if suggestion.sure:
        return suggestion.rule
    return "\n".join((suggestion.rule, comment, "" if applied else suggestion.original))
