"""The optimiser, and one step of it."""

from typing import Any

import torch
from torch.optim import AdamW

from training.network import Network

_WEIGHT_DECAY = 0.02
_SLOW_SHARE = 0.2
"""Norms, biases and embeddings learn at this share of the rate, since each moves a whole layer."""


def optimizer_for(network: Network) -> AdamW:
    matrices, slow, rest = [], [], []
    for name, parameter in network.named_parameters():
        if name.endswith((".up", ".down", "hidden.weight")):
            matrices.append(parameter)
        elif name.startswith(("layers.", "input_norm.", "features")):
            slow.append(parameter)
        else:
            rest.append(parameter)
    groups: list[dict[str, Any]] = [
        {"params": matrices, "weight_decay": _WEIGHT_DECAY},
        {"params": slow, "share": _SLOW_SHARE},
        {"params": rest},
    ]
    return AdamW(groups, betas=(0.9, 0.98), weight_decay=0.0, fused=True)


def step(optimizer: AdamW, network: Network, rate: float) -> None:
    """Applies the gradients that the network's parameters hold."""
    torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0)
    for group in optimizer.param_groups:
        group["lr"] = rate * group.get("share", 1.0)
    optimizer.step()
