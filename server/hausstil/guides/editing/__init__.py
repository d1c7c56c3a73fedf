"""Adding, changing and deleting rules, exceptions and words in rule files.

Every change is made to the file as it is at that moment, so that a colleague's edits to other
rules stay. Only a rule that has itself changed since it was shown is refused.
"""

import hashlib
from collections.abc import Callable, Collection, Sequence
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

Allowed = tuple[str, str]
"""A rule's name with an exception to it."""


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
    return replace(file.draft_of(text).rules[place], guide_spare=file.draft.spare or frozenset())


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


def delete_rules(path: Path, rules: Collection[Rule]) -> None:
    """Deletes those rules of a TOML guide that still read like these, as a draft gave them."""
    versions = set(map(_version, rules))
    with editing(path) as file:
        old = file.draft.rules
        places = {place for place, rule in enumerate(old) if _version(rule) in versions}
        text = _full_notation(file).without(*places)
        staying = [_content(rule) for place, rule in enumerate(old) if place not in places]
        if staying != list(map(_content, file.draft_of(text).rules)):
            raise InputError(message("saving.changes_others", path=path))
        file.save(text)


def add_exception(rule: Rule, text: str, path: Path | None, profile: Path | None = None) -> None:
    """Adds it to the rule in its file `path` if that can take it.

    Otherwise it goes under `allow` in the profile, or without one in the personal guide.
    """
    if path:
        with suppress(ReadOnlyError, TooRichError), editing(path) as file:
            if _change_exceptions(file, rule.id, text, wanted=True):
                return
    change_allowed(add=[(rule.names[0], text)], path=profile)


def remove_exception(rule: Rule, text: str, path: Path | None, profile: Path | None = None) -> None:
    """Undoes `add_exception`, in the first of the profile, personal guide and rule that has it."""
    pairs = {(name, text) for name in rule.names}
    for guide in filter(None, (profile, personal_file())):
        if pairs.intersection(RuleFile(guide).draft.allow):
            change_allowed(remove=pairs, path=guide)
            return
    if path:
        with editing(path) as file:
            _change_exceptions(file, rule.id, text, wanted=False)


def change_allowed(
    add: Collection[Allowed] = (), remove: Collection[Allowed] = (), path: Path | None = None
) -> None:
    """Changes `allow` in the personal guide, or in this file."""
    with editing(path or personal_file()) as file:
        allowed: dict[str, list[str]] = {name: [] for name, _ in (*add, *remove)}
        for name, text in dict.fromkeys((*file.draft.allow, *add)):
            if name in allowed and (name, text) not in remove:
                allowed[name].append(text)
        if allowed:
            _save(file, _full_notation(file).with_allowed(allowed))


def change_words(
    add: Sequence[str] = (), remove: Collection[str] = (), path: Path | None = None
) -> tuple[str, ...]:
    """Changes the words of the personal guide, or of this file, and returns them all."""
    with editing(path or personal_file()) as file:
        words = [word for word in dict.fromkeys((*file.draft.words, *add)) if word not in remove]
        return _save(file, _full_notation(file).with_words(words)).words


def change_keys(path: Path, keys_for: Callable[[Draft], Fields]) -> None:
    """Sets those keys of a TOML guide itself that `keys_for` gives for the file as it is now."""
    with editing(path) as file:
        if keys := keys_for(file.draft):
            _save(file, _full_notation(file).with_keys(keys))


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


def _full_notation(file: RuleFile) -> FullNotation:
    if not isinstance(notation := _notation(file), FullNotation):
        raise TooRichError(message("beyond_compact.guide_keys"))
    return notation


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
