from hausstil.language.de.gender.pairs import *  # noqa: F403
