"""Reads a publisher's encoder under one set of names, whether it is a BERT or a DistilBERT."""

import re
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from safetensors import safe_open

Weights = dict[str, NDArray[np.float32]]

MATRICES = ("attention_in", "attention_out", "feed_in", "feed_out")
"""The matrices of a layer, to each of which training adds a change of low rank."""
NORMS = ("attention_norm", "feed_norm")
NORM_EPSILON = 1e-12
HEAD_WIDTH = 64
"""The width of one attention head."""

_LAYER = re.compile(r".*\.layer\.(\d+)\.(.+)\.(weight|bias)")
_EMBEDDINGS = {
    "word_embeddings.weight": "pieces",
    "position_embeddings.weight": "positions",
    "token_type_embeddings.weight": "segments",
    "LayerNorm.weight": "input_norm.weight",
    "LayerNorm.bias": "input_norm.bias",
}
_PARTS = {
    "query": ("attention.q_lin", "attention.self.query"),
    "key": ("attention.k_lin", "attention.self.key"),
    "value": ("attention.v_lin", "attention.self.value"),
    "attention_out": ("attention.out_lin", "attention.output.dense"),
    "attention_norm": ("sa_layer_norm", "attention.output.LayerNorm"),
    "feed_in": ("ffn.lin1", "intermediate.dense"),
    "feed_out": ("ffn.lin2", "output.dense"),
    "feed_norm": ("output_layer_norm", "output.LayerNorm"),
}
_OUR_PART = {theirs: ours for ours, names in _PARTS.items() for theirs in names}


def read_encoder(file: Path, layer_count: int) -> Weights:
    """Returns the embeddings and the lowest layers, named like `layers.0.feed_in.weight`."""
    weights: Weights = {}
    with safe_open(file, "np") as stored:
        for name in stored.keys():  # noqa: SIM118  The object cannot be iterated.
            layer = _LAYER.fullmatch(name)
            if layer and int(layer[1]) < layer_count:
                ours = f"layers.{layer[1]}.{_OUR_PART[layer[2]]}.{layer[3]}"
                weights[ours] = stored.get_tensor(name)
            elif embedding := _EMBEDDINGS.get(name.partition(".embeddings.")[2]):
                weights[embedding] = stored.get_tensor(name)
    if "segments" in weights:
        weights["positions"] = weights["positions"] + weights.pop("segments")[0]
    for number in range(layer_count):
        for kind in ("weight", "bias"):
            parts = [weights.pop(f"layers.{number}.{p}.{kind}") for p in ("query", "key", "value")]
            weights[f"layers.{number}.attention_in.{kind}"] = np.concatenate(parts)
    return weights


def read_vocabulary(file: Path) -> list[str]:
    """Returns the word pieces in the order of their embeddings."""
    return file.read_text("utf-8").removesuffix("\n").split("\n")
