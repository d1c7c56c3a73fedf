from hausstil.language.de.gender.marks import *  # noqa: F403
