"""How each language is written, as far as the rule kinds need to know.

A language is a folder beside this module, and its code in `CODES`. The folder's `__init__.py` has
its `CONVENTIONS`, and its TOML files add to those of the same name in `data/`.
"""

from dataclasses import dataclass
from functools import cache
from importlib import import_module

from hausstil.text.languages import primary

CODES = ("de", "en", "fr", "it", "rm")
PRESUMED = "en"
"""The language to assume where one is needed and none is known."""


@dataclass(frozen=True)
class Conventions:
    """The defaults fit a language of which nothing is known but its code."""

    capitalises_nouns: bool = False
    capital_marks_name: bool = True
    """A capital inside a sentence shows that the word is a name."""
    has_sharp_s: bool = False
    has_ise_and_ize: bool = False
    closes_compounds: bool = False
    """Two words side by side may be a compound that is otherwise written as one."""
    hyphenates_by_position: bool = False
    """A compound takes a hyphen before a noun, but not after a verb."""
    adjectives_precede: bool = False
    """A noun ends its phrase, so that a short word or a verb form after it begins something new."""
    gender_signs: bool = False
    """A word may hold a sign before its feminine ending: `Kund:innen`, `client·es`."""
    elides: bool = False
    """An apostrophe ends a word, as in `l'eau`."""
    elided_articles: bool = False
    """The word before may change where a replacement begins with a vowel."""
    article_by_sound: bool = False
    """The indefinite article is `a` or `an`."""
    negative_contractions: bool = False
    """Verbs take `n't`."""
    single_quotes_outside: bool = False
    """Single quotation marks may be the ordinary ones."""
    twelve_hour_clock: bool = False
    ordinal_suffixes: bool = False
    """A day may be written `3rd`."""
    ordinal_dots: bool = False
    """A range of dates in figures may begin with the day alone: `3.–5.6.2025`."""
    date_additions: str = ""
    """A pattern for what the language adds to a date whatever the format: `1° maggio`."""
    first_of_month: tuple[str, str] = ("", "")
    """A part of a date's format on the first of a month, and the same part on other days."""
    dates_on_first: tuple[str, str] = ("", "")
    """A pattern in a date's format, and what is written for it on the first of a month."""
    dates_before_vowel: tuple[str, str] = ("", "")
    """The same for a month whose name begins with a vowel."""
    month_first_in: tuple[str, ...] = ()
    """The regions in which a date begins with its month."""
    comma_groups: bool = False
    """The comma sets off thousands, and the point decimals."""
    point_groups_in: tuple[str, ...] = ()
    """The regions in which the point sets off thousands."""
    inflector: str = ""
    """The module whose `INFLECTOR` knows the forms of words; see `language/inflection.py`."""
    gender_rewriter: str = ""
    """The module whose `REWRITER` names all genders; see `language/gender.py`."""
    noun_fitter: str = ""
    """The module whose `fit_noun` tells whether a new noun agrees with the words around it."""


_UNKNOWN = Conventions(
    capital_marks_name=False,
    has_sharp_s=True,
    has_ise_and_ize=True,
    closes_compounds=True,
    hyphenates_by_position=True,
    noun_fitter="hausstil.language.de.inflection.noun_swap",
    gender_rewriter="hausstil.language.de.gender.rewriting",
    ordinal_suffixes=True,
    month_first_in=("en-US",),
)
"""A text whose language is unknown may be German or English."""


@cache
def conventions(language: str) -> Conventions:
    """Returns the conventions for a language tag, which is empty for an unknown language."""
    code = primary(language)
    if code not in CODES:
        return Conventions() if code else _UNKNOWN
    found: Conventions = import_module(f"hausstil.language.{code}").CONVENTIONS
    return found
