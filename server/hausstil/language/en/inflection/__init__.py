"""English inflection."""

from hausstil.language.en.inflection.choice import choose
from hausstil.language.en.inflection.paradigms import paradigm, parts_of_speech
from hausstil.language.inflection import Inflector

INFLECTOR = Inflector(parts_of_speech, paradigm, choose)
