"""Writes terms as a guide."""

from collections.abc import Sequence

from hausstil.guides.formats.toml_writer import guide_text, rule_text, toml_value
from hausstil.learning.drafts import Table
from hausstil.learning.terms import Term
from hausstil.messages import translated

_HEAD = {"title": "House vocabulary", "extends": ["spelling"], "spare": True}
_HEADINGS = {
    "word": "Words that the dictionary lacks",
    "capitals": "Terms in capitals",
    "variants": "The commonest of several spellings",
}


def terms_guide(terms: Sequence[Term], *, examples: bool = True) -> str:
    """Returns a guide that accepts the terms, and asks for the commonest spelling of each."""
    lines = [guide_text(_HEAD), "words = ["]
    for kind, heading in _HEADINGS.items():
        if chosen := [term for term in terms if term.kind == kind]:
            lines.append(f"  # {heading}")
            lines += (f"  {toml_value(t.text)},  # {_evidence(t, examples)}" for t in chosen)
    rules = (rule_text(_rule(term)) for term in terms if term.kind == "variants")
    return "\n".join([*lines, "]", "".join(rules)])


def _evidence(term: Term, examples: bool) -> str:
    documents = "documents" if term.documents > 1 else "document"
    counts = f"{term.count} times in {term.documents} {documents}"
    quoted = " | ".join(term.examples) if examples else ""
    return "".join(filter(str.isprintable, f"{counts}: {quoted}" if quoted else counts))


def _rule(term: Term) -> Table:
    counts = ", ".join(f"{text} {count}×" for text, count in term.spellings.items())
    explain = translated("reason.commonest_spelling", term.language, term=term.text, counts=counts)
    return {
        "id": "-".join(filter(None, (term.language, term.text))),
        "language": term.language or None,
        "find": [text for text in term.spellings if text != term.text],
        "replace": term.text,
        "ask": True,
        "explain": explain,
        "evidence": {"uses": term.count, "documents": term.documents},
    }
