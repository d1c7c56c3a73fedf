import os
import shutil
import time
import weakref
from dataclasses import replace

import pytest
from click.testing import CliRunner

from hausstil.cli.models import models
from hausstil.errors import InputError
from hausstil.language.model import installing, tagging
from hausstil.language.model.catalogue import catalogue, entry_for, models_folder


def run(*arguments):
    return CliRunner().invoke(models, list(map(str, arguments)), catch_exceptions=False).output


def stored():
    return sorted(
        path.relative_to(models_folder()).as_posix() for path in models_folder().rglob("*")
    )


def test_a_model_is_fetched_once_listed_and_removed(publisher):
    assert "missing" in run("list")
    assert "is ready" in run("fetch", "de-CH")
    assert "de  German    ready" in run("list")
    assert "is ready" in run("fetch", "de")
    assert len(publisher.requests) == 2
    assert "was removed" in run("remove", "de")
    assert stored() == []
    assert "is not installed" in run("remove", "de")


def test_a_request_names_a_file_and_nothing_else(publisher):
    run("fetch", "de")
    for path, headers in publisher.requests:
        assert path.removeprefix("/tiny/model/resolve/1/") in publisher.files
        assert set(headers) == {"Host", "User-Agent", "Accept-Encoding", "Connection"}


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("refused", "refused .HTTP 403"),
        ("cut", "interrupted"),
        ("damaged", "checksum"),
        ("longer", "checksum"),
    ],
)
def test_a_failed_download_names_its_cause_and_leaves_nothing(publisher, fault, cause):
    publisher.fault = fault
    with pytest.raises(InputError, match=cause):
        run("fetch", "de")
    assert stored() == []


def test_without_a_network_the_message_points_to_a_folder():
    with pytest.raises(InputError, match=r"cannot be reached.*--from FOLDER"):
        run("fetch", "de")
    assert stored() == []


def test_stopping_while_the_network_is_built_leaves_nothing(publisher, monkeypatch):
    def stop(entry, folder):
        raise KeyboardInterrupt

    monkeypatch.setattr(installing, "_build", stop)
    assert "Aborted" in run("fetch", "de")
    assert stored() == []


def test_what_a_killed_process_left_is_removed_once_it_is_old(publisher):
    for name, age in ((".de-old.partial", 0), (".de-new.partial", None)):
        (models_folder() / name).mkdir(parents=True)
        os.utime(models_folder() / name, age if age is None else (age, age))
    run("fetch", "de")
    assert [name for name in stored() if "partial" in name] == [".de-new.partial"]


def test_a_folder_serves_instead_of_the_network(publisher, tmp_path):
    publisher.write_to(tmp_path / "stick" / "Modelle für Büro")
    assert "is ready" in run("fetch", "de", "--from", tmp_path / "stick")
    assert publisher.requests == []


def test_another_computers_models_folder_serves_too(publisher, tmp_path, monkeypatch):
    run("fetch", "de")
    copied = shutil.copytree(models_folder(), tmp_path / "copied")
    monkeypatch.setenv("HAUSSTIL_MODELS", str(tmp_path / "here"))
    assert str(tmp_path / "here") in run("fetch", "de", "--from", copied)
    assert len(publisher.requests) == 2


def test_a_folder_with_a_wrong_or_missing_file_is_refused(publisher, tmp_path):
    with pytest.raises(InputError, match="no such folder"):
        run("fetch", "de", "--from", tmp_path / "stick")
    weights = publisher.write_to(tmp_path / "stick") / "model.safetensors"
    weights.write_bytes(weights.read_bytes()[:-1] + b"x")
    with pytest.raises(InputError, match=r"model\.safetensors: this file is damaged"):
        run("fetch", "de", "--from", weights.parent)
    weights.unlink()
    with pytest.raises(InputError, match=r"model\.safetensors is missing\. Get it from http"):
        run("fetch", "de", "--from", weights.parent)
    assert stored() == []


@pytest.mark.parametrize("name", ["network.onnx", "vocab.txt", "installed.json"])
def test_a_damaged_model_is_told_and_mended(publisher, name):
    run("fetch", "de")
    file = entry_for("de").folder / name
    file.write_bytes(b"x" * file.stat().st_size)
    assert "damaged" in run("list")
    run("fetch", "de")
    assert "ready" in run("list")


def test_a_new_release_builds_its_model_without_a_download(publisher, tmp_path):
    run("fetch", "de")
    changed = publisher.own_weights.read_bytes()[:-1] + b"\x01"
    publisher.own_weights = tmp_path / "de.safetensors"
    publisher.own_weights.write_bytes(changed)
    assert "outdated" in run("list")
    assert "is ready" in run("fetch", "de")
    assert len(publisher.requests) == 2


@pytest.mark.parametrize("command", ["fetch", "remove"])
def test_a_users_own_folder_of_the_same_name_is_never_deleted(publisher, command):
    own = models_folder() / "de" / "Briefe.docx"
    own.parent.mkdir(parents=True)
    own.write_text("mine")
    with pytest.raises(InputError, match=r"holds Briefe\.docx"):
        run(command, "de")
    assert stored() == ["de", "de/Briefe.docx"]


def test_an_unknown_language_is_refused(hausstil):
    done = hausstil("models", "fetch", "../x")
    assert done.returncode == 2
    assert "no grammar model for “../x”" in done.stderr


def test_without_its_model_the_guide_never_reports_a_clean_text(hausstil, tmp_path):
    (tmp_path / "a.txt").write_text("Wir hoffen das die Lieferung kommt.\n", encoding="utf-8")
    done = hausstil("check", "a.txt", "--rules=grammar", "--language=de-CH")
    assert done.returncode == 2
    assert "hausstil models fetch de" in done.stderr
    assert "0 suggestions in 1 file, but grammar was not checked." in done.stderr
    assert "were not run" in hausstil("rules", "test", "grammar").stderr


def test_the_model_writes_no_telemetry_files(hausstil, german_model, tmp_path):
    """ONNX Runtime keeps a device id and its unsent reports in the user's folders."""
    (tmp_path / "a.txt").write_text("Wir hoffen das die Lieferung kommt.\n", encoding="utf-8")
    home = tmp_path / "user"
    home.mkdir()
    folders = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME", "LOCALAPPDATA"), str(home))
    arguments = ("check", "a.txt", "--rules=grammar", "--language=de-CH")
    assert hausstil(*arguments, **folders, ORT_DISABLE_TELEMETRY="0").returncode == 1
    assert list(home.rglob("*")) == []


PAIR = "Wir hoffen dass die Ware bald kommt.\tWir hoffen, dass die Ware bald kommt.\n"
EVALUATE = ("evaluate", "a.tsv", "--rules=grammar", "--language=de-CH", "--all", "--format=json")


def test_evaluate_says_that_the_model_is_missing(hausstil, tmp_path):
    (tmp_path / "a.tsv").write_text(PAIR, encoding="utf-8")
    assert "hausstil models fetch de" in hausstil(*EVALUATE).stderr


def test_evaluate_counts_for_the_models_rules(hausstil, german_model, tmp_path):
    (tmp_path / "a.tsv").write_text(PAIR, encoding="utf-8")
    assert "grammar:comma" in hausstil(*EVALUATE).stdout


def test_two_models_on_one_encoder_download_it_once(publisher, monkeypatch):
    monkeypatch.setitem(catalogue(), "xx", replace(entry_for("de"), language="xx"))
    run("fetch", "de")
    assert "is ready" in run("fetch", "xx")
    assert len(publisher.requests) == 2
    run("remove", "de")
    assert entry_for("xx").state(thorough=True) == "ready"


def test_an_idle_model_leaves_the_memory_and_comes_back(publisher):
    run("fetch", "de")
    loaded = weakref.ref(tagging.tagger_for(entry_for("de")))
    tagging.release_idle(time.monotonic())
    assert loaded() is tagging.tagger_for(entry_for("de"))
    tagging.release_idle(time.monotonic() + tagging.IDLE_SECONDS)
    assert loaded() is None
    assert tagging.tagger_for(entry_for("de")).answers([]) == []
