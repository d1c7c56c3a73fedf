"""Adding, changing and deleting rules, exceptions and words in rule files.

Every change is made to the file as it is at that moment, so that a colleague's edits to other
rules stay. Only a rule that has itself changed since it was shown is refused.
"""

import hashlib
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from hausstil.errors import InputError
from hausstil.guides.draft import Draft
from hausstil.guides.editing.compact import CompactNotation, TooRichError
from hausstil.guides.editing.file import ReadOnlyError, RuleFile, editing
from hausstil.guides.editing.form import Fields
from hausstil.guides.editing.full import FullNotation
from hausstil.guides.library import personal_file
from hausstil.guides.locking import ConflictError
from hausstil.messages import message
from hausstil.rules.model import Rule


@dataclass(frozen=True)
class Form:
    """What can be changed in a rule, and the `version` to hand back with the change."""

    fields: dict[str, Any]
    version: str


def append_rules(tables: Sequence[Fields], path: Path | None = None) -> list[str]:
    """Adds rules to the personal guide, or to this file, all or none, and returns their ids.

    A table has the keys of a `[[rule]]`. Its id is made up if it has none, and numbered if taken.
    """
    with editing(path or personal_file()) as file:
        text, places = _notation(file).with_rules(tables)
        rules = _save(file, text, len(file.draft.rules)).rules
    return [rules[place].id for place in places]


def form_of(path: Path, id: str) -> Form:
    file = RuleFile(path)
    place = _place(file, id)
    return Form(_notation(file).fields(place), _version(file.draft.rules[place]))


def unsaved_rule(path: Path, fields: Fields, id: str | None = None, version: str = "") -> Rule:
    """Returns the rule as `change_rule` would save it, or without an id `append_rules`."""
    file = RuleFile(path)
    if id:
        place = _place(file, id, version)
        text = _notation(file).with_change(place, fields)
    else:
        text, [place] = _notation(file).with_rules([fields])
    return file.draft_of(text).rules[place]


def change_rule(path: Path, id: str, version: str, fields: Fields) -> str:
    """Returns the rule's id, which is another if a colleague has moved its line."""
    with editing(path) as file:
        place = _place(file, id, version)
        _save(file, _notation(file).with_change(place, fields), place)
    return file.draft.rules[place].id


def delete_rule(path: Path, id: str, version: str, disabled: Collection[str] = ()) -> None:
    """Refuses if one of the `disabled` ids, which guides name in `disable`, loses its rule."""
    with editing(path) as file:
        place = _place(file, id, version)
        text = _notation(file).without(place)
        left = {rule.id: _version(rule) for rule in _checked(file, text, place).rules}
        for rule in file.draft.rules:
            if rule.id in disabled and left.get(rule.id) != _version(rule):
                raise InputError(message("saving.named_in_disable", id=rule.id))
        file.save(text)


def add_exception(rule: Rule, text: str, path: Path | None) -> None:
    """Adds it to the rule in its file `path` if that can take it, or else under `allow`."""
    if path:
        with suppress(ReadOnlyError, TooRichError), editing(path) as file:
            if _change_exceptions(file, rule.id, text, wanted=True):
                return
    with editing(personal_file()) as file:
        name = rule.names[0]
        known = [exception for each, exception in file.draft.allow if each == name]
        allowed = {name: list(dict.fromkeys((*known, text)))}
        _save(file, FullNotation(file.text, file.draft).with_allowed(allowed))


def remove_exception(rule: Rule, text: str, path: Path | None) -> None:
    """Undoes `add_exception`."""
    with editing(personal_file()) as file:
        allow = file.draft.allow
        if names := [name for name in rule.names if (name, text) in allow]:
            rest = {name: [t for n, t in allow if n == name and t != text] for name in names}
            _save(file, FullNotation(file.text, file.draft).with_allowed(rest))
            return
    if path:
        with editing(path) as file:
            _change_exceptions(file, rule.id, text, wanted=False)


def personal_words() -> tuple[str, ...]:
    return RuleFile(personal_file()).draft.words


def change_words(add: Sequence[str] = (), remove: Collection[str] = ()) -> tuple[str, ...]:
    """Returns the personal guide's words as they are afterwards."""
    with editing(personal_file()) as file:
        words = [word for word in dict.fromkeys((*file.draft.words, *add)) if word not in remove]
        return _save(file, FullNotation(file.text, file.draft).with_words(words)).words


def _change_exceptions(file: RuleFile, id: str, text: str, *, wanted: bool) -> bool:
    notation, place = _notation(file), _place(file, id)
    known = notation.fields(place).get("except")
    if known is not None and (text in known) != wanted:
        exceptions = [*known, text] if wanted else [other for other in known if other != text]
        _save(file, notation.with_change(place, {"except": exceptions}), place)
    return known is not None


def _save(file: RuleFile, text: str, place: int | None = None) -> Draft:
    draft = _checked(file, text, place)
    file.save(text)
    return draft


def _notation(file: RuleFile) -> FullNotation | CompactNotation:
    is_full = file.path.suffix.lower() == ".toml"
    return (FullNotation if is_full else CompactNotation)(file.text, file.draft)


def _checked(file: RuleFile, text: str, place: int | None = None) -> Draft:
    """Returns the new draft, and refuses it if a rule at another place has changed."""
    draft = file.draft_of(text)
    old, new = list(map(_content, file.draft.rules)), list(map(_content, draft.rules))
    if place is not None:
        after = len(old[place + 1 :])
        old, new = old[:place] + old[place + 1 :], new[:place] + new[len(new) - after :]
    if old != new:
        raise InputError(message("saving.changes_others", path=file.path))
    return draft


def _place(file: RuleFile, id: str, version: str = "") -> int:
    rules = file.draft.rules
    named = [place for place, rule in enumerate(rules) if rule.id == id]
    if named and version in ("", _version(rules[named[0]])):
        return named[0]
    moved = (p for p, rule in enumerate(rules) if version and _version(rule) == version)
    is_numbered = id.partition(":")[2].replace(".", "").isdigit()
    if is_numbered and (place := next(moved, None)) is not None:
        return place
    raise ConflictError(message("saving.rule_changed", id=id, path=file.path))


def _content(rule: Rule) -> Rule:
    return replace(rule, id="", origin="")


def _version(rule: Rule) -> str:
    return hashlib.sha256(ascii(_content(rule)).encode()).hexdigest()[:16]
