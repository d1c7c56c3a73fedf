"""Sentences as tensors, and the loss of the model's answers to them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from hausstil.language.model.encoding import Encoded, WordEncoder, padded
from hausstil.language.model.labels import Labels
from training.network import Inputs
from training.sentence import Sentence

_IMPOSSIBLE = -1e4


@dataclass(frozen=True)
class Batch:
    """Sentences of about one length, with one row of answers for each of their words."""

    sentences: list[Sentence]
    inputs: Inputs
    allowed: Tensor
    edits: Tensor
    gaps: Tensor
    flags: Tensor
    """Whether the letter case is wrong, and whether the word is misspelt."""
    weights: Tensor


def batches_of(
    sentences: Sequence[Sentence], encoder: WordEncoder, labels: Labels, pieces: int
) -> list[Batch]:
    """Returns batches of at most this many pieces, from the shortest sentences to the longest."""
    encoded = [(s, encoder.encode([w.text for w in s], [w.spaced for w in s])) for s in sentences]
    groups: list[list[tuple[Sentence, Encoded]]] = [[]]
    for entry in sorted(encoded, key=lambda entry: len(entry[1].pieces)):
        if groups[-1] and (len(groups[-1]) + 1) * len(entry[1].pieces) > pieces:
            groups.append([])
        groups[-1].append(entry)
    return [_batch(group, labels) for group in groups]


def losses(scores: Tensor, batch: Batch) -> Tensor:
    """Returns the summed loss of the edits, the gaps, the letter case and the typos."""
    count = batch.allowed.shape[1]
    edits = scores[:, :count].masked_fill(~batch.allowed, _IMPOSSIBLE)
    each = torch.column_stack(
        (
            functional.cross_entropy(edits, batch.edits, reduction="none"),
            functional.cross_entropy(scores[:, count:-2], batch.gaps, reduction="none"),
            functional.binary_cross_entropy_with_logits(
                scores[:, -2:], batch.flags, reduction="none"
            ),
        )
    )
    return batch.weights @ each


def _batch(group: list[tuple[Sentence, Encoded]], labels: Labels) -> Batch:
    words = [word for sentence, _ in group for word in sentence]
    arrays = padded([encoded for _, encoded in group])
    allowed = torch.from_numpy(np.stack([labels.allowed(word.text.lower()) for word in words]))
    edits = torch.tensor([labels.edit_index[word.edit] for word in words])
    is_possible = allowed[torch.arange(len(words)), edits]
    return Batch(
        [sentence for sentence, _ in group],
        Inputs(**{name: torch.from_numpy(array) for name, array in arrays.items()}),
        allowed,
        edits * is_possible,
        torch.tensor([labels.gap_index[word.gap] for word in words]),
        torch.tensor([(word.wrong_case, word.typo) for word in words], dtype=torch.float32),
        torch.tensor([word.weight for word in words]) * is_possible,
    )
