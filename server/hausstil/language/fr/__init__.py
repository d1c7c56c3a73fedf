"""French."""

from hausstil.language.conventions import Conventions

CONVENTIONS = Conventions(
    gender_signs=True,
    elides=True,
    elided_articles=True,
    dates_on_first=(r"%-d(?=\s%[Bb])", "1er"),
    noun_fitter="hausstil.language.gender_by_ending",
)
