"""Finds where many patterns match, in one pass over a sentence."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from hausstil.matching.features import Sentence
from hausstil.matching.notation import Atom, Condition, Detector
from hausstil.text.wildcards import WILD


@dataclass(slots=True)
class _Node:
    branches: dict[tuple[int, str], dict[str, "_Node"]] = field(default_factory=dict)
    """By distance from the first token that was asked about and by feature, then by value."""
    reached: list[tuple[int, int]] = field(default_factory=list)
    """Each detector that is worth a try here, with the place of that first token in it."""


class DetectorTree:
    """A tree of questions. The cheap ones come first, so a tag is read only where it decides."""

    def __init__(self, detectors: Sequence[Detector]) -> None:
        self._detectors = detectors
        self._root = _Node()
        for number, detector in enumerate(detectors):
            self._add(number, detector)

    def matches(self, sentence: Sentence) -> Iterator[tuple[int, int]]:
        """Yields each matching detector's number, with the index of its first token."""
        found, value = set(), sentence.value
        for index in range(-1, len(sentence.keys) + 1):
            nodes = [self._root]
            for node in nodes:
                for number, place in node.reached:
                    found.add((number, index - place))
                for (distance, feature), children in node.branches.items():
                    if child := children.get(value(feature, index + distance)):
                        nodes.append(child)
        for number, origin in sorted(found):
            if self._detectors[number].matches(sentence, origin):
                yield number, origin

    def _add(self, number: int, detector: Detector) -> None:
        steps = list(_steps(detector))
        anchor = steps[0][0] if steps else next(c for c in detector.conditions if not c.negated)[0]
        nodes = [self._root]
        for place, atoms in steps:
            if len(nodes) == 1 or len(atoms) == 1:
                nodes = [
                    node.branches.setdefault((place - anchor, name), {}).setdefault(value, _Node())
                    for node in nodes
                    for name, value in atoms
                ]
        for node in nodes:
            node.reached.append((number, anchor))


def _steps(detector: Detector) -> Iterator[tuple[int, list[Atom]]]:
    """Yields those of a detector's conditions that the tree can look up."""
    spares_tagging = False
    for condition in detector.conditions:
        tagged = condition.needs_tags
        if condition.negated or (tagged and spares_tagging):
            continue
        if atoms := _exact_atoms(condition):
            yield condition.place, atoms
        spares_tagging |= not tagged and not _is_exact(condition)


def _is_exact(condition: Condition) -> bool:
    """Returns whether the look-up leaves nothing of the condition to test."""
    return all(
        WILD not in value or (value.rfind(WILD) == 0 and 1 < len(value) <= 3)
        for _, value in condition.atoms
    )


def _exact_atoms(condition: Condition) -> list[Atom]:
    """Atoms without wildcards, of which one holds wherever the condition does."""
    atoms = []
    for name, value in condition.atoms:
        ending = value.rpartition(WILD)[2][-2:]
        if WILD not in value:
            atoms.append((name, value))
        elif name == "word" and ending:
            atoms.append(("letters" if len(ending) == 2 else "letter", ending))
        else:
            return []
    return atoms
