"""Words a group of corrections as a finding, with its choices and its reason."""

import re
from collections.abc import Mapping
from dataclasses import replace

from hausstil.language.conventions import conventions
from hausstil.language.model.labels import HYPHEN, with_other_case
from hausstil.language.model.proposals import CASE_ACTIONS, COMMA_ACTIONS, GAP_ACTIONS, Action
from hausstil.language.model.rereading import Correction
from hausstil.language.model.words import is_spaced_after
from hausstil.rules.grammar import ErrorKind
from hausstil.rules.grammar.grouping import reason_for
from hausstil.rules.grammar.knowledge import knowledge_of
from hausstil.rules.grammar.passages import Passage
from hausstil.rules.grammar.vetting import is_word
from hausstil.rules.protocol import Finding
from hausstil.text.languages import in_regional_spelling
from hausstil.text.model import Edit, edited_span
from hausstil.text.tokens import TOKEN, plain

_WITH_APOSTROPHE = re.compile(r"\w+'\w*")

KINDS: Mapping[Action, ErrorKind] = {
    "join": "compound",
    "replace_word": "confused-word",
    "ending": "agreement",
    "drop_word": "surplus-word",
    "add_word": "missing-word",
    "add_comma": "comma",
    "drop_comma": "comma",
    "capital": "capital",
    "small_letter": "capital",
}
"""In a group, the action that comes first here gives the kind and the reason."""


def finding_of(group: list[Correction], passage: Passage) -> tuple[ErrorKind, Finding] | None:
    """Returns None if no wording of the group consists of words."""
    kinds = list(dict.fromkeys(KINDS.values()))
    main = min(group, key=lambda correction: kinds.index(KINDS[correction.proposal.action]))
    finding = _finding(group, main, passage, with_neighbour=True)
    if finding is None:
        return None
    is_divisible = any(c.proposal.action in COMMA_ACTIONS for c in group)
    pieces = [[correction] for correction in group] if is_divisible else [group]
    parts = (
        _finding(piece, piece[0] if is_divisible else main, passage, with_neighbour=False)
        for piece in pieces
    )
    if sum(c.proposal.action == main.proposal.action == "add_comma" for c in group) == 2:
        finding = replace(
            finding, note=_spelt(knowledge_of(passage.speller.code).notes["comma_pair"], passage)
        )
    return KINDS[main.proposal.action], replace(finding, parts=tuple(filter(None, parts)))


def _finding(
    group: list[Correction], main: Correction, passage: Passage, *, with_neighbour: bool
) -> Finding | None:
    """Returns the group's finding. `with_neighbour` adds the next word to a change of a gap."""
    ranks = range(max(len(correction.proposal.choices) for correction in group))
    choices = [_edits(group, passage, rank) for rank in ranks]
    start = min(edit.start for edits in choices for edit in edits)
    end = max(edit.end for edits in choices for edit in edits)
    first, last = group[0].proposal, group[-1].proposal
    changes_gap = (
        last.action in (*GAP_ACTIONS, "drop_comma") or end > passage.span(0, last.place)[1]
    )
    whole = passage.span(first.place, last.place + changes_gap)
    choices = [e for e in choices if _has_only_words(_worded(e, passage, *whole), passage)]
    if not choices:
        return None
    if with_neighbour:
        start, end = whole[0] if first.action == "join" else start, max(end, whole[1])
    old, new = passage.word(main.proposal.place), main.proposal.choices[0].strip()
    if main.proposal.action == "join":
        old, new = passage.paragraph.text[slice(*whole)], _worded(choices[0], passage, *whole)
    message = _spelt(reason_for(main, passage, old, new).text, passage).format(old=old, new=new)
    texts = tuple(dict.fromkeys(_worded(edits, passage, start, end) for edits in choices))
    return Finding(start, end, texts, len(texts) == 1 and _is_sure(group, passage), message)


def _spelt(message: str, passage: Passage) -> str:
    return in_regional_spelling(message, passage.speller.code, passage.speller.language)


def _edits(group: list[Correction], passage: Passage, rank: int) -> list[Edit]:
    """Returns the edits of the paragraph, each correction with its choice of this rank."""
    words: dict[int, str] = {}
    edits, closed = [], []
    joints = [c.proposal.choices for c in group if c.proposal.action == "join"]
    # In a row of nouns, one hyphen calls for hyphens throughout.
    is_row = len(joints) > 1 and all(HYPHEN in choices for choices in joints)
    for correction in sorted(group, key=lambda c: c.proposal.action in CASE_ACTIONS):
        place, action = correction.proposal.place, correction.proposal.action
        choice = correction.proposal.choices[: rank + 1][-1]
        choice = HYPHEN if is_row and action == "join" else choice
        if action in CASE_ACTIONS:
            words[place] = with_other_case(words.get(place, passage.text(place, place)))
        elif action == "drop_word":
            edits.append(Edit(passage.gap_after(place - 1)[0], passage.span(place, place)[1], ""))
        elif action not in GAP_ACTIONS:
            words[place] = _with_own_apostrophe(choice, passage)
            edits += _elision(place, choice, passage)
        else:
            gap = passage.gap_after(place)
            spaces = passage.paragraph.text[slice(*gap)]
            edits.append(Edit(*gap, choice if action == "join" else choice.rstrip() + spaces))
            closed += [place + 1] if action == "join" and HYPHEN not in choice else []
    for place in closed:
        words[place] = words.get(place, passage.text(place, place)).lower()
    return edits + [Edit(*passage.span(place, place), word) for place, word in words.items()]


def _with_own_apostrophe(word: str, passage: Passage) -> str:
    """Returns the word with a typographic apostrophe, unless its paragraph has straight ones."""
    return word if "'" in passage.paragraph.text else word.replace("'", "’")


def _elision(place: int, new: str, passage: Passage) -> list[Edit]:
    """Returns the edit that opens or closes the gap after a word whose elision changes."""
    if not (following := passage.word(place + 1)):
        return []
    was_spaced = passage.sentence.spaced[place + 1]
    elides = conventions(passage.speller.language).elides
    is_spaced = is_spaced_after(passage.word(place), new, following, was_spaced, elides)
    return [Edit(*passage.gap_after(place), " " * is_spaced)] if is_spaced != was_spaced else []


def _worded(edits: list[Edit], passage: Passage, start: int, end: int) -> str:
    start = min(start, *(edit.start for edit in edits))
    return edited_span(passage.paragraph.text, start, end, edits)


def _has_only_words(text: str, passage: Passage) -> bool:
    """Returns whether every word is either the author's own or in the dictionary."""
    own = set(passage.sentence.words)
    return all(
        word in own or not word.isalpha() or is_word(passage, word)
        for word in TOKEN.findall(_WITH_APOSTROPHE.sub(" ", plain(text)))
    )


def _is_sure(group: list[Correction], passage: Passage) -> bool:
    """Returns whether every correction reaches its sure threshold."""
    sure_from = knowledge_of(passage.speller.code).sure_from
    return all(
        min(c.first_probability, c.proposal.probability) >= sure_from[c.proposal.action]
        for c in group
    )
