"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import os
import re
import secrets
import shutil
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import platformdirs

from hausstil.errors import InputError
from hausstil.legacy_encodings import legacy_encoding

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_UTF8_LETTER_OR_MARK = re.compile(rb"\xc2[\xa0-\xbf]|\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_BINARY = re.compile("[\x01-\x08\x0e-\x1a]")
_LINE_END = re.compile(r"\r\n?|\n")
_PACKAGE = Path(__file__).parent


@dataclass(frozen=True)
class Decoded:
    """A text, with what it takes to write it back as it was saved."""

    text: str
    encoding: str
    mark: bytes = b""


def data_folder() -> Path:
    """The user's data folder. It may not exist yet."""
    moved = os.environ.get("HAUSSTIL_HOME")
    return Path(moved).expanduser() if moved else platformdirs.user_data_path("Hausstil", False)


def shipped(name: str) -> Path:
    """`addin`, `rules` or `manifest.xml`: inside an installed package, or atop a checkout."""
    packaged = _PACKAGE / "shipped" / name
    return packaged if packaged.exists() else _PACKAGE.parent.parent / name


def decode(data: bytes, name: str) -> Decoded:
    """Tries the byte-order mark, then UTF-16 by its zeros, then UTF-8, then a legacy encoding."""
    mark, encoding = next(((m, e) for m, e in _MARKS if data.startswith(m)), (b"", ""))
    body = data[len(mark) :]
    encoding = encoding or _unmarked_encoding(body, name)
    with suppress(UnicodeDecodeError):
        text = body.decode(encoding)
        if "\0" not in text:
            return Decoded(text, encoding, mark)
        if not _BINARY.search(text):
            line = len(_LINE_END.findall(text, 0, text.index("\0"))) + 1
            raise InputError(
                f"{name}: line {line} has a null character, as some exports leave. Remove it."
            )
    raise InputError(f"{name}: this is not text in a known encoding. Save it as UTF-8.")


def _unmarked_encoding(data: bytes, name: str) -> str:
    """Refuses UTF-8 with a stray byte, which would otherwise be read with every accent garbled."""
    if (zeros := data.count(0)) > len(data) // 4:
        return "utf-16-le" if data[1::2].count(0) * 2 > zeros else "utf-16-be"
    try:
        data.decode()
    except UnicodeDecodeError as error:
        if _UTF8_LETTER_OR_MARK.search(data):
            line = len(data[: error.start + 1].splitlines())
            raise InputError(
                f"{name}: line {line} is not UTF-8, but other text is. "
                "Retype its special characters and save the file as UTF-8."
            ) from None
        return legacy_encoding(data)
    return "utf-8"


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, if it has at most `limit` bytes."""
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            data = b"" if size > limit else file.read(size or limit + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file.") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None
    if max(size, len(data)) > limit:
        raise InputError(f"{path}: larger than the limit of {limit >> 20} MB. Split it up.")
    return data


def write_atomically(path: Path, data: bytes, *, private: bool = False) -> None:
    """Writes beside the target and renames, so that a crash leaves the old file or the new.

    Unless it is `private`, the new file gets the old one's owner, group and mode where it can.
    """
    temporary = path.parent / f".hausstil-{secrets.token_hex(6)}.tmp"
    mode = 0o600 if private else 0o666
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with open(temporary, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            if not private and path.is_file():
                _copy_access(path, temporary)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(path)
    except PermissionError:
        raise InputError(
            f"{path}: cannot be written. Close it in Word, or choose a folder you may write to."
        ) from None
    except OSError as error:
        raise InputError(f"{path}: cannot be written ({error.strerror}).") from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def copy_to_new_file(source: Path, target: Path) -> None:
    """Copies a file with its date and access rights. Raises FileExistsError if `target` exists."""
    with source.open("rb") as old, target.open("xb") as new:
        try:
            _copy_access(source, target)
            shutil.copyfileobj(old, new)
            new.flush()
            os.fsync(new.fileno())
        except BaseException:
            with suppress(OSError):
                new.close()
            target.unlink()
            raise
    with suppress(OSError):
        shutil.copystat(source, target)


def _copy_access(source: Path, target: Path) -> None:
    """Each step may fail alone: only root may set an owner, and network drives may lack modes."""
    if sys.platform != "win32":
        status = source.stat()
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(target, owner, group)
    with suppress(OSError):
        shutil.copymode(source, target)
