"""Makes whole rules of drafts, and sees to it that they pass `hausstil rules test` together."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import replace

from hausstil.guides.audit import audit
from hausstil.learning.drafts import DraftRule, Table
from hausstil.learning.explaining import explanation
from hausstil.learning.language_corpus import LanguageCorpus
from hausstil.learning.learned_guide import as_guide
from hausstil.learning.progress import Progress
from hausstil.rules.character import is_character
from hausstil.rules.model import Guide
from hausstil.text.tokens import bare_keys

_LONGEST_NAME = 30
_RULE_ID = re.compile(r"learned:[\w-]+")
_NOT_IDENTIFYING = ("except", "exact")


def finished(
    rules: Sequence[DraftRule], corpus: LanguageCorpus, progress: Progress
) -> dict[DraftRule, Table]:
    """Returns the tables of the rules that pass. A rule that fails gets its next example, if any.

    After the first round, only the rules that a change can reach are tested again.
    """
    guide = _Guide(rules, corpus)
    suspects, rounds = set(guide.tables), 0
    while suspects:
        progress(1 - 0.5**rounds)
        complaints = guide.complaints(suspects)
        changed = {each for rule, named in complaints.items() for each in _mended(rule, *named)}
        for rule in changed:
            guide.update(rule)
        gone = [rule for rule in changed if rule.changes_sure_result or not rule.examples]
        suspects = {*complaints, *changed, *guide.reached_by(gone)} & guide.tables.keys()
        rounds += 1
    return guide.tables


class _Guide:
    def __init__(self, rules: Sequence[DraftRule], corpus: LanguageCorpus) -> None:
        self._corpus = corpus
        by_id = {_id(rule.table, corpus.language): rule for rule in rules}
        self.tables = {rule: _table(rule, corpus) for rule in by_id.values()}
        self._parsed = dict(zip(self.tables, as_guide(self.tables.values()).rules, strict=True))
        self._found = {rule: _words_found(rule) for rule in self.tables}
        self._tested = {rule: _words_tested(rule) for rule in self.tables}

    def update(self, rule: DraftRule) -> None:
        if rule.examples:
            self.tables[rule] = _table(rule, self._corpus)
            (self._parsed[rule],) = as_guide([self.tables[rule]]).rules
        else:
            del self.tables[rule]

    def complaints(self, suspects: set[DraftRule]) -> dict[DraftRule, tuple[bool, list[DraftRule]]]:
        """Returns for each failing rule whether another changes its result, and which are named."""
        words = set().union(*(self._tested[rule] for rule in suspects))
        words.update(*(bare_keys(r.table.get("replace", "")) for r in self.tables if r.is_sure))
        tried = {self._parsed[r].id: r for r in self.tables if self._found[r] <= words}
        rules = (
            self._parsed[rule] if rule in suspects else replace(self._parsed[rule], examples=())
            for rule in tried.values()
        )
        return {
            tried[problem.rule.id]: (
                problem.text.startswith("feeds"),
                [tried[id] for id in _RULE_ID.findall(problem.text) if id in tried],
            )
            for problem in audit(Guide("learned", tuple(rules)))
            if tried[problem.rule.id] in suspects
        }

    def reached_by(self, rules: Sequence[DraftRule]) -> set[DraftRule]:
        """Returns the rules in whose tests one of these could fire."""
        found = {self._found[rule] for rule in rules}
        return {r for r in self.tables if any(words <= self._tested[r] for words in found)}


def _mended(rule: DraftRule, feeds: bool, others: list[DraftRule]) -> list[DraftRule]:
    """Changes the failing rule or one that it clashes with, and returns the changed rule."""
    if others and not feeds:
        weaker = min([*others, rule], key=lambda each: each.right * each.precision)
        weaker.examples.clear()
        return [weaker]
    if others and len(rule.examples) == 1 and rule.is_proven:
        others[0].changes_sure_result = True
        return others[:1]
    del rule.examples[:1]
    return [rule]


def _words_found(rule: DraftRule) -> frozenset[str]:
    """Returns the words that a text must have for the rule to fire."""
    entry = "" if "kind" in rule.table else rule.table["find"]
    return frozenset(() if is_character(entry) else bare_keys(entry))


def _words_tested(rule: DraftRule) -> frozenset[str]:
    texts = [text for example in rule.examples for text in example.values()]
    texts += (rule.table.get(key, "") for key in ("find", "replace"))
    return frozenset(bare_keys(" ".join(texts)))


def _table(rule: DraftRule, corpus: LanguageCorpus) -> Table:
    documents = {corpus.documents[number] for number in rule.passages}
    evidence = {
        "corrected": rule.right,
        "left": rule.fired - rule.right,
        **({"documents": len(documents)} if documents else {}),
        "in_correct_text": rule.in_correct_text,
        "unseen_right": rule.unseen_right,
        "unseen_wrong": rule.unseen_fired - rule.unseen_right,
        "expected_precision": round(rule.precision, 2),
    }
    table = {"id": _id(rule.table, corpus.language), **rule.table, "language": corpus.language}
    table |= {} if rule.is_sure else {"ask": True}
    table["explain"] = explanation(rule, corpus.language)
    table |= {"examples": rule.examples[:1], "evidence": evidence}
    return {key: value for key, value in table.items() if key != "language" or value}


def _id(table: Table, language: str) -> str:
    """Returns an id that is equal in every guide, so that stored decisions keep their meaning."""
    what = [(key, value) for key, value in sorted(table.items()) if key not in _NOT_IDENTIFYING]
    digest = hashlib.sha256(ascii((language, what)).encode()).hexdigest()[:6]
    words = bare_keys(table.get("kind") or table["find"])
    return f"{'-'.join(words)[:_LONGEST_NAME].strip('-') or 'sign'}-{digest}"
