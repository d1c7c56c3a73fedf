"""The `hausstil` command. Each subcommand's module is imported when it is called."""

import errno
import io
import os
import sys
from contextlib import suppress
from importlib import import_module

import click

from hausstil import __version__
from hausstil.cli.output import explain_failure, lines_of, use_utf8, warn
from hausstil.cli.wildcards import expanded

_MODULES = {
    "check": "check",
    "fix": "fix",
    "serve": "serve",
    "install": "desktop",
    "uninstall": "desktop",
    "open": "desktop",
    "stop": "desktop",
    "doctor": "desktop",
    "manifest": "desktop",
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
        members = vars(import_module(f"hausstil.cli.{_MODULES[cmd_name]}")).values()
        return next(m for m in members if isinstance(m, click.Command) and m.name == cmd_name)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="hausstil")
def hausstil() -> None:
    """House-style corrections as tracked changes, on your own machine.

    Exit status: 0 done, 1 `check` or `rules test` found something, 2 the input or call was wrong.
    """


def main() -> None:
    use_utf8()
    arguments = list(expanded(sys.argv[1:])) if os.name == "nt" else sys.argv[1:]
    try:
        try:
            status = hausstil(arguments, prog_name="hausstil", standalone_mode=False)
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
        if not _is_closed_pipe(error):
            warn(*explain_failure(error))
        _drop_output()
        status = 2
    sys.exit(status if isinstance(status, int) else 0)


def _is_closed_pipe(error: Exception) -> bool:
    """Windows reports writing to a closed pipe as an invalid argument, which names no file."""
    if os.name == "nt" and isinstance(error, OSError) and not error.filename:
        return error.errno in (errno.EINVAL, errno.EPIPE)
    return isinstance(error, BrokenPipeError)


def _drop_output() -> None:
    """Discards what a full disk or closed pipe did not take, or Python would fail on it at exit."""
    with suppress(OSError, ValueError, AttributeError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
