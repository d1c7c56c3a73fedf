import gc
import json
import os
import pickle
from unittest import mock

import pytest
from hypothesis import settings

from hausstil.language.model.catalogue import entry_for, models_folder

INSTALLED_MODELS = models_folder()

pytest_plugins = ["tests.fake_word.browser", "tests.publisher"]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# At the default threshold, collecting garbage takes a seventh of the tests' time.
gc.set_threshold(100_000)
# Or each command that a test starts would compile all of Hausstil again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than there are cores, since a test of the pane often waits for the browser."""
    return (os.cpu_count() or 1) + 1


def pytest_collection_finish():
    gc.freeze()


def pytest_configure(config):
    config.addinivalue_line("markers", "unbundled: the pane's modules are served as written")


@pytest.fixture(autouse=True)
def data_folder(tmp_path_factory, monkeypatch):
    """No test sees the developer's own data folder, token or models, and none can download."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("HAUSSTIL_HOME", str(folder))
    monkeypatch.delenv("HAUSSTIL_TOKEN", raising=False)
    monkeypatch.delenv("HAUSSTIL_MODELS", raising=False)
    monkeypatch.setenv("HF_ENDPOINT", (folder / "no-publisher").as_uri())
    return folder


@pytest.fixture
def learning_in_process(monkeypatch):
    """The server learns without starting a program, which would load every dictionary again."""
    from hausstil.learning.progress import silent
    from hausstil.web.routes import learn_process
    from hausstil.web.routes.learn_proposals import last_message
    from hausstil.web.routing import json_bytes

    def messages(process):
        job = pickle.loads(pickle.dumps(process._job))
        yield json.loads(json_bytes(last_message(job, silent), job.language))

    monkeypatch.setattr(learn_process, "_start", mock.MagicMock)
    monkeypatch.setattr(learn_process.LearningProcess, "messages", messages)


@pytest.fixture
def real_model(data_folder, monkeypatch):
    """Gives a real model, from the folder in which the developer or CI has fetched it."""
    monkeypatch.setenv("HAUSSTIL_MODELS", str(INSTALLED_MODELS))

    def model(code):
        if entry_for(code).state() != "ready":
            pytest.skip(f"the model is absent: run hausstil models fetch {code}")
        return entry_for(code)

    return model


@pytest.fixture
def german_model(real_model):
    return real_model("de")
