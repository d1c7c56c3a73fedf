"""A tiny model with random weights, and a local server that publishes its encoder."""

import hashlib
import threading
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from string import ascii_letters

import numpy as np
import pytest
from safetensors.numpy import save

from hausstil.language.model.catalogue import ModelEntry, ModelFile, catalogue, entry_for
from hausstil.language.model.encoder_weights import MATRICES
from hausstil.language.model.encoding import FEATURE_ROWS
from hausstil.language.model.own_weights import read_labels, write_own_weights

WIDTH = 64
LETTERS = [*ascii_letters, *"äöüÄÖÜ.,-"]
VOCABULARY = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", *LETTERS, *(f"##{each}" for each in LETTERS)]


def encoder_files():
    """The files of a DistilBERT with one narrow layer."""
    normal = np.random.default_rng(1).normal
    shapes = {
        "embeddings.word_embeddings.weight": (len(VOCABULARY), WIDTH),
        "embeddings.position_embeddings.weight": (1024, WIDTH),
    }
    linear = [f"attention.{name}_lin" for name in ("q", "k", "v", "out")] + ["ffn.lin1", "ffn.lin2"]
    for name in linear:
        shapes[f"transformer.layer.0.{name}.weight"] = (WIDTH, WIDTH)
        shapes[f"transformer.layer.0.{name}.bias"] = (WIDTH,)
    weights = {name: normal(0, 0.1, shape) for name, shape in shapes.items()}
    norms = ("transformer.layer.0.sa_layer_norm", "transformer.layer.0.output_layer_norm")
    for name in ("embeddings.LayerNorm", *norms):
        weights |= {f"{name}.weight": np.ones(WIDTH), f"{name}.bias": np.zeros(WIDTH)}
    stored = {f"distilbert.{name}": array.astype(np.float32) for name, array in weights.items()}
    return {"model.safetensors": save(stored), "vocab.txt": "\n".join(VOCABULARY).encode() + b"\n"}


def own_weights(labels):
    """Heads that never propose anything."""
    bias = np.full(labels.output_count, -20.0)
    bias[[0, len(labels.edits)]] = 0
    weights = {
        "features": np.zeros((FEATURE_ROWS, WIDTH)),
        "hidden.weight": np.ones((8, 3 * WIDTH)),
        "hidden.bias": np.zeros(8),
        "output.weight": np.zeros((labels.output_count, 8)),
        "output.bias": bias,
    }
    for name, inputs in {"hidden": 3 * WIDTH, **{f"layers.0.{m}": WIDTH for m in MATRICES}}.items():
        weights |= {f"{name}.peak": np.full(inputs, 3.0), f"{name}.mean": np.zeros(inputs)}
    return weights


@dataclass
class Publisher:
    """`fault` spoils the download of the encoder's weights. `held` makes it wait."""

    files: dict
    own_weights: Path
    fault: str = ""
    requests: list = field(default_factory=list)
    held: threading.Event | None = None

    def write_to(self, folder):
        folder.mkdir(parents=True)
        for name, data in self.files.items():
            (folder / name).write_bytes(data)
        return folder


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        publisher = self.server.publisher
        publisher.requests.append((self.path, dict(self.headers)))
        name = self.path.rpartition("/")[2]
        data, fault = publisher.files[name], publisher.fault if name != "vocab.txt" else ""
        if fault == "refused":
            return self.send_error(403)
        sent = {"cut": data[:999], "damaged": data[:-1] + b"x", "longer": data * 2}.get(fault, data)
        if publisher.held and name != "vocab.txt":
            publisher.held.wait(60)
        self.send_response(200)
        self.send_header("Content-Length", str(max(len(data), len(sent))))
        self.end_headers()
        return self.wfile.write(sent)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def publisher(tmp_path_factory, monkeypatch):
    """Within this process, the German model is a tiny one that a local server publishes."""
    labels = read_labels(entry_for("de").own_weights)
    publisher = Publisher(encoder_files(), tmp_path_factory.mktemp("own") / "de.safetensors")
    write_own_weights(publisher.own_weights, own_weights(labels), labels)
    files = (
        ModelFile(name, len(data), hashlib.sha256(data).hexdigest())
        for name, data in publisher.files.items()
    )
    monkeypatch.setitem(catalogue(), "de", ModelEntry("de", "German", "tiny/model", "1", 1, *files))
    monkeypatch.setattr(ModelEntry, "own_weights", property(lambda _: publisher.own_weights))
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.publisher = publisher
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        monkeypatch.setenv("HF_ENDPOINT", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        yield publisher
        server.shutdown()
