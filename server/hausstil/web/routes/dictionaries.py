"""The user's Hunspell dictionaries: listing, adding, downloading and removing them."""

from typing import Annotated, Any

from pydantic import Field

from hausstil.language.facts import facts
from hausstil.text.languages import primary
from hausstil.web.routes.files import FILE_LIMIT, File
from hausstil.web.routing import Model, Name, Route, Services

_MOST_FILES = 50


class Added(Model):
    name: str
    language: str
    variety: str


class Offer(Model):
    name: str
    title: str
    publisher: str
    size: int


class Dictionaries(Model):
    dictionaries: list[Added]
    offers: list[Offer]


class DictionaryFiles(Model):
    files: Annotated[list[File], Field(min_length=1, max_length=_MOST_FILES)]


class DictionaryName(Model):
    name: Name


def list_dictionaries(services: Services) -> dict[str, Any]:
    """Lists the dictionaries that the user has added, and those that can be downloaded."""
    from hausstil.language.spelling.adding import offers
    from hausstil.language.spelling.dictionary import users_files, variety_of

    added = {}
    for language, file in users_files():
        varieties = facts("spelling").get(primary(language), {}).get("varieties", {})
        variety = varieties.get(variety_of(file), "")
        added[file.stem] = {"name": file.stem, "language": language, "variety": variety}
    offered = [
        {
            "name": name,
            "title": offer["title"],
            "publisher": offer["publisher"],
            "size": sum(file["size"] for file in offer["files"]),
        }
        for name, offer in offers().items()
        if name not in added
    ]
    return {"dictionaries": list(added.values()), "offers": offered}


def add_dictionary(services: Services, body: DictionaryFiles) -> dict[str, Any]:
    """Adds a dictionary from its .dic and .aff files, or from a package that holds them."""
    from hausstil.language.spelling.adding import add_files

    add_files({file.name: file.content() for file in body.files})
    return list_dictionaries(services)


def fetch_dictionary(services: Services, body: DictionaryName) -> dict[str, Any]:
    """Downloads a dictionary from its publisher."""
    from hausstil.language.spelling.adding import fetch

    fetch(body.name)
    return list_dictionaries(services)


def remove_dictionary(services: Services, body: DictionaryName) -> dict[str, Any]:
    """Takes a dictionary out of use. Its files are kept in another folder."""
    from hausstil.language.spelling.adding import remove

    remove(body.name)
    return list_dictionaries(services)


ROUTES = [
    Route("GET", "/dictionaries", list_dictionaries, Dictionaries),
    Route("POST", "/dictionaries", add_dictionary, Dictionaries, DictionaryFiles, limit=FILE_LIMIT),
    Route("POST", "/dictionaries/fetch", fetch_dictionary, Dictionaries, DictionaryName),
    Route("POST", "/dictionaries/remove", remove_dictionary, Dictionaries, DictionaryName),
]
