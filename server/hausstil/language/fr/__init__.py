"""French."""

from hausstil.language.conventions import Conventions

CONVENTIONS = Conventions(gender_signs=True, elides=True, elided_articles=True)
