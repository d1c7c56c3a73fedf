"""A loaded model, which answers for sentences of any length and remembers its answers."""

import gc
import threading
import time
from bisect import bisect_left, bisect_right
from collections import OrderedDict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path

from hausstil.errors import InputError
from hausstil.language.model.catalogue import NETWORK_FILE, ModelEntry
from hausstil.language.model.encoder_weights import read_vocabulary
from hausstil.language.model.encoding import WordEncoder
from hausstil.language.model.network import Network
from hausstil.language.model.own_weights import read_labels
from hausstil.language.model.proposals import Answers, Proposal, Sentence, answers_of
from hausstil.language.spelling.frequencies import frequencies
from hausstil.messages import message

WINDOW_PIECES = 128
"""The model was trained on sentences of up to about this length."""
_OVERLAP_PIECES = 48
_REMEMBERED_SENTENCES = 50_000
IDLE_SECONDS = 600
"""A model that nobody has asked for in this time leaves the memory."""

_loading = threading.Lock()
_loaded: dict[str, "_Loaded"] = {}

_Window = tuple[Sentence, int, range]
"""A part of a sentence, the place of its first word, and the places for which it answers."""


@dataclass
class _Loaded:
    folder: Path
    tagger: "Tagger"
    last_use: float = 0.0


def tagger_for(entry: ModelEntry) -> "Tagger":
    """Returns the model, loading it at first use. It must be ready."""
    with _loading:
        loaded = _loaded.get(entry.language)
        if loaded is None or loaded.folder != entry.folder:
            if entry.state(thorough=True) != "ready":
                raise InputError(message("model.load_failed", model=entry))
            loaded = _loaded[entry.language] = _Loaded(entry.folder, Tagger(entry))
            _look_later(IDLE_SECONDS)
        loaded.last_use = time.monotonic()
        return loaded.tagger


def release_idle(now: float) -> None:
    """Forgets the idle models. A check that still uses one keeps it until it ends."""
    with _loading:
        for code in [c for c, each in _loaded.items() if now - each.last_use >= IDLE_SECONDS]:
            del _loaded[code]
        if _loaded:
            _look_later(min(each.last_use for each in _loaded.values()) + IDLE_SECONDS - now)
    gc.collect()  # A model's caches refer back to it.


def _look_later(seconds: float) -> None:
    timer = threading.Timer(seconds, lambda: release_idle(time.monotonic()))
    timer.daemon = True
    timer.start()


class Tagger:
    """One language's model. Several threads may use it at once."""

    def __init__(self, entry: ModelEntry) -> None:
        self.labels = read_labels(entry.own_weights)
        vocabulary = read_vocabulary(entry.folder / entry.vocabulary.name)
        self._encoder = WordEncoder(vocabulary, frequencies(entry.language))
        self._network = Network(entry.folder / NETWORK_FILE)
        self._remembered: OrderedDict[Sentence, Answers] = OrderedDict()
        self._lock = threading.Lock()

    def answers(
        self, sentences: Sequence[Sentence], progress: Callable[[float], None] | None = None
    ) -> list[Answers]:
        """Returns the answers in the order of the sentences. `progress` hears of the share done."""
        windows = [list(self._windows(sentence)) for sentence in sentences]
        known = self._read({part: None for parts in windows for part, _, _ in parts}, progress)
        return [_joined(parts, known) for parts in windows]

    def _read(
        self, wanted: dict[Sentence, None], progress: Callable[[float], None] | None
    ) -> dict[Sentence, Answers]:
        with self._lock:
            known = {s: self._remembered.pop(s) for s in wanted if s in self._remembered}
            self._remembered.update(known)
        new = [sentence for sentence in wanted if sentence not in known]
        encoded = [self._encoder.encode(sentence.words, sentence.spaced) for sentence in new]
        done, total = 0, sum(len(sentence.words) for sentence in new)
        for place, scores in self._network.scores(encoded):
            sentence = new[place]
            known[sentence] = answers_of(sentence, scores, self.labels)
            with self._lock:
                self._remembered[sentence] = known[sentence]
                if len(self._remembered) > _REMEMBERED_SENTENCES:
                    self._remembered.popitem(last=False)
            done += len(sentence.words)
            if progress:
                progress(done / total)
        return known

    def _windows(self, sentence: Sentence) -> Iterator[_Window]:
        """Windows overlap, and each word is answered by the one that shows most around it."""
        ends = list(accumulate(map(self._encoder.piece_count, sentence.words), initial=0))
        start = answered = 0
        while answered < len(sentence.words):
            end = bisect_right(ends, ends[start] + WINDOW_PIECES) - 1
            is_last = end == len(sentence.words)
            until = end if is_last else bisect_left(ends, ends[end] - _OVERLAP_PIECES // 2)
            part = Sentence(sentence.words[start:end], sentence.spaced[start:end])
            yield part, start, range(answered, until)
            start, answered = bisect_left(ends, ends[end] - _OVERLAP_PIECES), until


def _joined(windows: list[_Window], known: dict[Sentence, Answers]) -> Answers:
    if len(windows) == 1:
        return known[windows[0][0]]
    proposals: list[Proposal] = []
    doubts: list[float] = []
    for part, start, places in windows:
        moved = (replace(p, place=p.place + start) for p in known[part].proposals)
        proposals += (proposal for proposal in moved if proposal.place in places)
        doubts += known[part].doubts[places.start - start : places.stop - start]
    return Answers(tuple(proposals), tuple(doubts))
