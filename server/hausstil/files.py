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
from hausstil.messages import joined, message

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


def file_error(name: str | Path, what: str) -> InputError:
    """Returns the error for a file. `what` is a message that follows its name: "is empty"."""
    return InputError(message("bad_file.named", name=name, what=what))


def data_folder() -> Path:
    """Returns the user's data folder. It may not exist yet."""
    moved = os.environ.get("HAUSSTIL_HOME")
    return Path(moved).expanduser() if moved else platformdirs.user_data_path("Hausstil", False)


def shipped(name: str) -> Path:
    """Finds `addin`, `rules` or `manifest.xml`, in an installed package or in a checkout."""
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
            raise _text_error(name, message("encoding.null", line=line))
    raise _text_error(name, message("encoding.unknown"))


def _text_error(name: str, cause: str) -> InputError:
    return InputError(joined(": ", filter(None, (name, cause))))


def _unmarked_encoding(data: bytes, name: str) -> str:
    """Refuses UTF-8 with a stray byte, which would otherwise be read with every accent garbled."""
    if (zeros := data.count(0)) > len(data) // 4:
        return "utf-16-le" if data[1::2].count(0) * 2 > zeros else "utf-16-be"
    try:
        data.decode()
    except UnicodeDecodeError as error:
        if _UTF8_LETTER_OR_MARK.search(data):
            line = len(data[: error.start + 1].splitlines())
            raise _text_error(name, message("encoding.mixed", line=line)) from None
        return legacy_encoding(data)
    return "utf-8"


def read_bytes(path: Path, limit: int) -> bytes:
    """Returns the file's content. Raises InputError if it has more than `limit` bytes."""
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            data = b"" if size > limit else file.read(size or limit + 1)
    except FileNotFoundError:
        raise file_error(path, message("bad_file.missing")) from None
    except OSError as error:
        raise file_error(path, message("bad_file.unreadable", cause=error.strerror)) from None
    if max(size, len(data)) > limit:
        raise file_error(path, message("bad_file.too_large", size=limit >> 20))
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
        raise file_error(path, message("bad_file.in_use")) from None
    except OSError as error:
        raise file_error(path, message("bad_file.unwritable", cause=error.strerror)) from None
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
