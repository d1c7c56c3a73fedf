"""English."""

from hausstil.language.conventions import Conventions

CONVENTIONS = Conventions(
    has_ise_and_ize=True,
    closes_compounds=True,
    hyphenates_by_position=True,
    adjectives_precede=True,
    article_by_sound=True,
    negative_contractions=True,
    single_quotes_outside=True,
    twelve_hour_clock=True,
    ordinal_suffixes=True,
    month_first_in=("en-US",),
    comma_groups=True,
    inflector="hausstil.language.en.inflection",
)
