"""The `consistency` kind: what a document does in two ways, and what it leaves unpaired."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from hausstil.rules.consistency import (
    amount_styles,
    capitals,
    date_styles,
    genders,
    hyphens,
    lists,
    marks,
    spellings,
    time_styles,
    unpaired,
)
from hausstil.rules.consistency.figures import mixed_figures
from hausstil.rules.consistency.parts import Found, Part, parts_of
from hausstil.rules.protocol import DocumentCheck, Survey

Name = Literal[
    "spelling",
    "hyphens",
    "capitals",
    "dates",
    "weekdays",
    "times",
    "money",
    "quotes",
    "apostrophes",
    "gender",
    "list-capitals",
    "list-punctuation",
    "unpaired-brackets",
    "unpaired-quotes",
]

_CHECKS: dict[Name, Callable[[Part], Iterator[Found]]] = {
    "spelling": spellings.mixed_spellings,
    "hyphens": hyphens.mixed_hyphens,
    "capitals": capitals.mixed_capitals,
    "dates": partial(mixed_figures, "dates", date_styles.read, date_styles.write),
    "weekdays": date_styles.wrong_weekdays,
    "times": partial(mixed_figures, "times", time_styles.read, time_styles.write),
    "money": partial(mixed_figures, "money", amount_styles.read, amount_styles.write),
    "quotes": marks.mixed_quotes,
    "apostrophes": marks.mixed_apostrophes,
    "gender": genders.mixed_genders,
    "list-capitals": lists.mixed_beginnings,
    "list-punctuation": lists.mixed_endings,
    "unpaired-brackets": unpaired.unpaired_brackets,
    "unpaired-quotes": unpaired.unpaired_quotes,
}
_DECIDED_BY = {
    "dates": "date",
    "weekdays": "date",
    "times": "time",
    "money": "money",
    "quotes": "quotes",
    "gender": "gender",
}
"""The kind of rule by which a house settles the matter, so that the majority has no say."""


@dataclass(frozen=True)
class Consistency(DocumentCheck):
    """Compares a document with itself, one language at a time."""

    checks: tuple[Name, ...] = ()
    """All, if none is named."""

    def check_document(self, survey: Survey) -> Iterator[Found]:
        for part in parts_of(survey):
            in_force = {*survey.kinds.get("", ()), *survey.kinds.get(part.code, ())}
            for name in dict.fromkeys(self.checks) or _CHECKS:
                if _DECIDED_BY.get(name) not in in_force:
                    yield from _CHECKS[name](part)
