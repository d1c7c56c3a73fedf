"""Training from end to end, on a tiny encoder and our own texts."""

from dataclasses import replace

import numpy as np
import pytest
from click.testing import CliRunner

from hausstil.language.model.catalogue import NETWORK_FILE, entry_for
from hausstil.language.model.encoder_weights import read_encoder, read_vocabulary
from hausstil.language.model.encoding import WordEncoder
from hausstil.language.model.installing import install_model
from hausstil.language.model.network import Network as InstalledNetwork
from hausstil.language.model.own_weights import read_own_weights
from training.examples import Examples
from training.recipe import Round
from training.sentence import text_of, words_of

torch = pytest.importorskip("torch", reason="training needs PyTorch")

POOL = 600
STAGE = Round(POOL, (3e-3, 1e-3), [1.0], {"own": 3, "written": 1}, 0.5)


@pytest.fixture
def small_recipe(recipe, clean_lines, tmp_path, monkeypatch):
    (tmp_path / "own.txt").write_text("\n".join(clean_lines * 2), encoding="utf-8")
    (tmp_path / "english.txt").write_text("the cloud and a stream", encoding="utf-8")
    (tmp_path / "never.tsv").write_text("Dieser Satz dient nur zum messen der Qualität\tx", "utf-8")
    for module in ("examples", "fitting"):
        monkeypatch.setattr(f"training.{module}.POOL_WORDS", POOL)
    files = {"texts": {"own": "own.txt"}, "english": "english.txt", "never": ["never.tsv"]}
    return replace(recipe, rank=4, pairs={}, rounds=[STAGE, STAGE], **files)


def train(recipe, monkeypatch, tmp_path, work):
    from training import __main__ as command

    monkeypatch.setattr(command, "read_recipe", lambda language: recipe)
    arguments = ["de", "--data", str(tmp_path), "--work", str(tmp_path / work)]
    CliRunner().invoke(command.train, arguments, catch_exceptions=False)
    return read_own_weights(entry_for("de").own_weights)


def test_a_resumed_run_gives_the_same_weights(small_recipe, publisher, monkeypatch, tmp_path):
    at_once = train(small_recipe, monkeypatch, tmp_path, "at-once")
    first = train(replace(small_recipe, rounds=[STAGE]), monkeypatch, tmp_path, "resumed")
    resumed = train(small_recipe, monkeypatch, tmp_path, "resumed")
    assert not np.array_equal(first["output.weight"], resumed["output.weight"])
    assert all(np.array_equal(at_once[name], resumed[name]) for name in at_once)


def test_the_installed_network_answers_as_the_trained_one(
    small_recipe, publisher, monkeypatch, tmp_path
):
    from training.batches import batches_of
    from training.network import Network

    own, entry, labels = (
        train(small_recipe, monkeypatch, tmp_path, "work"),
        entry_for("de"),
        small_recipe.labels,
    )
    install_model(entry, tmp_path / "work", lambda count: None)
    network = Network(
        read_encoder(entry.folder / entry.weights.name, 1),
        4,
        len(labels.edits),
        labels.output_count,
    )
    network.load_state_dict({name: torch.tensor(own[name]) for name in network.state_dict()})
    encoder = WordEncoder(read_vocabulary(entry.folder / entry.vocabulary.name), {})
    short, long = words_of("Das geht so."), words_of("Wir hoffen das die Ware bald kommt.")
    (batch,) = batches_of([short, long], encoder, labels, 999)
    encoded = encoder.encode([word.text for word in short], [word.spaced for word in short])
    ((_, installed),) = InstalledNetwork(entry.folder / NETWORK_FILE).scores([encoded])
    trained = network(batch.inputs).detach().numpy()[: len(short)]
    assert np.abs(installed - trained).max() < 0.1 * trained.std(axis=0).mean() * 3


def test_a_sentence_for_measuring_is_never_trained_on(small_recipe, tmp_path):
    text = "Dieser Satz dient nur zum Messen der Qualität. Dieser hier aber dient dem Training."
    with (tmp_path / "own.txt").open("a", encoding="utf-8") as file:
        file.write("\n" + text)
    examples = Examples(small_recipe, tmp_path)
    examples.texts["own"] = [text]
    stage = replace(STAGE, mix={"own": 1}, carelessness=[0.0])
    seen = " ".join(map(text_of, examples.pool(stage, 0)))
    assert "Training" in seen
    assert "Qualität" not in seen
