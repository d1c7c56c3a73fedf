"""Joins the modules in office/ into one classic script, which is what office.js is.

One request is also much quicker to route than one for each module. The modules may use only
`import { names } from "./file.js"` and `export` before a declaration, and may form no cycle.
"""

import re
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

SCRIPTS = Path(__file__).parent / "office"
IMPORT = re.compile(r'^import (\{[^}]*\}) from "\./([\w.-]+)";$', re.MULTILINE)
EXPORT = re.compile(r"^export (?=(?:async )?(?:const|function|class) (\w+))", re.MULTILINE)


@cache
def start_function():
    """Returns the source of a function that starts a new Word.

    Its argument is what the modules import from opened.js: the file and the driver's options.
    """
    sources = {path.name: path.read_text(encoding="utf-8") for path in SCRIPTS.glob("*.js")}
    needs = {name: [one[2] for one in IMPORT.finditer(text)] for name, text in sources.items()}
    order = TopologicalSorter(needs).static_order()
    body = "".join(_wrapped(name, sources[name]) for name in order if name != "opened.js")
    return (
        f'((opened) => {{\n"use strict";\nconst modules = {{"opened.js": {{opened}}}};\n{body}}})'
    )


def _wrapped(name, source):
    def destructured(line):
        return f'const {line[1].replace(" as ", ": ")} = modules["{line[2]}"];'

    exported = ", ".join(EXPORT.findall(source))
    body = EXPORT.sub("", IMPORT.sub(destructured, source))
    return f'modules["{name}"] = (() => {{\n{body}return {{{exported}}};\n}})();\n'
