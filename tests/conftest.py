import pytest
from hypothesis import settings

from hausstil.language.model.catalogue import entry_for, models_folder

INSTALLED_MODELS = models_folder()

pytest_plugins = ["tests.fake_word.browser", "tests.publisher"]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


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
def german_model(data_folder, monkeypatch):
    """The real model, from the folder in which the developer or CI has fetched it."""
    monkeypatch.setenv("HAUSSTIL_MODELS", str(INSTALLED_MODELS))
    if entry_for("de").state() != "ready":
        pytest.skip("the German model is absent: run hausstil models fetch de")
    return entry_for("de")
