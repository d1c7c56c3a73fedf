"""Conditions on a few neighbouring tokens, and an edit of some of them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from hausstil.language.tagging import tagger
from hausstil.matching.clues import clues
from hausstil.matching.features import Sentence, sentences_of
from hausstil.matching.notation import Detector, read_detector
from hausstil.matching.pattern_tree import DetectorTree
from hausstil.messages import message
from hausstil.rules.pattern.editors import Editor, read_editor
from hausstil.rules.pattern.placing import cuts_word, placed
from hausstil.rules.protocol import Admits, Entry, Finding, Index, IndexedCheck
from hausstil.text.casing import capitalise, starts_upper
from hausstil.text.model import Paragraph
from hausstil.text.tokens import TOKEN, key_of, plain

_FEW = 20
"""Of more patterns than this, some would find their clues in nearly every paragraph."""


@dataclass(frozen=True)
class Pattern(IndexedCheck):
    """Replaces the tokens that stand in brackets in `find`."""

    find: str
    replace: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not self.detector.marked and not (self.editors and all(e.parts for e in self.editors)):
            raise ValueError(message("pattern.nothing_to_insert"))
        _ = self.editors

    @cached_property
    def detector(self) -> Detector:
        return read_detector(self.find)

    @cached_property
    def editors(self) -> list[Editor]:
        return [read_editor(each, len(self.detector.marked)) for each in self.replace]

    def entries(self) -> list[Entry]:
        return [(self.find, self.replace)]

    def names(self) -> Sequence[str]:
        """Exceptions that the first release saved name a pattern by its first character."""
        return self.find, self.find[0]

    def needs_tags(self) -> bool:
        return self.detector.needs_tags

    @classmethod
    def index(cls, checks: Sequence["Pattern"], admits: Admits) -> Index:
        untagged = [n for n, check in enumerate(checks) if not check.detector.needs_tags]
        trees = [
            (numbers, DetectorTree([checks[number].detector for number in numbers]))
            for numbers in (untagged, list(range(len(checks))))
        ]

        needs = [clues(check.detector) for check in checks] if len(checks) <= _FEW else [[]]

        def findings(paragraph: Paragraph) -> Iterator[tuple[int, Finding]]:
            if not any(all(clue.is_in(paragraph.tokens) for clue in need) for need in needs):
                return
            numbers, tree = trees[tagger.can_tag(paragraph.language)]
            for first, sentence in sentences_of(paragraph) if numbers else ():
                for number, origin in tree.matches(sentence):
                    if found := checks[numbers[number]].finding(paragraph, first, sentence, origin):
                        yield numbers[number], found

        return findings

    def finding(
        self, paragraph: Paragraph, first: int, sentence: Sentence, origin: int
    ) -> Finding | None:
        """Returns the finding for a match in the sentence that begins at the token `first`."""
        tokens, marked = paragraph.tokens, self.detector.marked
        span = range(first + origin + marked.start, first + origin + marked.stop)
        if not self.editors:
            whole = not cuts_word(tokens, span.start) and not cuts_word(tokens, span.stop)
            flag = Finding(tokens.starts[span.start], tokens.end(span[-1]), sure=False)
            return flag if whole else None
        choices = [
            choice
            for wording in self._wordings(sentence, origin)
            if not self._goes_on(sentence, origin, wording)
            and (choice := placed(paragraph, span, wording, sentence, first))
            and choice.replacements != (paragraph.text[choice.start : choice.end],)
        ]
        return _together(choices, paragraph.text, len(self.editors)) if choices else None

    def _wordings(self, sentence: Sentence, origin: int) -> list[str]:
        """Returns what the editors write, or nothing if one of the results stands there already."""
        start, stop = origin + self.detector.marked.start, origin + self.detector.marked.stop
        wordings = []
        for editor in self.editors:
            wording = editor.write(sentence, start)
            if wording is None:
                continue
            if self._follows_capital(editor) and starts_upper(sentence.words[start]):
                same = key_of(wording) == sentence.keys[start]
                wording = wording if same else capitalise(wording)
            if wording and _stands(sentence, start, stop, TOKEN.findall(plain(wording))):
                return []
            wordings.append(wording)
        return wordings

    def _follows_capital(self, editor: Editor) -> bool:
        """Returns whether the new word was typed in lower case, and so takes a capital."""
        return len(self.detector.marked) == 1 and not editor.forms and self.detector.typed_lower

    def _goes_on(self, sentence: Sentence, origin: int, wording: str) -> bool:
        """Returns whether the rule would change its own result again."""
        marked, new = self.detector.marked, TOKEN.findall(wording)
        start, stop = origin + marked.start, origin + marked.stop
        result = Sentence(
            [*sentence.words[:start], *new, *sentence.words[stop:]], sentence.language
        )
        touching = range(start - len(marked) + bool(marked), start + len(new) + (not marked))
        return any(
            self.detector.matches(result, at - marked.start)
            and self._wordings(result, at - marked.start)
            for at in (touching if new else ())
        )


def _stands(sentence: Sentence, start: int, stop: int, new: list[str]) -> bool:
    """Returns whether the new tokens are there already, around the span or beside an empty one."""
    if len(new) == stop - start:
        return list(map(plain, sentence.words[start:stop])) == new
    keys = list(map(key_of, new))
    starts = range(max(stop - len(new), 0), start + 1)
    return any(sentence.keys[at : at + len(new)] == keys for at in starts)


def _together(choices: Sequence[Finding], text: str, offered: int) -> Finding:
    """Returns one finding with all choices. A rule that offers several is never sure."""
    start, end = min(each.start for each in choices), max(each.end for each in choices)
    texts = (text[start : c.start] + c.replacements[0] + text[c.end : end] for c in choices)
    sure = offered == 1 and choices[0].sure
    return replace(choices[0], start=start, end=end, replacements=tuple(texts), sure=sure)
