"""The user's settings: `settings.toml` in the data folder."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

from hausstil.errors import InputError
from hausstil.files import data_folder, decode, read_bytes, write_atomically
from hausstil.messages import message

FORMAT = 1
_LARGEST_FILE = 1 << 20
_PORTS = range(1, 65536)


@dataclass(frozen=True)
class Settings:
    port: int = 8747
    http_port: int = 8746
    team_folder: str = ""


def settings_file() -> Path:
    return data_folder() / "settings.toml"


def read_settings() -> Settings:
    path = settings_file()
    try:
        values = tomllib.loads(_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(message("settings.invalid", path=path, parser_message=error)) from None
    if values.pop("format", FORMAT) != FORMAT:
        raise InputError(message("settings.format", path=path, format=FORMAT))
    for key, value in values.items():
        if key == "team_folder":
            if not (isinstance(value, str) and value.isprintable()):
                raise InputError(message("settings.team_folder", path=path))
        elif key not in ("port", "http_port"):
            raise InputError(message("settings.unknown", path=path, key=key))
        elif type(value) is not int or value not in _PORTS:
            raise InputError(message("settings.port", path=path, key=key))
    return Settings(**values)


def write_settings(settings: Settings) -> None:
    """Keeps the comments of an existing file."""
    import tomlkit

    document = tomlkit.parse(_text(settings_file()))
    document.update({"format": FORMAT, **vars(settings)})
    write_atomically(settings_file(), tomlkit.dumps(document).encode())


def _text(path: Path) -> str:
    if not path.exists():
        return ""
    text = decode(read_bytes(path, _LARGEST_FILE), str(path)).text
    return text.replace("\r\n", "\n").replace("\r", "\n")
