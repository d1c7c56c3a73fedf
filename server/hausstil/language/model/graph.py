"""Builds the network for ONNX Runtime from a publisher's encoder and our own weights.

It is the network of `training/network.py`, with its large matrices in int8. All sentences of a
batch have the same length, so it needs no mask, and no sentence's result depends on another.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from onnx import ModelProto, NodeProto, TensorProto, helper, numpy_helper

from hausstil.language.model.encoder_weights import HEAD_WIDTH, NORM_EPSILON, Weights
from hausstil.language.model.encoding import FEATURES_A_PIECE

_CONTRIBUTED = "com.microsoft"
_OPSET = 17
_IR_VERSION = 8
_HIGHEST_WEIGHT = 63
"""Seven bits. With eight, the sums overflow on processors that have AVX2 but not VNNI."""
_HIGHEST_INPUT = 127
_INPUT_ZERO = np.array(128, dtype=np.uint8)


def build_network(encoder: Weights, own: Weights, layer_count: int) -> ModelProto:
    """Builds the network. Our weights replace the encoder's, or are added to its matrices."""
    graph = _Graph(encoder | own)
    rows = graph.embed()
    for number in range(layer_count):
        rows = graph.layer(f"layers.{number}", rows)
    graph.heads(rows)
    return graph.model()


class _Graph:
    """Each method adds nodes, and returns the name of their result."""

    def __init__(self, weights: Weights) -> None:
        self._weights = weights
        self._width = weights["pieces"].shape[1]
        self._nodes: list[NodeProto] = []
        self._constants: list[TensorProto] = []

    def embed(self) -> str:
        table = self._weights["pieces"]
        scales = np.abs(table).max(axis=1, keepdims=True) / _HIGHEST_INPUT
        small = np.rint(table / scales).astype(np.int8)
        pieces = self._node("Cast", self._node("Gather", small, "pieces"), to=TensorProto.FLOAT)
        pieces = self._node("Mul", pieces, self._node("Gather", scales, "pieces"))
        length = self._node("Shape", "pieces", start=1)
        positions = self._node("Slice", self._weights["positions"], np.array([0]), length)
        facts = self._node("Gather", self._weights["features"], "features")
        facts = self._node("ReduceSum", facts, np.array([2]), keepdims=0)
        return self._norm("input_norm", self._node("Add", pieces, positions), facts)

    def layer(self, name: str, rows: str) -> str:
        packed = self._linear(f"{name}.attention_in", rows)
        parts = [f"{name}.{part}" for part in ("query", "key", "value")]
        self._nodes.append(helper.make_node("Split", [packed], parts, axis=2))
        count = self._width // HEAD_WIDTH
        attended = self._node("MultiHeadAttention", *parts, domain=_CONTRIBUTED, num_heads=count)
        attended = self._linear(f"{name}.attention_out", attended)
        rows = self._norm(f"{name}.attention_norm", attended, rows)
        fed = self._node("Gelu", self._linear(f"{name}.feed_in", rows), domain=_CONTRIBUTED)
        return self._norm(f"{name}.feed_norm", self._linear(f"{name}.feed_out", fed), rows)

    def heads(self, rows: str) -> None:
        rows = self._node("Reshape", rows, np.array([-1, self._width]))
        words = self._node("Flatten", self._node("Gather", rows, "anchors"))
        hidden = self._node("Gelu", self._linear("hidden", words), domain=_CONTRIBUTED)
        output = self._weights["output.weight"], self._weights["output.bias"]
        scores = self._node("Gemm", hidden, *output, transB=1)
        self._nodes.append(helper.make_node("Identity", [scores], ["scores"]))

    def model(self) -> ModelProto:
        shapes: dict[str, list[str | int]] = {
            "pieces": ["sentences", "length"],
            "features": ["sentences", "length", FEATURES_A_PIECE],
            "anchors": ["words", 3],
        }
        inputs = [helper.make_tensor_value_info(n, TensorProto.INT64, s) for n, s in shapes.items()]
        output = helper.make_tensor_value_info("scores", TensorProto.FLOAT, ["words", "answers"])
        graph = helper.make_graph(self._nodes, "grammar", inputs, [output], self._constants)
        opsets = [helper.make_opsetid("", _OPSET), helper.make_opsetid(_CONTRIBUTED, 1)]
        return helper.make_model(graph, opset_imports=opsets, ir_version=_IR_VERSION)

    def _linear(self, name: str, rows: str) -> str:
        """Adds an int8 layer, with fixed scales from the `peak` and `mean` measured in training.

        A few inputs are far larger than the rest. Half of that difference is moved into the
        matrix (SmoothQuant, Xiao et al. 2023), and the bias makes up for the mean rounding error.
        """
        matrix, bias, peak, mean = (
            self._weights[f"{name}.{part}"] for part in ("weight", "bias", "peak", "mean")
        )
        if f"{name}.up" in self._weights:
            matrix = matrix + self._weights[f"{name}.up"] @ self._weights[f"{name}.down"]
        spread = np.sqrt(peak)
        matrix = matrix * spread
        scales = np.abs(matrix).max(axis=1) / _HIGHEST_WEIGHT
        small = np.rint(matrix.T / scales).astype(np.int8)
        bias = bias + (mean / spread) @ (matrix.T - small * scales)
        step = np.array(spread.max() / _HIGHEST_INPUT, dtype=np.float32)
        rows = self._node("QuantizeLinear", self._node("Mul", rows, 1 / spread), step, _INPUT_ZERO)
        inputs = rows, small, step, scales, _INPUT_ZERO, "", bias
        return self._node("MatMulIntegerToFloat", *inputs, domain=_CONTRIBUTED)

    def _norm(self, name: str, rows: str, added: str) -> str:
        """Adds a sum and a norm. The fused SkipLayerNormalization is several times slower."""
        parameters = self._weights[f"{name}.weight"], self._weights[f"{name}.bias"]
        summed = self._node("Add", rows, added)
        return self._node("LayerNormalization", summed, *parameters, epsilon=NORM_EPSILON)

    def _node(self, operator: str, *inputs: str | NDArray[Any], **attributes: Any) -> str:
        names = [given if isinstance(given, str) else self._constant(given) for given in inputs]
        result = f"{operator}{len(self._nodes)}"
        self._nodes.append(helper.make_node(operator, names, [result], **attributes))
        return result

    def _constant(self, array: NDArray[Any]) -> str:
        name = f"constant{len(self._constants)}"
        self._constants.append(numpy_helper.from_array(array, name))
        return name
