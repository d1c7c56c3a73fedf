"""Changes rules on their way in: one by one, or all at once into asks or inflected rules."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from hausstil.language.detection import function_words
from hausstil.language.inflection import can_inflect
from hausstil.rules.inflected import InflectedPhrase
from hausstil.rules.model import Rule
from hausstil.rules.phrase import Phrase
from hausstil.text.tokens import bare_keys

_WORDS = re.compile(r"[^\W\d_]+(?:[ -][^\W\d_]+){0,3}")
_KEY_LENGTH = 16


@dataclass(frozen=True)
class RuleEdit:
    """What the user has set for one rule. None leaves a part as it is."""

    use: bool = True
    find: Sequence[str] | None = None
    replace: Sequence[str] | None = None
    ask: bool | None = None
    inflect: bool | None = None


@dataclass(frozen=True)
class Adjustments:
    ask: bool = False
    inflect: bool = False
    edits: Mapping[str, RuleEdit] = field(default_factory=dict)
    """By the `key` of a planned rule."""


@dataclass(frozen=True)
class PlannedRule:
    rule: Rule
    key: str = ""
    """Stays the same while the row says the same. Empty for a rule that cannot be adjusted."""
    use: bool = True
    problem: str = ""
    """Why the user's edit is no rule. The rule is then as the file has it."""


def adjusted(rule: Rule, adjustments: Adjustments) -> PlannedRule:
    check = rule.check
    if not isinstance(check, Phrase):
        return PlannedRule(replace(rule, ask=rule.ask or adjustments.ask))
    content = ascii((check.find, check.replace, rule.styles))
    key = hashlib.sha256(content.encode()).hexdigest()[:_KEY_LENGTH]
    edit = adjustments.edits.get(key, RuleEdit())
    find = check.find if edit.find is None else tuple(edit.find)
    new = check.replace if edit.replace is None else tuple(edit.replace)
    ask = rule.ask or adjustments.ask if edit.ask is None else edit.ask
    inflect = edit.inflect
    if inflect is None:
        inflect = adjustments.inflect and all(map(_has_forms, (*find, *filter(None, new))))
    try:
        if inflect:
            rule = replace(rule, kind="inflected", check=InflectedPhrase(find, new))
        elif (find, new) != (check.find, check.replace):
            rule = replace(rule, check=replace(check, find=find, replace=new))
    except ValueError as error:
        return PlannedRule(rule, key, edit.use, str(error))
    return PlannedRule(rule if ask == rule.ask else replace(rule, ask=ask), key, edit.use)


def _has_forms(entry: str) -> bool:
    """Returns False for signs, abbreviations and set phrases such as `in Bezug auf`."""
    if len(entry) < 2 or not _WORDS.fullmatch(entry):
        return False
    words = bare_keys(entry)
    lists = (own for code, own in function_words().items() if can_inflect(code))
    return not any(words[0] in own or words[-1] in own for own in lists)
