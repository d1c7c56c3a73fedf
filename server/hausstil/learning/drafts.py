"""A rule that is being learned, and the thresholds by which it is sure, an ask or dropped."""

from dataclasses import dataclass, field
from typing import Any

Table = dict[str, Any]
"""A rule as its TOML table."""

ESTABLISHED = 3
"""A rule with fewer corrections than this counts as rare."""
LEAST_FOR_ASK = 0.4
_LEAST_FROM_ONE_CASE = 0.5
LEAST_FOR_SURE = 0.85
_LEAST_FROM_FEW_TRIALS = 0.92
_LEAST_TRIALS = 2
_MANY_TRIALS = 10


@dataclass(eq=False)
class DraftRule:
    table: Table
    method: str
    precision: float
    """The precision expected in new text."""
    right: int
    fired: int
    unseen_right: int
    unseen_fired: int
    """The counts in text that it was not learned from."""
    in_correct_text: int = 0
    passages: list[int] = field(default_factory=list)
    """The numbers of the passages that it corrects."""
    examples: list[Table] = field(default_factory=list)
    """The best first. The others stand in if it fails the guide's test."""
    is_often_partial: bool = False
    """Its change is often just a step within a larger one."""
    changes_sure_result: bool = False
    """It would change what a sure rule writes."""

    @property
    def is_kept(self) -> bool:
        return self.precision >= (LEAST_FOR_ASK if self.right > 1 else _LEAST_FROM_ONE_CASE)

    @property
    def is_sure(self) -> bool:
        return self.is_proven and not self.changes_sure_result

    @property
    def is_proven(self) -> bool:
        if self.unseen_right < max(_LEAST_TRIALS, LEAST_FOR_SURE * self.unseen_fired):
            return False
        needed = LEAST_FOR_SURE if self.unseen_right >= _MANY_TRIALS else _LEAST_FROM_FEW_TRIALS
        return self.precision >= needed and not self.is_often_partial
