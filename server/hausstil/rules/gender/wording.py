from hausstil.language.de.gender.wording import *  # noqa: F403
