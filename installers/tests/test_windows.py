"""From the installer to uninstalling, under Wine. The tests share one prefix, and run in order."""

import json
import re
import shutil
import socket
import struct
import zipfile

import docx
import pytest

from hausstil.desktop.manifest import ADDIN_ID
from hausstil.desktop.probe import occupant, wait_until
from installers.program import install_libraries
from installers.resolving import TEST_LOCK
from installers.targets import ROOT, WINDOWS
from installers.tests.wine import PATIENCE_SECONDS

LETTER = "Wir hoffen dass die Lieferung am 3.4.2027 in der Hauptstraße ankommt."
FIRST_RELEASE = ROOT / "tests/stored/first_release"
PORTABLE_TESTS = (
    "tests/desktop",
    "tests/test_files.py",
    "tests/cli/test_folders.py",
    "tests/cli/test_parallel_check.py",
    "tests/cli/test_targets.py",
    "tests/cli/test_wildcards.py",
    "tests/web/test_connections.py",
)
"""These touch paths, processes, sockets and encodings."""


@pytest.fixture
def documents(installed):
    folder = installed.wine.home / "Verträge für Zürich"
    folder.mkdir(exist_ok=True)
    for name, text in (("Vertrag [1].docx", LETTER), ("Vertrag 1.docx", "Alles stimmt.")):
        document = docx.Document()
        document.add_paragraph(text)
        document.save(folder / name)
    (folder / "~$rtrag 1.docx").write_bytes(bytes(162))
    return folder


def test_the_installer_registers_hausstil_and_lists_the_licences(installed):
    registry = installed.registry()
    data = installed.wine.windows_path(installed.data).replace("\\", "\\\\")
    assert f'"{ADDIN_ID}"="{data}\\\\manifest-installed.xml"' in registry
    assert re.search(r'"Hausstil"=.*pythonw\.exe.*start\.py', registry)
    assert "QuietUninstallString" in registry
    assert "-m hausstil open".encode("utf-16-le") in installed.shortcut.read_bytes()
    licences = installed.python.with_name("Licences.txt").read_text("utf-8-sig").lower()
    packages = re.findall(r"(?m)^[\w.-]+==(\S+)", WINDOWS.library_lock.read_text("utf-8"))
    wanted = (*(f" {version}: " for version in packages), "de_ch", "distilbert", "openssl", "falko")
    assert [each for each in wanted if each not in licences] == []


def test_a_sample_is_corrected_with_grammar_and_no_further_step(installed, documents):
    guides = ("--rules=ch-federal-de", "--rules=spelling", "--rules=grammar", "--language=de-CH")
    installed.hausstil(
        "fix", "Vertrag [1].docx", *guides, "--all", "-o", "Geprüft.docx", cwd=documents
    )
    with zipfile.ZipFile(documents / "Geprüft.docx") as corrected:
        body = corrected.read("word/document.xml").decode()
    inserted = re.findall(r"<w:ins .*?<w:t\b[^>]*>(.*?)</w:t>", body)
    assert "," in inserted
    assert any("ss" in text for text in inserted)


def test_a_wildcard_leaves_out_lock_files_and_the_output_is_utf8(installed, documents):
    options = ("--rules=ch-federal-de", "--language=de-CH")
    output = installed.hausstil("check", "*rtrag*.docx", *options, cwd=documents, status=1)
    assert "Hauptstraße" in output
    assert "~$" not in output


def test_the_command_in_the_programs_folder_learns_a_rule(installed, documents):
    frames = ("Das {} liegt hier.", "Mein {} ist neu.", "Wo ist dein {}?", "Ein {} fehlt noch.")
    pairs = (f"{frame.format('Handy')}\t{frame.format('Mobilgerät')}\r\n" for frame in frames)
    (documents / "paare.tsv").write_bytes("".join(pairs).encode("cp1252"))
    command = installed.wine.windows_path(installed.folder / "hausstil.cmd")
    installed.wine.run(
        "cmd", "/c", "call", command, "learn", "paare.tsv", "-o", "neu.toml", cwd=documents
    )
    assert "Mobilgerät" in (documents / "neu.toml").read_text("utf-8")


def test_the_trimmed_libraries_serve_dates_inflection_and_tags(installed):
    assert installed.hausstil("rules", "test", "en-GB", "example").count(" 0 problems") == 2


def test_a_closed_pipe_is_no_error_to_print(installed):
    script = (
        "import subprocess as s, sys;"
        "p = s.Popen([sys.executable, '-m', 'hausstil', 'models', 'list'], stdout=-1, stderr=-1);"
        "p.stdout.close(); print(p.stderr.read(), p.wait())"
    )
    assert re.fullmatch(r"b'' [12]\n", installed.wine.run(installed.python, "-c", script))


def test_the_server_checks_all_languages_over_tls_even_after_resets(installed):
    for _ in range(40):
        with socket.create_connection(("127.0.0.1", installed.settings["port"])) as connection:
            connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    grammar = installed.check([LETTER], rules=["grammar"], language="de-CH")
    assert "grammar:comma" in [each["rule"] for each in grammar]
    for language, text, slip in (
        ("de-CH", "Die Rechnnung ist bezahlt.", "Rechnnung"),
        ("en-GB", "The goverment has paid.", "goverment"),
        ("fr-CH", "Le gouvernemnt a payé.", "gouvernemnt"),
        ("it-CH", "La fatttura è pagata.", "fatttura"),
    ):
        found = installed.check([text], rules=["spelling"], language=language)
        assert [each["original"] for each in found] == [slip]


def test_the_diagnosis_finds_no_problem(installed):
    text = installed.call("diagnosis", {})["text"]
    assert "Windows-10" in text
    assert "grammar model is ready" in text
    assert not re.search("(?m)^problem", text), text


def test_the_start_menu_entry_brings_a_stopped_server_back(installed):
    installed.hausstil("stop")
    assert occupant(installed.settings["http_port"]) == "nothing"
    installed.wine.run(
        installed.python.with_name("pythonw.exe"), "-m", "hausstil", "open", "--no-browser"
    )
    assert installed.call("health")["name"] == "hausstil"


def test_the_tests_of_paths_processes_and_encodings_pass(installed):
    tools = installed.wine.drive / "tools"
    install_libraries(WINDOWS, TEST_LOCK, tools)
    script = r"import sys; sys.path.append(r'C:\tools'); import pytest; sys.exit(pytest.main())"
    options = ("-q", "-p", "no:cacheprovider", "-p", "no:tests.fake_word.browser")
    options += ("-k", "not no_sequence_of_commands")  # These random runs are slow under Wine.
    output = installed.wine.run(installed.python, "-c", script, *options, *PORTABLE_TESTS, cwd=ROOT)
    print(output)
    assert " passed" in output


def test_an_upgrade_stops_the_old_server_and_keeps_what_the_first_release_stored(installed):
    old_port, token = installed.settings["http_port"], (installed.data / "token").read_bytes()
    installed.hausstil("stop")
    for file in installed.data.glob("memory.sqlite*"):
        file.unlink()
    shutil.copytree(FIRST_RELEASE, installed.data, dirs_exist_ok=True)
    settings = installed.data / "settings.toml"
    settings.write_bytes(settings.read_bytes().replace(b"9746", b"%d" % old_port))
    installed.hausstil("install", "--no-model")
    leftover = installed.python.with_name("only-in-the-old-version")
    leftover.touch()
    assert occupant(old_port) == "hausstil"

    installed.install()

    assert (occupant(old_port), leftover.exists()) == ("nothing", False)
    assert (installed.data / "token").read_bytes() == token
    assert installed.settings["team_folder"] == "team"
    answers = json.loads(FIRST_RELEASE.with_suffix(".json").read_bytes())
    decisions = installed.call("decisions")["decisions"]
    for now, then in zip(decisions, answers["decisions"], strict=True):
        assert now.items() >= then.items()
    assert installed.call("words")["words"] == answers["words"]
    for check in answers["checks"]:
        fields = {key: check[key] for key in ("rules", "document") if key in check}
        found = installed.check(check["texts"], language="en-GB", **fields)
        assert [[s["rule"], s["original"]] for s in found] == [each[:2] for each in check["found"]]


def test_uninstalling_removes_all_but_the_users_data(installed):
    port = installed.settings["http_port"]
    installed.wine.run(installed.folder / "Uninstall Hausstil.exe", "/S")
    # The uninstaller goes on as a copy of itself, whose last step is the registry.
    assert wait_until(lambda: "Hausstil" not in installed.registry(), PATIENCE_SECONDS)
    assert (installed.folder.exists(), installed.shortcut.exists()) == (False, False)
    assert occupant(port) == "nothing"
    for folder in ("guides", "team"):
        for file in (FIRST_RELEASE / folder).iterdir():
            assert (installed.data / folder / file.name).read_bytes() == file.read_bytes()
    left = {path.name for path in installed.data.iterdir()}
    assert left >= {"memory.sqlite", "settings.toml"}
    assert not left & {"token", "certificates", "start.py", "manifest-installed.xml", "server.log"}
