"""Nothing leaves the machine: no command that reads documents touches the network."""

import subprocess
import sys

import docx
import pytest

WATCHED = """
import os, sys
def watch(event, arguments):
    if event in ("socket.connect", "socket.sendto", "socket.getaddrinfo", "socket.gethostbyname"):
        os.write(2, f"network: {event} {arguments}".encode())
        os._exit(99)
sys.addaudithook(watch)
"""
MAIN = "from hausstil.cli.main import main; main()"
GUIDES = [
    f"--rules={name}" for name in ("ch-federal-de", "en-GB", "consistency", "spelling", "grammar")
]
TEXTS = [
    "Die Mitarbeiter haben am 1. Mrz. 2024 im voraus die Rechnnung von example.org bezahlt.",
    "The colour of the reportt should of been checked on March 3rd, 2024, and it's cover too.",
    "Dit is een zin die wij met veel plezier hebben geschreven voor onze lezers in het noorden.",
]


def watched(folder, code, *arguments):
    command = [sys.executable, "-c", WATCHED + code, *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


def test_the_watch_stops_a_look_up_before_it_happens(tmp_path):
    assert watched(tmp_path, "import socket; socket.getaddrinfo('localhost', 1)").returncode == 99


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (("check", "a.docx", *GUIDES), 1),
        (("fix", "a.docx", "--rules=example", "--comments", "-o", "b.docx"), 0),
        (("terms", "a.docx", "-o", "terms.toml"), 0),
        (("learn", "pairs.tsv", "-o", "learned.toml"), 0),
        (("evaluate", "pairs.tsv", "--rules=en-GB"), 0),
    ],
    ids=lambda value: value[0] if isinstance(value, tuple) else "",
)
def test_a_command_opens_no_connection(tmp_path, arguments, status):
    document = docx.Document()
    for text in TEXTS:
        document.add_paragraph(text)
    document.save(tmp_path / "a.docx")
    pairs = (
        f"We have many {n} in the town.\tWe have many {n}s in the town.\n" for n in ("cat", "car")
    )
    (tmp_path / "pairs.tsv").write_text("".join(pairs) * 5)
    done = watched(tmp_path, MAIN, *arguments)
    assert done.returncode == status, done.stderr


def test_the_grammar_model_opens_no_connection_and_needs_no_pytorch(tmp_path, german_model):
    (tmp_path / "a.txt").write_text("Wir hoffen das die Lieferung kommt.\n", encoding="utf-8")
    code = f"sys.modules['torch'] = None; {MAIN}"
    done = watched(tmp_path, code, "check", "a.txt", "--rules=grammar", "--language=de-CH")
    assert done.returncode == 1, done.stderr
