"""Runs the rounds of a recipe, and keeps a checkpoint from which it can go on."""

import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from random import Random

import torch
from torch import Tensor

from hausstil.language.model.encoding import WordEncoder
from training.batches import Batch, batches_of, losses
from training.examples import POOL_WORDS, Examples
from training.network import Network
from training.optimizer import optimizer_for, step
from training.recipe import Round

BATCHES_A_STEP = 2
"""Each runs on a thread of its own. The number is fixed, so that a seed gives one result."""
_PIECES_A_BATCH = 640
_WORDS_A_STEP = 900
"""About this many. Dividing by a constant gives every word the same weight."""
_WARM_UP_STEPS = 40


class Fitting:
    """One run of training. Its folder holds the checkpoint, and one for the end of each round."""

    def __init__(
        self, network: Network, examples: Examples, encoder: WordEncoder, folder: Path
    ) -> None:
        self.network = network
        self.examples = examples
        self.encoder = encoder
        self.checkpoint = folder / "checkpoint.pt"
        self.optimizer = optimizer_for(network)
        self.pools_done = 0
        self.steps_done = 0
        if self.checkpoint.exists():
            self._resume()

    def run(self, seconds: float) -> bool:
        """Trains for at most about this long. Returns whether the last round has ended."""
        deadline, first = time.monotonic() + seconds, 0
        for number, stage in enumerate(self.examples.recipe.rounds, 1):
            count = round(stage.words / POOL_WORDS)
            while self.pools_done < first + count:
                if time.monotonic() > deadline:
                    return False
                started, done = time.monotonic(), self.pools_done - first
                loss = self._train_pool(stage, done / count, (done + 1) / count)
                self.pools_done += 1
                self._save(self.checkpoint)
                if done + 1 == count:
                    self._save(self.checkpoint.with_stem(f"round-{number}"))
                pace = POOL_WORDS / (time.monotonic() - started)
                parts = " ".join(f"{100 * part:.2f}" for part in loss.tolist())
                print(f"Round {number}, {done + 1}/{count}: loss {parts}, {pace:.0f} words/s")
            first += count
        return True

    def _train_pool(self, stage: Round, start: float, end: float) -> Tensor:
        """`start` and `end` are shares of the round. Returns the mean loss of a word, by answer."""
        recipe = self.examples.recipe
        sentences = self.examples.pool(stage, self.pools_done)
        batches = batches_of(sentences, self.encoder, recipe.labels, _PIECES_A_BATCH)
        Random(f"{recipe.seed} {self.pools_done}").shuffle(batches)
        total, (first_rate, last_rate) = torch.zeros(4), stage.learning_rate
        with ThreadPoolExecutor(BATCHES_A_STEP) as threads:
            for place in range(0, len(batches), BATCHES_A_STEP):
                results = list(threads.map(self._gradients, batches[place:][:BATCHES_A_STEP]))
                for index, parameter in enumerate(self.network.parameters()):
                    first, *others = (gradients[index] for _, gradients in results)
                    parameter.grad = sum(others, first)
                total += sum(loss for loss, _ in results)
                self.steps_done += 1
                share = start + (end - start) * place / len(batches)
                rate = first_rate + (last_rate - first_rate) * share
                step(self.optimizer, self.network, rate * min(self.steps_done / _WARM_UP_STEPS, 1))
        return total / sum(batch.weights.sum() for batch in batches)

    def _gradients(self, batch: Batch) -> tuple[Tensor, tuple[Tensor, ...]]:
        loss = losses(self.network(batch.inputs), batch)
        parameters = list(self.network.parameters())
        return loss.detach(), torch.autograd.grad(loss.sum() / _WORDS_A_STEP, parameters)

    def _save(self, file: Path) -> None:
        state = {
            "network": self.network.state_dict(),
            "optimizer": self.optimizer.state_dict(),
            "positions": self.examples.positions,
            "done": (self.pools_done, self.steps_done),
        }
        partial = file.with_suffix(".partial")
        torch.save(state, partial)
        partial.replace(file)

    def _resume(self) -> None:
        state = torch.load(self.checkpoint)
        self.network.load_state_dict(state["network"])
        self.optimizer.load_state_dict(state["optimizer"])
        self.examples.positions.update(state["positions"])
        self.pools_done, self.steps_done = state["done"]
