"""Requests made from the OpenAPI description, so that every new route is covered too."""

import base64
import json
import random
from contextlib import closing
from urllib.parse import quote, urlencode

import pytest

from hausstil.web.app import ROUTES
from hausstil.web.openapi import describe
from hausstil.web.routing import PREFIX

pytestmark = pytest.mark.usefixtures("learning_in_process", "one_examination")

DESCRIPTION = describe(ROUTES)
REQUESTS = 120
TEXTS = [
    *("", " ", "acme", "de-CH", "p1", "Title", "bills", "Pay Muster's bills in cash. bills"),
    *("\0", "\n\r\t", "\ud83d", "😀 bills\ude00", "e\u0301\u00ad\ufffc", "İßǆ", "x" * 1001),
    *("<b>&amp;", "%s {0}", "'\"\\", "a.docx", "a.txt", "a.toml", "(a):(b):()", "acme:1", "1."),
]
NUMBERS = [0, 1, 2, 7, 10**6, 2**31, 2**53 - 1]
PLAUSIBLE = {
    "rules": ["acme"],
    "language": "de-CH",
    "document": "d",
    "name": "a.txt",
    "data": base64.b64encode("Pay 😀 bills".encode()).decode(),
    "paragraph": "1",
}
"""By field name: values that get a request past the first checks."""
MISFITS = [None, True, -1, 1.5, 2**64, 10**400, float("nan"), [], [[]], [None], {}, {"": 1}, *TEXTS]


class Fuzzer:
    """Makes values that fit a schema, but for a misfit now and then."""

    def __init__(self, seed, fingerprint):
        self.random = random.Random(seed)
        self.known = PLAUSIBLE | {"fingerprint": fingerprint}
        self.misfits = 0.0

    def value(self, schema, name=""):
        pick = self.random.choice
        if self.random.random() < self.misfits:
            return pick(MISFITS)
        if name == "fingerprint" and self.random.random() < 0.6:
            return self.altered_fingerprint()
        if name in self.known and self.random.random() < 0.8:
            return self.known[name]
        if "$ref" in schema:
            return self.value(DESCRIPTION["components"]["schemas"][schema["$ref"].split("/")[-1]])
        if options := schema.get("anyOf") or schema.get("oneOf"):
            return self.value(pick(options))
        if "enum" in schema or "const" in schema:
            return pick(schema.get("enum") or [schema["const"]])
        if schema.get("type") == "object":
            return {
                key: self.value(kind, key)
                for key, kind in schema.get("properties", {}).items()
                if (key in schema.get("required", ())) ^ (self.random.random() < self.misfits)
                or self.random.random() < 0.5
            }
        if schema.get("type") == "array":
            return [self.value(schema.get("items", {})) for _ in range(pick([0, 1, 1, 2, 3]))]
        plain = {"string": TEXTS, "integer": NUMBERS, "boolean": [True, False], "null": [None]}
        return pick(plain.get(schema.get("type"), MISFITS))

    def altered_fingerprint(self):
        fields = json.loads(base64.urlsafe_b64decode(self.known["fingerprint"][2:]))
        fields[self.random.randrange(len(fields))] = self.random.choice(NUMBERS + MISFITS)
        return "1." + base64.urlsafe_b64encode(json.dumps(fields).encode()).decode()

    def request(self, path, operation):
        self.misfits = self.random.choice([0, 0, 0.05, 0.3])
        query = {}
        for parameter in operation["parameters"]:
            name = parameter["name"]
            value = str(self.value(parameter["schema"], name)).encode(errors="surrogatepass")
            if parameter["in"] == "path":
                path = path.replace(f"{{{name}}}", quote(value, safe=""))
            elif parameter["required"] or self.random.random() < 0.5:
                query[name] = value
        content = operation.get("requestBody", {}).get("content", {})
        if "application/json" in content:
            body = json.dumps(self.value(content["application/json"]["schema"])).encode()
        else:
            body = self.random.choice(TEXTS).encode(errors="surrogatepass")
        if self.random.random() < 0.05:
            body = body[: self.random.randrange(len(body) + 1)] + self.random.randbytes(3)
        return f"{path}?{urlencode(query)}", body


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: f"{route.method} {route.path}")
def test_every_answer_is_as_described_and_none_a_failure(server, route):
    method, path = route.method.lower(), PREFIX + route.path
    operation = DESCRIPTION["paths"][path][method]
    [suggestion] = server.check("Pay the bills today", document="d")["suggestions"]
    fuzzer = Fuzzer(f"{method} {path}", suggestion["fingerprint"])
    takes_input = operation["parameters"] or method != "get"
    with closing(server.connect()) as connection:
        for _ in range(REQUESTS if takes_input else 1):
            address, body = fuzzer.request(path, operation)
            answer = server.call(method.upper(), address, body, connection=connection)
            assert answer.status < 500, (address, body)
            if answer.status >= 400:
                assert answer.json["error"].keys() == {"code", "message"}
            elif route.response:
                route.response.model_validate(answer.json)
    server.check("Pay the bills today", "Pay the invoices today", "", document="d")
    assert server.call("GET", "decisions").status == 200


def test_the_served_description_has_every_route_with_a_summary(server):
    served = server.call("GET", "openapi.json").json
    assert served == DESCRIPTION
    assert all(served["paths"][PREFIX + r.path][r.method.lower()]["summary"] for r in ROUTES)
