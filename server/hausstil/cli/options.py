"""Options that several commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from hausstil.text.languages import language_tag

Command = TypeVar("Command", bound=Callable[..., Any])


rules_option = click.option(
    "--rules",
    multiple=True,
    metavar="GUIDE",
    help="A rule file, a folder of them, or a shipped guide. Repeats; the later wins a tie.",
)

profile_option = click.option(
    "--profile", metavar="NAME", help="A profile of the pane, or the file of an exported one."
)


def with_profile(rules: tuple[str, ...], profile: str | None) -> tuple[str, ...]:
    """Returns the guides of `--rules`, followed by the profile and the personal guide."""
    if profile is None:
        return rules
    from hausstil.guides.profiles.finding import profile_sources

    return (*rules, *map(str, profile_sources(profile)))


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
