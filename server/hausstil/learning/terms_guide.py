"""Writes terms as a guide."""

from collections.abc import Iterator, Sequence

import tomlkit

from hausstil.learning.terms import Term
from hausstil.messages import translated

_HEADINGS = {
    "word": "Words that the dictionary lacks",
    "capitals": "Terms in capitals",
    "variants": "The commonest of several spellings",
}


def terms_guide(terms: Sequence[Term], *, examples: bool = True) -> str:
    """A guide that accepts the terms, and asks for the commonest spelling of each."""
    lines = ["format = 1", 'title = "House vocabulary"', 'extends = ["spelling"]', "", "words = ["]
    for kind, heading in _HEADINGS.items():
        if chosen := [term for term in terms if term.kind == kind]:
            lines.append(f"  # {heading}")
            lines += (f"  {_string(term.text)},  # {_evidence(term, examples)}" for term in chosen)
    lines.append("]")
    for term in terms:
        if term.kind == "variants":
            lines += _rule(term)
    return "\n".join(lines) + "\n"


def _evidence(term: Term, examples: bool) -> str:
    counts = f"{term.count} times in {term.documents} document{'s' * (term.documents > 1)}"
    quoted = " | ".join(term.examples) if examples else ""
    return "".join(filter(str.isprintable, f"{counts}: {quoted}" if quoted else counts))


def _rule(term: Term) -> Iterator[str]:
    counts = ", ".join(f"{text} {count}×" for text, count in term.spellings.items())
    explain = translated("reason.commonest_spelling", term.language, term=term.text, counts=counts)
    yield from (
        "",
        "[[rule]]",
        f"id = {_string('-'.join(filter(None, (term.language, term.text))))}",
    )
    if term.language:
        yield f"language = {_string(term.language)}"
    yield f"find = [{', '.join(_string(text) for text in term.spellings if text != term.text)}]"
    yield f"replace = {_string(term.text)}"
    yield "ask = true"
    yield f"explain = {_string(explain)}"
    yield f"evidence = {{ uses = {term.count}, documents = {term.documents} }}"


def _string(text: str) -> str:
    return tomlkit.string(text).as_string()
