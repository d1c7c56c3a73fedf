"""Reads a real correction as the answers that the model should give."""

from difflib import SequenceMatcher
from itertools import pairwise

from rapidfuzz.distance import OSA

from hausstil.language.model.labels import COMMA, DELETE, HYPHEN, KEEP, OPEN_HYPHEN
from hausstil.language.model.words import is_letters
from training.lexicon import Lexicon
from training.sentence import Sentence, Word, words_of

_UNEXPLAINED_COST = 3
_LONGEST_BLOCK = 12

Step = tuple[int, int, list[Word]]
"""How many words of the source and of the target it takes, and the source's words, answered."""


def answered(source: str, target: str, lexicon: Lexicon, trust: float) -> Sentence:
    """Returns the source's words with their answers. `trust` weighs the words left unchanged.

    Where the model has no answer for a change, the words around it get the weight 0.
    """
    old, new = words_of(source, lexicon.language), words_of(target, lexicon.language)
    matcher = SequenceMatcher(None, [w.text for w in old], [w.text for w in new], autojunk=False)
    result: Sentence = []
    for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if tag == "equal":
            result += [Word(w.text, w.spaced, weight=trust) for w in old[old_start:old_end]]
        else:
            _answer_block(result, old[old_start:old_end], new[new_start:new_end], lexicon)
    for word, after in pairwise(result):
        if word.gap == HYPHEN and f"{word.text}- {after.text}" in target:
            word.gap = OPEN_HYPHEN
    return result


def _answer_block(result: Sentence, old: Sentence, new: Sentence, lexicon: Lexicon) -> None:
    """Appends the old words, explained by the fewest and plainest edits."""
    steps = _cheapest(old, new, lexicon) if max(len(old), len(new)) <= _LONGEST_BLOCK else None
    if steps is None:
        result += [Word(word.text, word.spaced, weight=0.0, settled=True) for word in old]
        return
    is_rewritten = any(word.weight == 0 for _, _, words in steps for word in words)
    position = 0
    for taken, given, words in steps:
        if taken:
            result += words
            for word in words if is_rewritten else ():
                word.weight = 0.0 if word.edit == DELETE else word.weight
        elif result:
            gap = _gap_of(new, position, lexicon)
            if gap and result[-1].gap == " " and (gap == COMMA or not is_rewritten):
                result[-1].gap, result[-1].weight = gap, 1.0 if result[-1].weight else 0.0
            else:
                result[-1].weight = 0.0
        position += given


def _gap_of(new: Sentence, position: int, lexicon: Lexicon) -> str | None:
    word = new[position]
    if word.text == "-":
        return None if word.spaced else HYPHEN
    gap = COMMA if word.text == "," else f" {word.text} "
    return gap if gap in lexicon.labels.gap_index else None


def _cheapest(old: Sentence, new: Sentence, lexicon: Lexicon) -> list[Step]:
    best: dict[tuple[int, int], tuple[int, list[Step]]] = {(0, 0): (0, [])}
    for i in range(len(old) + 1):
        for j in range(len(new) + 1):
            cost, steps = best[i, j]
            for price, step in _steps(old[i:], new[j:], lexicon):
                place = i + step[0], j + step[1]
                if place not in best or cost + price < best[place][0]:
                    best[place] = cost + price, [*steps, step]
    return best[len(old), len(new)][1]


def _steps(old: Sentence, new: Sentence, lexicon: Lexicon) -> list[tuple[int, Step]]:
    found: list[tuple[int, Step]] = []
    if new:
        found.append((1 if _gap_of(new, 0, lexicon) else _UNEXPLAINED_COST, (0, 1, [])))
    if old:
        text = old[0].text
        is_small = text == "," or f" {text} " in lexicon.labels.gap_index
        deleted = Word(text, old[0].spaced, DELETE, weight=float(is_small), settled=True)
        found.append((1 if is_small else _UNEXPLAINED_COST, (1, 0, [deleted])))
    if old and new:
        word = _changed(old[0], new[0].text, lexicon)
        found.append((1 if word.weight else _UNEXPLAINED_COST + 1, (1, 1, [word])))
        found += [(1, (len(parts), 1, parts)) for parts in _joined(old, new[0].text, lexicon)]
    return found


def _changed(old: Word, new: str, lexicon: Lexicon) -> Word:
    word = Word(old.text, old.spaced, settled=True)
    small, wanted = old.text.lower(), new.lower()
    if not (is_letters(old.text) and is_letters(new)):
        word.weight = float(old.text == new)
        return word
    word.wrong_case = old.text[0].isupper() != new[0].isupper()
    if small == wanted:
        word.weight = float(old.text[1:] == new[1:])
    elif "'" in small or any(map(lexicon.dictionary.knows, (old.text, old.text.capitalize()))):
        word.edit = lexicon.labels.edit_between(small, wanted) or KEEP
        word.weight = float(word.edit != KEEP)
    else:
        word.typo = OSA.distance(small, wanted) <= 2
        word.weight = float(word.typo)
    return word


def _joined(old: Sentence, new: str, lexicon: Lexicon) -> list[list[Word]]:
    """The ways in which the first two or three words make the new one."""
    found = []
    for count in (2, 3):
        texts = [word.text for word in old[:count]]
        for joint in lexicon.labels.joints:
            if len(texts) == count and joint.join(texts).lower() == new.lower() and new.isalpha():
                parts = [Word(w.text, w.spaced, gap=joint, settled=True) for w in old[:count]]
                parts[0].wrong_case = texts[0][0].isupper() != new[0].isupper()
                parts[-1].gap = " "
                found.append(parts)
    return found
