import ast
import base64
from pathlib import Path

import pytest

import hausstil

PACKAGE = Path(hausstil.__file__).parent
COMMAND_LINE_ONLY = ("cli/", "desktop/", "web/sockets.py", "web/tls.py")
FOR_PROGRAMMERS = ("web/access.py", "web/routing.py")
"""These refuse calls that the pane never makes, or that it explains in its own words."""
TELLERS = {"file_error", "Refusal", "Mistake", "mistake", "notice", "damaged", "too_large"}


def refusal(server, name, data, language):
    file = {"name": name, "data": base64.b64encode(data).decode()}
    headers = {"Accept-Language": language} if language else {}
    return server.call("POST", "files/read", file, headers).json["error"]["message"]


@pytest.mark.parametrize(
    ("language", "beginning"),
    [
        ("de-CH, en;q=0.5", "a.docx ist ein PDF. Verw"),
        ("FR-ch", "a.docx est un PDF. Util"),
        ("it", "a.docx è un PDF. Usi"),
        *((other, "a.docx: is a PDF.") for other in ("", "en, de;q=0.5", "*", "es")),
    ],
)
def test_an_error_is_in_the_callers_language(server, language, beginning):
    assert refusal(server, "a.docx", b"%PDF-1.7", language).startswith(beginning)


def test_a_message_of_several_parts_is_german_throughout_and_keeps_its_values(server):
    assert refusal(server, r"{1} \1.docx", b"PK\3\4 cut", "de") == (
        r"{1} \1.docx ist beschädigt (abgeschnitten oder unlesbar). Öffnen Sie die Datei in Word "
        "mit «Öffnen und reparieren» und speichern Sie sie neu, oder verwenden Sie eine frühere "
        "Kopie."
    )


def test_a_notice_is_german(server):
    body = {"rules": ["fr-CH"], "language": "de-CH", "paragraphs": [{"id": "1", "runs": []}]}
    (notice,) = server.call("POST", "check", body, {"Accept-Language": "de"}).json["notices"]
    assert notice.startswith("Der Leitfaden «fr-CH» gilt für fr-CH, dieser Text ist aber in de-CH")


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", "")


def is_plain_text(node, variables):
    """Tells whether an expression gives words that are in no catalogue, or have left it."""
    match node:
        case ast.Constant(value=str(text)):
            return " " in text
        case ast.JoinedStr() | ast.Call(func=ast.Attribute(attr="join" | "format")):
            return True
        case ast.BinOp(left=one, right=other) | ast.IfExp(body=one, orelse=other):
            return is_plain_text(one, variables) or is_plain_text(other, variables)
        case ast.Name(id=name) if name in variables:
            return is_plain_text(variables[name], {})
    return False


def assignments(nodes):
    return {name_of(n.targets[0]): n.value for n in nodes if isinstance(n, ast.Assign)}


def plain_errors(sources):
    """Returns the places at which an error for users is given plain text."""
    trees = {name: ast.parse(source) for name, source in sources.items()}
    classes = [n for tree in trees.values() for n in ast.walk(tree) if isinstance(n, ast.ClassDef)]
    tellers = {"InputError", "ApiError", *TELLERS}
    while more := {c.name for c in classes if tellers & {*map(name_of, c.bases)}} - tellers:
        tellers |= more
    places = set()
    for name, tree in trees.items():
        for function in (n for n in ast.walk(tree) if isinstance(n, ast.FunctionDef)):
            nodes = list(ast.walk(function))
            variables = assignments([*tree.body, *nodes])
            for call in (n for n in nodes if isinstance(n, ast.Call) and n.args):
                if name_of(call.func) in tellers and is_plain_text(call.args[-1], variables):
                    places.add(f"{name}:{call.lineno}")
    return sorted(places)


def test_plain_text_in_an_error_is_found_in_each_of_its_forms():
    source = """
class OwnError(InputError): ...
def fail(name):
    cause = f"{name} is bad."
    raise OwnError(cause)
    raise InputError("It is " + name)
    raise ApiError(409, "taken", " ".join(name))
    raise InputError(message("some.key", name=f"{name}.docx"))
    raise ValueError("Only a programmer reads this.")
"""
    assert plain_errors({"a": source}) == ["a:5", "a:6", "a:7"]


def test_every_error_that_the_server_can_show_comes_from_the_catalogue():
    files = {file.relative_to(PACKAGE).as_posix(): file for file in PACKAGE.rglob("*.py")}
    exempt = (*COMMAND_LINE_ONLY, *FOR_PROGRAMMERS)
    sources = {name: f.read_bytes() for name, f in files.items() if not name.startswith(exempt)}
    assert plain_errors(sources) == []


def test_the_mistakes_of_a_rule_file_come_wholly_in_the_callers_language(server):
    data = base64.b64encode(
        b'[[rule]]\nfind = "a"\nleft = { eny = "b" }\n[[rule]]\nask = yes'
    ).decode()
    answer = server.call(
        "POST", "guides/import", {"name": "a.toml", "data": data}, {"Accept-Language": "de-CH"}
    )
    assert answer.json["error"]["message"].split("\n") == [
        "a.toml, Zeile 3: «left» enthält den unbekannten Schlüssel «eny». Meinten Sie «any»?",
        "a.toml, Zeile 5: «ask = yes» ist kein gültiges TOML. "
        "Prüfen Sie Anführungszeichen, Kommas und Klammern.",
    ]
