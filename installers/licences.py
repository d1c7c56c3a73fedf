"""Lists everything by others that an installer holds, with the text of each licence."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib.metadata import Distribution, distributions
from pathlib import Path
from typing import Self

from hausstil.language.model.catalogue import ModelEntry
from installers.targets import ROOT, BuildError

NOTICE_NAMES = ("licen", "copying", "notice", "readme", "thirdpartynotices")
_ENCODER_LICENCES = {"distilbert/distilbert-base-german-cased": "Apache-2.0"}
_DATA_LICENCES = {"wordfreq": ", and CC BY-SA 4.0 for its data"}
"""These packages give the credits for their data in their description."""
_LONGEST_NAME = 100


@dataclass(frozen=True)
class Component:
    name: str
    licence: str
    text: str

    @classmethod
    def with_files(cls, name: str, licence: str, files: Iterable[Path], more: str = "") -> Self:
        return cls(name, licence, "\n\n".join([*map(_text, files), more]).strip())


def libraries(site: Path) -> Iterator[Component]:
    """Yields the installed packages. One without a licence file has its description instead."""
    for package in distributions(path=[str(site)]):
        named = (file for file in package.files or () if _is_licence(file.name))
        files = [site / file for file in named if (site / file).is_file()]
        is_described = not files or package.name in _DATA_LICENCES
        description = (package.read_text("METADATA") or "") if is_described else ""
        name = f"{package.name} {package.version}"
        licence = _licence_name(package) + _DATA_LICENCES.get(package.name, "")
        yield Component.with_files(name, licence, files, description)


def dictionaries(folder: Path) -> Iterator[Component]:
    for each in sorted(folder.iterdir()):
        files = sorted(f for f in each.iterdir() if f.name.lower().startswith(NOTICE_NAMES))
        names = ", ".join(sorted(file.stem for file in each.glob("*.dic")))
        # Some dictionaries name their authors only in comments, at the top of the affix file.
        lines = _text(min(each.glob("*.aff"))).splitlines()[:20]
        credits = "\n".join(line for line in lines if line.startswith("#"))
        yield Component.with_files(f"Dictionaries {names}", "See below", files, credits)


def encoder(model: ModelEntry, others: list[Component]) -> Component:
    """The publisher gives only the licence's name, so the text is taken from OpenSSL's copy."""
    if _ENCODER_LICENCES.get(model.repository) != "Apache-2.0":
        raise BuildError(f"Add the licence of {model.repository} to {Path(__file__).name}.")
    apache = next(each.text for each in others if each.name.startswith("openssl "))
    changes = (
        f"The {model.name} grammar model is made from {model.repository} on Hugging Face, revision "
        f"{model.revision}. We changed it: it was trained further, and its weights were quantised."
    )
    return Component(model.repository, "Apache-2.0", f"{changes}\n\n{apache}")


def training_texts() -> Component:
    """Returns the credits that must go with our weights, from the manual's table of them."""
    manual = (ROOT / "docs/grammar.md").read_text("utf-8")
    tables = re.findall(r"(?m)^\| Text \| Credit \| Licence \|\n(?:\|.*\n)+", manual)
    if not tables:
        raise BuildError("docs/grammar.md has lost its table of the training texts' credits.")
    return Component(
        "Texts that the grammar model learned from", "CC BY-SA 4.0 and others", "\n".join(tables)
    )


def licence_list(components: Iterable[Component]) -> str:
    ordered = sorted(components, key=lambda each: each.name.lower())
    index = "\n".join(f"{each.name}: {each.licence}" for each in ordered)
    texts = (f"{'=' * 78}\n{each.name} ({each.licence})\n\n{each.text}\n" for each in ordered)
    return "\n".join([f"Hausstil comes with these works by others.\n\n{index}\n", *texts])


def _is_licence(name: str) -> bool:
    lower = name.lower()
    return lower.startswith(NOTICE_NAMES) and not lower.startswith("readme") and ".py" not in lower


def _licence_name(package: Distribution) -> str:
    fields = package.metadata
    classifiers = [c for c in fields.get_all("Classifier") or () if c.startswith("License ::")]
    names = [
        *(fields.get_all("License-Expression") or ()),
        *(fields.get_all("License") or ()),
        ", ".join(classifier.rpartition(":: ")[2] for classifier in classifiers),
    ]
    usable = (
        name
        for name in names
        if 0 < len(name) < _LONGEST_NAME and "\n" not in name and name != "UNKNOWN"
    )
    return next(usable, "See below")


def _text(file: Path) -> str:
    content = file.read_bytes()
    try:
        return content.decode("utf-8-sig").replace("\r\n", "\n")
    except UnicodeDecodeError:
        return content.decode("latin-1").replace("\r\n", "\n")
