"""What proofreaders did at a place, as editors that could do the same elsewhere."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Prefix

from hausstil.language.facts import facts
from hausstil.language.tagging.tagger import can_tag
from hausstil.matching.features import Sentence
from hausstil.rules.pattern.editors import AGREEING, form_of
from hausstil.rules.pattern.placing import CLOSING
from hausstil.text.alignment import changed, distance
from hausstil.text.languages import primary
from hausstil.text.tokens import is_word, key_of

_MOST_CHANGED = 2
_MOST_MOVED = 3
_LONGEST_ENDING = 3
_SHORTEST_STEM = 3


class Action(NamedTuple):
    """An editor, with the conditions without which it makes no sense."""

    length: int
    """How many tokens it replaces: none if it inserts."""
    replace: str
    required: tuple[tuple[int, str, str], ...] = ()
    """Places in the brackets, each with a feature and its value."""


class Change(NamedTuple):
    start: int
    stop: int
    new: tuple[str, ...]


def changes(old: Sequence[str], new: Sequence[str]) -> Iterator[Change]:
    """Yields each stretch that differs, and also its parts: a rule may make just one of them."""
    for i, stop, j, new_stop in changed(old, new, replacing=True):
        yield Change(i, stop, tuple(new[j:new_stop]))
        has_parts = 1 < max(stop - i, new_stop - j) <= 2 * _MOST_MOVED
        if has_parts and not _is_respaced(old[i:stop], new[j:new_stop]):
            yield from _parts(old[i:stop], new[j:new_stop], i)
        for size in range(2, _MOST_MOVED + 1):
            before, after = old[i : i + size], new[j : j + size]
            if len(before) == size and sorted(before) == sorted(after) and before[-1] != after[-1]:
                yield Change(i, i + size, tuple(after))


def actions(sentence: Sentence, start: int, stop: int, new: Sequence[str]) -> Iterator[Action]:
    """Yields the ways to put `new` for these tokens, from the most literal to the most general."""
    old = sentence.words[start:stop]
    most = _MOST_MOVED if sorted(old) == sorted(new) else _MOST_CHANGED
    if max(len(old), len(new)) > most or not all(map(_is_plain, (*old, *new))):
        return
    if not old:
        opens = start <= sentence.worded.start and new[0].istitle() and new[0] != "I"
        yield Action(0, _joined([new[0].lower() if opens else new[0], *new[1:]]))
    elif len(old) == len(new) == 1:
        yield from _for_one_word(sentence, start, new[0])
    elif len(old) == 2 and list(map(key_of, new)) == ["".join(sentence.keys[start:stop])]:
        yield Action(2, "{1}{2:lower}" if new[0][0] == old[0][0] else "{1:capital}{2:lower}")
    else:
        yield _rearranging(old, new)


def category(action: Action, sentence: Sentence, start: int) -> str:
    """Returns a name such as `missing punctuation`, judged at one place where it was done."""
    if not action.length:
        result = Sentence(
            [*sentence.words[:start], *action.replace.split(), *sentence.words[start:]],
            sentence.language,
        )
        return f"missing {_class_of(result, start)}"
    if not action.replace:
        return f"unnecessary {_class_of(sentence, start)}"
    if action.replace in ("{1:capital}", "{1:lower}"):
        return "letter case"
    if action.length == 1 and action.replace.startswith("{"):
        return "agreement" if AGREEING in action.replace else f"{_class_of(sentence, start)} form"
    if not action.required:
        return "word order" if " " in action.replace else "joined words"
    return f"replaced {_class_of(sentence, start + action.required[0][0])}"


def _class_of(sentence: Sentence, index: int) -> str:
    return sentence.tagged[index].pos.replace("other", "word")


def _is_respaced(old: Sequence[str], new: Sequence[str]) -> bool:
    """Whether words were split or joined, as in `alot`, so that no part makes sense alone."""
    before, after = ([key_of(token) for token in side if is_word(token)] for side in (old, new))
    return before != after and "".join(before) == "".join(after)


def _parts(old: Sequence[str], new: Sequence[str], at: int) -> Iterator[Change]:
    """Pairs words from the end at which they are more alike; what is over was added or cut."""
    paired = min(len(old), len(new))

    def likeness(old_skip: int, new_skip: int) -> float:
        pairs = zip(map(str.lower, old[old_skip:]), map(str.lower, new[new_skip:]), strict=False)
        return sum(
            1 - distance(a, b) / max(len(a), len(b)) + (is_word(a) == is_word(b)) for a, b in pairs
        )

    over = len(old) - paired, len(new) - paired
    from_end = likeness(*over) > likeness(0, 0)
    old_skip, new_skip = over if from_end else (0, 0)
    for step in range(paired):
        yield Change(at + old_skip + step, at + old_skip + step + 1, (new[new_skip + step],))
    rest = at if from_end else at + paired
    for step in range(over[0]):
        yield Change(rest + step, rest + step + 1, ())
    if over[1]:
        added = new[: over[1]] if from_end else new[paired:]
        yield Change(rest, rest, tuple(added))
        yield Change(rest, rest, (added[0],))


def _is_plain(token: str) -> bool:
    """Whether a pattern may change the token: no figure, and no mark that comes in pairs."""
    return token.isalpha() or token in CLOSING


def _joined(tokens: Sequence[str]) -> str:
    return "".join(token if token in CLOSING else f" {token}" for token in tokens).strip()


def _for_one_word(sentence: Sentence, index: int, new: str) -> Iterator[Action]:
    old = sentence.words[index]
    if old == new:
        return
    for form, shape in (("capital", "lower"), ("lower", "capital")):
        if form_of(sentence, index, form) == new:
            yield Action(1, f"{{1:{form}}}", ((0, "shape", shape),))
            return
    if key_of(new) == sentence.keys[index]:
        return  # To a pattern, ß and ss are the same.
    word = (0, "word", sentence.keys[index])
    if not old[0].isupper():
        yield Action(1, new, (word,))
    elif new.istitle() and sentence.value("pos", index) not in ("noun", "name"):
        yield Action(1, new.lower(), (word,))
    elif new[0].isupper():
        yield Action(1, new, (word, (0, "shape", "capital")))
    if can_tag(sentence.language):
        for form, feature in _inflections(sentence, index, new):
            if value := sentence.value(feature, index):
                yield Action(1, f"{{1:{form}}}", ((0, feature, value),))


def _inflections(sentence: Sentence, index: int, new: str) -> Iterator[tuple[str, str]]:
    """Yields the forms that give the new word, each with the feature that says where it applies."""
    old, token = sentence.words[index], sentence.tagged[index]
    if form_of(sentence, index, AGREEING) == new:
        yield AGREEING, "agreement"
    if token.pos in facts("corrections")["named_forms"].get(primary(sentence.language), ()):
        slots = dict.fromkeys(facts("tags")["slots"].values())
        forms = [slot.split()[1] for slot in slots if slot.startswith(token.pos)]
        if fitting := [form for form in forms if form_of(sentence, index, form) == new]:
            yield from ((form, "tag") for form in fitting)
            return
    stem = Prefix.similarity(old, new)
    cut, added = old[stem:], new[stem:]
    if stem >= _SHORTEST_STEM and max(len(cut), len(added)) <= _LONGEST_ENDING:
        form = (f"-{cut}" if cut else "") + (f"+{added}" if added else "")
        if form.islower() and form_of(sentence, index, form) == new:
            yield form, "pos"


def _rearranging(old: Sequence[str], new: Sequence[str]) -> Action:
    """Words that stay are named by number, so that others can take their place."""
    unused, parts = dict(enumerate(old)), []
    for at, token in enumerate(new):
        place = next((p for p, word in unused.items() if word.lower() == token.lower()), None)
        if place is None or token in CLOSING:
            parts.append(token)
            continue
        opens = at and new[at - 1] in ".!?"
        recased = unused.pop(place) != token or opens
        form = (":capital" if token[0].isupper() else ":lower") if recased else ""
        parts.append(f"{{{place + 1}{form}}}")
    required = tuple((place, "word", key_of(word)) for place, word in unused.items())
    return Action(len(old), _joined(parts), required)
