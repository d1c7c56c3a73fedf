"""The file with what we trained: changes of low rank, heads, and the model's answers."""

import json
from pathlib import Path

import numpy as np
from safetensors import safe_open
from safetensors.numpy import save

from hausstil.files import write_atomically
from hausstil.language.model.encoder_weights import Weights
from hausstil.language.model.labels import Labels


def read_own_weights(file: Path) -> Weights:
    with safe_open(file, "np") as stored:
        names = stored.keys()
        return {name: stored.get_tensor(name).astype(np.float32) for name in names}


def read_labels(file: Path) -> Labels:
    with safe_open(file, "np") as stored:
        return Labels(json.loads(stored.metadata()["labels"]))


def write_own_weights(file: Path, weights: Weights, labels: Labels) -> None:
    """Writes the weights in half precision, which loses far less than int8 does later."""
    halves = {name: array.astype(np.float16) for name, array in weights.items()}
    write_atomically(file, save(halves, {"labels": json.dumps(labels.table, ensure_ascii=False)}))
