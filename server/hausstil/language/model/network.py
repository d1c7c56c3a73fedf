"""Runs an installed model with ONNX Runtime."""

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from hausstil.language.model.encoding import Encoded, padded

_PIECES_A_BATCH = 384
"""Larger batches are no faster, since their rows no longer fit the processor's cache."""
_MOST_THREADS = 8
_ONLY_FATAL_MESSAGES = 4


class Network:
    """Each batch runs on one thread, which is faster than sharing a batch between threads."""

    def __init__(self, file: Path) -> None:
        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        # The graph is built as it should run. Rewriting it would only slow it down.
        options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
        options.log_severity_level = _ONLY_FATAL_MESSAGES
        self._session = onnxruntime.InferenceSession(file, options, ["CPUExecutionProvider"])

    def scores(self, sentences: Sequence[Encoded]) -> Iterator[tuple[int, NDArray[np.float32]]]:
        """Yields each sentence's place with one row of scores a word, in no particular order."""
        batches = _batches(sentences)
        threads = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS))
        try:
            results = threads.map(self._run, ([sentences[n] for n in batch] for batch in batches))
            for batch, rows in zip(batches, results, strict=True):
                ends = np.cumsum([len(sentences[place].anchors) for place in batch])
                yield from zip(batch, np.split(rows, ends[:-1]), strict=True)
        finally:
            threads.shutdown(cancel_futures=True)

    def _run(self, batch: list[Encoded]) -> NDArray[np.float32]:
        inputs = padded(batch)
        del inputs["present"]
        scores: NDArray[np.float32] = self._session.run(None, inputs)[0]
        return scores


def _batches(sentences: Sequence[Encoded]) -> list[list[int]]:
    """Groups the places of sentences that have the same number of pieces."""
    by_length = defaultdict(list)
    for place, sentence in enumerate(sentences):
        by_length[len(sentence.pieces)].append(place)
    batches = []
    for length, places in sorted(by_length.items(), reverse=True):
        count = -(-len(places) * length // _PIECES_A_BATCH)
        batches += [places[start::count] for start in range(min(count, len(places)))]
    return batches
