"""Which guides `check` and `fix` use for a document, and what those leave unchecked."""

import atexit
import gc
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass

from hausstil.engine import Engine
from hausstil.guides.coverage import coverage
from hausstil.guides.defaults import default_guides
from hausstil.guides.library import personal_file
from hausstil.guides.loading import load_guides, shipped_guides
from hausstil.guides.titles import guide_title
from hausstil.language.facts import facts
from hausstil.language.model.catalogue import catalogue
from hausstil.messages import joined, message
from hausstil.rules.model import Guide
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph

_CHECKS = {
    "general": message("coverage.general"),
    "spelling": message("guide_title.spelling"),
    "consistency": message("guide_title.consistency"),
    "grammar": message("guide_title.grammar"),
}
_BY_LANGUAGE = {"general", "spelling", "grammar"}

_engines: dict[tuple[str, ...], Engine] = {}


def engine_for(sources: tuple[str, ...]) -> Engine:
    """Loads these guides once in each process."""
    if sources not in _engines:
        # Rules and tokens are many small objects without cycles; collecting them is wasted time.
        gc.set_threshold(100_000, 20, 100)
        atexit.register(gc.freeze)
        _engines[sources] = Engine(load_guides(sources))
    return _engines[sources]


@dataclass(frozen=True)
class Choice:
    """The guides for every document, and whether each also gets those of its languages."""

    fixed: tuple[str, ...]
    by_language: bool
    language: str

    @classmethod
    def of(cls, rules: tuple[str, ...], language: str) -> "Choice":
        """Without `rules`, a document is checked as in the pane, the personal guide included."""
        personal = (str(personal_file()),) if personal_file().is_file() else ()
        return cls(rules or personal, not rules, language)

    @property
    def guides(self) -> Sequence[Guide]:
        return engine_for(self.fixed).guides

    @property
    def may_use_model(self) -> bool:
        if self.by_language and any(model.state() == "ready" for model in catalogue().values()):
            return True
        return engine_for(self.fixed).uses_model

    def sources_for(self, paragraphs: Sequence[Paragraph]) -> tuple[str, ...]:
        names = default_guides(paragraphs, self.language) if self.by_language else ()
        # A path, since a bare name would give way to a file of that name in the working folder.
        return (*(str(shipped_guides()[name]) for name in names), *self.fixed)


@dataclass(frozen=True)
class Scope:
    """What was checked and what was not, as messages."""

    checked: tuple[str, ...] = ()
    unchecked: tuple[str, ...] = ()

    def __or__(self, other: "Scope") -> "Scope":
        return Scope(_once(self.checked + other.checked), _once(self.unchecked + other.unchecked))

    def sentences(self) -> Iterator[str]:
        if self.checked:
            yield message("coverage.checked", what=joined(", ", self.checked))
        if self.unchecked:
            yield message("coverage.unchecked", what=joined(", ", self.unchecked))


def scope_of(engine: Engine, settled: Sequence[Paragraph], choice: Choice) -> Scope:
    entries = coverage(engine, settled)
    tags = {tag for entry in entries for tag in (entry["language"], primary(entry["language"]))}
    done = {check for entry in entries for check in _CHECKS if entry[check] == "checked"}
    idle = {title for check, title in _CHECKS.items() if check not in done}
    used = (guide for guide in engine.guides if guide.language in ("", *tags))
    unchecked = [each for entry in entries for each in _omissions(entry, done, choice)]
    unchecked += (
        message("coverage.region", example=next(iter(facts("regions")[guide.name])))
        for guide in engine.guides
        if choice.by_language and "-" not in choice.language and guide.name in facts("regions")
    )
    return Scope(_once(t for t in map(guide_title, used) if t not in idle), _once(unchecked))


def _omissions(entry: Mapping[str, str], done: Set[str], choice: Choice) -> Iterator[str]:
    """Says what one language lacked. `done` are the checks that any language got."""
    tag, code = entry["language"], primary(entry["language"])
    lacking = {check: entry[check] for check in _CHECKS if entry[check] != "checked"}
    if lacking.keys() >= _BY_LANGUAGE and done & _BY_LANGUAGE:
        yield message("coverage.passages", language=code)
        return
    for check, state in lacking.items():
        title, is_off = _CHECKS[check], state == "off"
        if state == "no-model" or (is_off and choice.by_language and check == "grammar"):
            yield message("coverage.no_model", check=title, language=code)
        elif is_off and check in done:
            yield message("coverage.off_for", check=title, language=tag)
        elif is_off and not choice.by_language:
            yield message("coverage.off", check=title)
        elif tag:
            yield message("coverage.unavailable", check=title, language=tag if is_off else code)
        else:
            yield message("coverage.unknown_language", check=title)


def _once(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(texts))
