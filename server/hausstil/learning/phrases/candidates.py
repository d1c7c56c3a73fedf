"""Candidates: each rewording with up to four words in all, counted in every fold."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import mode
from typing import NamedTuple

from hausstil.learning.conditions import SENTENCE_START, Conditions, Site
from hausstil.learning.cross_validation import CrossValidation, cross_validated
from hausstil.learning.drafts import Table
from hausstil.learning.phrases.changes import MOST_WORDS
from hausstil.learning.phrases.corrections import Corrections, Occurrences, Rewording
from hausstil.learning.phrases.index import BREAK, EDGE, SPACE, Window, WordIndex, gap_kind
from hausstil.text.model import OBJECT
from hausstil.text.tokens import is_word, plain
from hausstil.text.wildcards import escape_stars

NUMBER = "<number>"
LEAST_SHARE = 0.15
"""A candidate that is right less often is not worth a closer look."""
_LARGE_CORPUS = 100_000
"""In words."""
_RARELY = 0.03
"""In a large corpus, a phrase seen once must be expected more often than this by chance."""
_HOPELESS = 100
"""A lone word that occurs this many times for each correction is not even counted."""
_NO_CONDITIONS = Conditions()


class Side(NamedTuple):
    """The neighbours that a candidate needs on one side: so many words, then perhaps a class."""

    words: int = 0
    beyond: str = ""

    @property
    def size(self) -> int:
        return self.words + bool(self.beyond)

    def is_within(self, other: "Side") -> bool:
        return self == other or (not self.beyond and self.words <= other.words)


@dataclass(slots=True)
class Candidate:
    rewording: Rewording
    left: Side
    right: Side
    window: Window
    find: str
    replace: str
    made: list[int]
    """The positions of the rewording wherever the candidate makes it."""
    conditions: Conditions
    validation: CrossValidation
    in_correct_text: tuple[int, ...]
    """By fold."""

    @property
    def neighbours(self) -> int:
        return self.left.size + self.right.size

    def table(self) -> Table:
        table: Table = {"find": escape_stars(self.find), "replace": escape_stars(self.replace)}
        for key, side in (("left", self.left), ("right", self.right)):
            if side.beyond:
                table[key] = {"any": [side.beyond], "within": 0}
        return self.conditions.added_to(table)


class Candidates:
    def __init__(self, corrections: Corrections) -> None:
        self._corrections = corrections
        self._index = corrections.written
        self._settings = list(corrections.settings)
        self._is_large = len(self._index.ids) > _LARGE_CORPUS

    def of(self, rewording: Rewording, found: Occurrences) -> Iterator[Candidate]:
        for (left, right), numbers in self._groups(rewording, found.positions):
            made = [found.positions[number] for number in numbers]
            start, end = made[0] - left.words, made[0] + rewording.size + right.words
            ids, gaps = self._index.ids[start:end], self._index.gaps[start + 1 : end]
            window = Window(tuple(ids), bytes(gaps), left.beyond, right.beyond)
            if not window.ids or (len(made) == 1 and not self._may_recur(window)):
                continue
            usual = mode(found.gaps[number] for number in numbers)
            texts = _texts(self._index, rewording, made[0], usual, left, right)
            if texts and (each := self._counted(rewording, (left, right), window, texts, made)):
                yield each

    def _groups(
        self, rewording: Rewording, positions: list[int]
    ) -> Iterator[tuple[tuple[Side, Side], list[int]]]:
        """Yields each choice of neighbours, with the numbers of the positions that have them.

        Neighbours are added one at a time, to the groups that have more than one position.
        """
        index, size = self._index, rewording.size
        level = [((Side(), Side()), list(range(len(positions))))]
        for added in range(MOST_WORDS - size + 1):
            yield from level
            following: defaultdict[tuple[Side, Side, int, int], list[int]] = defaultdict(list)
            for group, ((left, right), numbers) in enumerate(level):
                if added == MOST_WORDS - size or (len(numbers) == 1 and (size or added != 1)):
                    continue
                for number in numbers:
                    before, after = positions[number] - left.words, positions[number] + size
                    if not right.size and (wider := _widened(index, left, before - 1, before)):
                        following[wider[0], right, group, wider[1]].append(number)
                    after += right.words
                    if wider := _widened(index, right, after, after):
                        following[left, wider[0], group, wider[1]].append(number)
            level = [
                (key[:2], numbers)
                for key, numbers in following.items()
                if len(numbers) > 1 or added <= (not size)
            ]

    def _may_recur(self, window: Window) -> bool:
        is_word_alone = len(window.ids) == 1
        return is_word_alone or not self._is_large or self._index.by_chance(window.ids) > _RARELY

    def _counted(
        self,
        rewording: Rewording,
        sides: tuple[Side, Side],
        window: Window,
        texts: tuple[str, str],
        made: list[int],
    ) -> Candidate | None:
        find, replace = texts
        if plain(find) in ("-", "'") and not (window.left and window.right):
            return None  # The index does not show it where it joins a compound.
        if plain(find) == plain(replace):
            window = window._replace(exact_gaps=True)
        is_lone = len(window.ids) == len(self._settings) == 1 and not (window.left or window.right)
        if is_lone and self._index.count(window.ids[0]) > _HOPELESS * len(made):
            return None
        fires = self._outside(replace, window, find)
        starts = [position - sides[0].words for position in made]
        may_be_bound = len(made) < len(fires) and self._may_be_bound(starts, fires)
        if len(made) < LEAST_SHARE * len(fires) and not may_be_bound:
            return None
        if may_be_bound or 1 < len(made) < len(fires) - is_word(find):
            conditions, validation = cross_validated(self._sites(window, fires, set(starts)))
        else:
            conditions = _NO_CONDITIONS
            validation = CrossValidation.of(self._index.by_fold(starts), self._index.by_fold(fires))
        correct = self._corrections.correct
        in_correct_text = correct.by_fold(correct.find(window))
        return Candidate(
            rewording, *sides, window, *texts, made, conditions, validation, in_correct_text
        )

    def _outside(self, replace: str, window: Window, find: str) -> list[int]:
        """Returns where the window's words stand, except inside the replacement."""
        found = self._index.find(window)
        if len(found) == 1 or find not in replace:
            return found
        words = self._corrections.reader.split(replace)
        ids = tuple(self._index.vocabulary.get(word, EDGE) for word in words)
        if EDGE in ids or len(ids) <= len(window.ids):
            return found
        offsets = range(len(ids) - len(window.ids) + 1)
        inside = {row + offset for row in self._index.rows(ids) for offset in offsets}
        return [position for position in found if position not in inside]

    def _may_be_bound(self, starts: list[int], fires: list[int]) -> bool:
        """Whether most changes were made in settings in which it was usual to make them."""
        if len(self._settings) == 1:
            return False
        setting = self._corrections.setting_ids.__getitem__
        made, fired = Counter(map(setting, starts)), Counter(map(setting, fires))
        usual = sum(count for id, count in made.items() if 2 * count >= fired[id])
        return len(fired) > 1 and 2 * usual > len(starts)

    def _sites(self, window: Window, fires: list[int], right: set[int]) -> list[Site]:
        index, size = self._index, len(window.ids)
        return [
            Site(
                index.folds[start],
                start in right,
                self._settings[self._corrections.setting_ids[start]],
                _surroundings(index, start, start + size),
            )
            for start in fires
        ]


def _widened(index: WordIndex, side: Side, position: int, gap: int) -> tuple[Side, int] | None:
    """Returns the side with the neighbour at this position, and a key for that neighbour."""
    if side.beyond:
        return None
    if position < gap and index.opens[gap]:
        return Side(side.words, SENTENCE_START), 0
    form = index.form(position)
    if form in ("", OBJECT) or index.gaps[gap] == BREAK:
        return None
    if form[0].isdigit():
        return Side(side.words, NUMBER), 0
    return Side(side.words + 1), 2 * index.ids[position] + bool(index.gaps[gap])


def _texts(
    index: WordIndex,
    rewording: Rewording,
    position: int,
    gaps: tuple[str, str],
    left: Side,
    right: Side,
) -> tuple[str, str] | None:
    """Returns the entry and its replacement, or None if the spaces around would be wrong."""
    after = position + rewording.size
    start, end = position - left.words, after + right.words
    before, behind = index.text(start, position), index.text(after, end)
    lead, tail = (
        gap if len(gap) == 1 and gap_kind(gap) != BREAK else " " * bool(gap) for gap in gaps
    )
    find = index.text(start, end) if left.words or right.words else rewording.old
    replace = before + lead * bool(before and (rewording.new or behind)) + rewording.new
    replace += tail * bool(rewording.new and behind) + behind
    if not replace or (len(find) == 1 and not is_word(find) and is_word(replace)):
        return find, replace
    if not before and index.ids[start - 1] != EDGE and bool(lead) != (index.gaps[start] >= SPACE):
        if lead:
            replace = f" {replace}"
        elif replace[0] not in ",;:" or not is_word(find):
            return None
    if not behind and index.ids[end] != EDGE and bool(tail) != (index.gaps[end] >= SPACE):
        return (find, f"{replace} ") if tail else None
    return find, replace


def _surroundings(index: WordIndex, start: int, end: int) -> tuple[str, ...]:
    has_left, has_right = (
        index.form(at) not in ("", OBJECT) and index.gaps[gap] != BREAK
        for at, gap in ((start - 1, start), (end, end))
    )
    is_sign = end - start == 1 and not is_word(index.form(start))
    phrases = [index.text(start - 1, end + 1)] if is_sign and has_left and has_right else []
    if index.opens[start]:
        phrases.append(SENTENCE_START)
    elif has_left:
        phrases.append(index.text(start - 1, end))
    if has_right:
        phrases.append(index.text(start, end + 1))
    return tuple(phrases)
