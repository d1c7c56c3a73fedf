"""What a proofreader can decide about a suggestion."""

from dataclasses import dataclass
from typing import Literal

from hausstil.store.sites import Site
from hausstil.text.model import Suggestion

Action = Literal["inserted", "ignoredOnce", "ignoredInDocument", "ruleOff", "termRefused"]
Verdict = Literal["pending", "accepted", "rejected", "ignored"]

ENOUGH_VERDICTS = 5


@dataclass(eq=False)
class Decision:
    id: int
    document: str
    action: Action
    verdict: Verdict
    site: Site
    """With the replacement that was chosen, and the rule's present id."""
    time: str

    def is_about(self, suggestion: Suggestion) -> bool:
        """Tells the suggestion that was decided on from another proposal for the same text."""
        offered = [replacement.text for replacement in suggestion.replacements]
        return suggestion.rule == self.site.rule or self.site.replacement in offered


@dataclass
class RuleStatistics:
    rule: str
    accepted: int = 0
    rejected: int = 0
    ignored: int = 0
    pending: int = 0
    off: bool = False

    @property
    def mostly_rejected(self) -> bool:
        against = self.rejected + self.ignored
        return against + self.accepted >= ENOUGH_VERDICTS and against > self.accepted


def rule_alone(rule: str) -> Site:
    """Returns the site of a decision that is about a rule, and no text."""
    return Site(rule, "", None, "", "", (), "", None, "")
