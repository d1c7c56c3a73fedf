"""Romansh."""

from hausstil.language.conventions import Conventions

CONVENTIONS = Conventions(
    elides=True,
    date_additions=r"(?<=^1)\.(?= d[a'])|(?<=[0-9.] )(?:da |d' ?)",
    first_of_month=("%d. da", "%d da"),
    dates_before_vowel=(r"\bda\s(?=%[Bb])", "d’"),
)
