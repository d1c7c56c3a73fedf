"""The `grammar` kind: errors that a language's model finds. Each rule shows one kind of them."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Literal

from hausstil.language.model.catalogue import catalogue
from hausstil.messages import message
from hausstil.rules.protocol import DocumentCheck, Finding, Survey
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph

ErrorKind = Literal[
    "comma", "capital", "compound", "agreement", "confused-word", "missing-word", "surplus-word"
]


@dataclass(frozen=True)
class Grammar(DocumentCheck):
    """Shows the model's findings of one kind. All such rules share one reading of the text."""

    uses_model = True

    finds: ErrorKind

    def check_document(self, survey: Survey) -> Iterator[tuple[Paragraph, Finding]]:
        if survey.quick:
            return
        if Grammar not in survey.shared:
            from hausstil.rules.grammar.reading import read_document

            survey.shared[Grammar] = read_document(survey)
        for kind, paragraph, finding in survey.shared[Grammar]:
            if kind == self.finds:
                yield paragraph, finding

    def notices(self, languages: Collection[str]) -> list[str]:
        if not languages:
            return [message("model.unknown_language")]
        notices: list[str] = []
        for code in sorted(set(map(primary, languages))):
            entry = catalogue().get(code)
            if entry is None:
                notices.append(message("model.none_for_language", code=code))
            elif entry.state() != "ready":
                notices.append(entry.absence_notice())
        return notices

    def warm_up(self, language: str) -> None:
        entry = catalogue().get(primary(language))
        if entry and entry.state() == "ready":
            from hausstil.language.model.tagging import tagger_for

            tagger_for(entry)
