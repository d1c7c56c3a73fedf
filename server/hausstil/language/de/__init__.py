"""German."""

from hausstil.language.conventions import Conventions

CONVENTIONS = Conventions(
    capitalises_nouns=True,
    capital_marks_name=False,
    has_sharp_s=True,
    closes_compounds=True,
    gender_signs=True,
    ordinal_dots=True,
    point_groups_in=("de-DE", "de-AT", "de-LU", "de-BE"),
    inflector="hausstil.language.de.inflection",
    gender_rewriter="hausstil.language.de.gender.rewriting",
    noun_fitter="hausstil.language.de.inflection.noun_swap",
)
