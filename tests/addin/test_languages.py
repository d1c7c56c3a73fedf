"""Adding a dictionary for a further language in the pane."""

from tests.addin.pane import axe_findings

GUIDES = {"chasa.toml": 'language = "rm-CH"\nextends = ["spelling"]'}
TEXT = "La regenza ha decidì che la chasa è per il chantun e per l’onn che vegn, e la regensa era."
WORDS = [
    "la",
    "regenza",
    "ha",
    "decidì",
    "che",
    "chasa",
    "è",
    "per",
    "il",
    "chantun",
    "e",
    "onn",
    "vegn",
    "era",
]


def choose(pane, files):
    chosen = [{"name": n, "mimeType": "text/plain", "buffer": b} for n, b in files.items()]
    pane.page.locator(".languages input[type=file]").set_input_files(chosen)


def test_a_dictionary_is_added_used_at_once_and_removed(open_desk):
    desk = open_desk(GUIDES).type(TEXT)
    desk.shows("there is no dictionary for it")
    desk.open_view("Words").shows("Download Rumantsch Grischun")
    words = {"rm-puter.dic": "\n".join([str(len(WORDS)), *WORDS]).encode()}
    choose(desk, words)
    desk.shows("rm-puter.aff is missing")
    choose(desk, words | {"rm-puter.aff": b"SET UTF-8\n"})
    desk.shows("The dictionary is in use.")
    assert axe_findings(desk.settle().page) == []
    assert len(desk.open_view("Review").settle().sentences()) == 1
    desk.open_view("Words").press("Remove Puter (rm-puter)")
    desk.press("Remove", desk.page.get_by_role("dialog"))
    desk.open_view("Review").shows("there is no dictionary for it")
