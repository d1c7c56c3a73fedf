"""Writes a trained network as the weights that Hausstil ships."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import torch
from torch import Tensor, nn

from hausstil.language.model.labels import Labels
from hausstil.language.model.own_weights import write_own_weights
from training.batches import Batch
from training.network import Adapted, Network

_SMALLEST_PEAK = 0.05


@torch.no_grad()
def export(network: Network, labels: Labels, batches: Sequence[Batch], file: Path) -> None:
    """The batches show how large the inputs of each matrix get, which int8 needs to know.

    A peak is the mean of the batches' peaks, since the rare larger values do less harm cut off
    than they would by making every step coarser.
    """
    peaks: dict[str, list[Tensor]] = defaultdict(list)
    means: dict[str, list[Tensor]] = defaultdict(list)

    def note(name: str, module: nn.Module, inputs: tuple[Tensor, ...]) -> None:
        peaks[name].append(inputs[0].float().abs().amax(0))
        means[name].append(inputs[0].float().mean(0))

    hooks = [
        module.register_forward_pre_hook(partial(note, name))
        for name, module in network.named_modules()
        if isinstance(module, Adapted) or name == "hidden"
    ]
    for batch in batches:
        network(batch.inputs)
    for hook in hooks:
        hook.remove()
    weights = dict(network.state_dict())
    for name in peaks:
        weights[f"{name}.peak"] = torch.stack(peaks[name]).mean(0).clamp(min=_SMALLEST_PEAK)
        weights[f"{name}.mean"] = torch.stack(means[name]).mean(0)
    write_own_weights(file, {name: tensor.numpy() for name, tensor in weights.items()}, labels)
