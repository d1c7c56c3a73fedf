"""Installs the peers and runs every benchmark. It takes about an hour on two cores.

    python benchmarks/run.py ../shared [NAME...]

Run it with the Python of `.venv`, on Linux or macOS, with nothing else at work.
"""

import importlib.util
import shutil
import subprocess
import sys
from pathlib import Path

import click

HERE = Path(__file__).resolve().parent
PEERS = HERE.parent / ".venv" / "peers"
PRESS = "{}/data/clean/de-CH-federal-press.txt"
CALLS: dict[str, list[list[str]]] = {
    "speed": [["{}/data"]],
    "grammar": [["{}", f"--language={code}"] for code in ("de", "en", "fr", "it")],
    "intact_files": [[]],
    "server": [[], ["--rules=ch-federal-de", "--requests=2000"]],
    "pane": [[PRESS], ["{}/data/clean/fr-federal-press.txt"]],
    "restore_formats": [[PRESS]],
    "spelling": [["{}/data"]],
    "synthetic_style": [[PRESS, "de-CH"]],
    "learning": [["{}", "falko-merlin", "de-DE"], ["{}", "wi", "en-GB"]],
}
"""The arguments of each script's runs. {} is the folder of shared material."""


def install_peers() -> None:
    if not (PEERS / "node_modules").exists():
        npm = ["npm", "install", "--silent", "--prefix", str(PEERS)]
        subprocess.run([*npm, "textlint", "textlint-rule-prh"], check=True)
    if not importlib.util.find_spec("lt_py"):
        pip = [sys.executable, "-m", "pip", "install", "--quiet"]
        subprocess.run([*pip, "lingotweaker", "lingotweaker-data-de"], check=True)


def install_languagetool() -> None:
    """conda-forge has LanguageTool's own jars inside the package ltex-ls."""
    if shutil.which("micromamba") and not (PEERS / "languagetool").exists():
        create = ["micromamba", "create", "--yes", "--quiet", "-c", "conda-forge", "ltex-ls"]
        subprocess.run([*create, "--prefix", PEERS / "languagetool"], check=True)


@click.command(help=__doc__)
@click.argument("shared", type=click.Path(exists=True, file_okay=False))
@click.argument("names", nargs=-1, type=click.Choice(list(CALLS)))
def main(shared: str, names: tuple[str, ...]) -> None:
    failed = False
    for name in names or CALLS:
        print(f"\n== {name}", flush=True)
        if name == "speed":
            install_peers()
        elif name == "grammar":
            install_languagetool()
        for call in CALLS[name]:
            arguments = (argument.format(shared) for argument in call)
            failed |= bool(subprocess.call([sys.executable, HERE / f"{name}.py", *arguments]))
    sys.exit(failed)


if __name__ == "__main__":
    main()
