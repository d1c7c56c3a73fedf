"""The user's dictionary, and the terms that a document suggests for it."""

from typing import Annotated, Any, Literal

from pydantic import Field

from hausstil.guides.editing import change_words
from hausstil.guides.editing.file import RuleFile
from hausstil.guides.library import PERSONAL, personal_file
from hausstil.guides.profiles.finding import profile_file, profile_named
from hausstil.text.tokens import key_of
from hausstil.web.paragraphs import read_paragraphs
from hausstil.web.routes.decisions import Ids
from hausstil.web.routes.rules import Lines
from hausstil.web.routes.rules_editing import Paragraphs
from hausstil.web.routing import Model, Name, Route, Services, invalid_request


class Words(Model):
    words: list[str]


class WordsQuery(Model):
    profile: Name | None = None


class WordChanges(WordsQuery):
    add: Lines | None = None
    remove: Lines | None = None


class TermsRequest(Model):
    paragraphs: Paragraphs
    rules: Annotated[list[Name], Field(max_length=50, fail_fast=True)] | None = None


class Spelling(Model):
    text: str
    count: int


class TermJson(Model):
    text: str
    kind: Literal["word", "capitals", "variants"]
    spellings: list[Spelling]
    examples: list[str]


class Terms(Model):
    terms: list[TermJson]
    refused: int


class Refusal(Model):
    terms: Lines


def list_words(services: Services, query: WordsQuery) -> dict[str, Any]:
    """Lists the words of the personal guide, or of a profile."""
    if query.profile is None or query.profile == PERSONAL:
        return {"words": RuleFile(personal_file()).draft.words}
    return {"words": profile_named(services.library, query.profile).draft().words}


def save_words(services: Services, body: WordChanges) -> dict[str, Any]:
    """Adds words and phrases to the personal guide or a profile, or removes them."""
    added = [" ".join(word.replace("\u00ad", "").split()) for word in body.add or ()]
    if not all(any(map(str.isalpha, word)) for word in added):
        raise invalid_request("add: A word needs at least one letter.")
    path = profile_file(services.library, body.profile)
    return {"words": change_words(added, set(body.remove or ()), path)}


def list_terms(services: Services, body: TermsRequest) -> dict[str, Any]:
    """Finds a document's terms that are neither in a guide's words nor refused."""
    from hausstil.learning.terms import find_terms

    engine, _ = services.library.engine(body.rules or ())
    accepted = [word for guide in engine.guides for word in guide.words]
    refused = set(map(_folded, services.memory.refused_terms()))
    found = find_terms([read_paragraphs(body.paragraphs)], accepted=accepted)
    terms = [
        {
            "text": term.text,
            "kind": term.kind,
            "spellings": [{"text": text, "count": n} for text, n in term.spellings.items()],
            "examples": term.examples,
        }
        for term in found
        if _folded(term.text) not in refused
    ]
    return {"terms": terms, "refused": len(found) - len(terms)}


def refuse_terms(services: Services, body: Refusal) -> dict[str, Any]:
    """Remembers that these are no terms."""
    return {"ids": services.memory.refuse_terms(body.terms)}


def _folded(term: str) -> str:
    """In the next document, another of its spellings may be the commonest."""
    return key_of(term).replace("-", "")


ROUTES = [
    Route("GET", "/words", list_words, Words, query=WordsQuery),
    Route("POST", "/words", save_words, Words, WordChanges),
    Route("POST", "/terms", list_terms, Terms, TermsRequest),
    Route("POST", "/terms/refuse", refuse_terms, Ids, Refusal),
]
