"""Finds rule files, and reads them with all that they extend."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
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
from hausstil.guides.mistakes import GuideError, Mistake, advice, summarised
from hausstil.guides.tables.office import OFFICE_SUFFIXES
from hausstil.guides.team import TEAM_PREFIX, is_team_copy, team_folder
from hausstil.messages import joined, message
from hausstil.rules.model import Guide, named_rules, rules_in_force
from hausstil.settings import read_settings

__all__ = ["GuideError", "load_guide", "load_guides", "notices_of", "parse_guide", "shipped_guides"]

_DEEPEST = 30
_SHIPPED_DRAFTS_KEPT = 128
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
            files = {"first": first.files[0], "second": guide.files[0]}
            notices.append(message("guide_files.same_name", name=guide.name, **files))
    return list(dict.fromkeys(notices))


def _includes(guide: Guide, other: Guide) -> bool:
    return other.files[0].resolve() in map(Path.resolve, guide.files)


def _files_of(source: str | Path) -> tuple[Sequence[str | Path], list[str]]:
    if source in shipped_guides() or not _exists(Path(source), folder=True):
        return [source], []
    files, notices = list_guides_in(Path(source))
    if not files:
        empty = message("guide_files.empty_folder", path=source, suffixes=", ".join(SUFFIXES))
        raise InputError(joined(" ", (empty, *notices)))
    return files, notices


def load_guide(source: str | Path) -> Guide:
    """Reads a rule file or a shipped guide. Raises GuideError with all its mistakes."""
    path = Path(source)
    if isinstance(source, str) and not _exists(path):
        path = shipped_file(source) or path
        if not _exists(path):
            hint = "" if path.suffix else joined(" ", ("", advice(source, shipped_guides())))
            raise InputError(message("guide_files.no_such_file", path=source, advice=hint))
    guide = _Loader(follow_paths=True).guide(read_bytes(path, FILE_BYTES), path, saved=True)
    return _marked_as_copy(guide) if is_team_copy(path) else guide


def read_outline(path: Path) -> Guide | None:
    """Returns the title, bases and zones of a TOML guide, even of one that has mistakes."""
    with suppress(InputError):
        if path.suffix.lower() == ".toml":
            return read_draft(read_bytes(path, FILE_BYTES), path, saved=True).outline()
    return None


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
        if saved and is_shipped(path):
            known = _shipped_draft(data, path)
            draft = replace(known, mistakes=[*known.mistakes], notices=[*known.notices])
        else:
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
        return replace(
            draft.outline(),
            rules=rules,
            words=tuple(dict.fromkeys(word for guide in family for word in guide.words)),
            disable=tuple(dict.fromkeys((*(id for p in parents for id in p.disable), *disable))),
            files=tuple(dict.fromkeys(file for guide in family[::-1] for file in guide.files)),
            allow=tuple(dict.fromkeys(pair for guide in family for pair in guide.allow)),
            notices=tuple(dict.fromkeys((*summarised(draft.notices), *inherited))),
        )

    def _parent(self, draft: Draft, name: str) -> Guide | None:
        try:
            if name.startswith(TEAM_PREFIX) and self._follow_paths:
                return self._team_base(name)
            if path := self._locate(name, draft):
                return self._base(path, name)
            key = "mistake.no_such_base" if self._follow_paths else "mistake.no_such_shipped_base"
            cause: str = message(key, name=name, advice=advice(name, shipped_guides()))
        except GuideError as error:
            draft.mistakes += error.mistakes
            return None
        except InputError as error:
            cause = str(error)
        draft.mistake(draft.lines["extends"], cause)
        return None

    def _base(self, path: Path, name: str) -> Guide:
        if path in self._reading or len(self._reading) > _DEEPEST:
            raise InputError(message("mistake.circle", name=name))
        if path not in self._read:
            self._read[path] = self.guide(read_bytes(path, FILE_BYTES), path, saved=True)
        return self._read[path]

    def _team_base(self, name: str) -> Guide:
        """Reads a guide of the team folder, or its copy while the file is away, empty or broken."""
        if not (team := team_folder(read_settings())):
            raise InputError(message("profile.no_team_folder", name=name))
        path = team.path / name.removeprefix(TEAM_PREFIX)
        is_reachable = team.is_reachable()
        failure = InputError(team.unreachable_message)
        if is_reachable:
            try:
                guide = self._base(path.resolve(), name)
                if guide.rules or guide.words or path.name not in team.filled_files(path):
                    return guide
            except InputError as error:
                failure = error
        if not (copy := team.unpacked_copy(path)):
            raise failure
        guide = _marked_as_copy(self._base(copy.resolve(), name))
        # The team's file is listed too, so that whoever watches the files sees it mended.
        return (
            replace(guide, files=(*guide.files, path)) if is_reachable and _exists(path) else guide
        )

    def _locate(self, name: str, draft: Draft) -> Path | None:
        found, child = shipped_file(name), draft.path
        if not found and (self._follow_paths or is_shipped(child)):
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
                # A row of a term list can come to give no rule, and a profile's base can lose
                # a rule that was switched off in the pane. The guide must still open.
                is_row = _ROW_ID.fullmatch(own or id) and any(map(is_term_list, named))
                tell = draft.notice if is_row or draft.profile else draft.mistake
                tell(draft.lines["disable"], cause)
            ids += found or [id]
        return tuple(ids)


def is_shipped(path: Path) -> bool:
    return path.resolve().is_relative_to(shipped("rules").resolve())


@lru_cache(maxsize=_SHIPPED_DRAFTS_KEPT)
def _shipped_draft(data: bytes, path: Path) -> Draft:
    """Spares a profile the parsing of its bases each time that a word is added to it."""
    return read_draft(data, path, saved=True)


def _marked_as_copy(guide: Guide) -> Guide:
    """Drops the guide's own notices, which would name the files of the copy."""
    return replace(guide, notices=(message("profile.team_copy", name=guide.title or guide.name),))


def is_term_list(guide: Guide) -> bool:
    return guide.files[0].suffix.lower() not in (".toml", ".txt")


def shipped_file(name: str) -> Path | None:
    """Returns the file of the shipped guide with this name, in any letter case."""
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
        cause = message("mistake.suffix", suffixes=", ".join(SUFFIXES))
        raise GuideError([Mistake(path, 0, cause)])
    if suffix in OFFICE_SUFFIXES:
        return read_term_list(data, path)
    text = text_of(data, path)
    if suffix == ".toml":
        return read_full(text, path, parsed_toml if saved else tomllib.loads)
    return read_compact(text, path) if suffix == ".txt" else read_term_list(text, path)


def text_of(data: bytes, path: Path) -> str:
    """Returns a rule file's text with "\\n" for each line end. Raises GuideError."""
    try:
        text = decode(data, "").text.replace("\r\n", "\n").replace("\r", "\n")
    except InputError as error:
        raise GuideError([Mistake(path, 0, str(error))]) from None
    if cause := limits.excess(text, path.suffix.lower()):
        raise GuideError([Mistake(path, 0, cause)])
    return text
