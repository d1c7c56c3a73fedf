"""What the proofreader accepted and refused in the pane, as corrected documents."""

from collections import defaultdict
from collections.abc import Iterable

from hausstil.learning.sources.passages import Pair
from hausstil.store.decisions import Decision
from hausstil.text.model import Paragraph, Run


def decided_pairs(decisions: Iterable[Decision]) -> dict[str, list[Pair]]:
    """Returns by document the words around each suggestion, corrected if it was accepted."""
    documents: defaultdict[str, list[Pair]] = defaultdict(list)
    for decision in decisions:
        site = decision.site
        accepted = decision.verdict == "accepted" and site.replacement is not None
        before = Run(f"{site.before}{site.original}{site.after}", language=site.language or None)
        after = f"{site.before}{site.replacement}{site.after}" if accepted else before.text
        documents[decision.document].append((Paragraph("", (before,), site.style), after))
    return documents
