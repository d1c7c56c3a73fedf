"""Italian."""

from hausstil.language.conventions import Conventions

CONVENTIONS = Conventions(
    elides=True,
    elided_articles=True,
    date_additions=r"(?<=^1)[°º]",
    point_groups_in=("it-IT",),
    noun_fitter="hausstil.language.gender_by_ending",
)
