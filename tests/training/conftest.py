import pytest

from training.recipe import read_recipe
from training.sources import corrected_text, read_lines


@pytest.fixture(scope="session")
def recipe():
    return read_recipe("de")


@pytest.fixture(scope="session")
def clean_lines(recipe):
    return [corrected_text(line) for file in recipe.written_files() for line in read_lines(file)]
