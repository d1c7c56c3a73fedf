"""The model in PyTorch: a frozen encoder, a change of low rank to each matrix, and the heads.

`hausstil.language.model.graph` builds the same network for ONNX Runtime.
"""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from hausstil.language.model.encoder_weights import HEAD_WIDTH, NORM_EPSILON, Weights
from hausstil.language.model.encoding import FEATURE_ROWS

HIDDEN_WIDTH = 384
_START_BIAS = -6.0
"""At the start, every answer but "leave it" is unlikely."""


@dataclass(frozen=True)
class Inputs:
    """Sentences padded to one length. `anchors` counts through all their pieces."""

    pieces: Tensor
    features: Tensor
    present: Tensor
    anchors: Tensor


def fast_type() -> torch.dtype:
    """bfloat16 is five times as fast where the processor has it, and very slow elsewhere."""
    return torch.bfloat16 if torch.cpu._is_avx512_bf16_supported() else torch.float32


class Adapted(nn.Module):
    """A frozen matrix, plus the product `up @ down` and a bias, which are trained."""

    def __init__(self, encoder: Weights, name: str, rank: int) -> None:
        super().__init__()
        self.frozen = torch.tensor(encoder[f"{name}.weight"]).to(fast_type())
        outputs, inputs = self.frozen.shape
        self.down = nn.Parameter(torch.randn(rank, inputs) / inputs**0.5)
        self.up = nn.Parameter(torch.zeros(outputs, rank))
        self.bias = nn.Parameter(torch.tensor(encoder[f"{name}.bias"]))

    def forward(self, rows: Tensor) -> Tensor:
        down, up, bias = (part.to(rows.dtype) for part in (self.down, self.up, self.bias))
        return functional.linear(rows, self.frozen, bias).addmm_(rows @ down.T, up.T)


class Norm(nn.Module):
    def __init__(self, encoder: Weights, name: str) -> None:
        super().__init__()
        self.weight = nn.Parameter(torch.tensor(encoder[f"{name}.weight"]))
        self.bias = nn.Parameter(torch.tensor(encoder[f"{name}.bias"]))

    def forward(self, rows: Tensor) -> Tensor:
        return functional.layer_norm(rows, self.weight.shape, self.weight, self.bias, NORM_EPSILON)


class Layer(nn.Module):
    def __init__(self, encoder: Weights, name: str, rank: int) -> None:
        super().__init__()
        self.attention_in = Adapted(encoder, f"{name}.attention_in", rank)
        self.attention_out = Adapted(encoder, f"{name}.attention_out", rank)
        self.attention_norm = Norm(encoder, f"{name}.attention_norm")
        self.feed_in = Adapted(encoder, f"{name}.feed_in", rank)
        self.feed_out = Adapted(encoder, f"{name}.feed_out", rank)
        self.feed_norm = Norm(encoder, f"{name}.feed_norm")

    def forward(self, rows: Tensor, present: Tensor) -> Tensor:
        count, length = present.shape
        parts = self.attention_in(rows.to(fast_type())).view(count, length, 3, -1, HEAD_WIDTH)
        query, key, value = parts.permute(2, 0, 3, 1, 4).contiguous().unbind()
        scores = (query @ key.transpose(2, 3)).float() / HEAD_WIDTH**0.5
        shares = scores.masked_fill(~present[:, None, None], -torch.inf).softmax(-1)
        attended = (shares.to(value.dtype) @ value).transpose(1, 2).reshape(rows.shape)
        rows = self.attention_norm(rows + self.attention_out(attended))
        fed = self.feed_out(functional.gelu(self.feed_in(rows.to(fast_type()))))
        result: Tensor = self.feed_norm(rows + fed)
        return result


class Network(nn.Module):
    """Its parameters are all that we train and ship."""

    def __init__(self, encoder: Weights, rank: int, edit_count: int, output_count: int) -> None:
        super().__init__()
        self.pieces = torch.tensor(encoder["pieces"])
        self.positions = torch.tensor(encoder["positions"])
        width = self.pieces.shape[1]
        self.features = nn.Parameter(torch.zeros(FEATURE_ROWS, width))
        self.input_norm = Norm(encoder, "input_norm")
        count = sum(name.endswith("feed_norm.bias") for name in encoder)
        self.layers = nn.ModuleList(Layer(encoder, f"layers.{n}", rank) for n in range(count))
        self.hidden = nn.Linear(3 * width, HIDDEN_WIDTH)
        self.output = nn.Linear(HIDDEN_WIDTH, output_count)
        with torch.no_grad():
            self.output.bias.fill_(_START_BIAS)
            self.output.bias[[0, edit_count]] = 0.0

    def forward(self, inputs: Inputs) -> Tensor:
        """Returns one row of scores for each word."""
        facts = functional.embedding_bag(inputs.features.flatten(0, 1), self.features, mode="sum")
        placed = self.pieces[inputs.pieces] + self.positions[: inputs.pieces.shape[1]]
        rows = self.input_norm(placed.flatten(0, 1) + facts)
        for layer in self.layers:
            rows = layer(rows, inputs.present)
        words = rows.index_select(0, inputs.anchors.flatten()).view(len(inputs.anchors), -1)
        with torch.autocast("cpu", enabled=fast_type() == torch.bfloat16):
            hidden = self.hidden(words)
        scores: Tensor = self.output(functional.gelu(hidden.float()))
        return scores
