"""Which of the general checks a text got, so that an empty result can say what it means."""

from collections.abc import Sequence
from typing import Literal
from weakref import WeakKeyDictionary

from hausstil.engine import Engine
from hausstil.guides.loading import shipped_guides
from hausstil.guides.titles import is_shipped_rule
from hausstil.language.model.catalogue import catalogue
from hausstil.language.spelling.speller import speller
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph

State = Literal["checked", "off", "unavailable", "no-model"]

_KINDS = ("spelling", "consistency", "grammar")
_in_force: WeakKeyDictionary[Engine, set[tuple[str, str]]] = WeakKeyDictionary()


def coverage(engine: Engine, settled: Sequence[Paragraph]) -> list[dict[str, str]]:
    """Returns an entry for each language of the text. A text of unknown language has "" as one."""
    tags = dict.fromkeys(p.language for p in settled if p.language) or [""]
    return [_coverage_of(engine, tag) for tag in tags]


def _coverage_of(engine: Engine, tag: str) -> dict[str, str]:
    code = primary(tag)
    on = {check for check, language in _checks_of(engine) if language in ("", tag, code)}
    model = catalogue().get(code)
    available = {
        "general": any(primary(name) == code for name in shipped_guides()),
        "spelling": "spelling" not in on or speller(tag) is not None,
        "consistency": True,
        "grammar": model is not None,
    }
    states = {
        check: ("checked" if check in on else "off") if exists else "unavailable"
        for check, exists in available.items()
    }
    if model and "grammar" in on and model.state() != "ready":
        states["grammar"] = "no-model"
    return {"language": tag, **states}


def _checks_of(engine: Engine) -> set[tuple[str, str]]:
    """Returns each general check that is in force, with the language of its rules."""
    if engine not in _in_force:
        _in_force[engine] = {
            (rule.kind if rule.kind in _KINDS else "general", rule.language)
            for rule in engine.rules
            if rule.kind in _KINDS or (rule.language and is_shipped_rule(rule.id))
        }
    return _in_force[engine]
