"""The `hausstil` command. Each subcommand's module is imported when it is called."""

import io
import os
import sys
from contextlib import suppress
from importlib import import_module

import click

from hausstil import __version__
from hausstil.cli.output import explain_failure, lines_of, warn

_MODULES = {
    "check": "check",
    "fix": "fix",
    "serve": "serve",
    "install": "desktop",
    "uninstall": "desktop",
    "doctor": "desktop",
    "models": "models",
    "rules": "rules",
    "learn": "learn",
    "evaluate": "evaluate",
    "terms": "terms",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = getattr(
            import_module(f"hausstil.cli.{_MODULES[cmd_name]}"), cmd_name
        )
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="hausstil")
def hausstil() -> None:
    """House-style corrections as tracked changes, on your own machine.

    Exit status: 0 done, 1 `check` or `rules test` found something, 2 the input or call was wrong.
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        try:
            status = hausstil(prog_name="hausstil", standalone_mode=False)
        finally:
            if sys.stdout:
                sys.stdout.flush()
    except click.ClickException as error:
        error.show(shown := io.StringIO())
        warn(*lines_of(shown.getvalue(), sys.argv))
        status = 2
    except (click.Abort, KeyboardInterrupt):
        warn("Stopped.")
        status = 130
    except Exception as error:
        if not isinstance(error, BrokenPipeError):
            warn(*explain_failure(error))
        _drop_output()
        status = 2
    sys.exit(status if isinstance(status, int) else 0)


def _drop_output() -> None:
    """Discards what a full disk or closed pipe did not take, or Python would fail on it at exit."""
    with suppress(OSError, ValueError, AttributeError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
