"""Writes the compact notation. Every line is read back before it counts."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from hausstil.guides.draft import Draft
from hausstil.guides.editing.compact import CompactNotation
from hausstil.guides.export.choosing import Export, InexpressibleError
from hausstil.guides.formats.compact import FORMAT_KINDS, read_compact
from hausstil.rules.model import Guide, Rule
from hausstil.text.wildcards import WILD, mark_wildcards

_PATH = Path("export.txt")
_MARKS = {kind: mark for mark, kind in FORMAT_KINDS.items()}
_SPECIAL_IN_FORMAT = re.compile(r"[\\\[\]]|^\s|\s$")
_LINE_END = re.compile("[\0\n\v\f\r\x1c-\x1e\x85\u2028\u2029]")


def export_compact(guides: Sequence[Guide], language: str = "") -> Export:
    """The notation has no languages, so a rule that has one is written only for `language`."""
    export = Export()
    lines = [f"# Use these rules only on text in {language}."] if language else []
    for rule, written in export.expressed(guides, language, _line):
        if rule.explain:
            lines.append(f"# {_LINE_END.sub(' ', rule.explain).strip()}")
        lines += written
    export.text = "".join(f"{line}\n" for line in lines)
    return export


def _line(rule: Rule) -> str:
    if lacking := _lacking(rule):
        raise InexpressibleError(f"the compact notation has no {lacking}")
    check: Any = rule.check
    if rule.kind == "phrase":
        fields = {"find": check.find, "replace": check.replace}
        fields |= {"styles": rule.styles, "except": rule.exceptions}
        line = CompactNotation("", Draft(_PATH)).with_rules([fields])[0].removesuffix("\n")
    else:
        format = _SPECIAL_IN_FORMAT.sub(r"\\\g<0>", check.format)
        line = f"[{_MARKS[rule.kind]}{format}]"
    read = [] if _LINE_END.search(line) else read_compact(line, _PATH).rules
    if [_meaning(each) for each in read] != [_meaning(rule)]:
        what = "this text" if rule.kind == "phrase" else "more than a format"
        raise InexpressibleError(f"the compact notation cannot hold {what}")
    return line


def _lacking(rule: Rule) -> str:
    check: Any = rule.check
    if rule.kind != "phrase" and rule.kind not in _MARKS:
        return f"rules of the kind “{rule.kind}”"
    needs: dict[str, object] = {
        "asks": rule.ask,
        "contexts": rule.left or rule.right,
        "places": rule.places,
    }
    if rule.kind == "phrase":
        needs |= {
            "rules without a replacement": not check.replace,
            "choices of replacement": len(check.replace) > 1,
            "loose matching": check.loose,
            "exact letter case": check.exact,
            "wildcards": WILD in "".join(map(mark_wildcards, (*check.find, *rule.exceptions))),
            "rules with both styles and exceptions": rule.styles and rule.exceptions,
        }
    else:
        needs["styles or exceptions for formats"] = rule.styles or rule.exceptions
    return next((name for name, needed in needs.items() if needed), "")


def _meaning(rule: Rule) -> tuple[object, ...]:
    """Returns what a rule does, in a form that is equal however its stars are escaped."""
    check: Any = rule.check
    if rule.kind == "phrase":
        new = [text.replace(r"\*", "*") for text in check.replace]
        check = [*map(mark_wildcards, check.find)], new
    return check, rule.styles, [*map(mark_wildcards, rule.exceptions)]
