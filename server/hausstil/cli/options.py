"""Options that several commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from hausstil.text.languages import language_tag

Command = TypeVar("Command", bound=Callable[..., Any])


def rules_option(required: bool = True) -> Callable[[Command], Command]:
    return click.option(
        "--rules",
        multiple=True,
        required=required,
        metavar="GUIDE",
        help="A rule file, a folder of them, or a shipped guide. Repeats; the later wins a tie.",
    )


def _language(context: click.Context, option: click.Parameter, value: str | None) -> str:
    if value and not language_tag(value):
        raise click.BadParameter(f"“{value}” is no language tag. Give one such as de-CH or en-GB.")
    return language_tag(value or "")


language_option = click.option(
    "--language",
    metavar="TAG",
    callback=_language,
    help="The text's language, such as de-CH. Overrides the document's own marks.",
)
