"""A learned rule as a table of a TOML guide."""

import hashlib
from collections.abc import Iterable, Sequence
from typing import Any

from hausstil.learning.patterns.analyses import Analysis, category_of
from hausstil.learning.patterns.explaining import explanation
from hausstil.learning.patterns.search import Candidate
from hausstil.learning.patterns.table import COLUMNS, Table, Test
from hausstil.matching.notation import ANY, write_atom
from hausstil.rules.pattern import Pattern
from hausstil.text.model import Edit, Paragraph, apply_edits

_EXAMPLES_TRIED = 8


def rule_table(rule: Candidate, table: Table, language: str) -> dict[str, Any] | None:
    """Returns None if the rule, once parsed, makes no correction that it was learned from."""
    pattern = Pattern(_find(rule, table), (rule.action.replace,))
    sentences = [table.sentence_at(row) for row in rule.right.tolist()]
    example = _example(pattern, sentences)
    if example is None:
        return None
    category = category_of(rule.action, sentences[0])
    digest = hashlib.sha256(f"{language} {pattern.find} {rule.action.replace}".encode())
    return {
        "id": f"{category.replace(' ', '-')}-{digest.hexdigest()[:8]}",
        "kind": "pattern",
        **({"language": language} if language else {}),
        "find": pattern.find,
        "replace": rule.action.replace,
        "explain": explanation(pattern, language),
        "examples": [example],
        "evidence": {"category": category, "corrected": len(rule.right), "left": len(rule.wrong)},
    }


def _find(rule: Candidate, table: Table) -> str:
    length = rule.action.length
    tests = sorted({*table.required(rule.action), *rule.tests})
    lower = ("shape", "capital") not in [(f, v) for _, f, v in rule.action.required]

    def tokens(offsets: Iterable[int], lower: bool = False) -> str:
        return " ".join(_token([t for t in tests if t.offset == o], table, lower) for o in offsets)

    left = tokens(range(min(tests[0].offset, 0), 0))
    right = tokens(range(length, tests[-1].offset + 1))
    return f"{left} [{tokens(range(length), lower)}] {right}".strip()


def _token(tests: Sequence[Test], table: Table, lower: bool) -> str:
    def written(test: Test) -> str:
        feature, value = table.atoms[test.atom]
        if feature == "word":
            usual = table.usual_spelling(test.atom)
            value = usual.lower() if lower and usual.lower().casefold() == value else usual
        return write_atom(feature, value)

    ordered = sorted(tests, key=lambda test: COLUMNS[table.atoms[test.atom][0]])
    parts = [written(test) for test in ordered if not test.negated]
    if lacking := [written(test) for test in ordered if test.negated]:
        parts.append("!" + "|".join(lacking))
    return "&".join(parts) or ANY


def _example(pattern: Pattern, sentences: list[Analysis]) -> dict[str, str] | None:
    """Returns a short sentence with as little else wrong as possible."""

    def distraction(sentence: Analysis) -> tuple[int, int, str]:
        return len({done.row for done in sentence.done}), len(sentence.text), sentence.text

    check = Pattern.index([pattern], lambda *_: True)
    for sentence in sorted(sentences, key=distraction)[:_EXAMPLES_TRIED]:
        findings = [finding for _, finding in check(Paragraph.of(sentence.text, sentence.language))]
        if len(findings) == 1 and "\n" not in sentence.text:
            edit = Edit(findings[0].start, findings[0].end, findings[0].replacements[0])
            return {"wrong": sentence.text, "right": apply_edits(sentence.text, [edit])}
    return None
