"""Keeps the model off what the house has decided: its words, its rules' wordings and its names."""

import re
from collections import Counter
from functools import lru_cache

from hausstil.language.model.proposals import GAP_ACTIONS, Proposal
from hausstil.rules.grammar.passages import Passage
from hausstil.rules.protocol import Finding, Survey
from hausstil.text.tokens import TOKEN, key_of, plain

_AROUND = 30
"""The characters on each side with which a correction is shown to the house's rules."""

_CAPITALISED = re.compile(r"(?<=[^.!?:] )([A-ZÀ-Þ]\w+)(?= (\w+))")
"""Finds a word with a capital inside a sentence, and the word after it."""
_STEM = 5
"""Forms of a word count as one if they share so many first letters."""
_USES_OF_A_NAME = 3

Wordings = dict[str, list[tuple[tuple[str, ...], int]]]
"""By a word's key, each wording that has the word, and the word's place in it."""


def is_house_wording(proposal: Proposal, passage: Passage, wordings: Wordings) -> bool:
    """Returns whether the proposal changes a word, or a gap in a phrase, that the house wants.

    A single word may still be inflected, and written with a capital at the start of a sentence.
    """
    word = passage.word(proposal.place)
    for wording, offset in wordings.get(key_of(word), ()):
        first = proposal.place - offset
        if first >= 0 and passage.sentence.words[first : first + len(wording)] == wording:
            if proposal.action in GAP_ACTIONS:
                is_inside = offset < len(wording) - 1
            elif proposal.action == "capital":
                is_inside = proposal.place > 0
            else:
                is_inside = len(wording) > 1 or proposal.action != "ending"
            if is_inside:
                return True
    return False


def is_documents_own_name(proposal: Proposal, passage: Passage, survey: Survey) -> bool:
    """Returns whether it lowers a capital that the document gives this phrase again and again."""
    if proposal.action != "small_letter":
        return False
    if is_documents_own_name not in survey.shared:
        pairs = (pair for each in survey.paragraphs for pair in _CAPITALISED.findall(each.text))
        survey.shared[is_documents_own_name] = Counter((a[:_STEM], b[:_STEM]) for a, b in pairs)
    phrase = passage.word(proposal.place)[:_STEM], passage.word(proposal.place + 1)[:_STEM]
    return bool(survey.shared[is_documents_own_name][phrase] >= _USES_OF_A_NAME)


def is_undone_by_house(finding: Finding, passage: Passage, survey: Survey) -> bool:
    """Returns whether a rule would surely change the corrected text, but not the present one."""
    text, language = passage.paragraph.text, passage.speller.language
    before = text[max(finding.start - _AROUND, 0) : finding.start]
    after = text[finding.end : finding.end + _AROUND]
    old, new = text[finding.start : finding.end], finding.replacements[0]
    for left, right in ((before, after), (before.rpartition(" ")[2], after.partition(" ")[0])):
        if not survey.would_change(left + old + right, language):
            return survey.would_change(left + new + right, language)
    return False


@lru_cache(maxsize=8)
def wordings_by_word(wordings: tuple[str, ...]) -> Wordings:
    places: Wordings = {}
    for wording in wordings:
        words = tuple(TOKEN.findall(plain(wording)))
        for offset, word in enumerate(words):
            places.setdefault(key_of(word), []).append((words, offset))
    return places
