"""The conditions that a proofreader had in mind: styles, places and exceptions."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import comb
from typing import NamedTuple

from hausstil.language.styles import style_matches
from hausstil.learning.drafts import Table
from hausstil.text.model import Paragraph
from hausstil.text.wildcards import escape_stars

SENTENCE_START = "<start>"

_HEADINGS = "heading *"
_CHANCE_OF_BINDING = 0.1
_CHANCE_OF_EXCEPTION = 0.15
"""A condition is kept if its evidence would arise by chance no more often than this."""
_MOSTLY = 0.6
_HARDLY = 0.2
"""Shares of the places in which the proofreaders made the change."""
_WEIGHT_OF_COUNTEREXAMPLE = 3
_MOST_EXCEPTIONS = 40
_NAME = re.compile(r"\S+&\S+|[A-Z]\w+ & [A-Z]\w+")


class Setting(NamedTuple):
    """Where a text stands."""

    style: str = ""
    run_style: str = ""
    place: str = "body"

    @classmethod
    def at(cls, paragraph: Paragraph, start: int, end: int) -> "Setting":
        styles = {paragraph.runs[index].style for index in paragraph.run_indexes(start, end)}
        run_style = styles.pop() if len(styles) == 1 else None
        return cls(paragraph.style or "", run_style or "", paragraph.place)


class Site(NamedTuple):
    """A place where a rule would fire."""

    fold: int
    right: bool
    """Whether the proofreader made the rule's change here."""
    setting: Setting
    surroundings: tuple[str, ...]
    """Phrases that hold the match, or `SENTENCE_START`: each could be an exception."""


@dataclass(frozen=True, slots=True)
class Conditions:
    styles: tuple[str, ...] = ()
    places: tuple[str, ...] = ()
    exceptions: tuple[str, ...] = ()

    @property
    def is_bound(self) -> bool:
        return bool(self.styles or self.places)

    def allow(self, site: Site) -> bool:
        style, run_style, place = site.setting
        if self.styles and not any(style_matches(self.styles, s) for s in (style, run_style)):
            return False
        if self.places and place not in self.places:
            return False
        return not any(map(self.exceptions.__contains__, site.surroundings))

    def added_to(self, table: Table) -> Table:
        """Returns the rule's table with these conditions."""
        phrases = [escape_stars(each) for each in self.exceptions if each != SENTENCE_START]
        keys: Table = {"styles": [*self.styles], "places": [*self.places], "except": phrases}
        if SENTENCE_START in self.exceptions:
            keys["left"] = table.get("left", {"within": 0}) | {"none": [SENTENCE_START]}
        return table | {key: value for key, value in keys.items() if value}


def find_conditions(sites: Sequence[Site]) -> Conditions:
    """Returns the conditions that explain better than chance where the change was not made."""
    if all(site.right for site in sites) or not any(site.right for site in sites):
        return Conditions()
    if len({site.setting for site in sites}) == 1:
        return Conditions(exceptions=_exceptions(sites))
    counts = Counter((site.setting, site.right) for site in sites)
    bound = min([Conditions(), *_bindings(counts)], key=lambda choice: _mistakes(choice, counts))
    return replace(bound, exceptions=_exceptions(list(filter(bound.allow, sites))))


def _mistakes(conditions: Conditions, counts: Counter[tuple[Setting, bool]]) -> int:
    return sum(
        count
        for (setting, right), count in counts.items()
        if right != conditions.allow(Site(0, right, setting, ()))
    )


def _bindings(counts: Counter[tuple[Setting, bool]]) -> list[Conditions]:
    styles = _mostly_changed(counts, lambda setting: setting.style)
    rest = Counter({key: n for key, n in counts.items() if key[0].style not in styles})
    styles += _mostly_changed(rest, lambda setting: setting.run_style)
    runs = _mostly_changed(counts, lambda setting: setting.run_style)
    places = _mostly_changed(counts, lambda setting: setting.place)
    choices = [Conditions(_widened(styles, counts)), Conditions(runs), Conditions(places=places)]
    return [choice for choice in choices if choice.is_bound and _is_significant(choice, counts)]


def _mostly_changed(
    counts: Counter[tuple[Setting, bool]], name_of: Callable[[Setting], str]
) -> tuple[str, ...]:
    right: Counter[str] = Counter()
    total: Counter[str] = Counter()
    for (setting, is_right), count in counts.items():
        right[name_of(setting)] += count * is_right
        total[name_of(setting)] += count
    return tuple(sorted(name for name in total if name and right[name] >= _MOSTLY * total[name]))


def _widened(styles: tuple[str, ...], counts: Counter[tuple[Setting, bool]]) -> tuple[str, ...]:
    """Puts `heading *` for the headings if the change was made in each level that has the text."""
    headings = {s.style for s, _ in counts if style_matches((_HEADINGS,), s.style)}
    if headings and headings <= set(styles):
        return (*(style for style in styles if style not in headings), _HEADINGS)
    return styles


def _is_significant(conditions: Conditions, counts: Counter[tuple[Setting, bool]]) -> bool:
    """Whether hardly any change lies outside the conditions, and Fisher's exact test agrees."""
    table: Counter[tuple[bool, bool]] = Counter()
    for (setting, right), count in counts.items():
        table[conditions.allow(Site(0, right, setting, ())), right] += count
    inside, outside = (table[side, True] + table[side, False] for side in (True, False))
    changes = table[True, True] + table[False, True]
    if not outside or table[False, True] > _HARDLY * outside:
        return False
    ways = sum(
        comb(inside, n) * comb(outside, changes - n)
        for n in range(table[True, True], min(inside, changes) + 1)
    )
    return ways / comb(inside + outside, changes) <= _CHANCE_OF_BINDING


def _exceptions(sites: Sequence[Site]) -> tuple[str, ...]:
    holding: defaultdict[str, list[int]] = defaultdict(list)
    for number, site in enumerate(sites):
        for phrase in dict.fromkeys(site.surroundings):
            holding[phrase].append(number)
    kept = Counter(phrase for site in sites if not site.right for phrase in site.surroundings)
    total, right = len(sites), sum(site.right for site in sites)
    excepted: set[int] = set()
    exceptions = []
    for phrase in [p for p, count in kept.most_common() if count > 1 or "&" in p]:
        held = [number for number in holding[phrase] if number not in excepted]
        changed = sum(sites[number].right for number in held)
        unchanged = len(held) - changed
        elsewhere = (right - changed) / (total - len(held) + 1)
        is_name = unchanged and not changed and elsewhere >= _MOSTLY and _NAME.fullmatch(phrase)
        evidence = max(unchanged - _WEIGHT_OF_COUNTEREXAMPLE * changed, 0)
        is_significant = unchanged > 1 and (1 - elsewhere) ** evidence <= _CHANCE_OF_EXCEPTION
        if is_name or (is_significant and changed <= _HARDLY * len(held)):
            exceptions.append(phrase)
            excepted.update(held)
            total, right = total - len(held), right - changed
    return tuple(sorted(exceptions[:_MOST_EXCEPTIONS]))
