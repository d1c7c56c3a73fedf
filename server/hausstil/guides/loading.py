"""Finds rule files, and reads them with all that they extend."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from operator import methodcaller
from pathlib import Path

from hausstil.errors import InputError
from hausstil.files import decode, read_bytes, shipped
from hausstil.guides import limits
from hausstil.guides.draft import Draft
from hausstil.guides.folders import SUFFIXES, hidden_notice, list_guides_in
from hausstil.guides.formats.compact import read_compact
from hausstil.guides.formats.full import read_full
from hausstil.guides.formats.term_list import read_term_list
from hausstil.guides.formats.toml_cache import parsed_toml
from hausstil.guides.limits import FILE_BYTES
from hausstil.guides.mistakes import GuideError, Mistake, advice, reworded, summarised
from hausstil.guides.tables.office import OFFICE_SUFFIXES
from hausstil.messages import joined, message
from hausstil.rules.model import Guide, named_rules, rules_in_force

__all__ = ["GuideError", "load_guide", "load_guides", "notices_of", "parse_guide", "shipped_guides"]

_DEEPEST = 30
_ROW_ID = re.compile(r"\d+(?:\.\d+)?")


@cache
def shipped_guides() -> dict[str, Path]:
    return {path.stem: path for path in list_guides_in(shipped("rules")).files}


def load_guides(sources: Iterable[str | Path]) -> list[Guide]:
    """Reads each source, which is a file, a folder or a shipped guide's name.

    The first guide of a folder carries the notices about the folder's other files.
    """
    guides = []
    mistakes: list[Mistake] = []
    for source in sources:
        files, notices = _files_of(source)
        for file in files:
            try:
                guide = load_guide(file)
            except GuideError as error:
                mistakes += error.mistakes
            else:
                guides.append(replace(guide, notices=(*notices, *guide.notices)))
                notices = []
    if mistakes:
        raise GuideError(mistakes)
    return guides


def notices_of(guides: Sequence[Guide]) -> list[str]:
    """Returns what the user of these guides should know, each once."""
    notices = [notice for guide in guides for notice in guide.notices]
    firsts: dict[str, Guide] = {}
    for guide in guides:
        first = firsts.setdefault(guide.name, guide)
        if first is not guide and not _includes(first, guide) and not _includes(guide, first):
            notices.append(
                f"{first.files[0]} and {guide.files[0]} are both called “{guide.name}”, so their "
                "rules cannot be told apart. Rename one."
            )
    return list(dict.fromkeys(notices))


def _includes(guide: Guide, other: Guide) -> bool:
    return other.files[0].resolve() in map(Path.resolve, guide.files)


def _files_of(source: str | Path) -> tuple[Sequence[str | Path], list[str]]:
    if source in shipped_guides() or not _exists(Path(source), folder=True):
        return [source], []
    files, notices = list_guides_in(Path(source))
    if not files:
        empty = f"{source}: this folder has no rule file ({', '.join(SUFFIXES)})."
        raise InputError(" ".join((empty, *notices)))
    return files, notices


def load_guide(source: str | Path) -> Guide:
    """Reads a rule file or a shipped guide. Raises GuideError with all its mistakes."""
    path = Path(source)
    if isinstance(source, str) and not _exists(path):
        path = _shipped(source) or path
        if not _exists(path):
            hint = "" if path.suffix else joined(" ", ("", advice(source, shipped_guides())))
            raise InputError(message("guide_files.no_such_file", path=source, advice=hint))
    return _Loader(follow_paths=True).guide(read_bytes(path, FILE_BYTES), path, saved=True)


def parse_guide(data: bytes, path: Path, *, follow_paths: bool = True) -> Guide:
    """Returns the guide that `path` would be with this content.

    Without `follow_paths` it may extend only shipped guides, so that it reads no other file.
    """
    return _Loader(follow_paths).guide(data, path)


class _Loader:
    """Reads one guide with its bases, and each file only once."""

    def __init__(self, follow_paths: bool) -> None:
        self._follow_paths = follow_paths
        self._reading: list[Path] = []
        self._read: dict[Path, Guide] = {}

    def guide(self, data: bytes, path: Path, saved: bool = False) -> Guide:
        draft = read_draft(data, path, saved)
        self._reading.append(path.resolve())
        parents = [parent for name in draft.extends if (parent := self._parent(draft, name))]
        self._reading.pop()
        own = Guide(
            draft.name, tuple(draft.rules), words=draft.words, files=(path,), allow=draft.allow
        )
        family = [*parents, own]
        disable = self._disabled(draft, family) if not draft.mistakes else ()
        rules = rules_in_force([*parents, replace(own, disable=disable)])
        if (spare := draft.spare) is not None:
            rules = tuple(
                rule if rule.guide_spare == spare else replace(rule, guide_spare=spare)
                for rule in rules
            )
        if len(rules) > limits.MOST_RULES:
            draft.mistake(0, limits.too_many_rules())
        if draft.mistakes:
            raise GuideError(draft.mistakes)
        inherited = (notice for parent in parents for notice in parent.notices)
        return Guide(
            draft.name,
            rules,
            draft.language,
            draft.title,
            draft.description,
            words=tuple(dict.fromkeys(word for guide in family for word in guide.words)),
            disable=tuple(dict.fromkeys((*(id for p in parents for id in p.disable), *disable))),
            files=tuple(dict.fromkeys(file for guide in family[::-1] for file in guide.files)),
            allow=tuple(dict.fromkeys(pair for guide in family for pair in guide.allow)),
            notices=tuple(dict.fromkeys((*summarised(draft.notices), *inherited))),
            spare=draft.spare,
        )

    def _parent(self, draft: Draft, name: str) -> Guide | None:
        line = draft.lines["extends"]
        path = self._locate(name, draft)
        if not path:
            key = "mistake.no_such_base" if self._follow_paths else "mistake.no_such_shipped_base"
            draft.mistake(line, message(key, name=name, advice=advice(name, shipped_guides())))
        elif path in self._reading or len(self._reading) > _DEEPEST:
            draft.mistake(line, message("mistake.circle", name=name))
        else:
            try:
                if path not in self._read:
                    self._read[path] = self.guide(read_bytes(path, FILE_BYTES), path, saved=True)
                return self._read[path]
            except GuideError as error:
                draft.mistakes += error.mistakes
            except InputError as error:
                draft.mistake(line, str(error))
        return None

    def _locate(self, name: str, draft: Draft) -> Path | None:
        found, child = _shipped(name), draft.path
        if not found and (self._follow_paths or child.is_relative_to(shipped("rules").resolve())):
            relative = name.replace("\\", "/")
            paths = (child.parent / f"{relative}{suffix}" for suffix in ("", *SUFFIXES))
            existing = list(filter(_exists, paths))
            for path in existing[1:]:
                draft.notice(draft.lines["extends"], hidden_notice(path, existing[0]))
            found = existing[0] if existing else None
        return found.resolve() if found else None

    def _disabled(self, draft: Draft, family: list[Guide]) -> tuple[str, ...]:
        """Returns full ids. One that names none of the bases is for a guide used beside this."""
        guides = [*self._read.values(), family[-1]]
        off = {id.partition(":")[2] for guide in guides for id in guide.disable}
        ids: list[str] = []
        for id in draft.disable:
            name, colon, own = id.partition(":")
            named = [g for g in guides if g.name == name] if colon else family
            wanted = [id] if colon else [f"{guide.name}:{id}" for guide in family]
            found = [rule.id for guide in named for rule in named_rules(guide, wanted)]
            if named and not found and (own or id) not in off:
                hint = advice(id, (rule.id for guide in named for rule in guide.rules))
                cause = message("mistake.disables_nothing", id=id, advice=hint)
                # A row of a term list can come to give no rule, and the guide must still open.
                is_row = _ROW_ID.fullmatch(own or id) and any(map(is_term_list, named))
                tell = draft.notice if is_row else draft.mistake
                tell(draft.lines["disable"], cause)
            ids += found or [id]
        return tuple(ids)


def is_term_list(guide: Guide) -> bool:
    return guide.files[0].suffix.lower() not in (".toml", ".txt")


def _shipped(name: str) -> Path | None:
    return {each.lower(): path for each, path in shipped_guides().items()}.get(name.lower())


def _exists(path: Path, folder: bool = False) -> bool:
    try:
        return path.is_dir() if folder else path.is_file()
    except (OSError, ValueError):
        return False


def read_draft(data: bytes, path: Path, saved: bool = False) -> Draft:
    """Returns what the file says by itself, with its mistakes. Only a `saved` one is cached."""
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        cause: str = message("mistake.suffix", suffixes=", ".join(SUFFIXES))
        raise GuideError([Mistake(path, 0, cause)])
    if suffix in OFFICE_SUFFIXES:
        return read_term_list(data, path)
    try:
        text = decode(data, "").text.replace("\r\n", "\n").replace("\r", "\n")
    except InputError as error:
        cause = reworded(str(error), methodcaller("lstrip", ": \u00a0"))
        raise GuideError([Mistake(path, 0, cause)]) from None
    if cause := limits.excess(text, suffix):
        raise GuideError([Mistake(path, 0, cause)])
    if suffix == ".toml":
        return read_full(text, path, parsed_toml if saved else tomllib.loads)
    return read_compact(text, path) if suffix == ".txt" else read_term_list(text, path)
