from hausstil.language.de.gender.forms import *  # noqa: F403
