import hashlib
import io
import threading
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from hausstil.errors import InputError
from hausstil.guides.loading import load_guide
from hausstil.language.spelling import adding
from hausstil.language.spelling.dictionary import dictionary, user_folder
from tests.checking import suggest

AFFIXES = b"SET UTF-8\nSFX S Y 1\nSFX S 0 s .\n"
GRISCHUN = ["la", "il", "ha", "regenza", "chasa/S", "onn/S", "ura", "buna", "in", "decidì"]
PUTER = ["la", "il", "ho", "regenza", "chesa/S", "an/S", "ura", "buna", "ün", "decis"]


def files_of(name, words):
    listed = "\n".join([str(len(words)), *words, ""])
    return {f"{name}.aff": AFFIXES, f"{name}.dic": listed.encode()}


def packed(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        for name, data in files.items():
            package.writestr(name, data)
    return stream.getvalue()


def corrections(text):
    found = suggest(load_guide("spelling"), text, "rm-CH")
    return {each.original: [r.text for r in each.replacements[:1]] for each in found}


@pytest.mark.parametrize("apostrophe", ["'", "’", "' "])
def test_an_elided_word_stands_and_the_word_after_it_is_checked(apostrophe):
    adding.add_files(files_of("rm-rumgr", GRISCHUN))
    assert corrections(f"La regenza ha decidì l{apostrophe}onn in bun{apostrophe}ura.") == {}
    assert corrections(f"La regenza ha decidì l{apostrophe}onnn.") == {"onnn": ["onn"]}


def test_of_two_idioms_the_one_of_the_text_checks_it():
    adding.add_files(files_of("rm-rumgr", GRISCHUN) | files_of("rm-puter", PUTER))
    assert corrections("La regenza ha decidì in onn la chesa.") == {"chesa": ["chasa"]}
    assert corrections("La regenza ho decis ün an la chasa.") == {"chasa": ["chesa"]}


def test_an_extension_gives_its_dictionary_and_nothing_else(data_folder):
    inside = {f"../../dicts/{name}": data for name, data in files_of("rm-puter", PUTER).items()}
    package = packed(inside | {"hyph_rm.dic": b"UTF-8", "description.xml": b"<a/>"})
    assert adding.add_files({"Puter.OXT": package}) == ["rm-puter"]
    assert sorted(file.name for file in user_folder().iterdir()) == ["rm-puter.aff", "rm-puter.dic"]
    assert dictionary("rm").knows("chesas")


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"notes.txt": b"x"}, "hold no dictionary"),
        ({"rm.dic": b"1\nchasa"}, r"rm\.aff is missing"),
        (files_of("my words", PUTER), "shows no language"),
        ({"rm.aff": AFFIXES, "rm.dic": b"<html>"}, r"^rm\.dic: this is no Hunspell"),
        ({"rm.aff": AFFIXES, "rm.dic": b"3\n"}, "knows none of its own words"),
        ({"rm.aff": b"<html>", "rm.dic": b"1\nchasa/S"}, "do not belong together"),
        ({"rm.oxt": b"PK"}, "is damaged"),
        (files_of("es", PUTER) | {"rm.dic": b"1\nchasa"}, r"rm\.aff is missing"),
    ],
)
def test_unusable_files_are_refused_and_none_is_kept(files, cause):
    with pytest.raises(InputError, match=cause):
        adding.add_files(files)
    assert not user_folder().exists()


def test_a_dictionary_is_never_overwritten_and_a_removed_one_is_kept(data_folder):
    adding.add_files(files_of("rm", PUTER))
    assert dictionary("rm").knows("chesa")
    with pytest.raises(InputError, match="Remove it first"):
        adding.add_files(files_of("rm", GRISCHUN))
    adding.remove("rm")
    assert dictionary("rm") is None
    (kept,) = (data_folder / "removed-dictionaries").rglob("rm.dic")
    assert b"chesa" in kept.read_bytes()
    adding.add_files(files_of("rm", GRISCHUN))
    assert not dictionary("rm").knows("chesa")


@pytest.fixture
def publisher(tmp_path, monkeypatch):
    """A folder that a local server publishes, as the only offer."""
    folder = tmp_path / "published"
    folder.mkdir()
    files = files_of("rm-rumgr", GRISCHUN) | {"licence.txt": b"MIT"}
    for name, data in files.items():
        (folder / name).write_bytes(data)
    handler = partial(SimpleHTTPRequestHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        offer = {
            "address": f"http://127.0.0.1:{server.server_port}",
            "licence": "licence.txt",
            "files": [
                {"name": name, "size": len(data), "sha256": hashlib.sha256(data).hexdigest()}
                for name, data in files.items()
            ],
        }
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.setattr(adding, "offers", lambda: {"rm-rumgr": offer})
        yield folder
        server.shutdown()


def test_a_download_is_in_use_at_once_and_keeps_its_licence(publisher):
    adding.fetch("rm-rumgr")
    assert dictionary("rm-CH").knows("chasas")
    assert (user_folder() / "licence.txt").read_text() == "MIT"


def test_a_changed_or_missing_download_is_not_kept(publisher):
    (publisher / "rm-rumgr.dic").write_text("1\nother")
    with pytest.raises(InputError, match="checksum is wrong"):
        adding.fetch("rm-rumgr")
    (publisher / "rm-rumgr.dic").unlink()
    with pytest.raises(InputError, match="cannot be downloaded"):
        adding.fetch("rm-rumgr")
    assert not user_folder().exists()
