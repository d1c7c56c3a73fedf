"""Has the models read a document, and turns their answers into findings."""

from collections import defaultdict
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

from hausstil.language.model.catalogue import catalogue
from hausstil.language.model.proposals import Proposal
from hausstil.language.model.rereading import Correction, corrections_of
from hausstil.language.spelling.speller import Speller, speller
from hausstil.rules.grammar import ErrorKind
from hausstil.rules.grammar.findings import finding_of
from hausstil.rules.grammar.grouping import groups_of
from hausstil.rules.grammar.house import (
    is_documents_own_name,
    is_house_wording,
    is_undone_by_house,
    wordings_by_word,
)
from hausstil.rules.grammar.knowledge import knowledge_of
from hausstil.rules.grammar.passages import Passage, passages_of
from hausstil.rules.grammar.polish import adjusted, odds_factor
from hausstil.rules.grammar.vetting import vetted
from hausstil.rules.protocol import Finding, Survey
from hausstil.text.languages import primary
from hausstil.text.model import Paragraph

if TYPE_CHECKING:
    from hausstil.language.model.tagging import Tagger


def read_document(survey: Survey) -> list[tuple[ErrorKind, Paragraph, Finding]]:
    """Returns the findings in the wanted paragraphs whose language has a model that is ready."""
    found = []
    for code, passages in passages_by_language(survey).items():
        for passage, corrections in zip(
            passages, _corrections(code, passages, survey), strict=True
        ):
            for group in groups_of(corrections, passage):
                worded = finding_of(group, passage)
                if worded and not is_undone_by_house(worded[1], passage, survey):
                    found.append((worded[0], passage.paragraph, worded[1]))
    return found


def tagger_of(code: str) -> "Tagger":
    """Returns a language's model. Its libraries are imported only once it is known to be ready."""
    from hausstil.language.model.tagging import tagger_for

    return tagger_for(catalogue()[code])


def passages_by_language(survey: Survey) -> dict[str, list[Passage]]:
    """Returns what a model that is ready can read of the wanted paragraphs."""
    if Passage in survey.shared:
        known: dict[str, list[Passage]] = survey.shared[Passage]
        return known
    by_language: dict[str, list[Passage]] = defaultdict(list)
    speller_with_model = cache(_speller_with_model)
    for previous, paragraph in zip((None, *survey.paragraphs), survey.paragraphs, strict=False):
        languages = {run.language or paragraph.language for run in paragraph.runs}
        if survey.wanted(paragraph) and any(map(speller_with_model, languages)):
            for passage in passages_of(paragraph, previous, speller_with_model):
                by_language[passage.speller.code].append(passage)
    survey.shared[Passage] = by_language
    return by_language


def _speller_with_model(language: str) -> Speller | None:
    entry = catalogue().get(primary(language))
    return speller(language) if entry and entry.state() == "ready" else None


def _corrections(code: str, passages: list[Passage], survey: Survey) -> list[list[Correction]]:
    tagger, ask_from = tagger_of(code), knowledge_of(code).ask_from

    wordings = wordings_by_word(survey.wordings)
    factor = odds_factor(code, survey, tagger)

    def vet(number: int, proposal: Proposal) -> Proposal | None:
        passage = passages[number]
        proposal = replace(proposal, probability=adjusted(proposal.probability, factor))
        if proposal.probability < ask_from[proposal.action]:
            return None
        if is_house_wording(proposal, passage, wordings):
            return None
        if is_documents_own_name(proposal, passage, survey):
            return None
        return vetted(proposal, passage, tagger.labels)

    sentences = [passage.sentence for passage in passages]
    return corrections_of(
        sentences,
        tagger.answers(sentences, survey.progress),
        tagger.answers,
        vet,
        elides=tagger.labels.elides,
    )
